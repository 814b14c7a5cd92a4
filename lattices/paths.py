"""Best-first traversal of a lattice."""

import heapq
import itertools
import math
from collections.abc import Iterable
from dataclasses import dataclass, replace

from lattices.lattice import Arc, Lattice
from lattices.phones import sound_key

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
        return join_spellings(w.spellings[0] if w.spellings else w.phonetic for w in self.words)


def _sound(arc: Arc) -> str:
    return sound_key(arc.phonetic) if arc.phonetic else arc.spellings[0]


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
    """The best `limit` paths that differ in sound and lie within `beam` of the first."""
    # A* on the loss against the best path: it is exactly zero along that path, so rounding
    # cannot turn the depth-first dive through tied paths into a breadth-first flood.
    ahead = lattice.best_to_end
    tickets = itertools.count(0, -1)
    frontier: list[tuple[float, int, int, int, _Trail]] = [(0.0, next(tickets), 0, 0, None)]
    prefixes: dict[tuple[int, str], int] = {}
    expanded: set[tuple[int, int]] = set()
    paths: list[Path] = []
    budget = len(lattice.arcs) + MAX_EXPANSIONS
    while frontier and len(paths) < limit and (budget > 0 or not paths):
        loss, _, node, prefix, trail = heapq.heappop(frontier)
        if (node, prefix) in expanded:
            continue
        expanded.add((node, prefix))
        if node == lattice.final:
            words = tuple(_with_homophones(lattice, word) for word in _unwind(trail))
            paths.append(Path(words, ahead[0] - loss))
        for arc in reversed(lattice.outgoing[node]):
            budget -= 1
            total = loss + (ahead[node] - (arc.score + ahead[arc.end]))
            if total > beam or ahead[arc.end] == -math.inf:
                continue
            if arc.is_pause:
                heapq.heappush(frontier, (total, next(tickets), arc.end, prefix, trail))
            else:
                longer = prefixes.setdefault((prefix, _sound(arc)), len(prefixes) + 1)
                heapq.heappush(frontier, (total, next(tickets), arc.end, longer, (arc, trail)))
    return paths
