"""The system as the coordinator sees it. Nothing here holds a turn's text or its id."""

from typing import Literal

from pydantic import Field

from whiteboard.messages.base import Model, Priority, SourceKind, Status
from whiteboard.messages.inspection import Stage
from whiteboard.messages.workers import Heartbeat

WorkerState = Literal["ready", "unavailable", "hung", "silent", "left"]


class RunningTask(Model):
    """A task that a worker has held for `seconds`."""

    service: str
    seconds: float


class LatencyBucket(Model):
    """The tasks that a worker ended in the `seconds` from the Unix time `at`."""

    at: float
    seconds: float
    count: int
    median_ms: float
    worst_ms: float


class WorkerReport(Model):
    """`state` is `silent` after four missed heartbeats; `ready` lasts as long as a lease.

    `latency` is oldest first, with no bucket for a time without tasks. `last_error` is a code.
    """

    id: str
    heartbeat: Heartbeat
    silent_seconds: float
    ready: bool
    done: int
    failed: int
    known_seconds: float = 0.0
    state: WorkerState = "ready"
    last_error: str = ""
    running: tuple[RunningTask, ...] = ()
    latency: tuple[LatencyBucket, ...] = ()


class CoordinatorReport(Model):
    """`at` is the Unix time of the overview, by the coordinator's clock.

    `term` rises each time that the lease is claimed.
    """

    id: str = ""
    host: str = ""
    pid: int | None = None
    term: int = 0
    uptime_seconds: float = 0.0
    at: float = 0.0


class StandbyReport(Model):
    """A coordinator that waits for the lease. With a `fault` of Redis, it could not take over."""

    id: str
    host: str = ""
    pid: int | None = None
    fault: str = ""


class StoreReport(Model):
    """`server` is `redis` or `valkey`. `fault` says why it is not `up`."""

    up: bool = True
    address: str = ""
    server: str = ""
    version: str = ""
    round_trip_ms: float | None = None
    memory_bytes: int | None = None
    fault: str = ""


class Histogram(Model):
    """`counts[n]` of the `count` times were at most `bounds_ms[n]`, as Prometheus has it."""

    bounds_ms: tuple[float, ...] = ()
    counts: tuple[int, ...] = ()
    count: int = 0
    sum_ms: float = 0.0


class Counters(Model):
    """Since the coordinator started: turns by status or as `cancelled`, the rest by service."""

    turns: dict[str, int] = Field(default_factory=dict)
    tasks: dict[str, int] = Field(default_factory=dict)
    errors: dict[str, int] = Field(default_factory=dict)
    turn_latency: Histogram = Histogram()
    task_latency: dict[str, Histogram] = Field(default_factory=dict)


class Timeline(Model):
    """The coordinator's `number`th turn, accepted at the Unix time `at`. `error` is a code."""

    number: int
    at: float
    status: Status
    source: SourceKind
    priority: Priority = "live"
    ms: float
    error: str = ""
    stages: tuple[Stage, ...] = ()


class Overview(Model):
    """The workers and the load. `languages` are the required ones; `recent` is newest first."""

    kind: Literal["overview"] = "overview"
    workers: tuple[WorkerReport, ...]
    open_turns: int
    queued: dict[str, int]
    languages: tuple[str, ...] = ()
    coordinator: CoordinatorReport = CoordinatorReport()
    standbys: tuple[StandbyReport, ...] = ()
    store: StoreReport = StoreReport()
    counters: Counters = Counters()
    recent: tuple[Timeline, ...] = ()

    @property
    def services(self) -> set[str]:
        """The services that have a ready worker."""
        ready = (worker.heartbeat.capability for worker in self.workers if worker.ready)
        return {service for capability in ready for service in capability.services}
