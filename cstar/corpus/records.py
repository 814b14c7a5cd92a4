"""Text to records with named fields. The format is known by content."""

import contextlib
import csv
import json
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from cstar.corpus.columns import CERTAIN, KNOWN, SOURCES, column_name, reference_language
from cstar.errors import InputError
from lattices.marks import stream_safe

SEPARATORS = "\t;,|"
# How far down the header may be, and over how many lines a quoted cell may run.
LOOKAHEAD_LINES = 20
_LAST_COMMA = re.compile(r",(?=\s*(\}\s*)?$)")


@dataclass(frozen=True)
class Record:
    line: int
    fields: Mapping[str, str] = field(default_factory=dict)
    fault: str = ""
    references: Mapping[str, Sequence[str]] = field(default_factory=dict)


def read_records(text: str, sources: Sequence[str] = ()) -> Iterator[Record]:
    """`sources` are further columns, any of which is enough to make a header."""
    # Text copied from Markdown brings its code fence.
    lines = ["" if line.startswith("```") else line for line in text.split("\n")]
    filled = [index for index, line in enumerate(lines) if line.strip()][:LOOKAHEAD_LINES]
    header = _find_header(lines, filled, SOURCES.union(sources))
    before_header = (index for index in filled if header is None or index < header[0])
    if any(lines[index].lstrip("[ \t").startswith("{") for index in before_header):
        return _json_records(text, lines)
    if header is None:
        raise InputError("found no header with a path, fr or text column, and no JSON Lines")
    return _table_records(lines, *header)


def _references(cells: Iterable[tuple[str, object]]) -> dict[str, list[str]]:
    """A language may have several columns, and each may hold a list."""
    found: dict[str, list[str]] = {}
    for name, value in cells:
        if language := reference_language(name):
            found.setdefault(language, []).extend(filter(str.strip, _texts(value)))
    return {language: texts for language, texts in found.items() if texts}


def _texts(value: object) -> list[str]:
    if isinstance(value, str) and value.startswith('["'):
        with contextlib.suppress(ValueError, RecursionError):
            value = json.loads(value)
    items = value if isinstance(value, list) else [value]
    return [stream_safe(str(item)) for item in items if _is_scalar(item)]


def _is_scalar(value: object) -> bool:
    return isinstance(value, str | int | float) and not isinstance(value, bool)


def _missing(_: str) -> None:
    """pandas writes an empty cell as NaN."""


def _json_records(text: str, lines: Sequence[str]) -> Iterator[Record]:
    try:
        whole = json.loads(text, parse_constant=_missing)
    except (ValueError, RecursionError):
        pass
    else:
        # One array or object, however laid out; its items count as lines.
        for number, item in enumerate(whole if isinstance(whole, list) else [whole], 1):
            yield _json_record(number, item)
        return
    for number, line in enumerate(lines, 1):
        if not line.strip() or line.lstrip().startswith(("#", "//")):
            continue
        try:
            yield _json_record(
                number, json.loads(_LAST_COMMA.sub("", line), strict=False, parse_constant=_missing)
            )
        except json.JSONDecodeError as error:
            yield Record(number, fault=f"not valid JSON at column {error.colno}: {error.msg}")
        except (ValueError, RecursionError):
            yield Record(number, fault="the JSON is nested too deeply or holds too long a number")


def _json_record(line: int, item: object) -> Record:
    if not isinstance(item, dict):
        return Record(line, fault="the row is not a JSON object")
    cells = [(column_name(stream_safe(key)), value) for key, value in item.items()]
    fields = {name: stream_safe(str(value)).strip() for name, value in cells if _is_scalar(value)}
    for name, value in cells:
        if name in CERTAIN and value is not None and not _is_scalar(value):
            return Record(line, fault=f"{name} must be a string")
    return Record(line, fields, references=_references(cells))


def _find_header(
    lines: Sequence[str], candidates: Sequence[int], sources: frozenset[str]
) -> tuple[int, str] | None:
    """The first line, and its separator, that names the most of our columns."""
    best, most = None, 0
    for index in candidates:
        for separator in SEPARATORS:
            names = set(map(column_name, split(lines[index], separator)))
            named = len(names & KNOWN) + len(names & CERTAIN)
            if names & sources and named > most:
                best, most = (index, separator), named
    return best


def _table_records(lines: Sequence[str], header: int, separator: str) -> Iterator[Record]:
    names = [column_name(cell) for cell in split(lines[header], separator)]
    for column in sorted(CERTAIN):
        if names.count(column) > 1:
            raise InputError(f"line {header + 1}: there are two columns called {column}")
    # Cells under a trailing separator's empty heading are as stray as those past it.
    width = max(position for position, name in enumerate(names, 1) if name)
    unquoted = separator == "\t" and "client_id" in names and '"' not in lines[header]
    read_row = _common_voice_row if unquoted else next_row
    index = header + 1
    while index < len(lines):
        cells, used = read_row(lines[index : index + LOOKAHEAD_LINES], separator, len(names))
        cells = [cell.strip() for cell in cells]
        if any(cells[width:]):
            fault = (
                f"the row has {len(cells)} cells and the header {width}; "
                f"put quotes around a text that holds {separator!r}"
            )
            yield Record(index + 1, fault=fault)
        elif any(cells) and list(map(column_name, cells)) != names:
            named = list(zip(names, cells, strict=False))
            yield Record(index + 1, dict(named), references=_references(named))
        index += used


def _common_voice_row(lines: Sequence[str], separator: str, width: int) -> tuple[list[str], int]:
    """Its quotes are text, unless a spreadsheet has doubled them or the row needs them."""
    bare = lines[0].split(separator)
    quoted = next_row(lines, separator, width)
    resaved = '""' in lines[0] or len(bare) != width
    return quoted if resaved and len(quoted[0]) == width else (bare, 1)


def next_row(lines: Sequence[str], separator: str, width: int) -> tuple[list[str], int]:
    """The first row's cells, and how many lines it takes.

    Spreadsheets quote cells, and corpora write quotes as they come. So quotes are syntax only
    where they are well formed and would not swallow a row that stands on its own.
    """
    cells = split(lines[0], separator)
    if '"' not in lines[0]:
        return cells, 1
    quoted = _quoted_row(lines, separator)
    if quoted is None:
        return cells, 1
    spanned = lines[: quoted[1]]
    if width > 1 and all(line.count(separator) == width - 1 for line in spanned if line):
        return cells, 1
    return quoted


def split(line: str, separator: str) -> list[str]:
    quoted = _quoted_row([line], separator)
    return quoted[0] if quoted else line.split(separator)


def _quoted_row(lines: Sequence[str], separator: str) -> tuple[list[str], int] | None:
    reader = csv.reader(
        (f"{line.rstrip(' ')}\n" for line in lines),
        delimiter=separator,
        skipinitialspace=True,
        strict=True,
    )
    try:
        return next(reader), reader.line_num
    except csv.Error:
        return None
