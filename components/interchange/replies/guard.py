"""The check that no number, date, negation, restriction or condition is dropped in silence.

It compares tokens with finished units, and knows nothing of the rules that built them.
"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

from components.interchange.inventory import inventory
from components.interchange.replies.source import RuleError, Source, at
from components.interchange.replies.tokens import Tokeniser
from components.interchange.terms import Group, Text, Unit

KINDS = ("negation", "restriction", "condition", "number", "date", "unit", "embedding")
_DIGITS = re.compile(r"\d+")


class Guard:
    """The words that must be accounted for in one language."""

    def __init__(self, source: Source, tokeniser: Tokeniser) -> None:
        self._kinds: dict[str, set[str]] = {}
        self._marks: dict[str, list[str]] = {}
        for row in source["guard"]:
            kind, words, marks = row.cells
            with at(row):
                if kind not in KINDS:
                    raise RuleError(f"{kind!r} is not one of {', '.join(KINDS)}")
            for word in tokeniser.words(words):
                self._kinds.setdefault(word, set()).add(kind)
                if marks:
                    self._marks.setdefault(word, []).extend(marks.split())

    def kinds(self, words: Iterable[str]) -> set[str]:
        """The kinds of guarded word among these."""
        found: set[str] = set()
        for word in words:
            found |= {"number"} if _DIGITS.search(word) else self._kinds.get(word, set())
        return found

    def _is_guarded(self, words: Sequence[str], index: int) -> bool:
        """A unit such as `days` is guarded only after a number, which must count it."""
        is_unit = self._kinds.get(words[index]) == {"unit"}
        return not is_unit or "number" in self.kinds(words[index - 1 : index])

    def accepts(
        self,
        words: Sequence[str],
        span: range,
        phrases: Iterable[tuple[range, frozenset[str]]],
        units: Iterable[Unit],
    ) -> bool:
        """Whether the units account for the words of the span, and negate only if those do."""
        held = [mark for unit in units for mark in marks_of(unit.arguments)]
        negates = "polarity=negative" in held or "polarity=never" in held
        if negates and "negation" not in self.kinds(words[index] for index in span):
            return False
        figures = [mark for mark in held if "=" not in mark]
        codes = ["".join(_DIGITS.findall(code)) for name, code in pairwise(held) if name == "code"]
        written = Counter(number for mark in figures for number in _written(mark))
        marks = Counter(held) + Counter(part for mark in figures for part in _spoken(mark))
        inside = {index for place, values in phrases if values & marks.keys() for index in place}
        guarded = [words[i] for i in span if i not in inside and self._is_guarded(words, i)]
        # The word with the fewest marks chooses first.
        for word in sorted(guarded, key=lambda word: len(self._marks.get(word, ()))):
            if _DIGITS.search(word):
                if not _has_digits(word, codes, written):
                    return False
            elif word in self._marks:
                mark = next((mark for mark in self._marks[word] if marks[mark.rstrip("*")]), None)
                if mark is None:
                    return False
                marks[mark] -= not mark.endswith("*")
        return True


def marks_of(group: Group) -> Iterator[str]:
    """The heads, argument names and `name=value` pairs of a group, at any depth."""
    if group.get("quantity"):
        yield f"counted={group.get('')}"
    for item in group.items:
        if item.name:
            yield item.name
        if isinstance(item.value, Group):
            yield from marks_of(item.value)
            head = item.value.get("")
        else:
            head = item.value
            yield head.text if isinstance(head, Text) else head
        if item.name and isinstance(head, str):
            yield f"{item.name}={head}"


def _written(mark: str) -> set[int]:
    """The figures with which a value may be written."""
    months = inventory().words["month"]
    if mark in months:
        return {months.index(mark) + 1}
    found = {int(digits[:20]) for digits in _DIGITS.findall(mark)}
    if clock := re.fullmatch(r"(\d\d?):(\d\d)", mark):
        hour, minute = int(clock[1]), int(clock[2])
        hours = {hour, hour or 24, hour % 12 or 12}
        hours |= {hour + 1, hour % 12 + 1} if minute else set()
        return (
            hours
            | {minute, 60 - minute, abs(30 - minute)}
            | {each * 100 + minute for each in hours}
        )
    if amount := re.fullmatch(r"-?(\d+)\.(\d\d?)", mark):
        cents = amount[2].ljust(2, "0")
        return found | {int(cents), int(cents.rstrip("0") or 0), int(amount[1] + cents)}
    return found | {number % 100 for number in found if 2000 <= number < 2100}


def _spoken(mark: str) -> Iterator[str]:
    """The number words, by their values, with which a value may be said."""
    for number in _written(mark):
        for size in (1_000_000, 1000, 100):
            if number >= size:
                yield str(size)
                yield from _spoken(str(number // size))
        rest = number % 100
        yield from map(str, {rest, rest // 10 * 10, rest % 10})
    for digits in _DIGITS.findall(mark):  # or digit by digit, or in pairs
        yield from digits
        yield from (str(int(digits[index : index + 2])) for index in range(len(digits) - 1))
        yield from (digit + "0" for digit in digits[:-1])


def _has_digits(word: str, codes: list[str], written: Counter[int]) -> bool:
    """Whether a token's digits are in the units. Those of an amount or a date serve once."""
    groups = _DIGITS.findall(word)
    whole = "".join(groups)
    without_cents = "".join(groups[:-1]) if len(groups) > 1 and not int(groups[-1][:20]) else whole
    for numbers in (
        [int(whole[:20])],
        [int(without_cents[:20])],
        [int(group[:20]) for group in groups if int(group[:20]) or len(groups) == 1],
    ):
        if not (wanted := Counter(numbers)) - written:
            written -= wanted
            return True
    return any(whole in code for code in codes)
