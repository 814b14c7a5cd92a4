"""Finds the files that are ready, and keeps their results. Inputs are only ever read."""

import contextlib
import hashlib
import json
import os
import time
from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple, Self

from cstar.corpus.media import is_media, walk
from cstar.errors import InputError
from cstar.files import read_file
from cstar.inputs import Source, from_bytes
from cstar.replay.storage import FORMAT, LOCK, claim, write_whole
from cstar.watch.completeness import State, state
from whiteboard.limits import AUDIO_BYTES

# How long a file must stay as it is before it is taken, by what it says of its length.
QUIET_SECONDS = {State.WHOLE: 1.0, State.UNSURE: 5.0, State.SHORT: 60.0}
_COMPANIONS = (".txt", ".lab", ".json")


class Stamp(NamedTuple):
    """The change time tells a replaced file even when its other times were copied."""

    size: int
    modified_ns: int
    changed_ns: int


@dataclass(frozen=True)
class Letter:
    """A file as it was read, or the reason why it cannot be used."""

    path: Path
    stamp: Stamp
    data: bytes
    fault: InputError | None

    @property
    def digest(self) -> str:
        return hashlib.sha256(self.data).hexdigest()

    def load(self) -> Source:
        if self.fault:
            raise self.fault
        return from_bytes(self.data).load()


@dataclass
class _Seen:
    stamp: Stamp
    since: float
    quiet_seconds: float = QUIET_SECONDS[State.WHOLE]
    settled: bool = False


class Mailbox:
    """The result of `folder/NAME` is `out/NAME.json`. `skip` are other folders of ours."""

    def __init__(
        self,
        folder: Path,
        out: Path,
        note: Callable[[str], None],
        skip: Collection[Path] = (),
        clock: Callable[[], float] = time.monotonic,
    ) -> None:
        self._folder, self._out, self._skip = folder, out, (out, *skip)
        self._note, self._clock = note, clock
        self._seen: dict[Path, _Seen] = {}
        self._unwritten: dict[Path, bytes] = {}
        self._lock = contextlib.ExitStack()
        self._away = False
        self._opened_ns = time.time_ns()

    def __enter__(self) -> Self:
        try:
            os.scandir(self._folder).close()
        except OSError as error:
            raise InputError(f"cannot watch {self._folder}: {error.strerror}") from None
        if os.path.realpath(self._folder) in map(os.path.realpath, self._skip):
            raise InputError(f"results and speech need another folder than {self._folder} itself")
        try:
            self._claim()
        except OSError as error:
            cause = f"cannot write in {self._out}: {error.strerror}; choose a folder with --out"
            raise InputError(cause) from None
        return self

    def __exit__(self, *_: object) -> None:
        self._lock.close()

    @property
    def waiting(self) -> bool:
        return any(not seen.settled for seen in self._seen.values())

    @property
    def unwritten(self) -> bool:
        return bool(self._unwritten)

    def collect(self) -> Iterator[Letter]:
        """One look at the folder. A letter comes again until it is answered."""
        stamps = self._look()
        now = self._clock()
        self._seen = {
            path: seen
            if (seen := self._seen.get(path)) and seen.stamp == stamp
            else _Seen(stamp, now)
            for path, stamp in stamps.items()
        }
        for path in list(self._unwritten):
            with contextlib.suppress(OSError):
                self._write(path)
        for path, seen in self._seen.items():
            quiet = now - seen.since
            is_due = not seen.settled and quiet >= seen.quiet_seconds
            if is_due and (letter := self._open(path, seen, quiet)):
                yield letter

    def answer(self, letter: Letter, record: dict[str, Any], *, final: bool = True) -> None:
        """Store the result. One that is not `final` is done again after a restart."""
        source = {"sha256": letter.digest, "stamp": letter.stamp, "final": final}
        stored = {"format": FORMAT, **record, "source": source}
        path = self._result_path(letter.path)
        text = json.dumps(stored, ensure_ascii=False) + "\n"
        self._unwritten[path] = text.encode(errors="backslashreplace")
        self._seen[letter.path].settled = True
        try:
            self._write(path)
        except OSError as error:
            self._note(f"cannot write {path}: {error.strerror}; it will be tried again")

    def _look(self) -> dict[Path, Stamp]:
        try:
            files = list(walk(self._folder, skip=self._skip))
        except OSError as error:
            if not self._away:
                self._note(f"cannot read {self._folder}: {error.strerror}; waiting for it")
            self._away = True
            return {}
        if self._away:
            self._note(f"{self._folder} is back")
        self._away = False
        return {path: stamp for path in files if (stamp := _stamp(path))}

    def _open(self, path: Path, seen: _Seen, quiet: float) -> Letter | None:
        known = self._answered(path)
        if known.get("stamp") == list(seen.stamp):
            seen.settled = True
            return None
        if not is_media(path):
            if seen.stamp.size and path.suffix.lower() not in _COMPANIONS:
                self._note(f"{path} is left alone: it is neither a recording nor a lattice")
            seen.settled = True
            return None
        data, fault = b"", None
        try:
            data = read_file(path, AUDIO_BYTES)
        except InputError as error:
            fault = error
        if _stamp(path) != seen.stamp:
            return None
        found = State.UNSURE if fault and seen.stamp.size else state(data)
        seen.quiet_seconds = QUIET_SECONDS[found]
        if found is State.SHORT and data:
            fault = InputError("the file is cut short, and has stopped growing", "incomplete")
        letter = Letter(path, seen.stamp, data, fault)
        if data and known.get("sha256") == letter.digest:
            seen.settled = True
            return None
        idle_before = max(0, self._opened_ns - seen.stamp.changed_ns) / 1e9
        seen.quiet_seconds -= idle_before
        if quiet >= seen.quiet_seconds:
            return letter
        if found is State.SHORT:
            self._note(f"waiting for the rest of {path}")
        return None

    def _answered(self, path: Path) -> dict[str, Any]:
        """What the stored result says of its source, if there is a final one."""
        with contextlib.suppress(OSError, ValueError, TypeError, KeyError):
            stored = json.loads(self._result_path(path).read_bytes())
            if stored["format"] == FORMAT and stored["source"]["final"]:
                return dict(stored["source"])
        return {}

    def _result_path(self, path: Path) -> Path:
        return self._out / f"{path.relative_to(self._folder)}.json"

    def _write(self, path: Path) -> None:
        # Making the results' folder must not bring back a watched folder that has gone.
        if self._out.is_relative_to(self._folder):
            os.scandir(self._folder).close()
        if not (self._out / LOCK).exists():
            self._claim()
        path.parent.mkdir(parents=True, exist_ok=True)
        write_whole(path, self._unwritten[path])
        del self._unwritten[path]

    def _claim(self) -> None:
        self._lock.close()
        self._out.mkdir(parents=True, exist_ok=True)
        self._lock.enter_context(claim(self._out))


def _stamp(path: Path) -> Stamp | None:
    try:
        status = path.stat()
    except OSError:
        return None
    return Stamp(status.st_size, status.st_mtime_ns, status.st_ctime_ns)
