"""Queues and leases: every step that is queued ends exactly once. No input or output here."""

import heapq
import itertools
import time
from collections import Counter
from collections.abc import Callable, Collection

from whiteboard import limits, strategy
from whiteboard.image import Step, Turn
from whiteboard.latency import milliseconds
from whiteboard.messages import Done, Heartbeat, Problem, Result, Task, Translation
from whiteboard.roster import Peer, Roster
from whiteboard.settings import Settings
from whiteboard.ticket import Ticket, task_id
from whiteboard.wire import WireError


class Dispatcher:
    """Calls `send` to lease a task, `count` when its tries change, and `settle` with its result."""

    def __init__(
        self,
        settings: Settings,
        roster: Roster,
        send: Callable[[str, Task, bytes], None],
        count: Callable[[Ticket], None],
        settle: Callable[[Ticket, Result, bytes, float], None],
    ) -> None:
        self._settings = settings
        self._roster = roster
        self._suspects = roster.suspects
        self._send = send
        self._count = count
        self._settle = settle
        self._tickets: dict[str, Ticket] = {}
        self._leased: dict[str, Ticket] = {}
        self._queues: dict[str, list[tuple[tuple[bool, float], int, str]]] = {}
        self._awaited: Counter[str] = Counter()
        self._order = itertools.count()

    def add(self, turn: Turn, step: Step, now: float) -> None:
        """Queue a step, unless it is already on its way."""
        ticket = Ticket.issue(turn, step, self._settings, now)
        if ticket.id not in self._tickets:
            if ticket.tries:
                self._suspects.recall(ticket.digest, ticket.tries, now)
            self._tickets[ticket.id] = ticket
            self._awaited[turn.id] += 1
            self._enqueue(ticket)

    def cancel(self, turn: Turn, step: Step) -> None:
        """Drop a step with no result. A worker that has it stays busy until it answers."""
        if ticket := self._tickets.get(task_id(turn, step)):
            self._drop(ticket)

    def cancel_turns(self, turns: Collection[str]) -> None:
        """Drop every step of these turns in the same way."""
        if any(turn in self._awaited for turn in turns):
            for ticket in [ticket for ticket in self._tickets.values() if ticket.turn in turns]:
                self._drop(ticket)

    @property
    def backlog(self) -> int:
        return len(self._tickets) - len(self._leased)

    def leased(self) -> dict[str, str]:
        """The service of each task that a worker holds."""
        return {task: ticket.step.service for task, ticket in self._leased.items()}

    def is_working_on(self, turn: Turn) -> bool:
        return turn.id in self._awaited

    def queued(self) -> dict[str, int]:
        """How many steps wait for each service."""
        waiting = Counter(t.step.service for t in self._tickets.values() if t.worker is None)
        return dict(sorted(waiting.items()))

    def heartbeat(self, worker: str, heartbeat: Heartbeat, now: float) -> None:
        """Renew the worker's leases, or take them back when it leaves."""
        leased = {task for task, ticket in self._leased.items() if ticket.worker == worker}
        peer = self._roster.hear(worker, heartbeat, leased, now)
        if heartbeat.state == "leaving":
            for task in leased:
                self._requeue(self._tickets[task])
            return
        for task in heartbeat.tasks:
            ticket = self._tickets.get(task)
            if ticket and ticket.worker == worker:
                ticket.expires = now + self._settings.lease_seconds
            elif ticket and _may_take(peer, ticket):
                self._lease(ticket, peer, now)

    def done(self, worker: str, done: Done, audio: bytes, now: float) -> None:
        """A result counts from the task's holder or, while it has none, from one fit for it."""
        if (peer := self._roster.peers.get(worker)) is None:
            return
        taken, peer.active = peer.busy.pop(done.id, now), now
        ticket = self._tickets.get(done.id)
        if ticket is None:
            return
        result = ticket.checked(done.result, audio)
        if ticket.worker != worker and (isinstance(result, Problem) or not _may_take(peer, ticket)):
            return
        ticket.worker = worker
        ticket.work_ms = milliseconds(now - taken) if done.ms is None else done.ms
        peer.note(result, ticket.work_ms)
        if isinstance(result, Problem) and result.code == "unavailable":
            peer.resting = True
            self._set_back(ticket, result, now)
            return
        if self._suspects:
            self._suspects.acquit(ticket.digest)
        self._end(ticket, result, now, audio)

    def muster(self, now: float) -> None:
        """Give no worker a task before its next heartbeat shows that it can hear."""
        self._roster.excuse(now)
        for peer in self._roster.peers.values():
            peer.resting = True

    def excuse(self, now: float) -> None:
        """Blame nobody for a time in which the coordinator could not hear."""
        self._roster.excuse(now)
        for ticket in self._leased.values():
            ticket.expires = max(ticket.expires, now + self._settings.lease_seconds)

    def expire(self, now: float) -> None:
        """Take back the leases that were not renewed, and end the tasks that overran."""
        for ticket in list(self._leased.values()):
            if ticket.id not in self._leased:
                continue
            peer = self._roster.peers.get(ticket.worker or "")
            if now > ticket.expires:
                self._lose(ticket, peer, now)
            elif now > ticket.deadline:
                problem = ticket.problem("timeout", "overran its time limit")
                if peer:
                    peer.note(problem, milliseconds(now - peer.busy.get(ticket.id, now)))
                self._end(ticket, problem, now)
        # Wherever they are in their queue: the one at its head may be more patient.
        for ticket in [ticket for ticket in self._tickets.values() if now > ticket.cutoff]:
            if ticket.id in self._tickets:
                cause = f"took over {ticket.cutoff - ticket.queued:.2g} s"
                self._end(ticket, ticket.problem("timeout", cause), now)

    def assign(self, now: float) -> None:
        """Hand out what can be, live turns first and then the oldest."""
        # Suspects that wait for a worker to themselves, by that worker.
        parked: dict[str, list[Ticket]] = {}
        # Ending one step can queue another, for a service that has had its go.
        while any([self._assign_one(each, parked, now) for each in self._services()]):  # noqa: C419
            pass
        for ticket in itertools.chain(*parked.values()):
            self._enqueue(ticket)

    def _services(self) -> list[str]:
        """Previews come last: they get a recogniser only if no finished turn wants it."""
        return sorted(self._queues, key=lambda service: service.startswith("preview:"))

    def _assign_one(self, service: str, parked: dict[str, list[Ticket]], now: float) -> bool:
        queue = self._queues[service]
        while queue and (queue[0][2] not in self._tickets or queue[0][2] in self._leased):
            heapq.heappop(queue)
        if not queue:
            del self._queues[service]
            return False
        ticket = self._tickets[queue[0][2]]
        self._recount(ticket)
        if ticket.tries and self._suspects.is_set_aside(ticket.digest, now):
            self._set_aside(ticket, now)
        elif ticket.tries and (peer := self._roster.examiner(service, now)):
            if peer.id not in parked and self._roster.is_surely_idle(peer, now):
                self._hand_over(ticket, peer, now)
            else:
                heapq.heappop(queue)
                parked.setdefault(peer.id, []).append(ticket)
        elif peer := self._roster.free_worker(service, parked, now):
            self._hand_over(ticket, peer, now)
        elif absence := self._roster.absence(service, ticket.patience_seconds, now):
            self._end(ticket, Problem(code="no_worker", message=absence), now)
        else:
            return False
        return True

    def _hand_over(self, ticket: Ticket, peer: Peer, now: float) -> None:
        try:
            job = strategy.fit(ticket.step.job, peer.heartbeat.capability.inputs)
            if job:
                self._send(peer.id, Task(id=ticket.id, job=job), ticket.audio)
        except ValueError as error:
            code = "too_large" if isinstance(error, WireError) else "failed"
            self._end(ticket, Problem(code=code, message=str(error)[:300]), now)
            return
        if job is None:
            self._end(ticket, Translation(renderings=()), now)
            return
        self._lease(ticket, peer, now)
        peer.turn = next(self._order)
        if ticket.tries:
            peer.examining, ticket.is_alone = ticket.id, True

    def _lease(self, ticket: Ticket, peer: Peer, now: float) -> None:
        capability = peer.heartbeat.capability
        transfer_seconds = len(ticket.audio) / limits.SLOW_BYTES_PER_SECOND
        ticket.worker, ticket.process, ticket.leased = peer.id, peer.process, now
        ticket.is_alone = capability.slots == 1
        ticket.expires = now + self._settings.lease_seconds + transfer_seconds
        ticket.deadline = min(now + capability.timeout_seconds, ticket.cutoff)
        peer.busy.setdefault(ticket.id, now)
        self._leased[ticket.id] = ticket

    def _lose(self, ticket: Ticket, peer: Peer | None, now: float) -> None:
        """If the worker lives, only a message was lost, and that costs no try."""
        if peer is None or peer.process != ticket.process or self._roster.is_overdue(peer, now):
            self._suspects.blame(ticket.digest, ticket.process, ticket.is_alone, now)
            self._recount(ticket)
        if ticket.tries and self._suspects.is_set_aside(ticket.digest, now):
            self._set_aside(ticket, now)
        else:
            self._set_back(ticket, ticket.problem("worker_lost", "kept losing this task"), now)

    def _set_back(self, ticket: Ticket, cause: Problem, now: float) -> None:
        ticket.setbacks, ticket.troubled = ticket.setbacks + 1, min(ticket.troubled, now)
        is_hopeless = now - ticket.troubled > ticket.patience_seconds
        if is_hopeless and ticket.setbacks > self._settings.tries:
            self._end(ticket, cause, now)
            return
        if ticket.setbacks > 1:
            # Those behind it have waited long enough.
            ticket.rank = (ticket.rank[0], time.time())
        self._requeue(ticket)

    def _set_aside(self, ticket: Ticket, now: float) -> None:
        deaths = f"{ticket.tries} workers for {ticket.step.service} died over it"
        ticket.worker = None
        problem = Problem(code="worker_lost", message=f"the input is set aside: {deaths}")
        self._end(ticket, problem, now)

    def _recount(self, ticket: Ticket) -> None:
        tries = self._suspects.deaths(ticket.digest) if self._suspects else 0
        if tries != ticket.tries:
            ticket.tries = tries
            self._count(ticket)

    def _requeue(self, ticket: Ticket) -> None:
        if peer := self._roster.peers.get(ticket.worker or ""):
            peer.busy.pop(ticket.id, None)
        ticket.worker, ticket.work_ms = None, 0.0
        del self._leased[ticket.id]
        self._enqueue(ticket)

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


def _may_take(peer: Peer, ticket: Ticket) -> bool:
    """Whether the worker could have been given this task anyway."""
    return ticket.worker is None and ticket.step.service in peer.services
