"""From the units' log posteriors to a word lattice."""

from dataclasses import dataclass, field

import numpy as np

from components.asr.encoder import FRAMES_PER_SECOND
from components.asr.ngrams import Ints
from components.asr.search import search
from components.asr.search_state import Expectation, SearchSettings
from components.asr.spectrum import Floats
from components.asr.units import BLANK
from components.asr.vocabulary import Vocabulary
from components.asr.word_lattice import word_lattice
from lattices import Lattice

_SURELY_BLANK = -0.005


@dataclass(frozen=True)
class DecoderSettings:
    search: SearchSettings = field(default_factory=SearchSettings)
    blank_cost: float = 1.0
    """Higher hears more of the sounds that the model half noticed."""
    floor: float = -8.5
    """No unit is less likely than this, so that one misheard sound cannot rule a word out."""
    odds_scale: float = 0.7
    """Turns differences of path scores into log odds."""


def sounds_heard(posteriors: Floats) -> Ints:
    """The likeliest units, with no regard to words."""
    best = posteriors.argmax(axis=1).astype(np.int32)
    return np.asarray(best[(best != BLANK) & (best != np.append(BLANK, best[:-1]))])


def decode(
    posteriors: Floats,
    vocabulary: Vocabulary,
    settings: DecoderSettings,
    expected: Expectation | None = None,
) -> Lattice:
    """Acoustic scores are relative to the best free string of units, so 0 is a perfect fit."""
    # One frame stands for a run of sure blanks, which is most of a recording.
    blank = posteriors[:, BLANK] > _SURELY_BLANK
    kept = np.flatnonzero(~(blank & np.append(False, blank[:-1])))
    scores = np.logaddexp(posteriors[kept], np.float32(settings.floor))
    scores[:, BLANK] -= settings.blank_cost
    scores -= scores.max(axis=1, keepdims=True)
    arcs = search(scores, vocabulary.forest, vocabulary.ngrams, settings.search, expected)
    seconds = (np.append(kept, len(posteriors)) / FRAMES_PER_SECOND).tolist()
    return word_lattice(arcs, vocabulary, seconds, settings.odds_scale)
