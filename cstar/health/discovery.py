"""How `cstar status` and `--join` find a `cstar serve`: a note that is locked while it lives.

The kernel drops the lock when the server dies, so a port that passed to another program is never
sent the token.
"""

import contextlib
import fcntl
import os
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Literal

from pydantic import BaseModel, Field, ValidationError

from cstar.errors import InputError

_FOLDER = "running"


class Note(BaseModel):
    """Where a server listens, and what it takes to ask it."""

    version: Literal[1] = 1
    url: str
    token: str | None = Field(default=None, repr=False)
    certificate: Path | None = None
    # Of its embedded broker, if it has one.
    mqtt_url: str | None = Field(default=None, repr=False)
    namespace: str | None = None


@contextlib.contextmanager
def announce(
    url: str,
    state_dir: Path,
    token: str | None = None,
    certificate: Path | None = None,
    *,
    mqtt_url: str | None = None,
    namespace: str | None = None,
) -> Iterator[None]:
    """Leave a note that only its owner can read, for the length of the block."""
    folder = state_dir / _FOLDER
    folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    for path in folder.glob("*.json"):
        if _read_if_held(path) is None:
            path.unlink(missing_ok=True)
    note = Note(
        url=url,
        token=token,
        certificate=certificate.resolve() if certificate else None,
        mqtt_url=mqtt_url,
        namespace=namespace,
    )
    descriptor, draft = tempfile.mkstemp(dir=folder)
    path = Path(f"{draft}.json")
    with os.fdopen(descriptor, "wb") as file:
        fcntl.flock(file, fcntl.LOCK_EX)
        file.write(note.model_dump_json().encode())
        file.flush()
        # It gets its name last, so that nobody sees it unlocked or half written.
        os.replace(draft, path)
        try:
            yield
        finally:
            path.unlink(missing_ok=True)


def running(state_dir: Path) -> list[Note]:
    """The servers that use this state folder, the last started first."""
    held = {path: _read_if_held(path) for path in (state_dir / _FOLDER).glob("*.json")}
    notes = []
    for (_, text), path in sorted(((it, path) for path, it in held.items() if it), reverse=True):
        try:
            notes.append(Note.model_validate_json(text))
        except ValidationError:
            raise InputError(f"{path} is damaged, or from another version: give --url") from None
    return notes


def _read_if_held(path: Path) -> tuple[float, bytes] | None:
    """When the note was written and what it says, if its server still runs."""
    with contextlib.suppress(FileNotFoundError), path.open("rb") as file:
        try:
            fcntl.flock(file, fcntl.LOCK_SH | fcntl.LOCK_NB)
        except BlockingIOError:
            return os.fstat(file.fileno()).st_mtime, file.read()
    return None
