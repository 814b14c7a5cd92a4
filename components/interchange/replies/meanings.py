"""Heads for plain values, and the lexicon's senses as ranked choices with their frames."""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import lru_cache

from components.interchange.concepts import Concepts, Meaning
from components.interchange.dates import is_date_word
from components.interchange.inventory import inventory
from components.interchange.replies.features import Features
from components.interchange.replies.language import Language
from components.interchange.replies.notation import Scanner
from components.interchange.replies.source import RuleError, Source, at
from components.interchange.replies.terms import Choice, Filler, Head, Slot, Traits
from components.interchange.terms import Text, advice
from lexicon import Argument, Entry, Sense

_CLOSED = ("list", "one", "pronoun", "wh", "day-word", "weekday", "month", "daypart")
_SHAPES = {"@md": "md[0-9]+", "@hour": "[0-9]+:[0-9]+", "@number": r"-?[0-9.]+"}
_KINDS = {"noun": "noun", "adj": "adjective", "formula": "formula"}
_SELECTIONS = ("subj", "obj", "pp", "head", "with")

# What makes a French word a less likely translation.
_BASE, _OPEN_VALUE, _MARKED, _PHRASE, _LATER_MEANING, _RARITY = 0.3, 0.8, 2.0, 0.2, 0.4, 0.3
_COMMON = 5.5  # log10 of uses per billion words


def quoted(word: str) -> str:
    """The trait of a word of the reply's language."""
    return f'"{word.lower()}"'


class Meanings:
    """What one language's words can stand for."""

    def __init__(
        self, concepts: Concepts, language: Language, source: Source, features: Features
    ) -> None:
        self.concepts, self._language = concepts, language
        lexicon = concepts.lexicon
        self.built_in = Concepts(lexicon.built_in) if lexicon.added else concepts
        self.value = lru_cache(maxsize=8192)(self._value)
        self._classes: list[tuple[str, Traits]] = []
        for row in source["classes"]:
            with at(row):
                members = _traits(row.cells[1])
                self._classes.append((row.cells[0], members))
        self.fillers: dict[str, tuple[Filler, ...]] = {}
        for row in source["slots"]:
            with at(row):
                self.fillers[row.cells[0]] = tuple(_fillers(row.cells[1], features))

    def classified(self, traits: Iterable[str]) -> Traits:
        """These traits, with the classes that the rules give them."""
        found = set(traits)
        for name, members in self._classes:
            if not members.isdisjoint(found):
                found.add(name)
        return frozenset(found)

    def _value(self, value: str | Text, *more: str) -> Head:
        if isinstance(value, Text):
            return Head(value, self.classified(("@name", *more)))
        traits, words = {value, *more}, inventory().words
        for part in value.split("+"):
            traits |= {"@" + kind for kind in _CLOSED if part in words[kind]}
            traits |= {name for name, shape in _SHAPES.items() if re.fullmatch(shape, part)}
            traits |= {"@date", "@time", part} if is_date_word(part) else set()
        if "." not in value and (meaning := self.concepts.meaning(value, "noun")):
            traits |= meaning.traits | {"@" + meaning.entry.category}
        return Head(value, self.classified(traits))

    def meaning(self, value: str, category: str) -> Meaning:
        """What a rule means by a concept or open value."""
        if meaning := self.built_in.meaning(value, category):
            return meaning
        raise RuleError(
            f"unknown {category} {value!r}{advice(value, self.concepts.names(category))}"
        )

    def concept(self, value: str, category: str) -> Head:
        """A concept with its frames, as if a word had stood for it."""
        meaning = self.meaning(value, category)
        return Head.among(tuple(self.choice(meaning, sense, 0.0) for sense in meaning.senses))

    def is_refused(self, meaning: Meaning) -> bool:
        """Whether IF has a closed word in its place."""
        marks = meaning.traits | {meaning.entry.key}
        return not meaning.named and not marks.isdisjoint(inventory().refused)

    def rank(self, meaning: Meaning) -> float:
        """How unlikely a meaning is as the translation of its equivalent."""
        entry, lexicon = meaning.entry, self.concepts.lexicon
        earlier = entry.senses[: entry.senses.index(meaning.senses[0])]
        cost = _BASE + _RARITY * max(0, _COMMON - min(map(lexicon.frequency, entry.words)))
        if meaning.named:
            cost = (cost + _BASE) / 2
        else:
            cost += _OPEN_VALUE + _LATER_MEANING * min(len(earlier), 2)
            cost += _PHRASE * (len(entry.words) > 1)
        return cost + _MARKED * (not entry.tags.isdisjoint(("rare", "informal")))

    def choice(
        self,
        meaning: Meaning,
        sense: Sense,
        cost: float,
        lemma: str = "",
        fixed: Iterable[str] = (),
    ) -> Choice:
        """A sense of a meaning. Its equivalent and frame may be a synonym's."""
        entry, value = meaning.entry, meaning.value
        if self.concepts is not self.built_in and not self.concepts.meaning(value, entry.category):
            # A glossary renamed it; the usual word must still be understood.
            value = self.concepts.of(self.concepts.lexicon.entry(entry.key)).value
        takes = inventory().kinds[_KINDS.get(entry.category, "clause")]
        framed = (self._slot(meaning, argument) for argument in sense.frame)
        slots = tuple(slot for slot in framed if slot.role in takes)
        traits = {value, _lemma_trait(entry), "@" + entry.category}
        traits |= {"@" + mark for mark in entry.tags | sense.classes}
        traits |= {"@takes-" + filler.name for slot in slots for filler in slot.fillers}
        traits |= {quoted(lemma)} if lemma else set()
        conditions = tuple(
            (name, frozenset(map(_condition_trait, wanted)) if name in _SELECTIONS else wanted)
            for name, wanted in sense.conditions
        )
        pieces = tuple(sorted(fixed))
        return Choice(value, cost, self.classified(traits), slots, conditions, pieces, sense)

    def _slot(self, meaning: Meaning, argument: Argument) -> Slot:
        own = [each for sense in meaning.senses for each in sense.frame]
        # A synonym's slot has the role that the lexicon's own frame gives it.
        alike = (each for each in own if each.slot == argument.slot)
        role = meaning.role(argument if argument in own else next(alike, argument))
        said = self._language.realisation(argument)
        kind = said.case if said.kind == "np" else said.kind
        fillers = self.fillers.get(f"{role}:{said.preposition or kind}", self.fillers.get(kind, ()))
        if said.preposition:
            fillers = tuple(
                each._replace(preposition=quoted(said.preposition)) if each.name == kind else each
                for each in fillers
            )
        relation = ""
        if role == "oblique" and meaning.entry.category == "noun":
            role = "circumstance"
        if (
            role == "circumstance"
            or len({a.slot for a in own if meaning.role(a) == role == "oblique"}) > 1
        ):
            found = self.concepts.lexicon.find(argument.preposition, "prep")
            relation = self.concepts.of(found[0]).value if found else ""
        return Slot(argument.kind, role, argument.required, fillers, relation)


def _lemma_trait(entry: Entry) -> str:
    return "fr." + entry.lemma.replace(" ", "_")


def _condition_trait(wanted: str) -> str:
    return "fr." + wanted[1:] if wanted.startswith("@") else "@" + wanted


def _traits(text: str) -> Traits:
    scanner = Scanner("{" + text + "}")
    test = scanner.tests()[0]
    scanner.expect("")
    return test.wanted


def _fillers(text: str, features: Features) -> Iterable[Filler]:
    scanner = Scanner(text)
    while scanner.peek():
        name = scanner.word("a dependent")
        preposition = quoted(scanner.word("a preposition")) if scanner.skip(":") else ""
        allowed = features.demand(scanner.features()).allowed
        yield Filler(name, preposition, scanner.tests(), allowed)
