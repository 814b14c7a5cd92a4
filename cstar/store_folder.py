"""Where the embedded store writes: in serve's state folder, or in one that ends with the run."""

import contextlib
import fcntl
import logging
import os
import secrets
import shutil
import subprocess
import tempfile
import time
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from cstar.errors import InputError, ProcessError
from cstar.health.discovery import running

FORMAT = 1

# How long the lock is waited for: when another serve runs, and when the last one is still stopping.
_LOCK_SECONDS = {True: 1.0, False: 15.0}
# `read` returns once the store and we have both ended, however that came about.
_SWEEPER = ("/bin/sh", "-c", 'trap "" HUP INT TERM; read _; rm -rf -- "$0"')

log = logging.getLogger(__name__)


@dataclass(frozen=True)
class StoreFolder:
    """The store inherits `claim`, so that the folder is ours for as long as it may write."""

    path: Path
    claim: int
    lasting: bool


@contextlib.contextmanager
def temporary_folder() -> Iterator[StoreFolder]:
    """It is removed even after SIGKILL."""
    path = Path(tempfile.gettempdir()) / f"cstar-store-{secrets.token_hex(8)}"
    with subprocess.Popen(
        [*_SWEEPER, path],
        stdin=subprocess.PIPE,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
        process_group=0,
    ) as sweeper:
        assert sweeper.stdin is not None
        try:
            path.mkdir(mode=0o700)
        except OSError as error:
            raise ProcessError(
                f"the store cannot write in {path.parent}: {error.strerror}"
            ) from None
        try:
            yield StoreFolder(path, sweeper.stdin.fileno(), lasting=False)
        finally:
            shutil.rmtree(path, ignore_errors=True)


@contextlib.contextmanager
def lasting_folder(state: Path) -> Iterator[StoreFolder]:
    """A second serve on the same state folder gets a temporary one, and says so."""
    path = state / "store"
    with contextlib.ExitStack() as stack:
        try:
            path.mkdir(mode=0o700, exist_ok=True)
            path.chmod(0o700)
            claim = os.open(path, os.O_RDONLY | os.O_DIRECTORY)
            stack.callback(os.close, claim)
            if ours := _lock(claim, state):
                _stamp(path)
        except OSError as error:
            cause = f"{error.strerror}; give --state DIR"
            raise InputError(f"cannot keep conversations in {path}: {cause}") from None
        if ours:
            yield StoreFolder(path, claim, lasting=True)
            return
    log.warning(
        "another cstar serve keeps its conversations in %s, so this one's end when it stops; "
        "give it its own --state, or share the other's with --join",
        state,
    )
    with temporary_folder() as folder:
        yield folder


def _lock(claim: int, state: Path) -> bool:
    started = time.monotonic()
    while True:
        with contextlib.suppress(BlockingIOError):
            fcntl.flock(claim, fcntl.LOCK_EX | fcntl.LOCK_NB)
            return True
        if time.monotonic() - started > _LOCK_SECONDS[bool(running(state))]:
            return False
        time.sleep(0.05)


def _stamp(path: Path) -> None:
    """Check the format and write it again, which also finds a disk that is full or read-only."""
    stamp, draft, expected = path / "format", path / "format.new", b"%d" % FORMAT
    if stamp.exists() and stamp.read_bytes().strip() != expected:
        raise InputError(
            f"{path} is not in format {FORMAT}, which this cstar reads: "
            "use the version that wrote it, or give another --state"
        )
    with open(os.open(draft, os.O_WRONLY | os.O_CREAT | os.O_TRUNC, 0o600), "wb") as file:
        file.write(expected + b"\n")
        file.flush()
        os.fsync(file.fileno())
    draft.replace(stamp)
