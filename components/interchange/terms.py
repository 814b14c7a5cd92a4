"""The terms of the interchange format. `str` of a term is its canonical text."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from difflib import get_close_matches
from typing import NamedTuple

_CHOICES_LISTED = 12


class Position(NamedTuple):
    """A place in a text, counted from 1. A term that was built and not parsed has zeros."""

    line: int = 0
    column: int = 0


NOWHERE = Position()


class InterchangeError(ValueError):
    """Text that is not valid IF."""

    def __init__(self, cause: str, at: Position = NOWHERE) -> None:
        super().__init__(f"line {at.line}, column {at.column}: {cause}" if at.line else cause)
        self.cause = cause
        self.line, self.column = at


def advice(name: str, known: Iterable[str]) -> str:
    """The end of an error message: the nearest right name, or else the choices if they are few."""
    choices = list(dict.fromkeys(known))
    if near := get_close_matches(name.lower(), choices, 1):
        return f"; did you mean {near[0]!r}?"
    return f"; expected {', '.join(choices)}" if 0 < len(choices) <= _CHOICES_LISTED else ""


@dataclass(frozen=True, slots=True)
class Text:
    """A quoted string: a name or a code."""

    text: str

    def __str__(self) -> str:
        return '"' + self.text.replace("\\", "\\\\").replace('"', '\\"') + '"'


@dataclass(frozen=True, slots=True)
class Item:
    """`name=value`, or a value alone (a head), whose name is empty."""

    name: str
    value: Value
    at: Position = field(default=NOWHERE, compare=False, repr=False)
    value_at: Position = field(default=NOWHERE, compare=False, repr=False)

    def __str__(self) -> str:
        return f"{self.name}={self.value}" if self.name else str(self.value)

    @property
    def inner(self) -> tuple[Item, ...]:
        """The items of the value. A plain value is a group of one head."""
        if isinstance(self.value, Group):
            return self.value.items
        return (Item("", self.value, self.value_at, self.value_at),)

    def holding(self, items: Iterable[Item]) -> Item:
        """This item with other items as its value."""
        return Item(self.name, Group(tuple(items)), self.at, self.value_at)


@dataclass(frozen=True, slots=True)
class Group:
    """Items between brackets."""

    items: tuple[Item, ...] = ()

    def __str__(self) -> str:
        return f"({', '.join(map(str, self.items))})"

    def get(self, name: str) -> Value | None:
        """The first value of this name. The name of a head is empty."""
        return next((item.value for item in self.items if item.name == name), None)


Value = str | Text | Group


@dataclass(frozen=True, slots=True)
class Unit:
    """One dialogue unit: `speaker:act+concept+…(arguments)`."""

    speaker: str
    act: str
    concepts: tuple[str, ...] = ()
    arguments: Group = Group()
    # Where the speaker, the act and each concept stand.
    places: tuple[Position, ...] = field(default=(), compare=False, repr=False)

    def __str__(self) -> str:
        return f"{self.speaker}:{self.action}{self.arguments if self.arguments.items else ''}"

    @property
    def action(self) -> str:
        """The act with its concepts."""
        return "+".join((self.act, *self.concepts))

    def at(self, index: int = 1) -> Position:
        """Where the speaker (0), the act (1) or a concept (from 2) stands."""
        return self.places[index] if index < len(self.places) else NOWHERE


def group(*heads: Value, **named: Value | list[Value] | None) -> Group:
    """Build a group. `_` in a name is `-`, a last `_` is dropped, a list repeats, None omits."""
    items = [Item("", head) for head in heads]
    for name, given in named.items():
        values = [] if given is None else given if isinstance(given, list) else [given]
        items += [Item(name.rstrip("_").replace("_", "-"), value) for value in values]
    return Group(tuple(items))


def compact(items: Iterable[Item]) -> Value:
    """The shortest value with these items: a lone head needs no brackets."""
    held = tuple(items)
    return held[0].value if len(held) == 1 and not held[0].name else Group(held)
