"""Pronunciations as a prefix tree of units."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from components.asr.errors import ModelError
from components.asr.ngrams import Ints
from components.asr.spectrum import Floats
from components.asr.units import units_of
from lexicon.pronunciation import pronunciations, takes_liaison

BEFORE_ANY, BEFORE_VOWEL, BEFORE_CONSONANT = range(3)
_BEFORE = {"any": BEFORE_ANY, "vowel": BEFORE_VOWEL, "consonant": BEFORE_CONSONANT}


class WordTree(NamedTuple):
    """Nodes are numbered breadth first from the root, 0. An ending is one variant of one word."""

    unit: Ints
    children: Ints
    """By node: how many children it has."""
    endings: Ints
    """By node: how many endings it has."""
    promise: Floats
    """By node: the best prior score of a word below it, which the search charges in advance."""
    word: Ints
    prior: Floats
    cost: Floats
    before: Ints
    """By ending: what must follow it."""
    onset: Ints
    """By ending: which `before` of the previous word it satisfies."""


def build_tree(words: Iterable[tuple[int, str, float]]) -> WordTree:
    """From each word's number, spelling and prior score."""
    promise: dict[tuple[int, ...], float] = {(): 0.0}
    endings: dict[tuple[int, ...], dict[int, tuple[int, float, float, int, int]]] = {}
    for number, spelling, prior in words:
        if not (variants := pronunciations(spelling)):
            raise ModelError(f"the word {spelling!r} has no pronunciation")
        onset = BEFORE_VOWEL if takes_liaison(spelling, variants[0].phonetic) else BEFORE_CONSONANT
        for variant in variants:
            units = units_of(variant.phonetic)
            ending = (number, prior, variant.cost, _BEFORE[variant.before], onset)
            endings.setdefault(units, {}).setdefault(number, ending)
            for length in range(1, len(units) + 1):
                best = promise.get(units[:length], -np.inf)
                promise[units[:length]] = max(best, prior - variant.cost)
    nodes = sorted(promise, key=lambda units: (len(units), units))
    children = dict.fromkeys(nodes, 0)
    for node in nodes[1:]:
        children[node[:-1]] += 1
    rows = [ending for node in nodes for ending in endings.get(node, {}).values()]
    word, priors, cost, before, onsets = np.array(rows, np.float64).reshape(-1, 5).T
    return WordTree(
        unit=np.array([node[-1] if node else 0 for node in nodes], np.int32),
        children=np.array(list(children.values()), np.int32),
        endings=np.array([len(endings.get(node, ())) for node in nodes], np.int32),
        promise=np.array([promise[node] for node in nodes], np.float32),
        word=word.astype(np.int32),
        prior=np.round(priors).astype(np.float32),
        cost=cost.astype(np.float32),
        before=before.astype(np.int32),
        onset=onsets.astype(np.int32),
    )


class Forest(NamedTuple):
    """Trees side by side, so that a few words can join a large tree without rebuilding it."""

    nodes: WordTree
    roots: Ints
    first_child: Ints
    first_ending: Ints
    parent: Ints


def plant(tree: WordTree, beside: Forest | None = None) -> Forest:
    nodes, endings = (len(beside.nodes.unit), len(beside.nodes.word)) if beside else (0, 0)
    indexes = (
        [nodes],
        nodes + 1 + np.cumsum(tree.children) - tree.children,
        endings + np.cumsum(tree.endings) - tree.endings,
        np.append(-1, nodes + np.repeat(np.arange(len(tree.unit)), tree.children)),
    )
    alone = Forest(tree, *(np.asarray(index, np.int32) for index in indexes))
    if beside is None:
        return alone
    joined = WordTree._make(map(np.concatenate, zip(beside.nodes, tree, strict=True)))
    return Forest(joined, *map(np.concatenate, zip(beside[1:], alone[1:], strict=True)))
