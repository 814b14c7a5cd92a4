"""Ariane's exported analysis, as words whose marks the rules can test."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from functools import lru_cache

from components.interchange.concepts import Concepts, Meaning
from components.interchange.terms import InterchangeError

FORMAT = 1
MAX_WORDS = 4_000
MAX_DEPTH = 100


class Word:
    """A word with its dependants. A value `via` is also two marks: `via` and `via=à_partir_de`."""

    __slots__ = (
        "daughters", "lemma", "lexical", "link", "marks", "meaning", "mother", "order", "said",
        "values",
    )  # fmt: skip

    def __init__(self, lemma: str, marks: set[str], order: int) -> None:
        self.lemma, self.marks, self.order = lemma, marks, order
        self.values: dict[str, str] = {}
        self.meaning: Meaning | None = None
        self.lexical: frozenset[str] = frozenset()  # the marks that come from its meaning
        self.link: Meaning | None = None  # its preposition or conjunction
        self.mother: Word | None = None
        self.daughters: list[Word] = []
        self.said: set[str] | None = None  # once it is in the IF, the marks that are there too

    def add(self, mark: str) -> None:
        """Give it a mark, or a value written `name=value`."""
        name, _, value = mark.partition("=")
        if value:
            self.remove(name)
            self.values[name] = value
        self.marks.update((name, mark))

    def remove(self, name: str) -> None:
        """Take away a mark or a value."""
        self.marks.difference_update((name, f"{name}={self.values.pop(name, '')}"))

    def mean(self, meaning: Meaning) -> None:
        """Give it this meaning in place of its own."""
        self.marks -= self.lexical
        self.meaning, self.lexical = meaning, _lexical(meaning)
        self.marks |= self.lexical

    def say(self, *marks: str) -> None:
        """Note that the IF holds this word, and these of its marks."""
        self.said = {*(self.said or ()), *marks}

    def attach(self, mother: Word | None) -> None:
        """Move it under another word, in the order of the sentence, or out of the tree."""
        if self.mother:
            self.mother.daughters.remove(self)
        self.mother = mother
        if mother:
            place = sum(sister.order < self.order for sister in mother.daughters)
            mother.daughters.insert(place, self)

    def sister(self, step: int) -> Word | None:
        """Its neighbour on the left (-1) or right (1)."""
        sisters = self.mother.daughters if self.mother else [self]
        index = sisters.index(self) + step
        return sisters[index] if 0 <= index < len(sisters) else None

    def having(self, mark: str) -> list[Word]:
        """Its daughters with this mark."""
        return [daughter for daughter in self.daughters if mark in daughter.marks]

    def below(self) -> list[Word]:
        """Its descendants, daughters before mothers."""
        found: list[Word] = []
        for daughter in self.daughters:
            found += daughter.below() if daughter.daughters else ()
            found.append(daughter)
        return found

    def above(self) -> Iterator[Word]:
        """Its ancestors, the nearest first."""
        word = self.mother
        while word:
            yield word
            word = word.mother


@lru_cache(4096)
def _lexical(meaning: Meaning) -> frozenset[str]:
    slots = (f"takes={argument.slot}" for sense in meaning.senses for argument in sense.frame)
    english = meaning.senses[0].english.text.replace(" ", "_")
    names = ("known", f"is={meaning.value}", f"english={english}", f"owner={meaning.entry.owner}")
    return frozenset({*names, *slots, *meaning.traits} - {meaning.value})


class TreeReader:
    """Reads an analysis, which has crossed the network and may be anything."""

    def __init__(self, concepts: Concepts, shapes: Mapping[str, re.Pattern[str]]) -> None:
        self._concepts, self._shapes = concepts, shapes
        self._meaning = lru_cache(4096)(self._look_up)

    def sentences(self, analysis: object) -> list[Word | None]:
        """A tree for each sentence, or None where the analysis gave up."""
        match analysis:
            case {"format": int(version), "sentences": list(trees)} if version == FORMAT:
                orders = iter(range(MAX_WORDS))
                return [None if tree is None else self._word(tree, orders, 0) for tree in trees]
        raise InterchangeError(f"this is not an analysis of format {FORMAT}")

    def _word(self, tree: object, orders: Iterator[int], depth: int) -> Word:
        order = next(orders, None)
        if order is None or depth > MAX_DEPTH:
            raise InterchangeError(
                f"an analysis has {MAX_WORDS:,} words, {MAX_DEPTH} deep, at most"
            )
        match tree:
            case [str(lemma), str(marks), dict(values), *daughters]:
                word = Word(lemma, {*marks.split(), f'"{lemma}"'}, order)
            case _:
                raise InterchangeError("a node of an analysis is [lemma, marks, values, ...]")
        self._decorate(word, {name: str(value) for name, value in values.items()})
        for each in daughters:
            daughter = self._word(each, orders, depth + 1)
            is_link = "via" in word.marks and not daughter.marks.isdisjoint(("PREP", "MARK"))
            if is_link and not daughter.daughters and "unknown" not in daughter.marks:
                # Of two prepositions (de chez), neither alone is the link.
                is_whole = word.values["via"] == daughter.lemma.replace(" ", "_")
                word.link = daughter.meaning if is_whole else None
            else:
                daughter.mother = word
                word.daughters.append(daughter)
        return word

    def _decorate(self, word: Word, values: dict[str, str]) -> None:
        key, sense = values.pop("key", ""), values.pop("sense", "0")
        if key and (meaning := self._meaning(word.lemma + key if key[0] == "." else key, sense)):
            word.mean(meaning)
        if referent := self._meaning(values.pop("referent", ""), "0"):
            values["referent"] = referent.value
            word.marks.update(f"referent{trait}" for trait in referent.traits if trait[0] == "@")
        for name, value in values.items():
            word.add(f"{name}={value.replace(' ', '_') if name == 'via' else value}")
        if form := values.get("form"):
            word.marks.update(name for name, shape in self._shapes.items() if shape.fullmatch(form))

    def _look_up(self, key: str, sense: str) -> Meaning | None:
        """None if the analyser's lexicon has a word or a sense that this one lacks."""
        entry = self._concepts.lexicon.by_key.get(key)
        senses = {str(index): each for index, each in enumerate(entry.senses)} if entry else {}
        return self._concepts.of(entry, senses[sense]) if entry and sense in senses else None
