"""Proper names and recent words, which the table of forms lacks."""

from functools import cache

from lattices import LatticeError
from lattices.phones import parse_phones
from lexicon.pronunciation.table import DATA

NAME_LISTS = ("towns", "places", "firstnames", "surnames")


@cache
def _read(file: str) -> dict[str, tuple[str, ...]]:
    """A line is a spelling and its pronunciations, between tabs."""
    entries = {}
    for number, line in enumerate((DATA / file).read_text("utf-8-sig").splitlines(), 1):
        if line.strip() and not line.startswith("#"):
            spelling, *sounds = line.strip().split("\t")
            try:
                if not sounds or not all(map(parse_phones, sounds)):
                    raise LatticeError(f"{spelling} has no pronunciation")
            except LatticeError as error:
                raise ValueError(f"{file}, line {number}: {error}") from error
            entries[spelling] = tuple(sounds)
    return entries


@cache
def name_list(kind: str) -> tuple[str, ...]:
    """One of NAME_LISTS, the commonest name first."""
    return tuple(_read(f"names/{kind}.txt"))


@cache
def names() -> dict[str, tuple[str, ...]]:
    sounds: dict[str, tuple[str, ...]] = {}
    for kind in NAME_LISTS:
        for name, found in _read(f"names/{kind}.txt").items():
            sounds[name] = tuple(dict.fromkeys(sounds.get(name, ()) + found))
    return sounds


def recent_words() -> dict[str, tuple[str, ...]]:
    return _read("recent.txt")
