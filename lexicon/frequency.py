"""Rough word frequencies, to order homophones and homographs."""

from __future__ import annotations

from functools import cache

from lexicon.entries import GLOSSARY, Entry, Inflection
from lexicon.source import read_lists

_UNSEEN = 2.0
# How much rarer, in powers of ten, a reading is than its spelling.
_TENSE_PENALTY = {
    ("ind", "past"): 1.5,
    ("subj", "impf"): 3.0,
    ("subj", "pres"): 0.8,
    ("imp", "pres"): 0.4,
}
_RARE_PENALTY = 2.0
# A parser favours any reading that makes a clause: une bouteille vide is not emptying anything.
_RARE_VERB_PENALTY = 4.0
_RARE_NOUN_CEILING = 3.5  # the noun est gains nothing from the verb's frequency
_CLITIC_PENALTY = 0.3
# What a user lists is common where they work: Le Mistral is their restaurant, not the wind.
_GLOSSARY_FLOOR = 5.5


@cache
def _table() -> dict[str, float]:
    bands = read_lists("french-frequency.txt", "words")
    return {word: float(band) for band, words in bands.items() for word in words}


def of(word: str) -> float:
    """About log10 of a spelling's uses per billion words."""
    return _table().get(word.lower(), _UNSEEN)


def priority(entry: Entry, words: tuple[str, ...], inflection: Inflection) -> float:
    """The frequency of a form's rarest word, less what makes this reading of it unlikely."""
    penalty = _TENSE_PENALTY.get((inflection.mood, inflection.tense), 0.0)
    if "rare" in entry.tags:
        penalty += _RARE_VERB_PENALTY if entry.category == "verb" else _RARE_PENALTY
    penalty += _CLITIC_PENALTY * len(entry.clitics)
    found = min(map(of, words)) - penalty
    if entry.source == GLOSSARY:
        return max(found, _GLOSSARY_FLOOR)
    is_rare_noun = entry.category == "noun" and "rare" in entry.tags
    return min(found, _RARE_NOUN_CEILING) if is_rare_noun else found
