"""The jobs that lead to the interchange format (IF) and back, each followed by its result."""

from typing import Any, Literal

from pydantic import Field

from whiteboard import limits
from whiteboard.messages.base import Model, Record, Role, SourceLanguage


class Understand(Model):
    """Holds a `text` in English, German or IF, or the `structures` of French readings.

    `expected` has, for each structure, the units that its French was generated from.
    Answered by `Understanding`.
    """

    kind: Literal["understand"] = "understand"
    language: SourceLanguage
    role: Role = "client"
    text: str | None = None
    structures: tuple[Any, ...] = ()
    expected: tuple[tuple[str, ...], ...] = ()
    memory: tuple[Record, ...] = ()


class Meaning(Model):
    """`units` are in the notation, and `plain` is the same as `Generate` takes it.

    `missed` are the passages of the text that they leave out, and `senses` those that their French
    must be given. It `differs` from what was expected if a number or a negation does.
    """

    units: tuple[str, ...] = ()
    complete: bool = False
    missed: tuple[str, ...] = ()
    plain: tuple[Any, ...] = ()
    senses: dict[str, str] = Field(default_factory=dict)
    differs: bool = False


class Understanding(Model):
    """The rival meanings of a text, best first, or one meaning for each structure."""

    kind: Literal["understanding"] = "understanding"
    meanings: tuple[Meaning, ...] = Field(max_length=limits.READINGS)


class Generate(Model):
    """Holds units in their plain form. Answered by `Generation`."""

    kind: Literal["generate"] = "generate"
    units: tuple[Any, ...]


class Generation(Model):
    """The French of the units. `unsaid` describes what it leaves out."""

    kind: Literal["generation"] = "generation"
    french: str = Field(max_length=limits.FRENCH_CHARACTERS)
    complete: bool = False
    unsaid: tuple[str, ...] = ()
