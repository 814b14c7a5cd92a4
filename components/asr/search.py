"""Viterbi beam search for words in frames of unit scores, keeping the alternatives.

Each unit is a state that may repeat and may be followed by a blank. Tokens walk the word tree;
two meet only if they share a node, a state and their last two words. A token that finishes a word
leaves an arc, and the arcs are the lattice.
"""

import math
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from components.asr.jit import compiled
from components.asr.ngrams import END, START, Ints, Ngrams, word_score
from components.asr.spectrum import Floats
from components.asr.units import BLANK
from components.asr.word_tree import BEFORE_ANY, Forest


class SearchSettings(NamedTuple):
    """Scores and beams are in nats."""

    language_weight: float = 1.05
    """Higher trusts likely wording more, and the ear less."""
    word_bonus: float = -0.5
    """Higher drops fewer short words and invents more."""
    variant_weight: float = 0.7
    """Scales the cost of an unusual pronunciation."""
    liaison_cost: float = 4.0
    """For a variant before the wrong kind of sound, as in "les z-chambres"."""
    beam: float = 16.0
    """Wider finds rarer words; time grows steeply with it."""
    unit_beam: float = 9.0
    """How badly one sound may be misheard in a word that nobody expects. Wider is much slower."""
    max_tokens: int = 1500
    """Bounds the time of a frame in noise, where the beam alone does not."""
    lattice_beam: float = 10.0
    """Wider keeps more alternatives for the parsers."""


class Expectation(NamedTuple):
    """Words that another listener heard, as a bigram model that is mixed into ours."""

    slot: Ints
    """By word: its row and column in `follows`, or 0."""
    follows: Floats
    """The probability of a column after a row. What a row lacks of 1 is left to our model."""
    rest: Floats
    weight: float
    """The mixture's share of the language weight; the rest stays with our model alone."""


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


_Table = NDArray[Any]
_TOKEN = np.dtype([("node", "i4"), ("unit", "i4"), ("origin", "i4"), ("total", "f4")])
_ARC = np.dtype(
    [(name, "i4") for name in ("start", "end", "node", "word")]
    + [("acoustic", "f4"), ("language", "f4")]
)
_JUNCTION = np.dtype(
    [(name, "i4") for name in ("frame", "older", "previous", "before")] + [("total", "f4")]
)
_ENTRY = np.dtype([("key", "i8"), ("stamp", "i4"), ("index", "i4")])
_SCORED = np.dtype([("key", "i8"), ("score", "f8")])

_SLOTS = 1 << 15
_MAX_TOKENS = _SLOTS // 4
_ARCS_A_FRAME = 600
_WORD_BEAM_SHARE = 0.8
_CONTEXT_GAIN = 2.0
_CUT_OFF_WORD_COST = 12.0


class _Work(NamedTuple):
    """All the memory of one search: the compiled functions allocate none."""

    tokens: _Table
    moves: _Table
    """Where tokens may go in this frame, before those that meet are merged."""
    arcs: _Table
    junctions: _Table
    meetings: _Table
    """A hash table that each new stamp empties."""
    scored: _Table
    """Language scores already worked out."""


@compiled
def _hash(key: int) -> int:
    return ((key * 0x2545F4914F6CDD1D) >> 32) & (_SLOTS - 1)


@compiled
def _meet(meetings: _Table, stamp: int, key: int, unused: int) -> int:
    """The index that this key already has, or else `unused`, which becomes its own."""
    slot = _hash(key)
    while meetings[slot]["stamp"] == stamp:
        if meetings[slot]["key"] == key:
            return int(meetings[slot]["index"])
        slot = (slot + 1) & (_SLOTS - 1)
    meetings[slot]["stamp"], meetings[slot]["key"], meetings[slot]["index"] = stamp, key, unused
    return unused


@compiled
def _language(scored: _Table, ngrams: Ngrams, expected: Expectation, past: Any, word: int) -> float:
    key = (past["older"] << 20 | past["previous"]) << 20 | word
    known = scored[_hash(key)]
    if known["key"] != key:
        score = word_score(ngrams, past["older"], past["previous"], word)
        if expected.weight:
            row = expected.slot[past["previous"]]
            theirs = expected.follows[row, expected.slot[word]]
            mixed = math.log(expected.rest[row] * math.exp(score) + theirs)
            score += expected.weight * (mixed - score)
        known["key"], known["score"] = key, score
    return float(known["score"])


@compiled
def _put(tokens: _Table, index: int, node: int, unit: int, origin: int, total: float) -> None:
    token = tokens[index]
    token["node"], token["unit"], token["origin"], token["total"] = node, unit, origin, total


@compiled
def _advance(
    work: _Work, tokens: int, heard: Floats, forest: Forest, settings: SearchSettings
) -> tuple[int, int, float]:
    """Move each token by one frame, the best first.

    Returns the number of moves, the first of those that enter a new sound, and the beam's floor.
    """
    tree, weight = forest.nodes, settings.language_weight
    floor, count = -math.inf, 0
    for index in range(tokens):
        token = work.tokens[index]
        for repeats in range(1 + (token["unit"] != BLANK)):
            unit = token["unit"] * repeats
            total = token["total"] + heard[unit]
            if total > floor:
                _put(work.moves, count, token["node"], unit, token["origin"], total)
                floor, count = max(floor, total - settings.beam), count + 1
    first_entering = count
    for index in range(tokens):
        token = work.tokens[index]
        so_far = token["total"] - weight * tree.promise[token["node"]]
        for root in range(len(forest.roots) if token["node"] == 0 else 1):
            parent = forest.roots[root] if token["node"] == 0 else token["node"]
            is_expected = len(forest.roots) > 1 and parent >= forest.roots[-1]
            faintest = -math.inf if is_expected else -settings.unit_beam
            first = forest.first_child[parent]
            for child in range(first, first + tree.children[parent]):
                unit = tree.unit[child]
                if unit == token["unit"] or heard[unit] < faintest:
                    continue
                total = so_far + heard[unit] + weight * tree.promise[child]
                if total > floor and count < len(work.moves) - _ARCS_A_FRAME:
                    _put(work.moves, count, child, unit, token["origin"], total)
                    floor, count = max(floor, total - settings.beam), count + 1
    return count, first_entering, floor


@compiled
def _finish_words(
    work: _Work,
    counts: tuple[int, int, int, int],
    frame: int,
    floor: float,
    forest: Forest,
    ngrams: Ngrams,
    expected: Expectation,
    settings: SearchSettings,
) -> tuple[int, int, int]:
    """Leave an arc for each word that a move completes, and start a token after it.

    `counts` holds the first entering move and the numbers of moves, arcs and junctions, which are
    returned as they then stand.
    """
    tree, weight = forest.nodes, settings.language_weight
    first_entering, moves, arcs, junctions = counts
    first_start, first_junction, arc_limit = moves, junctions, arcs + _ARCS_A_FRAME
    word_floor = floor + settings.beam * (1 - _WORD_BEAM_SHARE)
    for index in range(first_entering, first_start):
        move = work.moves[index]
        past = work.junctions[move["origin"]]
        entered = move["total"] - weight * tree.promise[move["node"]]
        first = forest.first_ending[move["node"]]
        for ending in range(first, first + tree.endings[move["node"]] * (move["total"] > floor)):
            language = settings.word_bonus - settings.variant_weight * tree.cost[ending]
            if past["before"] != BEFORE_ANY and past["before"] != tree.onset[ending]:
                language -= settings.liaison_cost
            # The language model is the costliest step, so spare it the hopeless words.
            if entered + language + weight * (tree.prior[ending] + _CONTEXT_GAIN) <= word_floor:
                continue
            word = tree.word[ending]
            language += weight * _language(work.scored, ngrams, expected, past, word)
            total = entered + language
            if total <= word_floor or arcs == arc_limit:
                continue
            key = ((past["previous"] << 20 | word) << 2 | tree.before[ending]) << 6 | move["unit"]
            end = _meet(work.meetings, 2 * frame + 1, key, junctions)
            junction = work.junctions[end]
            if end == junctions:
                junction["older"], junction["previous"] = past["previous"], word
                junction["frame"], junction["before"] = frame + 1, tree.before[ending]
                junction["total"] = total
                junctions, moves = junctions + 1, moves + 1
            junction["total"] = max(junction["total"], total)
            starter = first_start + end - first_junction
            _put(work.moves, starter, 0, move["unit"], end, junction["total"])
            arc = work.arcs[arcs]
            arc["start"], arc["end"], arc["node"], arc["word"] = (
                move["origin"],
                end,
                move["node"],
                word,
            )
            arc["acoustic"], arc["language"] = entered - past["total"], language
            arcs += 1
    return moves, arcs, junctions


@compiled
def _merge(work: _Work, moves: int, frame: int, floor: float) -> int:
    """Keep the best of the moves that meet, as the next frame's tokens."""
    count = 0
    for index in range(moves):
        move = work.moves[index]
        if move["total"] <= floor or count == _MAX_TOKENS:
            continue
        past = work.junctions[move["origin"]]
        # Scrambled rather than packed, since the five numbers need more than 64 bits.
        history = (
            (past["older"] << 20 | past["previous"]) << 2 | past["before"]
        ) * 0x1E3779B97F4A7C15
        place = _meet(
            work.meetings, 2 * frame + 2, history + (move["node"] << 6 | move["unit"]), count
        )
        if place == count or move["total"] > work.tokens[place]["total"]:
            _put(work.tokens, place, move["node"], move["unit"], move["origin"], move["total"])
        count += place == count
    return count


@compiled
def _close(
    work: _Work,
    counts: tuple[int, int, int],
    ngrams: Ngrams,
    expected: Expectation,
    settings: SearchSettings,
) -> None:
    """Lead each token to the last junction. `counts` are the tokens, arcs and junctions so far."""
    tokens, arcs, last = counts
    work.junctions[last]["total"] = -math.inf
    for index in range(tokens):
        token, arc = work.tokens[index], work.arcs[arcs + index]
        past = work.junctions[token["origin"]]
        total = token["total"] - _CUT_OFF_WORD_COST * (token["node"] != 0)
        language = _language(work.scored, ngrams, expected, past, END)
        language *= settings.language_weight
        language -= settings.liaison_cost * (past["before"] != BEFORE_ANY)
        arc["start"], arc["end"], arc["node"], arc["word"] = token["origin"], last, 0, END
        arc["acoustic"], arc["language"] = total - past["total"], language
        work.junctions[last]["total"] = max(work.junctions[last]["total"], total + language)


@compiled
def _measure_losses(arcs: _Table, junctions: _Table, ahead: Floats, losses: Floats) -> None:
    """How far the best path through each arc lies behind the best of all."""
    for index in range(len(arcs) - 1, -1, -1):
        arc = arcs[index]
        onward = arc["acoustic"] + arc["language"] + ahead[arc["end"]]
        ahead[arc["start"]] = max(ahead[arc["start"]], onward)
        losses[index] = junctions[-1]["total"] - junctions[arc["start"]]["total"] - onward


def _workspace(frames: int) -> _Work:
    capacity = frames * _ARCS_A_FRAME + _MAX_TOKENS
    work = _Work(
        tokens=np.zeros(_MAX_TOKENS, _TOKEN),
        moves=np.empty(4 * _MAX_TOKENS, _TOKEN),
        arcs=np.empty(capacity, _ARC),
        junctions=np.empty(capacity, _JUNCTION),
        meetings=np.zeros(_SLOTS, _ENTRY),
        scored=np.zeros(_SLOTS, _SCORED),
    )
    work.junctions[0] = (0, START, START, BEFORE_ANY, 0.0)
    return work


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
    work = _workspace(len(scores))
    tokens, arcs, junctions = 1, 0, 1
    for frame, heard in enumerate(scores):
        moves, first_entering, floor = _advance(work, tokens, heard, forest, settings)
        counts = (first_entering, moves, arcs, junctions)
        moves, arcs, junctions = _finish_words(
            work, counts, frame, floor, forest, ngrams, expected, settings
        )
        merged = _merge(work, moves, frame, floor)
        best_first = np.argsort(-work.tokens["total"][:merged])[: settings.max_tokens]
        tokens = len(best_first)
        work.tokens[:tokens] = work.tokens.take(best_first)
    _close(work, (tokens, arcs, junctions), ngrams, expected, settings)
    work.junctions[junctions]["frame"] = len(scores)
    found, ends = work.arcs[: arcs + tokens], work.junctions[: junctions + 1]

    ahead = np.append(np.full(junctions, -np.inf, np.float32), np.float32(0))
    losses = np.empty(len(found), np.float32)
    _measure_losses(found, ends, ahead, losses)
    most = min(len(losses) - 1, 150 + 2 * len(scores))
    # The margin keeps the whole of a path whose arcs' losses differ by rounding.
    kept = found[losses <= min(settings.lattice_beam, np.partition(losses, most)[most]) + 0.01]
    return Arcs._make([*(kept[name] for name in Arcs._fields[:-1]), ends["frame"]])
