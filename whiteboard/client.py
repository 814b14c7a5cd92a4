"""The asynchronous client of the whiteboard.

async with Client(settings) as client:
    await client.wait_until_ready(["translate:de", "translate:en"])
    turn = await client.submit("Bonjour")
    menu = await client.menu(turn)
    await client.choose(turn, 0)
    wav = await client.speech(turn, "de")
"""

import asyncio
import contextlib
import uuid
from collections.abc import AsyncGenerator, Iterable, Sequence
from typing import Self, TypeVar

from pydantic import ValidationError

from lattices import Lattice
from whiteboard import limits, link, messages, wire
from whiteboard.admission import check_source
from whiteboard.channel import Channel, WhiteboardError
from whiteboard.live_turn import LiveTurn
from whiteboard.messages import (
    Accepted,
    Changes,
    Conversation,
    Entry,
    Inspection,
    Menu,
    Overview,
    Priority,
    Problem,
    Record,
    Role,
    SourceLanguage,
)
from whiteboard.settings import Settings

__all__ = ["Client", "LiveTurn", "WhiteboardError"]

_READY_POLL_SECONDS = 0.05
_FEW_ARCS = 1_000


class Client:
    """Safe for concurrent calls. It gives up after `patience_seconds` without a sign of life.

    A turn may be opened in a `conversation`, and under the caller's own id as `turn`, which makes
    a repeat harmless. Whoever knows either id can read what it names, so make them unguessable.
    Its `language` may also be `en`, `de` or, for text, `if`. Its `role` is by default the setting.
    """

    def __init__(self, settings: Settings, patience_seconds: float = 30.0) -> None:
        self._channel = Channel(settings, patience_seconds)
        self._ask = self._channel.ask
        self.role: Role | None = settings.role or None
        self._stack = contextlib.AsyncExitStack()

    async def __aenter__(self) -> Self:
        await self._stack.enter_async_context(link.background(self._channel.link.run()))
        return self

    async def __aexit__(self, *_: object) -> None:
        await self._stack.aclose()

    @property
    def connected(self) -> bool:
        """Whether the broker has accepted this client. If not, `link_fault` says why."""
        return self._channel.link.connected

    @property
    def link_fault(self) -> str:
        return self._channel.link.fault

    @property
    def broker_address(self) -> str:
        """Host and port, without the password."""
        return self._channel.broker

    async def ping(self) -> float:
        """The seconds of a round trip through the broker alone. Put a timeout around it."""
        return await self._channel.ping()

    async def submit(
        self,
        source: bytes | str | Lattice,
        priority: Priority = "live",
        *,
        conversation: str | None = None,
        turn: str | None = None,
        language: SourceLanguage = "fr",
        role: Role | None = None,
        memory: Sequence[Record] | None = None,
        patient: bool = False,
    ) -> str:
        """Open a turn from an audio file's bytes, typed text or a lattice, and return its id."""
        content, audio = _content(source, language)
        question = _submission(
            content,
            turn,
            priority=priority,
            conversation=conversation,
            language=language,
            role=role or self.role,
            memory=memory,
            patient=patient,
        )
        await self._ask(question, Accepted, audio)
        return question.turn

    async def listen(
        self,
        *,
        hands_free: bool = False,
        conversation: str | None = None,
        turn: str | None = None,
        language: SourceLanguage = "fr",
        role: Role | None = None,
    ) -> LiveTurn:
        """Open a live turn. With `hands_free`, it ends by itself when the speech does."""
        source = messages.LiveSource(hands_free=hands_free)
        question = _submission(
            source, turn, conversation=conversation, language=language, role=role or self.role
        )
        await self._ask(question, Accepted)
        return LiveTurn(question.turn, self._channel)

    async def menu(self, turn: str) -> Menu:
        """Wait for the turn to end. A turn that failed has the status `error`."""
        return (await self._ask(_question(messages.GetMenu, turn=turn), Menu))[0]

    async def translate(
        self,
        source: bytes | str | Lattice,
        priority: Priority = "live",
        *,
        conversation: str | None = None,
        turn: str | None = None,
        language: SourceLanguage = "fr",
        role: Role | None = None,
    ) -> Menu:
        """Submit and wait. A refusal comes as a menu too, with the status `error`."""
        try:
            # One request does both, but is repeated until the menu comes: not for a large input.
            if _is_large(source):
                turn = await self.submit(
                    source,
                    priority,
                    conversation=conversation,
                    turn=turn,
                    language=language,
                    role=role,
                )
                return await self.menu(turn)
            content, audio = _content(source, language)
            question = _submission(
                content,
                turn,
                priority=priority,
                conversation=conversation,
                wait=True,
                language=language,
                role=role or self.role,
            )
            return (await self._ask(question, Menu, audio))[0]
        except WhiteboardError as error:
            return Menu(status="error", error=error.problem)

    async def turn(self, turn: str) -> Entry:
        """The turn as it stands, without waiting for it to end."""
        return (await self._ask(_question(messages.GetTurn, turn=turn), Entry))[0]

    async def choose(self, turn: str, reading: int | None) -> None:
        """Say which reading was meant, counting from 0, or with None that none was."""
        await self._ask(_question(messages.Choose, turn=turn, reading=reading), Accepted)

    async def speech(self, turn: str, language: str, sentence: int | None = None) -> bytes:
        """A WAV file of the chosen reading, or else the first, in French or a target language.

        `sentence` picks one of `Reading.sentences(language)`, counting from 0.
        """
        question = _question(messages.GetSpeech, turn=turn, language=language, sentence=sentence)
        return (await self._ask(question, messages.Speech))[1]

    async def inspect(self, turn: str, reading: int | None = None) -> Inspection:
        """The lattice, the stages, and the trees of a reading: the chosen, or else the first."""
        question = _question(messages.Inspect, turn=turn, reading=reading)
        return (await self._ask(question, Inspection))[0]

    async def conversation(self, conversation: str) -> Conversation:
        """The turns so far. A conversation that is unknown, erased or expired has none."""
        async with contextlib.aclosing(self.follow(conversation)) as states:
            return await anext(states)

    async def follow(self, conversation: str) -> AsyncGenerator[Conversation, None]:
        """The conversation now, and at each change. A slow reader skips to the latest."""
        question = _question(messages.GetConversation, conversation=conversation)
        entries: dict[int, Entry] = {}
        shown = None
        while True:
            changes, _ = await self._ask(question, Changes, idle=question.wait)
            if changes.epoch != question.epoch:
                entries.clear()
            entries |= {line.place: line.entry for line in changes.lines}
            cursor = {"epoch": changes.epoch, "revision": changes.revision}
            question = question.model_copy(update={**cursor, "wait": not changes.more})
            turns = tuple(entries[place] for place in sorted(entries))
            if not changes.more and turns != shown:
                shown = turns
                yield Conversation(revision=changes.revision, turns=turns)

    async def erase(self, conversation: str) -> None:
        """Remove the conversation and everything of its turns, the open ones too."""
        await self._ask(_question(messages.Erase, conversation=conversation), Accepted)

    async def overview(self) -> Overview:
        """The workers, the store and the load. It is answered even while the store is down."""
        return (await self._ask(messages.GetOverview(), Overview))[0]

    async def wait_until_ready(self, services: Iterable[str], seconds: float = 60.0) -> None:
        """Wait for workers of services such as `recognise:fr`, `translate:de` and `speak:en`."""
        needed = set(services)
        problem = None
        try:
            async with asyncio.timeout(seconds):
                while problem := _unready(await self.overview(), needed):
                    await asyncio.sleep(_READY_POLL_SECONDS)
        except TimeoutError:
            raise WhiteboardError(problem or self._channel.unreachable()) from None


def _unready(overview: Overview, needed: set[str]) -> Problem | None:
    if not (store := overview.store).up:
        message = f"the coordinator cannot reach Redis at {store.address}: {store.fault}"
        return Problem(code="unreachable", message=message)
    if missing := ", ".join(sorted(needed - overview.services)):
        return Problem(code="no_worker", message=f"no worker is ready for {missing}")
    return None


def _is_large(source: bytes | str | Lattice) -> bool:
    if isinstance(source, Lattice):
        return len(source.arcs) > _FEW_ARCS
    return len(source) > limits.CHUNK_BYTES


def _content(
    source: bytes | str | Lattice, language: SourceLanguage
) -> tuple[messages.Source, bytes]:
    audio = b""
    content: messages.Source
    if isinstance(source, bytes):
        content, audio = messages.AudioSource(), source
    elif isinstance(source, str):
        content = messages.TextSource.model_construct(text=source)
    else:
        content = messages.LatticeSource(lattice=source)
    if problem := check_source(content, audio, language):
        raise WhiteboardError(problem)
    return content, audio


def _submission(source: messages.Source, turn: str | None, **fields: object) -> messages.Submit:
    turn = uuid.uuid4().hex if turn is None else turn
    return _question(messages.Submit, turn=turn, source=source, **fields)


_Q = TypeVar("_Q", bound=messages.Model)


def _question(kind: type[_Q], **fields: object) -> _Q:
    try:
        return kind.model_validate(fields)
    except ValidationError as error:
        raise WhiteboardError(Problem(code="bad_request", message=wire.describe(error))) from None
