"""Virtual machines are processes, each a fork of one loaded engine.

So they share its memory, and a new one is ready at once, even under emulation. The hypervisor
that forks them is a process too, because forking is safe only where there are no threads.
"""

import contextlib
import gc
import json
import logging
import os
import signal
import socket
import threading
import time
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any, Protocol

from components.mt_ariane.node.protocol import NodeError, read_turn, read_units
from components.mt_ariane.rendering import Rendering
from lexicon.memory import Records

_ORDER_BYTES = 64

log = logging.getLogger(__name__)


class Translator(Protocol):
    """What a machine runs."""

    def translate_text(
        self, text: str, senses: dict[str, str] | None = None, memory: Records = ()
    ) -> list[Rendering]: ...

    def explain_text(
        self, text: str, senses: dict[str, str] | None = None, memory: Records = ()
    ) -> list[Rendering]: ...

    def translate_phonetic(self, ariane_text: str, memory: Records = ()) -> list[Rendering]: ...

    def generate(self, units: list[Any]) -> tuple[str, bool, Sequence[str]]: ...


class Machine:
    """The node's end of the channel to one machine: a line of JSON each way for a job."""

    def __init__(self, pid: int, channel: socket.socket) -> None:
        self.pid = pid
        self._channel = channel
        self._reports = channel.makefile("rb")

    def run(self, kind: str, text: str, seconds: float) -> dict[str, Any]:
        """The job's report. Raises `TimeoutError` if the machine hangs, `OSError` if it dies."""
        self._channel.settimeout(seconds)
        self._channel.sendall(_line([kind, text]))
        if not (line := self._reports.readline()).endswith(b"\n"):
            raise ConnectionResetError
        report: dict[str, Any] = json.loads(line)
        return report

    def is_alive(self) -> bool:
        """Between jobs a machine says nothing, so all that can be read is its end."""
        self._channel.setblocking(False)
        try:
            self._channel.recv(1)
        except OSError as error:
            return isinstance(error, BlockingIOError)
        return False

    def close(self) -> None:
        self._reports.close()
        self._channel.close()


class Hypervisor:
    """Make it before any thread. It and its machines end with the node, even after SIGKILL."""

    def __init__(self, engine: Translator, listener: socket.socket) -> None:
        self._lock = threading.Lock()
        self._control, theirs = socket.socketpair(type=socket.SOCK_SEQPACKET)
        # Collections would write to every object, and so unshare the engine's pages.
        gc.freeze()
        with theirs:
            self._pid = _fork(partial(_supervise, engine, theirs), self._control, listener)

    def start(self) -> Machine:
        ours, theirs = socket.socketpair()
        with theirs:
            return Machine(self._order(b"start", theirs.fileno()), ours)

    def stop(self, machine: Machine) -> str:
        """Kill a machine if it still runs, and say how it ended."""
        status = self._order(b"%d" % machine.pid)
        machine.close()
        return f"was stopped by signal {-status}" if status < 0 else f"ended with status {status}"

    def check(self) -> None:
        """Raise `NodeError` if no more machines can be started."""
        if os.waitid(os.P_PID, self._pid, os.WEXITED | os.WNOHANG | os.WNOWAIT):
            raise _lost()

    def close(self) -> None:
        self._control.shutdown(socket.SHUT_RDWR)
        os.waitpid(self._pid, 0)

    def _order(self, order: bytes, *descriptors: int) -> int:
        with self._lock:
            try:
                socket.send_fds(self._control, [order], descriptors)
                return int(self._control.recv(_ORDER_BYTES))
            except (OSError, ValueError):
                raise _lost() from None


def _lost() -> NodeError:
    return NodeError("failed", "its hypervisor has ended")


def _fork(work: Callable[[], None], *unwanted: socket.socket) -> int:
    if pid := os.fork():
        return pid
    status = 1
    try:
        # Ctrl-C reaches the whole group; the node then stops us in order.
        signal.signal(signal.SIGINT, signal.SIG_IGN)
        signal.signal(signal.SIGTERM, signal.SIG_DFL)
        for inherited in unwanted:
            inherited.close()
        with contextlib.suppress(ConnectionError):
            work()
        status = 0
    except Exception:
        log.exception("a process of the node failed")
    finally:
        os._exit(status)


def _supervise(engine: Translator, control: socket.socket) -> None:
    """Start a machine on each channel received, and stop each one whose number is received."""
    # A machine is reaped only when it is stopped, so its number cannot pass to another process.
    machines: set[int] = set()
    try:
        while True:
            order, descriptors, _, _ = socket.recv_fds(control, _ORDER_BYTES, 1)
            if not order:
                return
            if descriptors:
                with socket.socket(fileno=descriptors[0]) as channel:
                    answer = _fork(partial(_work, engine, channel), control)
                machines.add(answer)
            else:
                machines.remove(int(order))
                answer = _kill(int(order))
            control.send(b"%d" % answer)
    finally:
        for pid in machines:
            _kill(pid)


def _kill(pid: int) -> int:
    os.kill(pid, signal.SIGKILL)
    return os.waitstatus_to_exitcode(os.waitpid(pid, 0)[1])


def _work(engine: Translator, channel: socket.socket) -> None:
    for line in channel.makefile("rb"):
        kind, text = json.loads(line)
        channel.sendall(_line(_report(partial(_result, engine, kind), text)))


def _result(engine: Translator, kind: str, body: str) -> dict[str, Any]:
    if kind == "generate":
        french, complete, unsaid = engine.generate(read_units(body))
        return {"french": french, "complete": complete, "unsaid": list(unsaid)}
    return {"renderings": [vars(rendering) for rendering in _translate(engine, kind, body)]}


def _translate(engine: Translator, kind: str, body: str) -> list[Rendering]:
    if kind in ("text", "phonetic"):
        return engine.translate_text(body) if kind == "text" else engine.translate_phonetic(body)
    text, senses, memory = read_turn(body)
    if kind == "paths":
        return engine.translate_phonetic(text, memory)
    translate = engine.explain_text if kind == "explain" else engine.translate_text
    return translate(text, senses, memory)


def _report(run: Callable[[str], dict[str, Any]], body: str) -> dict[str, Any]:
    started = time.perf_counter()
    try:
        result = run(body)
    except ValueError as error:
        return {"state": "failed", "code": "refused", "message": str(error)}
    except Exception as error:
        log.exception("a job failed")
        return {"state": "failed", "code": "failed", "message": f"Ariane failed: {error!r:.300}"}
    ms = round((time.perf_counter() - started) * 1000, 1)
    return {"state": "done", **result, "ms": ms}


def _line(document: object) -> bytes:
    return json.dumps(document).encode() + b"\n"
