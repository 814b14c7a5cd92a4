"""Fills the chart with words: spellings for each token, then the entries that they can start."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from components.its2.chart import Constituent
from components.its2.grammar import Piece
from components.its2.graph import Edge
from components.its2.tree import AS_TYPED, HESITANT
from components.its2.vocabulary import Candidate, Vocabulary
from components.its2.words import Analysis, Word
from lattices.phones import GLIDES, VOWELS, compatible, parse_phones
from lexicon import fold
from lexicon.pronunciation import pronunciations

_RESPELLING_COST = 1.5
# In text with no accent at all, an accented word competes at once, but only beats a poor analysis.
_ACCENT_COST = 6.5
_ELISION_COST = 3.5
# For a spelling that sounds right only with a sound left out: montre, heard as monte.
_CLIPPING_COST = 0.8
# For one that sounds right only with its mid vowels merged: de, heard as deux.
_OTHER_VOWEL_COST = 2.0
_NAME_COST = 3.5
# How many words may stand inside an idiom: "n'ai-je pas très faim".
_IDIOM_GAP = 4
_ASIDES_IN_A_ROW = 4
_LONGEST_REPEAT = 4


class Scanner:
    """With `respell`, later hints and homophones of a hint's lemma compete with the first hint."""

    def __init__(
        self,
        vocabulary: Vocabulary,
        edges: Sequence[Edge],
        pieces: Mapping[str, Piece],
        respell: bool,
    ) -> None:
        self._vocabulary = vocabulary
        self._edges = edges
        # Capitals mark a name only where other words have none.
        words = [h for e in edges for h in e.hints[:1] if re.search(r"[^\W\d]{2}", h)]
        self._all_capitals = bool(words) and not any(c.islower() for word in words for c in word)
        self._no_accents = all(edge.typed and edge.hints[0].isascii() for edge in edges)
        self._kinds = {category: piece.kind for category, piece in pieces.items()}
        self._leaving: dict[int, list[Edge]] = defaultdict(list)
        for edge in edges:
            self._leaving[edge.start].append(edge)
        self._spellings = {edge: self._spell(edge, respell) for edge in edges}

    def words(self) -> list[Constituent]:
        words: list[Constituent] = []
        openings = {0}
        after_unknown: set[int] = set()
        for edge in self._edges:
            found = list(self._entries(edge))
            if not any(word.end == edge.end and _is_whole(word) for word in found):
                found += self._strangers(edge, edge.start in openings, edge.start in after_unknown)
                after_unknown.update(word.end for word in found if word_of(word).unknown)
            elif edge.hints and edge.hints[0][0].isupper() and edge.start not in openings:
                found += self._as_name(edge, _NAME_COST * edge.typed)
            if any(self._kinds.get(word.category) == "boundary" for word in found):
                openings.add(edge.end)
            words += [*found, *self._parts_of_names(edge, edge.start in openings)]
            words += [*self._stutter(edge), *self._restarts(edge)]
        return self._across_asides(words)

    def _spell(self, edge: Edge, respell: bool) -> dict[str, float]:
        vocabulary = self._vocabulary
        if not edge.hints:
            homophones = vocabulary.lexicon.spellings(edge.phonetic)
            return {spelling: _sound_cost(edge.phonetic, spelling) for spelling in homophones}
        first = edge.hints[0]
        spellings = {first: 0.0}
        if edge.typed or not edge.phonetic:
            spellings[first.lower()] = 0.0
            if edge.typed and first.islower() and vocabulary.is_known(first.capitalize()):
                spellings[first.capitalize()] = _RESPELLING_COST
            known = vocabulary.candidates(first.lower())
            fixed = any(AS_TYPED in candidate.analysis.marks for candidate in known)
            if (respell and not fixed) or not any(map(vocabulary.is_known, spellings)):
                for other in vocabulary.forgiven(first):
                    spellings.setdefault(other, _RESPELLING_COST)
            elif self._no_accents and not fixed:
                for other in vocabulary.forgiven(first):
                    spellings.setdefault(other, _ACCENT_COST)
        if respell and any(map(vocabulary.is_known, spellings)):
            others = [*self._later_hints(edge), *self._inflections(edge)]
            # Whether a pronoun is joined to its verb is neither heard nor always typed.
            others += [w[1:] if w[0] == "-" else f"-{w}" for w in (first.lower(), *others)]
            for rank, other in enumerate(filter(vocabulary.candidates, others)):
                spellings.setdefault(other, _RESPELLING_COST + rank / 10)
        return spellings

    def _later_hints(self, edge: Edge) -> list[str]:
        """Of the same part of speech, or adding an accent: ou may become où, never août."""
        first, *later = (
            {c.entry.category for c in self._vocabulary.candidates(hint) if len(c.words) == 1}
            for hint in edge.hints
        )
        return [
            hint
            for hint, kinds in zip(edge.hints[1:], later, strict=True)
            if kinds & first or fold(hint) == edge.hints[0]
        ]

    def _inflections(self, edge: Edge) -> list[str]:
        """The forms of the first hint's lemmas that sound like it."""
        if not edge.phonetic:
            return []
        candidates = self._vocabulary.candidates
        entries = {candidate.entry for candidate in candidates(edge.hints[0])}
        return [
            spelling
            for spelling in self._vocabulary.lexicon.spellings(edge.phonetic)
            if any(candidate.entry in entries for candidate in candidates(spelling))
        ]

    def _entries(self, edge: Edge) -> Iterator[Constituent]:
        for spelling, cost in self._spellings[edge].items():
            for candidate in self._vocabulary.candidates(spelling):
                rest = candidate.words[1:]
                if rest and candidate.entry.category == "verb":
                    yield from self._idiom(edge, candidate, cost)
                    continue
                for last, paths, more in self._follow(edge, edge.paths, rest):
                    entry, analysis = candidate.entry, candidate.analysis
                    word = Word(" ".join(candidate.words), entry.lemma, analysis.marks, entry)
                    total = cost + more + self._elision(candidate, last, paths)
                    yield _leaf(edge.start, last.end, paths, analysis, word, total)

    def _follow(
        self, edge: Edge, paths: int, words: Sequence[str]
    ) -> Iterator[tuple[Edge, int, float]]:
        """Each way that `words` come after `edge`: its last edge, its paths and its cost."""
        if not words:
            yield edge, paths, 0.0
            return
        for following in self._leaving.get(edge.end, ()):
            cost = self._spellings[following].get(words[0])
            if cost is None and following.hints and _loose(following.hints[0]) == _loose(words[0]):
                cost = 0.0
            if cost is not None and paths & following.paths:
                for last, shared, more in self._follow(
                    following, paths & following.paths, words[1:]
                ):
                    yield last, shared, cost + more

    def _idiom(self, edge: Edge, candidate: Candidate, cost: float) -> Iterator[Constituent]:
        """A verbal idiom is two words to the grammar, since others can stand between them."""
        entry, (verb, *rest) = candidate.entry, candidate.words
        reached = {edge: edge.paths}
        for _ in range(_IDIOM_GAP + 1):
            onward: dict[Edge, int] = defaultdict(int)
            for before, open_paths in reached.items():
                for last, paths, more in self._follow(before, open_paths, rest):
                    word = Word(verb, entry.lemma, candidate.analysis.marks, entry, part=True)
                    yield _leaf(edge.start, edge.end, edge.paths, candidate.analysis, word, cost)
                    for analysis in self._vocabulary.table.analyses(["rest-of-idiom"]):
                        word = Word(" ".join(rest), " ".join(rest), part=True, idiom=entry)
                        yield _leaf(before.end, last.end, paths, analysis, word, more)
                for following in self._leaving.get(before.end, ()):
                    onward[following] |= open_paths & following.paths
            reached = onward

    def _elision(self, candidate: Candidate, last: Edge, paths: int) -> float:
        """With no spelling to go by, the next sound chooses between je and j'."""
        if candidate.before and not last.hints:
            for following in self._leaving.get(last.end, ()):
                phones = parse_phones(following.phonetic)
                if phones and following.paths & paths:
                    vowel = phones[0][0] in VOWELS + GLIDES
                    return _ELISION_COST * (vowel != (candidate.before == "vowel"))
        return 0.0

    def _strangers(self, edge: Edge, opens_sentence: bool, in_a_run: bool) -> list[Constituent]:
        """Digits, punctuation, names and words that the lexicon lacks."""
        vocabulary = self._vocabulary
        text = edge.hints[0] if edge.hints else edge.phonetic
        if edge.kind != "word":
            facts = [f"token={edge.kind}", "quote" if text == '"' else f'"{text}"']
            analyses = vocabulary.table.analyses([*facts, f"starts={text[:2]}"])
            return [_single(edge, a, Word(text, text, a.marks)) for a in analyses]
        doubtful = text.isupper() or (opens_sentence and not edge.phonetic)
        common = self._all_capitals or (doubtful and vocabulary.is_french(text))
        if text[0].isupper() and not (common and len(text) > 1):
            return self._as_name(edge, 0.0)
        return [
            _single(edge, analysis, Word(text, text, analysis.marks, unknown=True))
            for analysis in vocabulary.guesses(text, in_a_run)
        ]

    def _as_name(self, edge: Edge, cost: float) -> list[Constituent]:
        name = edge.hints[0]
        if self._vocabulary.is_known(name):
            return []
        analyses = self._vocabulary.table.analyses(["capitalised"])
        return [_single(edge, a, Word(name, name, a.marks), cost) for a in analyses]

    def _stutter(self, edge: Edge) -> list[Constituent]:
        """A word said twice may be a hesitation, if the word table says so of its kind."""
        if not edge.hints:
            return []
        word = edge.hints[0]
        found = []
        for _, paths, _ in self._follow(edge, edge.paths, [word.lower()]):
            kinds = {c.entry.category for c in self._vocabulary.candidates(word.lower())}
            for analysis in self._vocabulary.table.analyses(f"repeated={kind}" for kind in kinds):
                found.append(_leaf(edge.start, edge.end, paths, analysis, Word(word, word), 0.0))
        return found

    def _restarts(self, edge: Edge) -> Iterator[Constituent]:
        """Several words said twice: je voudrais je voudrais."""
        vocabulary = self._vocabulary
        for run, paths in self._runs([edge], edge.paths):
            words = [step.hints[0].lower() for step in run]
            for _, shared, _ in self._follow(run[-1], paths, words):
                kinds = {c.entry.category for word in words for c in vocabulary.candidates(word)}
                facts = ["restarted", *(f"restarted={kind}" for kind in kinds)]
                said = " ".join(step.hints[0] for step in run)
                for analysis in vocabulary.table.analyses(facts):
                    yield _leaf(edge.start, run[-1].end, shared, analysis, Word(said, said), 0.0)

    def _runs(self, run: list[Edge], paths: int) -> Iterator[tuple[list[Edge], int]]:
        """The short sequences of two or more known words that start with `run`."""
        last = run[-1]
        if not (paths and last.hints and self._vocabulary.is_known(last.hints[0].lower())):
            return
        if len(run) > 1:
            yield run, paths
        if len(run) < _LONGEST_REPEAT:
            for following in self._leaving.get(last.end, ()):
                yield from self._runs([*run, following], paths & following.paths)

    def _parts_of_names(self, edge: Edge, opens_sentence: bool) -> Iterator[Constituent]:
        """A common word that is also a family name, or a code's letter. It never stands alone."""
        for hint in edge.hints[:1]:
            name, facts = hint[0].upper() + hint[1:], [f"spelled={hint.lower()}"]
            if len(hint) == 1 and hint.isupper() and not (opens_sentence or self._all_capitals):
                facts.append("letter")
            for analysis in self._vocabulary.table.analyses(facts):
                yield _single(edge, analysis, Word(name, name, analysis.marks, part=True))

    def _across_asides(self, words: list[Constituent]) -> list[Constituent]:
        """Let each word swallow the hesitations and quotation marks before it."""
        asides: dict[int, list[Constituent]] = defaultdict(list)
        for word in words:
            if self._kinds.get(word.category) == "aside":
                asides[word.end].append(word)
        latest = words
        for _ in range(_ASIDES_IN_A_ROW):
            latest = [
                _after_aside(aside, word)
                for word in latest
                for aside in asides.get(word.start, ())
                if aside.paths & word.paths and self._kinds.get(word.category) != "aside"
            ]
            words = words + latest
        return words


def word_of(leaf: Constituent) -> Word:
    assert isinstance(leaf.source, Word)
    return leaf.source


def _sound_cost(heard: str, spelling: str) -> float:
    sounds = [pronunciation.phonetic for pronunciation in pronunciations(spelling)]
    clipped = len(parse_phones(heard)) < len(parse_phones(sounds[0]))
    other_vowel = not any(compatible(heard, sound) for sound in sounds)
    return _CLIPPING_COST * clipped + _OTHER_VOWEL_COST * other_vowel


def _is_whole(leaf: Constituent) -> bool:
    return not word_of(leaf).part


def _loose(word: str) -> str:
    return fold(word).lstrip("-")


def _after_aside(aside: Constituent, leaf: Constituent) -> Constituent:
    word = word_of(leaf)
    marks = word.marks | word_of(aside).marks & {HESITANT}
    source = replace(word, marks=marks, aside=f"{word_of(aside).spelling} {word.aside}".strip())
    paths, cost = aside.paths & leaf.paths, aside.cost + leaf.cost
    return replace(leaf, start=aside.start, paths=paths, cost=cost, source=source)


def _single(edge: Edge, analysis: Analysis, word: Word, cost: float = 0.0) -> Constituent:
    return _leaf(edge.start, edge.end, edge.paths, analysis, word, cost)


def _leaf(
    start: int, end: int, paths: int, analysis: Analysis, word: Word, cost: float
) -> Constituent:
    total = cost + analysis.cost
    return Constituent(start, end, paths, analysis.category, analysis.features, total, word)
