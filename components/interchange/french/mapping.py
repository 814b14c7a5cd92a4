"""From a reshaped utterance to a general unit that holds every one of its words."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from components.interchange.concepts import Concepts
from components.interchange.french.grammar import Grammar, Rule
from components.interchange.french.readings import readings
from components.interchange.french.reshaping import Trace
from components.interchange.french.tree import Word
from components.interchange.inventory import inventory
from components.interchange.terms import Group, InterchangeError, Item, Unit, compact

Items = tuple[Item, ...]


class Mapper:
    """A word's group is its head, its features, then what each daughter adds."""

    def __init__(self, grammar: Grammar, concepts: Concepts, trace: Trace) -> None:
        self._tables, self._trace = grammar.tables, trace
        self._vital = grammar.marks["vital"]
        self._readings = readings(concepts)

    def unit(self, root: Word, speaker: str) -> Unit:
        """Raises `InterchangeError` if a word, or a vital mark, would be left out."""
        act = "".join(map(str, self._first("acts", root)))
        unit = Unit(speaker, act, (), Group(self._group(root)))
        for word in (*root.below(), root):
            if word.said is None:
                raise InterchangeError(f"no rule says {word.lemma!r}")
            if lost := (word.marks & self._vital) - word.said:
                raise InterchangeError(f"no rule says that {word.lemma!r} is {min(lost)}")
        return unit

    def _first(self, table: str, word: Word) -> Items:
        rule = next(self._tables[table].matching(word), None)
        if rule is None:
            raise InterchangeError(f"no rule of [{table}] fits {word.lemma!r}")
        return self._apply(rule, word)

    def _apply(self, rule: Rule, word: Word) -> Items:
        self._trace(rule.where)
        word.say(*(mark.partition("=")[0] for mark in rule.condition.names & word.marks))
        return tuple(self._fill(rule.items, word))

    def _group(self, word: Word) -> Items:
        items = list(self._first("heads", word))
        for rule in self._tables["features"].matching(word):
            items += self._apply(rule, word)
        return _listed(_joined([*items, *self._parts(word.daughters)]))

    def _parts(self, daughters: Iterable[Word]) -> Items:
        unsaid = (daughter for daughter in daughters if daughter.said is None)
        return tuple(item for daughter in unsaid for item in self._first("daughters", daughter))

    def _fill(self, templates: Items, word: Word) -> Iterator[Item]:
        for template in templates:
            value = template.value
            if isinstance(value, Group):
                value = Group(tuple(self._fill(value.items, word)))
            elif value == "$group":
                value = Group(self._group(word))
            elif value == "$parts":
                value = Group(self._parts(word.daughters))
            elif value == "$degree":
                value = Group(self._parts(word.having("MOD")))
            elif isinstance(value, str) and value[0] == "$":
                if value[1:] not in self._readings:
                    raise InterchangeError(f"a rule names the unknown variable {value}")
                value = self._readings[value[1:]](word)
            if not isinstance(value, Group):
                yield Item(template.name, value)
            elif not template.name:
                yield from value.items
            elif value.items:
                yield Item(template.name, compact(value.items))


def _joined(items: list[Item]) -> list[Item]:
    """A start and the end that follows it are one range."""
    joined: list[Item] = []
    for item in items:
        if joined and item.name == joined[-1].name == "time":
            start, end = ({part.name for part in each.inner} for each in (joined[-1], item))
            if start - {"relation"} == {"start-time"} and end == {"end-time"}:
                item = item.holding((*joined.pop().inner, *item.inner))
        joined.append(item)
    return joined


def _listed(items: list[Item]) -> Items:
    """Items named `and`, `or` or `nor` are the later members of a list; the rest is its first."""
    later = [item for item in items if item.name in inventory().words["list"]]
    if not later:
        return tuple(items)
    head = Item("", later[0].name)
    members = [Item("item", compact(item for item in items if item not in later))]
    for item in later:
        if item.name != head.value:
            raise InterchangeError("a list has two conjunctions")
        members += item.inner[1:] if item.inner[0] == head else [Item("item", item.value)]
    return (head, *members)
