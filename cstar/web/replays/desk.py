"""What the replay routes share: the shelf, the scheduler, and how a replay stands."""

import asyncio
import contextlib
import threading
import time
import weakref
from collections.abc import AsyncIterator
from dataclasses import dataclass
from typing import Annotated, Literal

from fastapi import Depends, FastAPI, Path, Request
from pydantic import BaseModel, Field

from cstar.corpus.rows import Kind
from cstar.replay import Report, Run, report
from cstar.web.context import Context
from cstar.web.replays.scheduler import Scheduler
from cstar.web.replays.shelf import ID_PATTERN, Card, Origin, Shelf
from whiteboard.link import background

# While a replay runs, scoring it may take one part in this many of the time.
_SCORING_SHARE = 10

State = Literal["queued", "running", "waiting", "paused", "expired", "done"]


class Replay(BaseModel):
    id: str
    name: str
    origin: Origin
    kind: Kind
    notes: tuple[str, ...] = Field(description="What was guessed or chosen in reading the corpus.")
    created: float = Field(description="In seconds since 1970, as all times are.")
    state: State = Field(
        description="`waiting`: a worker is down. `expired`: the recordings went before the end."
    )
    problem: str | None = Field(description="Why it waits, or paused by itself.")
    rows: int
    done: int
    statuses: dict[str, int]
    retryable: int = Field(description="Rows that met a passing fault; resuming runs them again.")
    recordings_until: float | None = Field(description="Null unless files were uploaded and kept.")
    recordings_deleted: bool


@dataclass(frozen=True)
class _Scored:
    report: Report
    stamp: object
    fresh_until: float


class Desk:
    def __init__(self, context: Context) -> None:
        self.shelf = Shelf(context.state_dir / "replays", context.recording_seconds)
        self.scheduler = Scheduler(self.shelf, context.client)
        self._reports: weakref.WeakKeyDictionary[Run, _Scored] = weakref.WeakKeyDictionary()
        self._scoring = threading.Lock()

    def summary(self, card: Card) -> Replay:
        job = self.scheduler.job
        if job and job.id != card.id:
            job = None
        statuses = dict(job.run.counts()) if job and job.run else card.statuses
        expired = self.shelf.has_expired(card)
        state: State = card.state
        if expired and state != "done":
            state = "expired"
        elif job and state == "queued":
            state = "waiting" if job.outage else "running"
        return Replay(
            **card.model_dump(include={"id", "name", "origin", "kind", "notes", "created", "rows"}),
            state=state,
            problem=(job.outage if job else card.problem) or None,
            done=sum(statuses.values()),
            statuses=statuses,
            retryable=0 if expired else card.retryable,
            recordings_until=self.shelf.expiry(card),
            recordings_deleted=expired,
        )

    def report(self, run: Run) -> Report:
        """Blocks. That of a long run under way may be a few turns behind."""
        with self._scoring:
            turns = run.turns()
            stamp = [(id(turn.result), turn.correction is None) for turn in turns]
            job, last = self.scheduler.job, self._reports.get(run)
            is_running = job is not None and job.run is run
            started = time.monotonic()
            if last and (last.stamp == stamp or (is_running and started < last.fresh_until)):
                return last.report
            scores = report(run)
            fresh_until = started + _SCORING_SHARE * (time.monotonic() - started)
            self._reports[run] = _Scored(scores, stamp, fresh_until)
            return scores


@contextlib.asynccontextmanager
async def lifespan(app: FastAPI) -> AsyncIterator[None]:
    desk = app.state.replays = Desk(app.state.context)
    async with background(desk.scheduler.sweep(), desk.scheduler.work()):
        yield


async def _desk(request: Request) -> Desk:
    desk: Desk = request.app.state.replays
    return desk


DeskDependency = Annotated[Desk, Depends(_desk)]


async def _card(desk: DeskDependency, replay: Annotated[str, Path(pattern=ID_PATTERN)]) -> Card:
    return await asyncio.to_thread(desk.shelf.card, replay)


CardDependency = Annotated[Card, Depends(_card)]


def _run(desk: DeskDependency, card: CardDependency) -> Run:
    return desk.shelf.run(card.id)


RunDependency = Annotated[Run, Depends(_run)]
