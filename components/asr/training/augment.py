"""Make a few voices sound like many people, rooms and microphones."""

import io
from collections.abc import Sequence

import numpy as np
import soundfile
import soxr
from numpy.random import Generator

from components.asr.spectrum import SAMPLE_RATE, Floats


def _resampled(samples: Floats, factor: float) -> Floats:
    """Changes pitch, formants and tempo together: another vocal tract."""
    return np.asarray(soxr.resample(samples, SAMPLE_RATE * factor, SAMPLE_RATE, "MQ"), np.float32)


def _faster(samples: Floats, factor: float) -> Floats:
    """Changes tempo alone, by overlapping the best-matching windows (WSOLA)."""
    size, hop, slack = 480, 240, 120
    padded = np.pad(samples, (slack, 3 * size))
    window = np.hanning(size + 1)[:-1].astype(np.float32)
    output = np.zeros(int(len(samples) / factor) + size, np.float32)
    taken = slack - hop
    for start in range(0, len(output) - size, hop):
        near = int(start * factor)
        natural = padded[taken + hop : taken + hop + size]
        taken = near + int(np.correlate(padded[near : near + size + 2 * slack], natural).argmax())
        output[start : start + size] += window * padded[taken : taken + size]
    return output


def _filtered(samples: Floats, rng: Generator) -> Floats:
    """A random room and microphone, applied in one pass over the spectrum."""
    size = 1 << (len(samples) + SAMPLE_RATE).bit_length()
    hertz = np.fft.rfftfreq(size, 1 / SAMPLE_RATE)
    decibels = np.interp(np.log1p(hertz / 200), np.linspace(0, 3.8, 7), rng.normal(0, 4, 7))
    response = 10 ** (decibels / 20) + 0j
    if rng.random() < 0.2:
        response *= (hertz > rng.uniform(60, 350)) & (hertz < rng.choice([3400, 4000, 5500]))
    if rng.random() < 0.4:
        seconds = np.arange(SAMPLE_RATE * 3 // 4) / SAMPLE_RATE
        echo = rng.normal(size=len(seconds)) * 10 ** (-3 * seconds / rng.uniform(0.15, 0.7))
        echo *= 10 ** (-rng.uniform(-2, 14) / 20) / np.linalg.norm(echo)
        echo[0] = 1
        response *= np.fft.rfft(echo, size)
    return np.fft.irfft(np.fft.rfft(samples, size) * response)[: len(samples)].astype(np.float32)


def coloured_noise(length: int, rng: Generator) -> Floats:
    size = 1 << length.bit_length()
    slope = np.maximum(np.fft.rfftfreq(size, 1 / SAMPLE_RATE), 50) ** -rng.uniform(0, 1.1)
    return np.fft.irfft(np.fft.rfft(rng.normal(size=size)) * slope)[:length].astype(np.float32)


def music(length: int, rng: Generator) -> Floats:
    """Random notes with harmonics, from a steady tone to a busy tune."""
    output = np.zeros(length, np.float32)
    for _ in range(rng.integers(1, 4)):
        beat, decay = int(SAMPLE_RATE * rng.choice([0.15, 0.3, 0.6, 5])), rng.choice([0, 2, 8])
        harmonics = rng.random(rng.integers(1, 7))
        for start in range(0, length, beat):
            seconds = np.arange(min(beat, length - start), dtype=np.float32) / SAMPLE_RATE
            phase = 2 * np.pi * 110 * 2 ** (int(rng.integers(0, 40)) / 12) * seconds
            note = sum(a / n * np.sin(n * phase) for n, a in enumerate(harmonics.tolist(), 1))
            output[start : start + beat] += note * np.exp(-decay * seconds)
    return output


def _babble(length: int, voices: Sequence[Floats], rng: Generator) -> Floats:
    chosen = [voices[index] for index in rng.integers(len(voices), size=6)]
    tracks = [
        np.resize(np.roll(v, rng.integers(len(v))), length) / (v.std() + 1e-6) for v in chosen
    ]
    return np.asarray(np.sum(tracks, axis=0), np.float32)


def with_noise(samples: Floats, noise: Floats, snr_decibels: float) -> Floats:
    gain = samples.std() / (noise.std() + 1e-9) * 10 ** (-snr_decibels / 20)
    return np.asarray(samples + gain * noise, np.float32)


def _compressed(samples: Floats, rng: Generator) -> Floats:
    file = io.BytesIO()
    scaled = samples / (np.abs(samples).max() + 1e-9) * 0.9
    soundfile.write(
        file, scaled, SAMPLE_RATE, format="MP3", compression_level=rng.uniform(0.6, 0.95)
    )
    file.seek(0)
    return np.asarray(soundfile.read(file, dtype="float32")[0], np.float32)


def augmented(samples: Floats, voices: Sequence[Floats], rng: Generator) -> Floats:
    """One random rendition of `samples`; `voices` feed the background chatter."""
    samples = _resampled(samples, rng.uniform(0.78, 1.18))
    if rng.random() < 0.6:
        samples = _faster(samples, rng.uniform(0.9, 1.45))
    margins = rng.choice([0, 0.1, 0.4, 1.0], 2) * rng.random(2) * SAMPLE_RATE
    samples = _filtered(np.pad(samples, margins.astype(int)), rng)
    kind, length = rng.random(), len(samples)
    if kind < 0.55:
        samples = with_noise(samples, coloured_noise(length, rng), rng.uniform(4, 35))
    elif kind < 0.67:
        samples = with_noise(samples, _babble(length, voices, rng), rng.uniform(8, 25))
    elif kind < 0.72:
        samples = with_noise(samples, music(length, rng), rng.uniform(8, 25))
    if rng.random() < 0.08:
        ceiling = np.abs(samples).max() * rng.uniform(0.1, 0.6)
        samples = np.clip(samples, -ceiling, ceiling)
    return _compressed(samples, rng) if rng.random() < 0.15 else samples
