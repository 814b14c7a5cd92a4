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
import time
import uuid
from collections.abc import Awaitable, Callable, Iterable
from typing import Self, TypeVar

from pydantic import ValidationError

from lattices import Lattice
from whiteboard import limits, link, messages, wire
from whiteboard.admission import check_source
from whiteboard.messages import (
    Answer,
    Hearing,
    Menu,
    Message,
    Overview,
    Priority,
    Problem,
    Question,
)
from whiteboard.settings import Settings, address

_A = TypeVar("_A", bound=Answer)

_REPEAT_SECONDS = 1.0
_READY_POLL_SECONDS = 0.05


class WhiteboardError(Exception):
    """A request was refused, or nobody answered. `problem.code` says which."""

    def __init__(self, problem: Problem) -> None:
        super().__init__(problem.message)
        self.problem = problem


class LiveTurn:
    """A turn that is being spoken. It keeps its audio, to send again whatever is lost."""

    def __init__(
        self, turn: str, ask: Callable[[messages.Feed, bytes], Awaitable[Hearing]]
    ) -> None:
        self.id = turn
        self._ask = ask
        self._pcm = bytearray()
        self._hearing = Hearing()
        self._lock = asyncio.Lock()

    async def send(self, pcm: bytes = b"") -> Hearing:
        """Add 16 kHz mono 16-bit little-endian audio, if any, and get the words so far."""
        self._pcm += pcm
        return await self._deliver(last=False)

    async def finish(self) -> Hearing:
        """End the turn now, unless it has ended. `Client.menu` then gives its result."""
        return await self._deliver(last=True)

    @property
    def unused(self) -> bytes:
        """Once the turn has ended, the audio that belongs to the next one."""
        return bytes(self._pcm[self._hearing.received :])

    async def _deliver(self, *, last: bool) -> Hearing:
        async with self._lock:
            whole = len(self._pcm) // 2 * 2
            while not self._hearing.ended:
                start = self._hearing.received
                end = min(whole, start + limits.CHUNK_BYTES)
                feed = messages.Feed(turn=self.id, offset=start, last=last and end == whole)
                self._hearing = await self._ask(feed, bytes(self._pcm[start:end]))
                if self._hearing.received >= whole:
                    break
            return self._hearing


class Client:
    """Safe for concurrent calls. It gives up after `patience_seconds` without a sign of life."""

    def __init__(self, settings: Settings, patience_seconds: float = 30.0) -> None:
        self._settings = settings
        self._patience_seconds = patience_seconds
        identity = uuid.uuid4().hex
        self._topic = link.topic_from(settings, "client", identity)
        topics = [link.topic_to(settings, "client", identity), link.topic_to_all(settings)]
        self._link = link.Link(settings, topics, self._receive, self._ask_again)
        # None in a queue means: ask again now.
        self._waiting: dict[str, asyncio.Queue[tuple[Answer, bytes] | None]] = {}
        self._stack = contextlib.AsyncExitStack()

    async def __aenter__(self) -> Self:
        await self._stack.enter_async_context(link.background(self._link.run()))
        return self

    async def __aexit__(self, *_: object) -> None:
        await self._stack.aclose()

    async def submit(self, source: bytes | str | Lattice, priority: Priority = "live") -> str:
        """Open a turn from an audio file's bytes, typed text or a lattice, and return its id."""
        question, audio = _submission(source, priority, wait=False)
        await self._ask(question, messages.Accepted, audio)
        return question.turn

    async def listen(self, *, hands_free: bool = False) -> LiveTurn:
        """Open a live turn. With `hands_free`, it ends by itself when the speech does."""

        async def ask(feed: messages.Feed, pcm: bytes) -> Hearing:
            return (await self._ask(feed, Hearing, pcm))[0]

        source = messages.LiveSource(hands_free=hands_free)
        question = messages.Submit(turn=uuid.uuid4().hex, source=source)
        await self._ask(question, messages.Accepted)
        return LiveTurn(question.turn, ask)

    async def menu(self, turn: str) -> Menu:
        """Wait for the turn to end. A turn that failed has the status `error`."""
        return (await self._ask(_question(messages.GetMenu, turn=turn), Menu))[0]

    async def translate(self, source: bytes | str | Lattice, priority: Priority = "live") -> Menu:
        """Submit and wait. A refusal comes as a menu too, with the status `error`."""
        try:
            # One request does both, but is repeated until the menu comes: not for a long recording.
            if isinstance(source, bytes) and len(source) > limits.CHUNK_BYTES:
                return await self.menu(await self.submit(source, priority))
            question, audio = _submission(source, priority, wait=True)
            return (await self._ask(question, Menu, audio))[0]
        except WhiteboardError as error:
            return Menu(status="error", error=error.problem)

    async def choose(self, turn: str, reading: int) -> None:
        """Say which reading was meant, counting from 0."""
        await self._ask(_question(messages.Choose, turn=turn, reading=reading), messages.Accepted)

    async def speech(self, turn: str, language: str) -> bytes:
        """A WAV file of the chosen reading, or else the first, in French or a target language."""
        question = _question(messages.GetSpeech, turn=turn, language=language)
        return (await self._ask(question, messages.Speech))[1]

    async def overview(self) -> Overview:
        """The workers and the load, as the coordinator sees them."""
        return (await self._ask(messages.GetOverview(), Overview))[0]

    async def wait_until_ready(self, services: Iterable[str], seconds: float = 60.0) -> None:
        """Wait for workers of services such as `recognise:fr`, `translate:de` and `speak:en`."""
        needed = set(services)
        cause = None
        try:
            async with asyncio.timeout(seconds):
                while missing := needed - (await self.overview()).services:
                    cause = f"no worker is ready for {', '.join(sorted(missing))}"
                    await asyncio.sleep(_READY_POLL_SECONDS)
        except TimeoutError:
            problem = Problem(code="no_worker", message=cause) if cause else self._unreachable()
            raise WhiteboardError(problem) from None

    async def _ask(
        self, question: Question, expected: type[_A], audio: bytes = b""
    ) -> tuple[_A, bytes]:
        request = messages.Request(id=uuid.uuid4().hex, question=question)
        replies = self._waiting[request.id] = asyncio.Queue()
        transfer_seconds = len(audio) / limits.SLOW_BYTES_PER_SECOND
        heard = time.monotonic()
        try:
            while time.monotonic() - heard < self._patience_seconds + transfer_seconds:
                self._link.send(self._topic, request, audio)
                with contextlib.suppress(TimeoutError):
                    async with asyncio.timeout(_REPEAT_SECONDS + transfer_seconds):
                        while reply := await replies.get():
                            answer, data = reply
                            if isinstance(answer, expected):
                                return answer, data
                            if isinstance(answer, Problem):
                                raise WhiteboardError(answer)
                            heard = time.monotonic()
        except wire.WireError as error:
            raise WhiteboardError(Problem(code="too_large", message=str(error))) from None
        finally:
            del self._waiting[request.id]
        raise WhiteboardError(self._unreachable())

    def _unreachable(self) -> Problem:
        broker = f"the MQTT broker at {address(self._settings.mqtt_url)}"
        if self._link.connected:
            message = f"no coordinator answers on {broker}: it is stopped, or cannot reach Redis"
            return Problem(code="unreachable", message=message)
        return Problem(code="unreachable", message=f"cannot reach {broker}: {self._link.fault}")

    def _receive(self, _: str, message: Message, audio: bytes) -> None:
        if isinstance(message, messages.RollCall):
            self._ask_again()
        elif isinstance(message, messages.Reply) and message.id in self._waiting:
            self._waiting[message.id].put_nowait((message.answer, audio))

    def _ask_again(self) -> None:
        for replies in self._waiting.values():
            replies.put_nowait(None)


def _submission(
    source: bytes | str | Lattice, priority: Priority, *, wait: bool
) -> tuple[messages.Submit, bytes]:
    audio = b""
    content: messages.Source
    if isinstance(source, bytes):
        content, audio = messages.AudioSource(), source
    elif isinstance(source, str):
        content = messages.TextSource.model_construct(text=source)
    else:
        content = messages.LatticeSource(lattice=source)
    if problem := check_source(content, audio):
        raise WhiteboardError(problem)
    turn = uuid.uuid4().hex
    return messages.Submit(turn=turn, source=content, priority=priority, wait=wait), audio


_Q = TypeVar("_Q", bound=messages.Model)


def _question(kind: type[_Q], **fields: object) -> _Q:
    try:
        return kind.model_validate(fields)
    except ValidationError as error:
        raise WhiteboardError(Problem(code="bad_request", message=wire.describe(error))) from None
