"""Queues and leases: every step that is queued ends exactly once. No input or output here."""

import hashlib
import heapq
import itertools
from collections import Counter
from collections.abc import Callable, Collection
from dataclasses import dataclass

from whiteboard import limits, live, strategy
from whiteboard.image import Outcome, Step, Turn
from whiteboard.latency import milliseconds
from whiteboard.messages import Done, Heartbeat, Problem, Result, Task, Translation
from whiteboard.roster import Peer, Roster
from whiteboard.settings import Settings
from whiteboard.wire import WireError

_RESULT_KINDS = {
    "recognise": "recognition",
    "preview": "words",
    "translate": "translation",
    "speak": "speech",
}


@dataclass
class Ticket:
    """A step on its way. `worker` holds its lease, if anyone does, and took it at `leased`."""

    id: str
    turn: str
    step: Step
    audio: bytes
    rank: tuple[bool, float]
    queued: float
    tries: int
    worker: str | None = None
    leased: float | None = None
    work_ms: float = 0.0
    expires: float = 0.0
    deadline: float = 0.0

    def outcome(self, result: Result, turn_age_ms: float, now: float) -> Outcome:
        """The result with its times, as the ticket ends."""
        ms = milliseconds(now - self.queued)
        return Outcome(
            result=result,
            ms=ms,
            start_ms=round(max(0.0, turn_age_ms - ms), 1),
            wait_ms=ms if self.leased is None else milliseconds(self.leased - self.queued),
            work_ms=self.work_ms,
            worker=self.worker or "",
        )


class Dispatcher:
    """Calls `send` to lease a task, and `settle` with each ticket's one result."""

    def __init__(
        self,
        settings: Settings,
        roster: Roster,
        send: Callable[[str, Task, Ticket], None],
        settle: Callable[[Ticket, Result, bytes, float], None],
    ) -> None:
        self._settings = settings
        self._roster = roster
        self._send = send
        self._settle = settle
        self._tickets: dict[str, Ticket] = {}
        self._leased: dict[str, Ticket] = {}
        self._queues: dict[str, list[tuple[tuple[bool, float], int, str]]] = {}
        self._awaited: Counter[str] = Counter()
        self._order = itertools.count()

    def add(self, turn: Turn, step: Step, now: float) -> None:
        """Queue a step, unless it is already on its way."""
        task = _task_id(turn, step)
        if task not in self._tickets:
            audio = turn.audio if step.job.kind == "recognise" else step.audio
            rank = (turn.opening.priority == "batch", turn.opening.accepted_at)
            ticket = Ticket(task, turn.id, step, audio, rank, now, turn.tries.get(step.key, 0))
            self._tickets[task] = ticket
            self._awaited[turn.id] += 1
            self._enqueue(ticket)

    def cancel(self, turn: Turn, step: Step) -> None:
        """Drop a step with no result. A worker that has it stays busy until it answers."""
        if ticket := self._tickets.get(_task_id(turn, step)):
            self._drop(ticket)

    def cancel_turns(self, turns: Collection[str]) -> None:
        """Drop every step of these turns in the same way."""
        if any(turn in self._awaited for turn in turns):
            for ticket in [ticket for ticket in self._tickets.values() if ticket.turn in turns]:
                self._drop(ticket)

    def leased(self) -> dict[str, str]:
        """The service of each task that a worker holds."""
        return {task: ticket.step.service for task, ticket in self._leased.items()}

    def is_working_on(self, turn: Turn) -> bool:
        return turn.id in self._awaited

    def queued(self) -> dict[str, int]:
        """How many steps wait for each service."""
        waiting = [t.step.service for t in self._tickets.values() if t.worker is None]
        return {service: waiting.count(service) for service in sorted(set(waiting))}

    def heartbeat(self, worker: str, heartbeat: Heartbeat, now: float) -> None:
        """Renew the worker's leases, or take them back when it leaves."""
        leased = {task for task, ticket in self._leased.items() if ticket.worker == worker}
        self._roster.hear(worker, heartbeat, leased, now)
        if heartbeat.state == "leaving":
            for task in leased:
                self._lose(self._tickets[task], now)
            return
        peer = self._roster.peers[worker]
        for task in heartbeat.tasks:
            ticket = self._tickets.get(task)
            if ticket and ticket.worker is None:
                self._lease(ticket, peer, now)
            elif ticket and ticket.worker == worker:
                ticket.expires = now + self._settings.lease_seconds

    def done(self, worker: str, done: Done, audio: bytes, now: float) -> None:
        """The first result of a task counts, from whichever try. Any later one is ignored."""
        result, peer = done.result, self._roster.peers.get(worker)
        taken = peer.busy.pop(done.id, now) if peer else now
        ticket = self._tickets.get(done.id)
        if ticket is None:
            return
        expected = _RESULT_KINDS[ticket.step.job.kind]
        if result.kind not in (expected, "problem") or (result.kind == "speech" and not audio):
            message = f"the worker for {ticket.step.service} answered with no {expected}"
            result = Problem(code="bad_result", message=message)
        ticket.work_ms = milliseconds(now - taken) if done.ms is None else done.ms
        if peer:
            peer.note(result, ticket.work_ms)
        if not isinstance(result, Problem):
            ticket.worker = worker
            self._end(ticket, result, now, audio)
        elif ticket.worker == worker and result.code == "unavailable":
            if peer:
                peer.resting = True
            self._lose(ticket, now, result)
        elif ticket.worker == worker:
            self._end(ticket, result, now)

    def excuse(self, now: float) -> None:
        """Blame nobody for a time in which the coordinator could not hear."""
        self._roster.excuse(now)
        for ticket in self._leased.values():
            ticket.expires = max(ticket.expires, now + self._settings.lease_seconds)

    def expire(self, now: float) -> None:
        """Take back the leases that were not renewed, and end the tasks that overran."""
        for ticket in list(self._leased.values()):
            if now > ticket.expires:
                self._lose(ticket, now)
            elif now > ticket.deadline:
                message = f"the worker for {ticket.step.service} overran its time limit"
                problem = Problem(code="timeout", message=message)
                if peer := self._roster.peers.get(ticket.worker or ""):
                    peer.note(problem, milliseconds(now - peer.busy.get(ticket.id, now)))
                self._end(ticket, problem, now)

    def assign(self, now: float) -> None:
        """Hand out what can be, live turns first and then the oldest."""
        # Ending one step can queue another, for a service that has had its go.
        while any([self._assign_one(service, now) for service in self._services()]):  # noqa: C419
            pass

    def _services(self) -> list[str]:
        """Previews come last: they get a recogniser only if no finished turn wants it."""
        return sorted(self._queues, key=lambda service: service == live.PREVIEW_SERVICE)

    def _assign_one(self, service: str, now: float) -> bool:
        queue = self._queues[service]
        while queue and (queue[0][2] not in self._tickets or queue[0][2] in self._leased):
            heapq.heappop(queue)
        if not queue:
            del self._queues[service]
            return False
        ticket = self._tickets[queue[0][2]]
        if peer := self._roster.free_worker(service, now):
            self._hand_over(ticket, peer, now)
        elif absence := self._roster.absence(service, now):
            self._end(ticket, Problem(code="no_worker", message=absence), now)
        else:
            return False
        return True

    def _hand_over(self, ticket: Ticket, peer: Peer, now: float) -> None:
        job = strategy.fit(ticket.step.job, peer.heartbeat.capability.inputs)
        if job is None:
            self._end(ticket, Translation(renderings=()), now)
            return
        ticket.tries += 1
        try:
            self._send(peer.id, Task(id=ticket.id, job=job), ticket)
        except WireError as error:
            self._end(ticket, Problem(code="too_large", message=str(error)), now)
        else:
            self._lease(ticket, peer, now)

    def _lease(self, ticket: Ticket, peer: Peer, now: float) -> None:
        transfer_seconds = len(ticket.audio) / limits.SLOW_BYTES_PER_SECOND
        ticket.worker, ticket.leased = peer.id, now
        ticket.expires = now + self._settings.lease_seconds + transfer_seconds
        ticket.deadline = now + peer.heartbeat.capability.timeout_seconds
        peer.busy.setdefault(ticket.id, now)
        self._leased[ticket.id] = ticket

    def _lose(self, ticket: Ticket, now: float, cause: Problem | None = None) -> None:
        if peer := self._roster.peers.get(ticket.worker or ""):
            peer.busy.pop(ticket.id, None)
        ticket.worker, ticket.work_ms = None, 0.0
        del self._leased[ticket.id]
        if ticket.tries < self._settings.tries:
            self._enqueue(ticket)
            return
        message = f"a worker for {ticket.step.service} was lost at each of {ticket.tries} tries"
        self._end(ticket, cause or Problem(code="worker_lost", message=message), now)

    def _enqueue(self, ticket: Ticket) -> None:
        queue = self._queues.setdefault(ticket.step.service, [])
        heapq.heappush(queue, (ticket.rank, next(self._order), ticket.id))

    def _end(self, ticket: Ticket, result: Result, now: float, audio: bytes = b"") -> None:
        self._drop(ticket)
        self._settle(ticket, result, audio, now)

    def _drop(self, ticket: Ticket) -> None:
        del self._tickets[ticket.id]
        self._leased.pop(ticket.id, None)
        self._awaited[ticket.turn] -= 1
        if not self._awaited[ticket.turn]:
            del self._awaited[ticket.turn]


def _task_id(turn: Turn, step: Step) -> str:
    """A restarted coordinator makes the same id, so it can use work that is under way.

    So does a turn that adopts a guess, and no other guess does.
    """
    return hashlib.sha256(f"{turn.id} {turn.live.guessed} {step.key}".encode()).hexdigest()[:24]
