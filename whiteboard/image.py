"""A turn's image: the layers that the coordinator has of it so far."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from operator import attrgetter
from typing import Literal, Self

from pydantic import SerializeAsAny

from lattices import Path
from whiteboard.messages import (
    Entry,
    Job,
    LiveSource,
    Menu,
    Model,
    Priority,
    Problem,
    Reading,
    Recognition,
    Record,
    Result,
    Role,
    Source,
    SourceKind,
    SourceLanguage,
    Translate,
)

CANCELLED = Problem(code="cancelled", message="the turn was cancelled")
# The key of the step that hears a turn's audio.
RECOGNISE = "recognise"


class Opening(Model):
    """What was submitted, and the languages that its menu should have.

    A live turn's source becomes audio when the speech ends. `checksum` tells a repeat from reuse.
    The `targets` make the readings, and the `guests` only translate them.
    `interchange` says how long a French turn waits for its IF.
    With `has_own_memory`, the client gave the `memory`, and the conversation adds none.
    """

    source: Source
    targets: tuple[str, ...]
    guests: tuple[str, ...] = ()
    priority: Priority = "live"
    accepted_at: float = 0.0
    conversation: str | None = None
    was_live: bool = False
    checksum: int | None = None
    language: SourceLanguage = "fr"
    role: Role = "client"
    memory: tuple[Record, ...] = ()
    has_own_memory: bool = False
    interchange: Literal["none", "briefly", "patiently"] = "none"

    @property
    def kind(self) -> SourceKind:
        return "live" if self.was_live else self.source.kind


class Traversal(Model):
    """The best paths of the turn's lattice or, if it is long, a job for each of its `parts`."""

    paths: tuple[Path, ...]
    parts: tuple[Translate, ...] = ()
    start_ms: float = 0.0
    ms: float = 0.0


class Live(Model):
    """How far a live turn has come, in bytes of PCM, and its words so far.

    `guessed` is where the audio ends, if its recognition was begun on a guess.
    """

    received: int = 0
    previewed: int = 0
    guessed: int = 0
    settled_bytes: int = 0
    settled: str = ""
    text: str = ""


class Outcome(Model):
    """How a step ended. Its times are those of a `Stage`."""

    result: SerializeAsAny[Result]
    ms: float = 0.0
    start_ms: float = 0.0
    wait_ms: float = 0.0
    work_ms: float = 0.0
    worker: str = ""


@dataclass(frozen=True)
class Step:
    """A job that a turn needs. `key` names it within the turn."""

    key: str
    service: str
    job: Job
    audio: bytes = b""


@dataclass
class LastMerge:
    """A menu before its IF and guests, which holds as long as its `grounds` are the same."""

    grounds: object = None
    menu: Menu | None = None


@dataclass(frozen=True)
class Turn:
    """`outcomes` and `tries` are indexed by step key. `pcm` is live audio, in blocks.

    All the images of a turn share one `draft`, which is never stored.
    """

    id: str
    opening: Opening
    audio: bytes = b""
    traversal: Traversal | None = None
    outcomes: Mapping[str, Outcome] = field(default_factory=dict)
    menu: Menu | None = None
    choice: int | None = None
    dismissed: bool = False
    tries: Mapping[str, int] = field(default_factory=dict)
    live: Live = field(default_factory=Live)
    pcm: tuple[bytes, ...] = ()
    draft: LastMerge = field(default_factory=LastMerge, compare=False, repr=False)

    def result(self, key: str) -> Result | None:
        return self.outcomes[key].result if key in self.outcomes else None

    def remembering(self, memory: tuple[Record, ...]) -> Self:
        return replace(self, opening=self.opening.model_copy(update={"memory": memory}))

    @property
    def recognition(self) -> Recognition | None:
        heard = self.result(RECOGNISE)
        return heard if isinstance(heard, Recognition) else None

    @property
    def readings(self) -> tuple[Reading, ...]:
        return self.menu.readings if self.menu else ()

    @property
    def entry(self) -> Entry:
        return Entry(
            turn=self.id,
            at=self.opening.accepted_at,
            source=self.opening.kind,
            language=self.opening.language,
            role=self.opening.role,
            conversation=self.opening.conversation,
            menu=self.menu,
            choice=self.choice,
            dismissed=self.dismissed,
        )

    def has_same_entry(self, earlier: Self) -> bool:
        """Most changes to a turn leave its entry alone, and that shows without making it."""
        ending = attrgetter("menu", "choice", "dismissed")
        return ending(self) == ending(earlier) and (
            self.opening is earlier.opening or self.entry == earlier.entry
        )

    @property
    def belongs_in_conversation(self) -> bool:
        """A live turn does only once it has ended, and only if someone spoke it to its end."""
        if not self.opening.was_live:
            return True
        if self.menu is None or self.menu.status == "no_speech" or self.menu.error == CANCELLED:
            return False
        return not (self.menu.error and isinstance(self.opening.source, LiveSource))
