"""The folder that an upload fills, within limits and with names that cannot leave it."""

import contextlib
import errno
import re
import shutil
import unicodedata
from collections.abc import Iterator
from pathlib import Path
from typing import BinaryIO

from cstar.corpus.media import is_junk
from cstar.web.errors import ApiError

MAX_FILES = 20_000
MAX_UNPACKED_BYTES = 2 * 2**30
# Left free for results and corrections.
RESERVED_BYTES = 128 * 2**20

_MAX_DEPTH = 16
_MAX_NAME_BYTES = 255
_ROOTED = re.compile("/|[A-Za-z]:/")
_UNNAMEABLE = re.compile("[\x00-\x1f\ud800-\udfff]")


def name_parts(name: str) -> list[str]:
    """A relative path as any system writes it, split into its folders and its file."""
    slashed = unicodedata.normalize("NFC", name).replace("\\", "/")
    parts = [part for part in slashed.split("/") if part not in ("", ".")]
    if _ROOTED.match(slashed) or ".." in parts:
        raise ApiError(422, "bad_name", f"the name {name!r} leads outside the upload")
    if not parts or _UNNAMEABLE.search(slashed):
        raise ApiError(422, "bad_name", f"{name!r} is not a file name")
    if len(parts) > _MAX_DEPTH or any(len(part.encode()) > _MAX_NAME_BYTES for part in parts):
        raise ApiError(422, "bad_name", f"this name is too long or too deep: {name!r}")
    return parts


class Inbox:
    """Takes one file after another. It only ever makes plain files and folders."""

    def __init__(self, root: Path) -> None:
        self.root = root
        self.files: list[Path] = []
        self._file: BinaryIO | None = None
        self._begun = 0
        self._bytes = 0
        root.mkdir()

    def begin(self, name: str) -> None:
        """What desktops leave in folders counts against the limits, and is not kept."""
        self.end()
        parts = name_parts(name)
        self._begun += 1
        if self._begun > MAX_FILES:
            message = f"the upload is over the limit of {MAX_FILES:,} files"
            raise ApiError(413, "too_many_files", message)
        if any(map(is_junk, parts)):
            return
        path = self.root.joinpath(*parts)
        try:
            with _disk_errors():
                path.parent.mkdir(parents=True, exist_ok=True)
                self._file = path.open("xb", buffering=0)
        except (FileExistsError, NotADirectoryError):
            raise ApiError(422, "bad_name", f"two files are called {name!r}") from None
        self.files.append(path)

    def write(self, data: bytes) -> None:
        self.check_room(len(data))
        self._bytes += len(data)
        with _disk_errors():
            while self._file and data:
                data = data[self._file.write(data) :]

    def end(self) -> None:
        if self._file:
            self._file.close()
            self._file = None

    def check_room(self, size: int) -> None:
        if self._bytes + size > MAX_UNPACKED_BYTES:
            message = f"unpacked, it is over the limit of {MAX_UNPACKED_BYTES / 2**30:g} GiB"
            raise ApiError(413, "unpacked_too_large", message)
        if shutil.disk_usage(self.root).free - size < RESERVED_BYTES:
            raise _disk_full()

    def take(self, path: Path, destination: Path) -> None:
        """Move a file out, so that it no longer counts."""
        self.files.remove(path)
        self._begun -= 1
        self._bytes -= path.stat().st_size
        path.rename(destination)


def _disk_full() -> ApiError:
    return ApiError(507, "disk_full", "the server's disk is too full; delete some replays")


@contextlib.contextmanager
def _disk_errors() -> Iterator[None]:
    try:
        yield
    except OSError as error:
        if error.errno in (errno.ENOSPC, errno.EDQUOT):
            raise _disk_full() from None
        if error.errno == errno.ENAMETOOLONG:
            raise ApiError(422, "bad_name", "a file's name is too long") from None
        raise
