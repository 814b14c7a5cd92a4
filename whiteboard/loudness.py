"""Where a live turn holds sound, and where a voice: cheap enough to ask at every chunk."""

from typing import NamedTuple

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

from whiteboard.voicing import FRAME_SAMPLES, voiced

_FRAME_BYTES = 2 * FRAME_SAMPLES
_MOST_FRAMES = 30 * 50
_LOUD_FRAMES = 8
_NOISE_FRAMES, _RECENT_FRAMES = 5, 75
# Ratios of power. With less contrast than 15 dB, a soft word could pass for noise.
_CONTRAST, _ABOVE_NOISE = 30, 4
_SOFTEST_VOWEL, _SOFTEST_CONSONANT = 1 / 250, 1 / 500
# -40 dB of full scale always counts, so that a bang cannot make speech look quiet.
_AUDIBLE = 32768**2 / 1e4
# A click is shorter than a vowel, and a breath is not close behind one.
_VOWEL_FRAMES, _CONSONANT_FRAMES = 3, 12


class Span(NamedTuple):
    """Offsets in bytes of PCM."""

    start: int
    end: int


class Sound(NamedTuple):
    """From the first syllable to the end of the last sound, which may be a breath or a knock.

    `voice_end` is the end of the last one with a pitch, or `end` if none has any.
    """

    start: int
    end: int
    voice_end: int


class Loudness:
    """Follows the first 30 s of a turn."""

    def __init__(self) -> None:
        self._power = np.zeros(0)
        self._is_voiced = np.zeros(0, bool)
        self._last_frame = np.zeros(FRAME_SAMPLES, np.int16)

    @property
    def wanted(self) -> Span:
        """The audio that `hear` takes next, or as much of its start as there is."""
        return Span(len(self._power) * _FRAME_BYTES, _MOST_FRAMES * _FRAME_BYTES)

    def hear(self, pcm: bytes) -> None:
        if frames := len(pcm) // _FRAME_BYTES:
            samples = np.frombuffer(pcm[: frames * _FRAME_BYTES], "<i2")
            self._power = np.append(self._power, samples.reshape(frames, -1).var(axis=1))
            pitched = voiced(np.append(self._last_frame, samples))
            self._is_voiced = np.append(self._is_voiced, pitched)
            self._last_frame = samples[-FRAME_SAMPLES:]

    def sound(self) -> Sound | None:
        """None when the level cannot tell."""
        power = self._power
        if not _LOUD_FRAMES + _NOISE_FRAMES <= len(power) < _MOST_FRAMES:
            return None
        window = np.full(_NOISE_FRAMES, 1 / _NOISE_FRAMES)
        noise = max(1.0, np.convolve(power[-_RECENT_FRAMES:], window, "valid").min())
        speech = np.partition(power, -_LOUD_FRAMES)[-_LOUD_FRAMES]
        if speech < noise * _CONTRAST:
            return None
        floor = noise * _ABOVE_NOISE
        is_loud = power > max(floor, min(speech * _SOFTEST_VOWEL, _AUDIBLE))
        vowels = _runs(is_loud)
        if not len(vowels):
            return None
        end = int(vowels[-1]) + _VOWEL_FRAMES
        is_heard = power[end : end + _CONSONANT_FRAMES] > max(floor, speech * _SOFTEST_CONSONANT)
        end += int(np.flatnonzero(is_heard).max(initial=-1)) + 1
        voices = _runs(is_loud & self._is_voiced)
        voice_end = int(voices[-1]) + _VOWEL_FRAMES if len(voices) else end
        return Sound(int(vowels[0]) * _FRAME_BYTES, end * _FRAME_BYTES, voice_end * _FRAME_BYTES)


def _runs(holds: NDArray[np.bool_]) -> NDArray[np.intp]:
    """The frames from which something holds for as long as a vowel."""
    return np.flatnonzero(sliding_window_view(holds, _VOWEL_FRAMES).all(axis=1))
