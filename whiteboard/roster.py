"""The workers that the coordinator has heard from. Times are on the monotonic clock."""

import time
from collections.abc import Container
from dataclasses import dataclass, field

from whiteboard import limits
from whiteboard.latency import History
from whiteboard.messages import Heartbeat, Problem, Result, WorkerState
from whiteboard.settings import Settings
from whiteboard.suspects import Suspects

FORGET_SECONDS = 600.0
_WORKERS = 1024
_MISSED_HEARTBEATS = 4
# A worker that was heard this lately is alive, so a death that follows is worth counting.
_JUST_NOW_SECONDS = 0.1


@dataclass
class Peer:
    """`busy` gives the time at which the worker took each task that it holds.

    It was `heard` by a heartbeat, and `active` by that or a result. While it holds the suspect
    task that it is `examining`, it gets no other. `turn` rises with each task handed out.
    """

    id: str
    heartbeat: Heartbeat
    heard: float
    first_heard: float
    active: float = 0.0
    services: frozenset[str] = frozenset()
    busy: dict[str, float] = field(default_factory=dict)
    examining: str = ""
    turn: int = -1
    resting: bool = False
    done: int = 0
    failed: int = 0
    last_error: str = ""
    history: History = field(default_factory=History)

    @property
    def account(self) -> str:
        return _account(self.id)

    @property
    def process(self) -> str:
        """Differs after a restart, even for a worker that always takes the same id."""
        return f"{self.id} {self.heartbeat.pid}"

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
        languages = dict.fromkeys(settings.languages.split(","))
        self.required = tuple(language for language in languages if language not in ("", "fr"))
        self._owners: dict[str, set[str]] = {}
        for rule in filter(None, settings.reserved_services.split(",")):
            name, _, account = rule.partition("=")
            self._owners.setdefault(name, set()).add(account)
        self._watching_since = now
        self._last_served: dict[str, float] = {}
        # The other languages, each with the time at which it was last offered.
        self._guests: dict[str, float] = {}
        # The longest silent comes first.
        self.peers: dict[str, Peer] = {}
        self.suspects = Suspects(settings.tries)

    def refusal(self, worker: str, heartbeat: Heartbeat, now: float) -> str | None:
        """Why this heartbeat must be ignored, if so. A newcomer may displace a silent worker."""
        account = _account(worker)
        for service in heartbeat.capability.services if self._owners else ():
            owners = self._owners.get(service) or self._owners.get(service.partition(":")[0])
            if owners and account not in owners:
                return f"{service} is reserved for another account"
        if worker in self.peers:
            return None
        rivals = [peer for peer in self.peers.values() if peer.account == account]
        if len(rivals) < limits.ACCOUNT_WORKERS:
            rivals = list(self.peers.values()) if len(self.peers) >= _WORKERS else []
        if rivals and now - rivals[0].heard <= self._settings.lease_seconds:
            return f"there are {len(rivals)} workers already"
        if rivals:
            del self.peers[rivals[0].id]
        return None

    def hear(self, worker: str, heartbeat: Heartbeat, leased: set[str], now: float) -> Peer:
        """Note a heartbeat, which may have crossed the `leased` tasks on their way."""
        peer = self.peers.pop(worker, None) or Peer(worker, heartbeat, now, now)
        peer.heartbeat, peer.heard, peer.active, peer.resting = heartbeat, now, now, False
        peer.services = frozenset(heartbeat.capability.services)
        held = () if heartbeat.state == "leaving" else {*heartbeat.tasks, *leased}
        peer.busy = {task: peer.busy.get(task, now) for task in held}
        self.peers[worker] = peer
        self.suspects.pardon(peer.process, now)
        if self.is_ready(peer, now):
            self._last_served |= dict.fromkeys(peer.services, now)
        if heartbeat.capability.job == "translate":
            self._note_guests(peer, now)
        if now - (oldest := next(iter(self.peers.values()))).heard > FORGET_SECONDS:
            del self.peers[oldest.id]
        return peer

    def excuse(self, now: float) -> None:
        """Start the wait for absent services again, after a time in which we could not hear."""
        self._watching_since = now
        self._guests = dict.fromkeys(self.guests(now), now)

    def free_worker(self, service: str, reserved: Container[str], now: float) -> Peer | None:
        """The least loaded worker with a free slot. Equals take turns."""
        free = [
            peer
            for peer in self.peers.values()
            if service in peer.services
            and len(peer.busy) < peer.heartbeat.capability.slots
            and peer.examining not in peer.busy
            and peer.id not in reserved
            and self.is_ready(peer, now)
        ]
        return min(free, key=lambda p: (self.is_overdue(p, now), len(p.busy), p.turn), default=None)

    def examiner(self, service: str, now: float) -> Peer | None:
        """The worker for a suspect task: if possible, one that has shown that it can work."""
        return min(
            (p for p in self.peers.values() if service in p.services and self.is_ready(p, now)),
            key=lambda p: (self.is_overdue(p, now), p.done == p.failed, len(p.busy), p.first_heard),
            default=None,
        )

    def is_surely_idle(self, peer: Peer, now: float) -> bool:
        return not peer.busy and now - peer.active <= _JUST_NOW_SECONDS

    def is_overdue(self, peer: Peer, now: float) -> bool:
        return now - peer.active > self._settings.lease_seconds / 2

    def is_ready(self, peer: Peer, now: float) -> bool:
        return (
            peer.heartbeat.state == "ready"
            and not peer.resting
            and now - peer.heard <= self._settings.lease_seconds
            and not _is_hung(peer, now)
        )

    def offers(self, service: str, now: float) -> bool:
        """Whether a ready worker has announced the service, even if it is busy."""
        return any(service in p.services and self.is_ready(p, now) for p in self.peers.values())

    def absence(self, service: str, patience_seconds: float, now: float) -> str | None:
        """Why the service is down, once it has been for longer than that."""
        since = max(self._watching_since, self._last_served.get(service, self._watching_since))
        if now - since <= patience_seconds:
            return None
        for peer in reversed(self.peers.values()):
            fault = peer.heartbeat.detail.get("fault")
            if fault and service in peer.services:
                return f"no worker is ready for {service}: {str(fault)[:300]}"
        return f"no worker is ready for {service}"

    def guests(self, now: float) -> tuple[str, ...]:
        """The languages that are offered, though not required."""
        lease_seconds = self._settings.lease_seconds
        return tuple(sorted(code for code, at in self._guests.items() if now - at <= lease_seconds))

    def state(self, peer: Peer, now: float) -> WorkerState:
        missed_seconds = _MISSED_HEARTBEATS * self._settings.heartbeat_seconds
        if peer.heartbeat.state == "leaving":
            return "left"
        if now - peer.heard > min(missed_seconds, self._settings.lease_seconds):
            return "silent"
        if _is_hung(peer, now):
            return "hung"
        return "ready" if self.is_ready(peer, now) else "unavailable"

    def _note_guests(self, peer: Peer, now: float) -> None:
        guests = self._guests = {code: self._guests[code] for code in self.guests(now)}
        for code in peer.heartbeat.capability.languages:
            if code in (*self.required, "fr", "if"):
                continue
            if not self.is_ready(peer, now):
                if code in guests and not self.offers(f"translate:{code}", now):
                    del guests[code]
            elif code in guests or len(guests) < limits.GUEST_LANGUAGES:
                guests[code] = now


def _account(worker: str) -> str:
    return worker.partition("/")[0]


def _is_hung(peer: Peer, now: float) -> bool:
    """A hung function leaves the heartbeat running."""
    timeout = peer.heartbeat.capability.timeout_seconds
    return any(now - since > timeout for since in peer.busy.values())
