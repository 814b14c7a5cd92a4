"""Phrase rules, compiled for the chart."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from itertools import product
from typing import NamedTuple

from components.interchange.replies.features import Demand, Features
from components.interchange.replies.meanings import Meanings
from components.interchange.replies.notation import Scanner
from components.interchange.replies.source import Row, RuleError, at, cost
from components.interchange.replies.templates import Template, TemplateReader
from components.interchange.replies.terms import Test
from components.interchange.terms import advice

_MOST_OPTIONAL = 5


class Symbol(NamedTuple):
    """One place on the right of a rule. A literal is a category, with its quotes."""

    categories: tuple[str, ...]
    demand: Demand
    tests: tuple[Test, ...]
    place: int  # among the symbols as written
    is_head: bool
    optional: bool


class Phrase(NamedTuple):
    """A rule with one choice of its optional symbols."""

    category: str
    demand: Demand
    symbols: tuple[Symbol, ...]
    width: int  # the number of symbols as written
    template: Template
    cost: float


class Phrases:
    """The rules by their first symbol, and the categories that each category can begin."""

    def __init__(
        self, rows: list[Row], words: Collection[str], features: Features, meanings: Meanings
    ) -> None:
        self._features, self._meanings = features, meanings
        self.starting: dict[str, list[Phrase]] = defaultdict(list)
        self.literals: set[str] = set()
        self._known = {*words, *(_category(row.cells[0]) for row in rows)}
        for row in rows:
            with at(row):
                for phrase in self._read(*row.cells):
                    for category in phrase.symbols[0].categories:
                        self.starting[category].append(phrase)
        self._begun: dict[str, frozenset[str]] = {}

    def begun_by(self, category: str) -> frozenset[str]:
        """This category, and every one whose first word or phrase it can be."""
        if category not in self._begun:
            found, waiting = {category}, [category]
            while waiting:
                new = {phrase.category for phrase in self.starting.get(waiting.pop(), ())} - found
                found |= new
                waiting += new
            self._begun[category] = frozenset(found)
        return self._begun[category]

    def _read(self, rule: str, term: str, price: str) -> Iterator[Phrase]:
        left, arrow, right = rule.partition(" -> ")
        if not arrow:
            raise RuleError("write a phrase rule as CATEGORY -> SYMBOLS")
        scanner = Scanner(left)
        category, demand = scanner.word("a category"), self._features.demand(scanner.features())
        scanner.expect("")
        symbols = list(self._symbols(Scanner(right)))
        heads = [symbol for symbol in symbols if symbol.is_head]
        if len(symbols) == 1:
            heads = symbols = [symbols[0]._replace(is_head=True)]
        optional = sum(symbol.optional for symbol in symbols)
        if len(heads) > 1 or not (heads or term):
            raise RuleError("a rule has one head at most, and a head or a template at least")
        if optional == len(symbols) or optional > _MOST_OPTIONAL:
            raise RuleError(f"a rule has a symbol with no ?, and at most {_MOST_OPTIONAL} with one")
        variables = {f"${index + 1}": index for index in range(len(symbols))}
        reader = TemplateReader(term or f"${heads[0].place + 1}", variables, self._meanings)
        for kept in product(*([(s,), ()] if s.optional else [(s,)] for s in symbols)):
            chosen = tuple(symbol for each in kept for symbol in each)
            yield Phrase(category, demand, chosen, len(symbols), reader.template, cost(price))

    def _symbols(self, scanner: Scanner) -> Iterable[Symbol]:
        place = 0
        while scanner.peek():
            is_head, categories = scanner.skip("^"), []
            if scanner.skip("{"):
                while scanner.at_string():
                    categories.append(scanner.trait())
                scanner.expect("}")
            elif scanner.at_string():
                categories.append(scanner.trait())
            self.literals.update(categories)
            demand, tests = self._features.demand(""), tuple[Test, ...]()
            if not categories:
                categories.append(name := scanner.word("a symbol"))
                if name not in self._known:
                    raise RuleError(f"no word or rule gives {name!r}{advice(name, self._known)}")
                demand = self._features.demand(scanner.features())
                tests = scanner.tests(adjacent=True)
            yield Symbol(tuple(categories), demand, tests, place, is_head, scanner.skip("?"))
            place += 1


def _category(rule: str) -> str:
    return Scanner(rule.partition(" -> ")[0]).peek()
