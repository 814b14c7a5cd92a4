"""The spool of jobs, and the machines that work through it."""

import logging
import queue
import secrets
import threading
import time
from collections.abc import Callable, Sequence
from dataclasses import asdict, dataclass, field
from typing import Any, Protocol

from components.mt_ariane.engine import Rendering
from components.mt_ariane.node.protocol import NodeError

QUEUED_JOBS = 64
KEPT_RESULTS = 256

log = logging.getLogger(__name__)


class Translator(Protocol):
    """What a machine runs."""

    def translate_text(self, text: str) -> list[Rendering]: ...

    def translate_phonetic(self, ariane_text: str) -> list[Rendering]: ...


@dataclass
class _Job:
    stamp: str
    kind: str
    text: str
    report: dict[str, Any] = field(default_factory=lambda: {"state": "queued"})
    ended: threading.Event = field(default_factory=threading.Event)


@dataclass
class _Machine:
    name: str
    state: str = "idle"
    done: int = 0
    failed: int = 0


class Spool:
    """Each machine is a thread with an engine of its own. The latest results are kept."""

    def __init__(self, engines: Sequence[Translator]) -> None:
        self._queue: queue.Queue[_Job | None] = queue.Queue()
        self._lock = threading.Lock()
        self._open: dict[str, _Job] = {}
        self._ended: dict[str, _Job] = {}
        self._machines = [_Machine(f"ARIANE{number + 1}") for number in range(len(engines))]
        for machine, engine in zip(self._machines, engines, strict=True):
            threading.Thread(target=self._work, args=(machine, engine), daemon=True).start()

    def close(self) -> None:
        """Let the machines stop once the queue is empty."""
        for _ in self._machines:
            self._queue.put(None)

    def submit(self, kind: str, text: str) -> str:
        """Queue a text and give its stamp."""
        job = _Job(secrets.token_hex(8), kind, text)
        with self._lock:
            if self._queue.qsize() >= QUEUED_JOBS:
                raise NodeError("queue_full", f"{QUEUED_JOBS} jobs are already waiting")
            self._open[job.stamp] = job
            self._queue.put(job)
        return job.stamp

    def collect(self, stamp: str, wait_seconds: float) -> dict[str, Any]:
        """The job's report, as soon as it has ended or else after the wait."""
        with self._lock:
            job = self._open.get(stamp) or self._ended.get(stamp)
        if job is None:
            raise NodeError("unknown_stamp", "no job has this stamp, or its result has expired")
        job.ended.wait(wait_seconds)
        return {"stamp": stamp, **job.report}

    def status(self) -> dict[str, Any]:
        """The machines and the length of the queue."""
        machines = [asdict(machine) for machine in self._machines]
        return {"machines": machines, "queued": self._queue.qsize(), "queue_limit": QUEUED_JOBS}

    def _work(self, machine: _Machine, engine: Translator) -> None:
        while job := self._queue.get():
            machine.state, job.report = "busy", {"state": "running"}
            translate = engine.translate_text if job.kind == "text" else engine.translate_phonetic
            report = _run(translate, job.text)
            machine.state = "idle"
            machine.done += 1
            machine.failed += report["state"] == "failed"
            job.report, job.text = report, ""
            with self._lock:
                self._ended[job.stamp] = self._open.pop(job.stamp)
                if len(self._ended) > KEPT_RESULTS:
                    del self._ended[next(iter(self._ended))]
            job.ended.set()


def _run(translate: Callable[[str], list[Rendering]], text: str) -> dict[str, Any]:
    started = time.perf_counter()
    try:
        renderings = [asdict(rendering) for rendering in translate(text)]
    except ValueError as error:
        return {"state": "failed", "code": "refused", "message": str(error)}
    except Exception as error:
        log.exception("a job failed")
        return {"state": "failed", "code": "failed", "message": f"Ariane failed: {error!r:.300}"}
    ms = round((time.perf_counter() - started) * 1000, 1)
    return {"state": "done", "renderings": renderings, "ms": ms}
