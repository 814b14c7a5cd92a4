"""Takes one turn through the whiteboard, whatever fails meanwhile.

Every request is safe to repeat, because the turn's id is known before it is sent.
"""

import asyncio
import contextlib
import time
import uuid
from collections.abc import Awaitable, Callable
from dataclasses import dataclass, field
from functools import partial
from typing import TypeVar

from cstar.inputs import Source
from cstar.replay.lookout import Lookout, OutageError
from cstar.replay.turns import Result, reading_texts
from cstar.text import printable
from cstar.workers import SYNTHESISER
from whiteboard.client import Client, WhiteboardError
from whiteboard.link import background
from whiteboard.messages import Menu, Record, Role, SourceLanguage

RECOGNITION = "recognise:fr"
_T = TypeVar("_T")

_TRIES = 3
_RETRY_SECONDS = 0.25
# With these no worker had a fair go. `worker_lost` is not here: that input may kill its worker.
_ABSENCES = frozenset({"no_worker", "unavailable"})


@dataclass(frozen=True)
class Played:
    """A turn's result, and the WAV files of its first reading by language."""

    result: Result
    speech: dict[str, bytes] = field(default_factory=dict)


@dataclass
class Errand:
    """With the same `turn`, a later errand takes up what an interrupted one left."""

    client: Client
    lookout: Lookout
    source: Source
    label: str
    conversation: str | None = None
    turn: str = field(default_factory=lambda: uuid.uuid4().hex)
    speak: bool = False
    language: SourceLanguage = "fr"
    role: Role | None = None
    memory: tuple[Record, ...] = ()

    async def run(self) -> Played:
        """Raises `OutageError`, and leaves the turn open, if the system stays down."""
        async with background(self.lookout.guard(self._services)) as (guard,):
            work = asyncio.create_task(self._play())
            try:
                await asyncio.wait([guard, work], return_when=asyncio.FIRST_COMPLETED)
                if not work.done():
                    guard.result()
                return work.result()
            finally:
                work.cancel()

    @property
    def _services(self) -> list[str]:
        heard = [f"recognise:{self.language}"] * isinstance(self.source, bytes)
        reply = [f"understand:{self.language}", "generate:fr"] * (self.language != "fr")
        return heard + reply + ["speak:fr"] * self.speak

    async def _play(self) -> Played:
        result = await self._translate()
        menu = result.menu
        if menu.error:
            message = printable(f"{self.label}: {menu.error.message}")
            named = menu.error.model_copy(update={"message": message})
            return Played(Result(menu=menu.model_copy(update={"error": named}), id=result.id))
        speech, faults = {}, []
        spoken = menu.readings[0] if self.speak and menu.readings else None
        for language, text in reading_texts(spoken).items():
            try:
                if text and await self._has_voice(language):
                    speech[language] = await self._speech(result.id, language)
            except WhiteboardError as error:
                faults.append(f"no speech in {language}: {error}")
        return Played(result.model_copy(update={"speech_error": "; ".join(faults)}), speech)

    async def _translate(self) -> Result:
        """An ended turn stays ended, so each further try has an id of its own."""
        for attempt in range(_TRIES):
            turn = f"{self.turn}-{attempt}"
            try:
                result = Result(menu=await self._ask(turn, self.client.menu), id=turn)
            except WhiteboardError as error:
                result = Result(menu=Menu(status="error", error=error.problem))
                if error.problem.code == "conflict":
                    continue
            if not result.problems & _ABSENCES or attempt == _TRIES - 1:
                break
            await self.lookout.until_whole(self._services)
            await dismiss(self.client, turn)
        return result

    async def _has_voice(self, language: str) -> bool:
        """Cstar's own voices are waited for. A guest language may have none."""
        service = f"speak:{language}"
        return service in SYNTHESISER.services or await self.lookout.offers(service)

    async def _speech(self, turn: str, language: str) -> bytes:
        request = partial(self.client.speech, language=language)
        for _ in range(_TRIES - 1):
            try:
                return await self._ask(turn, request, submitted=True)
            except WhiteboardError as error:
                if error.problem.code not in _ABSENCES:
                    raise
            await self.lookout.until_whole(self._services)
        return await self._ask(turn, request, submitted=True)

    async def _ask(
        self, turn: str, request: Callable[[str], Awaitable[_T]], submitted: bool = False
    ) -> _T:
        """Make a request of the turn, and open that first, or again if the store has lost it."""
        failing_since = None
        while True:
            try:
                if not submitted:
                    await self._submit(turn)
                    if failing_since:
                        # Speech needs an ended turn.
                        await self.client.menu(turn)
                return await request(turn)
            except WhiteboardError as error:
                if error.problem.code not in ("unknown_turn", "unreachable"):
                    raise
                failing_since = failing_since or time.monotonic()
                if time.monotonic() - failing_since > self.lookout.patience_seconds:
                    raise OutageError(str(error)) from None
                submitted = False
            await asyncio.sleep(_RETRY_SECONDS)

    async def _submit(self, turn: str) -> None:
        """A full queue is a system at work, so that wait has no limit."""
        while True:
            try:
                await self.client.submit(
                    self.source,
                    "batch",
                    conversation=self.conversation,
                    turn=turn,
                    language=self.language,
                    role=self.role,
                    memory=self.memory,
                    patient=await self.lookout.expects_interchange(),
                )
                return
            except WhiteboardError as error:
                if error.problem.code == "conversation_full" and self.conversation:
                    self.conversation = None
                elif error.problem.code == "queue_full":
                    self.lookout.mention(str(error))
                    await asyncio.sleep(_RETRY_SECONDS)
                else:
                    raise


async def dismiss(client: Client, turn: str) -> None:
    """Mark a failed try in its conversation, before another stands for it."""
    with contextlib.suppress(WhiteboardError):
        await client.choose(turn, None)
