"""Our head on the frozen encoder: log posteriors of the units, frame by frame, in NumPy."""

from pathlib import Path

import numpy as np

from components.asr.model_file import read_model
from components.asr.spectrum import Floats

KIND = "head"
DILATIONS = (1, 2, 1)
"""One residual block each, seeing a frame and its two neighbours at that distance."""


def _normalised(frames: Floats) -> Floats:
    centred = frames - frames.mean(axis=1, keepdims=True)
    return np.asarray(centred / np.sqrt(centred.var(axis=1, keepdims=True) + 1e-5), np.float32)


def log_softmax(scores: Floats) -> Floats:
    shifted = scores - scores.max(axis=1, keepdims=True)
    return np.asarray(shifted - np.log(np.exp(shifted).sum(axis=1, keepdims=True)), np.float32)


class Head:
    def __init__(self, path: Path) -> None:
        self._weights = {name: w.astype(np.float32) for name, w in read_model(path, KIND).items()}

    def _linear(self, name: str, frames: Floats) -> Floats:
        weights = self._weights
        return np.asarray(frames @ weights[f"{name}.weight"].T + weights[f"{name}.bias"])

    def log_posteriors(self, frames: Floats) -> Floats:
        state = self._linear("entry", (frames - self._weights["mean"]) / self._weights["spread"])
        for block, gap in enumerate(DILATIONS):
            padded = np.pad(_normalised(state), ((gap, gap), (0, 0)))
            taps = np.hstack([padded[: -2 * gap], padded[gap:-gap], padded[2 * gap :]])
            hidden = np.maximum(self._linear(f"widen.{block}", taps), 0)
            state = state + self._linear(f"narrow.{block}", hidden)
        return log_softmax(self._linear("exit", _normalised(state)))
