"""Tree rewriting, the one rule language of French punctuation, memory, transfer and generation.

Rules run in the order written, each once on every node that it matches, so rewriting always ends.
"""

import math
import re
from collections.abc import Callable
from dataclasses import dataclass, replace

from components.its2.features import Features
from components.its2.notation import Line, Statement
from components.its2.patterns import (
    Bindings,
    Pattern,
    Tables,
    compile_pattern,
    facts_of,
    note_named,
    table_named,
    tokens_of,
)
from components.its2.tree import Node

_Action = Callable[[Bindings], None]
_Change = Callable[[Node, Bindings], None]


@dataclass(frozen=True)
class Rewrite:
    name: str
    pattern: Pattern
    actions: tuple[_Action, ...]


def rewrite(rules: list[Rewrite], root: Node, fired: list[str]) -> None:
    nodes = root.walk()
    lacks = facts_of(nodes).isdisjoint
    for rule in rules:
        pattern = rule.pattern
        needs = pattern.needs
        # Most rules fail on their first need, which is cheaper to test alone.
        if needs and (lacks(needs[0]) or any(map(lacks, needs))):
            continue
        before = len(fired)
        bindings: Bindings = {}
        for node in nodes:
            bindings["self"] = node
            if pattern.matches(node, bindings):
                for action in rule.actions:
                    action(bindings)
                fired.append(rule.name)
        if len(fired) > before:
            nodes = root.walk()
            lacks = facts_of(nodes).isdisjoint


def compile_rewrite(statement: Statement, features: Features, tables: Tables) -> Rewrite:
    pattern = compile_pattern(
        statement.line, statement.continued("do", "example"), features, tables
    )
    names = pattern.names | {"self"}
    actions = [
        _ActionReader(line, features, tables, names).read(tokens_of(text))
        for line in statement.clauses("do")
        for text in line.text.split(";")
    ]
    if not actions:
        raise statement.line.error(f"rule '{statement.name}' has no 'do' line")
    return Rewrite(statement.name, pattern, tuple(actions))


@dataclass
class _ActionReader:
    line: Line
    features: Features
    tables: Tables
    names: set[str]

    def read(self, words: list[str]) -> _Action:
        match words:
            case ["set", name, *changes] if changes:
                return self._set(self._bound(name), changes)
            case ["drop", name]:
                self._bound(name)
                return lambda bindings: bindings[name].detach()
            case ["add", role, "to" | "before" | "after" as where, name, *changes]:
                return self._add(role, where, self._bound(name), changes)
            case ["add", role, *changes]:
                return self._add(role, "to", "self", changes)
            case ["rename", name, role]:
                self._bound(name)
                self.features.role(self.line, role)
                return lambda bindings: setattr(bindings[name], "role", role)
            case ["move", name, "to", host]:
                return self._move(self._bound(name), self._bound(host))
            case ["copy", *features, "from", source, "to", target] if features:
                return self._copy(features, self._bound(source), self._bound(target))
            case ["refer", name, "to", noun]:
                return self._refer(self._bound(name), noun)
            case ["lower", role]:
                self.names.add(self.features.role(self.line, role))
                return lambda bindings: bindings.update({role: _lower(bindings["self"], role)})
            case ["count", "times", times, "plus", plus]:
                roles = [self.features.role(self.line, role) for role in (times, plus)]
                return lambda bindings: _count(bindings["self"], *roles)
        raise self.line.error(f"cannot read the action '{' '.join(words)}'")

    def _bound(self, name: str) -> str:
        if name not in self.names:
            raise self.line.error(f"'{name}' is not named in the rule's pattern")
        return name

    def _set(self, name: str, words: list[str]) -> _Action:
        changes = [self._change(word) for word in words]

        def change_all(bindings: Bindings) -> None:
            for change in changes:
                change(bindings[name], bindings)

        return change_all

    def _change(self, word: str) -> _Change:
        if word.startswith('"'):
            return lambda node, _: _say(node, word.strip('"'))
        if word.startswith("by."):
            table = table_named(self.line, self.tables, word[3:])
            return lambda node, _: _say(node, table.get(node.lemma, node.text))
        if word.startswith("from."):
            note = note_named(self.line, word[5:])
            return lambda node, bound: _say(node, bound["self"].notes.pop(note, node.text))
        if re.fullmatch(r"[+-][0-9]+", word):
            return lambda node, _: setattr(node, "value", (node.value or 0) + int(word))
        if word[0].isupper():
            category = self.features.category(self.line, word)
            return lambda node, _: setattr(node, "category", category)
        tag = word.removeprefix("-")
        rivals = self.features.rivals(self.line, tag)
        if word != tag:
            return lambda node, _: node.tags.discard(tag)
        return lambda node, _: setattr(node, "tags", node.tags - rivals | {tag})

    def _add(self, role: str, where: str, name: str, words: list[str]) -> _Action:
        """The new node is named after its role, for the actions that follow."""
        self.names.add(self.features.role(self.line, role))
        describe = self._set(role, words)

        def add(bindings: Bindings) -> None:
            anchor, node = bindings[name], Node("", role=role)
            if where == "to":
                node.parent = anchor
                anchor.right.append(node)
            else:
                node.parent, siblings = anchor.parent, anchor.siblings()
                siblings.insert(siblings.index(anchor) + (where == "after"), node)
            bindings[role] = node
            describe(bindings)

        return add

    def _move(self, name: str, host: str) -> _Action:
        def move(bindings: Bindings) -> None:
            node, parent = bindings[name], bindings[host]
            if parent not in node.walk():
                node.detach()
                node.parent = parent
                parent.right.append(node)

        return move

    def _refer(self, name: str, noun: str) -> _Action:
        """`noun` is a node, or a key of the lexicon in quotes."""
        if noun.startswith('"'):
            return lambda bindings: setattr(bindings[name], "referent", noun.strip('"'))
        self._bound(noun)

        def refer(bindings: Bindings) -> None:
            node, other = bindings[name], bindings[noun]
            node.referent = other.entry.key if other.entry else ""
            node.antecedent = other if other is not node else None

        return refer

    def _copy(self, features: list[str], source: str, target: str) -> _Action:
        values = {tag for feature in features for tag in self.features.members(self.line, feature)}

        def copy(bindings: Bindings) -> None:
            bindings[target].tags = bindings[target].tags - values | bindings[source].tags & values

        return copy


def _say(node: Node, text: str) -> None:
    """A new word does not inherit the rest of the old one's equivalent."""
    node.text = text
    for note in ("before", "particle", "after", "plural"):
        node.notes.pop(note, None)


def _lower(node: Node, role: str) -> Node:
    """Give a node a copy of its own word as a dependent, so that it can become that word's head."""
    twin = replace(node, tags=set(node.tags), notes={}, left=[], right=[], role=role, parent=node)
    node.left.append(twin)
    return twin


def _count(node: Node, times: str, plus: str) -> None:
    """Fold the words of a numeral into the value of its head."""
    parts = [part for part in node.left + node.right if part.role in (times, plus)]
    for part in parts:
        _count(part, times, plus)
        part.detach()
    factor = math.prod(part.value or 0 for part in parts if part.role == times)
    node.value = (node.value or 0) * factor + sum(p.value or 0 for p in parts if p.role == plus)
