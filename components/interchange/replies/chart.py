"""A bottom-up chart parser with a beam, over the phrases of a feature grammar."""

from __future__ import annotations

import heapq
from collections import defaultdict
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import count
from typing import NamedTuple

from components.interchange.replies.features import Features
from components.interchange.replies.phrases import Phrase, Phrases
from components.interchange.replies.terms import Edge, Node, UnfitError, passing

UNIT = "Unit"
_BEAM = 5  # phrases kept for a span, category and features
_UNIT_BEAM = 16
_MARGIN = 7.0  # of cost above the best of them
_LONGEST = 60  # tokens in a phrase


@dataclass
class Budget:
    """The steps that may still be taken. What is not parsed by then is left over."""

    steps: int = 200_000  # a usual sentence takes 2,000

    @contextmanager
    def share(self, most: int) -> Iterator[Budget]:
        """A part of it, so that one hard sentence does not starve the next."""
        part = Budget(given := min(most, self.steps))
        yield part
        self.steps -= given - part.steps


class _Active(NamedTuple):
    """A rule whose first symbols are found."""

    phrase: Phrase
    found: tuple[Edge, ...]
    shared: int
    cost: float


class Chart:
    """The parse of one sentence. `units` holds every phrase of category Unit that survived."""

    def __init__(
        self, words: Iterable[Edge], phrases: Phrases, features: Features, budget: Budget
    ) -> None:
        self._phrases, self._features, self._budget = phrases, features, budget
        self._waiting: dict[tuple[int, str], list[_Active]] = defaultdict(list)
        self._agenda: list[tuple[int, float, int, Edge | _Active]] = []
        self._order = count()
        self._possible: dict[int, set[str]] = defaultdict(set)
        self._openers: dict[tuple[int, str], list[_Active]] = {}
        self.units: list[Edge] = []
        ending = defaultdict(list)
        for word in words:
            ending[word.end].append(word)
            self._possible[word.start] |= phrases.begun_by(word.category)
        for end in sorted(ending):
            self._agenda = [(-w.start, w.cost, next(self._order), w) for w in ending[end]]
            heapq.heapify(self._agenda)
            self._close()

    def _close(self) -> None:
        """Take the phrases that end here, the shortest and then the cheapest first."""
        kept: dict[tuple[int, str, int], list[Edge]] = defaultdict(list)
        while self._agenda and self._budget.steps > 0:
            start, cost, _, item = heapq.heappop(self._agenda)
            if isinstance(item, Edge):
                self._accept(item)
                continue
            category, features = item.phrase.category, self._result(item)
            rivals = kept[start, category, features]
            full = len(rivals) >= (_UNIT_BEAM if category == UNIT else _BEAM)
            if full or (rivals and cost > rivals[0].cost + _MARGIN):
                continue
            value = _built(item) if self._features.hold(features) else None
            if value is not None and all(value != rival.value for rival in rivals):
                rivals.append(Edge(category, value, features, -start, item.found[-1].end, cost))
                self._accept(rivals[-1])

    def _accept(self, edge: Edge) -> None:
        if edge.category == UNIT:
            self.units.append(edge)
        actives = self._waiting.get((edge.start, edge.category), []) + self._opened(edge)
        self._budget.steps -= len(actives) + 1
        every, spares = self._features.every, self._features.spares
        possible = self._possible[edge.end]
        for phrase, found, shared, cost in actives:
            symbols, done = phrase.symbols, len(found)
            following = symbols[done + 1].categories if done + 1 < len(symbols) else None
            if following and possible.isdisjoint(following):
                continue
            symbol = symbols[done]
            demand = symbol.demand
            features = edge.features & demand.allowed & (shared | ~demand.shared)
            if (features + every) & spares != spares:
                continue
            value = passing(edge.value, symbol.tests) if symbol.tests else edge.value
            start = found[0].start if found else edge.start
            if value is None or edge.end - start > _LONGEST:
                continue
            found += (Edge(edge.category, value, features, edge.start, edge.end, edge.cost),)
            active = _Active(phrase, found, shared & (features | ~demand.shared), cost + edge.cost)
            if following is None:
                heapq.heappush(self._agenda, (-start, active.cost, next(self._order), active))
            else:
                for category in following:
                    self._waiting[edge.end, category].append(active)

    def _opened(self, edge: Edge) -> list[_Active]:
        """The rules that this edge may begin, given the words after it."""
        key = (edge.end, edge.category)
        if key not in self._openers:
            possible = self._possible[edge.end]
            self._openers[key] = [
                _Active(phrase, (), self._features.every, phrase.cost)
                for phrase in self._phrases.starting.get(edge.category, ())
                if len(phrase.symbols) == 1 or not possible.isdisjoint(phrase.symbols[1].categories)
            ]
        return self._openers[key]

    def _result(self, active: _Active) -> int:
        demand = active.phrase.demand
        features, shared = self._features.default, demand.shared
        for symbol, edge in zip(active.phrase.symbols, active.found, strict=True):
            if symbol.is_head:
                features, shared = edge.features, shared | (symbol.demand.shared & ~demand.named)
        return (features | demand.named) & demand.allowed & (active.shared | ~shared)


def _built(active: _Active) -> Node | None:
    bound: list[Edge | None] = [None] * active.phrase.width
    for symbol, edge in zip(active.phrase.symbols, active.found, strict=True):
        bound[symbol.place] = edge
    try:
        return active.phrase.template(bound)
    except UnfitError:
        return None
