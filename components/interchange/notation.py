"""Reading IF text into terms. It knows the notation and nothing of the inventory."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from typing import NamedTuple

from components.interchange.terms import Group, InterchangeError, Item, Position, Text, Unit, Value
from lattices.marks import stream_safe

MAX_CHARACTERS = 20_000
MAX_UNITS = 50
MAX_DEPTH = 16
MAX_WORD = 200

_LINE_END = re.compile(r"\r\n|[\r\n\u2028\u2029\x85]")
_ESCAPE = re.compile(r"\\(.)")
_WORD = r"(?:\w|-(?=[0-9]))(?:[\w.'’/%-]|(?<=[0-9]):(?=[0-9]))*"
_OTHERS = r"""|(?P<string>"(?:[^"\\]|\\.)*"|“[^”]*”)|(?P<mark>[:+(),=])|[\s\ufeff\u200b]+"""
_TOKEN = re.compile(rf"(?P<word>{_WORD}){_OTHERS}")
_PATTERN_TOKEN = re.compile(rf"(?P<word>\$?{_WORD}\??){_OTHERS}")


class _Token(NamedTuple):
    kind: str  # word, string, end, or the mark itself
    text: str
    at: Position


def parse(text: str) -> tuple[Unit, ...]:
    """The units of a text, separated by spaces or line ends. It does not validate them."""
    return _Parser(text, _TOKEN).units()


def parse_pattern(text: str) -> Unit:
    """One unit of a folding rule, in which a value may be a `$variable`."""
    return _Parser(text, _PATTERN_TOKEN).units()[0]


def parse_value(text: str) -> Value:
    """One value, such as `(room, det=a)`."""
    parser = _Parser(text, _TOKEN)
    value = parser.value(0)
    parser.take("end", "the end of the value")
    return value


def _tokens(text: str, token: re.Pattern[str]) -> Iterator[_Token]:
    if len(text) > MAX_CHARACTERS:
        cause = f"the text is longer than {MAX_CHARACTERS:,} characters"
        raise InterchangeError(cause, Position(1, 1))
    text = unicodedata.normalize("NFC", stream_safe(text.lstrip("\ufeff").rstrip("\x1a")))
    end = Position(1, 1)
    for number, line in enumerate(_LINE_END.split(text), 1):
        start = 0
        while start < len(line):
            at, found = Position(number, start + 1), token.match(line, start)
            if not found:
                if line[start] in '"“':
                    raise InterchangeError("this string has no closing quote on its line", at)
                raise InterchangeError(f"unexpected character {line[start]!r}", at)
            start = found.end()
            if kind := found.lastgroup:
                if len(found[0]) > MAX_WORD:
                    raise InterchangeError(f"a {kind} is longer than {MAX_WORD} characters", at)
                yield _Token(found[0] if kind == "mark" else kind, found[0], at)
                end = Position(number, start + 1)
    yield _Token("end", "", end)


class _Parser:
    def __init__(self, text: str, token: re.Pattern[str]) -> None:
        self._tokens = list(_tokens(text, token))
        self._index = 0

    @property
    def _next(self) -> _Token:
        return self._tokens[self._index]

    def take(self, kind: str, wanted: str) -> _Token:
        token = self._next
        if token.kind != kind:
            found = "the end of the text" if token.kind == "end" else repr(token.text[:40])
            raise InterchangeError(f"expected {wanted}, found {found}", token.at)
        self._index += 1
        return token

    def _skip(self, kind: str) -> bool:
        found = self._next.kind == kind
        self._index += found
        return found

    def units(self) -> tuple[Unit, ...]:
        units = [self._unit()]
        while self._next.kind != "end":
            if len(units) == MAX_UNITS:
                raise InterchangeError(f"more than {MAX_UNITS} units", self._next.at)
            units.append(self._unit())
        return tuple(units)

    def _unit(self) -> Unit:
        words = [self.take("word", "a unit such as c:greeting")]
        self.take(":", "':' after the speaker")
        words.append(self.take("word", "an act after ':'"))
        while self._skip("+"):
            words.append(self.take("word", "a concept after '+'"))
        arguments = self._group(1) if self._next.kind == "(" else Group()
        speaker, act, *concepts = (word.text for word in words)
        return Unit(speaker, act, tuple(concepts), arguments, tuple(word.at for word in words))

    def _group(self, depth: int) -> Group:
        opening = self.take("(", "'('").at
        if depth > MAX_DEPTH:
            raise InterchangeError(f"brackets nest deeper than {MAX_DEPTH}", opening)
        if depth == 1 and self._skip(")"):
            return Group()
        items = [self._item(depth)]
        while self._skip(","):
            items.append(self._item(depth))
        self.take(")", f"',' or the ')' for the '(' of line {opening[0]}, column {opening[1]}")
        return Group(tuple(items))

    def _item(self, depth: int) -> Item:
        first, name = self._next, ""
        if first.kind == "word" and self._tokens[self._index + 1].kind == "=":
            name = first.text
            self._index += 2
        value_at = self._next.at
        return Item(name, self.value(depth), first.at, value_at)

    def value(self, depth: int) -> Value:
        if self._next.kind == "(":
            return self._group(max(depth, 1) + 1)
        if self._next.kind == "string":
            return Text(_ESCAPE.sub(r"\1", self.take("string", "a string").text[1:-1]))
        words = [self.take("word", "a value").text]
        while self._skip("+"):
            words.append(self.take("word", "a value after '+'").text)
        return "+".join(words).replace("’", "'")
