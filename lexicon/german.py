"""German stems and principal parts, for a generator to inflect."""

from __future__ import annotations

import re
from functools import cache, lru_cache
from typing import NamedTuple

from lexicon.source import read_lists, read_rows

_FILE = "german.txt"
# These stems need an e before -st and -t: arbeitet, öffnet, but lernt, wohnt.
_NEEDS_E = re.compile(r"(?:[dt]|(?:[bdfgkpt]|ch)[mn])$")
_SIBILANTS = ("s", "ß", "x", "z")


class VerbParts(NamedTuple):
    """The parts of a verb, without its separable prefix."""

    stem: str  # nehm
    changed_stem: str  # nimm: of the second and third persons singular
    present: tuple[str, ...]  # all six persons
    past: str  # nahm, machte: first and third persons singular
    subjunctive: str  # nähme, machte: the same persons of subjunctive II
    participle: str
    imperative: str  # singular
    strong: bool  # listed in the table, or derived from a verb that is


class AdjectiveStems(NamedTuple):
    """What an adjective's endings are added to."""

    positive: str
    comparative: str
    superlative: str


@cache
def _lists(heading: str) -> dict[str, tuple[str, ...]]:
    return read_lists(_FILE, heading)


@cache
def _strong() -> dict[str, list[str]]:
    return {row.columns[0]: row.columns[1].split() for row in read_rows(_FILE, "strong", 2)}


def _prefixed(verb: str) -> tuple[str, str]:
    """A verb's first inseparable prefix, if it has one, and the rest."""
    if verb not in _strong() and verb not in _lists("verbs")["unprefixed"]:
        for prefix in _lists("verbs")["inseparable"]:
            rest = verb.removeprefix(prefix)
            # The rest must hold a syllable besides its ending: be-ten and ern-ten have no prefix.
            if rest != verb and re.search("[aeiouäöüy].*e[lr]?n$|^tun$", rest):
                return prefix, rest
    return "", verb


def auxiliary(verb: str) -> str:
    """The default auxiliary of a verb given without its separable prefix."""
    return "sein" if verb in _lists("verbs")["sein"] else "haben"


@lru_cache(maxsize=4096)
def verb_parts(verb: str, *, weak: bool = False) -> VerbParts:
    """The parts of an infinitive. `weak` picks the regular twin of a strong verb (hängen)."""
    prefix, base = _prefixed(verb)
    if weak or base not in _strong() or verb in _lists("verbs")["weak"]:
        return _weak_parts(verb, takes_ge=not prefix)
    third, past, subjunctive, participle = _strong()[base][:4]
    regular = _weak_parts(base, takes_ge=True)
    stem, present, imperative = regular.stem, list(regular.present), regular.imperative
    changed = stem
    if third != present[2]:
        changed = third if stem.endswith("t") else third.removesuffix("t")
        present[1:3] = changed + ("t" if changed.endswith(_SIBILANTS) else "st"), third
        imperative = changed if "i" in changed and "e" in stem else imperative
    if listed := _lists("present").get(base):
        *present, imperative = listed
    if prefix:
        participle = participle.removeprefix("ge")
    return VerbParts(
        prefix + stem,
        prefix + changed,
        tuple(prefix + form for form in present),
        prefix + past,
        prefix + subjunctive,
        prefix + participle,
        prefix + imperative,
        strong=True,
    )


def _weak_parts(verb: str, takes_ge: bool) -> VerbParts:
    stem = verb.removesuffix("n").removesuffix("e")
    link = "e" if _NEEDS_E.search(stem) else ""
    first = stem[:-2] + "le" if verb.endswith("eln") else stem + "e"
    second = stem + ("t" if stem.endswith(_SIBILANTS) else link + "st")
    third = stem + link + "t"
    foreign = re.search("[aeiouäöüy].*ieren$", verb) is not None
    participle = "ge" + third if takes_ge and not foreign else third
    imperative = first if link or not verb.endswith("en") or stem.endswith("ig") else stem
    present = (first, second, third, verb, third, verb)
    return VerbParts(stem, stem, present, third + "e", third + "e", participle, imperative, False)


def adjective_stems(adjective: str) -> AdjectiveStems:
    """The stems of an adjective's three degrees: hoh, höher, höchst."""
    if listed := _lists("adjectives").get(adjective):
        return AdjectiveStems(*listed)
    positive = re.sub(r"(?<=[bdgk])e(?=l$)|(?<=[ae]u)e(?=r$)|e$", "", adjective)
    unstressed = re.search(r"isch$|[aeiouäöü].*(?:end|e[lr]?t)$", adjective)
    link = "e" if re.search(r"(?:[dtsßxz]|sch|[ae]u)$", adjective) and not unstressed else ""
    return AdjectiveStems(positive, positive + "er", adjective + link + "st")


def genitive(noun: str, gender: str, plural: str, flags: frozenset[str]) -> str:
    """The genitive singular of a noun."""
    if flags & {"weak", "adjectival"} and gender != "f":
        return plural or noun + ("n" if noun.endswith("e") else "en")
    if gender == "f" or "plural" in flags:
        return noun
    if noun.endswith("s") and plural == noun + "se":
        return noun + "ses"
    if noun.endswith("us") and not plural.endswith(("se", "ser")) and not noun.endswith("aus"):
        return noun
    return noun + ("es" if noun.endswith((*_SIBILANTS, "sch", "st", "zt")) else "s")
