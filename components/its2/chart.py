"""A bottom-up chart parser over a graph of words.

Constituents with the same span, category, features and lattice paths are packed into the
cheapest, so the chart is polynomial in the graph. Each node of the graph also has a budget of
steps, spent on short spans first: a hard input loses its longest constituents, not its answer.
"""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from heapq import heappop, heappush
from itertools import count

from components.its2.grammar import Grammar, Production, State
from components.its2.words import Word

STEPS_PER_NODE = 12_000
STEPS_PER_PARSE = 1_000_000
CONSTITUENTS_PER_SPAN = 120
# Also bounds the depth of trees, and so of every recursion over them.
WORDS_PER_CONSTITUENT = 70


@dataclass(slots=True, eq=False)
class Constituent:
    """`paths` has one bit for each lattice path that holds all of the constituent's words.

    `unified` is the head's features as this rule narrowed them, even those not passed up.
    """

    start: int
    end: int
    paths: int
    category: str
    features: int
    cost: float
    source: Word | Production
    daughters: tuple["Constituent", ...] = ()
    length: int = 1
    unified: int = 0


# A rule in progress: its state, start, paths and features, then its cost, daughters and length.
_Key = tuple[State, int, int, int]
_Progress = tuple[float, tuple[Constituent, ...], int]
_Agenda = list[tuple[float, int, Constituent]]


def parse(grammar: Grammar, words: Iterable[Constituent]) -> list[Constituent]:
    """Every constituent found, in order of its end. Nodes are in topological order."""
    by_end: dict[int, list[Constituent]] = defaultdict(list)
    for word in words:
        by_end[word.end].append(word)
    chart = _Chart(grammar, min(STEPS_PER_NODE, STEPS_PER_PARSE // len(by_end)))
    for end in sorted(by_end):
        chart.close(end, by_end[end])
    return chart.found


class _Chart:
    def __init__(self, grammar: Grammar, steps_per_node: int) -> None:
        self._budget = steps_per_node
        self.found: list[Constituent] = []
        self._grammar = grammar
        self._waiting: dict[tuple[int, str], list[tuple[_Key, _Progress]]] = defaultdict(list)
        self._serial = count()
        self._agendas: dict[int, _Agenda] = defaultdict(list)
        self._cheapest: dict[tuple[int, str, int, int], float] = {}
        self._unfinished: dict[_Key, _Progress] = {}

    def close(self, end: int, words: list[Constituent]) -> None:
        """Build all that ends at `end`, from the shortest span to the longest."""
        self._agendas.clear()
        self._cheapest.clear()
        self._unfinished.clear()
        for word in words:
            heappush(self._agendas[word.start], (word.cost, next(self._serial), word))
        steps = 0
        while self._agendas:
            start = max(self._agendas)
            agenda = self._agendas[start]
            seen: set[tuple[str, int, int]] = set()
            while agenda:
                item = heappop(agenda)[2]
                key = (item.category, item.features, item.paths)
                affordable = steps < self._budget and len(seen) < CONSTITUENTS_PER_SPAN
                if key not in seen and (affordable or not item.daughters):
                    seen.add(key)
                    self.found.append(item)
                    steps += self._extend(item)
            del self._agendas[start]
        for rule in self._unfinished.items():
            for category in rule[0][0].steps:
                self._waiting[end, category].append(rule)

    def _extend(self, item: Constituent) -> int:
        """Start or continue every rule that can use `item`; return the steps spent."""
        full, guards = self._grammar.features.full, self._grammar.features.guards
        category, features, steps = item.category, item.features, 0
        rules = self._waiting.get((item.start, category), [])
        if category in self._grammar.start.steps:
            rules = [((self._grammar.start, item.start, item.paths, full), (0.0, (), 0)), *rules]
        for (state, start, paths, gathered), (cost, daughters, length) in rules:
            paths &= item.paths
            length += item.length
            if not paths or length > WORDS_PER_CONSTITUENT:
                continue
            for test, following in state.steps[category].items():
                steps += 1
                narrowed = features & test.required
                if (narrowed + full) & guards != guards:
                    continue
                unified = gathered & (narrowed | test.private)
                if (unified + full) & guards != guards:
                    continue
                total = cost + item.cost
                for wish, penalty in test.preferences:
                    if ((narrowed & wish) + full) & guards != guards:
                        total += penalty
                progress = (total, (*daughters, item), length)
                self._reach((following, start, paths, unified), progress, item.end)
        return steps

    def _reach(self, rule: _Key, progress: _Progress, end: int) -> None:
        state, start, paths, unified = rule
        cost, daughters, length = progress
        if state.steps and (rule not in self._unfinished or cost < self._unfinished[rule][0]):
            self._unfinished[rule] = progress
        for production in state.finished:
            features = unified & production.kept | production.imposed
            category, total = production.category, cost + production.cost
            key = (start, category, features, paths)
            if key not in self._cheapest or total < self._cheapest[key]:
                self._cheapest[key] = total
                mother = Constituent(
                    start, end, paths, category, features, total, production, daughters, length
                )
                mother.unified = unified
                heappush(self._agendas[start], (total, next(self._serial), mother))
