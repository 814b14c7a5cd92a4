"""The phonetic word lattice."""

import heapq
import json
import math
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from lattices.errors import LatticeError
from lattices.phones import format_phones, parse_phones

FORMAT_VERSION = 1
MAX_ARCS = 100_000
MAX_WORD_CHARACTERS = 200

_SURROGATE = re.compile("[\ud800-\udfff]")


@dataclass(frozen=True, slots=True)
class Arc:
    """A word between two nodes.

    With neither `phonetic` nor `spellings` it is a pause; with spellings alone, a written token.
    Scores are natural logs, already weighted.
    """

    start: int
    end: int
    phonetic: str = ""
    spellings: tuple[str, ...] = ()
    acoustic: float = 0.0
    language: float = 0.0

    @property
    def score(self) -> float:
        return self.acoustic + self.language

    @property
    def is_pause(self) -> bool:
        return not self.phonetic and not self.spellings


@dataclass(frozen=True)
class Lattice:
    """An acyclic graph whose nodes are numbered in order, from 0 to `final`.

    `times` gives each node's time in seconds, where known. Use `assemble` for any other numbering.
    """

    times: tuple[float | None, ...]
    arcs: tuple[Arc, ...]

    def __post_init__(self) -> None:
        if not self.times:
            raise LatticeError("the lattice has no nodes")
        _check_size(len(self.arcs))
        if self.final > MAX_ARCS:
            raise LatticeError(f"the lattice is over the limit of {MAX_ARCS:,} nodes")
        if not all(time is None or math.isfinite(time) for time in self.times):
            raise LatticeError("a node has a time that is not finite")
        for arc in self.arcs:
            self._check(arc)
        if self.best_to_end[0] == -math.inf:
            raise LatticeError("no path leads from the lattice's start to its end")

    def _check(self, arc: Arc) -> None:
        if not 0 <= arc.start < arc.end <= self.final:
            raise LatticeError(
                f"the arc from node {arc.start} to node {arc.end} does not run forwards "
                f"within nodes 0 to {self.final}"
            )
        if not abs(arc.acoustic) + abs(arc.language) < 1e30:
            raise LatticeError(f"the arc from node {arc.start} has a score that is not finite")
        for word in (arc.phonetic, *arc.spellings):
            check_word(word)
        if not all(spelling.strip() for spelling in arc.spellings):
            raise LatticeError(f"the arc from node {arc.start} has an empty spelling")
        parse_phones(arc.phonetic)

    @property
    def final(self) -> int:
        return len(self.times) - 1

    @cached_property
    def outgoing(self) -> tuple[tuple[Arc, ...], ...]:
        leaving: list[list[Arc]] = [[] for _ in self.times]
        for arc in self.arcs:
            leaving[arc.start].append(arc)
        return tuple(map(tuple, leaving))

    @cached_property
    def best_to_end(self) -> tuple[float, ...]:
        """For each node, the score of the best way on to the final node."""
        best = [-math.inf] * self.final + [0.0]
        for node in reversed(range(self.final)):
            for arc in self.outgoing[node]:
                best[node] = max(best[node], arc.score + best[arc.end])
        return tuple(best)

    @cached_property
    def best_from_start(self) -> tuple[float, ...]:
        best = [0.0] + [-math.inf] * self.final
        for arcs in self.outgoing:
            for arc in arcs:
                best[arc.end] = max(best[arc.end], best[arc.start] + arc.score)
        return tuple(best)

    def pruned(self, beam: float) -> "Lattice":
        """Keep the arcs that lie on a path within `beam` of the best."""
        best = self.best_to_end[0]
        floor = best - beam - 1e-9 * (1 + abs(best))
        kept = [
            arc
            for arc in self.arcs
            if self.best_from_start[arc.start] + arc.score + self.best_to_end[arc.end] >= floor
        ]
        return Lattice.assemble(dict(enumerate(self.times)), kept, 0, self.final)

    @classmethod
    def assemble(
        cls, times: dict[int, float | None], arcs: Sequence[Arc], start: int, end: int
    ) -> "Lattice":
        """Build from freely numbered nodes, leaving out what lies on no path from start to end."""
        _check_size(len(arcs))
        useful = _reachable(start, ((a.start, a.end) for a in arcs))
        if end not in useful:
            raise LatticeError("no path leads from the lattice's start to its end")
        useful &= _reachable(end, ((a.end, a.start) for a in arcs))
        kept = [arc for arc in arcs if arc.start in useful and arc.end in useful]
        number = {node: index for index, node in enumerate(_topological_order(useful, kept))}
        renumbered = (replace(a, start=number[a.start], end=number[a.end]) for a in kept)
        return cls(
            tuple(times.get(node) for node in number),
            tuple(sorted(renumbered, key=lambda arc: arc.start)),
        )

    @classmethod
    def from_phonetic(cls, text: str) -> "Lattice":
        """One path from IPA words between spaces. `?` and `!` are kept as written tokens."""
        tokens = text.strip().strip("/").replace(",", " ")
        arcs: list[Arc] = []
        for token in tokens.replace("?", " ? ").replace("!", " ! ").split():
            check_word(token)
            _check_size(node := len(arcs))
            if token in ("?", "!"):
                arcs.append(Arc(node, node + 1, spellings=(token,)))
            elif phones := parse_phones(token):
                arcs.append(Arc(node, node + 1, format_phones(phones)))
        if not any(arc.phonetic for arc in arcs):
            raise LatticeError("the phonetic text holds no words")
        return cls((None,) * (len(arcs) + 1), tuple(arcs))

    def to_json(self) -> str:
        arcs = [
            [a.start, a.end, a.phonetic, a.spellings, a.acoustic, a.language] for a in self.arcs
        ]
        document = {"cstar_lattice": FORMAT_VERSION, "times": self.times, "arcs": arcs}
        return json.dumps(document, ensure_ascii=False, separators=(",", ":"))

    @classmethod
    def from_json(cls, text: str) -> "Lattice":
        try:
            document = json.loads(text)
            version = document["cstar_lattice"]
            if isinstance(version, str):
                raise ValueError("cstar_lattice must be a number, with no quotes")
            if version != FORMAT_VERSION:
                raise LatticeError(
                    f"lattice format {version!r} is unknown; this release reads {FORMAT_VERSION}"
                )
            if not isinstance(document["times"], list) or not isinstance(document["arcs"], list):
                raise ValueError("times and arcs must be lists")
            _check_size(len(document["arcs"]))
            times = tuple(None if time is None else float(time) for time in document["times"])
            arcs = tuple(_arc_from_json(*row) for row in document["arcs"])
        except LatticeError:
            raise
        except KeyError as error:
            raise LatticeError(f"not a JSON lattice: it has no {error} field") from error
        except (ValueError, TypeError, OverflowError, RecursionError) as error:
            raise LatticeError(f"not a JSON lattice: {error}") from error
        return cls(times, arcs)


def _arc_from_json(*row: Any) -> Arc:
    match row:
        case (int(start), int(end), str(phonetic), list(spellings), acoustic, language) if all(
            isinstance(spelling, str) for spelling in spellings
        ):
            return Arc(
                int(start), int(end), phonetic, tuple(spellings), float(acoustic), float(language)
            )
    raise ValueError("an arc must be [start, end, phonetic, spellings, acoustic, language]")


def check_word(word: str) -> None:
    if len(word) > MAX_WORD_CHARACTERS:
        raise LatticeError(f"a word is over the limit of {MAX_WORD_CHARACTERS} characters")
    if _SURROGATE.search(word):
        raise LatticeError(f"{word!r} is not valid Unicode: it holds half a surrogate pair")


def _check_size(arcs: int) -> None:
    if arcs > MAX_ARCS:
        raise LatticeError(f"the lattice has {arcs:,} arcs; the limit is {MAX_ARCS:,}")


def _reachable(origin: int, edges: Iterable[tuple[int, int]]) -> set[int]:
    following: dict[int, list[int]] = {}
    for source, target in edges:
        following.setdefault(source, []).append(target)
    seen, pending = {origin}, [origin]
    while pending:
        for node in following.get(pending.pop(), ()):
            if node not in seen:
                seen.add(node)
                pending.append(node)
    return seen


def _topological_order(nodes: set[int], arcs: Sequence[Arc]) -> list[int]:
    """Lowest number first among ready nodes, so that an ordered lattice keeps its numbering."""
    waiting = dict.fromkeys(nodes, 0)
    following: dict[int, list[int]] = {node: [] for node in nodes}
    for arc in arcs:
        waiting[arc.end] += 1
        following[arc.start].append(arc.end)
    ready = sorted(node for node, count in waiting.items() if not count)
    order = []
    while ready:
        order.append(heapq.heappop(ready))
        for node in following[order[-1]]:
            waiting[node] -= 1
            if not waiting[node]:
                heapq.heappush(ready, node)
    if len(order) < len(nodes):
        raise LatticeError("the lattice has a cycle")
    return order
