"""The inventory's tables, read from data/general.txt and data/task.txt."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import NamedTuple

from lexicon.source import Line, read_lines

DATA = Path(__file__).parent / "data"
FORMAT = 1
"""The version of the inventory and of the plain form."""

Lists = Mapping[str, tuple[str, ...]]


class Act(NamedTuple):
    """An act of the general layer."""

    kind: str
    asks: bool


class Parameter(NamedTuple):
    """The declaration of an argument. Only the task layer uses `role` and `det`."""

    type: str
    flags: tuple[str, ...]
    role: str = ""
    det: str = ""


@dataclass(frozen=True, slots=True)
class Inventory:
    """Every name of the format, except the concepts and the domain actions."""

    speakers: tuple[str, ...]
    acts: Mapping[str, Act]
    arguments: Mapping[str, Parameter]  # in canonical order
    task_arguments: Mapping[str, Parameter]
    kinds: Lists  # the arguments that each kind of group takes
    types: Mapping[str, Lists]  # type -> kind -> the heads or @classes allowed; none means all
    values: Lists  # the types of plain values
    words: Lists
    defaults: Mapping[str, str]
    aliases: Mapping[str, str]
    slots: Lists
    refused: Mapping[str, str]
    attested: Lists

    def origin(self, table: str, name: str) -> str:
        """`attested` or `ours`, for a speaker, act, concept, argument or value."""
        return "attested" if name in self.attested[table] else "ours"


@cache
def _lines(file: str) -> tuple[Line, ...]:
    return tuple(read_lines(DATA / file))


def rows(file: str, heading: str, width: int) -> list[list[str]]:
    """The cells of the lines under a heading, padded to `width`."""
    found = (line.columns for line in _lines(file) if line.heading == heading)
    return [cells + [""] * (width - len(cells)) for cells in found]


def lists(file: str, heading: str) -> dict[str, tuple[str, ...]]:
    """The `name | word word` lines under a heading. `+name` includes an earlier list."""
    table: dict[str, tuple[str, ...]] = {}
    for name, words in rows(file, heading, 2):
        for word in words.split():
            table[name] = table.get(name, ()) + (table[word[1:]] if word[0] == "+" else (word,))
    return table


def _pairs(file: str, heading: str) -> dict[str, str]:
    return {cells[0]: cells[1] for cells in rows(file, heading, 2)}


def _type(words: tuple[str, ...]) -> Lists:
    kinds: dict[str, tuple[str, ...]] = {}
    for word in words:
        kind, _, heads = word.partition(":")
        kinds[kind] = kinds.get(kind, ()) + tuple(filter(None, heads.split(",")))
    return kinds


@cache
def inventory() -> Inventory:
    """The inventory, read once."""
    general, task = "general.txt", "task.txt"
    types = lists(general, "types") | lists(task, "types")
    return Inventory(
        speakers=tuple(name for name, _ in rows(general, "speakers", 2)),
        acts={name: Act(kind, bool(asks)) for name, kind, asks, _ in rows(general, "acts", 4)},
        arguments={
            name: Parameter(type_, tuple(flags.split()))
            for name, type_, flags, _ in rows(general, "arguments", 4)
        },
        task_arguments={
            name: Parameter(type_, tuple(flags.split()), role, det)
            for name, type_, role, det, flags in rows(task, "arguments", 5)
        },
        kinds=lists(general, "kinds"),
        types={name: _type(words) for name, words in types.items()},
        values=lists(general, "values"),
        words=lists(general, "words"),
        defaults=_pairs(general, "defaults"),
        aliases=_pairs(general, "aliases"),
        slots=lists(general, "slots"),
        refused=_pairs(general, "refused"),
        attested=lists(task, "attested"),
    )
