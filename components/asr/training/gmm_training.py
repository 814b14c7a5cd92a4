"""Train the phone HMMs from a flat start, by embedded Viterbi re-estimation on transcripts."""

import warnings
from collections.abc import Callable, Iterable, Sequence

import numpy as np
from scipy.linalg import eigh
from sklearn.exceptions import ConvergenceWarning
from sklearn.mixture import GaussianMixture
from threadpoolctl import threadpool_limits  # type: ignore[import-untyped]

from components.asr.gmm import STATES, STATES_A_UNIT, PhoneModels
from components.asr.gmm_features import DIMENSIONS, SPLICED, loud_frames, mfcc, spliced
from components.asr.spectrum import Floats
from components.asr.training.alignment import Ints, Transcript
from components.asr.training.gmm_alignment import SentenceModel
from components.asr.training.recordings import Recording
from components.asr.units import BLANK

_GAUSSIANS = (1, 1, 1, 1, 1, 1, 1, 2, 4, 4, 8, 16, 32, 32)
"""The most that a state may have, round by round."""
_DISCRIMINANT_ROUNDS = (5, 7)
"""The rounds that choose a new projection. The states have one Gaussian each until then."""
_FRAMES_A_GAUSSIAN = 50
_MOST_FRAMES_A_STATE = 20_000
_FEWEST_FRAMES = 5
_ADDED_VARIANCE = 0.03
"""As a share of the variance of all speech. It keeps a Gaussian from closing on a few frames."""

_Mixture = tuple[Floats, Floats, Floats]
"""Weights, means and variances, of projected features, whose variance is about 1."""


def _flat_alignment(features: Floats, transcript: Transcript) -> Ints:
    """The loud frames, shared out evenly among the states of the likeliest pronunciation."""
    states = (STATES_A_UNIT * transcript.likeliest[:, None] + np.arange(STATES_A_UNIT)).ravel()
    loud = loud_frames(features)
    aligned = STATES_A_UNIT * BLANK + np.arange(len(features), dtype=np.int32) % STATES_A_UNIT
    aligned[loud] = states[np.arange(loud.sum()) * len(states) // loud.sum()]
    return aligned


def _discriminants(heard: Sequence[Floats], alignments: Sequence[Ints]) -> Floats:
    """The directions that best tell the states apart (LDA), from sums that take little memory."""
    squares, sums = np.zeros((SPLICED, SPLICED)), np.zeros((STATES, SPLICED))
    counts = np.full(STATES, 1e-6)
    for features, states in zip(heard, alignments, strict=True):
        frames, member = spliced(features), np.eye(STATES, dtype=np.float32)[states]
        squares += frames.T @ frames
        sums += member.T @ frames
        counts += member.sum(axis=0)
    common = np.outer(sums.sum(axis=0), sums.sum(axis=0)) / counts.sum()
    between, total = sums.T @ (sums / counts[:, None]) - common, squares - common
    # Differences and neighbours overlap, which would leave the matrix nearly singular.
    _, directions = eigh(between, total + 1e-3 * np.diag(np.diag(total)))
    return np.asarray(directions[:, -DIMENSIONS:] * np.sqrt(counts.sum()), np.float32)


def _split(mixture: _Mixture, size: int) -> _Mixture:
    """Halve the heaviest Gaussians until there are `size`."""
    weights, means, variances = (part.copy() for part in mixture)
    heaviest = np.argsort(-weights)[: max(0, size - len(weights))]
    step = 0.2 * np.sqrt(variances[heaviest])
    weights[heaviest] /= 2
    means[heaviest] -= step
    return (
        np.append(weights, weights[heaviest]),
        np.vstack([means, means[heaviest] + 2 * step]),
        np.vstack([variances, variances[heaviest]]),
    )


def _refitted(mixture: _Mixture, frames: Floats, most: int) -> _Mixture:
    if len(frames) < max(_FEWEST_FRAMES, len(mixture[0])):
        return mixture
    size = min(most, len(frames) // _FRAMES_A_GAUSSIAN)
    weights, means, variances = (part.astype(np.float64) for part in _split(mixture, size))
    fitted = GaussianMixture(
        len(weights),
        covariance_type="diag",
        # A rare sound's variances lean towards those of all speech.
        reg_covar=_ADDED_VARIANCE + _FEWEST_FRAMES / len(frames),
        max_iter=4 if len(weights) > 1 else 1,
        weights_init=weights / weights.sum(),
        means_init=means,
        precisions_init=1 / variances,
    )
    with warnings.catch_warnings():
        # The next round goes on from here, with a better alignment.
        warnings.simplefilter("ignore", ConvergenceWarning)
        fitted.fit(frames.astype(np.float64))
    return fitted.weights_, fitted.means_, fitted.covariances_


def _packed(mixtures: Sequence[_Mixture], projection: Floats, aligned: Ints) -> PhoneModels:
    size = max(len(weights) for weights, _, _ in mixtures)
    weights = np.zeros((STATES, size), np.float32)
    means = np.zeros((STATES, size, DIMENSIONS), np.float32)
    variances = np.ones_like(means)
    for state, mixture in enumerate(mixtures):
        used = slice(len(mixture[0]))
        weights[state, used], means[state, used], variances[state, used] = mixture
    stayed = np.bincount(aligned[1:][aligned[1:] == aligned[:-1]], minlength=STATES)
    stay = (stayed + 1) / (np.bincount(aligned, minlength=STATES) + 2)
    return PhoneModels(
        projection, weights, means, variances, np.clip(stay, 0.1, 0.95).astype(np.float32)
    )


def train_gmm(recordings: Iterable[Recording], report: Callable[[float], None]) -> PhoneModels:
    """Keeps the features and not the audio. `report` gets the share of the rounds that is done."""
    # The products are small and many: on a busy machine, threads would mostly wait for each other.
    with threadpool_limits(1):
        return _trained(recordings, report)


def _trained(recordings: Iterable[Recording], report: Callable[[float], None]) -> PhoneModels:
    heard, sentences, alignments = [], [], []
    for recording in recordings:
        transcript = Transcript.of([recording.text])
        heard.append(mfcc(recording.samples))
        sentences.append(SentenceModel.of(transcript))
        alignments.append(_flat_alignment(heard[-1], transcript))
    spread = np.sqrt(np.mean([features.var(axis=0) for features in heard], axis=0)) + 1e-6
    # At first each frame stands alone.
    projection = np.eye(SPLICED, DIMENSIONS, (DIMENSIONS - SPLICED) // 2, np.float32) / spread
    ones = np.ones((1, DIMENSIONS), np.float32)
    mixtures: list[_Mixture] = [(ones[0, :1], 0 * ones, ones)] * STATES
    for number, most in enumerate(_GAUSSIANS, 1):
        if number in _DISCRIMINANT_ROUNDS:
            projection = _discriminants(heard, alignments)
        projected = np.concatenate([spliced(features) @ projection for features in heard])
        aligned = np.concatenate(alignments)
        for state in range(STATES):
            own = np.flatnonzero(aligned == state)
            frames = projected[own[:: 1 + len(own) // _MOST_FRAMES_A_STATE]]
            mixtures[state] = _refitted(mixtures[state], frames, most)
        models = _packed(mixtures, projection, aligned)
        if number < len(_GAUSSIANS):
            for features, sentence, states in zip(heard, sentences, alignments, strict=True):
                if len(better := sentence.align(models.log_likelihoods(features), models.stay)):
                    states[:] = better
        report(number / len(_GAUSSIANS))
    return models
