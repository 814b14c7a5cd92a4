"""What one search is given, and the memory that it works in."""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from components.asr.ngrams import START, Ints
from components.asr.spectrum import Floats
from components.asr.word_tree import BEFORE_ANY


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


Table = NDArray[Any]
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

SLOTS = 1 << 15
MAX_TOKENS = SLOTS // 4
ARCS_A_FRAME = 600


class Work(NamedTuple):
    """All the memory of one search: the compiled functions allocate none."""

    tokens: Table
    moves: Table
    """Where tokens may go in this frame, before those that meet are merged."""
    arcs: Table
    junctions: Table
    meetings: Table
    """A hash table that each new stamp empties."""
    scored: Table
    """Language scores already worked out."""


def workspace(frames: int) -> Work:
    capacity = frames * ARCS_A_FRAME + MAX_TOKENS
    work = Work(
        tokens=np.zeros(MAX_TOKENS, _TOKEN),
        moves=np.empty(4 * MAX_TOKENS, _TOKEN),
        arcs=np.empty(capacity, _ARC),
        junctions=np.empty(capacity, _JUNCTION),
        meetings=np.zeros(SLOTS, _ENTRY),
        scored=np.zeros(SLOTS, _SCORED),
    )
    work.junctions[0] = (0, START, START, BEFORE_ANY, 0.0)
    return work
