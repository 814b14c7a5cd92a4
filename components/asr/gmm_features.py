"""MFCCs with their first and second differences, 100 frames a second."""

import numpy as np
from numpy.typing import NDArray

from components.asr.encoder import levelled
from components.asr.spectrum import HOP, Floats, log_mel

_BANDS, _CEPSTRA = 26, 13
DIMENSIONS = 3 * _CEPSTRA
_NEIGHBOURS = (-6, -3, 0, 3, 6)
SPLICED = len(_NEIGHBOURS) * DIMENSIONS
_DITHER = 3e-4
"""About 50 dB below the speech, so that digital silence sounds like a quiet room."""
_SPEECH_DECIBELS = 25
_STEADY_DECIBELS = 6
_COSINES = np.cos(np.pi / _BANDS * np.outer(np.arange(_BANDS) + 0.5, np.arange(_CEPSTRA)))


def _slopes(frames: Floats) -> Floats:
    padded = np.pad(frames, ((2, 2), (0, 0)), "edge")
    return np.asarray((padded[3:-1] - padded[1:-3] + 2 * (padded[4:] - padded[:-4])) / 10)


def _decibels(cepstra: Floats) -> Floats:
    return np.asarray(cepstra[:, 0] * 10 / _BANDS)


def loud_frames(features: Floats) -> NDArray[np.bool_]:
    level = _decibels(features)
    low, high = np.percentile(level, [5, 98])
    return np.asarray(level >= max(high - _SPEECH_DECIBELS, low + (high - low) / 4))


def is_steady(features: Floats) -> bool:
    """Silence, hiss or a tone, which mean normalisation would turn into an average vowel."""
    low, high = np.percentile(_decibels(features), [5, 99])
    return bool(high - low < _STEADY_DECIBELS) or len(features) < 10


def spliced(features: Floats) -> Floats:
    """Each frame beside some of its neighbours."""
    around = np.arange(len(features))[:, None] + _NEIGHBOURS
    return features.take(around, axis=0, mode="clip").reshape(-1, SPLICED)


def mfcc(samples: Floats) -> Floats:
    """The mean is that of the loud frames, so the length of the pauses does not move it."""
    samples = levelled(np.pad(samples, (0, max(0, 6 * HOP - len(samples)))))
    dither = np.random.default_rng(0).standard_normal(len(samples), np.float32) * _DITHER
    energies = log_mel(samples + dither, _BANDS)
    # The outer windows hang over the ends of the recording, which they hear as a click.
    energies[:2], energies[-1] = energies[2], energies[-2]
    cepstra = (energies @ _COSINES).astype(np.float32)
    cepstra -= cepstra[loud_frames(cepstra)].mean(axis=0)
    slopes = _slopes(cepstra)
    return np.hstack([cepstra, slopes, _slopes(slopes)])
