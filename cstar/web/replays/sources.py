"""Finds the corpus in an upload, and those in the server's own folder."""

import contextlib
import os
from collections import deque
from collections.abc import Sequence
from dataclasses import replace
from itertools import islice
from pathlib import Path

from cstar.corpus.locating import folded, is_inside, shown
from cstar.corpus.media import is_junk, is_media
from cstar.errors import InputError
from cstar.replay import Corpus, read_corpus
from cstar.text import printable
from cstar.web.replays.inbox import name_parts

MAX_LISTED = 500

_TABLES = (".tsv", ".csv", ".jsonl", ".ndjson")
_LISTED_DEPTH = 3
_NAMES_A_FOLDER = 5_000
_TRIED_MANIFESTS = 20


def read_upload(
    root: Path, files: Sequence[Path], manifest: str | None, encoding: str | None
) -> Corpus:
    """`manifest` is the path of the file to read, or the end of that path."""
    if manifest:
        corpus = read_corpus(_named(root, files, manifest), encoding, within=root)
    elif len(files) == 1 and not is_media(files[0]):
        corpus = read_corpus(files[0], encoding, within=root)
    else:
        corpus = read_corpus(root, encoding, within=root)
        if corpus.kind == "folder":
            corpus = _deeper_manifest(root, files, encoding) or corpus
    usable = [row for row in corpus.rows if not row.fault]
    if usable and all(row.path for row in usable) and not _has_recordings(corpus):
        message = (
            f"{shown(corpus.path, root)} names recordings, such as {usable[0].label}, "
            "and none of them came with it; send them together, as a folder or as a zip file"
        )
        raise InputError(message, "no_recordings")
    return corpus


def _named(root: Path, files: Sequence[Path], name: str) -> Path:
    ending = folded("/".join(["", *name_parts(name)]))
    found = [path for path in files if folded(f"/{path.relative_to(root)}").endswith(ending)]
    if not found:
        raise InputError(f"the upload holds no file called {name}", "missing")
    return min(found, key=lambda path: len(path.parts))


def _has_recordings(corpus: Corpus) -> bool:
    return any(row.path and os.path.isfile(row.path) for row in corpus.rows)


def _deeper_manifest(root: Path, files: Sequence[Path], encoding: str | None) -> Corpus | None:
    """A command can name a manifest that lies in a subfolder or ends in .txt; a drop cannot."""
    kaldi = [path for path in files if path.name == "wav.scp"]
    if len(kaldi) > 1:
        names = ", ".join(shown(path, root) for path in kaldi)
        raise InputError(f"it holds several Kaldi folders; give one of {names}", "ambiguous")
    tables = [path for path in files if path.suffix.lower() in (*_TABLES, ".txt", ".json")]
    tables.sort(key=lambda path: path.suffix.lower() not in _TABLES)
    found = []
    for path in kaldi or tables[:_TRIED_MANIFESTS]:
        with contextlib.suppress(InputError):
            if _has_recordings(corpus := read_corpus(path, encoding, within=root)):
                found.append(replace(corpus, notes=(f"reading {shown(path, root)}", *corpus.notes)))
    return found[0] if len(found) == 1 else None


def list_corpora(root: Path) -> list[str]:
    """The folders and manifests near the top. A folder's path ends with a slash."""
    found: list[str] = []
    waiting = deque([root])
    while waiting and len(found) < MAX_LISTED:
        folder = waiting.popleft()
        for path in _entries(folder, root):
            place = path.relative_to(root)
            if not os.path.isdir(path):
                found.append(str(place))
            elif path.name != "clips":
                found.append(f"{place}/")
                if len(place.parts) < _LISTED_DEPTH:
                    waiting.append(path)
    return sorted(found[:MAX_LISTED], key=folded)


def _entries(folder: Path, root: Path) -> list[Path]:
    try:
        with os.scandir(folder) as entries:
            paths = [
                Path(entry)
                for entry in islice(entries, _NAMES_A_FOLDER)
                if entry.name.lower().endswith(_TABLES) or os.path.isdir(entry)
            ]
    except OSError:
        return []
    named = (path for path in paths if printable(path.name) == path.name)
    return sorted(path for path in named if not is_junk(path.name) and is_inside(path, root))
