"""Training examples for the head: augmented speech as the encoder sees it."""

import pickle
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.random import Generator
from numpy.typing import NDArray

from components.asr.encoder import FRAME_SAMPLES, Encoder
from components.asr.pauses import frame_power
from components.asr.spectrum import SAMPLE_RATE, Floats
from components.asr.training.augment import augmented, coloured_noise, music
from components.asr.training.recordings import Recording

MAX_SECONDS = 17
"""Slowed down and padded, a longer recording would overflow the encoder's window."""


@dataclass(frozen=True)
class Example:
    frames: NDArray[np.float16]
    sentences: tuple[str, ...]


def _groups(recordings: Sequence[Recording], rng: Generator) -> Iterator[list[Recording]]:
    """Short recordings often share a window, since its padding costs as much as speech."""
    group: list[Recording] = []
    room = 0.0
    for index in rng.permutation(len(recordings)):
        recording = recordings[index]
        if group and recording.seconds > room:
            yield group
            group = []
        if recording.seconds <= MAX_SECONDS:
            room = (room if group else rng.choice([0, 0, 4, 9])) - recording.seconds
            group.append(recording)
    if group:
        yield group


def _encoded(encoder: Encoder, samples: Floats, rng: Generator) -> NDArray[np.float16]:
    """Vary the padding: live audio has hardly any, and a finished turn has several seconds."""
    window = len(samples) / SAMPLE_RATE + rng.uniform(0.2, 3)
    window = max(window, 10 if rng.random() < 0.25 else 0)
    return encoder.encode(samples, window).frames.astype(np.float16)


def speech_examples(
    encoder: Encoder, recordings: Sequence[Recording], rng: Generator
) -> Iterator[Example]:
    voices = [recording.samples for recording in recordings]
    for group in _groups(recordings, rng):
        samples = np.concatenate([r.samples / (r.samples.std() + 1e-6) for r in group])
        frames = _encoded(encoder, augmented(samples, voices, rng), rng)
        yield Example(frames, tuple(recording.text for recording in group))


def _trimmed(samples: Floats) -> Floats:
    power = frame_power(samples)
    loud = np.flatnonzero(power >= power.max() / 300)
    return samples[loud[0] * FRAME_SAMPLES : (loud[-1] + 1) * FRAME_SAMPLES]


def lone_word_examples(
    encoder: Encoder, recordings: Sequence[Recording], rng: Generator
) -> Iterator[Example]:
    """One-word turns as they really come: cut on the first sound, or lost in seconds of noise."""
    voices = [recording.samples for recording in recordings]
    for recording in recordings:
        margins = (rng.random(2) * 2 * SAMPLE_RATE * (rng.random() < 0.4)).astype(int)
        samples = augmented(np.pad(_trimmed(recording.samples), margins), voices, rng)
        frames = encoder.encode(samples, rng.uniform(5, 10)).frames.astype(np.float16)
        yield Example(frames, (recording.text,))


def wordless_examples(encoder: Encoder, count: int, rng: Generator) -> Iterator[Example]:
    """Noise, bursts and music, in which the head must hear no phone."""
    for _ in range(count):
        length = int(rng.uniform(1, 5) * SAMPLE_RATE)
        samples = music(length, rng) if rng.random() < 0.5 else coloured_noise(length, rng)
        if rng.random() < 0.4:
            steps = rng.random(rng.integers(4, 60)) ** 6
            envelope = np.interp(np.linspace(0, len(steps) - 1, length), range(len(steps)), steps)
            samples = samples * envelope.astype(np.float32)
        yield Example(_encoded(encoder, samples, rng), ())


def save_examples(examples: Sequence[Example], path: Path) -> None:
    """A checkpoint of the recipe, for this machine alone."""
    unfinished = path.with_suffix(".part")
    unfinished.write_bytes(pickle.dumps(list(examples)))
    unfinished.replace(path)


def load_examples(path: Path) -> list[Example]:
    return list(pickle.loads(path.read_bytes()))
