"""What the board has to say. A reply is posted only once the changes behind it are stored."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from whiteboard import wire
from whiteboard.link import Role
from whiteboard.messages import Answer, Problem, Reply, Task


class Asker(NamedTuple):
    """A client, and the id of its request. A repeated request has the same one."""

    client: str
    request: str


@dataclass(frozen=True)
class Letter:
    """An encoded message for one worker or client."""

    role: Role
    peer: str
    payloads: Iterator[bytes]


class Outbox:
    def __init__(self) -> None:
        self._tasks: list[Letter] = []
        self._replies: list[Letter] = []

    @property
    def has_replies(self) -> bool:
        return bool(self._replies)

    def task(self, worker: str, task: Task, audio: bytes) -> None:
        """Raises `WireError` when the task is too large."""
        self._tasks.append(Letter("worker", worker, wire.encode(task, audio)))

    def reply(self, asker: Asker, answer: Answer, audio: bytes = b"") -> None:
        self._replies.append(reply_letter(asker, answer, audio))

    def collect_tasks(self) -> list[Letter]:
        tasks, self._tasks = self._tasks, []
        return tasks

    def collect(self) -> list[Letter]:
        replies, self._replies = self._replies, []
        return self.collect_tasks() + replies


def reply_letter(asker: Asker, answer: Answer, audio: bytes = b"") -> Letter:
    """The answer or, if it cannot be sent, the reason."""
    try:
        payloads = wire.encode(Reply(id=asker.request, answer=answer), audio)
    except wire.WireError as error:
        problem = Problem(code="too_large", message=str(error))
        payloads = wire.encode(Reply(id=asker.request, answer=problem))
    return Letter("client", asker.client, payloads)
