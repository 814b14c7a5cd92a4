"""Runs the queued replays one at a time, and deletes recordings when their time is up."""

import asyncio
import contextlib
import logging
import time
from dataclasses import dataclass, field

from cstar.errors import InputError, ProcessError
from cstar.replay import Run, replay
from cstar.web.errors import ApiError, as_api_error
from cstar.web.replays.shelf import Card, Shelf
from whiteboard.client import Client
from whiteboard.link import background

# Short, so that the page soon says why it waits. The scheduler then tries again, for ever.
_PATIENCE_SECONDS = 3.0
_RETRY_SECONDS = 2.0
_CHECK_SECONDS = 1.0
# Only another server's replays, left when it stopped, are found this way.
_IDLE_SECONDS = 30.0
_SWEEP_SECONDS = 60.0

log = logging.getLogger(__name__)


@dataclass
class Job:
    """The replay under way. `outage` says why it does not advance."""

    id: str
    run: Run | None = None
    outage: str = ""
    ended: asyncio.Event = field(default_factory=asyncio.Event)


class Scheduler:
    def __init__(self, shelf: Shelf, client: Client) -> None:
        self._shelf = shelf
        self._client = client
        self._changed = asyncio.Event()
        self.job: Job | None = None

    def wake(self) -> None:
        self._changed.set()

    async def resume(self, card: Card) -> None:
        if card.state != "queued":
            changes = {"state": "queued", "queued": time.time(), "problem": ""}
            await asyncio.to_thread(self._shelf.update, card.id, **changes)
            self.wake()

    async def pause(self, card: Card) -> None:
        if card.state == "queued":
            await asyncio.to_thread(self._shelf.update, card.id, state="paused")
            await self.release(card.id)

    async def release(self, replay_id: str) -> None:
        """Wait until a replay that may no longer run has stopped."""
        while (job := self.job) and job.id == replay_id and not await self._may_stay(replay_id):
            self.wake()
            with contextlib.suppress(TimeoutError):
                async with asyncio.timeout(_CHECK_SECONDS):
                    await job.ended.wait()

    async def work(self) -> None:
        while True:
            try:
                cards = await asyncio.to_thread(self._shelf.cards)
                if queue := [card for card in cards if card.state == "queued"]:
                    await self._take(min(queue, key=lambda card: card.queued).id)
                    continue
            except OSError as error:
                log.warning("cannot keep the replays: %s", error.strerror)
            await self._wait(_IDLE_SECONDS)

    async def sweep(self) -> None:
        while True:
            # Stopped first, or it would report its remaining recordings as missing.
            if self.job:
                await self.release(self.job.id)
            with contextlib.suppress(OSError):
                await asyncio.to_thread(self._shelf.sweep)
            await asyncio.sleep(min(_SWEEP_SECONDS, max(self._shelf.recording_seconds / 10, 0.2)))

    async def _take(self, replay_id: str) -> None:
        job = self.job = Job(replay_id)
        try:
            try:
                run = job.run = await asyncio.to_thread(self._shelf.run, replay_id)
                ending = await self._watch(job, run)
            except Exception as error:
                ending = {"state": "paused", "problem": _cause(error)}
            progress = await asyncio.to_thread(_progress, job.run) if job.run else {}
            with contextlib.suppress(ApiError, InputError):
                await asyncio.to_thread(self._shelf.update, replay_id, **progress, **ending)
        finally:
            self.job = None
            job.ended.set()

    async def _watch(self, job: Job, run: Run) -> dict[str, str]:
        """Run it for as long as it may stay, and give the change to its card."""
        if await self._may_stay(job.id):
            async with background(self._advance(job, run)) as (task,):
                task.add_done_callback(lambda _: self.wake())
                while not task.done() and await self._may_stay(job.id):
                    await self._wait(_CHECK_SECONDS)
            if not task.cancelled():
                task.result()
                return {"state": "done"}
        card = await asyncio.to_thread(self._shelf.card, job.id)
        return {"state": "paused"} if self._shelf.has_expired(card) else {}

    async def _advance(self, job: Job, run: Run) -> None:
        def on_turn(_: object) -> None:
            job.outage = ""

        while True:
            try:
                await replay(run, self._client, on_turn, patience_seconds=_PATIENCE_SECONDS)
                return
            except ProcessError as error:
                job.outage = str(error)
            except InputError as error:
                # Another server that shares the folder is running it.
                if error.code != "busy":
                    raise
                await asyncio.to_thread(run.refresh)
            await asyncio.sleep(_RETRY_SECONDS)

    async def _may_stay(self, replay_id: str) -> bool:
        try:
            card = await asyncio.to_thread(self._shelf.card, replay_id)
        except (ApiError, InputError):
            return False
        return card.state == "queued" and not self._shelf.has_expired(card)

    async def _wait(self, seconds: float) -> None:
        with contextlib.suppress(TimeoutError):
            async with asyncio.timeout(seconds):
                await self._changed.wait()
        self._changed.clear()


def _progress(run: Run) -> dict[str, object]:
    retryable = sum(bool(turn.result and turn.result.passing) for turn in run.turns())
    return {"statuses": dict(run.counts()), "retryable": retryable}


def _cause(error: Exception) -> str:
    if isinstance(error, OSError):
        return f"its results cannot be written: {error.strerror}"
    if not isinstance(error, InputError | ApiError):
        log.error("a replay failed", exc_info=error)
    return as_api_error(error).detail
