"""Child processes that cannot outlive the process that started them."""

import contextlib
import os
import signal
import socket
import subprocess
import sys
import tempfile
import time
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import IO, Self

from cstar.errors import ProcessError

_GRACE_SECONDS = 2.0
_LOG_TAIL_BYTES = 4096
# `read` returns when our end of its pipe closes, which the kernel does even after SIGKILL.
_GUARD = ("/bin/sh", "-c", "trap '' HUP INT TERM; read _; kill -s KILL 0")


@dataclass(frozen=True)
class Child:
    """A running process. Its output goes to a file with no name, so none is left behind."""

    name: str
    process: subprocess.Popen[bytes]
    log: IO[bytes]
    started: float = field(default_factory=time.monotonic)

    def output(self) -> str:
        """The end of what the process has written."""
        size = os.fstat(self.log.fileno()).st_size
        tail = os.pread(self.log.fileno(), _LOG_TAIL_BYTES, max(0, size - _LOG_TAIL_BYTES))
        return tail.decode(errors="replace")

    def last_line(self) -> str:
        return self.output().strip().rpartition("\n")[2].strip()

    def is_suspended(self) -> bool:
        """Whether a signal such as SIGSTOP holds it."""
        with contextlib.suppress(ChildProcessError):
            return bool(
                os.waitid(os.P_PID, self.process.pid, os.WSTOPPED | os.WNOHANG | os.WNOWAIT)
            )
        return False

    def failure(self) -> str | None:
        """Why the process ended, or None while it runs."""
        status = self.process.poll()
        if status is None:
            return None
        if status < 0:
            return f"{self.name} was stopped by signal {-status} ({signal.strsignal(-status)})"
        return f"{self.name} ended with status {status}: {self.last_line() or 'no message'}"


class ProcessGroup:
    """Children in a process group of their own, led by a guard that kills it when we are gone.

    The separate group also keeps the terminal's Ctrl-C from them, so that they stop in order.
    """

    def __init__(self) -> None:
        self._children: list[Child] = []
        self._listeners: list[socket.socket] = []
        self._guard = subprocess.Popen(
            _GUARD,
            stdin=subprocess.PIPE,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
            process_group=0,
        )

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def start(
        self,
        name: str,
        command: Sequence[str],
        *,
        environment: Mapping[str, str] | None = None,
        stdin: bytes = b"",
        descriptors: Sequence[int] = (),
        folder: Path | None = None,
    ) -> Child:
        """Start `command`. Secrets go in `environment` or `stdin`, which `ps` does not show.

        With a `folder` it runs there, and what it writes is for its owner alone.
        """
        log = tempfile.TemporaryFile()  # noqa: SIM115 (it lives as long as the child)
        try:
            process = subprocess.Popen(
                command,
                stdin=subprocess.PIPE,
                stdout=log,
                stderr=log,
                env={**os.environ, **_import_path(), **(environment or {})},
                pass_fds=descriptors,
                cwd=folder,
                umask=0o077 if folder else -1,
                process_group=self._guard.pid,
            )
        except OSError as error:
            log.close()
            raise ProcessError(f"{name} could not start: {error}") from error
        child = Child(name, process, log)
        self._children.append(child)
        assert process.stdin is not None
        with contextlib.suppress(BrokenPipeError), process.stdin as pipe:
            pipe.write(stdin)
        return child

    def listen(self, host: str) -> socket.socket:
        """A socket for a child to inherit. It stays ours, so a restart keeps the port."""
        self._listeners.append(socket.create_server((host, 0)))
        return self._listeners[-1]

    def stop(self, *children: Child) -> None:
        """Ask `children` to end, and kill those that have not after a short grace."""
        for child in children:
            child.process.terminate()
        deadline = time.monotonic() + _GRACE_SECONDS
        for child in children:
            with contextlib.suppress(subprocess.TimeoutExpired):
                child.process.wait(max(0.0, deadline - time.monotonic()))
            child.process.kill()
            child.process.wait()
            child.log.close()
            self._children.remove(child)

    @property
    def children(self) -> tuple[Child, ...]:
        return tuple(self._children)

    def close(self) -> None:
        try:
            self.stop(*self._children)
        finally:
            for listener in self._listeners:
                listener.close()
            # The guard also takes the children's own children with it.
            self._guard.communicate()


def python_module(module: str, *arguments: str) -> list[str]:
    """The command that runs `module`; -P keeps the user's current folder off the import path."""
    return [sys.executable, "-P", "-m", module, *arguments]


def _import_path() -> dict[str, str]:
    """Let children import the same source tree as we did, even when it is not installed."""
    root = Path(__file__).resolve().parent.parent
    if root.name in ("site-packages", "dist-packages"):
        return {}
    return {"PYTHONPATH": os.pathsep.join(filter(None, [str(root), os.getenv("PYTHONPATH")]))}
