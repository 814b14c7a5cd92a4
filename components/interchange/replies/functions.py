"""The functions of templates. Each takes and gives strings, or raises ValueError."""

from __future__ import annotations

import re
from collections.abc import Callable
from decimal import Decimal

from components.interchange.inventory import inventory
from components.interchange.terms import Text

_DAY_MINUTES = 24 * 60


def _amount(text: str) -> Decimal:
    if not re.fullmatch(r"-?[0-9]{1,12}(\.[0-9]{1,3})?", text):
        raise ValueError(text)
    return Decimal(text)


def _whole(text: str, low: int, high: int) -> int:
    if not (text.isascii() and text.isdigit() and low <= int(text) <= high):
        raise ValueError(text)
    return int(text)


def _within(number: str, low: str, high: str) -> str:
    return str(_whole(number, int(low), int(high)))


def _number(whole: str, fraction: str = "") -> str:
    """The whole part may hold separators of thousands."""
    digits, fraction = re.sub("[^0-9]", "", whole), re.sub("[^0-9]", "", fraction)
    return str(_amount(digits + ("." + fraction if fraction.strip("0") else "")))


def _cents(whole: str, cents: str) -> str:
    return f"{_whole(whole, 0, 10**8)}.{_whole(cents, 1, 99):02}"


def _clock(hour: str, minute: str = "0") -> str:
    return f"{_whole(hour, 0, 23)}:{_whole(minute or '0', 0, 59):02}"


def _shifted(clock: str, minutes: int) -> str:
    hour, minute = map(int, clock.split(":"))
    total = (hour * 60 + minute + minutes) % _DAY_MINUTES
    # A quarter to one is 12:45, since a bare hour is on the twelve-hour clock.
    return _clock(str(total // 60 or 12 * (hour == 1)), str(total % 60))


def _half_of_day(clock: str, first_hour: int) -> str:
    hour, minute = clock.split(":")
    return _clock(
        str(_whole(hour, 0, 12 + first_hour - bool(first_hour)) % 12 + first_hour), minute
    )


def _leading(start: str, end: str) -> str:
    """From 2 to 5 pm starts in the afternoon; from 9 to 5 pm does not."""
    later = _half_of_day(start, 12)
    return later if [*map(int, later.split(":"))] < [*map(int, end.split(":"))] else start


def _same(first: str, second: str) -> str:
    if first != second:
        raise ValueError(second)
    return first


def _name(*words: str) -> Text:
    return Text(" ".join(word.title() if word.islower() else word for word in words if word))


FUNCTIONS: dict[str, Callable[..., str | Text]] = {
    "sum": lambda a, b: str(_amount(a) + _amount(b or "0")),
    "product": lambda a, b: f"{(_amount(a) * _amount(b)).normalize():f}",
    "within": _within,
    "number": _number,
    "cents": _cents,
    "clock": _clock,
    "earlier": lambda clock, minutes: _shifted(clock, -_whole(minutes, 1, 59)),
    "later": lambda clock, minutes: _shifted(clock, _whole(minutes, 1, 59)),
    "pm": lambda clock: _half_of_day(clock, 12),
    "am": lambda clock: _half_of_day(clock, 0),
    "leading": _leading,
    "day": lambda number: f"md{_whole(number, 1, 31)}",
    "month": lambda number: inventory().words["month"][_whole(number, 1, 12) - 1],
    "joined": lambda *parts: "".join(parts),
    "spaced": lambda *parts: " ".join(filter(None, parts)),
    "dashed": lambda *parts: "-".join(filter(None, parts)),
    "upper": lambda word: word.upper(),
    "name": _name,
    "same": _same,
}
