"""The conditions of the rules: tests of a word's marks and of its neighbours."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Mapping
from typing import NamedTuple

from components.interchange.french.tree import Word
from components.interchange.terms import InterchangeError

MAX_NESTING = 12

_TOKEN = re.compile(r'"[^"]*"|\w+\[|[]!|()]|[^]\s!|()"[]+|\S')
_COMPARISON = re.compile(r"value([<>])([0-9]{1,9})")
_RELATIVES: dict[str, Callable[[Word], Iterable[Word | None]]] = {
    "mother[": lambda word: (word.mother,),
    "has[": lambda word: word.daughters,
    "prev[": lambda word: (word.sister(-1),),
    "next[": lambda word: (word.sister(1),),
    "sister[": lambda word: (
        (w for w in word.mother.daughters if w is not word) if word.mother else ()
    ),
    "above[": Word.above,
    "below[": Word.below,
}


class Condition(NamedTuple):
    """A compiled test."""

    holds: Callable[[Word], bool]
    needs: frozenset[str] = frozenset()  # it fails without one of these marks, if there are any
    names: frozenset[str] = frozenset()  # the marks of the word itself that it asks for
    is_plain: bool = False  # `needs` is the whole test


def compile_condition(text: str, defined: Mapping[str, Condition]) -> Condition:
    """A list of tests that must all hold. `defined` has the names that stand for conditions."""
    return _Parser(text, defined).all_of("", 0)


def _marks(marks: frozenset[str]) -> Condition:
    return Condition(lambda word: not marks.isdisjoint(word.marks), marks, marks, is_plain=True)


def _both(first: Condition, second: Condition) -> Condition:
    one, other = first.holds, second.holds
    names = first.names | second.names
    return Condition(lambda word: one(word) and other(word), first.needs or second.needs, names)


def _either(first: Condition, second: Condition) -> Condition:
    if first.is_plain and second.is_plain:
        return _marks(first.needs | second.needs)
    one, other = first.holds, second.holds
    needs = first.needs | second.needs if first.needs and second.needs else frozenset()
    return Condition(lambda word: one(word) or other(word), needs, first.names | second.names)


def _compared(sign: str, limit: int) -> Condition:
    def holds(word: Word) -> bool:
        value = word.values.get("value", "0")
        is_number = value.isdecimal() and len(value) < 20
        return is_number and (int(value) < limit if sign == "<" else int(value) > limit)

    return Condition(holds)


class _Parser:
    def __init__(self, text: str, defined: Mapping[str, Condition]) -> None:
        self._tokens = ["", *reversed(_TOKEN.findall(text))]
        self._defined = defined

    def all_of(self, closing: str, depth: int) -> Condition:
        if depth > MAX_NESTING:
            raise InterchangeError(f"a condition nests deeper than {MAX_NESTING}")
        condition = self._any_of(depth)
        while self._tokens[-1] != closing:
            condition = _both(condition, self._any_of(depth))
        self._tokens.pop()
        return condition

    def _any_of(self, depth: int) -> Condition:
        condition = self._signed(depth)
        while self._tokens[-1] == "|":
            self._tokens.pop()
            condition = _either(condition, self._signed(depth))
        return condition

    def _signed(self, depth: int) -> Condition:
        if self._tokens[-1] != "!":
            return self._test(depth)
        self._tokens.pop()
        denied = self._test(depth)
        if denied.is_plain:
            return Condition(lambda word: denied.needs.isdisjoint(word.marks))
        return Condition(lambda word: not denied.holds(word))

    def _test(self, depth: int) -> Condition:
        token = self._tokens.pop()
        if token == "(":
            return self.all_of(")", depth + 1)
        if token in _RELATIVES:
            relatives, holds = _RELATIVES[token], self.all_of("]", depth + 1).holds
            return Condition(lambda word: any(map(holds, filter(None, relatives(word)))))
        if token in ("", "]", ")", "!", "|", '"') or token[-1] == "[":
            raise InterchangeError(f"expected a test, found {token[:40] or 'the end'!r}")
        if token in self._defined:
            return self._defined[token]
        if found := _COMPARISON.fullmatch(token):
            return _compared(found[1], int(found[2]))
        if token[0] == '"':
            return _marks(frozenset(f'"{lemma.strip()}"' for lemma in token[1:-1].split(",")))
        name, sign, values = token.rpartition("=")
        return _marks(frozenset(name + sign + value for value in values.split(",")))
