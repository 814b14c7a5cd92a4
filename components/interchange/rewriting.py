"""Rules that turn one general unit into another: `pattern => replacement`.

In a pattern, `a|b` is either word and `none` is absence. `$x` takes a value, or what is left of
a group; `$x.room` wants a noun or name of that type, and `$x?` may be absent. The unit's other
arguments pass through. In a replacement, `same` is the act or argument as it was, and `$subject`
is the old subject, like any other argument.
"""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from components.interchange.concepts import Concepts
from components.interchange.inventory import inventory
from components.interchange.notation import parse_pattern
from components.interchange.rules import EITHER, Variable, variable
from components.interchange.terms import Group, InterchangeError, Item, Unit, Value, compact
from lexicon.source import read_lines

Items = tuple[Item, ...]
_Bindings = dict[str, Items]


class Rewrite(NamedTuple):
    """One rule. Its pattern's `concepts` are further acts that it applies to."""

    pattern: Unit
    replacement: Unit
    where: str


class Rewriter:
    """Applies the rules of a file in their order, each at most once."""

    def __init__(self, path: Path, concepts: Concepts) -> None:
        self._concepts = concepts
        self.rules = tuple(_read(path))
        self._by_head: dict[tuple[str, Value | None], list[int]] = defaultdict(list)
        for index, (pattern, _, _) in enumerate(self.rules):
            head = pattern.arguments.get("")
            for act in (pattern.act, *pattern.concepts):
                for word in str(head).split("+") if head else [None]:
                    self._by_head[act, word].append(index)

    def apply(self, unit: Unit) -> tuple[Unit, list[Rewrite]]:
        """The rewritten unit, which is not validated, and the rules that made it."""
        used: list[Rewrite] = []
        start = 0
        while True:
            indexes = self._by_head.get((unit.act, unit.arguments.get("")), ())
            for index in (index for index in indexes if index >= start):
                if rewritten := self._rewrite(self.rules[index], unit):
                    unit, start = rewritten, index + 1
                    used.append(self.rules[index])
                    break
            else:
                return unit, used

    def _rewrite(self, rule: Rewrite, unit: Unit) -> Unit | None:
        if rule.pattern.speaker not in (EITHER, unit.speaker):
            return None
        bound: _Bindings = {}
        rest = self._match(rule.pattern.arguments.items, unit.arguments.items, bound)
        if rest is None:
            return None
        bound = {item.name: item.inner for item in unit.arguments.items} | bound
        items = _fill(rule.replacement.arguments.items, bound)
        act = unit.act if rule.replacement.act == "same" else rule.replacement.act
        return replace(unit, act=act, arguments=Group((*items, *rest)))

    def _match(self, patterns: Items, items: Items, bound: _Bindings) -> Items | None:
        """The items that the patterns leave over, or None."""
        rest, remainder = list(items), None
        for pattern in patterns:
            found = variable(pattern.value)
            if found and not pattern.name:
                remainder = found
                continue
            named = [item for item in rest if item.name == pattern.name]
            if item := next((i for i in named if self._fits(pattern, found, i, bound)), None):
                rest.remove(item)
            elif named or not (found.optional if found else "none" in _choices(pattern)):
                return None
        if remainder:
            return () if self._bind(remainder, tuple(rest), bound) else None
        return tuple(rest)

    def _fits(self, pattern: Item, found: Variable | None, item: Item, bound: _Bindings) -> bool:
        if found:
            return self._bind(found, item.inner, bound)
        if isinstance(pattern.value, Group):
            return self._match(pattern.inner, item.inner, bound) == ()
        return item.value in _choices(pattern)

    def _bind(self, found: Variable, items: Items, bound: _Bindings) -> bool:
        if found.det and not self._is_a(found.det, items):
            return False
        bound[found.name] = items
        return True

    def _is_a(self, kind: str, items: Items) -> bool:
        group = Group(items)
        if members := [item.inner for item in items if item.name == "item"]:
            return all(self._is_a(kind, member) for member in members)
        head = group.get("")
        allowed = inventory().types[kind]
        if not isinstance(head, str):
            return head is not None and allowed.get("name") == ()
        meaning = self._concepts.meaning(head, "noun")
        return meaning is not None and not meaning.traits.isdisjoint(allowed.get("noun", ()))


def _choices(pattern: Item) -> list[str]:
    return pattern.value.split("+") if isinstance(pattern.value, str) else []


def _fill(templates: Items, bound: _Bindings) -> Iterator[Item]:
    for template in templates:
        name, value = template.name, template.value
        if isinstance(value, Group):
            yield Item(name, compact(_fill(value.items, bound)))
        elif value == "same":
            if name in bound:
                yield Item(name, compact(bound[name]))
        elif not (found := variable(value)):
            yield Item(name, value)
        elif not name:
            yield from bound.get(found.name, ())
        elif found.name in bound:
            yield Item(name, compact(bound[found.name]))


def _read(path: Path) -> Iterator[Rewrite]:
    for line in read_lines(path):
        pattern, _, replacement = line.text.replace("|", "+").partition("=>")
        try:
            for kind in re.findall(r"\$[\w-]+\.(\w+)", pattern):
                if kind not in inventory().types:
                    raise InterchangeError(f"unknown type {kind!r}")
            yield Rewrite(parse_pattern(pattern), parse_pattern(f"x:{replacement}"), line.where)
        except InterchangeError as error:
            raise InterchangeError(f"{line.where}: {error.cause}") from None
