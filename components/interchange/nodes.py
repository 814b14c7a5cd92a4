"""A validated group of the general layer, with its canonical term and its plain form."""

from __future__ import annotations

from dataclasses import dataclass, field
from decimal import Decimal
from functools import cache
from typing import Any

from components.interchange.concepts import Meaning
from components.interchange.dates import Fields
from components.interchange.inventory import inventory
from components.interchange.terms import Item, Position, Text, compact
from lexicon import Argument, Sense

Plain = dict[str, Any]
Feature = str | Text | Meaning


@dataclass(slots=True)
class Node:
    """A group whose head and arguments have been looked up."""

    kind: str
    role: str
    at: Position
    heads: tuple[str | Text, ...] = ()
    meaning: Meaning | None = None
    date: Fields = field(default_factory=dict)
    features: dict[str, Feature] = field(default_factory=dict)
    places: dict[str, Position] = field(default_factory=dict)  # of its arguments
    parts: list[Node] = field(default_factory=list)
    sense: Sense | None = None  # the one whose frame fits its parts
    slot: Argument | None = None  # what it fills in its governor's frame

    @property
    def traits(self) -> frozenset[str]:
        """What a type can ask of its head."""
        return self.meaning.traits if self.meaning else frozenset(map(str, self.heads))

    @property
    def numeral(self) -> Decimal | None:
        """Its quantity, if that is a number."""
        quantity = str(self.features.get("quantity", ""))
        return Decimal(quantity) if quantity[-1:].isdigit() else None

    @property
    def implied_number(self) -> str:
        """The number that follows from its quantity or its noun, if any."""
        words = inventory().words
        if self.meaning and self.meaning.entry.number == "pl":
            return "plural"
        if self.numeral is not None:
            return (
                "plural"
                if abs(Decimal(str(self.features.get("up-to", self.numeral)))) >= 2
                else "singular"
            )
        plural = self.features.get("quantity") in words["plural-quantity"]
        return "plural" if plural or self.traits & set(words["plural-noun"]) else ""

    def has(self, name: str) -> bool:
        """Whether it has this argument."""
        return name in self.features or any(part.role == name for part in self.parts)

    def items(self) -> tuple[Item, ...]:
        """Its canonical items: the heads, then the arguments in the inventory's order."""
        named = [
            Item(name, value.value if isinstance(value, Meaning) else value)
            for name, value in self.features.items()
        ]
        named += [Item(part.role, compact(part.items())) for part in self.parts]
        named.sort(key=lambda item: _rank(item.name))
        return (*(Item("", head) for head in self.heads), *named)

    def plain(self) -> Plain:
        """Its form for the generator: only dicts, lists, strings, integers and booleans."""
        plain: Plain = {"role": self.role} if self.role else {}
        if self.slot:
            plain["slot"] = self.slot.slot
            if self.slot.subjunctive:
                plain["subjunctive"] = True
        plain |= {"kind": self.kind, **self.date}
        if self.meaning:
            plain["word"] = _word(self.meaning, self.sense)
        if self.kind == "name" or (self.heads and not self.meaning and not self.date):
            plain["value"] = _feature("", self.heads[0])
        plain |= {name: _feature(name, value) for name, value in self.features.items()}
        if self.kind in ("noun", "one"):
            plain["number"] = self.implied_number or plain.get("number", "singular")
        parts = sorted(self.parts, key=lambda part: _rank(part.role))
        return plain | {"parts": [part.plain() for part in parts]}


@cache
def _rank(name: str) -> int:
    return list(inventory().arguments).index(name)


def _word(meaning: Meaning, sense: Sense | None = None) -> Plain:
    index = meaning.entry.senses.index(sense or meaning.senses[0])
    return {"concept": meaning.value, "key": meaning.entry.key, "sense": index}


def _feature(name: str, value: Feature) -> Plain | str | int:
    if isinstance(value, Meaning):
        return _word(value)
    if isinstance(value, Text):
        return value.text
    return int(value) if name in ("ordinal", "year") else value
