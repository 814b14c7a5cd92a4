"""Train the phone HMMs from a flat start, by embedded Viterbi re-estimation on transcripts."""

import warnings
from collections.abc import Callable, Iterable, Sequence

import numpy as np
from sklearn.exceptions import ConvergenceWarning
from sklearn.mixture import GaussianMixture

from components.asr.gmm import STATES, STATES_A_UNIT, PhoneModels
from components.asr.gmm_features import DIMENSIONS, loud_frames, mfcc
from components.asr.spectrum import Floats
from components.asr.training.alignment import Ints, Transcript
from components.asr.training.gmm_alignment import SentenceModel
from components.asr.training.recordings import Recording
from components.asr.units import BLANK

_GAUSSIANS = (1, 1, 1, 1, 1, 1, 2, 2, 4, 4, 8, 8, 16, 16, 32)
"""The most that a state may have, round by round."""
_FRAMES_A_GAUSSIAN = 50
_MOST_FRAMES_A_STATE = 20_000
_FEWEST_FRAMES = 5
_ADDED_VARIANCE = 0.03
"""As a share of the variance of all speech. It keeps a Gaussian from closing on a few frames."""

_Mixture = tuple[Floats, Floats, Floats]
"""Weights, means and variances, of features that are scaled to a variance of 1."""


def _flat_alignment(features: Floats, transcript: Transcript) -> Ints:
    """The loud frames, shared out evenly among the states of the likeliest pronunciation."""
    states = (STATES_A_UNIT * transcript.likeliest[:, None] + np.arange(STATES_A_UNIT)).ravel()
    loud = loud_frames(features)
    aligned = STATES_A_UNIT * BLANK + np.arange(len(features), dtype=np.int32) % STATES_A_UNIT
    aligned[loud] = states[np.arange(loud.sum()) * len(states) // loud.sum()]
    return aligned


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


def _packed(mixtures: Sequence[_Mixture], spread: Floats, aligned: Ints) -> PhoneModels:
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
        weights, means * spread, variances * spread**2, np.clip(stay, 0.1, 0.95).astype(np.float32)
    )


def train_gmm(recordings: Iterable[Recording], report: Callable[[float], None]) -> PhoneModels:
    """Keeps the features and not the audio. `report` gets the share of the rounds that is done."""
    heard = [(mfcc(r.samples), Transcript.of([r.text])) for r in recordings]
    sentences = [SentenceModel.of(transcript) for _, transcript in heard]
    aligned = np.concatenate([_flat_alignment(*pair) for pair in heard])
    edges = np.cumsum([0, *(len(features) for features, _ in heard)])
    features = np.concatenate([features for features, _ in heard])
    del heard
    spread = features.std(axis=0) + 1e-6
    ones = np.ones((1, DIMENSIONS), np.float32)
    mixtures: list[_Mixture] = [(ones[0, :1], 0 * ones, ones)] * STATES
    for number, most in enumerate(_GAUSSIANS, 1):
        for state in range(STATES):
            own = np.flatnonzero(aligned == state)
            frames = features[own[:: 1 + len(own) // _MOST_FRAMES_A_STATE]] / spread
            mixtures[state] = _refitted(mixtures[state], frames, most)
        models = _packed(mixtures, spread, np.where(aligned < 0, BLANK, aligned))
        if number < len(_GAUSSIANS):
            for sentence, start, end in zip(sentences, edges, edges[1:], strict=False):
                states = sentence.align(models.log_likelihoods(features[start:end]), models.stay)
                aligned[start:end] = states if len(states) else -1
        report(number / len(_GAUSSIANS))
    return models
