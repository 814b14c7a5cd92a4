"""Between a client and the coordinator. Every question is safe to repeat."""

from typing import Annotated, Literal

from pydantic import Field, SerializeAsAny

from whiteboard import limits
from whiteboard.messages.base import (
    Identifier,
    Language,
    LatticeField,
    Model,
    Priority,
    Problem,
    Record,
    Role,
    SourceLanguage,
)
from whiteboard.messages.conversations import Changes, Entry
from whiteboard.messages.inspection import Inspection
from whiteboard.messages.jobs import Speech
from whiteboard.messages.menu import Menu
from whiteboard.messages.overview import Overview


class AudioSource(Model):
    """Comes with the bytes of an audio file."""

    kind: Literal["audio"] = "audio"


class LatticeSource(Model):
    """A lattice from a file or from phonetic notation."""

    kind: Literal["lattice"] = "lattice"
    lattice: LatticeField


class TextSource(Model):
    """Typed text, in the turn's language."""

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
    """Opens a turn. Answered by `Accepted`, or with `wait` by its `Menu`.

    With no `role`, it has the coordinator's. `memory` stands in for the conversation's own.
    A `patient` French turn waits for the interchange worker as it does for the others.
    """

    kind: Literal["submit"] = "submit"
    turn: Identifier
    source: Source
    priority: Priority = "live"
    wait: bool = False
    conversation: Identifier | None = None
    language: SourceLanguage = "fr"
    role: Role | None = None
    memory: tuple[Record, ...] | None = Field(default=None, max_length=limits.RECORDS)
    patient: bool = False


class Feed(Model):
    """Comes with the PCM, if any, that starts `offset` bytes into a turn. Answered by `Hearing`."""

    kind: Literal["feed"] = "feed"
    turn: Identifier
    offset: int = Field(ge=0)
    last: bool = False


class Cancel(Model):
    """Ends a turn with the error `cancelled`, unless it has ended. Answered by `Accepted`."""

    kind: Literal["cancel"] = "cancel"
    turn: Identifier


class GetTurn(Model):
    """Answered by `Entry`, at once."""

    kind: Literal["get_turn"] = "get_turn"
    turn: Identifier


class GetMenu(Model):
    """Answered by `Menu`."""

    kind: Literal["get_menu"] = "get_menu"
    turn: Identifier


class Choose(Model):
    """Picks a reading, counting from 0, or with none dismisses them all. Answered by `Accepted`."""

    kind: Literal["choose"] = "choose"
    turn: Identifier
    reading: int | None = None


class GetSpeech(Model):
    """Asks for all or one sentence of the chosen reading, or the first. Answered by `Speech`."""

    kind: Literal["get_speech"] = "get_speech"
    turn: Identifier
    language: Language
    sentence: int | None = None


class Inspect(Model):
    """Asks about a reading, by default the chosen or else the first. Answered by `Inspection`."""

    kind: Literal["inspect"] = "inspect"
    turn: Identifier
    reading: int | None = None


class GetConversation(Model):
    """Answered by the `Changes` since an earlier answer; with `wait`, once there are any."""

    kind: Literal["get_conversation"] = "get_conversation"
    conversation: Identifier
    epoch: str = Field(default="", max_length=80)
    revision: int = Field(default=0, ge=0)
    wait: bool = False


class Erase(Model):
    """Removes a conversation and all of its turns. Answered by `Accepted`."""

    kind: Literal["erase"] = "erase"
    conversation: Identifier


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


TurnQuestion = Submit | Feed | Cancel | GetMenu | GetTurn | Choose | GetSpeech | Inspect
Question = TurnQuestion | GetConversation | Erase | GetOverview
Answer = (
    Accepted | Hearing | Pending | Menu | Entry | Changes | Speech | Inspection | Overview | Problem
)


class Request(Model):
    """A client's question. Answered by a `Reply` with the same `id`."""

    kind: Literal["request"] = "request"
    id: Identifier
    question: SerializeAsAny[Question] = Field(discriminator="kind")


class Reply(Model):
    """The coordinator's answer."""

    kind: Literal["reply"] = "reply"
    id: Identifier
    answer: SerializeAsAny[Answer] = Field(discriminator="kind")
