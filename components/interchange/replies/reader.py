"""One language's parser, from text to what was understood."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from components.interchange.engine import Interchange
from components.interchange.replies.chart import Budget, Chart
from components.interchange.replies.features import Features
from components.interchange.replies.guard import Guard
from components.interchange.replies.language import Language
from components.interchange.replies.linking import Linker
from components.interchange.replies.meanings import Meanings
from components.interchange.replies.phrases import Phrases
from components.interchange.replies.referents import Referents
from components.interchange.replies.selection import Option, Reading, Selection
from components.interchange.replies.source import RULES, Source, at, cost
from components.interchange.replies.terms import Arg, Edge, Node, UnfitError
from components.interchange.replies.tokens import MARKS, Token, Tokeniser, sentences
from components.interchange.replies.vocabulary import Vocabulary
from components.interchange.terms import Group, InterchangeError, Unit
from lexicon.memory import Memory

_MOST_RIVALS = 3
_STEPS_TO_PARSE, _STEPS_TO_SELECT = 60_000, 40_000  # in one sentence


@dataclass(frozen=True)
class Understanding:
    """What a reply says, in folded units."""

    units: tuple[Unit, ...] = ()
    leftovers: tuple[str, ...] = ()  # the reply's own words that no unit carries
    rivals: tuple[Understanding, ...] = ()  # other readings of an ambiguous value

    @property
    def complete(self) -> bool:
        """Whether the units carry the whole reply, and nothing in it is a guess."""
        return bool(self.units) and not self.leftovers and not self.rivals


class Reader:
    """The compiled rules of a language. A fault in them raises `RuleError`."""

    def __init__(self, interchange: Interchange, language: Language, rules: Path = RULES) -> None:
        self._interchange = interchange
        source = Source(language.code, rules)
        self._features = features = Features(source["features"])
        self._meanings = meanings = Meanings(interchange.concepts, language, source, features)
        self._tokeniser = Tokeniser(source, language)
        self._vocabulary = Vocabulary(source, language, self._tokeniser, features, meanings)
        self._phrases = Phrases(source["phrases"], self._vocabulary.categories, features, meanings)
        self._vocabulary.add_literals(sorted(self._phrases.literals))
        self._linker = Linker(source, features, meanings)
        self._guard = Guard(source, self._tokeniser)
        self._ceiling = (math.inf, 0.0)
        for row in source["ceiling"]:
            with at(row):
                self._ceiling = (cost(row.cells[0]), cost(row.cells[1]))

    def understand(self, text: str, speaker: str, memory: Memory) -> Understanding:
        budget, asked = Budget(), Referents(memory, self._meanings).asked
        choices: list[list[Reading]] = []
        leftovers: list[str] = []
        for tokens in sentences(self._tokeniser.tokens(text)):
            options = self._select(tokens, speaker, asked, budget) if budget.steps > 0 else []
            choices += [option.readings for option in options if option.readings]
            leftovers += _leftovers(text, tokens, options)
            if any(option.kind != "formula" for option in options):
                asked = None

        def version(rank: int) -> Understanding:
            # Two dates written alike are read alike, so the rivals go in step.
            readings = [each[min(rank, len(each) - 1)] for each in choices]
            return Understanding(tuple(self._units(readings, memory)), tuple(leftovers))

        ranks = range(min(max(map(len, choices), default=1), _MOST_RIVALS + 1))
        best, *rivals = map(version, ranks)
        return Understanding(best.units, best.leftovers, tuple(rivals))

    def _select(
        self, tokens: list[Token], speaker: str, asked: Node | None, budget: Budget
    ) -> list[Option]:
        words = [token.word for token in tokens]
        found = self._vocabulary.read(tokens)

        def judge(edge: Edge) -> Reading | None:
            try:
                linked, extra = self._linker.link(edge.value, asked)
                omitted: set[int] = set()
                terms = tuple(_split(_without_omissions(linked, omitted)))
                terms = _addressed(terms)
                units = tuple(self._interchange.unfold(_unit(term, speaker)) for term in terms)
            except (UnfitError, InterchangeError):
                return None
            span, (base, each) = range(edge.start, edge.end), self._ceiling
            strained = not omitted and edge.cost + extra > base + each * len(span)
            if strained or self._guard.kinds(words[index] for index in omitted):
                return None
            if not self._guard.accepts(words, span, found.phrases, units):
                return None
            return Reading(terms, units, frozenset(omitted), edge.cost + extra)

        with budget.share(_STEPS_TO_PARSE) as part:
            chart = Chart(found.edges, self._phrases, self._features, part)
        with budget.share(_STEPS_TO_SELECT) as part:
            return Selection(words, chart.units, judge, self._guard, part).chosen()

    def _units(self, readings: list[Reading], memory: Memory) -> Iterator[Unit]:
        referents = Referents(memory, self._meanings)
        for reading in readings:
            for term, unit in zip(reading.terms, reading.units, strict=True):
                try:
                    yield self._interchange.fold(_unit(referents.resolved(term), unit.speaker))
                except InterchangeError:  # a remembered noun that IF has no value for
                    yield self._interchange.fold(unit)


def _unit(term: Node, speaker: str) -> Unit:
    act = term.get("act")
    return Unit(speaker, act.word if act else "", (), Group(tuple(term.without("act").items())))


def _split(term: Node) -> Iterator[Node]:
    yield term.without("next")
    for following in term.all("next"):
        yield from _split(following)


def _addressed(terms: tuple[Node, ...]) -> tuple[Node, ...]:
    """A familiar word at any depth makes each of these units familiar."""
    found: list[Arg] = []

    def stripped(node: Node) -> Node:
        found.extend(arg for arg in node.args if arg.name == "address")
        args = node.without("address").args
        return Node(node.head, tuple(arg._replace(value=stripped(arg.value)) for arg in args))

    bare = [stripped(term) for term in terms]
    return tuple(Node(term.head, (*term.args, *found[:1])) for term in bare)


def _without_omissions(node: Node, omitted: set[int]) -> Node:
    for span in node.all("omit"):
        bounds = span.word.split()
        if len(bounds) != 2 or not all(map(str.isdecimal, bounds)):
            raise UnfitError
        omitted.update(range(*map(int, bounds)))
    args = node.without("omit").args
    return Node(
        node.head, tuple(a._replace(value=_without_omissions(a.value, omitted)) for a in args)
    )


def _leftovers(text: str, tokens: list[Token], options: list[Option]) -> Iterator[str]:
    """Each run of words outside the units, as it was typed."""
    carried = {index for option in options for index in option.span}
    carried -= {i for option in options for each in option.readings or () for i in each.omitted}
    run: list[Token] = []
    for index, token in enumerate([*tokens, None]):
        if token is None or index in carried:
            if run:
                yield text[run[0].start : run[-1].end]
            run = []
        elif token.word not in MARKS:
            run.append(token)
