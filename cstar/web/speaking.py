"""Feeds a socket's backlog to the whiteboard, turn after turn, and says what comes of it."""

import asyncio
import time
from collections.abc import Awaitable, Callable
from functools import partial
from typing import Any

from cstar.web.backlog import Backlog
from cstar.web.errors import as_api_error
from cstar.web.records import Turn
from whiteboard.client import Client, LiveTurn, WhiteboardError
from whiteboard.limits import CHUNK_BYTES, LIVE_BYTES_PER_SECOND, LIVE_IDLE_SECONDS
from whiteboard.messages import Hearing, Role, SourceLanguage

# Audio that has piled up goes in steps shorter than a pause, so that no pause is passed over.
_STEP_SECONDS = 0.5
_STEP_BYTES = int(_STEP_SECONDS * LIVE_BYTES_PER_SECOND)
_POLL_SECONDS = 0.02
# A turn whose audio stops is finished: hands-free soon, and otherwise before it is abandoned.
_STALL_SECONDS = {True: 3.0, False: LIVE_IDLE_SECONDS - 2.0}
_RETRY_SECONDS = 1.0


class Speaker:
    """`say` sends a message to the client, and must not fail once that has left."""

    def __init__(
        self,
        client: Client,
        backlog: Backlog,
        say: Callable[[dict[str, Any]], Awaitable[None]],
        *,
        hands_free: bool,
        conversation: str | None,
        language: SourceLanguage = "fr",
        role: Role | None = None,
    ) -> None:
        self._client = client
        self._backlog = backlog
        self._say = say
        self._hands_free = hands_free
        self._listen = partial(
            client.listen,
            hands_free=hands_free,
            conversation=conversation,
            language=language,
            role=role,
        )
        self._words = ""
        self._finished = False

    async def run(self) -> None:
        """Returns once the backlog is closed and empty."""
        while not (self._backlog.closed and self._backlog.is_empty):
            await self._backlog.wait()
            command = self._backlog.take_command()
            if command == "cancel":
                continue
            self._words, self._finished = "", command == "finish"
            try:
                await self._turn()
            except WhiteboardError as error:
                await self._say(as_api_error(error).problem())
                await self._skip_rest()

    async def _turn(self) -> None:
        live = await self._listen()
        if not await self._feed(live):
            await live.cancel()
            return
        announced = self._finished or bool(self._words) or not self._hands_free
        if announced:
            await self._say({"kind": "ended"})
        if self._hands_free:
            self._backlog.put_back(live.unused)
        menu = await self._client.menu(live.id)
        if not announced:
            if menu.status == "no_speech":
                return
            await self._say({"kind": "ended"})
        turn = Turn.of(await self._client.turn(live.id))
        await self._say({"kind": "turn", "turn": turn.model_dump(exclude_unset=True)})
        if menu.status == "error" and not self._hands_free:
            await self._skip_rest()

    async def _feed(self, live: LiveTurn) -> bool:
        """Return when the turn has ended, or False if it is to be cancelled."""
        hearing = Hearing()
        opened = fed = time.monotonic()
        while not hearing.ended:
            now = time.monotonic()
            if self._finished or (
                self._backlog.is_empty and now - fed > _STALL_SECONDS[self._hands_free]
            ):
                await live.finish()
                break
            if command := self._backlog.take_command():
                if command == "cancel":
                    return False
                self._finished = True
                continue
            # Real time is never held up. Only audio that is ahead of it waits for each preview.
            lead = hearing.received / LIVE_BYTES_PER_SECOND - (now - opened)
            is_ahead = self._hands_free and self._backlog.has_audio and lead > _STEP_SECONDS
            if is_ahead and hearing.previewing:
                await asyncio.sleep(_POLL_SECONDS)
                hearing = await live.send()
            elif pcm := self._backlog.take_audio(_STEP_BYTES if self._hands_free else CHUNK_BYTES):
                hearing = await live.send(pcm)
                fed = time.monotonic()
            else:
                await self._backlog.wait(_POLL_SECONDS if hearing.previewing else _STEP_SECONDS)
                if self._backlog.is_empty:
                    hearing = await live.send()
            if hearing.text != self._words:
                self._words = hearing.text
                await self._say({"kind": "hearing", "text": hearing.text})
        return True

    async def _skip_rest(self) -> None:
        """Drop the rest of a failed utterance: its second half alone could mean the opposite."""
        quiet = _RETRY_SECONDS if self._hands_free else _STALL_SECONDS[False]
        until = time.monotonic() + quiet
        while not self._finished and (left := until - time.monotonic()) > 0:
            await self._backlog.wait(left)
            if self._backlog.take_audio(CHUNK_BYTES) and not self._hands_free:
                until = time.monotonic() + quiet
            if self._backlog.take_command():
                return
