"""The graph of tokens that the parser reads: typed text, or the best part of a lattice."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from lattices import Arc, Path
from lattices.lattice import MAX_WORD_CHARACTERS
from lexicon import tokenise

# Room between two lattice nodes for an arc that is spelled as several tokens.
_SPACING = MAX_WORD_CHARACTERS + 1


@dataclass(frozen=True, slots=True)
class Edge:
    """A token. `paths` has one bit for each path through it; `hints` are its ranked spellings."""

    start: int
    end: int
    paths: int
    hints: tuple[str, ...]
    kind: str = "word"
    phonetic: str = ""
    typed: bool = False


def text_graph(text: str) -> list[Edge]:
    return [
        Edge(place, place + 1, 1, (token.word,), token.kind, typed=True)
        for place, token in enumerate(tokenise(text))
    ]


def lattice_graph(paths: Sequence[Path]) -> list[Edge]:
    """The arcs of `paths`, each once, so that what the paths share is parsed once."""
    crossing: dict[Edge, int] = {}
    for number, path in enumerate(paths):
        start = 0
        for arc in path.words:
            # Starting where the last word ended closes the gaps that pauses leave.
            for edge in _edges(arc, start):
                crossing[edge] = crossing.get(edge, 0) | 1 << number
                start = edge.end
    edges = (replace(edge, paths=bits) for edge, bits in crossing.items())
    return sorted(edges, key=lambda edge: edge.start)


def _edges(arc: Arc, start: int) -> list[Edge]:
    end = arc.end * _SPACING
    tokens = tokenise(arc.spellings[0]) if arc.spellings else []
    if len(tokens) <= 1 or arc.spellings[0].startswith("-"):
        kind = tokens[0].kind if len(tokens) == 1 else "word"
        hints = (tokens[0].word, *arc.spellings[1:]) if len(tokens) == 1 else arc.spellings
        return [Edge(start, end, 0, hints, kind, arc.phonetic)]
    nodes = [*range(start, start + len(tokens)), end]
    return [
        Edge(nodes[place], nodes[place + 1], 0, (token.word,), token.kind)
        for place, token in enumerate(tokens)
    ]
