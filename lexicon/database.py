"""The loaded lexicon and its look-ups."""

from __future__ import annotations

from collections import ChainMap, defaultdict
from collections.abc import Iterable, Iterator, Mapping
from functools import cached_property
from typing import TYPE_CHECKING, cast

from lexicon import french, frequency
from lexicon.cache import Index
from lexicon.entries import Entry, Form
from lexicon.tokens import fold, forgivable, normalise

if TYPE_CHECKING:
    from lexicon.sounds import SoundIndex

_LITERARY = {("ind", "past"), ("subj", "impf")}


class Lexicon:
    """Entries with lazy indexes: a word is inflected only when a look-up reaches its stem."""

    def __init__(self, entries: Iterable[Entry]) -> None:
        self._by_key: Mapping[str, Entry] = {entry.key: entry for entry in entries}
        self._forms: dict[Entry, tuple[Form, ...]] = {}
        self._by_first_word: dict[str, dict[str, list[Form]]] = {}
        self._base: Lexicon | None = None
        self.added: tuple[Entry, ...] = ()
        """The entries that a user added or changed."""

    @classmethod
    def indexed(cls, entries: Mapping[str, Entry], index: Index, fingerprint: str) -> Lexicon:
        """A lexicon whose `index_of` is known, so that it touches only the entries it needs."""
        lexicon = cls(())
        lexicon._by_key, lexicon._index, lexicon._fingerprint = entries, index, fingerprint
        return lexicon

    def extended(self, entries: Iterable[Entry]) -> Lexicon:
        """A lexicon with these entries too, each in place of any with its key."""
        added = {entry.key: entry for entry in entries}
        index = {name: dict(self._index[name]) for name in ("stems", "lemmas", "later words")}
        for name, table in index_of(added.values()).items():
            for word, keys in table.items():
                both = f"{keys}|{index[name].get(word, '')}".split("|")
                index[name][word] = "|".join(dict.fromkeys(filter(None, both)))
        by_key = ChainMap(added, cast("dict[str, Entry]", self._by_key))
        lexicon = Lexicon.indexed(by_key, index, "")
        lexicon._base = self._base or self
        lexicon.added = tuple(({e.key: e for e in self.added} | added).values())
        return lexicon

    @property
    def built_in(self) -> Lexicon:
        """This lexicon without a user's words."""
        return self._base or self

    @property
    def fingerprint(self) -> str:
        """A name for the content of the built-in files, to key an index that is made from them."""
        return self.built_in._fingerprint

    @property
    def by_key(self) -> Mapping[str, Entry]:
        """Every entry, by its key."""
        return self._by_key

    @cached_property
    def entries(self) -> tuple[Entry, ...]:
        """Every entry, in the order of the files."""
        return tuple(self._by_key.values())

    def entry(self, key: str) -> Entry:
        """The entry with this key, such as `chambre.noun.f`."""
        return self._by_key[key]

    def find(self, lemma: str, category: str = "") -> tuple[Entry, ...]:
        """The entries of a lemma."""
        found = self._filed("lemmas", normalise(lemma))
        return tuple(entry for entry in found if category in ("", entry.category))

    def forms(self, entry: Entry) -> tuple[Form, ...]:
        """Every form of an entry, the usual spelling first."""
        if entry not in self._forms:
            self._forms[entry] = tuple(
                Form(entry, words, features, frequency.priority(entry, words, features))
                for words, features in dict.fromkeys(_inflections(entry))
            )
        return self._forms[entry]

    def inflect(self, entry: Entry, **features: str | bool) -> tuple[Form, ...]:
        """The forms that agree with these fields of `Inflection`, the closest first.

        Inverted and contracted forms come only when asked for.
        """
        wanted = {"inverted": False, "contracted": False} | features
        wanted = {name: value for name, value in wanted.items() if value != ""}
        scored = []
        for form in self.forms(entry):
            found = {name: getattr(form.inflection, name) for name in wanted}
            if all(found[name] in (value, "") for name, value in wanted.items()):
                scored.append((sum(value == "" for value in found.values()), form))
        return tuple(form for _, form in sorted(scored, key=lambda pair: pair[0]))

    def lookup(self, word: str, *, forgiving: bool = False) -> tuple[Form, ...]:
        """The one-word forms spelled so, likeliest first; inexact ones follow if `forgiving`."""
        return tuple(form for form in self._starting(word, forgiving) if len(form.words) == 1)

    def phrases(self, word: str, *, forgiving: bool = False) -> tuple[Form, ...]:
        """The multiword forms that start with `word`. The caller matches their other words."""
        return tuple(form for form in self._starting(word, forgiving) if len(form.words) > 1)

    def knows(self, word: str) -> bool:
        """Whether `word` is, exactly, a word of some form."""
        return bool(self._starting(word, False)) or normalise(word) in self._index["later words"]

    def spellings(self, phonetic: str) -> tuple[str, ...]:
        """The known words that can sound like `phonetic`, the most frequent first."""
        words = self._sounds.spellings(phonetic)
        return tuple(sorted(words, key=lambda word: (-self.frequency(word), not word.islower())))

    def lookup_sound(self, phonetic: str) -> tuple[Form, ...]:
        """The one-word forms that can sound like `phonetic`, likeliest first."""
        forms = (form for word in self.spellings(phonetic) for form in self.lookup(word))
        return tuple(sorted(forms, key=lambda form: -form.priority))

    def frequency(self, word: str) -> float:
        """About log10 of a spelling's uses per billion words."""
        return frequency.of(word)

    def _starting(self, word: str, forgiving: bool) -> list[Form]:
        word = normalise(word)
        folded = fold(word)
        forms = []
        for length in range(min(len(folded), self._longest_stem) + 1):
            for form in self._under(folded[:length]).get(folded, ()):
                if form.words[0] == word:
                    forms.append(form)
                elif forgiving and forgivable(word, form.words[0]):
                    forms.append(form._replace(exact=False))
        if any(form.exact for form in forms):  # mais is not a careless maïs
            forms = [form for form in forms if form.exact or "rare" not in form.entry.tags]
        return sorted(forms, key=lambda form: (not form.exact, -form.priority))

    def _under(self, stem: str) -> dict[str, list[Form]]:
        """The forms that are looked up through `stem`, by their folded first word."""
        if stem not in self._index["stems"]:
            return {}
        if stem not in self._by_first_word:
            index = defaultdict(list)
            for entry in self._filed("stems", stem):
                stems = _stems(entry)
                for form in self.forms(entry):
                    first = fold(form.words[0])
                    # Only under its longest stem, so that no look-up meets a form twice.
                    if stem == max(filter(first.startswith, stems), key=len):
                        index[first].append(form)
            self._by_first_word[stem] = index
        return self._by_first_word[stem]

    def _filed(self, table: str, name: str) -> list[Entry]:
        keys = self._index[table].get(name)
        return [self._by_key[key] for key in keys.split("|")] if keys else []

    @cached_property
    def _index(self) -> Index:
        return index_of(self.entries)

    @cached_property
    def _longest_stem(self) -> int:
        return max(map(len, self._index["stems"]), default=0)

    @cached_property
    def _fingerprint(self) -> str:
        shapes = [
            (e.key, e.head, e.fixed_from, sorted(e.tags), e.paradigm, e.variants, e.listed_forms)
            for e in self.entries
        ]
        return repr(shapes)

    @cached_property
    def _sounds(self) -> SoundIndex:
        # Imported here so that typed text never pays for the pronunciation table.
        from lexicon.sounds import SoundIndex

        words = (
            (word, (features.mood, features.tense) in _LITERARY)
            for entry in (self.added if self._base else self._by_key.values())
            for form, features in _inflections(entry)
            for word in form
        )
        return SoundIndex(words, self._base._sounds if self._base else self._fingerprint)


def _inflections(entry: Entry) -> Iterator[french.Inflected]:
    if entry.listed_forms:
        yield from ((tuple(text.split()), features) for text, features in entry.listed_forms)
    else:
        for words in (entry.words, *entry.variants):
            yield from french.inflections(entry, words)


def _stems(entry: Entry) -> set[str]:
    if entry.listed_forms:
        return {fold(text.split()[0]) for text, _ in entry.listed_forms}
    return {fold(french.stem(entry, words)) for words in (entry.words, *entry.variants)}


def index_of(entries: Iterable[Entry]) -> Index:
    """The keys of the entries under each stem and lemma, and the later words of their phrases."""
    stems, lemmas, later = defaultdict(list), defaultdict(list), set[str]()
    for entry in entries:
        lemmas[entry.lemma].append(entry.key)
        for stem in _stems(entry):
            stems[stem].append(entry.key)
        if len(entry.words) > 1 or entry.variants or entry.listed_forms:
            later.update(word for words, _ in _inflections(entry) for word in words[1:])
    return {
        "stems": {stem: "|".join(keys) for stem, keys in stems.items()},
        "lemmas": {lemma: "|".join(keys) for lemma, keys in lemmas.items()},
        "later words": dict.fromkeys(sorted(later), ""),
    }
