"""From a parsed term to general units: each word's French meaning and each dependent's role."""

from __future__ import annotations

from collections import defaultdict
from typing import NamedTuple

from components.interchange.inventory import inventory
from components.interchange.replies.features import Features
from components.interchange.replies.meanings import Meanings
from components.interchange.replies.rewriting import Context, Rewriter, Rule
from components.interchange.replies.source import Source
from components.interchange.replies.terms import (
    Arg,
    Choice,
    Filler,
    Head,
    Node,
    Slot,
    Traits,
    UnfitError,
    passing,
)

_CARRIED = ("act", "next", "gender", "omit")
_SUBJECTLESS = frozenset({"@impersonal", "@presentative"})
_UNDERSTOOD = ("dat", "loc", "dest")  # slots that a speaker may leave out though they are required
_MOST_DEPTH = 16
# What a meaning gains or loses by its surroundings.
_MET, _UNMET, _UNKNOWN, _OTHER_MOOD = -1.0, 2.5, 1.2, 3.0
_MISSING, _NO_OBJECT = 3.0, 0.6


class _Reading(NamedTuple):
    """What a dependent is outside any frame."""

    args: tuple[Arg, ...]
    cost: float


class _Fit(NamedTuple):
    cost: float
    args: tuple[Arg, ...]


class Linker:
    """The linking rules of one language. Whatever cannot be linked raises `UnfitError`."""

    def __init__(self, source: Source, features: Features, meanings: Meanings) -> None:
        self._features, self._meanings = features, meanings
        self._constructions = Rewriter(source["constructions"], features, meanings)
        self._adjustments = Rewriter(source["adjustments"], features, meanings)
        self._dependents: dict[str, list[Rule]] = defaultdict(list)
        for row in source["dependents"]:
            rule = Rule(row, features, meanings)
            self._dependents[rule.first].append(rule)
        self._final = {*inventory().arguments, *_CARRIED}

    def link(self, unit: Node, asked: Node | None) -> tuple[Node, float]:
        context = {"role": self._node("unit")} | ({"asked": asked} if asked else {})
        return self._link(unit, context, 0)

    def _node(self, value: str) -> Node:
        return Node(self._meanings.value(value))

    def _link(self, node: Node, context: Context, depth: int) -> tuple[Node, float]:
        if depth > _MOST_DEPTH:
            raise UnfitError
        # A list has its items' classes, but the rules are for the items themselves.
        is_list = node.get("item") is not None
        node, total = (node, 0.0) if is_list else self._constructions(node, context)
        node, cost = self._choose(node, context)
        total += cost
        args = []
        for arg in node.args:
            value = arg.value
            if value.args or (value.head and value.head.choices):
                value, cost = self._link(value, self._inside(node, arg.name, context), depth + 1)
                total += cost
            args.append(Arg(arg.name, value, arg.features))
        node = Node(node.head, tuple(args))
        node, cost = (node, 0.0) if is_list else self._adjustments(node, context)
        return node, total + cost

    def _inside(self, node: Node, role: str, context: Context) -> Context:
        if role == "item":
            return context
        governor = node
        if role == "attribute" and (bearer := node.get("object") or node.get("subject")):
            governor = Node(Head(node.word, node.traits | bearer.traits), node.args)
        return {"role": self._node("unit" if role == "next" else role), "under": governor}

    def _choose(self, node: Node, context: Context) -> tuple[Node, float]:
        readings = [self._reading(node, arg, context) for arg in node.args]
        head = node.head
        if head is None or not head.choices:
            fit = _unframed(readings, {})
            if fit is None:
                raise UnfitError
            return Node(head, fit.args), fit.cost
        fixed = tuple(sorted(piece.word for piece in node.all("fixed")))
        fits = [
            (choice.cost + fit.cost, index, fit)
            for index, choice in enumerate(head.choices)
            if choice.fixed == fixed and (fit := self._fit(choice, node, readings, context))
        ]
        if not fits:
            raise UnfitError
        cost, index, fit = min(fits)
        choice, args = head.choices[index], fit.args
        is_plural = ("number", frozenset({"pl"})) in choice.conditions and "@noun" in choice.traits
        if is_plural and node.get("number") is None:
            args += (Arg("number", self._node("plural")),)
        return Node(Head(choice.value, choice.traits, (choice,)), args), cost - head.least

    def _reading(self, node: Node, arg: Arg, context: Context) -> _Reading | None:
        if arg.name in self._final or arg.name.startswith("_"):
            return _Reading((arg,), 0.0)
        if arg.name == "fixed":
            return _Reading((), 0.0) if node.head and node.head.choices else None
        alone = Node(node.head, (arg, *(other for other in node.args if other.name != arg.name)))
        for rule in self._dependents.get(arg.name, ()):
            try:
                if found := rule.apply(alone, context):
                    return _Reading(found[0].args, rule.cost)
            except UnfitError:
                break
        return None

    def _fit(
        self, choice: Choice, node: Node, readings: list[_Reading | None], context: Context
    ) -> _Fit | None:
        """The dependents in the roles of one meaning, and what that costs."""
        passive = node.get("voice") is not None
        placed: dict[int, tuple[Arg, ...]] = {}
        filled: dict[str, Traits] = {}
        cost, slots = 0.0, list(choice.slots)
        subject = self._meanings.fillers.get("subj", ())
        moved = any(filler in subject for slot in slots for filler in slot.fillers)
        impersonal = not _SUBJECTLESS.isdisjoint(choice.traits)
        if passive:
            if moved or not any(slot.french == "obj" for slot in slots):
                return None
            slots = [slot for slot in slots if slot.french != "obj"]
            slots.insert(0, Slot("obj", "subject", False, subject, ""))
        elif not moved:
            fillers = self._meanings.fillers.get("dummy", ()) if impersonal else subject
            slots.insert(0, Slot("subj", "" if impersonal else "subject", False, fillers, ""))
        for slot in slots:
            if found := self._filler(slot, node, readings, placed):
                index, value = found
                if slot.relation:
                    relation = Arg("relation", self._node(slot.relation))
                    value = Node(value.head, (*value.args, relation))
                placed[index] = (Arg(slot.role, value),) if slot.role else ()
                filled["pp" if slot.french in ("loc", "dest") else slot.french] = value.traits
            elif node.get(slot.role) is None:
                if moved and any(filler in subject for filler in slot.fillers):
                    if not impersonal:
                        return None
                    continue
                if slot.required and slot.french not in _UNDERSTOOD:
                    return None
                cost += _MISSING if slot.required else _NO_OBJECT * (slot.french == "obj")
        fit = _unframed(readings, placed)
        if fit is None:
            return None
        return _Fit(cost + fit.cost + _conditions(choice, node, filled, context), fit.args)

    def _filler(
        self,
        slot: Slot,
        node: Node,
        readings: list[_Reading | None],
        placed: dict[int, tuple[Arg, ...]],
    ) -> tuple[int, Node] | None:
        for filler in slot.fillers:
            for index, (arg, reading) in enumerate(zip(node.args, readings, strict=True)):
                if index in placed:
                    continue
                if arg.name != filler.name and reading and len(reading.args) == 1:
                    arg = reading.args[0]
                if arg.name == filler.name and (value := self._filling(filler, arg)):
                    return index, value
        return None

    def _filling(self, filler: Filler, arg: Arg) -> Node | None:
        preposition = arg.value.get("prep")
        if preposition is None:
            agrees = not filler.preposition
        else:
            agrees = filler.preposition in preposition.traits
        if agrees and self._features.hold(arg.features & filler.features):
            return passing(arg.value.without("prep"), filler.tests)
        return None


def _unframed(readings: list[_Reading | None], placed: dict[int, tuple[Arg, ...]]) -> _Fit | None:
    cost, args = 0.0, tuple[Arg, ...]()
    for index, reading in enumerate(readings):
        if index in placed:
            args += placed[index]
        elif reading is None:
            return None
        else:
            cost, args = cost + reading.cost, args + reading.args
    return _Fit(cost, args)


def _conditions(choice: Choice, node: Node, filled: dict[str, Traits], context: Context) -> float:
    cost = 0.0
    around = context["under"].traits if "under" in context else frozenset[str]()
    for name, wanted in choice.conditions:
        if name == "head" or (name == "obj" and "@prep" in choice.traits):
            found = around
        elif name == "with":
            found = frozenset[str]().union(*(arg.value.traits for arg in node.args))
        elif name in ("subj", "obj", "pp"):
            found = filled.get(name, frozenset())
        else:
            cost += _OTHER_MOOD * (name == "mood" and wanted == {"cond"})
            continue
        vague = "@pronoun" in found and "@human" not in found
        cost += _MET if not wanted.isdisjoint(found) else _UNKNOWN if vague else _UNMET
    return cost
