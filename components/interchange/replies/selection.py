"""Covering a sentence with units, and withholding those that a leftover may bear on."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from components.interchange.replies.chart import Budget
from components.interchange.replies.guard import Guard, marks_of
from components.interchange.replies.terms import Edge, Node
from components.interchange.replies.tokens import MARKS
from components.interchange.terms import Unit

_KINDS = {"say": "formula", "fragment": "fragment", "ask-fragment": "fragment"}
_KINDS |= {"command": "command", "propose": "command"}
_UNIT, _LEFTOVER, _QUESTION_MARK = 1.0, 8.0, 4.0
# Of two units with no mark between them.
_LINKED, _BESIDE_FORMULA, _RUN_ON, _UNLIKELY = 0.5, 1.5, 2.5, 6.0
_LINKING_GAIN = 1.0  # the most that linking is expected to take off a cost
_BEAM = 6  # the options kept that end at one place
_STEPS_TO_LINK = 300
_SHORTEST_BEFORE_LEFTOVER = 3
_EMBEDDING_REACH = 3
_LONGEST_OPENING = 4  # a formula that needs no comma after it


class Reading(NamedTuple):
    """A phrase that was linked, validated and passed by the guard."""

    terms: tuple[Node, ...]
    units: tuple[Unit, ...]
    omitted: frozenset[int]
    cost: float


Judge = Callable[[Edge], Reading | None]


@dataclass(eq=False)
class Option:
    """The phrases of one kind over one span. Until they are judged, `cost` is a guess."""

    span: range
    kind: str
    link: str  # its conjunction, or else `please` if it has that
    edges: list[Edge] = field(default_factory=list)
    cost: float = 0.0
    readings: list[Reading] | None = None  # the best, then its rivals


class Selection:
    """The units of one sentence."""

    def __init__(
        self,
        words: Sequence[str],
        edges: Iterable[Edge],
        judge: Judge,
        guard: Guard,
        budget: Budget,
    ) -> None:
        self._words, self._judge, self._guard, self._budget = words, judge, guard, budget
        self._punctuated = not MARKS.isdisjoint(set(words) - {"\n"})
        options: dict[tuple[range, str, str], Option] = {}
        for edge in sorted(edges, key=lambda edge: edge.cost):
            act = edge.value.get("act")
            kind = _KINDS.get(act.word if act else "", "clause")
            hangs = kind == "fragment" and edge.value.get("subordinate")
            if hangs and not MARKS.issuperset(words[edge.end :]):
                continue  # the condition would be cut off from what it governs
            link, polite = edge.value.get("link"), edge.value.get("please") is not None
            key = range(edge.start, edge.end), kind, link.word if link else "please" * polite
            options.setdefault(key, Option(*key, cost=edge.cost)).edges.append(edge)
        self._starting: dict[int, list[Option]] = defaultdict(list)
        for option in options.values():
            self._starting[option.span.start].append(option)

    def chosen(self) -> list[Option]:
        """The cheapest cover, less the units that may be in the scope of a leftover."""
        while True:
            path = self._cheapest()
            if not (unjudged := [option for option in path if option.readings is None]):
                break
            for option in unjudged:
                self._evaluate(option)
        while (safe := [option for option in path if self._is_safe(option, path)]) != path:
            path = safe
        for option in path:
            self._add_refusal(option)
        return path

    def _evaluate(self, option: Option) -> list[Reading]:
        if option.readings is not None:
            return option.readings
        found: list[Reading] = []
        for edge in option.edges:
            self._budget.steps -= _STEPS_TO_LINK
            if found and edge.cost > found[0].cost + _LINKING_GAIN:
                break
            if reading := self._judge(edge):
                found = sorted([*found, reading], key=lambda reading: reading.cost)
        tied = (reading for reading in found if reading.cost < found[0].cost + 0.01)
        distinct: dict[tuple[str, ...], Reading] = {}
        for reading in tied:
            distinct.setdefault(_figures(reading), reading)
        option.readings = list(distinct.values())
        if found:
            option.cost = found[0].cost
        else:
            self._starting[option.span.start].remove(option)
        return option.readings

    def _cheapest(self) -> list[Option]:
        """A state is what came last: a mark, a leftover or an option."""
        size = len(self._words)
        best: list[dict[Option | str, tuple[float, tuple[Option, ...]]]] = [
            {} for _ in range(size + 1)
        ]
        best[0]["mark"] = (0.0, ())

        def reach(end: int, state: Option | str, cost: float, path: tuple[Option, ...]) -> None:
            if state not in best[end] or cost < best[end][state][0]:
                best[end][state] = (cost, path)

        spent = self._budget.steps <= 0
        for start, word in enumerate(self._words):
            options = [o for o in self._starting[start] if not spent or o.readings is not None]
            states = sorted(best[start].items(), key=lambda state: state[1][0])
            for rank, (last, (cost, path)) in enumerate(states):
                if rank >= _BEAM and isinstance(last, Option):
                    continue
                if word in MARKS:
                    reach(start + 1, "mark", cost + _QUESTION_MARK * (word == "?"), path)
                elif self._may_trail(last):
                    reach(start + 1, "leftover", cost + _LEFTOVER, path)
                for option in options:
                    if (join := self._join(last, option)) is not None:
                        total = cost + join + option.cost + _UNIT
                        reach(option.span.stop, option, total, (*path, option))
                self._budget.steps -= len(options)
        return list(min(best[size].values(), key=lambda found: found[0])[1])

    def _is_refusal(self, option: Option) -> bool:
        """A bare `no`, which before a noun is something else."""
        word = self._words[option.span.stop - 1]
        return option.kind == "formula" and "negation" in self._guard.kinds([word])

    def _may_trail(self, last: Option | str) -> bool:
        if isinstance(last, str):
            return True
        if last.kind == "formula":
            return not self._is_refusal(last)
        is_long = len(last.span) >= _SHORTEST_BEFORE_LEFTOVER
        return last.kind != "fragment" and is_long and not self._embeds(last)

    def _embeds(self, option: Option) -> bool:
        """Whether the words after it may be what it thinks, says or doubts."""
        ending = (self._words[index] for index in option.span[-_EMBEDDING_REACH:])
        return "embedding" in self._guard.kinds(ending)

    def _join(self, last: Option | str, option: Option) -> float | None:
        """The cost of an option straight after this state, if it may stand there."""
        start = option.span.start
        if isinstance(last, str):
            return 0.0 if last == "mark" else None
        if self._words[start - 1] in MARKS:
            return 0.0
        if last.kind == "formula":
            # `no need to pay` and `no smoking` do not begin with an answer.
            negates = option.kind in ("fragment", "command") and option.link in ("", "please")
            cut = self._punctuated and len(last.span) > _LONGEST_OPENING and not option.link
            return None if cut or (negates and self._is_refusal(last)) else _BESIDE_FORMULA
        if option.kind == "formula" and (len(option.span) > 1 or not self._punctuated):
            return _UNLIKELY if self._is_refusal(option) else _RUN_ON
        if option.link and option.kind == "clause":
            return _LINKED
        if option.link:
            # What has no subject of its own may share the negation or the subject before it.
            negated = "negation" in self._guard.kinds(self._words[i] for i in last.span)
            if negated and option.link != "but":
                return None
            if option.kind != "command":
                return _UNLIKELY
            return _LINKED if last.kind == "command" or option.link == "please" else None
        if self._punctuated or self._embeds(last):
            return None
        alike = option.kind == last.kind == "command"
        return _RUN_ON if alike or (option.kind == "clause" and last.kind != "fragment") else None

    def _is_safe(self, option: Option, path: list[Option]) -> bool:
        covered = {index for each in path for index in each.span}
        left = {i for i, word in enumerate(self._words) if i not in covered and word not in MARKS}
        kinds = self._guard.kinds(self._words[index] for index in left)
        if kinds & {"condition", "restriction"}:
            return False
        if option.kind == "formula":
            return True
        beside = []
        for index, step in ((option.span.start - 1, -1), (option.span.stop, 1)):
            while index in left:
                beside.append(self._words[index])
                index += step
        if option.span.stop in left:  # the unit of a number may be what was not understood
            beside.append(self._words[option.span.stop - 1])
        return not (kinds & {"negation", "embedding"} or self._guard.kinds(beside))

    def _add_refusal(self, option: Option) -> None:
        """With no commas, `no rooms are free` may also be `no, rooms are free`."""
        start, stop = option.span.start, option.span.stop
        if self._punctuated or option.kind != "clause" or option.readings is None:
            return
        firsts = [o for o in self._starting[start] if len(o.span) == 1 and self._is_refusal(o)]
        rests = [o for o in self._starting[start + 1] if (o.span.stop, o.kind) == (stop, "clause")]
        if firsts and rests and (no := self._evaluate(firsts[0])):
            for rest in self._evaluate(rests[0])[:1]:
                both = no[0].terms + rest.terms, no[0].units + rest.units
                option.readings.append(Reading(*both, rest.omitted, rest.cost))


def _figures(reading: Reading) -> tuple[str, ...]:
    marks = (mark for unit in reading.units for mark in marks_of(unit.arguments))
    return tuple(sorted(m for m in marks if "=" not in m and any(map(str.isdigit, m))))
