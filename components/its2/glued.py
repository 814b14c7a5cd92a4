"""Cuts a phonetic word that is written as one but holds several: vingt-deux, j'ai, avez-vous."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from operator import contains

from components.its2.graph import Edge
from components.its2.vocabulary import Vocabulary
from lattices.phones import Phone, format_phones, parse_phones
from lexicon.pronunciation import pronunciations, takes_liaison

_MOST_PIECES = 5
_MOST_PHONES = 24


def unglued(edges: Sequence[Edge], vocabulary: Vocabulary) -> list[Edge]:
    """Only words with no hint and no known spelling are cut."""
    result = []
    for edge in edges:
        pieces: Sequence[str] = ()
        if not edge.hints and not vocabulary.lexicon.spellings(edge.phonetic):
            pieces = _best_cut(parse_phones(edge.phonetic), vocabulary)
        nodes = [*range(edge.start, edge.start + len(pieces)), edge.end]
        result += [
            replace(edge, start=nodes[place], end=nodes[place + 1], phonetic=piece)
            for place, piece in enumerate(pieces)
        ] or [edge]
    return sorted(result, key=lambda edge: edge.start)


def _best_cut(phones: tuple[Phone, ...], vocabulary: Vocabulary) -> list[str]:
    if len(phones) <= _MOST_PHONES:
        for size in range(2, _MOST_PIECES + 1):
            for cut in _cuts(phones, size, vocabulary):
                if _is_one_written_word(cut, vocabulary):
                    return cut
    return []


def _cuts(phones: tuple[Phone, ...], size: int, vocabulary: Vocabulary) -> Iterator[list[str]]:
    for length in range(1, len(phones)) if size > 1 else [len(phones)]:
        if vocabulary.lexicon.spellings(piece := format_phones(phones[:length])):
            if size == 1:
                yield [piece]
            else:
                yield from ([piece, *rest] for rest in _cuts(phones[length:], size - 1, vocabulary))


def _is_one_written_word(cut: list[str], vocabulary: Vocabulary) -> bool:
    """Numerals, words joined in writing, or one expression. Other cuts would invent words."""
    spellings = [vocabulary.lexicon.spellings(piece) for piece in cut]
    numerals = (any(vocabulary.lexicon.find(word, "num") for word in words) for words in spellings)
    joints = (
        any(_joined(first, second, vocabulary) for first in left for second in right)
        for left, right in pairwise(spellings)
    )
    phrases = (form.words for word in spellings[0] for form in vocabulary.lexicon.phrases(word))
    expressions = (
        len(words) == len(cut) and all(map(contains, spellings, words)) for words in phrases
    )
    return all(numerals) or all(joints) or any(expressions)


def _joined(first: str, second: str, vocabulary: Vocabulary) -> bool:
    if second.startswith("-"):
        return any(form.entry.category == "verb" for form in vocabulary.lexicon.lookup(first))
    return first.endswith("'") and takes_liaison(second, pronunciations(second)[0].phonetic)
