"""Rules that rewrite a term: constructions, readings of dependents and adjustments."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from components.interchange.replies.features import Features
from components.interchange.replies.meanings import Meanings
from components.interchange.replies.notation import Scanner
from components.interchange.replies.source import Row, RuleError, at, cost
from components.interchange.replies.templates import Template, TemplateReader
from components.interchange.replies.terms import Arg, Node, Test, UnfitError, passing

Context = Mapping[str, Node]
_CONTEXT = ("role", "under", "asked")
_MOST_STEPS = 40


class _Part(NamedTuple):
    name: str
    mode: str  # = takes off, ? may take off, : looks, ! forbids
    features: int
    pattern: _Pattern


class _Pattern(NamedTuple):
    variable: int | None = None
    tests: tuple[Test, ...] = ()
    parts: tuple[_Part, ...] = ()


class _PatternReader:
    def __init__(self, text: str, features: Features) -> None:
        self._scanner, self._features = Scanner(text), features
        self.variables: dict[str, int] = {}
        self.pattern = self._group()
        self._scanner.expect("")

    def _group(self) -> _Pattern:
        scanner, pattern = self._scanner, _Pattern()
        # A bare word is the head only in first place; later, it names a dependent.
        names_part = scanner.peek(1) in ("=", ":", "?") or scanner.peek(1)[:1] == "["
        parts = []
        if scanner.peek() == "!" or (scanner.at_word() and names_part):
            parts.append(self._part())
        else:
            pattern = self._head()
        while scanner.skip(","):
            parts.append(self._part())
        return pattern._replace(parts=tuple(parts))

    def _head(self) -> _Pattern:
        scanner = self._scanner
        if scanner.peek().startswith("$"):
            if (name := scanner.take()) in self.variables:
                raise RuleError(f"{name} is bound twice")
            return _Pattern(self.variables.setdefault(name, len(self.variables)), scanner.tests())
        first = () if scanner.peek() == "{" else (Test(frozenset({scanner.trait()})),)
        return _Pattern(None, first + scanner.tests())

    def _part(self) -> _Part:
        scanner = self._scanner
        forbids, name = scanner.skip("!"), scanner.word("the name of a dependent")
        features = self._features.demand(scanner.features()).allowed
        optional = scanner.skip("?")
        if scanner.peek() not in ("=", ":"):
            return _Part(name, "!" if forbids else ":", features, _Pattern())
        mode = scanner.take()
        if scanner.skip("("):
            pattern = self._group()
            scanner.expect(")")
        else:
            pattern = self._head()
        return _Part(name, "!" if forbids else "?" if optional else mode, features, pattern)


class Rule:
    """A pattern, and the template for what it takes off."""

    def __init__(self, row: Row, features: Features, meanings: Meanings) -> None:
        with at(row):
            reader = _PatternReader(row.cells[0], features)
            self._pattern, self._size = reader.pattern, len(reader.variables)
            self._features, self.cost = features, cost(row.cells[2])
            self._template: Template | None = None
            if row.cells[1] != "fail":
                built = TemplateReader(row.cells[1], reader.variables, meanings)
                self._template = built.template
                if lost := sorted(reader.variables.keys() - built.used):
                    raise RuleError(f"the template loses {lost[0]}")
        parts = self._pattern.parts
        self.first = parts[0].name if parts else ""
        self.needs = frozenset(p.name for p in parts if p.mode in "=:" and p.name not in _CONTEXT)
        self.heads = next((t.wanted for t in self._pattern.tests if not t.negated), None)

    def apply(self, node: Node, context: Context) -> tuple[Node, Node] | None:
        """What the template builds, and what remains of the term, if the pattern matches."""
        bound: list[Arg | None] = [None] * self._size
        rest = self._match(self._pattern, Arg("", node), bound, context)
        if rest is None:
            return None
        if self._template is None:
            raise UnfitError
        try:
            built = self._template(bound)
        except UnfitError:
            return None
        return built, rest if self._pattern.variable is None else Node()

    def _match(
        self, pattern: _Pattern, arg: Arg, bound: list[Arg | None], context: Context
    ) -> Node | None:
        node = passing(arg.value, pattern.tests)
        if node is None:
            return None
        args = list(node.args)
        for part in pattern.parts:
            if part.name in _CONTEXT:
                around = [Arg(part.name, context[part.name])] if part.name in context else []
                found = self._find(part, around, bound, context)
            else:
                found = self._find(part, args, bound, context)
            if found == (part.mode == "!") and part.mode != "?":
                return None
        rest = Node(node.head, tuple(args))
        if pattern.variable is not None:
            bound[pattern.variable] = Arg("", rest, arg.features)
        return rest

    def _find(
        self, part: _Part, args: list[Arg], bound: list[Arg | None], context: Context
    ) -> bool:
        for index, arg in enumerate(args):
            if arg.name != part.name or not self._features.hold(arg.features & part.features):
                continue
            trial = list(bound)
            rest = self._match(part.pattern, arg, trial, context)
            takes = part.mode in "=?"
            if rest is not None and not (takes and rest.args and part.pattern.variable is None):
                bound[:] = trial
                if takes:
                    del args[index]
                return True
        return False


class Rewriter:
    """Applies the first rule that matches until none does."""

    def __init__(self, rows: Iterable[Row], features: Features, meanings: Meanings) -> None:
        self._rules = [Rule(row, features, meanings) for row in rows]

    def __call__(self, node: Node, context: Context) -> tuple[Node, float]:
        total = 0.0
        for _ in range(_MOST_STEPS):
            names, traits = {arg.name for arg in node.args}, node.traits
            for rule in self._rules:
                if not rule.needs <= names or (rule.heads and rule.heads.isdisjoint(traits)):
                    continue
                if found := rule.apply(node, context):
                    built, rest = found
                    node = Node(built.head or rest.head, rest.args + built.args)
                    total += rule.cost
                    break
            else:
                return node, total
        raise UnfitError
