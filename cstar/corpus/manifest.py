"""A manifest in TSV, CSV or JSON Lines, Common Voice's included."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import islice
from pathlib import Path

from cstar.corpus import columns
from cstar.corpus.decoding import decode
from cstar.corpus.locating import OUTSIDE, Locator, is_inside, read_inside, shown
from cstar.corpus.media import has_media_suffix
from cstar.corpus.records import Record, read_records
from cstar.corpus.rows import MAX_BYTES, MAX_ROWS, Corpus, Row, check_size, plain
from cstar.errors import InputError
from cstar.text import printable, tidy

_COMMON_VOICE = frozenset({"client_id", "sentence"})


def read_manifest(path: Path, encoding: str | None, within: Path | None) -> Corpus:
    text, guessed = decode(read_inside(path, within, MAX_BYTES), encoding)
    records = list(islice(read_records(text), MAX_ROWS + 1))
    check_size(len(records))
    if not records:
        raise InputError("it has no rows")
    common_voice = any("path" in r.fields and r.fields.keys() & _COMMON_VOICE for r in records)
    bases = [path.parent]
    if common_voice and (path.parent / "clips").is_dir():
        bases.insert(0, path.parent / "clips")
    written = [_written_path(record.fields) for record in records]
    files = Locator(bases, within, (".mp3", ".wav")).locate(filter(None, written))
    rows = [
        _row(record, name, files.get(name), within)
        for record, name in zip(records, written, strict=True)
    ]
    if _is_one_dialogue(rows):
        rows = [replace(row, dialogue=plain(path.stem)) for row in rows]
    return Corpus(path, "common_voice" if common_voice else "manifest", tuple(rows), guessed)


def _first(fields: Mapping[str, str], names: Sequence[str]) -> str:
    return next((fields[name] for name in names if fields.get(name)), "")


def _written_path(fields: Mapping[str, str]) -> str:
    """Beside a text, a column such as `file` may only say where the sentence came from."""
    if fields.get("path") or not _first(fields, columns.TEXT):
        return _first(fields, columns.PATH)
    names = (fields.get(column, "") for column in columns.PATH)
    return next(filter(has_media_suffix, names), "")


def _row(record: Record, written: str, path: Path | None, within: Path | None) -> Row:
    fields = record.fields
    row = Row(
        record.line,
        fields,
        text=plain(tidy(_first(fields, columns.TEXT))),
        label=f"line {record.line}",
        dialogue=plain(_first(fields, columns.DIALOGUE)),
        turn=plain(_first(fields, columns.TURN)),
        speaker=plain(_first(fields, columns.SPEAKER)),
        references={code: tuple(map(plain, texts)) for code, texts in record.references.items()},
        within=within,
    )
    if record.fault:
        return replace(row, fault=record.fault)
    language = plain(fields.get("language", ""))
    if language and not language.lower().startswith("fr"):
        return replace(row, fault=f"its language is {language}, and only French is translated")
    if path is None:
        return row if row.text else replace(row, fault="the row has no path, fr or text")
    if not is_inside(path, within):
        return replace(row, fault=f"{printable(written)}: {OUTSIDE}")
    return replace(row, path=path, label=shown(path, within))


def _is_one_dialogue(rows: Sequence[Row]) -> bool:
    """Turns are numbered, each once, and no dialogue is named."""
    turns = [row.turn for row in rows if row.turn]
    return 0 < len(turns) == len(set(turns)) and not any(row.dialogue for row in rows)
