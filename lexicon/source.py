"""Reading the lexicon's line-based files, however an editor saved them."""

from __future__ import annotations

import codecs
import re
import unicodedata
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from lattices.marks import stream_safe

FORMAT = 1
MAX_FILE_BYTES = 5_000_000
MORPHOLOGY = Path(__file__).parent / "morphology"

_LINE_END = re.compile(r"\r\n|\r|\n")
_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f]")
_TYPOGRAPHY = {
    "'": re.compile("[\u2018\u2019\u02bc]"),
    '"': re.compile("[\u201c\u201d\u201e]"),
    " ": re.compile("[\t\u00a0\u2009\u202f]"),
    "-": re.compile("[\u2010-\u2014]"),
    "": re.compile("[\u00ad\u200b\ufeff]"),
}


class LexiconError(ValueError):
    """A fault in the lexicon's files. Once raised by `load`, it starts with file and line."""


class Line(NamedTuple):
    """A line that is neither blank, a comment nor a heading."""

    text: str
    heading: str
    where: str

    @property
    def columns(self) -> list[str]:
        """The line's cells."""
        return [column.strip() for column in self.text.split("|")]


def read_lines(path: Path) -> Iterator[Line]:
    """The lines of a file, each with the heading above it, after checking the format version."""
    heading, versioned, name = "", False, str(path)
    for number, raw in enumerate(_LINE_END.split(_plain(read_text(path))), 1):
        text = raw.partition("#")[0].strip()
        if not text:
            continue
        if control := _CONTROL.search(text):
            raise LexiconError(f"{name}:{number}: remove the control character {control[0]!r}")
        if not versioned:
            if text.lower().split() != ["format", str(FORMAT)]:
                raise LexiconError(
                    f"{name}:{number}: expected 'format {FORMAT}' first, found {text[:40]!r}"
                )
            versioned = True
        elif text[0] == "[" and text[-1] == "]":
            heading = text[1:-1].strip()
        else:
            yield Line(text, heading, f"{name}:{number}")


def read_lists(name: str, heading: str) -> dict[str, tuple[str, ...]]:
    """The `key: word word` lines under one heading of a morphology file; a key may repeat."""
    lists: dict[str, tuple[str, ...]] = {}
    for line in read_rows(name, heading):
        key, _, words = line.text.partition(":")
        lists[key.strip()] = lists.get(key.strip(), ()) + tuple(words.split())
    return lists


def read_rows(name: str, heading: str, columns: int = 0) -> list[Line]:
    """The lines under one heading of a morphology file, each with at least `columns` cells."""
    rows = [line for line in read_lines(MORPHOLOGY / name) if line.heading == heading]
    for row in rows:
        if len(row.columns) < columns:
            raise LexiconError(f"{row.where}: expected {columns} columns separated by '|'")
    return rows


def read_text(path: Path, most_bytes: int = MAX_FILE_BYTES) -> str:
    """A source file's text in NFC, whichever form of Unicode it was saved in."""
    try:
        # Opening a pipe would wait for ever.
        if path.exists() and not path.is_file():
            raise LexiconError(f"{path}: cannot be read: it is not a file")
        with path.open("rb") as file:
            data = file.read(most_bytes + 1)
    except OSError as error:
        raise LexiconError(f"{path}: cannot be read: {error.strerror}") from None
    if len(data) > most_bytes:
        raise LexiconError(f"{path}: larger than {most_bytes:,} bytes; split it")
    try:
        return unicodedata.normalize("NFC", stream_safe(data.decode(_encoding(data))))
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise LexiconError(f"{path}:{line}: not UTF-8 or UTF-16 text; save it as UTF-8") from None


def _plain(text: str) -> str:
    for plain, fancy in _TYPOGRAPHY.items():
        text = fancy.sub(plain, text)
    return text.rstrip("\x1a")


def _encoding(data: bytes) -> str:
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return "utf-32"
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    # A file opens with ASCII, so a zero byte there shows UTF-16 without its mark.
    if b"\0" in data[:2]:
        return "utf-16-le" if data[0] else "utf-16-be"
    return "utf-8"
