"""The compiled steps that the search takes at each frame, and after the last."""

import math
from typing import Any

from components.asr.jit import compiled
from components.asr.ngrams import END, Ngrams, word_score
from components.asr.search_state import (
    ARCS_A_FRAME,
    MAX_TOKENS,
    SLOTS,
    Expectation,
    SearchSettings,
    Table,
    Work,
)
from components.asr.spectrum import Floats
from components.asr.units import BLANK
from components.asr.word_tree import BEFORE_ANY, Forest

_WORD_BEAM_SHARE = 0.8
_CONTEXT_GAIN = 2.0
_CUT_OFF_WORD_COST = 12.0


@compiled
def _hash(key: int) -> int:
    return ((key * 0x2545F4914F6CDD1D) >> 32) & (SLOTS - 1)


@compiled
def _meet(meetings: Table, stamp: int, key: int, unused: int) -> int:
    """The index that this key already has, or else `unused`, which becomes its own."""
    slot = _hash(key)
    while meetings[slot]["stamp"] == stamp:
        if meetings[slot]["key"] == key:
            return int(meetings[slot]["index"])
        slot = (slot + 1) & (SLOTS - 1)
    meetings[slot]["stamp"], meetings[slot]["key"], meetings[slot]["index"] = stamp, key, unused
    return unused


@compiled
def _language(scored: Table, ngrams: Ngrams, expected: Expectation, past: Any, word: int) -> float:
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
def _put(tokens: Table, index: int, node: int, unit: int, origin: int, total: float) -> None:
    token = tokens[index]
    token["node"], token["unit"], token["origin"], token["total"] = node, unit, origin, total


@compiled
def advance(
    work: Work, tokens: int, heard: Floats, forest: Forest, settings: SearchSettings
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
                if total > floor and count < len(work.moves) - ARCS_A_FRAME:
                    _put(work.moves, count, child, unit, token["origin"], total)
                    floor, count = max(floor, total - settings.beam), count + 1
    return count, first_entering, floor


@compiled
def finish_words(
    work: Work,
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
    first_start, first_junction, arc_limit = moves, junctions, arcs + ARCS_A_FRAME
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
def merge(work: Work, moves: int, frame: int, floor: float) -> int:
    """Keep the best of the moves that meet, as the next frame's tokens."""
    count = 0
    for index in range(moves):
        move = work.moves[index]
        if move["total"] <= floor or count == MAX_TOKENS:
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
def close(
    work: Work,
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
def measure_losses(arcs: Table, junctions: Table, ahead: Floats, losses: Floats) -> None:
    """How far the best path through each arc lies behind the best of all."""
    for index in range(len(arcs) - 1, -1, -1):
        arc = arcs[index]
        onward = arc["acoustic"] + arc["language"] + ahead[arc["end"]]
        ahead[arc["start"]] = max(ahead[arc["start"]], onward)
        losses[index] = junctions[-1]["total"] - junctions[arc["start"]]["total"] - onward
