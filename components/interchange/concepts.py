"""Concepts and open values: the names that IF gives to the lexicon's meanings."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, cached_property, lru_cache
from urllib.parse import unquote

from components.interchange.inventory import DATA, inventory
from lexicon import Argument, Entry, Lexicon, Sense, fold
from lexicon.source import read_lines

# Nouns, adjectives, adverbs, pronouns and names can fill the same argument, so they share names.
_SPACES = {"verb": "verb", "particle": "verb", "prep": "prep", "conj": "conj", "formula": "formula"}
_REMEMBERED = 4096


@dataclass(frozen=True)
class Meaning:
    """The senses of one entry that share an English equivalent."""

    value: str  # how IF writes it: its concept, or else its open value
    entry: Entry
    senses: tuple[Sense, ...]

    @property
    def named(self) -> bool:
        """Whether it is a concept of the inventory, and not an open value."""
        return "." not in self.value

    @cached_property
    def traits(self) -> frozenset[str]:
        """Its value, and its classes and tags after `@`."""
        marks = self.entry.tags.union(*(sense.classes for sense in self.senses))
        return frozenset({self.value, *("@" + mark for mark in marks)})

    def role(self, argument: Argument) -> str:
        """The argument of the general layer that fills a slot of one of its frames."""
        roles = inventory().slots
        if argument.kind != "pp":
            return roles[argument.kind][0]
        if argument.english.kind == "obj" and not any(s.argument("obj") for s in self.senses):
            return "object"
        with_english = f"{argument.slot}:{argument.english.preposition}"
        return (roles.get(with_english) or roles.get(argument.slot) or roles["pp"])[0]


@lru_cache(_REMEMBERED)
def _slug(text: str) -> str:
    return re.sub(r"[\W_]+", "_", fold(text).replace("'", "")).strip("_")


def _escaped(found: re.Match[str]) -> str:
    return "_" if found[0] == " " else "".join(f"%{byte:02X}" for byte in found[0].encode())


def open_value(entry: Entry, sense: Sense) -> str:
    """The regular spelling of any sense: `salle_de_bains.noun.f/bathroom`."""
    key, english = re.sub(r"[^\w.'-]|_", _escaped, entry.key), _slug(sense.english.text)
    return f"{key}/{english}" if english else key


@cache
def _declared() -> dict[str, dict[str, str]]:
    """The open value of each concept, by name space."""
    spaces: dict[str, dict[str, str]] = {}
    for path in sorted((DATA / "concepts").glob("*.txt")):
        for line in read_lines(path):
            name, target = line.columns
            space = spaces.setdefault(_SPACES.get(line.heading, "word"), {})
            if space.setdefault(name, target) != target:
                raise ValueError(f"{line.where}: the concept {name!r} is declared twice")
    return spaces


class Concepts:
    """Look-ups between IF values and the entries and senses of a lexicon."""

    def __init__(self, lexicon: Lexicon) -> None:
        self.lexicon = lexicon
        self._names = {t: name for space in _declared().values() for name, t in space.items()}
        # Bounded, since the values come from partners.
        self._meaning = lru_cache(_REMEMBERED)(self._look_up)

    def names(self, category: str) -> tuple[str, ...]:
        """The concepts in the name space of a lexicon category."""
        return tuple(_declared()[_SPACES.get(category, "word")])

    def meaning(self, value: str, category: str) -> Meaning | None:
        """What a concept or open value means, in the name space of a lexicon category."""
        return self._meaning(value, _SPACES.get(category, "word"))

    def _look_up(self, value: str, space: str) -> Meaning | None:
        key, _, english = _declared()[space].get(value, value).partition("/")
        entry = self.lexicon.by_key.get(unquote(key.replace("_", " ")))
        if entry is None or _SPACES.get(entry.category, "word") != space:
            return None
        senses = (sense for sense in entry.senses if english in ("", _slug(sense.english.text)))
        return next((self.of(entry, sense) for sense in senses), None)

    def of(self, entry: Entry, sense: Sense | None = None) -> Meaning:
        """The meaning that holds a sense of an entry, by default its first."""
        sense = sense or entry.senses[0]
        spelling, english = open_value(entry, sense), _slug(sense.english.text)
        senses = tuple(s for s in entry.senses if _slug(s.english.text) == english)
        return Meaning(self._names.get(spelling, spelling), entry, senses)

    def __iter__(self) -> Iterator[Meaning]:
        """Every concept."""
        for space, names in _declared().items():
            yield from filter(None, (self.meaning(name, space) for name in names))

    def proper_name(self, text: str) -> Meaning | None:
        """The lexicon's name with exactly this French spelling."""
        return next((self.of(entry) for entry in self.lexicon.find(text, "name")), None)

    def place_name(self, word: str) -> str | None:
        """The French spelling of a known place, from a bare word: `london` is Londres."""
        return self._places.get(_slug(word))

    @cached_property
    def _places(self) -> dict[str, str]:
        entries = (self.lexicon.entry(key) for key in self.lexicon.by_key if ".name" in key)
        places = [entry for entry in entries if "place" in entry.classes]
        english = {_slug(entry.senses[0].english.text): entry.lemma for entry in places}
        return english | {_slug(entry.lemma): entry.lemma for entry in places}
