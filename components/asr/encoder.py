"""The frozen Whisper base encoder: 50 vectors of 512 a second."""

from dataclasses import dataclass
from functools import partial
from typing import Any

import ctranslate2
import numpy as np

from components.asr.spectrum import SAMPLE_RATE, Floats, log_mel
from components.asr.weights import whisper_folder

FRAME_SAMPLES = 320
FRAMES_PER_SECOND = SAMPLE_RATE // FRAME_SAMPLES
WIDTH = 512
MAX_WINDOW_SECONDS = 30
_LOUDNESS = 0.12
_TAIL_FRAMES = 6
"""Frames kept past the last sample, where the head may still be finishing a word."""


@dataclass(frozen=True)
class Encoding:
    frames: Floats
    """The vectors that cover the audio."""
    window: Any
    """All of them, padding included, as Whisper's decoder takes them."""


def levelled(samples: Floats) -> Floats:
    """Remove any offset and bring the loud parts to one level, so that gain does not matter."""
    centred: Floats = samples - samples.mean()
    whole = len(centred) // FRAME_SAMPLES * FRAME_SAMPLES
    if not whole:
        return centred
    power = np.sort(np.square(centred[:whole]).reshape(-1, FRAME_SAMPLES).mean(axis=1))
    loud = float(np.sqrt(power[-max(10, len(power) // 10) :].mean()))
    return centred * np.float32(_LOUDNESS / max(loud, 1e-5))


class Encoder:
    def __init__(self, threads: int = 1) -> None:
        """More `threads` take a second copy of the model, since they would slow its decoder."""
        self.folder = whisper_folder()
        load = partial(ctranslate2.models.Whisper, str(self.folder), compute_type="int8")
        self.model = load(intra_threads=1)
        self._threaded = load(intra_threads=threads) if threads > 1 else self.model

    def encode(self, samples: Floats, window_seconds: float) -> Encoding:
        """Pad with silence to `window_seconds`, rather than to Whisper's usual and slow 30."""
        covered = len(samples) // FRAME_SAMPLES + _TAIL_FRAMES
        frames = max(covered, round(window_seconds * FRAMES_PER_SECOND))
        frames = min(frames, MAX_WINDOW_SECONDS * FRAMES_PER_SECOND)
        mel = log_mel(np.pad(levelled(samples), (0, frames * FRAME_SAMPLES - len(samples))))
        features = (np.maximum(mel, mel.max() - 8) + 4) / 4
        batch = np.ascontiguousarray(features.T[None])
        window = self._threaded.encode(ctranslate2.StorageView.from_array(batch))
        return Encoding(np.array(window)[0, :covered], window)
