"""A text beside its reference, with the words that differ. Case and punctuation do not count."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import groupby

from pydantic import BaseModel
from rapidfuzz.distance import Levenshtein

from cstar.corpus.locating import folded
from cstar.replay.spoken import spoken_form

# `2 000`, `20 h` and `-5` are one token each, since their parts are not said one by one.
_TOKEN = re.compile(
    r"(?:(?<!\w)[-−])?\d+(?:\s\d{3}\b)*(?:\s?h\b|[.,:]\d+)?\w* | ⟨?\w+(?:['’]\w+)*⟩? | [€%]",
    re.VERBOSE,
)


class Piece(BaseModel):
    text: str
    differs: bool


class Comparison(BaseModel):
    """Each side's pieces, joined, give its text. Of several references, the nearest is taken."""

    text: list[Piece]
    reference: list[Piece]
    differs: bool


@lru_cache(maxsize=2**16)
def _words(text: str, language: str) -> tuple[str, ...]:
    """French is compared as word errors are counted: by what is spoken."""
    if language == "fr":
        return tuple(spoken_form(text).split())
    return tuple(word.strip("⟨⟩") for word in _TOKEN.findall(folded(text).replace("’", "'")))


def differs(text: str, references: Sequence[str], language: str) -> bool:
    return all(_words(text, language) != _words(other, language) for other in references)


def compare(text: str, references: Sequence[str], language: str) -> Comparison:
    words = _words(text, language)
    reference = min(references, key=lambda one: Levenshtein.distance(words, _words(one, language)))
    is_different = differs(text, [reference], language)
    ours, theirs = list(_placed(text, language)), list(_placed(reference, language))
    edits = Levenshtein.editops([word for word, _ in ours], [word for word, _ in theirs])
    changes = list(edits) if is_different else []
    return Comparison(
        text=_pieces(text, {ours[e.src_pos][1] for e in changes if e.tag != "insert"}),
        reference=_pieces(reference, {theirs[e.dest_pos][1] for e in changes if e.tag != "delete"}),
        differs=is_different,
    )


def _placed(text: str, language: str) -> Iterator[tuple[str, tuple[int, int]]]:
    """Each word, with the stretch of the text that writes it."""
    for token in _TOKEN.finditer(text):
        for word in _words(token[0], language):
            yield word, token.span()


def _pieces(text: str, marked: set[tuple[int, int]]) -> list[Piece]:
    flags = [False] * len(text)
    previous = None
    for start, end in sorted(marked):
        # Neighbours make one mark.
        if previous is not None and not text[previous:start].strip(" -'’"):
            start = previous
        flags[start:end] = [True] * (end - start)
        previous = end
    runs = groupby(zip(text, flags, strict=True), key=lambda pair: pair[1])
    return [Piece(text="".join(letter for letter, _ in run), differs=flag) for flag, run in runs]
