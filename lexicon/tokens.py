"""Typed French, cut into the same tokens that the recogniser gives."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from functools import cache, lru_cache
from typing import NamedTuple

from lexicon.source import read_lists

_APOSTROPHES = "'\u2018\u2019\u02bc\u00b4`"
_HYPHENS = "\u2010\u2011-"
_SPACE = "[ \u00a0\u2009\u202f]"
_INVISIBLE = "\u00ad\u200b\u200c\u200e\u200f\u2060\ufeff"
_PLAIN = str.maketrans(dict.fromkeys(_APOSTROPHES, "'") | dict.fromkeys(_HYPHENS, "-"))
_LETTER = r"[^\W\d_\u02bc²³]"
_LETTERS = rf"{_LETTER}(?:{_LETTER}|[\u0300-\u036f{_INVISIBLE}])*"
_END = r"(?![^\W_])"
_EMOJI_TAIL = r"[\ufe0f\u20e3\U0001f3fb-\U0001f3ff\U000e0020-\U000e007f]*"
_TOKEN = re.compile(
    rf"""
      (?P<address>[\w.+-]{{1,64}}@[\w-]+(?:\.[\w-]+)+ | (?:https?://|www\.)\S*[\w/])
    | (?P<time>(?P<hour>[01]?[0-9]|2[0-4])
        (?: {_SPACE}?[hH](?:{_SPACE}?(?P<minute>[0-5][0-9]))? | :(?P<digital>[0-5][0-9]) )
        {_END}(?![\u0300-\u036f]))
    | (?P<ordinal>(?P<rank>[0-9]+)(?i:ers?|res?|nde?|ᵉʳ?|i?(?:è|e\u0300?)(?:[mr]es?)?){_END})
    | (?P<grouped>[1-9][0-9]{{0,2}}
        (?:(?:{_SPACE}[0-9]{{3}})+|(?:\.[0-9]{{3}})+)(?:,[0-9]+)?(?![.,]?[0-9]))
    | (?P<code>[0-9]+(?:[./-][0-9]+){{2,}} | [0-9]+/[0-9]+ | 0[0-9](?:{_SPACE}[0-9]{{2}}){{4}}
        | [A-Za-z]{{1,4}}[0-9][A-Za-z0-9]*{_END} | [0-9]+[A-Z]{_END})
    | (?P<number>[0-9]+(?:[.,][0-9]+)?)
    | (?P<word>{_LETTERS}(?:[{_APOSTROPHES}{_HYPHENS}]{_LETTERS})*[{_APOSTROPHES}]?)
    | (?P<ellipsis>\.{{3,}})
    | (?P<other>[\U0001f1e6-\U0001f1ff]{{2}}
        | [^\s{_INVISIBLE}\x00-\x1f]{_EMOJI_TAIL}(?:\u200d\S{_EMOJI_TAIL})*)
    """,
    re.VERBOSE,
)
_ACCENTS = re.compile("[\u0300-\u036f]")


class Token(NamedTuple):
    """A piece of typed text: `text` is `source[start:end]`, and `word` its normal form."""

    text: str
    word: str
    kind: str  # word number ordinal time code punctuation symbol
    start: int
    end: int


@lru_cache(maxsize=65536)
def fold(word: str) -> str:
    """A word without its case, accents and ligatures."""
    if word.isascii():
        return word.lower()
    return _ACCENTS.sub("", unicodedata.normalize("NFD", _unligated(word)))


def forgivable(typed: str, spelling: str) -> bool:
    """Whether `typed`, which folds like `spelling`, adds no accent to it: à is never a."""
    pairs = zip(_unligated(typed), _unligated(spelling), strict=False)
    return all(given.isascii() or not due.isascii() for given, due in pairs)


def normalise(word: str) -> str:
    """A word in NFC, with plain apostrophes and hyphens and no invisible characters."""
    if word.isascii():
        return word.replace("`", "'")
    visible = "".join(letter for letter in word if letter not in _INVISIBLE)
    return unicodedata.normalize("NFC", visible.translate(_PLAIN))


def tokenise(text: str) -> list[Token]:
    """The tokens of `text`. Only spacing and the hyphens inside numbers are left out."""
    tokens: list[Token] = []
    position = 0
    while match := _TOKEN.search(text, position):
        if match.lastgroup == "word":
            spans = list(_word_spans(text, *match.span()))
            tokens += (Token(text[a:b], normalise(text[a:b]), "word", a, b) for a, b in spans)
        else:
            tokens.append(Token(match[0], *_reading(match), *match.span()))
        position = tokens[-1].end
    return tokens


def _unligated(word: str) -> str:
    return word.lower().replace("œ", "oe").replace("æ", "ae")


def _reading(match: re.Match[str]) -> tuple[str, str]:
    text = match[0]
    match match.lastgroup:
        case "time":
            return f"{int(match['hour'])}:{match['minute'] or match['digital'] or '00'}", "time"
        case "ordinal":
            return match["rank"], "ordinal"
        case "grouped":
            return re.sub("[^0-9,]", "", text), "number"
        case "number":
            return text.replace(".", ","), "number"
        case "address" | "code":
            return text, "code"
        case "ellipsis":
            return "…", "punctuation"
    punctuation = unicodedata.category(text[0]).startswith("P") and text[0] not in "%&#@§"
    return normalise(text), "punctuation" if punctuation else "symbol"


@cache
def _lists() -> dict[str, frozenset[str]]:
    lists = read_lists("french-tokens.txt", "tokens")
    return {
        name: frozenset(words if name == "abbreviation" else map(fold, words))
        for name, words in lists.items()
    }


def _word_spans(text: str, start: int, end: int) -> Iterator[tuple[int, int]]:
    """Split a run of letters, hyphens and apostrophes."""
    lists = _lists()
    if text[start : end + 1] in lists["abbreviation"]:
        yield start, end + 1
        return
    run = text[start:end].translate(_PLAIN)
    # Each piece but the first starts with its hyphen, or follows an apostrophe.
    found = list(re.finditer(r"-?[^-']+'?", run))
    pieces = [fold(normalise(piece[0])) for piece in found]
    bounds = [start + piece.start() for piece in found] + [end]
    if pieces[-1].endswith("'") and pieces[-1].strip("-'") not in lists["elided"]:
        pieces[-1] = pieces[-1][:-1]  # a closing quotation mark
        bounds[-1] -= 1
    first, last = 0, len(pieces)

    def whole() -> bool:
        return last - first <= 5 and "".join(pieces[first:last]) in lists["whole"]

    while last - first > 1 and pieces[first][-1] == "'" and not whole():
        if pieces[first][:-1] not in lists["elided"]:
            break
        yield bounds[first], bounds[first + 1]
        first += 1
    enclitics: list[tuple[int, int]] = []
    while last - first > 1 and not whole():
        piece, previous = pieces[last - 1], pieces[last - 2]
        joined = piece[0] == "-" or (previous[0] == "-" and previous[1:] in lists["enclitic"])
        if not joined or piece.lstrip("-") not in lists["enclitic"]:
            break
        size = 2 if previous == "-t" else 1
        enclitics.append((bounds[last - size], bounds[last]))
        last -= size
    *leading, final = (piece.lstrip("-") for piece in pieces[first:last])
    if lists["number"].issuperset(leading) and final in lists["number"] | lists["ordinal"]:
        yield from ((bounds[i] + (i > first), bounds[i + 1]) for i in range(first, last))
    else:
        yield bounds[first], bounds[last]
    yield from reversed(enclitics)
