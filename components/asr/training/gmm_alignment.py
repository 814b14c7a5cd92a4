"""A transcript as one HMM: its words' pronunciations side by side, with optional silences."""

from dataclasses import dataclass

import numpy as np

from components.asr.gmm import STATES_A_UNIT
from components.asr.jit import compiled_with_arrays
from components.asr.spectrum import Floats
from components.asr.training.alignment import Ints, Transcript
from components.asr.units import BLANK


@dataclass(frozen=True)
class SentenceModel:
    state: Ints
    """By node: the state of the phone models that it uses. Node 0 is the start, and is mute."""
    source: Ints
    target: Ints
    cost: Floats
    """With `source` and `target`, the arcs. A node's loop on itself is implied."""
    final: Ints

    @classmethod
    def of(cls, transcript: Transcript) -> "SentenceModel":
        states = [0]
        arcs: list[tuple[int, int, float]] = []

        def add(unit: int, after: list[int], cost: float = 0.0) -> list[int]:
            for step in range(STATES_A_UNIT):
                arcs.extend((node, len(states), 0.0 if step else cost) for node in after)
                after = [len(states)]
                states.append(STATES_A_UNIT * unit + step)
            return after

        ends = [0, *add(BLANK, [0])]
        for word in np.unique(transcript.word):
            own = transcript.word == word
            variants: list[list[int]] = []
            for unit, cost in zip(transcript.units[own], transcript.entry_cost[own], strict=True):
                variants.append(add(unit, ends, cost) if cost >= 0 else add(unit, variants.pop()))
            ends = [node for (node,) in variants]
            ends += add(BLANK, ends)
        source, target, costs = np.array(arcs, np.float32).T.copy()
        return cls(
            np.array(states, np.int32),
            source.astype(np.int32),
            target.astype(np.int32),
            costs,
            np.array(ends, np.int32),
        )

    def align(self, scores: Floats, stay: Floats) -> Ints:
        """The state of each frame on the best path. Empty if there are too few frames."""
        staying = stay[self.state]
        moving = np.log1p(-staying)[self.source] - self.cost
        nodes = _viterbi(
            scores, self.state, np.log(staying), self.source, self.target, moving, self.final
        )
        return self.state[nodes]


@compiled_with_arrays
def _viterbi(
    scores: Floats,
    state: Ints,
    staying: Floats,
    source: Ints,
    target: Ints,
    moving: Floats,
    final: Ints,
) -> Ints:
    before, now = np.full(len(state), -np.inf), np.full(len(state), -np.inf)
    before[0] = 0.0
    came_from = np.empty((len(scores), len(state)), np.int32)
    for frame in range(len(scores)):
        now[0] = -np.inf
        for node in range(1, len(state)):
            now[node], came_from[frame, node] = before[node] + staying[node], node
        for arc in range(len(source)):
            total = before[source[arc]] + moving[arc]
            if total > now[target[arc]]:
                now[target[arc]], came_from[frame, target[arc]] = total, source[arc]
        for node in range(len(state)):
            before[node] = now[node] + scores[frame, state[node]]
    last = final[0]
    for end in final:
        if before[end] > before[last]:
            last = end
    nodes = np.empty(len(scores) if before[last] > -np.inf else 0, np.int32)
    for frame in range(len(nodes) - 1, -1, -1):
        nodes[frame] = last
        last = came_from[frame, last]
    return nodes
