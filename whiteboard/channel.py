"""A client's line to the coordinator: each question is repeated until it is answered."""

import asyncio
import contextlib
import time
import uuid
from typing import TypeVar

from whiteboard import limits, link, messages, wire
from whiteboard.messages import Answer, Problem, Question
from whiteboard.settings import Settings, address

_A = TypeVar("_A", bound=Answer)

_REPEAT_SECONDS = 1.0
_IDLE_SECONDS = 3.0


class WhiteboardError(Exception):
    """A request was refused, or nobody answered. `problem.code` says which."""

    def __init__(self, problem: Problem) -> None:
        super().__init__(problem.message)
        self.problem = problem


class Channel:
    """Gives up on a question after `patience_seconds` without a sign of life."""

    def __init__(self, settings: Settings, patience_seconds: float) -> None:
        self.broker = address(settings.mqtt_url)
        self._patience_seconds = patience_seconds
        identity = link.peer_id(settings, uuid.uuid4().hex)
        self._topic = link.topic_from(settings, "client", identity)
        self._own_topic = link.topic_to(settings, "client", identity)
        topics = [self._own_topic, link.topic_to_all(settings)]
        self.link = link.Link(settings, topics, self._receive, self._ask_again)
        self._decoder = wire.Decoder()
        # None in a queue means: ask again now.
        self._waiting: dict[str, asyncio.Queue[tuple[Answer, bytes] | None]] = {}

    async def ping(self) -> float:
        """The seconds that a message to ourselves takes. It tries until it is cancelled."""
        echo = messages.Reply(id=uuid.uuid4().hex, answer=messages.Accepted())
        replies = self._waiting[echo.id] = asyncio.Queue()
        try:
            while True:
                sent = time.perf_counter()
                self.link.send(self._own_topic, echo)
                with contextlib.suppress(TimeoutError):
                    async with asyncio.timeout(_REPEAT_SECONDS):
                        if await replies.get():
                            return time.perf_counter() - sent
        finally:
            del self._waiting[echo.id]

    async def ask(
        self, question: Question, expected: type[_A], audio: bytes = b"", *, idle: bool = False
    ) -> tuple[_A, bytes]:
        """The answer and its audio. An `idle` question may wait for long, and is repeated less."""
        repeat_seconds = min(_IDLE_SECONDS, self._patience_seconds / 3) if idle else _REPEAT_SECONDS
        request = messages.Request(id=uuid.uuid4().hex, question=question)
        replies = self._waiting[request.id] = asyncio.Queue()
        transfer_seconds = len(audio) / limits.SLOW_BYTES_PER_SECOND
        heard = time.monotonic()
        try:
            while time.monotonic() - heard < self._patience_seconds + transfer_seconds:
                if self.link.is_refused and not self.link.sessions:
                    break
                self.link.send(self._topic, request, audio)
                with contextlib.suppress(TimeoutError):
                    async with asyncio.timeout(repeat_seconds + transfer_seconds):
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
        raise WhiteboardError(self.unreachable())

    def unreachable(self) -> Problem:
        broker = f"the MQTT broker at {self.broker}"
        if self.link.connected:
            message = f"no coordinator answers on {broker}: it is stopped, or cannot reach Redis"
            return Problem(code="unreachable", message=message)
        return Problem(code="unreachable", message=f"cannot reach {broker}: {self.link.fault}")

    def _receive(self, topic: str, payload: bytes) -> None:
        message, audio = self._decoder.read(topic, payload)
        if isinstance(message, messages.RollCall):
            self._ask_again()
        elif isinstance(message, messages.Reply) and message.id in self._waiting:
            self._waiting[message.id].put_nowait((message.answer, audio))

    def _ask_again(self) -> None:
        for replies in self._waiting.values():
            replies.put_nowait(None)
