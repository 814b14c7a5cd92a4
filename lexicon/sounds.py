"""From a phonetic word to the spellings that can sound like it.

Pronouncing every form takes seconds, so the index is kept in the user's cache folder.
"""

from __future__ import annotations

import contextlib
import hashlib
import json
import os
from collections import defaultdict
from collections.abc import Iterable
from pathlib import Path

from lattices import phones
from lexicon.pronunciation import pronunciations

_HEADER = b"cstar sounds 1 "
_FILES_KEPT = 4

_Index = dict[str, list[list[str]]]  # sound key: [spelling, phonetic] pairs


class SoundIndex:
    """Spellings by sound, with liaison and schwa variants."""

    def __init__(self, words: Iterable[str], fingerprint: str) -> None:
        """`fingerprint` changes whenever `words` would; they are read only on a cache miss."""
        path = _cache_path(fingerprint)
        cached = _read(path) if path else None
        self._by_key = _build(words) if cached is None else cached
        if path and cached is None:
            _write(path, self._by_key)

    def spellings(self, phonetic: str) -> list[str]:
        """The words with a pronunciation that `phonetic` allows.

        When there is none, those that differ only by a contrast that many speakers do not make.
        """
        # An unusual archiphoneme such as [p-b] spans several keys.
        keys = phones.expansions(phones.sound_key(phonetic))
        close = [pair for key in keys for pair in self._by_key.get(key, ())]
        same = [pair for pair in close if phones.compatible(phonetic, pair[1])]
        return list(dict.fromkeys(word for word, _ in same or close))


def _build(words: Iterable[str]) -> _Index:
    index: _Index = defaultdict(list)
    for word in dict.fromkeys(words):
        for variant in pronunciations(word):
            index[phones.sound_key(variant.phonetic)].append([word, variant.phonetic])
    return index


def _cache_path(fingerprint: str) -> Path | None:
    """A name that depends on the entries and on all the code and tables that pronounce them."""
    package = Path(__file__).parent
    patterns = ("*.py", "morphology/french-*", "pronunciation/*.py", "pronunciation/data/**/*.*")
    sources = sorted(path for pattern in patterns for path in package.glob(pattern))
    digest = hashlib.sha256(fingerprint.encode())
    try:
        for source in (*sources, Path(phones.__file__)):
            digest.update(source.read_bytes())
        folder = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache")
    except (OSError, RuntimeError):  # no home folder
        return None
    return folder / "cstar" / f"sounds-{digest.hexdigest()[:24]}.cache"


def _seal(body: bytes) -> bytes:
    return _HEADER + hashlib.sha256(body).hexdigest().encode()


def _read(path: Path) -> _Index | None:
    try:
        seal, _, body = path.read_bytes().partition(b"\n")
    except OSError:
        return None
    index: _Index | None = json.loads(body) if seal == _seal(body) else None
    return index


def _write(path: Path, index: _Index) -> None:
    body = json.dumps(index, ensure_ascii=False, separators=(",", ":")).encode()
    # The cache only saves time. A reader that meets a half-written file fails its seal.
    with contextlib.suppress(OSError):
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(_seal(body) + b"\n" + body)
        newest_first = sorted(path.parent.glob("sounds-*.cache"), key=os.path.getmtime)[::-1]
        for stale in newest_first[_FILES_KEPT:]:
            stale.unlink()
