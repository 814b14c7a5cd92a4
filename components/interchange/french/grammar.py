"""The rule files of data/: `condition => result` lines under the headings of their tables."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from components.interchange.french.conditions import Condition, compile_condition
from components.interchange.french.tree import Word
from components.interchange.notation import parse_pattern
from components.interchange.terms import InterchangeError, Item
from lexicon.source import Line, read_lines

RULES = Path(__file__).parent / "data"
MAX_RULE = 600

_TABLES = ("acts", "heads", "features", "daughters")
_MOVE = re.compile(r"[+-]\S+|(?:mean|join)=\S+|drop|lift|raise|wrap|join-prev|join-next")


class Rule(NamedTuple):
    """A rule of a `reshape` pass has moves; any other has items of IF."""

    condition: Condition
    moves: tuple[str, ...]
    items: tuple[Item, ...]
    where: str


class Table:
    """Rules in their order, indexed by the marks that they need."""

    def __init__(self) -> None:
        self.rules: list[Rule] = []
        self._by_mark: dict[str, list[int]] = defaultdict(list)

    def add(self, rule: Rule) -> None:
        """Add a rule after the others."""
        for mark in rule.condition.needs or [""]:
            self._by_mark[mark].append(len(self.rules))
        self.rules.append(rule)

    def matching(self, word: Word, start: int = 0) -> Iterator[Rule]:
        """The rules that hold of a word. Each sees what those before it did to the word."""
        by_mark, marks = self._by_mark, frozenset(word.marks)
        indexes = set(by_mark.get("", ()))
        for mark in marks:
            if mark in by_mark:
                indexes.update(by_mark[mark])
        for index in sorted(indexes):
            if index >= start and self.rules[index].condition.holds(word):
                yield self.rules[index]
                if word.marks != marks:
                    yield from self.matching(word, index + 1)
                    return


class Grammar:
    """The `*.rules` files of a folder, in the order of their names."""

    def __init__(self, folder: Path = RULES) -> None:
        self.shapes: dict[str, re.Pattern[str]] = {}
        self.marks: dict[str, frozenset[str]] = defaultdict(frozenset)
        self.defined: dict[str, Condition] = {}
        self.passes: dict[str, Table] = defaultdict(Table)
        self.tables = {name: Table() for name in _TABLES}
        for path in sorted(folder.glob("*.rules")):
            for line in read_lines(path):
                try:
                    self._read(line)
                except (InterchangeError, re.error) as error:
                    cause = error.cause if isinstance(error, InterchangeError) else error.msg
                    raise InterchangeError(f"{line.where}: {cause}") from None

    def _read(self, line: Line) -> None:
        left, arrow, right = (part.strip() for part in line.text.partition("=>"))
        if not (left and arrow and right) or len(line.text) > MAX_RULE:
            raise InterchangeError(f"a rule is 'condition => result', in {MAX_RULE} characters")
        if line.heading == "shapes":
            self.shapes[left] = re.compile(right)
        elif line.heading == "marks":
            self.marks[left] |= frozenset(right.split())
        elif line.heading == "conditions":
            self.defined[left] = compile_condition(right, self.defined)
        elif line.heading.startswith("reshape"):
            if wrong := [move for move in right.split() if not _MOVE.fullmatch(move)]:
                raise InterchangeError(f"unknown move {wrong[0]!r}")
            condition = compile_condition(left, self.defined)
            self.passes[line.heading].add(Rule(condition, tuple(right.split()), (), line.where))
        elif line.heading in self.tables:
            items = () if right == "-" else parse_pattern(f"x:items({right})").arguments.items
            if line.heading != "daughters" and "$group" in right:
                raise InterchangeError("$group is only for [daughters]: a group cannot hold itself")
            rule = Rule(compile_condition(left, self.defined), (), items, line.where)
            self.tables[line.heading].add(rule)
        else:
            raise InterchangeError(f"unknown heading [{line.heading}]")
