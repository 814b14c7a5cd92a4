"""Viterbi beam search for words in frames of unit scores, keeping the alternatives.

Each unit is a state that may repeat and may be followed by a blank. Tokens walk the word tree;
two meet only if they share a node, a state and their last two words. A token that finishes a word
leaves an arc, and the arcs are the lattice.
"""

from typing import NamedTuple

import numpy as np

from components.asr.ngrams import Ints, Ngrams
from components.asr.search_state import Expectation, SearchSettings, workspace
from components.asr.search_steps import advance, close, finish_words, measure_losses, merge
from components.asr.spectrum import Floats
from components.asr.word_tree import Forest


class Arcs(NamedTuple):
    """Junctions are numbered in time order, from 0 to the last, which ends every path."""

    start: Ints
    end: Ints
    node: Ints
    """Where in the tree the word ended, which tells its pronunciation; 0 for the closing pause."""
    word: Ints
    acoustic: Floats
    language: Floats
    frame: Ints
    """By junction."""


def search(
    scores: Floats,
    forest: Forest,
    ngrams: Ngrams,
    settings: SearchSettings,
    expected: Expectation | None = None,
) -> Arcs:
    """The arcs within the lattice beam, thinned to a number that grows with the audio alone."""
    if expected is None:
        nothing = np.zeros((1, 1), np.float32)
        expected = Expectation(np.zeros(1, np.int32), nothing, nothing[0], 0.0)
    work = workspace(len(scores))
    tokens, arcs, junctions = 1, 0, 1
    for frame, heard in enumerate(scores):
        moves, first_entering, floor = advance(work, tokens, heard, forest, settings)
        counts = (first_entering, moves, arcs, junctions)
        moves, arcs, junctions = finish_words(
            work, counts, frame, floor, forest, ngrams, expected, settings
        )
        merged = merge(work, moves, frame, floor)
        best_first = np.argsort(-work.tokens["total"][:merged])[: settings.max_tokens]
        tokens = len(best_first)
        work.tokens[:tokens] = work.tokens.take(best_first)
    close(work, (tokens, arcs, junctions), ngrams, expected, settings)
    work.junctions[junctions]["frame"] = len(scores)
    found, ends = work.arcs[: arcs + tokens], work.junctions[: junctions + 1]

    ahead = np.append(np.full(junctions, -np.inf, np.float32), np.float32(0))
    losses = np.empty(len(found), np.float32)
    measure_losses(found, ends, ahead, losses)
    most = min(len(losses) - 1, 150 + 2 * len(scores))
    # The margin keeps the whole of a path whose arcs' losses differ by rounding.
    kept = found[losses <= min(settings.lattice_beam, np.partition(losses, most)[most]) + 0.01]
    return Arcs._make([*(kept[name] for name in Arcs._fields[:-1]), ends["frame"]])
