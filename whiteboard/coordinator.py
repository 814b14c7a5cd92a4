"""The coordinator, `python -m whiteboard.coordinator`: the board, joined to MQTT and Redis."""

import asyncio
import contextlib
import logging
import re
import time

from redis import RedisError

from whiteboard import link
from whiteboard.board import Board
from whiteboard.messages import Done, GetOverview, Heartbeat, Message, Request, RollCall
from whiteboard.process import run_until_stopped
from whiteboard.settings import Settings, address
from whiteboard.store import Store

_TICK_SECONDS = 0.1
_RETRY_SECONDS = 0.25
_INBOX_MESSAGES = 20_000
_BATCH_MESSAGES = 64
_SENDER = re.compile(r"[^/]+/from/(worker|client)/([A-Za-z0-9_-]{1,100})")

log = logging.getLogger(__name__)


async def serve(settings: Settings) -> None:
    """Coordinate until cancelled."""
    await _Coordinator(settings).serve()


class _Coordinator:
    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        self._store = Store(settings)
        topics = [link.topic_from(settings, "+", "+")]
        self._link = link.Link(settings, topics, self._receive, self._call_roll)
        # None only wakes the loop.
        self._inbox: asyncio.Queue[tuple[str, Message, bytes] | None] = asyncio.Queue()
        self._store_is_up = False

    async def serve(self) -> None:
        try:
            await link.until_one_ends(self._link.run(), self._tick(), self._keep_going())
        finally:
            with contextlib.suppress(RedisError, OSError):
                await self._store.close()

    def _call_roll(self) -> None:
        self._link.send(link.topic_to_all(self._settings), RollCall())

    def _receive(self, topic: str, message: Message, audio: bytes) -> None:
        # What is dropped here is asked again, or its lease runs out.
        if self._store_is_up and self._inbox.qsize() < _INBOX_MESSAGES:
            self._inbox.put_nowait((topic, message, audio))

    async def _tick(self) -> None:
        while True:
            await asyncio.sleep(_TICK_SECONDS)
            if self._inbox.empty():
                self._inbox.put_nowait(None)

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
            await asyncio.sleep(_RETRY_SECONDS)

    async def _coordinate(self) -> None:
        turns = await self._store.open_turns()
        awake = time.monotonic()
        board = Board(self._settings, awake)
        for turn in turns:
            board.resume(turn, awake)
        del turns
        self._store_is_up = True
        self._call_roll()
        while True:
            batch = [await self._inbox.get()]
            while len(batch) < _BATCH_MESSAGES and not self._inbox.empty():
                batch.append(self._inbox.get_nowait())
            now = time.monotonic()
            if not self._link.connected or now - awake > self._settings.lease_seconds / 2:
                board.dispatcher.excuse(now)
                board.listener.excuse(now)
            awake = now
            for event in filter(None, batch):
                await self._handle(board, *event)
            if self._link.connected:
                board.dispatcher.expire(now)
                board.listener.expire(now)
                board.dispatcher.assign(time.monotonic())
            # A change that nobody is told of can wait for the next tick, which saves a write.
            if board.has_letters or None in batch:
                await self._store_and_post(board)

    async def _store_and_post(self, board: Board) -> None:
        changes, letters = board.collect()
        await self._store.commit(changes)
        for letter in letters:
            topic = link.topic_to(self._settings, letter.role, letter.peer)
            self._link.post(topic, letter.payloads)

    async def _handle(self, board: Board, topic: str, message: Message, audio: bytes) -> None:
        sender = _SENDER.fullmatch(topic)
        role, peer = sender.groups() if sender else ("", "")
        now = time.monotonic()
        if role == "worker" and isinstance(message, Heartbeat):
            board.dispatcher.heartbeat(peer, message, now)
        elif role == "worker" and isinstance(message, Done):
            board.dispatcher.done(peer, message, audio, now)
        elif role == "client" and isinstance(message, Request):
            question = message.question
            if (
                not isinstance(question, GetOverview)
                and question.turn not in board.turns
                and (turn := await self._store.load(question.turn))
            ):
                board.resume(turn, now)
            board.request(peer, message, audio, time.monotonic())
        else:
            log.warning("ignored a %s message on %r", message.kind, topic)


if __name__ == "__main__":
    run_until_stopped("coordinator", serve)
