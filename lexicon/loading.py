"""Loading the lexicon. The built-in files are checked once; after that, an entry is parsed only
when a look-up reaches it."""

from __future__ import annotations

import os
from collections import ChainMap, defaultdict
from collections.abc import Iterable, Iterator, Mapping, MutableMapping
from dataclasses import replace
from functools import cache, reduce
from pathlib import Path
from typing import cast

from lexicon.cache import Index, cached, digest
from lexicon.database import Lexicon, index_of
from lexicon.entries import Entry
from lexicon.glossary import TERMS_VARIABLE, entries_of, unpack
from lexicon.reader import read_entry, read_folder
from lexicon.source import LexiconError, Line

DATA = Path(__file__).parent / "data"
_FAULTS_SHOWN = 10

_Read = Iterable[tuple[Entry, list[Line]]]


class _StoredEntries(Mapping[str, Entry]):
    """Entries parsed on demand from their stored lines. A blank line starts an addition."""

    def __init__(self, texts: dict[str, str]) -> None:
        self._texts = texts
        self._parsed: dict[str, Entry] = {}

    def __getitem__(self, key: str) -> Entry:
        if key not in self._parsed:
            parts = map(self._parse, self._texts[key].split("\n\n"))
            # Entries compare by identity, so two threads must end with the same one.
            self._parsed.setdefault(key, reduce(_extended, parts))
        return self._parsed[key]

    def __iter__(self) -> Iterator[str]:
        return iter(self._texts)

    def __len__(self) -> int:
        return len(self._texts)

    @staticmethod
    def _parse(text: str) -> Entry:
        where, heading, *lines = text.split("\n")
        return read_entry([Line(line, heading, f"{DATA}{where}") for line in lines])

    @staticmethod
    def text_of(lines: list[Line]) -> str:
        where = lines[0].where.removeprefix(str(DATA))
        return "\n".join([where, lines[0].heading, *(line.text for line in lines)])


def load(extra: Iterable[str | Path] = ()) -> Lexicon:
    """The built-in lexicon, read once a process, or a fresh one with `extra` folders on top."""
    folders = [Path(extra)] if isinstance(extra, str | Path) else [Path(f) for f in extra]
    if not folders:
        return _built_in()
    faults: list[str] = []
    added: dict[str, Entry] = {}
    # A chain writes to its first mapping only.
    entries = ChainMap(added, cast("dict[str, Entry]", _built_in().by_key))
    for folder in folders:
        _add(entries, read_folder(folder, faults), faults)
    _refuse(faults)
    return _built_in().extended(added.values())


def is_configured() -> bool:
    """Whether the environment gives any words of a user's."""
    return bool(os.environ.get("CSTAR_LEXICON") or os.environ.get(TERMS_VARIABLE))


def load_configured(*, glossary: bool = True) -> Lexicon:
    """The lexicon with the folders of CSTAR_LEXICON on top, and then the run's glossary."""
    folders = os.environ.get("CSTAR_LEXICON", "").split(os.pathsep)
    lexicon = load([os.path.expanduser(folder) for folder in folders if folder])
    if glossary and (packed := os.environ.get(TERMS_VARIABLE)):
        return lexicon.extended(e for term in unpack(packed) for e in entries_of(term, lexicon))
    return lexicon


@cache
def _built_in() -> Lexicon:
    package = Path(__file__).parent
    name = digest([*DATA.rglob("*.*"), *package.glob("*.py"), *package.glob("morphology/*")], "")
    index = cached("lexicon", name, _compile)
    return Lexicon.indexed(_StoredEntries(index["entries"]), index, name)


def _compile() -> Index:
    faults: list[str] = []
    read = list(read_folder(DATA, faults))
    entries: dict[str, Entry] = {}
    _add(entries, read, faults)
    _refuse(faults)
    texts = defaultdict(list)
    for entry, lines in sorted(read, key=lambda pair: _only_adds(pair[1])):
        texts[entry.key].append(_StoredEntries.text_of(lines))
    stored = {key: "\n\n".join(parts) for key, parts in texts.items()}
    return index_of(entries.values()) | {"entries": stored}


def _refuse(faults: list[str]) -> None:
    if faults:
        hidden = len(faults) - _FAULTS_SHOWN
        more = [f"and {hidden} more; python -m lexicon.check lists all"] if hidden > 0 else []
        raise LexiconError("\n".join(faults[:_FAULTS_SHOWN] + more))


def read_entries(folders: Iterable[Path], faults: list[str]) -> list[Entry]:
    """The entries of all folders; a later folder's senses go before an earlier one's."""
    entries: dict[str, Entry] = {}
    for folder in folders:
        _add(entries, read_folder(folder, faults), faults)
    return list(entries.values())


def _only_adds(lines: list[Line]) -> bool:
    return lines[0].text[0] == "+"


def _add(entries: MutableMapping[str, Entry], read: _Read, faults: list[str]) -> None:
    own: dict[str, Entry] = {}
    additions = []
    for entry, lines in read:
        if _only_adds(lines):
            additions.append(entry)
        elif (first := own.setdefault(entry.key, entry)) is not entry:
            faults.append(
                f"{entry.source}: {entry.lemma!r} is already at {first.source}; "
                "start the line with + to add a sense"
            )
    for key, entry in own.items():
        entries[key] = _overlaid(entries[key], entry) if key in entries else entry
    for entry in additions:
        if base := entries.get(entry.key):
            entries[entry.key] = _extended(base, entry)
        else:
            faults.append(f"{entry.source}: no entry {entry.key} to add senses to")


def _extended(base: Entry, addition: Entry) -> Entry:
    return replace(_overlaid(base, addition), senses=base.senses + addition.senses)


def _overlaid(base: Entry, top: Entry) -> Entry:
    """A user's new equivalent keeps the grammar that their line does not restate."""
    usual = base.senses[0]
    senses = tuple(
        replace(sense, classes=sense.classes or usual.classes, frame=sense.frame or usual.frame)
        for sense in top.senses
    )
    return replace(
        base,
        senses=senses + base.senses,
        tags=base.tags | top.tags,
        variants=base.variants + top.variants,
        listed_forms=top.listed_forms or base.listed_forms,
        paradigm=top.paradigm or base.paradigm,
    )
