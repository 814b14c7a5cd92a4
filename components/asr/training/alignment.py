"""Choose which pronunciation of each transcript word was said."""

import itertools
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from components.asr.jit import compiled_with_arrays
from components.asr.spectrum import Floats
from components.asr.text import spoken_words
from components.asr.units import BLANK, units_of
from lexicon.pronunciation import fitting

Ints = NDArray[np.int32]


@dataclass(frozen=True)
class Transcript:
    """Every variant of every word, laid end to end with one item a sound."""

    units: Ints
    word: Ints
    entry_cost: Floats
    """The variant's cost on its first sound, and -1 on the others."""
    likeliest: Ints
    """The units of each word's likeliest variant."""

    @classmethod
    def of(cls, sentences: Iterable[str]) -> "Transcript":
        rows: list[tuple[int, int, float]] = []
        likeliest: list[int] = []
        rows_of_words = map(spoken_words, sentences)
        pairs = (pair for row in rows_of_words for pair in itertools.zip_longest(row, row[1:]))
        words = (variants for word, following in pairs if (variants := fitting(word, following)))
        for number, variants in enumerate(words):
            likeliest += units_of(variants[0].phonetic)
            for variant in variants:
                first, *others = units_of(variant.phonetic)
                rows += [(first, number, variant.cost), *((unit, number, -1) for unit in others)]
        units, word, cost = np.array(rows, np.float32).reshape(-1, 3).T.copy()
        return cls(
            units.astype(np.int32), word.astype(np.int32), cost, np.array(likeliest, np.int32)
        )

    def align(self, scores: Floats) -> Ints:
        """For each frame, its position in `units`, or -1 for a blank. Empty if nothing fits."""
        if not len(self.units):
            return np.full(len(scores), -1, np.int32)
        return _viterbi(scores, self.units, self.word, self.entry_cost)

    def as_spoken(self, scores: Floats) -> Ints:
        positions = self.align(scores)
        return (
            self.units[np.unique(positions[positions >= 0])] if len(positions) else self.likeliest
        )


@compiled_with_arrays
def _viterbi(scores: Floats, units: Ints, word: Ints, entry_cost: Floats) -> Ints:
    """State 2p is sound p, 2p + 1 the blank after it, and the last state the opening blank."""
    sounds, frames = len(units), len(scores)
    opening = 2 * sounds
    before = np.full(opening + 1, -np.inf)
    before[opening] = 0.0
    came_from = np.empty((frames, opening + 1), np.int32)
    way_in = np.empty(word[-1] + 2, np.int32)
    for frame in range(frames + 1):
        way_in[:] = -1
        way_in[0] = opening
        for p in range(sounds):
            if p == sounds - 1 or entry_cost[p + 1] >= 0:
                for state in (2 * p, 2 * p + 1):
                    rival = way_in[word[p] + 1]
                    if rival < 0 or before[state] > before[rival]:
                        way_in[word[p] + 1] = state
        if frame == frames:
            break
        now = np.empty_like(before)
        now[opening], came_from[frame, opening] = before[opening] + scores[frame, BLANK], opening
        for p in range(sounds):
            if entry_cost[p] >= 0:
                source = way_in[word[p]]
            else:
                source = 2 * p - 2 if before[2 * p - 2] > before[2 * p - 1] else 2 * p - 1
            entering = before[source] - max(entry_cost[p], 0.0)
            came_from[frame, 2 * p] = source if entering > before[2 * p] else 2 * p
            now[2 * p] = max(entering, before[2 * p]) + scores[frame, units[p]]
            source = 2 * p if before[2 * p] > before[2 * p + 1] else 2 * p + 1
            came_from[frame, 2 * p + 1] = source
            now[2 * p + 1] = before[source] + scores[frame, BLANK]
        before = now
    state = way_in[-1]
    positions = np.empty(frames if before[state] > -np.inf else 0, np.int32)
    for frame in range(len(positions) - 1, -1, -1):
        positions[frame] = state // 2 if state % 2 == 0 and state != opening else -1
        state = came_from[frame, state]
    return positions
