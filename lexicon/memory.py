"""Memory between turns: the record that a turn leaves, and what recent records amount to.

Records name words by their keys in the lexicon, so every engine reads those of any other.
See docs/memory.md.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from lexicon.database import Lexicon
from lexicon.entries import Entry, Sense

VERSION = 1
MOST_RECORDS = 8
MOST_CANDIDATES = 8  # in a record
MOST_REMEMBERED = 16
MOST_SALIENCE = 9
KINDS = ("count", "label", "hour", "date", "duration", "price", "name", "other")
TURN_MARK = "//"  # parts the turns of a rule's example
_FADING = 3  # the salience lost for each later turn that named something

Record = dict[str, Any]
Records = Sequence[Mapping[str, Any]]


@dataclass(frozen=True)
class Candidate:
    """A noun that a pronoun or an ellipsis may stand for. Its gender and number are French."""

    entry: Entry
    sense: Sense
    gender: str
    number: str
    salience: int


@dataclass(frozen=True)
class Question:
    """What a question asked for: one of `KINDS`, with the noun that is counted or labelled."""

    kind: str
    entry: Entry | None = None


OTHER = Question("other")


@dataclass(frozen=True)
class Memory:
    """The candidates, likeliest first, and the question that the next words would answer."""

    candidates: tuple[Candidate, ...] = ()
    question: Question | None = None

    def after(self, candidates: Iterable[Candidate]) -> "Memory":
        """With the candidates of a later turn or sentence."""
        if not (newer := list(candidates)):
            return self
        older = [replace(each, salience=each.salience - _FADING) for each in self.candidates]
        return replace(self, candidates=_ranked(newer + older)[:MOST_REMEMBERED])

    def sense_of(self, entry: Entry) -> Sense | None:
        """The sense in which the word is remembered."""
        return next((each.sense for each in self.candidates if each.entry.key == entry.key), None)

    def senses_first(self, entry: Entry) -> Entry:
        """The entry, with its remembered sense ahead of those that fit no better."""
        if not (kept := self.sense_of(entry)):
            return entry
        return replace(entry, senses=(kept, *(each for each in entry.senses if each is not kept)))


class Turn:
    """Follows the sentences of one turn: what each may draw on, and the record that they leave."""

    def __init__(self, memory: Memory) -> None:
        self.memory = memory
        self._own = Memory()
        self._idle = True

    def add(self, candidates: Sequence[Candidate], question: Question | None, idle: bool) -> None:
        """After a sentence. One that is `idle` (oui, un instant) leaves a question open."""
        if not idle:
            self._idle = False
            asked = self._own.question
            if question and asked and asked not in (question, OTHER):
                question = OTHER  # a bare value might answer either
            self.memory = Memory(self.memory.after(candidates).candidates, question)
            # "Combien de nuits ? Nous sommes presque complets." still asks.
            self._own = Memory(self._own.after(candidates).candidates, question or asked)

    def record(self) -> Record:
        record: Record = {"version": VERSION}
        if candidates := self._own.candidates[:MOST_CANDIDATES]:
            record["candidates"] = [_written(candidate) for candidate in candidates]
        if question := self._own.question:
            record["asked"] = {"kind": question.kind}
            if question.entry:
                record["asked"]["key"] = question.entry.key
        if self._idle:
            record["idle"] = True
        return record


def recall(records: object, lexicon: Lexicon) -> Memory:
    """What recent records, newest first, leave for the next turn. Nothing here raises.

    A record that cannot be read counts as a turn that named nothing and closed any question.
    """
    if not isinstance(records, list | tuple):
        return Memory()
    memory, asker_is_other = Memory(), False
    for record in reversed(records[:MOST_RECORDS]):
        try:
            candidates, question = _read(record, lexicon)
        except (KeyError, ValueError):
            memory = replace(memory, question=None)
            continue
        is_other = record.get("speaker") == "other"
        memory = memory.after(candidates)
        if question:
            memory, asker_is_other = replace(memory, question=question), is_other
        elif not (record.get("idle") is True or (is_other and asker_is_other)):
            memory = replace(memory, question=None)
    return memory


def _read(record: object, lexicon: Lexicon) -> tuple[list[Candidate], Question | None]:
    if not isinstance(record, Mapping) or record.get("version") != VERSION:
        raise ValueError
    candidates = record.get("candidates") or []
    if not isinstance(candidates, list | tuple) or len(candidates) > MOST_CANDIDATES:
        raise ValueError
    known = [found for each in candidates if (found := _candidate(each, lexicon))]
    match record.get("asked"):
        case None:
            return known, None
        case {"kind": str(kind), **rest}:
            entry = _noun(rest.get("key"), lexicon)
            is_usable = kind in KINDS and (entry or kind != "count")
            return known, Question(kind, entry) if is_usable else OTHER
    raise ValueError


def _candidate(written: object, lexicon: Lexicon) -> Candidate | None:
    """None for a word that this lexicon lacks."""
    match written:
        case {
            "key": str(key),
            "sense": str(name),
            "gender": "m" | "f" as gender,
            "number": "sg" | "pl" as number,
            "salience": int(salience),
        } if 0 <= salience <= MOST_SALIENCE:
            if not (entry := _noun(key, lexicon)):
                return None
            sense = next((each for each in entry.senses if _name(each) == name), entry.senses[0])
            return Candidate(entry, sense, gender, number, salience)
    raise ValueError


def _noun(key: object, lexicon: Lexicon) -> Entry | None:
    try:
        entry = lexicon.entry(key) if isinstance(key, str) else None
    except KeyError:
        return None
    return entry if entry and entry.category in ("noun", "name") else None


def _written(candidate: Candidate) -> Record:
    return {
        "key": candidate.entry.key,
        "sense": _name(candidate.sense),
        "gender": candidate.gender,
        "number": candidate.number,
        "salience": min(max(candidate.salience, 0), MOST_SALIENCE),
    }


def _name(sense: Sense) -> str:
    """Unlike its place in the entry, this outlasts an edit of the lexicon."""
    return sense.gloss or sense.german.lemma


def _ranked(candidates: list[Candidate]) -> tuple[Candidate, ...]:
    """The first mention of a word gives its sense, and the best gives its salience."""
    merged: dict[tuple[str, str], Candidate] = {}
    for each in candidates:
        first = merged.setdefault((each.entry.key, each.number), each)
        if each.salience > first.salience:
            merged[each.entry.key, each.number] = replace(first, salience=each.salience)
    return tuple(sorted(merged.values(), key=lambda each: -each.salience))
