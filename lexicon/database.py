"""The loaded lexicon and its look-ups."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cache, cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from lexicon import french, frequency
from lexicon.entries import Entry, Form
from lexicon.reader import read_folder
from lexicon.source import LexiconError
from lexicon.tokens import fold, forgivable, normalise

if TYPE_CHECKING:
    from lexicon.sounds import SoundIndex

DATA = Path(__file__).parent / "data"
_FAULTS_SHOWN = 10


class Lexicon:
    """Entries with lazy indexes: a word is inflected only when a look-up reaches its stem."""

    def __init__(self, entries: Iterable[Entry]) -> None:
        self.entries = tuple(entries)
        self._by_key = {entry.key: entry for entry in self.entries}
        self._forms: dict[Entry, tuple[Form, ...]] = {}
        self._by_first_word: dict[str, dict[str, list[Form]]] = {}

    def entry(self, key: str) -> Entry:
        """The entry with this key, such as `chambre.noun.f`."""
        return self._by_key[key]

    def find(self, lemma: str, category: str = "") -> tuple[Entry, ...]:
        """The entries of a lemma."""
        found = self._by_lemma.get(normalise(lemma), ())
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
        return bool(self._starting(word, False)) or normalise(word) in self._later_words

    def spellings(self, phonetic: str) -> tuple[str, ...]:
        """The known words that can sound like `phonetic`, the most frequent first."""
        return tuple(sorted(self._sounds.spellings(phonetic), key=lambda w: -self.frequency(w)))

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
        return sorted(forms, key=lambda form: (not form.exact, -form.priority))

    def _under(self, stem: str) -> dict[str, list[Form]]:
        """The forms that are looked up through `stem`, by their folded first word."""
        if stem not in self._by_stem:
            return {}
        if stem not in self._by_first_word:
            index = defaultdict(list)
            for entry in self._by_stem[stem]:
                stems = _stems(entry)
                for form in self.forms(entry):
                    first = fold(form.words[0])
                    # Only under its longest stem, so that no look-up meets a form twice.
                    if stem == max(filter(first.startswith, stems), key=len):
                        index[first].append(form)
            self._by_first_word[stem] = index
        return self._by_first_word[stem]

    @cached_property
    def _by_stem(self) -> dict[str, list[Entry]]:
        index = defaultdict(list)
        for entry in self.entries:
            for stem in _stems(entry):
                index[stem].append(entry)
        return index

    @cached_property
    def _longest_stem(self) -> int:
        return max(map(len, self._by_stem), default=0)

    @cached_property
    def _by_lemma(self) -> dict[str, list[Entry]]:
        index = defaultdict(list)
        for entry in self.entries:
            index[entry.lemma].append(entry)
        return index

    @cached_property
    def _later_words(self) -> frozenset[str]:
        longer = (e for e in self.entries if len(e.words) > 1 or e.variants or e.listed_forms)
        return frozenset(
            w for entry in longer for words, _ in _inflections(entry) for w in words[1:]
        )

    @cached_property
    def _sounds(self) -> SoundIndex:
        # Imported here so that typed text never pays for the pronunciation table.
        from lexicon.sounds import SoundIndex

        words = (w for entry in self.entries for form, _ in _inflections(entry) for w in form)
        shapes = [
            (e.key, e.head, e.fixed_from, sorted(e.tags), e.paradigm, e.variants, e.listed_forms)
            for e in self.entries
        ]
        return SoundIndex(words, fingerprint=repr(shapes))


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


def read_entries(folders: Iterable[Path], faults: list[str]) -> list[Entry]:
    """The entries of all folders; a later folder's senses go before an earlier one's."""
    entries: dict[str, Entry] = {}
    for folder in folders:
        own: dict[str, Entry] = {}
        additions = []
        for entry, adds in read_folder(folder, faults):
            if adds:
                additions.append(entry)
            elif (first := own.setdefault(entry.key, entry)) is not entry:
                faults.append(
                    f"{entry.source}: {entry.lemma!r} is already at {first.source}; "
                    "start the line with + to add a sense"
                )
        for key, entry in own.items():
            entries[key] = _overlaid(entries[key], entry) if key in entries else entry
        for entry in additions:
            if base := entries.get(entry.key):
                senses = base.senses + entry.senses
                entries[entry.key] = replace(_overlaid(base, entry), senses=senses)
            else:
                faults.append(f"{entry.source}: no entry {entry.key} to add senses to")
    return list(entries.values())


def _overlaid(base: Entry, top: Entry) -> Entry:
    """A user's new equivalent keeps the grammar that their line does not restate."""
    usual = base.senses[0]
    senses = tuple(
        replace(sense, classes=sense.classes or usual.classes, frame=sense.frame or usual.frame)
        for sense in top.senses
    )
    return replace(
        base,
        senses=senses + base.senses,
        tags=base.tags | top.tags,
        variants=base.variants + top.variants,
        listed_forms=top.listed_forms or base.listed_forms,
        paradigm=top.paradigm or base.paradigm,
    )


def load(extra: Iterable[str | Path] = ()) -> Lexicon:
    """The built-in lexicon, read once a process, or a fresh one with `extra` folders on top."""
    folders = [Path(extra)] if isinstance(extra, str | Path) else [Path(f) for f in extra]
    return _read(DATA, *folders) if folders else _built_in()


@cache
def _built_in() -> Lexicon:
    return _read(DATA)


def _read(*folders: Path) -> Lexicon:
    faults: list[str] = []
    entries = read_entries(folders, faults)
    if faults:
        hidden = len(faults) - _FAULTS_SHOWN
        more = [f"and {hidden} more; python -m lexicon.check lists all"] if hidden > 0 else []
        raise LexiconError("\n".join(faults[:_FAULTS_SHOWN] + more))
    return Lexicon(entries)
