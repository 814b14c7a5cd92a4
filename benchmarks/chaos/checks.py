"""What a replay left behind, and how that may differ from a calm one's."""

import json
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from benchmarks.common import Record
from cstar.replay import Result
from whiteboard.messages import Entry


@dataclass(frozen=True)
class Evidence:
    """`lines` are the output, with a digest in place of each file of speech.

    `turns` gives each dialogue's turn ids by the run's journal, and `stored` its entries in Redis.
    """

    status: int
    lines: Sequence[Record]
    turns: Mapping[str, Sequence[str]]
    stored: Mapping[str, Sequence[Entry]]
    open_turns: int

    @property
    def repeated(self) -> int:
        return sum(is_failed_try(entry) for entries in self.stored.values() for entry in entries)


def is_failed_try(entry: Entry) -> bool:
    """A worker stayed away past the coordinator's wait, so the replay dismissed it."""
    return entry.dismissed and entry.menu is not None and Result(menu=entry.menu).passing


def violations(seen: Evidence, calm: Evidence, inputs: Sequence[str]) -> Iterator[str]:
    """`inputs` are the labels of the corpus's rows, in order."""
    if seen.status:
        yield f"status: the replay ended with {seen.status}"
    if seen.open_turns:
        yield f"open: Redis holds {seen.open_turns} turns that never ended"
    yield from _once_each("the output", [line["input"] for line in seen.lines], inputs)
    expected = {line["input"]: line for line in calm.lines}
    for line in seen.lines:
        if fields := _differences(line, expected.get(line["input"], {})):
            yield f"differs: {line['input']} has {fields}"
    printed = {(line["dialogue"], line["turn"]): line for line in seen.lines}
    for dialogue, turns in seen.turns.items():
        entries = [entry for entry in seen.stored.get(dialogue, ()) if not is_failed_try(entry)]
        yield from _once_each(f"conversation {dialogue}", [entry.turn for entry in entries], turns)
        menus = {entry.turn: entry.menu.to_record() for entry in entries if entry.menu}
        for place, turn in enumerate(turns, 1):
            line, menu = printed.get((dialogue, str(place)), {}), menus.get(turn, {})
            if any(menu.get(key) != line.get(key) for key in ("status", "readings", "ms")):
                yield f"stored: turn {place} of {dialogue} is not stored as it was printed"


def _once_each(where: str, found: Sequence[str], expected: Sequence[str]) -> Iterator[str]:
    lost, extra = Counter(expected) - Counter(found), Counter(found) - Counter(expected)
    yield from (f"lost: {name} is not in {where}" for name in lost)
    yield from (f"doubled: {name} is one too many in {where}" for name in extra)
    if not lost and not extra and list(found) != list(expected):
        yield f"order: {where} is out of order"


def _differences(line: Record, calm: Record) -> str:
    return ", ".join(
        f"{key} {_brief(line.get(key))} for {_brief(calm.get(key))}"
        for key in sorted({*line, *calm} - {"ms"})
        if line.get(key) != calm.get(key)
    )


def _brief(value: object) -> str:
    return json.dumps(value, ensure_ascii=False)[:600]
