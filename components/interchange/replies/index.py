"""The lexicon turned round: from the forms of its equivalents to its senses."""

from __future__ import annotations

import inspect
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from components.interchange.concepts import Meaning
from components.interchange.replies.language import Language
from components.interchange.replies.meanings import Meanings
from components.interchange.replies.source import Row, RuleError, Source, alternatives, at
from components.interchange.replies.terms import Choice
from components.interchange.replies.tokens import Tokeniser
from lexicon import Entry, Sense
from lexicon.cache import Index, cached, digest
from lexicon.frames import parse_frame

CATEGORIES = ("noun", "name", "verb", "adj", "adv", "prep", "conj", "formula", "pron")
_USERS_WORD, _NEXT_SYNONYM = -0.2, 0.1


@dataclass(slots=True)
class Record:
    """A form of an equivalent. Its sense is looked up only when a sentence holds it."""

    words: tuple[str, ...]
    category: str
    lemma: str
    features: str
    term: str
    fixed: tuple[str, ...]
    origin: tuple[str, int] | tuple[Meaning, Sense, float]
    choice: Choice | None = None
    resolved: bool = False


class Equivalents:
    """The lexicon's words, stored once; then the rules' synonyms and a user's words, in memory."""

    def __init__(
        self, source: Source, language: Language, tokeniser: Tokeniser, meanings: Meanings
    ) -> None:
        self._language, self._tokeniser, self._meanings = language, tokeniser, meanings
        lexicon = meanings.concepts.lexicon
        self._built_in = lexicon.built_in
        here = Path(__file__)
        code = [here, here.with_name("tokens.py"), *_modules(language)]
        spelling = [row.cells for name in ("tokens", "spelling") for row in source[name]]
        name = digest(code, f"{lexicon.fingerprint}{spelling}")
        self._stored = cached(f"replies-{language.code}", name, self._compile)["forms"]
        self._read: dict[str, list[Record]] = {}
        self._added: dict[str, list[Record]] = defaultdict(list)
        self._ignored = {
            (row.cells[0], word.lower())
            for row in source["ignored"]
            for word in alternatives(row.cells[1])
        }
        self._ranks: dict[tuple[str, str], float] = {}
        for row in source["synonyms"]:
            with at(row):
                self._add_synonyms(row)
        for entry in lexicon.added:
            known = self._built_in.by_key.get(entry.key)
            for sense in entry.senses:
                if not known or sense not in known.senses:
                    self._add(meanings.concepts.of(entry, sense), sense, _USERS_WORD)

    def starting(self, word: str) -> list[Record]:
        """The forms whose first word this is."""
        if word not in self._read and word in self._stored:
            self._read[word] = [_record(line) for line in self._stored[word].split("\n")]
        return self._added.get(word, []) + self._read.get(word, [])

    def choice(self, record: Record) -> Choice | None:
        """What a form means, unless the rules or the inventory set it aside."""
        if not record.resolved:
            if found := self._origin(record):
                record.choice = self._meanings.choice(*found, record.lemma, record.fixed)
            record.resolved = True
        return record.choice

    def _origin(self, record: Record) -> tuple[Meaning, Sense, float] | None:
        if len(record.origin) == 3:
            return record.origin
        entry = self._built_in.entry(record.origin[0])
        sense = entry.senses[record.origin[1]]
        meaning = self._meanings.built_in.of(entry, sense)
        ignored = (entry.category, self._language.equivalent(sense).lower()) in self._ignored
        if ignored or self._meanings.is_refused(meaning):
            return None
        return meaning, sense, self._meanings.rank(meaning)

    def _forms(
        self, entry: Entry, sense: Sense
    ) -> Iterator[tuple[tuple[str, ...], str, str, str, tuple[str, ...]]]:
        if entry.category not in CATEGORIES or (
            entry.category == "pron" and "indefinite" not in entry.tags
        ):
            return
        words = self._tokeniser.words
        for form in self._language.forms(entry.category, sense):
            if spelled := words(form.text):
                fixed = tuple(" ".join(words(piece)) for piece in form.fixed)
                yield spelled, form.lemma, form.features, form.term, tuple(filter(None, fixed))

    def _compile(self) -> Index:
        lines = defaultdict(list)
        for entry in self._built_in.entries:
            for number, sense in enumerate(entry.senses):
                for words, lemma, features, term, fixed in self._forms(entry, sense):
                    cells = (" ".join(words), entry.category, lemma, features, term)
                    lines[words[0]].append("\t".join((*cells, entry.key, str(number), *fixed)))
        return {"forms": {word: "\n".join(found) for word, found in lines.items()}}

    def _add(self, meaning: Meaning, sense: Sense, cost: float, category: str = "") -> None:
        category = category or meaning.entry.category
        entry, origin = replace(meaning.entry, category=category), (meaning, sense, cost)
        for words, lemma, features, term, fixed in self._forms(entry, sense):
            record = Record(words, category, lemma, features, term, fixed, origin)
            self._added[words[0]].append(record)

    def _add_synonyms(self, row: Row) -> None:
        if row.topic not in CATEGORIES:
            raise RuleError(f"the heading needs one of {', '.join(CATEGORIES)}")
        meaning = self._meanings.meaning(row.cells[1], row.topic)
        senses: Iterable[Sense] = meaning.senses
        if options := row.cells[2].split():
            pairs = (option.partition("=") for option in options if "=" in option)
            conditions = tuple((name, frozenset(values.split(","))) for name, _, values in pairs)
            frame = parse_frame(" ".join(o for o in options if "=" not in o and o != "-"))
            first = meaning.senses[0]
            if not frame and "-" not in options:
                frame = first.frame
            senses = [replace(first, conditions=conditions, frame=frame)]
        for text in alternatives(row.cells[0]):
            cost = self._ranks.get((row.topic, text), 0.0)
            self._ranks[row.topic, text] = cost + _NEXT_SYNONYM
            for sense in senses:
                said = self._language.with_equivalent(sense, text, row.topic)
                self._add(meaning, said, cost, row.topic)


def _record(line: str) -> Record:
    words, category, lemma, features, term, key, number, *fixed = line.split("\t")
    origin = (key, int(number))
    return Record(tuple(words.split()), category, lemma, features, term, tuple(fixed), origin)


def _modules(language: Language) -> Iterator[Path]:
    """The language's module, and any that its name begins: german.py, german_nouns.py."""
    path = Path(inspect.getfile(type(language)))
    return path.parent.glob(f"{path.stem}*.py")
