"""Which frames of 16 kHz audio have a pitch, as a vowel has and a breath or a click has not."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

FRAME_SAMPLES = 320
_WINDOW = np.hanning(2 * FRAME_SAMPLES)
_POINTS = 1024
_HERTZ = np.fft.rfftfreq(_POINTS, 1 / 16_000)
# The first harmonics, without the rumble of air on a microphone or the hiss of a fricative.
_BAND = (_HERTZ > 120) & (_HERTZ < 2000)
# Periods of 500 Hz down to 65 Hz.
_PERIODS = slice(32, 246)
_TAPER = np.fft.irfft(np.abs(np.fft.rfft(_WINDOW, _POINTS)) ** 2)
_PERIODIC = 0.6


def voiced(samples: NDArray[np.int16] | NDArray[np.float32]) -> NDArray[np.bool_]:
    """For each whole frame but the first, whether it and the one before repeat at some pitch."""
    if len(samples) < len(_WINDOW):
        return np.zeros(0, bool)
    frames = sliding_window_view(samples.astype(float), len(_WINDOW))[::FRAME_SAMPLES]
    frames = (frames - frames.mean(axis=1, keepdims=True)) * _WINDOW
    likeness = np.fft.irfft(np.abs(np.fft.rfft(frames, _POINTS)) ** 2 * _BAND)
    best = (likeness[:, _PERIODS] * (_TAPER[0] / _TAPER[_PERIODS])).max(axis=1)
    return np.asarray(best > _PERIODIC * likeness[:, 0])
