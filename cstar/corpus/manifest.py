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
from cstar.corpus.speakers import as_reply, first, language_named, role_of
from cstar.errors import InputError
from cstar.results import Language
from cstar.text import printable, tidy

_COMMON_VOICE = frozenset({"client_id", "sentence"})


def read_manifest(
    path: Path, encoding: str | None, within: Path | None, language: Language | None = None
) -> Corpus:
    text, guessed = decode(read_inside(path, within, MAX_BYTES), encoding)
    records = list(
        islice(read_records(text, columns.REFERENCES.get(language or "", ())), MAX_ROWS + 1)
    )
    check_size(len(records))
    if not records:
        raise InputError("it has no rows")
    common_voice = any("path" in r.fields and r.fields.keys() & _COMMON_VOICE for r in records)
    bases = [path.parent]
    if common_voice and (path.parent / "clips").is_dir():
        bases.insert(0, path.parent / "clips")
    written = [_written_path(record.fields) for record in records]
    files = Locator(bases, within, (".mp3", ".wav")).locate(filter(None, written))
    has_column = any(language in record.references for record in records)
    rows = [
        _row(record, name, files.get(name), within, language, has_column)
        for record, name in zip(records, written, strict=True)
    ]
    if language not in (None, "fr") and not any(row.text or row.path for row in rows):
        raise InputError(f"it has no {language} column to translate from")
    if _is_one_dialogue(rows):
        rows = [replace(row, dialogue=plain(path.stem)) for row in rows]
    return Corpus(path, "common_voice" if common_voice else "manifest", tuple(rows), guessed)


def _written_path(fields: Mapping[str, str]) -> str:
    """Beside a text, a column such as `file` may only say where the sentence came from."""
    if fields.get("path") or not first(fields, columns.TEXT):
        return first(fields, columns.PATH)
    names = (fields.get(column, "") for column in columns.PATH)
    return next(filter(has_media_suffix, names), "")


def _row(
    record: Record,
    written: str,
    path: Path | None,
    within: Path | None,
    chosen: Language | None,
    has_column: bool,
) -> Row:
    """`chosen` is a language for every row. The corpus may have a column for it."""
    fields = record.fields
    row = Row(
        record.line,
        fields,
        text=plain(tidy(first(fields, columns.TEXT))),
        label=f"line {record.line}",
        dialogue=plain(first(fields, columns.DIALOGUE)),
        turn=plain(first(fields, columns.TURN)),
        speaker=plain(first(fields, columns.SPEAKER)),
        references={code: tuple(map(plain, texts)) for code, texts in record.references.items()},
        within=within,
        role=role_of(fields),
    )
    if record.fault:
        return replace(row, fault=record.fault)
    named = plain(first(fields, columns.LANGUAGE))
    stated = language_named(named)
    if named and not stated and not chosen:
        return replace(row, fault=f"its language is {named}, and not fr, en, de or if")
    language = chosen or stated or "fr"
    if language != "fr":
        row = as_reply(row, language, is_its_own=stated == language or not (named or has_column))
    if named and stated != language:
        # Its recording and its own words are in another language.
        path = None
        if language == "fr":
            row = replace(row, text=plain(tidy(first(fields, columns.FRENCH))))
    if path is None:
        return row if row.text else replace(row, fault=f"the row has no path, {language} or text")
    if not is_inside(path, within):
        return replace(row, fault=f"{printable(written)}: {OUTSIDE}")
    return replace(row, path=path, label=shown(path, within))


def _is_one_dialogue(rows: Sequence[Row]) -> bool:
    """Turns are numbered, each once, and no dialogue is named."""
    turns = [row.turn for row in rows if row.turn]
    return 0 < len(turns) == len(set(turns)) and not any(row.dialogue for row in rows)
