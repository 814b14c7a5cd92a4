"""The nouns that it, they and one stand for, from earlier words and from memory."""

from __future__ import annotations

from typing import NamedTuple

from components.interchange.replies.meanings import Meanings
from components.interchange.replies.terms import Arg, Node
from lexicon import Sense
from lexicon.memory import Memory

_NEVER = frozenset({"time", "currency", "measure"})
_PERSONS = ("he", "she")
_CORE = ("subject", "object", "attribute")


class _Noun(NamedTuple):
    value: str
    sense: Sense
    plural: bool
    clause: object = None  # a pronoun does not stand for a noun of its own clause


class Referents:
    """Follows the units of one turn."""

    def __init__(self, memory: Memory, meanings: Meanings) -> None:
        self._meanings, concepts = meanings, meanings.concepts
        self._nouns = [
            _Noun(concepts.of(each.entry, each.sense).value, each.sense, each.number == "pl")
            for each in memory.candidates
            if each.entry.category == "noun"
        ]
        self.asked: Node | None = None
        if question := memory.question:
            counted = question.entry if question.kind == "count" else None
            value = concepts.of(counted).value if counted else "_" + question.kind
            self.asked = Node(meanings.value(value, *["@noun"] * bool(counted)))

    def resolved(self, node: Node) -> Node:
        """The term with `referent` on each pronoun that has one."""
        args, clause = [], object()
        for arg in node.args:
            noun = self._referent(arg.value, clause, in_fragment=node.head is None)
            value = self.resolved(arg.value)
            if noun:
                referent = Arg("referent", Node(self._meanings.value(noun.value)))
                head = self._meanings.value("it") if value.word in _PERSONS else value.head
                value = Node(head, (*value.args, referent))
            elif otherwise := value.get("_otherwise"):
                value = otherwise
            elif value.head and value.head.choices and "@noun" in value.traits:
                self._notice(value, clause, arg.name)
            args.append(arg._replace(value=value))
        return Node(node.head, tuple(args))

    def _notice(self, node: Node, clause: object, role: str) -> None:
        if role in _CORE and node.head:
            plural = node.get("number") is not None or "@pl" in node.traits
            self._nouns.insert(0, _Noun(node.word, node.head.choices[0].sense, plural, clause))

    def _referent(self, node: Node, clause: object, *, in_fragment: bool) -> _Noun | None:
        word, quantity, gender = node.word, node.get("quantity"), node.get("gender")
        if not (word in ("it", "they", "one") or (word in _PERSONS and gender)):
            return None
        if node.get("referent") or node.get("per"):
            return None
        # A bare number would be said with its noun, which only a question can give.
        if quantity and (in_fragment or quantity.word != "1"):
            return None
        for noun in self._nouns:
            classes = noun.sense.classes
            if noun.clause is clause or not _NEVER.isdisjoint(classes):
                continue
            if word != "one" and noun.plural != (word == "they"):
                continue
            if noun.sense.german.gender == gender.word if gender else "human" not in classes:
                return None if word in _PERSONS and "human" in classes else noun
        return None
