"""Words as the grammar sees them: tables turn the lexicon's facts into categories and features."""

from collections.abc import Iterable
from dataclasses import dataclass

from components.its2.features import Features
from components.its2.notation import Line, Statement
from components.its2.patterns import tokens_of
from lexicon.entries import Entry, Form, Sense


@dataclass(frozen=True, slots=True)
class Word:
    """A leaf of the chart. `lemma` is the spelling itself when there is no entry.

    `part` marks either half of a verbal idiom, whose entry the second half has as `idiom`.
    `aside` holds the hesitations before the word.
    """

    spelling: str
    lemma: str
    marks: frozenset[str] = frozenset()
    entry: Entry | None = None
    unknown: bool = False
    part: bool = False
    aside: str = ""
    idiom: Entry | None = None


@dataclass(frozen=True, slots=True)
class Analysis:
    category: str
    features: int
    marks: frozenset[str]
    cost: float


@dataclass(frozen=True)
class _Row:
    """`facts -> Category tags +cost`. A row with no category adds to all of a word's analyses."""

    needed: tuple[frozenset[str], ...]
    excluded: frozenset[str]
    category: str
    tags: frozenset[str]
    cost: float


class WordTable:
    def __init__(self, features: Features) -> None:
        self._features = features
        self._rows: list[_Row] = []
        self._mentioned: set[str] = set()
        self._known: dict[frozenset[str], tuple[list[Analysis], frozenset[str]]] = {}

    def add(self, statement: Statement) -> None:
        for line in statement.body:
            row = self._read(line)
            self._rows.append(row)
            self._mentioned.update(row.excluded, *row.needed)

    def _read(self, line: Line) -> _Row:
        facts, arrow, results = line.text.partition("->")
        if not arrow:
            raise line.error("write a row as 'facts -> Category features +cost'")
        category, tags, cost = "", set(), 0.0
        for result in results.split():
            if result[0].isupper():
                category = self._features.category(line, result)
            elif result[0] == "+":
                cost = line.cost(result[1:])
            else:
                for tag in self._features.alternatives(result):
                    self._features.rivals(line, tag)
                    tags.add(tag)
        terms = tokens_of(facts)
        needed = tuple(frozenset(term.split("|")) for term in terms if term[0] != "-")
        excluded = {fact for term in terms if term[0] == "-" for fact in term[1:].split("|")}
        return _Row(needed, frozenset(excluded), category, frozenset(tags), cost)

    def analyses(self, facts: Iterable[str]) -> list[Analysis]:
        return self._apply(facts)[0]

    def marks(self, facts: Iterable[str]) -> frozenset[str]:
        return self._apply(facts)[1]

    def _apply(self, all_facts: Iterable[str]) -> tuple[list[Analysis], frozenset[str]]:
        # Most words differ only in facts that no row mentions, so they share one result.
        facts = frozenset(self._mentioned.intersection(all_facts))
        if facts not in self._known:
            rows = [
                row
                for row in self._rows
                if facts.isdisjoint(row.excluded) and not any(map(facts.isdisjoint, row.needed))
            ]
            common = {tag for row in rows if not row.category for tag in row.tags}
            cost = sum(row.cost for row in rows if not row.category)
            analyses = [
                Analysis(
                    row.category,
                    self._features.of_word(common | row.tags),
                    self._marks(common | row.tags),
                    cost + row.cost,
                )
                for row in rows
                if row.category
            ]
            self._known[facts] = (analyses, self._marks(common))
        return self._known[facts]

    def _marks(self, tags: Iterable[str]) -> frozenset[str]:
        return frozenset(filter(self._features.is_mark, tags))


def facts_of_form(form: Form) -> set[str]:
    entry, inflection = form.entry, form.inflection
    named = {
        "gender": inflection.gender or entry.gender,
        "number": inflection.number or entry.number,
        "person": inflection.person or entry.person,
        "mood": inflection.mood,
        "tense": inflection.tense,
        "owner": entry.owner,
        "prep": entry.preposition,
        "value": "" if entry.value is None else str(entry.value),
    }
    facts = {entry.category, f'"{entry.lemma}"', *entry.tags}
    facts.update(f"{name}={value}" for name, value in named.items() if value)
    facts.update(name for name in ("inverted", "contracted") if getattr(inflection, name))
    facts.update(f"class={name}" for name in entry.classes)
    facts.update(f"clitic={clitic}" for clitic in entry.clitics)
    facts.update(f"slot={a.slot}" for sense in entry.senses for a in sense.frame)
    if any(argument.subjunctive for sense in entry.senses for argument in sense.frame):
        facts.add("subjunctive")
    if len(form.words) > 1:
        facts.add("multiword")
    return facts


def facts_of_sense(sense: Sense) -> set[str]:
    return {f"sense={name}" for name in sense.classes} | {
        f"english={flag}" for flag in sense.english.flags
    }
