"""The rules of data/rules.txt: each is a domain action and the general unit that it stands for."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

from components.interchange.inventory import DATA, rows
from components.interchange.notation import parse_pattern
from components.interchange.terms import Group, Item, Unit, Value
from lexicon.source import read_lines

EITHER = "x"
"""The speaker of a rule that folds the client's units and the agent's."""

_VARIABLE = re.compile(r"\$([\w-]+)(?:\.(\w+))?(\??)")
_TOPICS = re.compile(r"\{(.*)\}")


class Variable(NamedTuple):
    """`$name`, a task argument. `.the` gives a bare noun that determiner; `?` makes it optional."""

    name: str
    det: str
    optional: bool


@dataclass(frozen=True, slots=True)
class Rule:
    """One rule, for one topic."""

    action: str
    marks_time: bool  # `+temporal` goes before the last concept when the unit has a time
    pattern: Unit
    variables: Mapping[str, Variable]
    defaults: Mapping[str, Value]
    paraphrase: bool  # it only folds
    where: str

    @property
    def required(self) -> list[str]:
        """The arguments that a task unit must give."""
        return [n for n, v in self.variables.items() if not v.optional and n not in self.defaults]


def variable(value: Value) -> Variable | None:
    """The variable that a value of a pattern is, if it is one."""
    return _variable(value) if isinstance(value, str) and value[0] == "$" else None


@cache
def _variable(word: str) -> Variable | None:
    found = _VARIABLE.fullmatch(word)
    return Variable(found[1], found[2] or "", bool(found[3])) if found else None


def _variables(items: tuple[Item, ...]) -> Iterator[Variable]:
    for item in items:
        if isinstance(item.value, Group):
            yield from _variables(item.value.items)
        elif found := variable(item.value):
            yield found


def _rule(action: str, pattern: str, defaults: str, heading: str, where: str) -> Rule:
    speaker, _, action = action.partition(":")
    unit = parse_pattern(f"{speaker}:{pattern}")
    given = parse_pattern(f"x:defaults({defaults.strip(', ')})").arguments.items
    return Rule(
        action.replace("+temporal?", ""),
        "+temporal?" in action,
        unit,
        {found.name: found for found in _variables(unit.arguments.items)},
        {item.name: item.value for item in given},
        heading == "paraphrases",
        where,
    )


@cache
def rules() -> tuple[Rule, ...]:
    """Every rule, in the order of the file, once for each of its topics."""
    topics = {name: rest for name, *rest in rows("task.txt", "topics", 4)}
    found = []
    for line in read_lines(DATA / "rules.txt"):
        action, pattern, defaults = [*line.columns, ""][:3]
        if not (listed := _TOPICS.search(action)):
            found.append(_rule(action, pattern, defaults, line.heading, line.where))
            continue
        for topic in listed[1].split():
            argument, noun, more = topics[topic]
            group = rf"(${argument}\1{', ' + more if more else ''})"
            found.append(
                _rule(
                    action.replace(listed[0], topic),
                    re.sub(r"\$topic(\.\w+)", group, pattern),
                    f"{defaults}, {argument}={noun}" if noun else defaults,
                    line.heading,
                    line.where,
                )
            )
    return tuple(found)
