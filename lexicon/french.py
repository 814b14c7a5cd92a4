"""French inflection, driven by the paradigm tables in morphology/."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from functools import cache, cached_property

from lexicon.entries import Entry, Inflection
from lexicon.source import LexiconError, Line, read_lists, read_rows

_VERBS, _NOMINALS = "french-verbs.txt", "french-nominals.txt"
_PERSONS = [(person, number) for number in ("sg", "pl") for person in "123"]
_AGREEMENTS = [("m", "sg"), ("m", "pl"), ("f", "sg"), ("f", "pl")]
# What the _ of an ending stands for: sounds that leave the vowel before them in an open syllable.
_ONSET = re.compile(r"(?<=[eé])(?:[bcdfgptv][rl]|ch|gn|[gq]u|[bcdfgjklmnprstvz])(?=er$)")
_FEATURES = {
    value: name
    for name, values in {
        "gender": "m f",
        "number": "sg pl",
        "person": "1 2 3",
        "mood": "ind subj cond imp inf part",
        "tense": "pres impf past fut",
        "before": "vowel consonant",
    }.items()
    for value in values.split()
}

Inflected = tuple[tuple[str, ...], Inflection]


def with_features(base: Inflection, features: Iterable[str]) -> Inflection:
    """`base` with features set by their values: m, pl, vowel, contracted."""
    changes: dict[str, str | bool] = {}
    for feature in features:
        if feature in ("inverted", "contracted"):
            changes[feature] = True
        elif feature in _FEATURES:
            changes[_FEATURES[feature]] = feature
        else:
            raise LexiconError(f"unknown feature {feature!r} of a form")
    return base._replace(**changes)  # type: ignore[arg-type]


class _Paradigm:
    """One row of a table: what to take off a lemma, and the endings to put on."""

    def __init__(self, category: str, row: Line) -> None:
        self.category, self.row = category, row
        self.name, removed, chosen_by, *self.cells = row.columns
        self.removed = removed.strip("+")
        self.chosen_by = [ending.strip("+") for ending in (chosen_by or removed).split()]

    def split(self, word: str) -> tuple[str, str]:
        """The stem of `word`, and the consonants that _ stands for."""
        onset = match[0] if "_" in self.removed and (match := _ONSET.search(word)) else ""
        removed = self.removed.replace("_", onset)
        if not word.endswith(removed):
            raise LexiconError(f"{word!r} cannot inflect like {self.name} (in -{self.removed})")
        return word[: len(word) - len(removed)], onset

    def inflect(self, word: str) -> list[tuple[str, Inflection]]:
        stem, onset = self.split(word)
        return [(stem + ending.replace("_", onset), features) for ending, features in self.endings]

    @cached_property
    def endings(self) -> list[tuple[str, Inflection]]:
        try:
            cells = self._conjugation() if self.category == "verb" else self._declension()
            return [
                (ending.strip("+"), features)
                for cell, features in cells
                for ending in cell.split("/")
                if ending != "-"
            ]
        except (ValueError, IndexError):
            raise LexiconError(f"{self.row.where}: {self.name} has a wrong set of forms") from None

    def _declension(self) -> list[tuple[str, Inflection]]:
        cells = self.cells[0].split()
        slots = [("", "sg"), ("", "pl")] if self.category == "noun" else _AGREEMENTS
        forms = [(c, Inflection(*slot)) for c, slot in zip(cells[:4], slots, strict=True)]
        return forms + [(cell, Inflection("m", "sg", before="vowel")) for cell in cells[4:]]

    def _conjugation(self) -> Iterator[tuple[str, Inflection]]:
        present, future, past, participle, *others = self.cells
        persons = present.split()
        stems = {"je": persons[0], "nous": persons[3], "vous": persons[4], "fut": future}
        stems |= {"ons": _cut(persons[3], "ons"), "ent": _cut(persons[5], "ent")}
        tenses = {"inf": [self.removed], "ind.pres": persons}
        for name, recipes in _verb_lists("tenses").items():
            parts = (recipe.partition("+") for recipe in recipes)
            tenses[name] = [_join(stems.get(stem, "-"), ending) for stem, _, ending in parts]
        if past != "-":
            kind = max((k for k in _verb_lists("past") if past.endswith(k)), key=len)
            forms = [_join(_cut(past, kind), ending) for ending in _verb_lists("past")[kind]]
            tenses |= {"ind.past": forms[:6], "subj.impf": forms[6:]}
        plural = participle.removesuffix("s") + "s"
        tenses["part.past"] = [participle, plural, participle + "e", participle + "es"]
        for other in filter(None, "".join(others).split(";")):
            name, _, cells = other.partition(":")
            tenses[name.strip()] = cells.split()
        for name, forms in tenses.items():
            slots: Iterable[tuple[str, ...]] = _PERSONS
            if name in ("inf", "part.pres", "part.past"):
                slots = _AGREEMENTS if name == "part.past" else [()]
            for form, slot in zip(forms, slots, strict=True):
                yield form, with_features(Inflection(), (*name.split("."), *slot))


@cache
def _verb_lists(heading: str) -> dict[str, tuple[str, ...]]:
    return read_lists(_VERBS, heading)


@cache
def _phrase_lists() -> dict[str, tuple[str, ...]]:
    return read_lists(_NOMINALS, "phrases")


def _cut(cell: str, ending: str) -> str:
    return "/".join(variant.removesuffix(ending) for variant in cell.split("/"))


def _join(stems: str, ending: str) -> str:
    if stems == "-":
        return "-"
    for hard, (soft, *letters) in _verb_lists("softening").items():
        if stems.endswith(hard) and ending[:1] in letters:
            stems = stems.removesuffix(hard) + soft
    return "/".join(stem + ending for stem in stems.split("/"))


@cache
def _table(category: str) -> tuple[dict[str, _Paradigm], dict[str, _Paradigm]]:
    """A category's paradigms, by name and by the endings that choose them."""
    verb = category == "verb"
    rows = read_rows(_VERBS, "paradigms", 7) if verb else read_rows(_NOMINALS, category, 4)
    paradigms = [_Paradigm(category, row) for row in rows]
    return {p.name: p for p in paradigms}, {e: p for p in paradigms for e in p.chosen_by}


@cache
def _paradigm(word: str, category: str, name: str = "") -> _Paradigm:
    by_name, by_ending = _table(category)
    if name:
        if name not in by_name:
            raise LexiconError(f"like={name} is not a {category} paradigm")
        return by_name[name]
    marked = "^" + word
    open_syllable = by_ending.get(_ONSET.sub("_", word)[-4:]) if category == "verb" else None
    for start in range(len(marked) + 1):
        if found := by_ending.get(marked[start:]):
            # An ending such as é_er counts as four letters.
            return open_syllable if open_syllable and len(marked) - start < 4 else found
    raise LexiconError(f"no paradigm fits the verb {word!r}; name one with like=")


def _inflects(entry: Entry) -> bool:
    if entry.category == "noun" and entry.number:
        return False
    return entry.category in ("noun", "verb", "adj") and "invariable" not in entry.tags


def stem(entry: Entry, words: tuple[str, ...]) -> str:
    """What every form starts with, when the entry's lemma is spelled `words`."""
    if not _inflects(entry):
        return words[0]
    head = words[entry.head]
    head_stem = _paradigm(head, entry.category, entry.paradigm).split(head)[0]
    # An adjective before the head is cited in either gender, and changes at most its last letter.
    return words[0][:-1] if entry.head else head_stem


def inflections(entry: Entry, words: tuple[str, ...]) -> list[Inflected]:
    """Every form of `entry` when its lemma is spelled `words`."""
    base = Inflection(entry.gender, entry.number, entry.person)
    if not _inflects(entry):
        return [(words, base), *_fused(entry, words, base)]
    head = words[entry.head]
    forms = _paradigm(head, entry.category, entry.paradigm).inflect(head)
    if "impersonal" in entry.tags:
        forms = [(w, f) for w, f in forms if f.person in ("", "3") and f.number != "pl"]
    inflected = []
    for word, features in forms:
        plural = entry.category == "noun" and features.number == "pl"
        around = _agreeing_plural(entry, words) if plural else words
        agreed = features._replace(gender=entry.gender) if entry.gender else features
        inflected.append(((*around[: entry.head], word, *around[entry.head + 1 :]), agreed))
    return inflected


def _agreeing_plural(entry: Entry, words: tuple[str, ...]) -> tuple[str, ...]:
    plural = []
    for index, word in enumerate(words):
        if index > entry.head and (index == entry.fixed_from or word in _phrase_lists()["link"]):
            break
        plural.append(_paradigm(word, "adj").inflect(word)[1][0])
    return (*plural, *words[len(plural) :])


def _fused(entry: Entry, words: tuple[str, ...], base: Inflection) -> Iterator[Inflected]:
    if len(words) > 1 and entry.category != "noun" and words[-1] != "link":
        for variant in _phrase_lists().get(words[-1], ()):
            word, _, features = variant.partition("=")
            yield (*words[:-1], word), with_features(base, features.split(","))
