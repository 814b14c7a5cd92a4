"""The search's arcs as a lattice of phonetic words with ranked spellings."""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import cache, partial

from components.asr.search import Arcs
from components.asr.units import units_of
from components.asr.vocabulary import Vocabulary
from lattices import Arc, Lattice
from lattices.phones import with_archiphonemes
from lexicon.pronunciation import pronunciations

MAX_SPELLINGS = 4


def _phonetic(vocabulary: Vocabulary, node: int, spelling: str) -> str:
    """The lexicon's own form of the variant that ends at this node."""
    forest, units = vocabulary.forest, list[int]()
    while forest.parent[node] >= 0:
        units.insert(0, int(forest.nodes.unit[node]))
        node = forest.parent[node]
    variants = [variant.phonetic for variant in pronunciations(spelling)]
    heard = (variant for variant in variants if list(units_of(variant)) == units)
    return with_archiphonemes(next(heard, variants[0]))


def word_lattice(
    arcs: Arcs, vocabulary: Vocabulary, seconds: Sequence[float], scale: float
) -> Lattice:
    """`seconds` gives the time at which each frame starts, and then the end of the last."""
    phonetic = cache(partial(_phonetic, vocabulary))
    best: dict[tuple[int, int, str], Arc] = {}
    for start, end, node, word, acoustic, language in zip(
        *(a.tolist() for a in arcs[:-1]), strict=True
    ):
        spelling = vocabulary.words[word] if node else ""
        sound = phonetic(node, spelling) if node else ""
        scores = round(acoustic * scale, 3), round(language * scale, 3)
        arc = Arc(start, end, sound, (spelling,) if node else (), *scores)
        if arc.score > (
            best[start, end, spelling].score if (start, end, spelling) in best else -math.inf
        ):
            best[start, end, spelling] = arc
    times: dict[int, float | None] = {
        junction: round(seconds[arcs.frame[junction]], 2)
        for arc in best.values()
        for junction in (arc.start, arc.end)
    }
    return _with_homophones(Lattice.assemble(times, list(best.values()), 0, len(arcs.frame) - 1))


def _with_homophones(lattice: Lattice) -> Lattice:
    """After its own spelling, give each arc those of its rivals in sound, the likeliest first."""

    def place(arc: Arc) -> tuple[float | None, str]:
        return lattice.times[arc.end], arc.phonetic

    def best_through(arc: Arc) -> float:
        return lattice.best_from_start[arc.start] + arc.score + lattice.best_to_end[arc.end]

    rivals: dict[tuple[float | None, str], dict[str, None]] = {}
    for arc in sorted(lattice.arcs, key=best_through, reverse=True):
        rivals.setdefault(place(arc), {}).update(dict.fromkeys(arc.spellings))
    arcs = (
        replace(
            arc,
            spellings=tuple(dict.fromkeys([*arc.spellings, *rivals[place(arc)]]))[:MAX_SPELLINGS],
        )
        for arc in lattice.arcs
    )
    return Lattice(lattice.times, tuple(arcs))
