"""Dates and clock times: the heads of a `date` group."""

from __future__ import annotations

import calendar
import re
from collections.abc import Sequence
from functools import cache

from components.interchange.inventory import inventory
from components.interchange.terms import InterchangeError, Item, Position, advice

Fields = dict[str, int | str]

_DAY = re.compile(r"md([0-9]+)")
_CLOCK = re.compile(r"([0-9]+):([0-9]+)")
_NAMED = ("day-word", "weekday", "month", "daypart")
_LEAP_YEAR = 2000


@cache
def date_words() -> tuple[str, ...]:
    """The words that a date may hold, besides days of the month and clock times."""
    return tuple(word for name in _NAMED for word in inventory().words[name])


def is_date_word(word: str) -> bool:
    """Whether a head is meant as part of a date, even an impossible one."""
    return word in date_words() or bool(_DAY.fullmatch(word) or _CLOCK.fullmatch(word))


def read_date(heads: Sequence[Item]) -> Fields:
    """The fields that these heads give."""
    fields: Fields = {}
    for head in heads:
        found = _field(str(head.value), head.value_at)
        if twice := sorted(found.keys() & fields.keys()):
            cause = f"a date has one {twice[0]}; write (and, item=…, item=…) or a range for two"
            raise InterchangeError(cause, head.value_at)
        fields |= found
    return fields


def _field(word: str, at: Position) -> Fields:
    if day := _DAY.fullmatch(word):
        if not 1 <= int(day[1]) <= 31:
            raise InterchangeError(f"{word} is not a day of the month (md1 to md31)", at)
        return {"day": int(day[1])}
    if clock := _CLOCK.fullmatch(word):
        if int(clock[1]) > 23 or int(clock[2]) > 59 or len(clock[2]) != 2:
            raise InterchangeError(f"{word} is not a time of day (0:00 to 23:59)", at)
        return {"hour": int(clock[1]), "minute": int(clock[2])}
    for name in _NAMED:
        if word in (words := inventory().words[name]):
            return {name: words.index(word) + 1 if name in ("weekday", "month") else word}
    raise InterchangeError(f"{word!r} is not part of a date{advice(word, date_words())}", at)


def check_date(fields: Fields, year: int | None, at: Position) -> None:
    """Refuse fields that cannot hold together."""
    words = inventory().words
    day, month, weekday = (int(fields.get(name, 0)) for name in ("day", "month", "weekday"))
    if day and month:
        name = words["month"][month - 1] + (f" {year}" if year else "")
        if day > calendar.monthrange(year or _LEAP_YEAR, month)[1]:
            raise InterchangeError(f"{name} has no day {day}", at)
        if year and weekday and (true := calendar.weekday(year, month, day)) != weekday - 1:
            raise InterchangeError(f"{day} {name} is a {words['weekday'][true]}", at)
    if "hour" in fields and "daypart" in fields:
        if str(fields["hour"]) not in words[f"{fields['daypart']}-hours"]:
            raise InterchangeError(f"hour {fields['hour']} is not in the {fields['daypart']}", at)
    elif fields.get("day-word") == "now" and len(fields) > 1:
        raise InterchangeError("'now' stands alone in a date", at)


def date_heads(fields: Fields) -> tuple[str, ...]:
    """The canonical heads: day word, weekday, day, month, part of the day, clock time."""
    words = inventory().words
    heads = (
        fields.get("day-word"),
        "weekday" in fields and words["weekday"][int(fields["weekday"]) - 1],
        "day" in fields and f"md{fields['day']}",
        "month" in fields and words["month"][int(fields["month"]) - 1],
        fields.get("daypart"),
        "hour" in fields and f"{fields['hour']}:{fields['minute']:02}",
    )
    return tuple(str(head) for head in heads if head)
