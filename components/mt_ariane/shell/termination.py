"""The compiler's warnings: where a transformational system might never end.

The question is undecidable, so this looks for the usual reasons why a rule ends, and warns if it
finds none. The step limit catches whatever it misses.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import reduce
from operator import or_

from components.mt_ariane.shell.assignments import Write
from components.mt_ariane.shell.expressions import Condition

_ADVICE = 'if it does end, say why with: ends "REASON"'


@dataclass
class Edit:
    """Assignments to one matched node. It is `certain` if every application makes it."""

    condition: Condition
    writes: list[Write]
    certain: bool = True

    @property
    def sets(self) -> int:
        return reduce(or_, (write.sets for write in self.writes), 0)

    @property
    def clears(self) -> int:
        return reduce(or_, (write.clears for write in self.writes), 0) & ~self.sets

    @property
    def texts(self) -> dict[str, str]:
        return dict(write.text for write in self.writes if write.text)

    def rules_out(self, condition: Condition) -> bool:
        """Whether a node that has had this edit is sure to fail the condition."""
        unit, units = self.texts.get("ul"), set(map(repr, condition.units))
        return bool(
            self.sets & condition.absent
            or any(not mask & ~self.clears for mask in condition.masks)
            or (unit and units and unit not in units)
        )

    def undoes(self, other: "Edit") -> bool:
        """Whether `other` could have work to do again on a node after this edit."""
        differs = (
            self.sets & other.clears
            or self.clears & other.sets
            or any(other.texts.get(name, text) != text for name, text in self.texts.items())
        )
        ours, theirs = self.condition.units, other.condition.units
        apart = ours and theirs and ours.isdisjoint(theirs) and "ul" not in self.texts
        return bool(differs and not apart and not self.rules_out(other.condition))


@dataclass
class Effects:
    """What a rule does, as far as ending is concerned. Rows are the daughters of its root."""

    name: str
    place: str
    reason: str = ""
    lowered: list[Condition] = field(default_factory=list)  # always leave the row
    raised: int = 0  # may enter the row
    made: list[Edit] = field(default_factory=list)
    deletes: bool = False
    moves: bool = False
    edits: list[Edit] = field(default_factory=list)
    calls: list[tuple[str, bool]] = field(default_factory=list)  # the callee; is it below the root?

    @property
    def shrinks(self) -> bool:
        if len(self.lowered) > self.raised or (self.deletes and not self.made):
            return True
        replaces = len(self.lowered) == self.raised == len(self.made) == 1
        return replaces and self.made[0].rules_out(self.lowered[0])

    @property
    def risk(self) -> str:
        """Why the rule alone might apply for ever."""
        if any(edit.certain and edit.rules_out(edit.condition) for edit in self.edits):
            return ""
        risks = {
            "adds nodes": self.made,
            "moves nodes": self.moves,
            "computes a value": any(not w.constant for edit in self.edits for w in edit.writes),
            "calls a grammar": self.calls,
        }
        return next((risk for risk, holds in risks.items() if holds), "")


def repeating(rules: Sequence[Effects]) -> Iterator[str]:
    """Warnings for the rules of one exhaustive grammar."""
    doubtful = {rule.name: rule for rule in rules if not (rule.reason or rule.shrinks)}
    undone = {
        name: [
            other.name
            for other in doubtful.values()
            if other is not rule and any(a.undoes(b) for a in rule.edits for b in other.edits)
        ]
        for name, rule in doubtful.items()
    }
    for name, rule in doubtful.items():
        if rule.risk:
            cause = f"it {rule.risk}, and may then match again"
        elif loop := cycle(name, undone):
            cause = f"it and '{loop[1]}' may undo each other's work"
        else:
            continue
        yield f"{rule.place}: rule '{name}' may never end: {cause}; {_ADVICE}"


def recursing(
    grammars: Mapping[str, Sequence[Effects]], states: Mapping[str, Sequence[str]]
) -> Iterator[str]:
    """Warnings for calls that can come back to their grammar without going down the tree."""

    def level(rule: Effects) -> list[str]:
        descends = not rule.made
        return [name for name, below in rule.calls if not (rule.reason or (below and descends))]

    graph = {name: [c for rule in rules for c in level(rule)] for name, rules in grammars.items()}
    for name, rules in grammars.items():
        for rule in rules:
            if loop := cycle(name, {**states, **graph, name: level(rule)}):
                yield (
                    f"{rule.place}: rule '{rule.name}' may never end: the calls "
                    f"{' > '.join(loop)} need not go down the tree; {_ADVICE}"
                )


def circling(edges: Mapping[str, Sequence[str]], places: Mapping[str, str]) -> Iterator[str]:
    """One warning for each loop of the control graph."""
    reported: set[str] = set()
    for name in edges:
        if name not in reported and (loop := cycle(name, edges)):
            reported.update(loop)
            path = " > ".join(loop)
            yield f"{places[name]}: state '{name}' may never end: {path} is a loop; {_ADVICE}"


def cycle(start: str, edges: Mapping[str, Sequence[str]]) -> list[str]:
    """A shortest path from `start` back to itself, or an empty one."""
    paths, seen = [[start]], set()
    for path in paths:
        for target in edges.get(path[-1], ()):
            if target == start:
                return [*path, start]
            if target not in seen:
                seen.add(target)
                paths.append([*path, target])
    return []
