"""What the engine gives for a paragraph."""

from dataclasses import dataclass, field
from typing import Any


@dataclass(frozen=True)
class Rendering:
    """One paragraph of the input, as written French and as German.

    `senses` has the glosses of the senses taken, by their entries' keys. `record` is what later
    turns should remember, and `analysis` the tree from which the interchange format is made.
    """

    paragraph: int
    french: str
    translation: str
    complete: bool
    unknown: tuple[str, ...]
    senses: dict[str, str] = field(default_factory=dict)
    record: dict[str, Any] | None = None
    analysis: dict[str, Any] | None = None


@dataclass(frozen=True)
class ExplainedRendering(Rendering):
    """A rendering with its trees and the rules that fired."""

    explanation: dict[str, Any] = field(default_factory=dict)
