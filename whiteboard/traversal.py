"""From a lattice to what the engines are given. A long one is cut into sentences."""

import itertools
from collections.abc import Collection
from dataclasses import replace

from lattices import Arc, Lattice, Path, best_paths
from lattices.paths import critical_paths
from whiteboard import limits
from whiteboard.image import Traversal
from whiteboard.merge import critical_words, words
from whiteboard.messages import Translate

BEAM = 6.0
_LONG_WORDS = 60
_MARKS = {(".",), ("?",), ("!",)}


def traverse(lattice: Lattice, critical: Collection[str] = ()) -> tuple[Path, ...]:
    """The paths worth translating: none when silence is the best."""
    paths = best_paths(lattice, limits.READINGS, BEAM)
    if not words(paths[0].text):
        return ()
    if critical:
        rivals = critical_paths(lattice, critical, 1 + limits.CRITICAL_RIVALS, BEAM)
        seated: dict[str, Path] = {}
        for path in (paths[0], *rivals, *paths):
            seated.setdefault(path.text, path)
        paths = sorted(list(seated.values())[: limits.READINGS], key=lambda path: -path.score)
    return tuple(path for path in paths if words(path.text))


def survey(lattice: Lattice, critical: Collection[str] = ()) -> Traversal:
    """The lattice's paths or, for a long one, a job for each of its sentences."""
    is_long = len(lattice.times) > _LONG_WORDS < len(best_paths(lattice, 1)[0].words)
    if not is_long or len(sentences := _sentences(lattice)) == 1:
        return Traversal(paths=traverse(lattice, critical))
    parts = [(part, paths) for part in sentences if (paths := traverse(part, critical))]
    # The menu has room for few rivals, so most sentences are translated once.
    doubts = sorted(
        (
            critical_words(path.text, critical) == critical_words(paths[0].text, critical),
            paths[0].score - path.score,
            index,
        )
        for index, (_, paths) in enumerate(parts)
        for path in paths[1:]
    )
    doubtful = {index for *_, index in doubts[: limits.READINGS - 1]}
    jobs = (
        Translate(paths=paths, lattice=part.pruned(BEAM))
        if index in doubtful
        else Translate(paths=paths[:1], lattice=_chain(paths[0]))
        for index, (part, paths) in enumerate(parts)
    )
    return Traversal(paths=(), parts=tuple(jobs))


def _sentences(lattice: Lattice) -> list[Lattice]:
    """Cut after each closing mark that every path crosses."""
    cuts, reach = [0], 0
    for node, arcs in enumerate(lattice.outgoing):
        if reach <= node and len(arcs) == 1 and arcs[0].spellings in _MARKS:
            cuts.append(arcs[0].end)
        reach = max([reach, *(arc.end for arc in arcs)])
    cuts = sorted({*cuts, lattice.final})
    return [
        Lattice.assemble(
            dict(enumerate(lattice.times[start : end + 1], start)),
            [arc for arcs in lattice.outgoing[start:end] for arc in arcs],
            start,
            end,
        )
        for start, end in itertools.pairwise(cuts)
    ]


def _chain(path: Path) -> Lattice:
    """A lattice of this path alone, with its score."""
    arcs = [replace(word, start=node, end=node + 1) for node, word in enumerate(path.words)]
    pauses = path.score - sum(word.score for word in path.words)
    arcs.append(Arc(len(arcs), len(arcs) + 1, acoustic=pauses))
    return Lattice((None,) * (len(arcs) + 1), tuple(arcs))
