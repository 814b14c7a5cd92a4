"""Which records a turn is given. What they mean is for the engines to read."""

from collections.abc import Iterable
from itertools import islice
from typing import NamedTuple

from pydantic_core import to_json

from whiteboard import limits
from whiteboard.messages import Menu, Record, Rendering

# Each message nests a record deeper, and no client could read one that is too deep.
_BRACKETS = 64

# A role or a name, and a language.
Speaker = tuple[str, str]


class Trace(NamedTuple):
    """What a turn leaves. An empty record only says that something was said."""

    speaker: Speaker
    record: Record


def trace(speaker: Speaker, menu: Menu | None, choice: int | None = None) -> Trace | None:
    """That of the chosen reading, or else the first. A turn that told nothing leaves none."""
    if menu is None or not menu.readings or menu.status == "not_understood":
        return None
    return Trace(speaker, menu.readings[choice or 0].record or {})


def recollect(newest_first: Iterable[Trace | None], speaker: Speaker) -> tuple[Record, ...]:
    """The memory for someone's next turn. Two people differ in their role or their language."""
    return tuple(
        {**each.record, "speaker": "same" if each.speaker == speaker else "other"}
        for each in islice(filter(None, newest_first), limits.RECORDS)
    )


def record_of(renderings: Iterable[Rendering]) -> Record | None:
    """The first fit record, from a whole analysis if there is one."""
    ranked = sorted(renderings, key=lambda rendering: not rendering.complete)
    return next((each.record for each in ranked if each.record and fits(each.record)), None)


def fits(record: Record) -> bool:
    data = to_json(record)
    return len(data) <= limits.RECORD_BYTES and data.count(b"{") + data.count(b"[") <= _BRACKETS
