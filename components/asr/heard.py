"""What the recogniser gives."""

from dataclasses import dataclass
from typing import Literal

from lattices import Lattice


@dataclass(frozen=True)
class Transcript:
    """English or German. A `rival` differs from the best in a number, a date or a negation."""

    text: str
    score: float
    rival: bool = False


@dataclass(frozen=True)
class Heard:
    verdict: Literal["speech", "no_speech", "not_understood"]
    lattice: Lattice | None = None
    confidence: float = 0.0
    """The probability that what was said is among the lattice's best paths."""
    critical: tuple[str, ...] = ()
    """The lattice's numbers, dates and negations."""
    patience_seconds: float | None = None
    """If the recording is a live turn so far: how much more silence would end it."""
    transcripts: tuple[Transcript, ...] = ()
    """For English and German, in place of a lattice. The best comes first."""


@dataclass(frozen=True)
class Preview:
    """Words so far. The next preview may start after `settled_samples`, which hold `settled`."""

    settled: str
    settled_samples: int
    text: str
    ended: bool
    spoken_samples: int | None = None
    """For French: no phone starts after this many samples."""
