"""Plain units as one decorated tree, in which every group and every argument is a node."""

from dataclasses import dataclass
from typing import Any

from components.mt_ariane.generator.words import described
from components.mt_ariane.shell.expressions import Decoration, Expressions
from components.mt_ariane.shell.tree import Node
from lexicon import Lexicon

FORMAT = 1
MOST_UNITS = 50
MOST_NODES = 5_000
MOST_LEVELS = 20
MOST_CHARACTERS = 200  # in one value

# What describes the group itself. Any other key is an argument, known to the lingware or not.
_OWN_KEYS = frozenset({"format", "speaker", "kind", "role", "slot", "word", "value", "parts"})


class UnitError(ValueError):
    """The input is not a list of plain units, or is over a stated limit."""


@dataclass(frozen=True)
class Fact:
    """Something that the French must say. Its node's `position` is its number, from 1."""

    unit: int
    label: str
    node: Node


class Turn:
    """The `tree` of a turn's units, and its `facts`."""

    def __init__(self, units: object, lexicon: Lexicon, expressions: Expressions) -> None:
        if not isinstance(units, list | tuple):
            raise UnitError("the units are not a list")
        if len(units) > MOST_UNITS:
            raise UnitError(f"there are {len(units)} units; the limit is {MOST_UNITS}")
        self._lexicon, self._expressions = lexicon, expressions
        self._unit = self._size = 0
        self.facts: list[Fact] = []
        self.tree = self._node("ULTXT", "turn")
        for self._unit, unit in enumerate(units, 1):
            if not isinstance(unit, dict) or unit.get("format") != FORMAT:
                raise self._error(f"it is not a plain unit of format {FORMAT}")
            self._text(unit, "act")
            self.tree.adopt(self._group(unit | {"role": "unit"}, 1))

    def _error(self, cause: str) -> UnitError:
        return UnitError(f"unit {self._unit}: {cause}")

    def _text(self, holder: dict[str, Any], key: str, default: str | None = None) -> str:
        text = holder.get(key, default)
        if not isinstance(text, str) or len(text) > MOST_CHARACTERS or not text.isprintable():
            raise self._error(f"{key[:40]!r} is not a line of up to {MOST_CHARACTERS} characters")
        return text

    def _node(self, ul: str, *names: str) -> Node:
        self._size += 1
        if self._size > MOST_NODES:
            raise self._error(f"the turn has over {MOST_NODES:,} groups and arguments")
        node = Node(ul)
        self._expressions.decorate(node, Decoration("", None, names, {}))
        return node

    def _note(self, node: Node, role: str) -> None:
        value = node.values.get("concept") or node.ul
        self.facts.append(Fact(self._unit, value if role == "unit" else f"{role}={value}", node))
        node.values["position"] = len(self.facts)

    def _group(self, group: object, level: int) -> Node:
        if not isinstance(group, dict) or not isinstance(parts := group.get("parts", []), list):
            raise self._error("a group is an object, and its 'parts' are a list")
        if level > MOST_LEVELS:
            raise self._error(f"groups nest deeper than {MOST_LEVELS}")
        role, kind = self._text(group, "role"), self._text(group, "kind")
        node = self._node(self._text(group, "value", ""), role.upper(), kind)
        node.values["slot"] = self._text(group, "slot", "")
        if "word" in group:
            self._look_up(node, group["word"])
        if node.ul:
            self._note(node, role)
        for key in group:
            if key not in _OWN_KEYS:
                node.adopt(self._argument(group, key))
        for part in parts:
            node.adopt(self._group(part, level + 1))
        return node

    def _argument(self, group: dict[str, Any], key: str) -> Node:
        name, value = self._text({"name": key}, "name"), group[key]
        node = self._node("", name.upper())
        if isinstance(value, dict):
            self._look_up(node, value)
        elif isinstance(value, int) and 0 <= value < 10**9:
            node.units, node.values["value"] = (str(int(value)),), int(value)
        else:
            node.units = (self._text(group, key),)
        for entry in self._lexicon.find(node.ul, "name")[:1] if name == "name" else ():
            self._expressions.decorate(node, described(entry, entry.senses[0]))
        self._note(node, name)
        return node

    def _look_up(self, node: Node, word: object) -> None:
        if not isinstance(word, dict) or not isinstance(index := word.get("sense"), int):
            raise self._error("a word has a 'concept', a 'key' and a 'sense'")
        node.values["concept"] = concept = self._text(word, "concept")
        entry = self._lexicon.by_key.get(self._text(word, "key"))
        if entry and 0 <= index < len(entry.senses):
            self._expressions.decorate(node, described(entry, entry.senses[index]))
        elif not node.ul:  # the sender's lexicon has words that this one lacks
            self._expressions.decorate(node, Decoration("", concept or "?", ("unknown",), {}))
