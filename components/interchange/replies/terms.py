"""The parser's terms: a head that may still have several meanings, and a bag of dependents."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from components.interchange.terms import Item, Text, compact
from lexicon import Sense

Traits = frozenset[str]
_NO_TRAITS: Traits = frozenset()
# A meaning that costs this much more than a word's best gives it no traits.
_TRAIT_MARGIN = 1.2


class UnfitError(Exception):
    """A rule does not apply, or a term cannot be linked."""


class Filler(NamedTuple):
    """A kind of dependent that may fill a slot."""

    name: str
    preposition: str  # as a trait; empty if it has none
    tests: tuple[Test, ...]
    features: int


class Slot(NamedTuple):
    """A slot of a frame, as the reply's language fills it."""

    french: str
    role: str
    required: bool
    fillers: tuple[Filler, ...]
    relation: str  # which of several obliques it is


@dataclass(frozen=True, slots=True, eq=False)
class Choice:
    """One French meaning of a word."""

    value: str
    cost: float
    traits: Traits
    slots: tuple[Slot, ...]
    conditions: tuple[tuple[str, Traits], ...]
    fixed: tuple[str, ...]
    sense: Sense


@dataclass(frozen=True, slots=True, eq=False)
class Head:
    """A value, or a word with its `choices`, cheapest first. Heads compare by identity."""

    value: str | Text
    traits: Traits
    choices: tuple[Choice, ...] = ()
    least: float = 0.0  # what the word has cost already
    narrowed: dict[Traits, Head] = field(default_factory=dict)

    @classmethod
    def among(cls, choices: tuple[Choice, ...], least: float | None = None) -> Head:
        best = choices[0]
        likely = (c for c in choices if c.cost <= best.cost + _TRAIT_MARGIN or "@verb" in c.traits)
        traits = _NO_TRAITS.union(*(choice.traits for choice in likely))
        return cls(best.value, traits, choices, best.cost if least is None else least)

    def having(self, wanted: Traits) -> Head:
        """With only the choices that have one of these traits."""
        if wanted not in self.narrowed:
            kept = tuple(c for c in self.choices if not wanted.isdisjoint(c.traits))
            self.narrowed[wanted] = Head.among(kept, self.least)
        return self.narrowed[wanted]


class Arg(NamedTuple):
    """A dependent, with the features that its phrase had."""

    name: str
    value: Node
    features: int = -1


class Node(NamedTuple):
    """A term."""

    head: Head | None = None
    args: tuple[Arg, ...] = ()

    @property
    def traits(self) -> Traits:
        if self.head is None:
            return _NO_TRAITS
        if "@list" in self.head.traits and (items := self.all("item")):
            shared = items[0].traits.intersection(*(item.traits for item in items[1:]))
            return self.head.traits | {trait for trait in shared if trait[0] == "@"}
        return self.head.traits

    @property
    def word(self) -> str:
        """Its head as a string."""
        value = self.head.value if self.head else ""
        return value.text if isinstance(value, Text) else value

    def all(self, name: str) -> list[Node]:
        return [arg.value for arg in self.args if arg.name == name]

    def get(self, name: str) -> Node | None:
        return next((arg.value for arg in self.args if arg.name == name), None)

    def without(self, *names: str) -> Node:
        return Node(self.head, tuple(arg for arg in self.args if arg.name not in names))

    def items(self) -> Iterator[Item]:
        """Its form in the interchange format."""
        if self.head and not self.word.startswith("_"):
            yield Item("", self.head.value)
        for name, value, _ in self.args:
            if name != "gender" and not name.startswith("_"):
                yield Item(name, compact(value.items()))


class Edge(NamedTuple):
    """A word or phrase between two positions."""

    category: str
    value: Node
    features: int
    start: int
    end: int
    cost: float


class Test(NamedTuple):
    """A term has one of these traits, or none."""

    wanted: Traits
    negated: bool = False


def passing(node: Node, tests: tuple[Test, ...]) -> Node | None:
    """The term with the meanings that pass all the tests, if any does."""
    for wanted, negated in tests:
        head = node.head
        open_word = head is not None and len(head.choices) > 1 and "@verb" not in head.traits
        traits = head.choices[0].traits if head and open_word and negated else node.traits
        if wanted.isdisjoint(traits) != negated:
            return None
        if head and open_word and not negated:
            node = Node(head.having(wanted), node.args)
    return node
