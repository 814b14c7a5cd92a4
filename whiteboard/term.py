"""One spell of coordinating: a board that is read from Redis, and dropped at the first fault."""

import asyncio
import time
from collections import deque
from collections.abc import Sequence
from typing import NamedTuple

from whiteboard import limits, link, messages
from whiteboard.board import Board
from whiteboard.lease import DeposedError
from whiteboard.messages import Done, Heartbeat, Problem, Request, RollCall
from whiteboard.outbox import Asker, Letter, reply_letter
from whiteboard.settings import Settings
from whiteboard.store import Loaded, Store
from whiteboard.throttle import throttled_log

_TICK_SECONDS = 0.1
# Time for the workers to answer the roll call, and say what they already hold.
_MUSTER_SECONDS = 0.05
# The link hears from a sound broker more often than this.
_DEAF_SECONDS = 1.25
_INBOX_REQUESTS = 20_000
_INBOX_BYTES = 64 * 1024 * 1024
_BATCH_REQUESTS = 64
# While this many tasks wait for workers anyway, commits are this far apart and carry more.
_BACKLOG = 8
_GROUP_SECONDS = 0.01

log = throttled_log(__name__)


class _Asked(NamedTuple):
    client: str
    request: Request
    audio: bytes
    size: int


class Term:
    """Workers are served as their messages come, so that none idles while Redis writes.

    Clients are served in batches. A reply waits for a commit, which also checks the lease.
    """

    def __init__(self, settings: Settings, board: Board, store: Store, line: link.Link) -> None:
        self._settings = settings
        self._board = board
        self._store = store
        self._link = line
        self._session = line.sessions
        self._inbox: deque[_Asked] = deque()
        self._inbox_bytes = 0
        self._wake = asyncio.Event()
        self._is_due = False
        self._is_mustered = False
        self._ticked = time.monotonic()

    async def resume(self) -> None:
        """Carry on with the turns that the store has open."""
        async for loaded in self._store.open_turns():
            await self._take(loaded)

    async def serve(self) -> None:
        """Raises `DeposedError` or `RedisError`, and never returns."""
        self._board.dispatcher.muster(time.monotonic())
        self._link.send(link.topic_to_all(self._settings), RollCall())
        await asyncio.sleep(_MUSTER_SECONDS)
        self._is_mustered = True
        self._wake.set()
        await link.until_one_ends(self._tick(), self._serve_clients())

    def from_worker(self, worker: str, message: Heartbeat | Done, audio: bytes) -> None:
        try:
            if isinstance(message, Heartbeat):
                self._board.dispatcher.heartbeat(worker, message, time.monotonic())
            else:
                self._board.dispatcher.done(worker, message, audio, time.monotonic())
            self._hand_out()
        except Exception:
            log.exception("a message from %s could not be handled", worker)
        if self._board.has_replies:
            self._wake.set()

    def from_client(self, client: str, request: Request, audio: bytes, size: int) -> None:
        """A request for which there is no room is dropped. Its client asks again."""
        if len(self._inbox) < _INBOX_REQUESTS and self._inbox_bytes < _INBOX_BYTES:
            self._inbox.append(_Asked(client, request, audio, size + len(audio)))
            self._inbox_bytes += size + len(audio)
            self._wake.set()

    async def _tick(self) -> None:
        board = self._board
        while True:
            await asyncio.sleep(_TICK_SECONDS)
            if not self._link.connected or self._link.sessions != self._session:
                raise DeposedError("the broker was lost")
            now = time.monotonic()
            if self._is_deaf(now):
                board.dispatcher.excuse(now)
                board.listener.excuse(now)
            self._ticked = now
            board.dispatcher.expire(now)
            board.listener.expire(now)
            self._is_due = True
            self._wake.set()

    def _is_deaf(self, now: float) -> bool:
        was_stalled = now - self._ticked > self._settings.lease_seconds / 2
        return was_stalled or now - self._link.heard > _DEAF_SECONDS

    async def _serve_clients(self) -> None:
        board, committed = self._board, 0.0
        while True:
            if not self._inbox:
                await self._wake.wait()
            is_busy = board.dispatcher.backlog >= _BACKLOG
            await asyncio.sleep(committed + _GROUP_SECONDS - time.monotonic() if is_busy else 0)
            self._wake.clear()
            batch = self._next_batch()
            await self._prepare([asked.request.question for asked in batch])
            await self._store.lease.confirm()
            for asked in batch:
                self._handle(asked)
            self._hand_out()
            # A change that nobody is told of can wait for the next tick, which saves a write.
            if board.has_replies or self._is_due:
                self._is_due = False
                board.sweep(time.monotonic())
                changes, letters = board.collect()
                amendments = board.conversations.collect()
                if changes or amendments or letters:
                    await self._store.commit(changes, amendments)
                    await self._store.lease.confirm()
                    self._post(letters)
                    committed = time.monotonic()

    def _next_batch(self) -> list[_Asked]:
        batch: list[_Asked] = []
        size = 0
        # Large lattices come one at a time, or the lease would run out over them.
        while self._inbox and len(batch) < _BATCH_REQUESTS and size < limits.CHUNK_BYTES:
            batch.append(self._inbox.popleft())
            size += batch[-1].size
        self._inbox_bytes -= size
        return batch

    def _handle(self, asked: _Asked) -> None:
        try:
            self._board.request(asked.client, asked.request, asked.audio, time.monotonic())
        except Exception as error:
            log.exception("a request from %s could not be handled", asked.client)
            problem = Problem(code="failed", message=f"the coordinator failed: {error!r:.300}")
            self._post([reply_letter(Asker(asked.client, asked.request.id), problem)])

    def _hand_out(self) -> None:
        """A task needs no commit: it promises nothing, and any coordinator can use its result."""
        now = time.monotonic()
        if self._is_mustered and self._store.lease.is_held:
            self._board.dispatcher.assign(now)
            self._post(self._board.collect_tasks())

    async def _prepare(self, questions: Sequence[messages.Question]) -> None:
        """Load what the questions name and the board lacks, for all of them at once."""
        turns = {q.turn for q in questions if isinstance(q, messages.TurnQuestion)}
        turns = {turn for turn in turns if turn not in self._board.turns}
        naming = (messages.Submit, messages.GetConversation, messages.Erase)
        conversations = self._board.conversations.lacking(
            q.conversation for q in questions if isinstance(q, naming)
        )
        if turns or conversations:
            await self._take(await self._store.load(turns, conversations))

    async def _take(self, loaded: Loaded) -> None:
        """A turn's conversation is resumed with it, since any change may have to be shown."""
        board = self._board
        names = board.conversations.lacking(turn.opening.conversation for turn in loaded.turns)
        if names := names - loaded.conversations.keys():
            loaded.conversations |= (await self._store.load((), names)).conversations
        for name, lines in loaded.conversations.items():
            board.conversations.resume(name, lines)
        for turn in loaded.turns:
            board.resume(turn, time.monotonic())
        board.erased |= loaded.erased

    def _post(self, letters: Sequence[Letter]) -> None:
        for letter in letters:
            topic = link.topic_to(self._settings, letter.role, letter.peer)
            self._link.post(topic, letter.payloads)
