"""A folder as a corpus: a Kaldi data folder, the manifest that it holds, or its own files."""

import os
import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import islice
from pathlib import Path

from cstar.corpus.columns import REFERENCES
from cstar.corpus.kaldi import read_kaldi
from cstar.corpus.locating import OUTSIDE, folded, is_inside, shown
from cstar.corpus.manifest import read_manifest
from cstar.corpus.media import is_junk, is_media, walk
from cstar.corpus.reading import TextReader
from cstar.corpus.rows import MAX_ROWS, Corpus, Row, check_size, plain
from cstar.errors import InputError
from cstar.text import printable, tidy

_TABLES = (".tsv", ".csv", ".jsonl", ".ndjson")
_MANIFEST_STEMS = ("manifest", "metadata")
_COMMON_VOICE_LISTS = ("validated.tsv", "test.tsv", "dev.tsv", "train.tsv")
_SIDECARS = (".txt", ".lab", ".fr.txt")
# An HTK label file has a word a line, after its times.
_TIMED_LABEL = re.compile(r"^[ \t]*[\d.]+[ \t]+[\d.]+[ \t]+(?:(?:sil|sp)\b|(\S+)).*$", re.MULTILINE)


def read_folder(folder: Path, encoding: str | None, within: Path | None) -> Corpus:
    try:
        home = _unwrapped(folder)
        if os.path.lexists(home / "wav.scp"):
            return read_kaldi(home, encoding, within)
        manifests, faults = _manifests(home, encoding, within)
        if with_audio := [m for m in manifests if any(row.path for row in m.rows)]:
            return _only(with_audio, within)
        files = list(islice(walk(folder, within), MAX_ROWS + 1))
        check_size(len(files))
        if len(lists := [path for path in files if path.name == "wav.scp"]) == 1:
            return _only([read_kaldi(lists[0].parent, encoding, within)], within)
        corpus = _read_files(folder, files, encoding, within)
    except OSError as error:
        raise InputError(f"it cannot be read: {error.strerror}", "unreadable") from None
    if corpus.rows:
        unused = [f"{shown(m.path, within)}: it names no recording here" for m in manifests]
        return replace(corpus, notes=tuple(f"passed over {why}" for why in (*unused, *faults)))
    if manifests:
        return _only(manifests, within)
    raise InputError(faults[0] if faults else "it holds no recording, lattice or manifest")


def _unwrapped(folder: Path) -> Path:
    """Archives put a folder or two around their content."""
    while True:
        inner = [folder / name for name in os.listdir(folder) if not is_junk(name)]
        if len(inner) != 1 or not inner[0].is_dir() or inner[0].is_symlink():
            return folder
        folder = inner[0]


def _manifests(
    folder: Path, encoding: str | None, within: Path | None
) -> tuple[list[Corpus], list[str]]:
    """The folder's tables that are corpora, and why the others are not."""
    names = [
        name
        for name in sorted(os.listdir(folder))
        if not is_junk(name) and (name.lower().endswith(_TABLES) or name == "manifest.json")
    ]
    # One list is enough, and Common Voice's are long.
    usual = [name for name in names if Path(name).stem.lower() in _MANIFEST_STEMS]
    if (folder / "clips").is_dir():
        usual += [name for name in _COMMON_VOICE_LISTS if name in names]
    found, faults = [], []
    for name in dict.fromkeys([*usual, *names]):
        try:
            manifest = read_manifest(folder / name, encoding, within)
        except InputError as error:
            faults.append(f"{printable(name)}: {error}")
            continue
        if name in usual and any(row.path for row in manifest.rows):
            return [manifest], []
        found.append(manifest)
    return found, faults


def _only(manifests: Sequence[Corpus], within: Path | None) -> Corpus:
    if len(manifests) > 1:
        names = ", ".join(printable(manifest.path.name) for manifest in manifests)
        raise InputError(f"it holds several manifests; give one of {names}", "ambiguous")
    return replace(manifests[0], notes=(f"reading {shown(manifests[0].path, within)}",))


def _read_files(
    folder: Path, files: Sequence[Path], encoding: str | None, within: Path | None
) -> Corpus:
    by_name = {(path.parent, folded(path.name)): path for path in files}
    reader = TextReader(encoding, within)
    rows: list[Row] = []
    for path in files:
        if not os.path.isdir(path) and not is_media(path, within):
            continue
        dialogue = plain("/".join(path.parent.relative_to(folder).parts))
        row = Row(len(rows) + 1, label=shown(path, within), dialogue=dialogue, within=within)
        if not is_inside(path, within):
            rows.append(replace(row, fault=OUTSIDE))
        elif os.path.isdir(path):
            rows.append(replace(row, fault="the folder cannot be read"))
        else:
            rows.append(_with_references(row, path, by_name, reader))
    return Corpus(folder, "folder", tuple(rows), reader.guessed)


def _with_references(
    row: Row, path: Path, files: Mapping[tuple[Path, str], Path], reader: TextReader
) -> Row:
    stems = (Path(path.name.removesuffix(".gz")).stem, path.name)

    def sidecar(*suffixes: str) -> str:
        names = (folded(stem + suffix) for suffix in suffixes for stem in stems)
        file = next(filter(None, (files.get((path.parent, name)) for name in names)), path)
        if file == path:
            return ""
        text = reader.read(file)
        return _TIMED_LABEL.sub(r"\1", text) if file.suffix.lower() == ".lab" else text

    try:
        text = plain(tidy(sidecar(*_SIDECARS)))
        references = {code: plain(sidecar(f".{code}.txt")) for code in REFERENCES}
    except InputError as error:
        return replace(row, fault=f"its reference {error}")
    given = {code: (reference,) for code, reference in references.items() if reference}
    return replace(row, path=path, text=text, references=given)
