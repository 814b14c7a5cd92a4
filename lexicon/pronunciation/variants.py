"""Schwa, liaison and fast-speech variants, from the rules in data/variants.rules."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache
from typing import Literal, NamedTuple

from lexicon.pronunciation.table import data_lines

Before = Literal["any", "vowel", "consonant"]
BEFORE: dict[str, Before] = {"any": "any", "vowel": "vowel", "consonant": "consonant"}
MAX_COST = 4.0


class Pronunciation(NamedTuple):
    phonetic: str
    before: Before = "any"
    cost: float = 0.0
    """How much less likely than the citation form, in nats."""


@dataclass(frozen=True)
class _Rule:
    cost: float
    before: Before
    spelling: re.Pattern[str]
    sound: re.Pattern[str]
    replacement: str

    def apply(self, word: Pronunciation) -> Iterable[Pronunciation]:
        cost = word.cost + self.cost
        if cost > MAX_COST or "any" not in (self.before, word.before):
            return
        before = word.before if self.before == "any" else self.before
        for match in self.sound.finditer(word.phonetic):
            phonetic = word.phonetic[: match.start()] + self.replacement
            yield Pronunciation(phonetic + word.phonetic[match.end() :], before, cost)


@cache
def _rules() -> tuple[_Rule, ...]:
    macros: dict[str, str] = {}
    rules = []

    def pattern(text: str) -> re.Pattern[str]:
        return re.compile(re.sub(r"\{([A-Za-z]+)\}", lambda name: macros[name[1]], text))

    for number, fields in data_lines("variants.rules"):
        try:
            if fields[0] == "let":
                _, name, macros[name] = fields
                continue
            _, cost, before, spelling, sound, replacement = fields
            patterns = pattern(f"{spelling}$"), pattern(sound)
            rules.append(_Rule(float(cost), BEFORE[before], *patterns, replacement.strip("-")))
        except (ValueError, KeyError, re.error) as error:
            raise ValueError(f"variants.rules, line {number}: {error}") from error
    return tuple(rules)


def with_variants(
    spelling: str, tags: Iterable[str], bases: Iterable[Pronunciation]
) -> tuple[Pronunciation, ...]:
    """The bases, then every variant that the rules derive, each sound once at its lowest cost."""
    described = f"{spelling}/{'/'.join(tags)}"
    found = list(bases)
    for rule in _rules():
        if rule.spelling.search(described):
            found += [variant for word in found for variant in rule.apply(word)]
    cheapest: dict[str, Pronunciation] = {}
    for word in sorted(found, key=lambda word: word.cost):
        cheapest.setdefault(word.phonetic, word)
    return tuple(cheapest.values())
