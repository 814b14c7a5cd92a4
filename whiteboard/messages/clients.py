"""Between a client and the coordinator. Every question is safe to repeat."""

from typing import Annotated, Literal

from pydantic import Field

from whiteboard.messages.base import Identifier, Language, LatticeField, Model, Priority, Problem
from whiteboard.messages.jobs import Speech
from whiteboard.messages.menu import Menu
from whiteboard.messages.workers import Heartbeat


class AudioSource(Model):
    """Comes with the bytes of an audio file."""

    kind: Literal["audio"] = "audio"


class LatticeSource(Model):
    """A lattice from a file or from phonetic notation."""

    kind: Literal["lattice"] = "lattice"
    lattice: LatticeField


class TextSource(Model):
    """Typed French."""

    kind: Literal["text"] = "text"
    text: str


class LiveSource(Model):
    """Audio that will come by `Feed`. With `hands_free`, the end of speech ends it."""

    kind: Literal["live"] = "live"
    hands_free: bool = False


Source = Annotated[
    AudioSource | LatticeSource | TextSource | LiveSource, Field(discriminator="kind")
]


class Submit(Model):
    """Opens a turn. Answered by `Accepted`, or with `wait` by its `Menu`."""

    kind: Literal["submit"] = "submit"
    turn: Identifier
    source: Source
    priority: Priority = "live"
    wait: bool = False


class Feed(Model):
    """Comes with the PCM, if any, that starts `offset` bytes into a turn. Answered by `Hearing`."""

    kind: Literal["feed"] = "feed"
    turn: Identifier
    offset: int = Field(ge=0)
    last: bool = False


class GetMenu(Model):
    """Answered by `Menu`."""

    kind: Literal["get_menu"] = "get_menu"
    turn: Identifier


class Choose(Model):
    """Picks a reading, counting from 0. Answered by `Accepted`."""

    kind: Literal["choose"] = "choose"
    turn: Identifier
    reading: int


class GetSpeech(Model):
    """Asks for the chosen reading, or else the first. Answered by `Speech`."""

    kind: Literal["get_speech"] = "get_speech"
    turn: Identifier
    language: Language


class GetOverview(Model):
    """Answered by `Overview`."""

    kind: Literal["get_overview"] = "get_overview"


class Accepted(Model):
    """The request is stored."""

    kind: Literal["accepted"] = "accepted"


class Hearing(Model):
    """The words so far. The turn holds `received` bytes; once `ended`, it takes no more."""

    kind: Literal["hearing"] = "hearing"
    received: int = 0
    text: str = ""
    previewing: bool = False
    ended: bool = False


class Pending(Model):
    """Answers a repeated question whose true answer is not ready."""

    kind: Literal["pending"] = "pending"


class WorkerReport(Model):
    """A worker as the coordinator sees it."""

    id: str
    heartbeat: Heartbeat
    silent_seconds: float
    ready: bool
    done: int
    failed: int


class Overview(Model):
    """The workers, and the load."""

    kind: Literal["overview"] = "overview"
    workers: tuple[WorkerReport, ...]
    open_turns: int
    queued: dict[str, int]

    @property
    def services(self) -> set[str]:
        """The services that have a ready worker."""
        ready = (worker.heartbeat.capability for worker in self.workers if worker.ready)
        return {service for capability in ready for service in capability.services}


Question = Submit | Feed | GetMenu | Choose | GetSpeech | GetOverview
Answer = Accepted | Hearing | Pending | Menu | Speech | Overview | Problem


class Request(Model):
    """A client's question. Answered by a `Reply` with the same `id`."""

    kind: Literal["request"] = "request"
    id: Identifier
    question: Question = Field(discriminator="kind")


class Reply(Model):
    """The coordinator's answer."""

    kind: Literal["reply"] = "reply"
    id: Identifier
    answer: Answer = Field(discriminator="kind")
