"""The human and synthetic speech that the shipped head learns from."""

import csv
import gzip
import re
import subprocess
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.random import Generator
from py_nanotts import NanoTTS

from components.asr.audio import read_audio
from components.asr.spectrum import SAMPLE_RATE, Floats

_ASTERISK_TEXT = "usr/share/doc/asterisk-core-sounds-fr/core-sounds-fr.txt.gz"
_ASTERISK_SOUNDS = "usr/share/asterisk/sounds"
_ESPEAK_VARIANTS = (
    "m1",
    "m2",
    "m3",
    "m4",
    "m7",
    "f1",
    "f2",
    "f3",
    "f4",
    "klatt",
    "klatt2",
    "klatt3",
)


@dataclass(frozen=True)
class Recording:
    samples: Floats
    text: str

    @property
    def seconds(self) -> float:
        return len(self.samples) / SAMPLE_RATE


def from_manifest(manifest: Path) -> Iterator[Recording]:
    with manifest.open(encoding="utf-8") as file:
        for row in csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE):
            yield Recording(read_audio((manifest.parent / row["path"]).read_bytes()), row["text"])


def _headerless(path: Path) -> Floats:
    import av

    with av.open(str(path), "r", format=path.suffix[1:]) as file:
        resampler = av.AudioResampler("flt", "mono", SAMPLE_RATE)
        frames = [out for frame in file.decode(audio=0) for out in resampler.resample(frame)]
        return np.concatenate([frame.to_ndarray()[0] for frame in frames], dtype=np.float32)


def from_asterisk(root: Path, voice: str, prompts: str = "") -> Iterator[Recording]:
    """Debian's telephone prompts: those of one voice whose names match `prompts`."""
    with gzip.open(root / _ASTERISK_TEXT, "rt", encoding="utf-8-sig") as file:
        for line in file:
            name, _, text = line.partition(": ")
            # Brackets describe a sound, and single letters are spelt rather than read.
            if not re.match(prompts, name) or re.search(r"[\[(<*#]|\b[A-Z]{2}|^\W*\w\W*$", text):
                continue
            for path in (root / _ASTERISK_SOUNDS / voice).glob(f"{name}.g*") if text else ():
                yield Recording(_headerless(path), text.strip())


def from_tuxpaint(root: Path) -> Iterator[Recording]:
    for path in sorted((root / "usr/share/tuxpaint/stamps").rglob("*_desc_fr.ogg")):
        caption = path.with_name(path.name.replace("_desc_fr.ogg", ".txt"))
        lines = caption.read_text(encoding="utf-8") if caption.exists() else ""
        if match := re.search(r"^fr\.utf8=([^()\n]+)$", lines, re.MULTILINE):
            yield Recording(read_audio(path.read_bytes()), match[1])


def from_ktuberling(root: Path, spellings: dict[str, str]) -> Iterator[Recording]:
    """File names give the words without accents; `spellings` puts those back."""
    for path in sorted((root / "usr/share/ktuberling/sounds/fr").glob("*.wav")):
        words = path.stem.rpartition("_")[2].split("-")
        if all(word in spellings and len(word) > 1 for word in words):
            yield Recording(
                read_audio(path.read_bytes()), " ".join(map(spellings.__getitem__, words))
            )


def from_pico(sentences: Sequence[str], rng: Generator) -> Iterator[Recording]:
    voice = NanoTTS()
    for text in sentences:
        pcm = voice.speak(text, "fr-FR", rng.uniform(0.85, 1.2), rng.uniform(0.6, 1.3), 0.5)
        yield Recording(np.frombuffer(pcm, np.int16).astype(np.float32), text)


def from_espeak(sentences: Sequence[str], rng: Generator) -> Iterator[Recording]:
    for text in sentences:
        voice = f"fr+{rng.choice(_ESPEAK_VARIANTS)}"
        style = ["-v", voice, "-s", str(rng.integers(125, 175)), "-p", str(rng.integers(25, 75))]
        spoken = subprocess.run(
            ["espeak-ng", *style, "--stdout"], input=text.encode(), capture_output=True, check=True
        )
        yield Recording(read_audio(spoken.stdout), text)
