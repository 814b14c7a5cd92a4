"""What the coordinator knows of the system's health. It outlasts a fault of the store."""

import socket
import time
from collections import Counter, defaultdict, deque
from collections.abc import Mapping

from whiteboard import inspection, limits, messages
from whiteboard.dispatch import Dispatcher
from whiteboard.image import CANCELLED, Turn
from whiteboard.latency import Tally
from whiteboard.messages import (
    Menu,
    Problem,
    Result,
    RunningTask,
    StoreReport,
    Timeline,
    WorkerReport,
)
from whiteboard.roster import FORGET_SECONDS, Peer, Roster
from whiteboard.settings import Settings

_RECENT_TURNS = 30
_SERVICES = 256
_WORKERS_BYTES = limits.MESSAGE_BYTES * 3 // 4


class Monitor:
    def __init__(self, settings: Settings, now: float) -> None:
        self.roster = Roster(settings, now)
        self.store = StoreReport()
        self._languages = tuple(filter(None, settings.languages.split(",")))
        self._started = now
        self._turns: Counter[str] = Counter()
        self._tasks: Counter[str] = Counter()
        self._errors: Counter[str] = Counter()
        self._turn_latency = Tally()
        self._task_latency: defaultdict[str, Tally] = defaultdict(Tally)
        self._recent: deque[Timeline] = deque(maxlen=_RECENT_TURNS)

    def task_ended(self, service: str, result: Result, ms: float) -> None:
        if service not in self._tasks and len(self._tasks) >= _SERVICES:
            return
        self._tasks[service] += 1
        self._errors[service] += isinstance(result, Problem)
        self._task_latency[service].add(ms)

    def turn_ended(self, turn: Turn, menu: Menu) -> None:
        self._turns["cancelled" if menu.error == CANCELLED else menu.status] += 1
        # An open microphone in a quiet room would crowd out the turns that were spoken.
        if not turn.belongs_in_conversation:
            return
        ms = menu.ms.get("total", 0.0)
        self._turn_latency.add(ms)
        timeline = Timeline(
            number=self._turns.total(),
            at=turn.opening.accepted_at,
            status=menu.status,
            source=turn.opening.kind,
            priority=turn.opening.priority,
            ms=ms,
            error=menu.error.code if menu.error else "",
            stages=inspection.stages(turn),
        )
        self._recent.appendleft(timeline)

    def overview(self, dispatcher: Dispatcher, open_turns: int, now: float) -> messages.Overview:
        coordinator = messages.CoordinatorReport(
            host=socket.gethostname(), uptime_seconds=round(now - self._started, 3), at=time.time()
        )
        counters = messages.Counters(
            turns=self._turns,
            tasks=self._tasks,
            errors=self._errors,
            turn_latency=self._turn_latency.report(),
            task_latency={name: tally.report() for name, tally in self._task_latency.items()},
        )
        return messages.Overview(
            workers=self._workers(dispatcher.leased(), now),
            open_turns=open_turns,
            queued=dispatcher.queued(),
            languages=self._languages,
            coordinator=coordinator,
            store=self.store,
            counters=counters,
            recent=tuple(self._recent),
        )

    def _workers(self, services: Mapping[str, str], now: float) -> tuple[WorkerReport, ...]:
        """Every worker lately heard, gone or not, as far as its account's share of a message goes.

        `services` names that of each leased task.
        """
        peers = [peer for peer in self.roster.peers.values() if now - peer.heard <= FORGET_SECONDS]
        share = _WORKERS_BYTES // max(1, len({peer.account for peer in peers}))
        used: Counter[str] = Counter()
        reports = []
        for peer in reversed(peers):
            report = self._worker(peer, services, now)
            if used[peer.account] > share // 2:
                report = report.model_copy(update={"latency": ()})
            used[peer.account] += len(report.model_dump_json().encode())
            if used[peer.account] <= share:
                reports.append(report)
        return tuple(sorted(reports, key=lambda report: report.id))

    def _worker(self, peer: Peer, services: Mapping[str, str], now: float) -> WorkerReport:
        return WorkerReport(
            id=peer.id,
            heartbeat=peer.heartbeat,
            silent_seconds=round(now - peer.heard, 3),
            known_seconds=round(now - peer.first_heard, 3),
            ready=self.roster.is_ready(peer, now),
            state=self.roster.state(peer, now),
            done=peer.done,
            failed=peer.failed,
            last_error=peer.last_error,
            running=tuple(
                RunningTask(service=services[task], seconds=round(now - since, 3))
                for task, since in peer.busy.items()
                if task in services
            ),
            latency=peer.history.report(time.time()),
        )
