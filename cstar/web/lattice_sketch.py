"""The part of a lattice that can be drawn: a reading's path, and its strongest rivals.

Nodes at the same instant become one point, and arcs that sound the same between two points become
one word. A lattice has many of each, one for each history of the language model.
"""

import math
from collections import defaultdict
from collections.abc import Callable, Sequence

from pydantic import Field

from lattices import Arc, Lattice, Path
from whiteboard.merge import tokens, words
from whiteboard.messages import Model, Reading

MOST_PATH_WORDS = 600
MOST_RIVALS = 200
MOST_AT_ONCE = 6  # rivals at any one instant
_MOST_TRIED = 2_000
_MOST_SPELLINGS = 8
_MOST_ALIGNMENTS = 32  # at one node, so that no lattice makes the search for a path quadratic

_Key = tuple[int, int, str]
_Trail = tuple[Arc, "_Trail"] | None


class LatticeWord(Model):
    """A word between two points. A pause has no sound and no spelling. Scores are in nats."""

    start: int
    end: int
    phonetic: str
    spellings: tuple[str, ...]
    chosen: bool
    posterior: float = Field(description="The share of the paths' probability that crosses it.")
    behind: float = Field(description="What the best path through it loses to the best of all.")
    acoustic: float
    language: float


class BestPath(Model):
    """A path that the engines were given."""

    text: str
    phonetic: str
    behind: float
    chosen: bool
    words: tuple[int, ...] = Field(description="The indexes of those of its words that are drawn.")


class LatticeSketch(Model):
    """The marked path's words in order, then the rivals, strongest first."""

    points: tuple[float | None, ...] = Field(description="Times in seconds, or all null.")
    words: tuple[LatticeWord, ...]
    paths: tuple[BestPath, ...]
    nodes: int = Field(description="In the whole lattice.")
    arcs: int = Field(description="In the whole lattice.")
    matched: bool = Field(description="False if no path says the reading, so the best is marked.")
    cut: bool = Field(description="True if only the start of a long turn is given.")


def sketch(lattice: Lattice, paths: Sequence[Path], reading: Reading | None) -> LatticeSketch:
    graph = _Graph(lattice)
    french = reading.french if reading else ""
    found = reading and _find(lattice, reading.phonetic, french)
    whole = graph.keys(found or graph.onwards(0, lambda _: False))
    chosen = whole[:MOST_PATH_WORDS]
    routes = [graph.keys(_find(lattice, path.phonetic, path.text) or ()) for path in paths]
    drawn = [*chosen, *_rivals(graph, chosen, routes)]

    used = sorted({point for key in drawn for point in key[:2]})
    numbers = {point: number for number, point in enumerate(used)}
    indexes = {key: index for index, key in enumerate(drawn)}
    written = set(tokens(french))

    def word(index: int, key: _Key) -> LatticeWord:
        arcs, is_chosen = graph.merged[key], index < len(chosen)
        firsts = (spelling for arc in arcs for spelling in arc.spellings[:1])
        spellings = [*dict.fromkeys([*firsts, *(s for arc in arcs for s in arc.spellings)])]
        if is_chosen:
            spellings.sort(key=lambda spelling: not written.issuperset(tokens(spelling)))
        return LatticeWord(
            start=numbers[key[0]],
            end=numbers[key[1]],
            phonetic=arcs[0].phonetic,
            spellings=tuple(spellings[:_MOST_SPELLINGS]),
            chosen=is_chosen,
            posterior=round(graph.posterior(key), 4),
            behind=round(graph.behind(arcs[0]), 2),
            acoustic=round(arcs[0].acoustic, 2),
            language=round(arcs[0].language, 2),
        )

    return LatticeSketch(
        points=tuple(graph.times[point] for point in used),
        words=tuple(word(index, key) for index, key in enumerate(drawn)),
        paths=tuple(
            BestPath(
                text=path.text,
                phonetic=path.phonetic,
                behind=round(paths[0].score - path.score, 2),
                chosen=route == whole,
                words=tuple(indexes[key] for key in route if key in indexes),
            )
            for path, route in zip(paths, routes, strict=True)
        ),
        nodes=len(lattice.times),
        arcs=len(lattice.arcs),
        matched=bool(found),
        cut=len(chosen) < len(whole),
    )


class _Graph:
    """The lattice seen from its points. `merged` and its lists of arcs are best first."""

    def __init__(self, lattice: Lattice) -> None:
        self._lattice = lattice
        arcs = [arc for arcs in lattice.outgoing for arc in arcs if self.behind(arc) < math.inf]
        self.points, self.times = _points(lattice, arcs)
        self.merged: dict[_Key, list[Arc]] = {}
        self._best_into: dict[int, Arc] = {}
        for arc in sorted(arcs, key=self.behind):
            self._best_into.setdefault(arc.end, arc)
            for key in self.keys([arc]):
                self.merged.setdefault(key, []).append(arc)
        self._forward = [0.0] + [-math.inf] * lattice.final
        self._backward = self._forward[::-1]
        for arc in arcs:
            reached = self._forward[arc.start] + arc.score
            self._forward[arc.end] = _log_sum(self._forward[arc.end], reached)
        for arc in reversed(arcs):
            onward = arc.score + self._backward[arc.end]
            self._backward[arc.start] = _log_sum(self._backward[arc.start], onward)

    def behind(self, arc: Arc) -> float:
        lattice = self._lattice
        through = lattice.best_from_start[arc.start] + arc.score + lattice.best_to_end[arc.end]
        return max(0.0, lattice.best_to_end[0] - through)

    def keys(self, arcs: Sequence[Arc]) -> list[_Key]:
        """Pauses of no length are left out."""
        spans = ((self.points[arc.start], self.points[arc.end], arc) for arc in arcs)
        return [(s, e, arc.phonetic or "".join(arc.spellings[:1])) for s, e, arc in spans if s < e]

    def posterior(self, key: _Key) -> float:
        logs = (
            self._forward[arc.start] + arc.score + self._backward[arc.end] - self._backward[0]
            for arc in self.merged[key]
        )
        return min(1.0, sum(math.exp(min(0.0, log)) for log in logs))

    def onwards(self, node: int, stops: Callable[[int], bool]) -> list[Arc]:
        """The best way on from a node, to the end or to a point that `stops`."""
        arcs: list[Arc] = []
        while node != self._lattice.final and not stops(self.points[node]):
            arcs.append(min(self._lattice.outgoing[node], key=self.behind))
            node = arcs[-1].end
        return arcs

    def detour(self, arc: Arc, stops: Callable[[int], bool]) -> list[_Key]:
        """The best path through an arc, between the nearest points that `stops`."""
        back = [arc]
        while back[-1].start and not stops(self.points[back[-1].start]):
            back.append(self._best_into[back[-1].start])
        return self.keys([*reversed(back), *self.onwards(arc.end, stops)])


def _points(lattice: Lattice, arcs: list[Arc]) -> tuple[list[int], list[float | None]]:
    """Each node's point, and each point's time. Without sound times, every node is a point."""
    times = [math.nan if time is None else time for time in lattice.times]
    is_timed = all(map(math.isfinite, times)) and times[0] < times[-1]
    if not is_timed or any(times[arc.end] < times[arc.start] for arc in arcs):
        return list(range(len(times))), [None] * len(times)
    # A written mark takes no time, but needs a point on each side.
    ranks = [0] * len(times)
    for arc in arcs:
        if times[arc.start] == times[arc.end]:
            ranks[arc.end] = max(ranks[arc.end], ranks[arc.start] + (not arc.is_pause))
    places = list(zip(times, ranks, strict=True))
    numbers = {place: number for number, place in enumerate(sorted(set(places)))}
    return [numbers[place] for place in places], [time for time, _ in numbers]


def _rivals(graph: _Graph, chosen: list[_Key], routes: list[list[_Key]]) -> list[_Key]:
    """Whole detours only, so that no drawn word leads nowhere. The best paths come first."""
    rivals: list[_Key] = []
    drawn, points = set(chosen), {point for key in chosen for point in key[:2]}
    last = max(points, default=0)

    def add(detour: list[_Key]) -> None:
        new = [key for key in detour if key not in drawn]
        fits = len(rivals) + len(new) <= MOST_RIVALS
        if fits and all(key[1] <= last and _crowd(key, rivals) < MOST_AT_ONCE for key in new):
            rivals.extend(new)
            drawn.update(new)
            points.update(point for key in new for point in key[:2])

    for route in routes:
        add(route)
    for (start, end, sound), arcs in list(graph.merged.items())[:_MOST_TRIED]:
        if end <= last and not any(k[2] == sound and k[0] < end and start < k[1] for k in drawn):
            add(graph.detour(arcs[0], points.__contains__))
    return rivals


def _crowd(key: _Key, others: list[_Key]) -> int:
    """The most words that run beside this one at once."""
    beside = [other for other in others if other[0] < key[1] and key[0] < other[1]]
    return max((sum(o[0] <= start < o[1] for o in beside) for start, *_ in beside), default=0)


def _find(lattice: Lattice, phonetic: str, french: str) -> list[Arc] | None:
    """The best path that sounds like this or, in a lattice of written words, is so spelt."""
    if phonetic:
        return _align(lattice, f"{phonetic} ", lambda arc: arc.phonetic and f"{arc.phonetic} ")
    return _align(lattice, _letters(french), lambda arc: _letters("".join(arc.spellings[:1])))


def _letters(text: str) -> str:
    return "".join(words(text, accents=False))


def _align(lattice: Lattice, target: str, says: Callable[[Arc], str]) -> list[Arc] | None:
    ways: dict[int, dict[int, tuple[float, _Trail]]] = defaultdict(dict, {0: {0: (0.0, None)}})
    for node, arcs in enumerate(lattice.outgoing[:-1]):
        reached = sorted(ways.pop(node, {}).items(), key=lambda way: -way[1][0])
        for arc in arcs if reached else ():
            said, onward = says(arc), ways[arc.end]
            for offset, (score, trail) in reached[:_MOST_ALIGNMENTS]:
                after, total = offset + len(said), score + arc.score
                if target.startswith(said, offset) and total > onward.get(after, (-math.inf,))[0]:
                    onward[after] = total, (arc, trail)
    _, trail = ways[lattice.final].get(len(target), (0.0, None))
    path = []
    while trail:
        arc, trail = trail
        path.append(arc)
    return path[::-1] or None


def _log_sum(first: float, second: float) -> float:
    return max(first, second) + math.log1p(math.exp(-abs(first - second)))
