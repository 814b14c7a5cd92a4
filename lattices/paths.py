"""Best-first traversal of a lattice."""

import heapq
import itertools
import math
from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass, replace

from lattices.lattice import Arc, Lattice

MAX_EXPANSIONS = 50_000
"""Work allowed for the paths after the first, whatever the lattice's shape."""

_Trail = tuple[Arc, "_Trail"] | None


def join_spellings(tokens: Iterable[str]) -> str:
    """Write tokens as running text: `j'` `ai`, `avez` `-vous`."""
    text = ""
    for token in tokens:
        attached = text.endswith(("'", "’")) or token in (",", ".")
        attached = attached or (token.startswith("-") and token[1:2].isalpha())
        text += token if attached or not text else f" {token}"
    return text


@dataclass(frozen=True, slots=True)
class Path:
    """One way through a lattice. `words` leaves out the pauses; `score` counts them."""

    words: tuple[Arc, ...]
    score: float

    @property
    def phonetic(self) -> str:
        return " ".join(word.phonetic for word in self.words if word.phonetic)

    @property
    def text(self) -> str:
        """The first spelling of each word, or its sound where it has none."""
        return join_spellings(map(_spelling, self.words))


def _sound(arc: Arc) -> str:
    return arc.phonetic or arc.spellings[0]


def _spelling(arc: Arc) -> str:
    return arc.spellings[0] if arc.spellings else arc.phonetic


def _unwind(trail: _Trail) -> tuple[Arc, ...]:
    words = []
    while trail is not None:
        word, trail = trail
        words.append(word)
    return tuple(reversed(words))


def _with_homophones(lattice: Lattice, word: Arc) -> Arc:
    """Add the spellings of parallel arcs that sound the same, which no other path will show."""
    rivals = [
        arc
        for arc in lattice.outgoing[word.start]
        if arc.end == word.end and not arc.is_pause and _sound(arc) == _sound(word)
    ]
    rivals.sort(key=lambda arc: -arc.score)
    spellings = dict.fromkeys(s for arc in (word, *rivals) for s in arc.spellings)
    return replace(word, spellings=tuple(spellings))


def best_paths(lattice: Lattice, limit: int = 5, beam: float = math.inf) -> list[Path]:
    """The best `limit` paths within `beam` of the first, no two alike in sound or in spelling."""
    return _search(lattice, limit, beam, lambda arc: not arc.is_pause)


def critical_paths(
    lattice: Lattice, critical: Collection[str], limit: int = 5, beam: float = math.inf
) -> list[Path]:
    """Like `best_paths`, but no two alike in their sequence of `critical` spellings."""
    wanted = {spelling.casefold() for spelling in critical}
    return _search(lattice, limit, beam, lambda arc: _spelling(arc).casefold() in wanted)


def _search(lattice: Lattice, limit: int, beam: float, counts: Callable[[Arc], bool]) -> list[Path]:
    """Paths are told apart only by the words for which `counts` holds."""
    # A* on the loss against the best path: it is exactly zero along that path, so rounding
    # cannot turn the depth-first dive through tied paths into a breadth-first flood.
    ahead = lattice.best_to_end
    tickets = itertools.count(0, -1)
    frontier: list[tuple[float, int, int, int, int, _Trail]] = [(0.0, 0, 0, 0, 1, None)]
    prefixes: dict[tuple[int, str], int] = {}
    expanded: set[tuple[int, int]] = set()
    paths: list[Path] = []
    budget = len(lattice.arcs) + MAX_EXPANSIONS
    while frontier and len(paths) < limit and (budget > 0 or not paths):
        loss, _, node, heard, written, trail = heapq.heappop(frontier)
        if (node, heard) in expanded or (node, written) in expanded:
            continue
        expanded.update(((node, heard), (node, written)))
        if node == lattice.final:
            words = tuple(_with_homophones(lattice, word) for word in _unwind(trail))
            paths.append(Path(words, ahead[0] - loss))
        for arc in reversed(lattice.outgoing[node]):
            budget -= 1
            total = loss + (ahead[node] - (arc.score + ahead[arc.end]))
            if total > beam or ahead[arc.end] == -math.inf:
                continue
            prefix = (heard, written, trail if arc.is_pause else (arc, trail))
            if counts(arc):
                prefix = (
                    prefixes.setdefault((heard, _sound(arc)), len(prefixes) + 2),
                    prefixes.setdefault((written, _spelling(arc)), len(prefixes) + 2),
                    (arc, trail),
                )
            heapq.heappush(frontier, (total, next(tickets), arc.end, *prefix))
    return paths
