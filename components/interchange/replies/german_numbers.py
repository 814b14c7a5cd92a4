"""German number words as digits, so that rules and guard meet one spelling of each number."""

from __future__ import annotations

import re
from functools import cache
from pathlib import Path

from lexicon.source import read_lines

_TABLES = Path(__file__).parent / "rules" / "de" / "morphology.txt"
_ORDINAL = re.compile(r"(.+t)e[mnrs]?")
_LONGEST = 160  # letters in a number


@cache
def table(heading: str) -> tuple[list[str], ...]:
    """The rows under one heading of the German tables."""
    return tuple(line.columns for line in read_lines(_TABLES) if line.heading == heading)


@cache
def _below_hundred() -> dict[str, int]:
    plain = {word: int(value) for words, value in table("numbers") for word in words.split()}
    units = {word: value for word, value in plain.items() if 0 < value < 10}
    tens = {word: value for word, value in plain.items() if value >= 20}
    return plain | {f"{u}und{t}": units[u] + tens[t] for u in units for t in tens}


def _cardinal(word: str, below: int = 10**12) -> int | None:
    for name, written in table("multipliers"):
        before, found, after = word.partition(name)
        if found and (size := int(written)) < below:
            times = _cardinal(before, size) if before else 1
            rest = _cardinal(after.removeprefix("und"), size) if after else 0
            return None if not times or rest is None else times * size + rest
    return int(word) if word.isdecimal() else _below_hundred().get(word)


def _ordinal(stem: str) -> int | None:
    for irregular, cardinal in table("ordinals"):
        if stem.endswith(irregular):
            return _cardinal(stem.removesuffix(irregular) + cardinal)
    # Up to nineteen the suffix is -t, and from twenty -st.
    for suffix, fits in (("t", range(2, 20)), ("st", (0, *range(20, 100)))):
        number = _cardinal(stem.removesuffix(suffix)) if stem.endswith(suffix) else None
        if number and number % 100 in fits:
            return number
    return None


def in_digits(word: str) -> str:
    """`zweihundertvier` as `204`, `dritten` as `3te` and `zweimal` as `2 mal`; else the word."""
    if word.isdecimal() or len(word) > _LONGEST or [word] in table("not numbers"):
        return word
    if (number := _cardinal(word.replace(" ", ""))) is not None:
        return str(number)
    for (suffix,) in table("suffixes"):
        if word.endswith(suffix) and (number := _cardinal(word.removesuffix(suffix))):
            return f"{number} {suffix}"
    if (found := _ORDINAL.fullmatch(word)) and (number := _ordinal(found[1])):
        return f"{number}te"
    return word
