"""The classic back end: three-state phone HMMs with Gaussian mixtures, and no outside weights."""

from dataclasses import dataclass, fields
from pathlib import Path

import numpy as np
from hmmlearn.base import BaseHMM
from numpy.typing import NDArray

from components.asr.decoder import DecoderSettings
from components.asr.ear import Hearing
from components.asr.errors import ModelError
from components.asr.gmm_features import DIMENSIONS, SPLICED, is_steady, mfcc, spliced
from components.asr.head import log_softmax
from components.asr.model_file import read_model, write_model
from components.asr.search_state import SearchSettings
from components.asr.spectrum import Floats
from components.asr.units import BLANK, UNITS

KIND = "gmm"
STATES_A_UNIT = 3
STATES = STATES_A_UNIT * len(UNITS)
"""Unit u has the states 3u to 3u + 2, left to right. The blank's are those of silence."""

_ACOUSTIC_SCALE = 0.3
"""Overlapping frames are far from independent, so their likelihoods overstate the evidence."""
_SETTINGS = DecoderSettings(
    SearchSettings(language_weight=1.0, word_bonus=-0.5, beam=14.0, unit_beam=10.0),
    blank_cost=0.0,
    floor=-9.0,
)


@dataclass(frozen=True)
class PhoneModels:
    """The mixtures have one row a state. A state that had few frames has unused Gaussians."""

    projection: Floats
    """From spliced MFCCs to the space of the Gaussians."""
    weights: Floats
    means: Floats
    variances: Floats
    stay: Floats
    """The probability of spending another frame in the state."""

    def save(self, path: Path) -> None:
        write_model(path, KIND, vars(self))

    @classmethod
    def load(cls, path: Path) -> "PhoneModels":
        arrays = read_model(path, KIND)
        if set(arrays) == {field.name for field in fields(cls)}:
            models = cls(**arrays)
            shape = (*models.weights.shape, DIMENSIONS)
            fits = models.projection.shape == (SPLICED, DIMENSIONS) and shape[0] == STATES
            if fits and models.means.shape == models.variances.shape == shape:
                return models
        raise ModelError(f"{path} does not hold the phone models of this release; train it again")

    def log_likelihoods(self, features: Floats) -> Floats:
        """By frame and state. One matrix product scores every Gaussian."""
        features = spliced(features) @ self.projection
        precisions = 1 / self.variances
        slopes = np.concatenate([-precisions / 2, self.means * precisions], axis=2)
        misfit = (np.log(2 * np.pi * self.variances) + self.means**2 * precisions).sum(axis=2)
        offsets = np.log(np.maximum(self.weights, 1e-30)) - misfit / 2
        scores = np.hstack([features**2, features]) @ slopes.T.reshape(2 * DIMENSIONS, -1)
        scores = scores.reshape(len(features), -1, STATES) + offsets.T
        best = scores.max(axis=1)
        # The limit keeps the exponentials clear of denormal numbers, which are slow.
        shares = np.exp(np.maximum(scores - best[:, None], -30))
        return np.asarray(best + np.log(shares.sum(axis=1)), np.float32)


class _PhoneLoop(BaseHMM):  # type: ignore[misc]
    """Any phone may follow any other. It observes the states' log likelihoods, ready made."""

    def __init__(self, stay: NDArray[np.float64]) -> None:
        super().__init__(n_components=STATES, implementation="scaling")
        onward = np.eye(STATES, k=1)
        self.startprob_ = (np.arange(STATES) % STATES_A_UNIT == 0) / len(UNITS)
        onward[STATES_A_UNIT - 1 :: STATES_A_UNIT] = self.startprob_
        self.transmat_ = np.diag(stay) + (1 - stay)[:, None] * onward

    def _compute_log_likelihood(self, scores: Floats) -> NDArray[np.float64]:
        return np.asarray(np.maximum(scores - scores.max(axis=1, keepdims=True), -50), np.float64)


class GmmEar:
    def __init__(self, model: Path) -> None:
        self.settings = _SETTINGS
        self._models = PhoneModels.load(model)
        self._loop = _PhoneLoop(self._models.stay.astype(np.float64))

    def listen(self, samples: Floats, *, in_haste: bool = False) -> Hearing:
        features = mfcc(samples)
        frames = len(features) // 2
        if is_steady(features):
            shares = np.eye(len(UNITS), dtype=np.float32)[[BLANK] * frames]
        else:
            shares = self._shares(features[: 2 * frames])
        return Hearing(np.log(np.maximum(shares, 1e-20)))

    def _shares(self, features: Floats) -> Floats:
        """Forward-backward tells speech from silence; each frame then shares out its own speech.

        The loop's own phone posteriors are too sure of their mistakes for the search to mend them.
        """
        scores = _ACOUSTIC_SCALE * self._models.log_likelihoods(features)
        in_pairs = (-1, 2, len(UNITS), STATES_A_UNIT)
        states = self._loop.predict_proba(scores).reshape(in_pairs)
        silence = states[:, :, BLANK].sum(axis=2).mean(axis=1)
        phones = scores.reshape(in_pairs).max(axis=3).mean(axis=1)
        phones[:, BLANK] = -np.inf
        shares = np.exp(log_softmax(phones)) * (1 - silence[:, None])
        shares[:, BLANK] = silence
        return np.asarray(shares, np.float32)
