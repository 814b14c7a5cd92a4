"""The coordinator, `python -m whiteboard.coordinator`: the board, joined to MQTT and Redis."""

import asyncio
import contextlib
import logging
import re
import time
from collections.abc import Sequence
from typing import NamedTuple

from redis import RedisError

from whiteboard import link, messages
from whiteboard.board import Board
from whiteboard.messages import Done, GetOverview, Heartbeat, Message, Request, RollCall
from whiteboard.monitor import Monitor
from whiteboard.outbox import Asker, Letter, reply_letter
from whiteboard.process import run_until_stopped
from whiteboard.settings import Settings, address
from whiteboard.store import Loaded, Store

_TICK_SECONDS = 0.1
_RETRY_SECONDS = 0.25
_PROBE_SECONDS = 0.5
_PROBE_PATIENCE_SECONDS = 1.5
_INBOX_MESSAGES = 20_000
_BATCH_MESSAGES = 64
_SENDER = re.compile(rf"[^/]+/from/(worker|client)/({link.ACCOUNT}/[A-Za-z0-9_-]{{1,100}})")

log = logging.getLogger(__name__)


async def serve(settings: Settings) -> None:
    """Coordinate until cancelled."""
    await _Coordinator(settings).serve()


class _Event(NamedTuple):
    peer: str
    message: Heartbeat | Done | Request
    audio: bytes


class _Coordinator:
    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        self._store = Store(settings)
        topics = [link.topic_from(settings, "+", "+/+")]
        self._link = link.Link(settings, topics, self._receive, self._call_roll)
        self._monitor = Monitor(settings, time.monotonic())
        self._board = Board(settings, time.monotonic(), self._monitor)
        # None only wakes the loop.
        self._inbox: asyncio.Queue[_Event | None] = asyncio.Queue()
        self._store_is_up = False
        # Names the run of the server that was last seen.
        self._store_run = ""
        self._report_fault("not connected yet")

    async def serve(self) -> None:
        try:
            await link.until_one_ends(
                self._link.run(), self._tick(), self._watch_store(), self._keep_going()
            )
        finally:
            with contextlib.suppress(RedisError, OSError):
                await self._store.close()

    def _call_roll(self) -> None:
        self._link.send(link.topic_to_all(self._settings), RollCall())

    def _receive(self, topic: str, message: Message, audio: bytes) -> None:
        """Health is dealt with here, since the loop may be waiting for a store that hangs."""
        sender = _SENDER.fullmatch(topic)
        role, peer = sender.groups() if sender else ("", "")
        now = time.monotonic()
        if role == "client" and isinstance(message, Request):
            if isinstance(message.question, GetOverview):
                self._post(reply_letter(Asker(peer, message.id), self._board.overview(now)))
                return
        elif role != "worker" or not isinstance(message, Heartbeat | Done):
            log.warning("ignored a %s message on %r", message.kind, topic)
            return
        if isinstance(message, Heartbeat) and self._store_is_up:
            self._monitor.roster.overhear(peer, now)
        elif isinstance(message, Heartbeat):
            self._monitor.roster.hear(peer, message, set(), now)
        # What is dropped here is asked again, or its lease runs out.
        if self._store_is_up and self._inbox.qsize() < _INBOX_MESSAGES:
            self._inbox.put_nowait(_Event(peer, message, audio))

    async def _tick(self) -> None:
        while True:
            await asyncio.sleep(_TICK_SECONDS)
            if self._inbox.empty():
                self._inbox.put_nowait(None)

    async def _watch_store(self) -> None:
        while True:
            await asyncio.sleep(_PROBE_SECONDS)
            try:
                async with asyncio.timeout(_PROBE_PATIENCE_SECONDS):
                    report, self._store_run = await self._store.probe()
                if self._store_is_up:
                    self._monitor.store = report
            except (RedisError, OSError) as error:
                self._report_fault(str(error) or f"no answer in {_PROBE_PATIENCE_SECONDS} s")

    def _report_fault(self, fault: str) -> None:
        where = address(self._settings.redis_url)
        update = {"up": False, "address": where, "round_trip_ms": None, "fault": fault[:300]}
        self._monitor.store = self._monitor.store.model_copy(update=update)

    async def _keep_going(self) -> None:
        """After a fault of Redis, start from what it holds, exactly as after a crash."""
        reported = None
        while True:
            try:
                await self._coordinate()
            except (RedisError, OSError) as error:
                if self._store_is_up or str(error) != reported:
                    reported = str(error)
                    log.warning("Redis at %s: %s", address(self._settings.redis_url), error)
                self._store_is_up = False
                self._report_fault(str(error))
            await asyncio.sleep(_RETRY_SECONDS)

    async def _coordinate(self) -> None:
        report, run = await self._store.probe()
        board = Board(self._settings, time.monotonic(), self._monitor)
        await self._resume(board, Loaded(await self._store.open_turns()))
        self._board, self._store_run, self._monitor.store = board, run, report
        self._store_is_up = True
        awake = time.monotonic()
        board.dispatcher.excuse(awake)
        self._call_roll()
        while True:
            batch = [await self._inbox.get()]
            while len(batch) < _BATCH_MESSAGES and not self._inbox.empty():
                batch.append(self._inbox.get_nowait())
            if self._store_run != run:
                raise RedisError("the server was restarted")
            events = [event for event in batch if event]
            await self._prepare(board, events)
            now = time.monotonic()
            if not self._link.connected or now - awake > self._settings.lease_seconds / 2:
                board.dispatcher.excuse(now)
                board.listener.excuse(now)
            awake = now
            for event in events:
                _handle(board, event)
            if self._link.connected:
                board.dispatcher.expire(now)
                board.listener.expire(now)
                board.dispatcher.assign(time.monotonic())
            board.sweep(now)
            # A change that nobody is told of can wait for the next tick, which saves a write.
            if board.has_letters or None in batch:
                changes, letters = board.collect()
                await self._store.commit(changes, board.conversations.collect())
                for letter in letters:
                    self._post(letter)

    async def _prepare(self, board: Board, events: Sequence[_Event]) -> None:
        """Load what the requests name and the board lacks, for all of them at once."""
        questions = [e.message.question for e in events if isinstance(e.message, Request)]
        turns = {q.turn for q in questions if isinstance(q, messages.TurnQuestion)}
        turns = {turn for turn in turns if turn not in board.turns}
        naming = (messages.Submit, messages.GetConversation, messages.Erase)
        conversations = board.conversations.lacking(
            q.conversation for q in questions if isinstance(q, naming)
        )
        if turns or conversations:
            await self._resume(board, await self._store.load(turns, conversations))

    async def _resume(self, board: Board, loaded: Loaded) -> None:
        """A turn's conversation is resumed with it, since any change may have to be shown."""
        names = board.conversations.lacking(turn.opening.conversation for turn in loaded.turns)
        if names := names - loaded.conversations.keys():
            loaded.conversations |= (await self._store.load((), names)).conversations
        for name, lines in loaded.conversations.items():
            board.conversations.resume(name, lines)
        for turn in loaded.turns:
            board.resume(turn, time.monotonic())
        board.erased |= loaded.erased

    def _post(self, letter: Letter) -> None:
        self._link.post(link.topic_to(self._settings, letter.role, letter.peer), letter.payloads)


def _handle(board: Board, event: _Event) -> None:
    peer, message, audio = event
    if isinstance(message, Heartbeat):
        board.dispatcher.heartbeat(peer, message, time.monotonic())
    elif isinstance(message, Done):
        board.dispatcher.done(peer, message, audio, time.monotonic())
    else:
        board.request(peer, message, audio, time.monotonic())


if __name__ == "__main__":
    run_until_stopped("coordinator", serve)
