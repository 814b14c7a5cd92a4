"""A turn's image: the layers that the coordinator has of it so far."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from lattices import Path
from whiteboard.messages import Job, Menu, Model, Priority, Result, Source, Translate


class Opening(Model):
    """What was submitted, and the languages that its menu should have."""

    source: Source
    targets: tuple[str, ...]
    priority: Priority = "live"
    accepted_at: float = 0.0


class Traversal(Model):
    """The best paths of the turn's lattice or, if it is long, a job for each of its `parts`."""

    paths: tuple[Path, ...]
    parts: tuple[Translate, ...] = ()
    ms: float = 0.0


class Live(Model):
    """How far a live turn has come, in bytes of PCM, and its words so far."""

    received: int = 0
    previewed: int = 0
    settled_bytes: int = 0
    settled: str = ""
    text: str = ""


class Outcome(Model):
    """How a step ended, and how long it took from being queued."""

    result: Result
    ms: float = 0.0


@dataclass(frozen=True)
class Step:
    """A job that a turn needs. `key` names it within the turn."""

    key: str
    service: str
    job: Job
    audio: bytes = b""


@dataclass(frozen=True)
class Turn:
    """`outcomes`, `speech` and `tries` are indexed by step key. `pcm` is live audio, in blocks."""

    id: str
    opening: Opening
    audio: bytes = b""
    traversal: Traversal | None = None
    outcomes: Mapping[str, Outcome] = field(default_factory=dict)
    menu: Menu | None = None
    choice: int = 0
    speech: Mapping[str, bytes] = field(default_factory=dict)
    tries: Mapping[str, int] = field(default_factory=dict)
    live: Live = field(default_factory=Live)
    pcm: tuple[bytes, ...] = ()
