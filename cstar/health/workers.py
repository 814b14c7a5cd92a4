"""The report's workers, from the coordinator's."""

from pydantic import ValidationError

from cstar.health.report import Node, Worker, WorkerState
from whiteboard.messages import Overview, WorkerReport

_FAULT_CHARACTERS = 300
# Its heartbeat describes the node only while the node answers.
_NODE_KEEPER = "ariane"
_GONE = ("silent", "left")


def describe_workers(overview: Overview) -> tuple[Worker, ...]:
    """By name, and of one name the oldest first, so that a newcomer moves nobody."""
    workers = sorted(overview.workers, key=lambda it: (it.heartbeat.name, -it.known_seconds, it.id))
    replaced = _replaced(workers)
    return tuple(_describe(worker, worker.id in replaced, overview.queued) for worker in workers)


def _replaced(oldest_first: list[WorkerReport]) -> set[str]:
    """A newcomer stands in for one lost worker only, and a sibling that was there for none."""
    unclaimed = list(oldest_first)
    replaced = set()
    gone = (worker for worker in oldest_first if worker.state in _GONE)
    for lost in sorted(gone, key=lambda worker: -worker.silent_seconds):
        for other in unclaimed:
            if (
                other.id != lost.id
                and other.known_seconds <= lost.silent_seconds
                and other.heartbeat.name == lost.heartbeat.name
                and other.heartbeat.capability.services == lost.heartbeat.capability.services
            ):
                unclaimed.remove(other)
                replaced.add(lost.id)
                break
    return replaced


def _describe(worker: WorkerReport, replaced: bool, queued: dict[str, int]) -> Worker:
    heartbeat = worker.heartbeat
    services = heartbeat.capability.services
    gone = worker.state in _GONE
    running = 0 if gone else max(len(worker.running), len(heartbeat.tasks))
    state: WorkerState = "busy" if running else "idle"
    return Worker(
        id=worker.id,
        name=heartbeat.name,
        host=heartbeat.host,
        pid=heartbeat.pid,
        services=services,
        state=state if worker.state == "ready" else worker.state,
        replaced=replaced,
        fault=str(heartbeat.detail.get("fault") or "")[:_FAULT_CHARACTERS],
        heartbeat_age_seconds=worker.silent_seconds,
        slots=heartbeat.capability.slots,
        running=running,
        queued=sum(queued.get(service, 0) for service in services),
        done=worker.done,
        errors=worker.failed,
        last_error=worker.last_error,
        latency=worker.latency,
        node=_node(worker),
    )


def _node(worker: WorkerReport) -> Node | None:
    try:
        node = Node.model_validate(worker.heartbeat.detail.get("node"))
    except ValidationError:
        if worker.heartbeat.name != _NODE_KEEPER or worker.heartbeat.state != "unavailable":
            return None
        node = Node(state="down")
    return Node(state="unknown") if worker.state in _GONE else node
