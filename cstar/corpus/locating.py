"""Finds the files that a corpus names, and keeps a confined corpus inside its root."""

import os
import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from cstar.errors import InputError
from cstar.files import read_file
from cstar.text import printable

OUTSIDE = "it is outside the folder that this corpus may read"

_ABSOLUTE = re.compile(r"/|[A-Za-z]:/")
_DEEPEST = 64
LONGEST_PATH = 4_096


def is_inside(path: Path, within: Path | None) -> bool:
    """Whether `path` is under `within` once every link is followed. None confines nothing."""
    # No file has a longer path, and following one takes quadratic time.
    if within and len(str(path)) > LONGEST_PATH:
        return False
    try:
        return within is None or Path(os.path.realpath(path)).is_relative_to(within.resolve())
    except (OSError, ValueError):
        return False


def check_inside(path: Path, within: Path | None) -> None:
    if not is_inside(path, within):
        raise InputError(OUTSIDE, "outside")
    if within and os.path.exists(path) and not (os.path.isfile(path) or os.path.isdir(path)):
        raise InputError("it is not a plain file", "unreadable")


def read_inside(path: Path, within: Path | None, limit: int, head: int | None = None) -> bytes:
    check_inside(path, within)
    return read_file(path, limit, head)


def shown(path: Path, within: Path | None) -> str:
    """A path for messages. Those of a confined corpus do not tell where its root is."""
    if within is None:
        return printable(str(path))
    whole, root = Path(os.path.abspath(path)), os.path.abspath(within)
    inner = whole.relative_to(root) if whole.is_relative_to(root) else Path(path.name)
    return printable(str(inner) if inner.name else "the folder")


def folded(name: str) -> str:
    """A file name as Windows and macOS compare it."""
    return unicodedata.normalize("NFC", name).casefold()


class Locator:
    """Looks under each of `bases` in turn, and tries `suffixes` on a name that is not there."""

    def __init__(
        self, bases: Sequence[Path], within: Path | None, suffixes: Sequence[str] = ()
    ) -> None:
        self._bases = bases
        self._within = within
        self._suffixes = ("", *suffixes)
        self._listings: dict[Path, dict[str, list[str]]] = {}

    def locate(self, written: Iterable[str]) -> dict[str, Path]:
        """Each name's file; or, where there is none, the place at which it was expected."""
        exact = {name: self._find(name) for name in set(written)}
        moved = {name: self._find_moved(name) for name, path in exact.items() if not path}
        # `a/1.wav` and `b/1.wav` cannot both be the one `1.wav` that is there.
        claims = Counter([*exact.values(), *moved.values()])
        return {
            name: path
            or (moved[name] if claims[moved[name]] == 1 else None)
            or self._bases[0] / name.replace("\\", "/")
            for name, path in exact.items()
        }

    def _find(self, name: str) -> Path | None:
        if name.count("/") + name.count("\\") > _DEEPEST:
            return None
        for path in self._candidates(name):
            if path and os.path.exists(path) and is_inside(path, self._within):
                return path
        return None

    def _candidates(self, name: str) -> Iterator[Path | None]:
        for suffix in self._suffixes:
            for base in self._bases:
                yield base / f"{name}{suffix}"
                yield self._respelt(base, Path(name.replace("\\", "/") + suffix))

    def _find_moved(self, name: str) -> Path | None:
        """By the end of its path: the corpus came from another machine, or was uploaded flat."""
        slashed = name.replace("\\", "/")
        if not self._within and not _ABSOLUTE.match(slashed):
            return None
        parts = [part for part in slashed.split("/") if part][-_DEEPEST:]
        tails = ("/".join(parts[start:]) for start in range(1, len(parts)))
        return next(filter(None, map(self._find, tails)), None)

    def _respelt(self, folder: Path, path: Path) -> Path | None:
        for part in path.parts:
            if not os.path.lexists(folder / part):
                matches = self._listing(folder).get(folded(part), [])
                if len(matches) != 1:
                    return None
                part = matches[0]
            folder /= part
        return folder

    def _listing(self, folder: Path) -> dict[str, list[str]]:
        if folder not in self._listings:
            listing = self._listings[folder] = {}
            try:
                names = os.listdir(folder) if is_inside(folder, self._within) else []
            except OSError:
                names = []
            for name in names:
                listing.setdefault(folded(name), []).append(name)
        return self._listings[folder]
