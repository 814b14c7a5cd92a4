"""Where to cut a long recording."""

from collections.abc import Iterator

import numpy as np

from components.asr.encoder import FRAME_SAMPLES, FRAMES_PER_SECOND
from components.asr.spectrum import Floats

LONGEST_PIECE_SECONDS = 16
_SHORTEST_PIECE_SECONDS = 4
_PAUSE_FRAMES = 20
_CLEAR_PAUSE = 4.0
"""A pause within this factor of the quietest one is as good a place to cut."""


def frame_power(samples: Floats) -> Floats:
    whole = len(samples) // FRAME_SAMPLES * FRAME_SAMPLES
    return np.asarray(samples[:whole].reshape(-1, FRAME_SAMPLES).var(axis=1), np.float32)


def first_cut(samples: Floats) -> int:
    """The sample at which the first piece ends: the middle of an early, clear pause."""
    if len(samples) <= LONGEST_PIECE_SECONDS * FRAMES_PER_SECOND * FRAME_SAMPLES:
        return len(samples)
    earliest = _SHORTEST_PIECE_SECONDS * FRAMES_PER_SECOND
    latest = LONGEST_PIECE_SECONDS * FRAMES_PER_SECOND
    power = frame_power(samples[earliest * FRAME_SAMPLES : latest * FRAME_SAMPLES])
    smooth = np.convolve(power, np.ones(_PAUSE_FRAMES), "valid")
    start = int((smooth <= smooth.min() * _CLEAR_PAUSE).argmax())
    quietest = start + int(smooth[start : start + _PAUSE_FRAMES].argmin())
    return (earliest + quietest + _PAUSE_FRAMES // 2) * FRAME_SAMPLES


def pieces(samples: Floats) -> Iterator[Floats]:
    while len(samples):
        cut = first_cut(samples)
        yield samples[:cut]
        samples = samples[cut:]
