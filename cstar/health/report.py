"""The health report: what `GET /api/v1/status` and `cstar status --json` print."""

from typing import Literal

from pydantic import Field

from whiteboard.messages.base import Model
from whiteboard.messages.overview import Counters, LatencyBucket, Timeline

ServerState = Literal["up", "down", "unknown"]
WorkerState = Literal["idle", "busy", "unavailable", "hung", "silent", "left", "unknown"]
FaultCode = Literal["server_down", "broker_down", "coordinator_down", "store_down", "no_worker"]


class Fault(Model):
    """A cause of ill health. `services` are those that a `no_worker` fault costs.

    Only `detail` may hold a host, an address or a worker's own words.
    """

    code: FaultCode
    message: str
    detail: str = ""
    services: tuple[str, ...] = ()


class Server(Model):
    """A server is `unknown` when one on the way to it is down."""

    state: ServerState = "unknown"
    address: str = ""
    round_trip_ms: float | None = None


class Coordinator(Server):
    """Its `address` is the name of its host."""

    uptime_seconds: float | None = None
    open_turns: int | None = None


class Standby(Model):
    """A coordinator that waits to take over. It is `unavailable` while it cannot use Redis."""

    id: str
    host: str
    pid: int | None
    state: Literal["standing_by", "unavailable"]
    fault: str


class Store(Server):
    """`server` is `redis` or `valkey`."""

    server: str = ""
    version: str = ""
    memory_bytes: int | None = None


class Machine(Model):
    """One of the 9221's virtual machines."""

    name: str = Field(max_length=80)
    state: str = Field(max_length=80)
    done: int = Field(default=0, ge=0, lt=2**53)
    failed: int = Field(default=0, ge=0, lt=2**53)
    restarts: int = Field(default=0, ge=0, lt=2**53)


class Node(Model):
    """The 9221 behind an Ariane worker."""

    state: ServerState = "up"
    cpu: str = Field(default="", max_length=80)
    queued: int = Field(default=0, ge=0, lt=2**53)
    machines: tuple[Machine, ...] = Field(default=(), max_length=256)


class Worker(Model):
    """`queued` tasks wait for its services, and any worker of those may take them.

    It is `replaced` when one of its kind has started since it fell silent or left.
    """

    id: str
    name: str
    host: str
    pid: int | None
    services: tuple[str, ...]
    state: WorkerState
    replaced: bool
    fault: str
    heartbeat_age_seconds: float
    slots: int
    running: int
    queued: int
    done: int
    errors: int
    last_error: str
    latency: tuple[LatencyBucket, ...]
    node: Node | None

    @property
    def working(self) -> bool:
        return self.state in ("idle", "busy")

    @property
    def ailing(self) -> bool:
        """Whether it should work and does not. One that was told to stop is no concern."""
        return self.state in ("unavailable", "hung", "silent") and not self.replaced


class Report(Model):
    """`healthy` means no `faults`. `warnings` name ailing parts that the system can do without.

    `at` is a Unix time, by the clock that the times of `latency` and `turns` follow.
    """

    version: Literal[1] = 1
    at: float
    healthy: bool
    summary: str
    faults: tuple[Fault, ...] = ()
    warnings: tuple[str, ...] = ()
    services: dict[str, bool] = Field(default_factory=dict)
    queued: dict[str, int] = Field(default_factory=dict)
    broker: Server = Server()
    coordinator: Coordinator = Coordinator()
    standbys: tuple[Standby, ...] = ()
    store: Store = Store()
    workers: tuple[Worker, ...] = ()
    turns: tuple[Timeline, ...] = ()
    counters: Counters | None = None
