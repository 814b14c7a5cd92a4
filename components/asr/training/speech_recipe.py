"""How much of which speech the shipped head is trained on."""

import unicodedata
import zlib
from collections.abc import Callable, Iterable
from pathlib import Path

import numpy as np
from numpy.random import Generator

from components.asr.encoder import Encoder
from components.asr.training import recordings
from components.asr.training.corpus import expand, sentences_to_read
from components.asr.training.examples import (
    lone_word_examples,
    save_examples,
    speech_examples,
    wordless_examples,
)
from components.asr.training.recordings import Recording
from lexicon.pronunciation import known_forms

PASSES = {
    "moteu": 2,
    "siwis": 12,
    "june": 4,
    "tuxpaint": 5,
    "armelle": 6,
    "ktuberling": 3,
    "pico": 8,
    "espeak": 2,
    "wordless": 1,
    "lone": 2,
}
"""Each pass over a source is augmented afresh; a synthetic one also reads new sentences."""

_SYNTHETIC_SENTENCES = 600
_WORDLESS_CLIPS = 300
_LONE_WORDS = 700
_LONE_WORD_SOURCES = ("june", "tuxpaint", "armelle", "armelle", "ktuberling")
_LONE_WORD_PATTERNS = ("{number}", "{number}", "2..99", "{month}", "{weekday}", "(oui|non|merci)")


def _unambiguous_accents() -> dict[str, str]:
    spellings: dict[str, list[str]] = {}
    for form in known_forms():
        plain = unicodedata.normalize("NFD", form).encode("ascii", "ignore").decode()
        spellings.setdefault(plain, []).append(form)
    return {plain: forms[0] for plain, forms in spellings.items() if len(forms) == 1} | {"de": "de"}


def _sentences(data: Path, rng: Generator) -> list[str]:
    return sentences_to_read(data, _SYNTHETIC_SENTENCES, rng)


def encode_speech(data: Path, debian: Path, work: Path, only: Iterable[str]) -> None:
    """Write one file of examples a pass into `work`, skipping those already there."""
    sources: dict[str, Callable[[Generator], Iterable[Recording]]] = {
        "moteu": lambda _: recordings.from_manifest(data / "speech/train/moteu.tsv"),
        "siwis": lambda _: recordings.from_manifest(data / "speech/train/siwis.tsv"),
        "june": lambda _: recordings.from_asterisk(debian, "fr_CA_f_June"),
        "tuxpaint": lambda _: recordings.from_tuxpaint(debian),
        # Her prompts are worded differently from June's, but numbers and dates cannot be.
        "armelle": lambda _: recordings.from_asterisk(debian, "fr", r"digits/(\d|day|mon|to|yes)"),
        "ktuberling": lambda _: recordings.from_ktuberling(debian, _unambiguous_accents()),
        "pico": lambda rng: recordings.from_pico(_sentences(data, rng), rng),
        "espeak": lambda rng: recordings.from_espeak(_sentences(data, rng), rng),
    }

    def lone_words(rng: Generator) -> list[Recording]:
        human = (r for name in _LONE_WORD_SOURCES for r in sources[name](rng))
        short = [r for r in human if len(r.text.split()) <= 2]
        patterns = rng.choice(_LONE_WORD_PATTERNS, _LONE_WORDS // 3)
        synthetic = recordings.from_pico([expand(pattern, rng) for pattern in patterns], rng)
        return [*(short[index] for index in rng.permutation(len(short))[:_LONE_WORDS]), *synthetic]

    encoder = Encoder()
    work.mkdir(parents=True, exist_ok=True)
    for name in only:
        for number in range(PASSES[name]):
            path = work / f"{name}-{number}.examples"
            if path.exists():
                continue
            rng = np.random.default_rng(zlib.crc32(path.stem.encode()))
            if name in sources:
                examples = list(speech_examples(encoder, list(sources[name](rng)), rng))
            elif name == "lone":
                examples = list(lone_word_examples(encoder, lone_words(rng), rng))
            else:
                examples = list(wordless_examples(encoder, _WORDLESS_CLIPS, rng))
            save_examples(examples, path)
            minutes = sum(len(example.frames) for example in examples) / 3000
            print(f"{path.stem}: {len(examples)} examples, {minutes:.0f} minutes", flush=True)
