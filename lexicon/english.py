"""English inflection, driven by morphology/english.txt."""

from __future__ import annotations

import re
from functools import cache, lru_cache
from typing import NamedTuple

from lexicon.source import read_lists

_SHORT_SYLLABLE = re.compile(r"(?:qu|[^aeiou])*[aeiou][^aeiouwxyc]")


class VerbForms(NamedTuple):
    """The forms of a verb. The generator adds am, are and were, which only `be` has."""

    base: str
    third: str
    past: str
    participle: str
    gerund: str


@cache
def _lists(heading: str) -> dict[str, tuple[str, ...]]:
    return read_lists("english.txt", heading)


@cache
def _rules(ending: str) -> list[tuple[re.Pattern[str], str]]:
    pairs = (rule.split(">") for rule in _lists("rules")[ending])
    return [(re.compile(pattern + "$"), replacement) for pattern, replacement in pairs]


def _suffixed(word: str, ending: str) -> str:
    if ending != "s" and (_SHORT_SYLLABLE.fullmatch(word) or word in _lists("words")["doubling"]):
        return word + word[-1] + ending
    for pattern, replacement in _rules(ending):
        if pattern.search(word):
            return pattern.sub(replacement, word, count=1)
    return word + ending


@lru_cache(maxsize=4096)
def verb_forms(verb: str, particle: str = "") -> VerbForms:
    """The forms of a one-word verb. A particle tells lie down, lay down from lie, lied."""
    if modal := _lists("modals").get(verb):
        return VerbForms(verb, verb, modal[0], modal[0], verb)
    irregular = _lists("verbs")
    if verb not in irregular and verb not in _lists("words")["regular"]:
        for prefix in _lists("words")["prefix"]:
            if verb.startswith(prefix) and verb[len(prefix) :] in irregular:
                return VerbForms(*(prefix + form for form in verb_forms(verb[len(prefix) :])))
    third, gerund = _lists("present").get(verb) or (_suffixed(verb, "s"), _suffixed(verb, "ing"))
    listed = irregular.get(f"{verb} {particle}") or irregular.get(verb)
    past, participle = listed or (_suffixed(verb, "ed"),) * 2
    return VerbForms(verb, third, past, participle, gerund)


def plural(noun: str) -> str:
    """The plural of a one-word noun."""
    words, irregular = _lists("words"), _lists("plurals")
    if noun in words["unchanged"]:
        return noun
    if noun in irregular:
        return irregular[noun][0]
    for base in words["compounding"]:
        if noun.endswith(base) and noun.lower() not in words["regular_noun"]:
            return noun.removesuffix(base) + irregular[base][0]
    return _suffixed(noun, "s")


def degrees(adjective: str) -> tuple[str, str] | None:
    """The comparative and superlative, or None when they are made with more and most."""
    if listed := _lists("degrees").get(adjective):
        return listed[0], listed[1]
    syllables = len(re.findall("[aeiouy]+", re.sub(r"(?<![^aeiou]l)e$", "", adjective)))
    short = syllables <= 1 or (syllables == 2 and re.search("[^aeiou]y$", adjective) is not None)
    if adjective in _lists("words")["short"] or (
        short and adjective.islower() and adjective not in _lists("words")["long"]
    ):
        return _suffixed(adjective, "er"), _suffixed(adjective, "est")
    return None


def indefinite_article(word: str) -> str:
    """Whether `word` takes a or an."""
    lower, words = word.lower(), _lists("words")
    if digits := re.match("[0-9]+", word):
        eleven = digits[0][:2] in ("11", "18") and len(digits[0]) % 3 == 2
        return "an" if word[0] == "8" or eleven else "a"
    if re.match(r"[A-Z](?:[A-Z]|\b)", word):  # spelled out: an ID, a USB port
        return "an" if word[0] in "AEFHILMNORSX" else "a"
    if lower.startswith(words["an"]):
        return "an"
    return "an" if lower.startswith(tuple("aeiou")) and not lower.startswith(words["a"]) else "a"


def is_particle(word: str) -> bool:
    """Whether `word` can be the particle of a phrasal verb."""
    return word in _lists("words")["particle"]
