"""Indexes kept in the user's cache folder. They only save time: any trouble means a rebuild."""

from __future__ import annotations

import contextlib
import hashlib
import json
import os
from collections.abc import Callable, Iterable
from pathlib import Path

Index = dict[str, dict[str, str]]

_HEADER = b"cstar index 1 "
_FILES_KEPT = 4


def digest(sources: Iterable[Path], text: str) -> str:
    """A name that changes with the text, and with the place or content of any source."""
    total = hashlib.sha256(text.encode(errors="backslashreplace"))
    for source in sorted(sources):
        total.update(os.fsencode(source))
        with contextlib.suppress(OSError):  # whoever builds the index reports it
            total.update(source.read_bytes())
    return total.hexdigest()[:24]


def cached(kind: str, name: str, build: Callable[[], Index]) -> Index:
    """The stored index of this kind and name, or a new one."""
    try:
        path = _folder() / f"{kind}-{name}.cache"
    except RuntimeError:  # no home folder
        return build()
    with contextlib.suppress(OSError):
        seal, _, body = path.read_bytes().partition(b"\n")
        if seal == _seal(body):
            stored: Index = json.loads(body)
            return stored
    index = build()
    body = json.dumps(index, separators=(",", ":")).encode()
    # A reader that meets a half-written file fails its seal.
    with contextlib.suppress(OSError):
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(_seal(body) + b"\n" + body)
        for stale in sorted(path.parent.glob(f"{kind}-*.cache"), key=os.path.getmtime)[
            :-_FILES_KEPT
        ]:
            stale.unlink()
    return index


def _folder() -> Path:
    if chosen := os.environ.get("CSTAR_CACHE_DIR"):
        return Path(chosen)
    return Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "cstar"


def _seal(body: bytes) -> bytes:
    return _HEADER + hashlib.sha256(body).hexdigest().encode()
