"""The text that the language model learns from."""

import gzip
import json
import re
from collections.abc import Iterator
from functools import cache
from pathlib import Path

from numpy.random import Generator

from components.asr.text import spoken_words
from lattices import join_spellings
from lexicon.pronunciation import name_list

_TEXT = Path(__file__).parent / "text"
_ALTERNATIVES = re.compile(r"\(([^()]*)\)")


def _lines(path: Path) -> list[str]:
    return [line for line in path.read_text("utf-8").splitlines() if line and line[0] != "#"]


@cache
def _slots() -> dict[str, list[str]]:
    slots: dict[str, list[str]] = {}
    for name, _, choice in (line.partition(" ") for line in _lines(_TEXT / "slots.txt")):
        slots.setdefault(name, []).append(choice)
    return slots


def expand(pattern: str, rng: Generator) -> str:
    """One random sentence of a pattern with (alternatives|…) and {slots}."""

    def pick(choices: list[str] | tuple[str, ...]) -> str:
        return choices[rng.integers(len(choices))]

    text = _ALTERNATIVES.sub(lambda m: pick(m[1].split("|")), pattern)
    text = re.sub(r"\{(\w+)\}", lambda m: expand(pick(_slots()[m[1]]), rng), text)
    text = re.sub(r"(\d+)\.\.(\d+)", lambda m: str(rng.integers(int(m[1]), int(m[2]) + 1)), text)
    return re.sub(r"@(\w+)", lambda m: pick(name_list(m[1])), text)


def travel_patterns() -> list[str]:
    """The model-written travel sentences; one that ends in `*N` comes N times."""
    lines = (line for path in sorted((_TEXT / "travel").glob("*.txt")) for line in _lines(path))
    weighted = (line.partition(" *") for line in lines)
    return [pattern for pattern, _, times in weighted for _ in range(int(times or 1))]


def french_of(path: Path) -> Iterator[str]:
    with (gzip.open if path.suffix == ".gz" else open)(path, "rt", encoding="utf-8") as file:
        yield from (json.loads(line)["fr"] for line in file if line.strip())


def sentences_to_read(data: Path, count: int, rng: Generator) -> list[str]:
    """Text for the synthetic voices: travel, everyday sentences, and bare numbers."""
    patterns = travel_patterns()
    general = list(french_of(data / "text/general-train.jsonl.gz"))
    short = ("{number}", "{number}", "{price}", "{time}", "le {day} {month}", "{big}")
    # Names are left out: a synthetic voice may not say them as the lexicon does.
    nameless = [p for p in patterns if not re.search("town|name", p)]
    plain = [text for text in general if text[1:].islower() and "(" not in text]
    pools = (nameless, nameless, plain, plain, short)
    chosen = (pools[index % len(pools)] for index in range(count))
    written = (expand(pool[rng.integers(len(pool))], rng) for pool in chosen)
    return [join_spellings(spoken_words(text)) + rng.choice([".", ".", "?"]) for text in written]


def slot_words(slot: str) -> list[str]:
    """The words of a slot that is a plain choice, such as `month`."""
    return [word for choice in _slots()[slot] for word in choice.strip("()").split("|")]
