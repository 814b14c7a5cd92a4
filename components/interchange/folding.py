"""Between the two layers. A unit folds only if unfolding gives it back, so nothing is dropped."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

from components.interchange.dates import is_date_word
from components.interchange.general import Reader
from components.interchange.inventory import inventory, lists
from components.interchange.notation import MAX_WORD
from components.interchange.rules import EITHER, Rule, rules, variable
from components.interchange.shorthand import Items, Shorthand
from components.interchange.terms import Group, InterchangeError, Item, Unit, Value, advice, compact


class Folder:
    """Applies the rules in both directions."""

    def __init__(self, reader: Reader) -> None:
        self._reader = reader
        self._shorthand = Shorthand(reader.concepts)
        self._arguments = inventory().task_arguments
        self._shared = {p.role: name for name, p in self._arguments.items() if p.role}
        self._qualifiers = lists("task.txt", "qualifiers")
        self.actions: dict[str, list[Rule]] = defaultdict(list)
        self._by_head: dict[tuple[str, Value | None], list[Rule]] = defaultdict(list)
        self._takes: dict[int, list[str]] = {}
        for rule in rules():
            head = rule.pattern.arguments.get("")
            self._by_head[rule.pattern.act, None if head and variable(head) else head].append(rule)
            if not rule.paraphrase:
                self.actions[rule.action].append(rule)
            if rule.marks_time:
                self.actions["+temporal+".join(rule.action.rsplit("+", 1))].append(rule)
        self.actions = dict(self.actions)

    def unfold(self, unit: Unit) -> Unit:
        """The canonical general unit for a task unit."""
        candidates = self._rules_of(unit)
        for item in unit.arguments.items:
            if not item.name:
                raise InterchangeError(f"{unit.action} takes only name=value arguments", item.at)
        # The rule that leaves the fewest faults reports them.
        tried = ((rule, self._faults(rule, unit)) for rule in candidates)
        rule, faults = min(tried, key=lambda pair: len(pair[1]))
        if faults:
            raise faults[0]
        return self._apply(rule, unit)

    def fold(self, unit: Unit) -> tuple[Unit, Rule | None]:
        """The task unit for a canonical general unit and its rule, or the same unit and None."""
        by_head = self._by_head.get((unit.act, unit.arguments.get("")), [])
        for rule in by_head or self._by_head.get((unit.act, None), []):
            if rule.pattern.speaker not in (EITHER, unit.speaker):
                continue
            if rule.paraphrase and "one" in (part.inner[0].value for part in unit.arguments.items):
                continue  # "the room is 12" need not be a price
            if (task := self._task(rule, unit)) is None:
                continue
            try:
                unfolded = self.unfold(task)
                if (self._apply(rule, task) if rule.paraphrase else unfolded) == unit:
                    return task, rule
            except InterchangeError:  # a value is not of the type that this action takes
                continue
        return unit, None

    def _rules_of(self, unit: Unit) -> list[Rule]:
        given = {item.name for item in unit.arguments.items}
        idle = [c for c in unit.concepts if given.intersection(self._qualifiers.get(c, ()))]
        for dropped in ([], *([concept] for concept in idle), idle):
            action = "+".join((unit.act, *(c for c in unit.concepts if c not in dropped)))
            if action in self.actions:
                return self.actions[action]
        known = [action.split("+") for action in self.actions]
        acts = [*(words[0] for words in known), *inventory().acts]
        if unit.act not in acts:
            raise InterchangeError(f"unknown act {unit.act!r}{advice(unit.act, acts)}", unit.at())
        concepts = [*(word for words in known for word in words[1:]), *self._qualifiers]
        for index, concept in enumerate(unit.concepts, 2):
            if concept not in concepts:
                cause = f"unknown concept {concept!r}{advice(concept, concepts)}"
                raise InterchangeError(cause, unit.at(index))
        action = unit.action[:MAX_WORD]
        cause = f"{action} is not a domain action{advice(action, self.actions)}"
        raise InterchangeError(cause, unit.at())

    def takes(self, rule: Rule) -> list[str]:
        """The arguments that a rule takes: its own, and the shared ones that fit its pattern."""
        if id(rule) not in self._takes:
            self._takes[id(rule)] = self._arguments_of(rule)
        return self._takes[id(rule)]

    def _arguments_of(self, rule: Rule) -> list[str]:
        general = inventory()
        roles = general.kinds[general.acts[rule.pattern.act].kind] + general.kinds["unit"]
        fixed = {item.name for item in rule.pattern.arguments.items}
        fixed -= {name for name, p in general.arguments.items() if "repeats" in p.flags}
        shared = (
            name for role, name in self._shared.items() if role in roles and role not in fixed
        )
        return list(dict.fromkeys([*rule.variables, *shared]))

    def _faults(self, rule: Rule, unit: Unit) -> list[InterchangeError]:
        takes, faults, seen = self.takes(rule), [], set()
        for item in unit.arguments.items:
            if item.name not in takes:
                cause = f"{unit.action} takes no argument {item.name!r}{advice(item.name, takes)}"
                faults.append(InterchangeError(cause, item.at))
            elif item.name in seen and not self._arguments[item.name].role:
                faults.append(InterchangeError(f"{item.name} is given twice", item.at))
            seen.add(item.name)
        missing = (name for name in rule.required if name not in seen)
        return faults + [InterchangeError(f"{unit.action} needs {n}", unit.at()) for n in missing]

    def _apply(self, rule: Rule, unit: Unit) -> Unit:
        at = unit.at()
        bound = {name: Item(name, value, at, at) for name, value in rule.defaults.items()}
        rest = list(unit.arguments.items)
        for name in rule.variables:
            if given := _pop(rest, name):
                if (
                    name in bound
                    and all(item.name for item in given.inner)
                    and self._is_topic(name)
                ):
                    given = given.holding((*bound[name].inner, *given.inner))
                bound[name] = given
        items = [self._fill(item, bound, unit) for item in rule.pattern.arguments.items]
        for item in rest:
            parameter = self._arguments[item.name]
            items.append(replace(self._long(item, parameter.det), name=parameter.role))
        arguments = Group(tuple(filter(None, items)))
        general = Unit(unit.speaker, rule.pattern.act, (), arguments, unit.places)
        return self._reader.normalise(general)

    def _is_topic(self, name: str) -> bool:
        return "topic" in self._arguments[name].flags

    def _long(self, given: Item, det: str) -> Item:
        """A task argument with its value in full, checked against its type."""
        full = given.holding(self._shorthand.lengthen(given.name, given.inner, det))
        self._reader.value(full, self._arguments[given.name].type)
        return full

    def _fill(self, pattern: Item, bound: dict[str, Item], unit: Unit) -> Item | None:
        """An item of a pattern with its variables filled, or None if an optional one is absent."""
        at, (first, *others) = unit.at(), pattern.inner
        if not isinstance(pattern.value, Group) and not variable(pattern.value):
            return Item(pattern.name, pattern.value, at, at)
        head = None if first.name else variable(first.value)
        filled = [self._fill(item, bound, unit) for item in (others if head else pattern.inner)]
        items = tuple(filter(None, filled))
        if head is None:
            return Item(pattern.name, Group(items), at, at)
        if head.name not in bound:
            return None
        given = bound[head.name]
        det = head.det or self._arguments[head.name].det
        full = self._long(given.holding((*given.inner, *items)), det)
        return replace(
            full, name=pattern.name, value=full.value if pattern.name else compact(full.inner)
        )

    def _task(self, rule: Rule, unit: Unit) -> Unit | None:
        found: list[Item] = []
        rest = self._match(rule.pattern.arguments.items, unit.arguments.items, found)
        if rest is None or any(item.name not in self._shared for item in rest):
            return None
        act, *concepts = rule.action.split("+")
        items = [
            item
            for item in found
            if item.value != rule.defaults.get(item.name) or act in self._arguments[item.name].flags
        ]
        for item in rest:
            name = self._shared[item.name]
            items.append(self._short(name, item.inner, self._arguments[name].det))
        items.sort(key=lambda item: list(self._arguments).index(item.name))
        if rule.marks_time and any(item.name in self._qualifiers["temporal"] for item in items):
            concepts.insert(-1, "temporal")
        return Unit(unit.speaker, act, tuple(concepts), Group(tuple(items)))

    def _may_be(self, name: str, items: Items) -> bool:
        """A quick test of a value's head against its type, which spares most rules a full one."""
        kinds, head = inventory().types.get(self._arguments[name].type, {}), items[0].value
        kind = "formula" if "formula" in kinds else "noun"
        if not kinds.get(kind) or items[0].name or not isinstance(head, str):
            return True
        meaning = self._reader.concepts.meaning(head, kind)
        if meaning is None or meaning.entry.category != kind or is_date_word(head):
            return True
        return not meaning.traits.isdisjoint(kinds[kind])

    def _short(self, name: str, items: Items, det: str) -> Item:
        return Item(name, compact(self._shorthand.shorten(name, items, det)))

    def _match(self, patterns: Sequence[Item], items: Items, found: list[Item]) -> Items | None:
        """The items that the patterns leave over, or None. Variables' values go to `found`."""
        rest = list(items)
        for pattern in patterns:
            item, (first, *others) = _pop(rest, pattern.name), pattern.inner
            head = None if first.name else variable(first.value)
            if item is None:
                default = inventory().defaults.get(pattern.name)
                if not (head.optional if head else pattern.value == default):
                    return None
            elif head:
                if not (left := self._match(others, item.inner, found)):
                    return None
                if not self._may_be(head.name, left):
                    return None
                det = head.det or self._arguments[head.name].det
                found.append(self._short(head.name, left, det))
            elif isinstance(pattern.value, Group):
                if self._match(pattern.inner, item.inner, found) != ():
                    return None
            elif pattern.value != item.value:
                return None
        return tuple(rest)


def _pop(items: list[Item], name: str) -> Item | None:
    index = next((index for index, item in enumerate(items) if item.name == name), None)
    return None if index is None else items.pop(index)
