"""Every reading of the words of a sentence, as edges for the chart."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cache, lru_cache
from typing import NamedTuple

from components.interchange.replies.features import Features
from components.interchange.replies.index import CATEGORIES, Equivalents, Record
from components.interchange.replies.language import Language
from components.interchange.replies.meanings import Meanings, quoted
from components.interchange.replies.source import RuleError, Source, alternatives, at, cost
from components.interchange.replies.templates import Template, TemplateReader
from components.interchange.replies.terms import Arg, Choice, Edge, Head, Node, UnfitError
from components.interchange.replies.tokens import MARKS, Token, Tokeniser

BUILT_IN = frozenset({"Word", "Fixed", *(category.title() for category in CATEGORIES)})
_WORD = 1.0
_FIXED = 0.3
_COMPOUND = 1.5
_WRITTEN = re.compile(r'fixed="([^"]+)"')


class _Closed(NamedTuple):
    words: tuple[str, ...]
    category: str
    value: Node
    features: int
    cost: float


class _Shape(NamedTuple):
    pattern: re.Pattern[str]
    category: str
    template: Template
    features: int
    cost: float


class Words(NamedTuple):
    """The edges of a sentence, and the values that each of its set phrases may stand for."""

    edges: list[Edge]
    phrases: list[tuple[range, frozenset[str]]]


class Vocabulary:
    """The closed words, shapes and open words of one language."""

    def __init__(
        self,
        source: Source,
        language: Language,
        tokeniser: Tokeniser,
        features: Features,
        meanings: Meanings,
    ) -> None:
        self._language, self._tokeniser, self._meanings = language, tokeniser, meanings
        self._default, self._features = features.default, cache(features.of_word)
        self._equivalents = Equivalents(source, language, tokeniser, meanings)
        self._head = lru_cache(maxsize=4096)(Head.among)
        self._term = cache(lambda text: TemplateReader(text, {}, meanings).template(()))
        self._closed: dict[str, list[_Closed]] = defaultdict(list)
        self._shapes: list[_Shape] = []
        self.categories = set(BUILT_IN)
        # Fixed words that a rule supplies, such as a reflexive, need not be in the sentence.
        cells = " ".join(
            row.cells[1]
            for section in ("words", "phrases", "constructions")
            for row in source[section]
        )
        self._written = {" ".join(tokeniser.words(piece)) for piece in _WRITTEN.findall(cells)}
        for row in source["words"]:
            with at(row):
                self._add_words(row.topic, *row.cells)
        for row in source["shapes"]:
            with at(row):
                self._add_shape(*row.cells)

    def add_literals(self, literals: Iterable[str]) -> None:
        """Make each quoted phrase of the grammar a category of its own."""
        for literal in literals:
            words = self._tokeniser.words(literal[1:-1])
            value = Node(self._meanings.value(literal[1:-1], literal))
            self._close(_Closed(words, literal, value, self._default, _WORD))

    def _close(self, closed: _Closed) -> None:
        if closed.words:
            self._closed[closed.words[0]].append(closed)

    def _add_words(self, category: str, spellings: str, term: str, marks: str, price: str) -> None:
        found = alternatives(spellings)
        if not (found and category.isidentifier()):
            raise RuleError("words need a spelling, under a heading such as [words Det]")
        self.categories.add(category)
        try:
            node = self._term(term) if term else Node(self._meanings.value(found[0]))
        except UnfitError:
            raise RuleError("the function does not apply to these values") from None
        for spelling in found:
            head, lemmas = node.head, (quoted(found[0]), quoted(spelling))
            if head is None or not head.choices:
                head = head and self._meanings.value(head.value, *lemmas)
            words, value = self._tokeniser.words(spelling), Node(head, node.args)
            self._close(_Closed(words, category, value, self._features(marks), _WORD + cost(price)))

    def _add_shape(self, pattern: str, symbol: str, term: str, price: str) -> None:
        category, _, marks = symbol.rstrip("]").partition("[")
        shape = re.compile(pattern)
        variables = {f"${index}": index for index in range(shape.groups + 1)}
        template = TemplateReader(term, variables, self._meanings).template
        self.categories.add(category)
        self._shapes.append(
            _Shape(shape, category, template, self._features(marks), _WORD + cost(price))
        )

    def read(self, tokens: list[Token]) -> Words:
        words = tuple(token.word for token in tokens)
        found = Words([], [])
        for start in range(len(words)):
            self._read_closed(words, start, found)
            self._read_open(words, start, found)
        known = {at for edge in found.edges for at in range(edge.start, edge.end)}
        shouted = all(token.typed == token.typed.upper() for token in tokens)
        uncased = shouted or not any(token.typed[:1].isupper() for token in tokens[1:])
        for start, token in enumerate(tokens):
            if token.word in MARKS:
                continue
            found.edges.extend(self._read_shapes(token, start))
            if token.word.replace("'", "").isalpha():
                if start not in known and (compound := self._compound(token.word, start)):
                    found.edges.extend(compound)
                    known.add(start)
                traits = [quoted(token.word)]
                traits += ["@unknown"] * (start not in known)
                traits += ["@capital"] * (token.typed[0].isupper() and not shouted)
                traits += ["@uncased"] * uncased
                traits += ["@first"] * (start == 0 or words[start - 1] in MARKS - {","})
                value = Node(Head(token.typed, self._meanings.classified(traits)))
                found.edges.append(Edge("Word", value, self._default, start, start + 1, _WORD))
        return found

    def _read_closed(self, words: tuple[str, ...], start: int, found: Words) -> None:
        for closed in self._closed.get(words[start], ()):
            end = start + len(closed.words)
            if words[start:end] == closed.words:
                edge = Edge(closed.category, closed.value, closed.features, start, end, closed.cost)
                found.edges.append(edge)
                if len(closed.words) > 1:
                    found.phrases.append((range(start, end), frozenset({closed.value.word})))

    def _read_shapes(self, token: Token, start: int) -> Iterator[Edge]:
        for shape in self._shapes:
            if match := shape.pattern.fullmatch(token.word):
                texts = (token.typed, *match.groups())
                bound = [Arg("", Node(self._meanings.value(t))) if t else None for t in texts]
                try:
                    value = shape.template(bound)
                except UnfitError:
                    continue
                yield Edge(shape.category, value, shape.features, start, start + 1, shape.cost)

    def _read_open(self, words: tuple[str, ...], start: int, found: Words) -> None:
        records = []
        for record in self._equivalents.starting(words[start]):
            if words[start : start + len(record.words)] != record.words:
                continue
            pieces = [(piece, _places(piece, words)) for piece in record.fixed]
            if not all(places or piece in self._written for piece, places in pieces):
                continue
            if choice := self._equivalents.choice(record):
                records.append(record)
                values = frozenset({choice.value})
                found.phrases.append((range(start, start + len(record.words)), values))
                for piece, places in pieces:
                    self._fix(piece, places, values, found)
        found.edges.extend(self._edges(records, start))

    def _fix(self, piece: str, places: list[range], values: frozenset[str], found: Words) -> None:
        value = Node(self._meanings.value(piece, quoted(piece)))
        for place in places:
            edge = Edge("Fixed", value, self._default, place.start, place.stop, _FIXED)
            found.phrases.append((place, values))
            if edge not in found.edges:
                found.edges.append(edge)

    def _edges(self, records: Iterable[Record], start: int) -> Iterator[Edge]:
        groups: dict[tuple[str, int, str, str, str], list[Choice]] = defaultdict(list)
        for record in records:
            if choice := self._equivalents.choice(record):
                key = record.category, len(record.words), record.lemma, record.features, record.term
                groups[key].append(choice)
        for (category, length, _, marks, term), choices in groups.items():
            head = self._head(tuple(sorted(choices, key=lambda choice: choice.cost)))
            value, features = Node(head, self._term(term).args), self._features(marks)
            yield Edge(category.title(), value, features, start, start + length, _WORD + head.least)

    def _compound(self, word: str, start: int) -> list[Edge]:
        def nouns(part: str) -> list[Edge]:
            records = self._equivalents.starting(part)
            return list(
                self._edges(
                    (r for r in records if (r.category, r.words) == ("noun", (part,))), start
                )
            )

        for first, last in self._language.compounds(word):
            if (heads := nouns(last)) and (modifiers := nouns(first)):
                modifier = min(modifiers, key=lambda edge: (len(edge.value.args), edge.cost))
                arg = Arg("compound", Node(modifier.value.head))
                return [
                    edge._replace(
                        value=Node(edge.value.head, (*edge.value.args, arg)),
                        cost=edge.cost + _COMPOUND,
                    )
                    for edge in heads
                ]
        return []


def _places(piece: str, words: tuple[str, ...]) -> list[range]:
    wanted = tuple(piece.split())
    if wanted[0] not in words:
        return []
    spans = (range(start, start + len(wanted)) for start in range(len(words)))
    return [span for span in spans if words[span.start : span.stop] == wanted]
