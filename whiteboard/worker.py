"""The worker harness: a capability, and a blocking function that runs off the event loop.

def translate(job: Translate) -> Translation: ...
run(translator("its2", "en", ("text", "lattice"), translate))
"""

import asyncio
import json
import logging
import os
import queue
import socket
import threading
import time
import uuid
from collections import deque
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Literal

from pydantic import JsonValue

from whiteboard import limits, link, wire
from whiteboard.latency import milliseconds
from whiteboard.messages import (
    Capability,
    Done,
    Generate,
    Generation,
    Heartbeat,
    InputKind,
    Job,
    Preview,
    Problem,
    Recognition,
    Result,
    RollCall,
    Speak,
    Speech,
    Task,
    Translate,
    Translation,
    Words,
)
from whiteboard.process import run_until_stopped
from whiteboard.settings import Settings

log = logging.getLogger(__name__)

# For this long a result is sent again to a coordinator that may have missed it.
_RESEND_SECONDS = 30.0

Probe = Callable[[], dict[str, JsonValue]]


class RefusalError(Exception):
    """Raise it for bad input: the task ends with this error and is not tried again."""

    def __init__(self, code: str, message: str) -> None:
        super().__init__(message)
        self.problem = Problem(code=code, message=message)


class UnavailableError(RefusalError):
    """Raise it when something that the worker needs is down: the task is tried again."""

    def __init__(self, message: str) -> None:
        super().__init__("unavailable", message)


@dataclass(frozen=True)
class Worker:
    """`probe` gives details for the heartbeat, or raises `UnavailableError`."""

    name: str
    capability: Capability
    handle: Callable[[Job, bytes], tuple[Result, bytes]]
    probe: Probe | None = None


def recogniser(
    name: str,
    recognise: Callable[[bytes], Recognition],
    preview: Callable[[bytes], Words] | None = None,
) -> Worker:
    """`recognise` is given an audio file as the user has it, and `preview` 16 kHz 16-bit PCM."""

    def handle(job: Job, audio: bytes) -> tuple[Result, bytes]:
        return preview(audio) if preview and isinstance(job, Preview) else recognise(audio), b""

    capability = Capability(
        job="recognise", languages=("fr",), inputs=(), timeout_seconds=900, previews=bool(preview)
    )
    return Worker(name, capability, handle)


def translator(
    name: str,
    target: str,
    inputs: Sequence[InputKind],
    translate: Callable[[Translate], Translation],
    *,
    slots: int = 1,
    probe: Probe | None = None,
    generate: Callable[[Generate], Generation] | None = None,
) -> Worker:
    """A worker that translates French. With several slots, `translate` runs in as many threads.

    With `generate`, it also writes French from the interchange format.
    """

    def handle(job: Job, _: bytes) -> tuple[Result, bytes]:
        if generate and isinstance(job, Generate):
            return generate(job), b""
        if not isinstance(job, Translate):
            raise RefusalError("wrong_job", f"{name} cannot {job.kind}")
        return translate(job), b""

    capability = Capability(
        job="translate",
        languages=(target,),
        inputs=tuple(inputs),
        slots=slots,
        generates=bool(generate),
    )
    return Worker(name, capability, handle, probe)


def synthesiser(name: str, languages: Sequence[str], speak: Callable[[Speak], bytes]) -> Worker:
    """A worker whose function returns the bytes of a WAV file."""

    def handle(job: Job, _: bytes) -> tuple[Result, bytes]:
        if not isinstance(job, Speak):
            raise RefusalError("wrong_job", f"{name} cannot {job.kind}")
        return Speech(), speak(job)

    return Worker(name, Capability(job="speak", languages=tuple(languages), inputs=()), handle)


def run(worker: Worker) -> None:
    """Be this worker until SIGTERM or SIGINT. Load models first: it announces itself as ready."""
    run_until_stopped(worker.name, partial(serve, worker))


async def serve(worker: Worker, settings: Settings) -> None:
    """Be this worker until cancelled."""
    await _Harness(worker, settings).serve()


def _done(task: Task, result: Result, started: float) -> Done:
    return Done(id=task.id, result=result, ms=milliseconds(time.perf_counter() - started))


class _Harness:
    def __init__(self, worker: Worker, settings: Settings) -> None:
        self._worker = worker
        self._settings = settings
        self._loop = asyncio.get_running_loop()
        identity = link.peer_id(settings, f"{worker.name}-{uuid.uuid4().hex[:8]}")
        self._topic = link.topic_from(settings, "worker", identity)
        topics = [link.topic_to(settings, "worker", identity), link.topic_to_all(settings)]
        self._link = link.Link(settings, topics, self._receive, self._connected)
        self._decoder = wire.Decoder()
        self._sent: deque[tuple[Done, bytes, float]] = deque(maxlen=worker.capability.slots)
        self._inbox: queue.SimpleQueue[tuple[Task, bytes] | None] = queue.SimpleQueue()
        self._held: set[str] = set()
        self._state: Literal["ready", "unavailable", "leaving"] = (
            "unavailable" if worker.probe else "ready"
        )
        self._detail: dict[str, JsonValue] = {}

    async def serve(self) -> None:
        # Daemon threads, unlike an executor's, do not keep a stopped worker alive.
        for _ in range(self._worker.capability.slots):
            threading.Thread(target=self._work, daemon=True).start()
        if self._worker.probe:
            threading.Thread(target=self._watch, args=[self._worker.probe], daemon=True).start()
        async with link.background(self._link.run()) as (connection,):
            try:
                while not connection.done():
                    await asyncio.sleep(self._settings.heartbeat_seconds)
                    self._announce()
                    while self._sent and time.monotonic() - self._sent[0][2] > _RESEND_SECONDS:
                        self._sent.popleft()
                connection.result()
            finally:
                self._state = "leaving"
                self._announce()
                for _ in range(self._worker.capability.slots):
                    self._inbox.put(None)
                await self._link.flush(0.2)

    def _announce(self) -> None:
        heartbeat = Heartbeat(
            name=self._worker.name,
            host=socket.gethostname(),
            pid=os.getpid(),
            capability=self._worker.capability,
            state=self._state,
            tasks=tuple(self._held),
            detail=self._detail,
        )
        self._link.send(self._topic, heartbeat)

    def _connected(self) -> None:
        if self._state == "ready":
            self._log_state()
        self._answer_roll_call()

    def _answer_roll_call(self) -> None:
        self._announce()
        for done, audio, _ in self._sent:
            self._link.send(self._topic, done, audio)

    def _receive(self, topic: str, payload: bytes) -> None:
        try:
            message, audio = self._decoder.feed(topic, payload) or (None, b"")
        except wire.WireError as error:
            wire.complain(topic, str(error))
            # Unanswered, a later release's task would come again until it seemed to be lost.
            if error.label and error.label.kind == "task":
                cause = f"{self._worker.name} cannot read its task: {error}"
                refusal = Done(id=error.label.id, result=Problem(code="wrong_job", message=cause))
                self._link.send(self._topic, refusal)
            return
        if isinstance(message, RollCall):
            self._answer_roll_call()
        elif isinstance(message, Task) and message.id not in self._held:
            self._held.add(message.id)
            self._inbox.put((message, audio))

    def _work(self) -> None:
        while item := self._inbox.get():
            task, audio = item
            started = time.perf_counter()
            try:
                result, audio = self._worker.handle(task.job, audio)
                done = _done(task, result, started)
            except RefusalError as refusal:
                done, audio = _done(task, refusal.problem, started), b""
            # An engine that calls `sys.exit` would end this thread alone, and leave a dead slot.
            except (Exception, SystemExit) as error:
                log.exception("a task failed")
                message = f"{self._worker.name} failed: {error!r:.300}"
                done, audio = _done(task, Problem(code="failed", message=message), started), b""
            self._on_loop(partial(self._finish, done, audio))

    def _finish(self, done: Done, audio: bytes) -> None:
        self._held.discard(done.id)
        try:
            self._link.send(self._topic, done, audio)
        except ValueError as error:
            code = "too_large" if isinstance(error, wire.WireError) else "failed"
            message = f"{self._worker.name} could not send its result: {str(error)!r:.300}"
            problem = Problem(code=code, message=message)
            self._link.send(self._topic, Done(id=done.id, result=problem))
        else:
            if not isinstance(done.result, Problem):
                self._sent.append((done, audio, time.monotonic()))

    def _watch(self, probe: Probe) -> None:
        while self._state != "leaving":
            try:
                self._on_loop(partial(self._report, True, probe()))
            except UnavailableError as error:
                self._on_loop(partial(self._report, False, {"fault": str(error)[:300]}))
            time.sleep(self._settings.heartbeat_seconds / (1 if self._state == "ready" else 5))

    def _report(self, ready: bool, detail: dict[str, JsonValue]) -> None:
        is_news = detail.get("fault") != self._detail.get("fault")
        # A heartbeat that is too large would be ignored, and the worker with it.
        fits = len(json.dumps(detail)) < limits.HEARTBEAT_BYTES * 3 // 4
        self._detail = detail if fits else {}
        if self._state != "leaving" and (is_news or ready != (self._state == "ready")):
            self._state = "ready" if ready else "unavailable"
            self._announce()
            if self._link.connected or not ready:
                self._log_state()

    def _log_state(self) -> None:
        if self._state == "ready":
            log.info("ready for %s", ", ".join(self._worker.capability.services))
        else:
            log.info("waiting: %s", self._detail.get("fault"))

    def _on_loop(self, action: Callable[[], None]) -> None:
        try:
            self._loop.call_soon_threadsafe(action)
        except RuntimeError:
            log.debug("the worker stopped before its thread did")
