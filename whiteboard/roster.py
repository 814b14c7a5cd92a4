"""The workers that the coordinator has heard from. Times are on the monotonic clock."""

import time
from collections.abc import Mapping
from dataclasses import dataclass, field

from whiteboard.latency import History
from whiteboard.messages import Heartbeat, Problem, Result, RunningTask, WorkerReport, WorkerState
from whiteboard.settings import Settings

_FORGET_SECONDS = 600.0
_WORKERS = 1024
# So that an overview fits in a message, only this many workers come with their history.
_HISTORIES = 128
_MISSED_HEARTBEATS = 4


@dataclass
class Peer:
    """`busy` gives the time at which the worker took each task that it holds."""

    id: str
    heartbeat: Heartbeat
    heard: float
    first_heard: float
    busy: dict[str, float] = field(default_factory=dict)
    resting: bool = False
    done: int = 0
    failed: int = 0
    last_error: str = ""
    history: History = field(default_factory=History)

    def note(self, result: Result, ms: float) -> None:
        """Count a task that has ended."""
        self.done += 1
        self.history.add(ms, time.time())
        if isinstance(result, Problem):
            self.failed += 1
            self.last_error = result.code


class Roster:
    """Says who can take a task, and which services are not worth waiting for."""

    def __init__(self, settings: Settings, now: float) -> None:
        self._settings = settings
        self._watching_since = now
        self._last_served: dict[str, float] = {}
        self.peers: dict[str, Peer] = {}

    def hear(self, worker: str, heartbeat: Heartbeat, leased: set[str], now: float) -> None:
        """Note a heartbeat, which may have crossed the `leased` tasks on their way."""
        peer = self.peers.pop(worker, None) or Peer(worker, heartbeat, now, now)
        peer.heartbeat, peer.heard, peer.resting = heartbeat, now, False
        peer.busy = {task: peer.busy.get(task, now) for task in {*heartbeat.tasks, *leased}}
        if heartbeat.state == "leaving":
            peer.busy = {}
        self.peers[worker] = peer
        if self._is_ready(peer, now):
            self._last_served |= dict.fromkeys(heartbeat.capability.services, now)
        # The longest silent comes first.
        oldest = next(iter(self.peers.values()), None)
        if oldest and (len(self.peers) > _WORKERS or now - oldest.heard > _FORGET_SECONDS):
            del self.peers[oldest.id]

    def overhear(self, worker: str, now: float) -> None:
        """Note that a heartbeat came, though it may wait behind a slow store to be read."""
        if peer := self.peers.get(worker):
            peer.heard = now

    def excuse(self, now: float) -> None:
        """Start the wait for absent services again, after a time in which we could not hear."""
        self._watching_since = now

    def free_worker(self, service: str, now: float) -> Peer | None:
        """The least loaded worker with a free slot; of equals, the one heard last."""
        free = [
            peer
            for peer in self.peers.values()
            if len(peer.busy) < peer.heartbeat.capability.slots
            and service in peer.heartbeat.capability.services
            and self._is_ready(peer, now)
        ]
        return min(free, key=lambda peer: (len(peer.busy), -peer.heard), default=None)

    def offers(self, service: str, now: float) -> bool:
        """Whether a ready worker has announced the service, even if it is busy."""
        return any(
            service in peer.heartbeat.capability.services and self._is_ready(peer, now)
            for peer in self.peers.values()
        )

    def absence(self, service: str, now: float) -> str | None:
        """Why the service is down, once it has been for longer than the grace."""
        since = max(self._watching_since, self._last_served.get(service, self._watching_since))
        if now - since <= self._settings.grace_seconds:
            return None
        for peer in reversed(self.peers.values()):
            fault = peer.heartbeat.detail.get("fault")
            if fault and service in peer.heartbeat.capability.services:
                return f"no worker is ready for {service}: {str(fault)[:300]}"
        return f"no worker is ready for {service}"

    def targets(self, now: float) -> tuple[str, ...]:
        """The required languages, and any other that a worker has lately offered."""
        offered = sorted(
            service.removeprefix("translate:")
            for service, served in self._last_served.items()
            if service.startswith("translate:") and now - served <= self._settings.grace_seconds
        )
        required = self._settings.languages.split(",")
        return tuple(t for t in dict.fromkeys([*required, *offered]) if t not in ("", "fr"))

    def reports(self, services: Mapping[str, str], now: float) -> tuple[WorkerReport, ...]:
        """Every worker lately heard, gone or not. `services` names that of each leased task."""
        peers = [peer for peer in self.peers.values() if now - peer.heard <= _FORGET_SECONDS]
        with_history = {peer.id for peer in peers[-_HISTORIES:]}
        return tuple(
            WorkerReport(
                id=peer.id,
                heartbeat=peer.heartbeat,
                silent_seconds=round(now - peer.heard, 3),
                known_seconds=round(now - peer.first_heard, 3),
                ready=self._is_ready(peer, now),
                state=self._state(peer, now),
                done=peer.done,
                failed=peer.failed,
                last_error=peer.last_error,
                running=tuple(
                    RunningTask(service=services[task], seconds=round(now - since, 3))
                    for task, since in peer.busy.items()
                    if task in services
                ),
                latency=peer.history.report(time.time()) if peer.id in with_history else (),
            )
            for peer in sorted(peers, key=lambda peer: peer.id)
        )

    def _state(self, peer: Peer, now: float) -> WorkerState:
        missed_seconds = _MISSED_HEARTBEATS * self._settings.heartbeat_seconds
        if peer.heartbeat.state == "leaving":
            return "left"
        if now - peer.heard > min(missed_seconds, self._settings.lease_seconds):
            return "silent"
        if _is_hung(peer, now):
            return "hung"
        return "ready" if self._is_ready(peer, now) else "unavailable"

    def _is_ready(self, peer: Peer, now: float) -> bool:
        return (
            peer.heartbeat.state == "ready"
            and not peer.resting
            and now - peer.heard <= self._settings.lease_seconds
            and not _is_hung(peer, now)
        )


def _is_hung(peer: Peer, now: float) -> bool:
    """A hung function leaves the heartbeat running."""
    timeout = peer.heartbeat.capability.timeout_seconds
    return any(now - since > timeout for since in peer.busy.values())
