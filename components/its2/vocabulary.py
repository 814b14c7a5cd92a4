"""What a spelling can be: the lexicon's forms with their analyses, or a guess."""

from dataclasses import dataclass, replace
from functools import lru_cache

from components.its2.features import Features
from components.its2.words import Analysis, WordTable, facts_of_form
from lexicon import Entry, Form, Lexicon, fold
from lexicon.pronunciation import is_listed

# Paid once a form, so that a fixed expression beats the same words taken one by one.
_FORM_COST = 1.0
_COMMONEST = 8.0
_COST_PER_DECADE_OF_RARITY = 0.3
_LONGEST_ENDING = 5


@dataclass(frozen=True, slots=True)
class Candidate:
    """One analysis of a form. `before` says whether it needs a vowel or a consonant after it."""

    words: tuple[str, ...]
    entry: Entry
    analysis: Analysis
    before: str


class Vocabulary:
    def __init__(self, lexicon: Lexicon, table: WordTable, features: Features) -> None:
        self.lexicon = lexicon
        self.table = table
        self._features = features
        self.candidates = lru_cache(maxsize=20_000)(self._candidates)
        self.forgiven = lru_cache(maxsize=20_000)(self._forgiven)

    def _forms(self, word: str, forgiving: bool) -> tuple[Form, ...]:
        lexicon = self.lexicon
        return lexicon.lookup(word, forgiving=forgiving) + lexicon.phrases(
            word, forgiving=forgiving
        )

    def _candidates(self, word: str) -> list[Candidate]:
        """Every form that starts with `word`. Those that differ in one feature become one."""
        groups: dict[object, list[Candidate]] = {}
        for form in self._forms(word, False):
            rarity = _COST_PER_DECADE_OF_RARITY * max(0.0, _COMMONEST - form.priority)
            for analysis in self.table.analyses(facts_of_form(form)):
                before = form.inflection.before
                key = (form.entry, form.words, before, analysis.category, analysis.marks)
                costed = replace(analysis, cost=analysis.cost + rarity + _FORM_COST)
                self._merge(
                    groups.setdefault(key, []), Candidate(form.words, form.entry, costed, before)
                )
        return [candidate for group in groups.values() for candidate in group]

    def _merge(self, group: list[Candidate], new: Candidate) -> None:
        for old in group:
            first, second = old.analysis, new.analysis
            if self._features.differ_in_one(first.features, second.features):
                group.remove(old)
                features, cost = first.features | second.features, min(first.cost, second.cost)
                merged = replace(first, features=features, cost=cost)
                self._merge(group, replace(old, analysis=merged))
                return
        group.append(new)

    def _forgiven(self, word: str) -> list[str]:
        """The known words that `word` could be, with other accents or case."""
        return list(dict.fromkeys(form.words[0] for form in self._forms(word, True)))

    def is_known(self, word: str) -> bool:
        return any(len(candidate.words) == 1 for candidate in self.candidates(word))

    def is_french(self, word: str) -> bool:
        """Whether `word` is a common word, even one that the lexicon lacks."""
        return is_listed(word.lower())

    def guesses(self, word: str, in_a_run: bool) -> list[Analysis]:
        if in_a_run:
            return self.table.analyses(["unknown-again"])
        plain = fold(word)
        endings = (f"ending={plain[-size:]}" for size in range(1, _LONGEST_ENDING + 1))
        return self.table.analyses(["unknown", *endings])
