"""Keeps an eye on the system while turns wait: how many it can take, and what it lacks."""

import asyncio
import contextlib
import time
from collections.abc import Callable, Collection
from typing import NoReturn

from cstar.errors import ProcessError
from whiteboard import interchange
from whiteboard.client import Client, WhiteboardError
from whiteboard.messages import Overview

PATIENCE_SECONDS = 60.0
_LOOK_SECONDS = 0.5
_ANSWER_SECONDS = 2.0
# Most faults are mended sooner, and need no word.
_MENTION_SECONDS = 5.0


class OutageError(ProcessError):
    """A worker, the coordinator or a server stayed away. The turn has no result."""


class Lookout:
    """Sees only while `run` does. `on_wait` is told the cause of a long wait, once.

    With `has_interchange`, the caller knows that an interchange worker will be restarted.
    """

    def __init__(
        self,
        client: Client,
        patience_seconds: float = PATIENCE_SECONDS,
        on_wait: Callable[[str], None] = lambda _: None,
        *,
        has_interchange: bool = False,
    ) -> None:
        self.patience_seconds = patience_seconds
        self._client = client
        self._on_wait = on_wait
        self._overview: Overview | None = None
        self._fault = ""
        self._has_interchange = has_interchange
        self._mentioned: set[str] = set()
        self._looked = asyncio.Event()

    async def run(self) -> None:
        while True:
            self._fault = await self._look()
            self._looked.set()
            self._looked = asyncio.Event()
            await asyncio.sleep(_LOOK_SECONDS)

    def room(self, *services: str) -> int:
        """How many turns can be translated, and use these services too, with none waiting."""
        workers = self._overview.workers if self._overview else ()
        ready = [worker.heartbeat.capability for worker in workers if worker.ready]
        slots = (
            sum(capability.slots for capability in ready if service in capability.services)
            for service in self._needed(services)
        )
        return max(1, min(slots, default=1))

    async def offers(self, service: str) -> bool:
        while self._overview is None:
            await self._looked.wait()
        return service in self._overview.services

    async def expects_interchange(self) -> bool:
        """Once that worker has been seen, French turns wait for it, so that none lacks its IF."""
        return await self.offers(interchange.SERVICE) or self._has_interchange

    async def until_whole(self, services: Collection[str]) -> None:
        """Return once a new look finds the translators and these services."""
        await self._looked.wait()
        while self._lack(services):
            await self._looked.wait()

    async def guard(self, services: Collection[str]) -> NoReturn:
        """Raise `OutageError` once something has been lacking for the whole patience."""
        since = None
        while True:
            await self._looked.wait()
            if not (cause := self._lack(services)):
                if since:
                    self._mentioned.clear()
                since = None
                continue
            since = since or time.monotonic()
            waited = time.monotonic() - since
            if waited >= self.patience_seconds:
                raise OutageError(cause)
            if waited >= _MENTION_SECONDS:
                self.mention(cause)

    def mention(self, cause: str) -> None:
        if cause not in self._mentioned:
            self._mentioned.add(cause)
            self._on_wait(cause)

    async def _look(self) -> str:
        with contextlib.suppress(TimeoutError, WhiteboardError):
            async with asyncio.timeout(_ANSWER_SECONDS):
                self._overview = await self._client.overview()
            self._has_interchange |= interchange.SERVICE in self._overview.services
            if self._overview.store.up:
                return ""
        try:
            # It names the server that is at fault.
            await self._client.wait_until_ready((), _LOOK_SECONDS)
        except WhiteboardError as error:
            return str(error)
        return ""

    def _needed(self, services: Collection[str]) -> set[str]:
        languages = self._overview.languages if self._overview else ()
        return {*services, *(f"translate:{code}" for code in languages if code != "fr")}

    def _lack(self, services: Collection[str]) -> str:
        if self._fault or self._overview is None:
            return self._fault
        missing = ", ".join(sorted(self._needed(services) - self._overview.services))
        return missing and f"no worker is ready for {missing}"
