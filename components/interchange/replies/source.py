"""Reading rule files into the lines of each section."""

from __future__ import annotations

import math
import re
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from lexicon import LexiconError
from lexicon.source import read_lines

RULES = Path(__file__).parent / "rules"
MAX_LINE = 1000
MAX_LINES = 3000  # of a section
_MOST_EXPRESSIONS = 300  # lines of a section whose every line is tried on every word

# The least and the most columns of a line in each section.
_SECTIONS = {
    "features": (2, 6),
    "classes": (2, 2),
    "tokens": (1, 1),
    "spelling": (1, 2),
    "shapes": (3, 4),
    "words": (1, 4),
    "synonyms": (2, 3),
    "ignored": (2, 2),
    "phrases": (1, 3),
    "constructions": (2, 3),
    "slots": (2, 2),
    "dependents": (2, 3),
    "adjustments": (2, 3),
    "ceiling": (2, 2),
    "guard": (2, 3),
    "examples": (2, 3),
}
_COLUMN = re.compile(r"(?<!\S)\|(?!\S)")


class RuleError(ValueError):
    """A fault in a rule file. Once raised by a loader, it starts with file and line."""


class Row(NamedTuple):
    """A line, padded to the width of its section. `topic` is the rest of its heading."""

    cells: list[str]
    topic: str
    where: str


class Source:
    """The lines of a language's files and then the common ones, by section."""

    def __init__(self, code: str, rules: Path = RULES) -> None:
        self._rows: dict[str, list[Row]] = defaultdict(list)
        try:
            for folder in (code, "common"):
                for path in sorted((rules / folder).glob("*.rules")):
                    for line in read_lines(path):
                        self._add(line.text, line.heading, line.where)
        except LexiconError as error:
            raise RuleError(str(error)) from None

    def __getitem__(self, section: str) -> list[Row]:
        return self._rows[section]

    def _add(self, text: str, heading: str, where: str) -> None:
        section, _, topic = heading.partition(" ")
        if section not in _SECTIONS:
            raise RuleError(f"{where}: [{heading}] is not one of {', '.join(_SECTIONS)}")
        if len(text) > MAX_LINE:
            raise RuleError(f"{where}: the line is longer than {MAX_LINE} characters")
        if text.startswith("= "):
            section, text = "examples", text[2:]
        cells = [cell.strip() for cell in _COLUMN.split(text)]
        least, most = _SECTIONS[section]
        if not least <= len(cells) <= most:
            wanted = str(least) if least == most else f"{least} to {most}"
            raise RuleError(f"{where}: a line of {section} has {wanted} columns, not {len(cells)}")
        limit = _MOST_EXPRESSIONS if section in ("tokens", "spelling", "shapes") else MAX_LINES
        if len(self._rows[section]) == limit:
            raise RuleError(f"{where}: more than {limit} lines of {section}")
        self._rows[section].append(Row(cells + [""] * (most - len(cells)), topic.strip(), where))


@contextmanager
def at(row: Row) -> Iterator[None]:
    """Name the line in any fault that reading it raises."""
    try:
        yield
    except (RuleError, LexiconError, re.error) as error:
        raise RuleError(f"{row.where}: {error}") from None


def cost(cell: str) -> float:
    try:
        found = float(cell or 0)
    except ValueError:
        found = math.nan
    if not -1 <= found <= 20:
        raise RuleError(f"a cost is a number from -1 to 20, not {cell!r}")
    return found


def alternatives(cell: str) -> list[str]:
    """The members of a list that commas part."""
    return [member.strip() for member in cell.split(", ") if member.strip()]
