"""The model-written examples that specify the format for its analysers and its generator."""

from __future__ import annotations

from typing import NamedTuple

from components.interchange.inventory import DATA
from lexicon.source import read_lines


class Example(NamedTuple):
    """One turn. `task` is what `general` folds to, and is empty if none of its units folds."""

    section: str
    fr: str
    en: str
    de: str
    general: str
    task: str = ""


def examples() -> tuple[Example, ...]:
    """Every example, in the order of the file."""
    lines = read_lines(DATA / "examples.txt")
    return tuple(Example(line.heading, *line.columns) for line in lines)
