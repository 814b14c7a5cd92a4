"""Corpora in TSV, CSV or JSON Lines, as people and spreadsheets save them."""

import os
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from cstar.corpus.decoding import decode
from cstar.corpus.records import Record, read_records
from cstar.errors import InputError
from cstar.files import read_file
from cstar.text import tidy

__all__ = ["Corpus", "Row", "read_corpus"]

MAX_BYTES = 64 * 2**20


@dataclass(frozen=True)
class Row:
    """A turn to recognise (`path`) or to translate (`text`), or else a `fault`."""

    line: int
    fields: Mapping[str, str]
    path: Path | None = None
    text: str = ""
    fault: str = ""


@dataclass(frozen=True)
class Corpus:
    rows: tuple[Row, ...]
    guessed_encoding: str | None


def read_corpus(path: Path, encoding: str | None = None) -> Corpus:
    """Raises `InputError` when the file as a whole is unusable. A bad row keeps its place."""
    try:
        text, guessed = decode(read_file(path, MAX_BYTES), encoding)
        rows = tuple(_row(record, path.parent) for record in read_records(text))
        if not rows:
            raise InputError("it has no rows")
    except InputError as error:
        raise InputError(f"{path}: {error}", error.code) from None
    return Corpus(rows, guessed)


def _row(record: Record, folder: Path) -> Row:
    fields = record.fields
    text = tidy(fields.get("fr") or fields.get("text", ""))
    if record.fault:
        return Row(record.line, fields, fault=record.fault)
    if fields.get("path"):
        return Row(record.line, fields, _locate(fields["path"], folder), text)
    if text:
        return Row(record.line, fields, text=text)
    return Row(record.line, fields, fault="the row has no path, fr or text")


def _locate(written: str, folder: Path) -> Path:
    """The path as written if it exists, else as Windows or macOS would have meant it."""
    slashed = written.replace("\\", "/")
    spellings = (written, *(unicodedata.normalize(form, slashed) for form in ("NFC", "NFD")))
    found = (folder / name for name in spellings if os.path.exists(folder / name))
    return next(found, folder / slashed)
