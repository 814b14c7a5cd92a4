"""What the lexicon holds: entries, their senses and equivalents, and their inflected forms."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

GLOSSARY = "glossary"
"""The `source` of an entry that a glossary added."""


class Inflection(NamedTuple):
    """The features of one French form. An empty value agrees with anything."""

    gender: str = ""  # m f
    number: str = ""  # sg pl
    person: str = ""  # 1 2 3
    mood: str = ""  # ind subj cond imp inf part
    tense: str = ""  # pres impf past fut
    before: str = ""  # vowel (l', cet, bel), consonant (le, ce, beau)
    inverted: bool = False  # joined to the verb by a hyphen: -vous, -t-il, -moi
    contracted: bool = False  # a preposition that holds the definite article: au, des


@dataclass(frozen=True, slots=True)
class Realisation:
    """How German or English expresses one French argument."""

    kind: str
    preposition: str = ""
    case: str = ""


@dataclass(frozen=True, slots=True)
class Argument:
    """One slot of a valency frame."""

    slot: str  # as written: obj, dat, à, de-inf, que
    kind: str  # subj obj dat pp inf que wh attr objattr loc dest
    preposition: str
    required: bool
    subjunctive: bool
    german: Realisation
    english: Realisation


@dataclass(frozen=True, slots=True)
class German:
    """A German equivalent. `lemma` is the one word that inflects; it may be empty."""

    lemma: str
    before: tuple[str, ...] = ()  # a noun's adjective stems; fixed words of a verb or adjective
    after: tuple[str, ...] = ()  # fixed words that follow a noun
    gender: str = ""  # m f n
    plural: str = ""  # empty when the noun has none
    genitive: str = ""
    prefix: str = ""  # separable
    reflexive: str = ""  # acc dat
    auxiliary: str = ""  # haben sein
    case: str = ""  # governed by a preposition
    at: str = ""  # the noun's own preposition of place or time
    to: str = ""  # and of direction
    flags: frozenset[str] = frozenset()


@dataclass(frozen=True, slots=True)
class English:
    """An English equivalent. `lemma` is the one word that inflects; it may be empty."""

    lemma: str
    before: tuple[str, ...] = ()
    after: tuple[str, ...] = ()
    particle: str = ""  # of a phrasal verb: a pronoun object goes before it
    plural: str = ""  # of `lemma`; empty for a mass noun
    at: str = ""
    to: str = ""
    flags: frozenset[str] = frozenset()

    @property
    def text(self) -> str:
        """The whole equivalent, uninflected."""
        return " ".join(filter(None, (*self.before, self.lemma, self.particle, *self.after)))


@dataclass(frozen=True, slots=True)
class Sense:
    """One meaning of an entry, with the conditions under which it applies."""

    german: German
    english: English
    gloss: str = ""
    classes: frozenset[str] = frozenset()  # with their ancestors: a town is also a place
    conditions: tuple[tuple[str, frozenset[str]], ...] = ()
    frame: tuple[Argument, ...] = ()

    def argument(self, slot: str) -> Argument | None:
        """The argument written `slot` in the frame, if any."""
        return next((argument for argument in self.frame if argument.slot == slot), None)


@dataclass(frozen=True, slots=True, eq=False)
class Entry:
    """A French lemma. Entries compare by identity; `key` is unique in a lexicon."""

    key: str
    lemma: str  # as cited: s'appeler, salle de bains
    category: str
    words: tuple[str, ...]  # the lemma's tokens, without `clitics`
    senses: tuple[Sense, ...] = field(repr=False)
    head: int = 0  # index of the word that inflects
    fixed_from: int = 0  # index of the word marked =, where agreement stops
    variants: tuple[tuple[str, ...], ...] = ()  # other spellings of `words`
    clitics: tuple[str, ...] = ()  # se, y, en: a verb has this entry only with them
    tags: frozenset[str] = frozenset()
    gender: str = ""
    number: str = ""
    person: str = ""
    value: int | None = None  # numerals, ordinals, months, weekdays
    owner: str = ""  # possessives: 1sg ... 3pl
    preposition: str = ""  # held inside a pronoun: dont, auquel, y
    paradigm: str = ""  # stated with like=
    listed_forms: tuple[tuple[str, Inflection], ...] = field(default=(), repr=False)
    source: str = ""  # file:line

    @property
    def auxiliary(self) -> str:
        """The French auxiliary of a verb's compound tenses."""
        return "être" if "être" in self.tags or "se" in self.clitics else "avoir"

    @property
    def classes(self) -> frozenset[str]:
        """The semantic classes of all senses."""
        return frozenset().union(*(sense.classes for sense in self.senses))

    @property
    def traits(self) -> frozenset[str]:
        """What another word's condition can ask of this one: its classes and `@lemma`."""
        return self.classes | {"@" + self.lemma.replace(" ", "_")}

    def select(
        self,
        slots: Collection[str] = (),
        context: Mapping[str, str | Collection[str]] | None = None,
    ) -> tuple[Sense, ...]:
        """All senses, best first, given the slots that are filled and what surrounds the word.

        A sense whose conditions and required slots are met comes first, then the one that frames
        the most slots, then the most specific, then the first written.
        """
        known = {
            name: {values} if isinstance(values, str) else set(values)
            for name, values in (context or {}).items()
        }

        def rank(sense: Sense) -> tuple[int, int, int]:
            demands = [not wanted.isdisjoint(known.get(n, ())) for n, wanted in sense.conditions]
            demands += [argument.slot in slots for argument in sense.frame if argument.required]
            unframed = sum(slot != "subj" and sense.argument(slot) is None for slot in slots)
            return demands.count(False), unframed, -demands.count(True)

        return tuple(sorted(self.senses, key=rank))


class Form(NamedTuple):
    """One inflected form of an entry."""

    entry: Entry
    words: tuple[str, ...]  # tokens; one unless the entry is multiword
    inflection: Inflection
    priority: float  # about log10 of uses per billion words; higher is likelier
    exact: bool = True  # False when a look-up had to forgive accents or case

    @property
    def spelling(self) -> str:
        """The form as running text."""
        text = self.words[0]
        for word in self.words[1:]:
            text += word if text.endswith("'") or word.startswith("-") else " " + word
        return text
