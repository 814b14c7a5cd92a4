"""The table of word forms: their sounds, classes and frequencies."""

import gzip
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import NamedTuple

DATA = Path(__file__).parent / "data"
HEADER = "# cstar forms 1"


class Form(NamedTuple):
    sounds: tuple[str, ...]
    tags: tuple[str, ...]
    """Classes such as `NOUN.f.p` or `VERB.3s`, the most frequent first."""
    per_million: float


def data_lines(name: str) -> Iterator[tuple[int, list[str]]]:
    """The numbered, split lines of one of this package's text files, without comments."""
    for number, line in enumerate((DATA / name).read_text("utf-8-sig").splitlines(), 1):
        if line.strip() and not line.startswith("#"):
            yield number, line.split()


@cache
def _rows() -> dict[str, str]:
    """Rows stay unparsed until they are asked for, which keeps start-up short."""
    header, *rows = gzip.decompress((DATA / "forms.tsv.gz").read_bytes()).decode().splitlines()
    if not header.startswith(f"{HEADER} "):
        raise ValueError(f"forms.tsv.gz does not start with {HEADER!r}")
    return dict(row.split("\t", 1) for row in rows)


def known_forms() -> Iterator[str]:
    return iter(_rows())


def look_up(spelling: str) -> Form | None:
    if (row := _rows().get(spelling)) is None:
        return None
    sounds, tags, frequency = row.split("\t")
    return Form(tuple(sounds.split()), tuple(tags.split()), float(frequency))
