"""The moves that bring Ariane's tree to the shape of the general layer."""

from __future__ import annotations

from collections.abc import Callable

from components.interchange.concepts import Concepts
from components.interchange.french.grammar import Grammar, Table
from components.interchange.french.tree import Word
from components.interchange.terms import InterchangeError

Trace = Callable[[str], object]


class Reshaper:
    """Runs each pass over a sentence, daughters first, then gives each word its role."""

    def __init__(self, grammar: Grammar, concepts: Concepts, trace: Trace) -> None:
        self._grammar, self._concepts, self._trace = grammar, concepts, trace

    def __call__(self, sentence: Word) -> None:
        for word in sentence.daughters:
            word.add("root")
        for table in self._grammar.passes.values():
            for word in sentence.below():
                self._apply(table, word)
        for word in sentence.below():
            _relate(word)

    def _apply(self, table: Table, word: Word) -> None:
        for rule in table.matching(word):
            self._trace(rule.where)
            depth = sum(1 for _ in word.above())
            for move in rule.moves:
                self._move(move, word)
            if word.mother is None:
                return
            if "lift" in rule.moves and sum(1 for _ in word.above()) < depth:
                self._apply(table, word)  # it may have to go higher still
                return

    def _move(self, move: str, word: Word) -> None:
        mother, (name, _, argument) = word.mother, move.partition("=")
        if mother is None:
            return
        if move[0] == "+":
            word.add(move[1:])
        elif move[0] == "-":
            word.remove(move[1:])
        elif name == "mean":
            meaning = self._concepts.meaning(argument, "verb" if "verb" in word.marks else "noun")
            if meaning is None:
                raise InterchangeError(f"a rule names the unknown concept {argument!r}")
            word.mean(meaning)
        elif name == "drop":
            word.attach(mother if word.daughters else None)
        elif name == "lift":
            word.attach(mother.mother or mother)
        elif name == "raise":
            self._raise(word, mother)
        elif name == "wrap":
            wrapper = Word("", {"fragment", "root", *word.marks & {"asked"}}, word.order)
            wrapper.attach(mother)
            word.attach(wrapper)
        elif name == "join":
            hosts = [w for w in mother.below() if argument in w.marks and w.order < word.order]
            hosts = [host for host in hosts if word not in host.above()]
            word.attach(max(hosts, key=lambda host: host.order, default=mother))
        else:
            word.attach(word.sister(-1 if name == "join-prev" else 1) or mother)

    def _raise(self, verb: Word, mother: Word) -> None:
        """The mother keeps her place, tense and polarity, and becomes this verb."""
        for mark in self._grammar.marks["left-behind"]:
            verb.remove(mark)
        mother.marks -= {f'"{mother.lemma}"', *mother.lexical, *self._grammar.marks["verbal"]}
        mother.marks |= verb.marks
        mother.values |= verb.values
        mother.lemma, mother.meaning, mother.lexical = verb.lemma, verb.meaning, verb.lexical
        verb.attach(None)
        for daughter in list(verb.daughters):
            daughter.attach(mother)


def _relate(word: Word) -> None:
    """Marks that compare a word with its mother, or with her frame."""
    mother, values = word.mother, word.values
    if mother is None:
        return
    if "COORD" in word.marks:
        if values.get("via") == mother.values.get("via"):
            word.add("same-via")
        first = mother.values.get("value", "")
        if first.isdecimal() and values.get("value") == str(int(first[:20]) + 1):
            word.add("successor")
    if mother.meaning and "slot" in values:
        frame = [argument for sense in mother.meaning.senses for argument in sense.frame]
        if argument := next((a for a in frame if a.slot == values["slot"]), None):
            role = mother.meaning.role(argument)
            word.add(f"role={role}")
            if next(a for a in frame if mother.meaning.role(a) == role).slot != argument.slot:
                word.add("later-slot")
