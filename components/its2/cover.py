"""The cheapest sequence of constituents that covers one path of the graph."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from components.its2.chart import Constituent
from components.its2.grammar import Piece
from components.its2.words import Word

_LONE_WORD = Piece("fragment", 16.0)
_MISPLACED_ANSWER_COST = 8.0


@dataclass(frozen=True)
class Part:
    """`whole` is false for a fragment; `bounded` says that punctuation or the turn ends it."""

    constituent: Constituent
    whole: bool
    bounded: bool


@dataclass(frozen=True)
class Cover:
    parts: tuple[Part, ...]
    cost: float

    @property
    def complete(self) -> bool:
        return all(part.whole for part in self.parts)

    @property
    def seamless(self) -> bool:
        """Complete without guessing where a sentence ends."""
        return all(part.whole and part.bounded for part in self.parts)


def best_cover(
    chart: Sequence[Constituent], pieces: Mapping[str, Piece], path: int, final: int
) -> Cover:
    """`chart` is in order of end nodes. Any word can stand alone, so there is always a cover."""
    items = [item for item in chart if item.paths & path]
    marks = {category for category, piece in pieces.items() if piece.kind == "boundary"}
    bounds = {0, final} | {item.end for item in items if item.category in marks}
    best: dict[int, tuple[float, Part | None]] = {0: (0.0, None)}
    for item in items:
        piece = pieces.get(item.category)
        if piece is None and isinstance(item.source, Word) and not item.source.part:
            piece = _LONE_WORD
        if piece is None or item.start not in best:
            continue
        bounded = item.end in bounds
        # A bare phrase is a whole answer only between boundaries, or any string would be complete.
        misplaced = piece.kind == "answer" and not (bounded and item.start in bounds)
        cost = best[item.start][0] + item.cost + piece.cost + _MISPLACED_ANSWER_COST * misplaced
        if item.end not in best or cost < best[item.end][0]:
            whole = piece.kind not in ("fragment", "boundary") and not misplaced
            best[item.end] = (cost, Part(item, whole, bounded))
    parts: list[Part] = []
    node = final
    while part := best[node][1]:
        parts.append(part)
        node = part.constituent.start
    return Cover(tuple(reversed(parts)), best[final][0])
