"""From the engines' renderings to ranked readings. Scores and merits are in nats."""

import math
import re
import unicodedata
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache

from lattices import LatticeError
from lattices.phones import sound_key
from whiteboard import limits, memory
from whiteboard.interchange import Draft, structure_of
from whiteboard.messages import Problem, Rendering, Result, Translation

# All that analysis can add to a path: it settles a near tie and never overrules the ear.
PARSE_BONUS = 1.0
MENU_BEAM = 5.0
CLOSE_RIVAL = 3.0
# Between spellings of one path the ear has no say. Each weight outdoes the sum of those below it.
_COMPLETE_ANALYSIS = 2.0
_SOURCE_SPELLING = 1.0
_LIKELIER_MOOD = 0.5
_SPELLING_BEAM = 2.5

_TOKEN = re.compile(r"[^\W_]+|\?")
_STOP = re.compile(r"[.!][»”\")]*\s")
_NOT_ASCII = re.compile(r"[^\x00-\x7f]")
_LETTERS = str.maketrans({"œ": "oe", "æ": "ae", "ʼ": "'"})


def tokens(french: str, *, accents: bool = True) -> tuple[str, ...]:
    """Words, question marks and the stops between sentences, without case or other punctuation."""
    cut = _short_tokens if len(french) <= limits.TEXT_CHARACTERS else _long_tokens
    return cut(french, accents)


def _tokens(french: str, accents: bool) -> tuple[str, ...]:
    text = unicodedata.normalize("NFKC", french).casefold().translate(_LETTERS)
    if not accents and not text.isascii():
        text = _NOT_ASCII.sub(_unless_accent, unicodedata.normalize("NFD", text))
    found: list[str] = []
    for sentence in map(_TOKEN.findall, _STOP.split(re.sub(r"\?[\s?!]*", "? ", text))):
        if found and sentence and "?" not in (found[-1], sentence[0]):
            found.append(".")
        found += sentence
    return tuple(found)


def _unless_accent(found: re.Match[str]) -> str:
    return "" if unicodedata.combining(found[0]) else found[0]


_short_tokens = lru_cache(maxsize=256)(_tokens)
_long_tokens = lru_cache(maxsize=8)(_tokens)


def words(french: str, *, accents: bool = True) -> tuple[str, ...]:
    """The tokens without the marks."""
    return tuple([token for token in tokens(french, accents=accents) if token not in ("?", ".")])


def critical_words(french: str, critical: Collection[str]) -> tuple[str, ...]:
    """The words that belong to a critical spelling, in order."""
    if not critical:
        return ()
    wanted = set(words(" ".join(critical)))
    return tuple(word for word in words(french) if word in wanted)


def rendering_of(french: str, language: str, result: Result) -> Rendering | Problem:
    """What an engine made of French that it was sent as text."""
    if isinstance(result, Problem):
        return result
    if not isinstance(result, Translation) or not result.renderings:
        message = f"the engine for {language} gave no translation"
        return Problem(code="no_translation", message=message)
    return min(result.renderings, key=lambda each: tokens(each.french) != tokens(french))


@dataclass(frozen=True)
class Candidate:
    """One French sentence, with the renderings that it has so far, by language."""

    french: str
    phonetic: str
    score: float
    renderings: Mapping[str, Rendering]

    @property
    def analyses(self) -> int:
        return sum(rendering.complete for rendering in self.renderings.values())

    @property
    def has_known_word(self) -> bool:
        return any(
            set(words(rendering.french, accents=False))
            - set(words(" ".join(rendering.unknown), accents=False))
            for rendering in self.renderings.values()
        )


@dataclass(frozen=True)
class Merger:
    """`sources` are the typed text, or each path as the recogniser spelt it."""

    targets: Sequence[str]
    sources: Sequence[str]
    typed: bool
    critical: Sequence[str] = ()

    def gather(self, found: Mapping[str, Sequence[Rendering]]) -> list[Candidate]:
        """Merge the engines' renderings on the French."""
        groups: dict[tuple[str, ...], list[tuple[str, Rendering]]] = {}
        for language, renderings in found.items():
            for rendering in renderings:
                groups.setdefault(self._key(rendering.french), []).append((language, rendering))
        return [self._merged(group) for key, group in groups.items() if set(key) - {"?"}]

    def with_rivals(
        self, found: Sequence[Candidate], paths: Sequence[Candidate]
    ) -> list[Candidate]:
        """Add the paths whose critical words no engine wrote."""
        written = {self._critical(candidate) for candidate in found}
        missing: dict[tuple[str, ...], Candidate] = {}
        for path in paths:
            if self._critical(path) not in written:
                missing.setdefault(self._critical(path), path)
        return [*found, *missing.values()]

    def shortlist(self, candidates: Sequence[Candidate]) -> list[int]:
        """The indexes of the candidates that deserve a place on the menu, best first."""
        if len(candidates) == 1:
            return [0]
        merits, handicaps = self._merits(candidates)
        best = max(merits)
        ranked = [
            index
            for index in sorted(range(len(candidates)), key=lambda index: -merits[index])
            if handicaps[index] <= _SPELLING_BEAM
        ]
        meanings: dict[tuple[str, ...], int] = {}
        for index in ranked:
            meanings.setdefault(self._critical(candidates[index]), index)
        reserved = list(meanings.values())[: 1 + limits.CRITICAL_RIVALS]
        ranked = [i for i in ranked if best - merits[i] <= MENU_BEAM or i in reserved]
        rivals: dict[str, int] = {}
        for index in ranked:
            if best - merits[index] <= CLOSE_RIVAL:
                rivals.setdefault(_sound(candidates[index]), index)
        seated = list(dict.fromkeys([*reserved, *rivals.values(), *ranked]))[: limits.READINGS]
        return [index for index in ranked if index in seated]

    def shares(self, candidates: Sequence[Candidate]) -> list[float]:
        """Each candidate's share of the probability."""
        if len(candidates) == 1:
            return [1.0]
        merits, _ = self._merits(candidates)
        weights = [math.exp(merit - max(merits)) for merit in merits]
        return [weight / sum(weights) for weight in weights]

    def without_twins(
        self, candidates: Sequence[Candidate], order: Sequence[int], shares: Sequence[float]
    ) -> dict[int, float]:
        """The share of each index of `order`, best first, once mere respellings are merged."""

        def meaning(candidate: Candidate) -> object:
            said = {language: r.translation for language, r in candidate.renderings.items()}
            if not said or not all(said.values()):
                return candidate.french
            # Translations that both lost a negation must not hide that it was heard.
            return _sound(candidate), self._critical(candidate), frozenset(said.items())

        first: dict[object, int] = {}
        merged: dict[int, float] = {}
        for index in order:
            kept = first.setdefault(meaning(candidates[index]), index)
            merged[kept] = merged.get(kept, 0.0) + shares[index]
        return dict(sorted(merged.items(), key=lambda item: -item[1]))

    def reading(self, candidate: Candidate, confidence: float) -> Draft:
        """The candidate as the menu shows it."""
        found = {t: candidate.renderings[t] for t in self.targets if t in candidate.renderings}
        return Draft(
            french=candidate.french,
            phonetic=candidate.phonetic,
            translations={language: rendering.translation for language, rendering in found.items()},
            confidence=round(confidence, 3),
            unknown=self._distinct(word for r in found.values() for word in r.unknown),
            complete=sum(r.complete and not r.unknown for r in found.values()) == len(self.targets),
            record=memory.record_of(found.values()),
            structure=structure_of(found.values()),
        )

    def _critical(self, candidate: Candidate) -> tuple[str, ...]:
        return critical_words(candidate.french, self.critical)

    def _key(self, french: str) -> tuple[str, ...]:
        # Engines restore the accents of typed text unequally; in speech an accent is a choice.
        return tokens(french, accents=not self.typed)

    def _distinct(self, unknown: Iterable[str]) -> tuple[str, ...]:
        first: dict[object, str] = {}
        for word in unknown:
            first.setdefault(self._key(word) or word, word)
        return tuple(first.values())

    @staticmethod
    def _merged(group: Sequence[tuple[str, Rendering]]) -> Candidate:
        renderings: dict[str, Rendering] = {}
        for language, rendering in sorted(group, key=lambda item: not item[1].complete):
            renderings.setdefault(language, rendering)
        heard = max((rendering for _, rendering in group), key=lambda r: r.score)
        written = max(renderings.values(), key=lambda r: (r.complete, _accents(r.french)))
        return Candidate(written.french, heard.phonetic, heard.score, renderings)

    def _merits(self, candidates: Sequence[Candidate]) -> tuple[list[float], list[float]]:
        """Each merit, and how much of it was lost to a better spelling of the same path."""
        spelt = {words(source, accents=not self.typed) for source in self.sources}
        # An engine that writes "?" found a reason to, unless the source itself ends a statement.
        asking = not self.sources[0].rstrip().endswith((".", "!"))
        preferences = [
            _COMPLETE_ANALYSIS * candidate.analyses
            + _SOURCE_SPELLING * (words(candidate.french, accents=not self.typed) in spelt)
            + _LIKELIER_MOOD * (("?" in candidate.french) == asking)
            for candidate in candidates
        ]
        paths = [(_sound(candidate), round(candidate.score, 2)) for candidate in candidates]
        merits, handicaps = [], []
        for path, preference in zip(paths, preferences, strict=True):
            spellings = (index for index, other in enumerate(paths) if other == path)
            first = max(spellings, key=preferences.__getitem__)
            bonus = PARSE_BONUS * candidates[first].analyses / len(self.targets)
            handicaps.append(preferences[first] - preference)
            merits.append(candidates[first].score + bonus - handicaps[-1])
        return merits, handicaps


def _accents(french: str) -> int:
    return sum(map(str.isalpha, _NOT_ASCII.findall(french)))


def _sound(candidate: Candidate) -> str:
    try:
        sound = "".join(map(sound_key, candidate.phonetic.split()))
    except LatticeError:
        sound = candidate.phonetic
    # A lattice of written words has no phonetics: only their scores tell its paths apart.
    return sound or f"{candidate.score:.2f}"
