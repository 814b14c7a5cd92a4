"""Files that survive a crash: whole ones replaced in one step, journals, and a folder's lock."""

import contextlib
import fcntl
import json
import os
import uuid
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from cstar.errors import InputError

FORMAT = 1
LOCK = ".lock"


def check_format(stored: Mapping[str, Any], path: Path) -> None:
    if stored["format"] != FORMAT:
        message = f"{path.name} has format {stored['format']}, and this cstar reads format {FORMAT}"
        raise InputError(message, "unknown_format")


def write_whole(path: Path, data: bytes) -> None:
    """A reader finds the old file or the new one, never a part."""
    draft = path.with_name(f".{uuid.uuid4().hex}.tmp")
    try:
        with draft.open("xb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)


@contextlib.contextmanager
def claim(folder: Path) -> Iterator[None]:
    """Be the folder's one writer. The kernel frees the lock, however its holder dies."""
    with (folder / LOCK).open("ab") as file:
        try:
            fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            raise InputError(f"another cstar is already writing in {folder}", "busy") from None
        yield


class Journal:
    """JSON lines that are only ever added to. A torn or damaged line is passed over."""

    def __init__(self, path: Path) -> None:
        self._path = path
        self._offset = 0

    def append(self, entry: Mapping[str, object], *, durable: bool = False) -> None:
        line = json.dumps({"format": FORMAT, **entry}).encode() + b"\n"
        with self._path.open("a+b") as file:
            end = file.tell()
            torn = end > 0 and os.pread(file.fileno(), 1, end - 1) != b"\n"
            file.write(b"\n" + line if torn else line)
            file.flush()
            if durable:
                os.fsync(file.fileno())

    def read_new(self) -> Iterator[dict[str, Any]]:
        """The entries added since the last call."""
        with contextlib.suppress(FileNotFoundError), self._path.open("rb") as file:
            file.seek(self._offset)
            for line in file:
                if not line.endswith(b"\n"):
                    return
                with contextlib.suppress(ValueError, TypeError, KeyError, RecursionError):
                    entry = json.loads(line)
                    check_format(entry, self._path)
                    yield entry
                self._offset += len(line)
