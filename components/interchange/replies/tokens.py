"""Cutting a reply into tokens and sentences."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from components.interchange.replies.language import Language
from components.interchange.replies.source import RuleError, Source, at

# One character for one, so that positions hold.
_PLAIN = str.maketrans("‘’ʼ´`‐‑–−\r\u2028\u2029\x85", "'''''----\n\n\n\n")
_DEFAULT = (
    r"[\w.+-]{1,64}@[\w-]+(?:\.[\w-]+)+",
    r"[^\W_](?:[^\W_]|(?<=\w)'(?=[^\W\d_])|(?<=\d)[.,:/](?=\d))*",
    r"(?P<sign>(?<=\d) ?- ?(?=\d)|(?<![^\s(])-(?=\d))",
    r"(?P<dash>(?<!\w)-+|-+(?!\w)|—)",
    r"""[^\s\-"'“”„«»*_\ufeff\u200b\xad]|\n""",
)
MARKS = frozenset(",.?!;:…—()[]\n")
_ENDS = frozenset(".?!;…\n")
_MOST_RESPELLINGS = 4


class Token(NamedTuple):
    """A word as the rules spell it. The words of a contraction share its place in the text."""

    word: str
    typed: str
    start: int
    end: int


class Tokeniser:
    """The tokens of one language."""

    def __init__(self, source: Source, language: Language) -> None:
        self._language = language
        self._spellings: list[tuple[re.Pattern[str], str]] = []
        own = [f"(?:{row.cells[0]})" for row in source["tokens"]]
        for row, written in zip(source["tokens"], own, strict=True):
            with at(row):
                if re.compile(written).groupindex:
                    raise RuleError("a token's groups have no names")
        self._token = re.compile("|".join((*own, *_DEFAULT)), re.IGNORECASE)
        for row in source["spelling"]:
            with at(row):
                pattern = re.compile(row.cells[0])
                pattern.sub(row.cells[1], "")  # checks the groups that it names
                self._spellings.append((pattern, row.cells[1]))
        self._respelled = lru_cache(maxsize=8192)(self._respell)

    def tokens(self, text: str) -> list[Token]:
        tokens = []
        for found in self._token.finditer(text.translate(_PLAIN)):
            typed = "-" if found["sign"] else "—" if found["dash"] else found[0]
            words = self._respelled(typed.lower(), _MOST_RESPELLINGS) if typed != "\n" else (typed,)
            for index, word in enumerate(words):
                own = typed[: len(word)] if typed.lower().startswith(word) and not index else word
                tokens.append(Token(word, typed if len(words) == 1 else own, *found.span()))
        return tokens

    def words(self, text: str) -> tuple[str, ...]:
        """The words of a phrase of the rules or of the lexicon."""
        return ("-",) if text == "-" else tuple(token.word for token in self.tokens(text))

    def _respell(self, word: str, depth: int) -> tuple[str, ...]:
        for pattern, replacement in self._spellings if depth else ():
            if (found := pattern.fullmatch(word)) and (new := found.expand(replacement)) != word:
                return tuple(w for each in new.split() for w in self._respelled(each, depth - 1))
        return tuple(self._language.normal(word).split())


def sentences(tokens: list[Token]) -> Iterator[list[Token]]:
    """Each sentence with its first closing mark, or with its question mark if it has one."""
    sentence: list[Token] = []
    for token in tokens:
        closed = bool(sentence) and sentence[-1].word in _ENDS
        if closed and token.word not in _ENDS:
            yield sentence
            sentence = [token]
        elif not closed:
            sentence.append(token)
        elif token.word == "?":
            sentence[-1] = token
    if sentence:
        yield sentence
