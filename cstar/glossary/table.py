"""A glossary's text to rows, with or without a header."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from cstar.corpus.records import LOOKAHEAD_LINES, SEPARATORS, next_row, split
from cstar.errors import InputError
from cstar.text import tidy
from lexicon import fold

_HEADINGS = {
    "french": "fr fra fre french francais franzosisch franzoesisch",
    "german": "de deu ger german allemand deutsch",
    "english": "en eng english anglais englisch",
    "gender": "gender genre genus geschlecht article artikel",
}
_COLUMN = {name: column for column, names in _HEADINGS.items() for name in names.split()}
_LANGUAGES = ("french", "german", "english")


@dataclass(frozen=True)
class Row:
    line: int
    french: str = ""
    german: str = ""
    english: str = ""
    gender: str = ""
    fault: str = ""


def rows_of(text: str, notes: list[str]) -> Iterator[Row]:
    lines = ["" if re.match(r"```|sep=.$", line) else line for line in text.split("\n")]
    start, separator, columns = _layout(lines)
    index = start
    while index < len(lines):
        raw, used = next_row(lines[index : index + LOOKAHEAD_LINES], separator, len(columns))
        cells = [tidy(cell) for cell in raw]
        line, index = index + 1, index + used
        filled = [cell for cell in cells if cell.strip("-: ")]
        if not filled or _is_header(cells):
            continue
        if len(filled) == 1 and filled[0].startswith("#"):
            notes.append(f"line {line} was taken for a comment")
        elif any(cells[len(columns) :]):
            yield Row(line, fault=f"too many cells; put quotes around a text with {separator!r}")
        else:
            yield Row(line, **{n: cell for n, cell in zip(columns, cells, strict=False) if n})


def _column(heading: str) -> str:
    """`Français`, `French (FR)` and `fr-FR` are one column; `German gender` is the gender."""
    words = re.findall(r"[a-z]+", fold(tidy(heading)))
    named = [_COLUMN.get(word, "") for word in words]
    return "gender" if "gender" in named else named[0] if named else ""


def _is_header(cells: list[str]) -> bool:
    return set(_LANGUAGES) <= set(map(_column, cells))


def _layout(lines: list[str]) -> tuple[int, str, list[str]]:
    """The index of the first row, the separator, and each column's name."""
    filled = [index for index, line in enumerate(lines) if line.strip()][:LOOKAHEAD_LINES]
    for index in filled:
        for separator in SEPARATORS:
            cells = split(lines[index], separator)
            columns = list(map(_column, cells))
            if _is_header(cells):
                if twice := [name for name in _HEADINGS if columns.count(name) > 1]:
                    raise InputError(f"line {index + 1}: there are two {twice[0]} columns")
                while not cells[len(columns) - 1].strip():
                    columns.pop()
                return index + 1, separator, columns
            named = {_COLUMN.get(fold(tidy(cell))) for cell in cells}
            if len(missing := set(_LANGUAGES) - named) == 1:
                raise InputError(f"line {index + 1}: the header has no {missing.pop()} column")

    def rows_cut_by(separator: str) -> int:
        return sum(len(split(lines[index], separator)) >= len(_LANGUAGES) for index in filled)

    separator = max(SEPARATORS, key=rows_cut_by)
    if not rows_cut_by(separator):
        raise InputError("found no row of French, German and English; save it as CSV or TSV")
    return 0, separator, list(_HEADINGS)
