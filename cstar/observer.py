"""Watches a system from a thread, through the broker, for a supervisor that must not wait."""

import asyncio
import contextlib
import threading
from typing import Self

from whiteboard.client import Client, WhiteboardError
from whiteboard.link import until_one_ends
from whiteboard.messages import Overview
from whiteboard.settings import Settings

_PATIENCE_SECONDS = 2.0
_LOOK_SECONDS = 1.0


class Observer:
    """`overview` is the latest, if one came. `deserted` says that only the broker answers."""

    def __init__(self, settings: Settings) -> None:
        self.overview: Overview | None = None
        self.deserted = False
        self._client = Client(settings, _PATIENCE_SECONDS)
        self._looked = threading.Event()
        self._stopping = threading.Event()

    def __enter__(self) -> Self:
        threading.Thread(target=lambda: asyncio.run(self._run()), daemon=True).start()
        return self

    def __exit__(self, *_: object) -> None:
        self._stopping.set()

    def first_look(self) -> Overview | None:
        self._looked.wait()
        return self.overview

    async def _run(self) -> None:
        try:
            async with self._client:
                await until_one_ends(self._look(), self._until_stopped())
        finally:
            self._looked.set()

    async def _look(self) -> None:
        while True:
            found = None
            with contextlib.suppress(WhiteboardError):
                found = await self._client.overview()
            self.overview, self.deserted = found, found is None and self._client.connected
            self._looked.set()
            await asyncio.sleep(_LOOK_SECONDS)

    async def _until_stopped(self) -> None:
        while not self._stopping.is_set():
            await asyncio.sleep(0.1)
