"""Conditions, which all four languages share, compiled to Python source.

Strings from the lingware reach that source only through `repr` or the table of constants.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import reduce
from operator import or_
from typing import Any

from components.mt_ariane.shell import runtime
from components.mt_ariane.shell.assignments import Assignments
from components.mt_ariane.shell.source import Line
from components.mt_ariane.shell.tree import Node, union
from components.mt_ariane.shell.values import SELF, Scope, check_size, checked
from components.mt_ariane.shell.variables import Declarations, Variable

_RELATED = {
    "mother": "mother(\0)",
    "above": "above(\0)",
    "has": "\0.daughters",
    "below": "\0.preorder()[1:]",
    "prev": "before(\0)[-1:]",
    "next": "after(\0)[:1]",
    "before": "before(\0)",
    "after": "after(\0)",
    "may": "\0.solutions or (\0,)",
    "best": "\0.solutions[:1] or (\0,)",
    "all": "\0.solutions or (\0,)",
}
_COMPARISONS = {"=": "==", "!=": "!=", "<": "<", ">": ">", "<=": "<=", ">=": ">="}


@dataclass(frozen=True)
class Condition:
    """Code, and what a node must bear to pass: a bit of each mask, and one of the units."""

    code: str
    masks: tuple[int, ...] = ()
    units: frozenset[str] = frozenset()
    simple: bool = False  # the requirement is the whole test
    absent: int = 0  # bits that it must not bear

    def on(self, node: str) -> str:
        return self.code.replace(SELF, node)


@dataclass(frozen=True)
class Decoration:
    """Variables as an outside dictionary gives them: `names` are values and flags."""

    place: str
    ul: str | None
    names: tuple[str, ...]
    values: Mapping[str, str | int]


def _bits(mask: int) -> Condition:
    return Condition(f"\0.bits&{mask:#x}", (mask,), simple=True)


class Expressions(Assignments):
    """Compiles against one set of declarations, into one Python name space.

    After an articulation, the conditions and formats of the `earlier` set that still mean
    something are inherited.
    """

    def __init__(self, declarations: Declarations, earlier: "Expressions | None" = None) -> None:
        super().__init__(declarations)
        self.namespace: dict[str, Any] = {**vars(runtime), "Node": Node, "union": union}
        self._named: dict[str, Condition] = {}
        if earlier:
            self.namespace = earlier.namespace
        for name, line in declarations.conditions.items():
            if earlier and earlier.declarations.conditions.get(name) is line:
                self._named[name] = earlier._named[name]
            else:
                self._named[name] = self.condition(line, {})
                line.end()
        for name, line in declarations.formats.items():
            if earlier and earlier.declarations.formats.get(name) is line:
                self._formats[name] = earlier._formats[name]
            else:
                self._formats[name] = self.assignments(line, {})
                line.end()

    def constant(self, value: object) -> str:
        name = f"K{len(self.namespace)}"
        self.namespace[name] = value
        return name

    def function(self, parameters: str, body: list[str]) -> Callable[..., Any]:
        """A Python function, compiled on its first call so that starting up stays quick."""
        source = "\n ".join([f"def compiled({parameters}):", *(body or ["pass"])])
        made: dict[str, Any] = {}

        def call(*arguments: object) -> Any:
            if not made:
                exec(source, self.namespace, made)
            return made["compiled"](*arguments)

        return call

    def test(self, line: Line) -> runtime.Test:
        return self.function("n", [f"return {self.condition(line, {}).on('n')}"])

    def assigner(self, line: Line, scope: Scope | None = None) -> Callable[..., None]:
        """Read `[assignments]` as a function of the node, then of the nodes in `scope`."""
        body = [each.code.replace(SELF, "n") for each in self.assignments(line, scope or {})]
        return self.function(", ".join(["n", *(scope or {}).values()]), body)

    def decorate(self, node: Node, decoration: Decoration) -> None:
        """Apply what an outside dictionary supplies."""
        for name in decoration.names:
            if variable := self.declarations.owners.get(name):
                node.bits = node.bits & ~variable.mask | variable.values[name]
        node.values.update(decoration.values)
        if decoration.ul is not None:
            node.units = (decoration.ul,)

    def named(self, name: str, place: str) -> runtime.Test:
        return self.test(Line(f"[{name}]", place))

    def condition(self, line: Line, scope: Scope) -> Condition:
        line.expect("[")
        return self.conjunction(line, scope, "]")

    def conjunction(self, line: Line, scope: Scope, closer: str) -> Condition:
        parts, size = [], 0
        while line.peek() != closer:
            parts.append(self._alternatives(line, scope))
            check_size(size := size + len(parts[-1].code), line)
        line.take()
        code = checked("(" + (" and ".join(part.code for part in parts) or "True") + ")", line)
        if len(parts) == 1:
            return parts[0]
        return Condition(
            code,
            tuple(mask for part in parts for mask in part.masks),
            next((part.units for part in parts if part.units), frozenset()),
            absent=reduce(or_, (part.absent for part in parts), 0),
        )

    def _alternatives(self, line: Line, scope: Scope) -> Condition:
        parts = [self._atom(line, scope)]
        size = 0
        while line.accept("|"):
            parts.append(self._atom(line, scope))
            check_size(size := size + len(parts[-1].code), line)
        if len(parts) == 1:
            return parts[0]
        simple = all(part.simple for part in parts)
        code = "(" + " or ".join(part.code for part in parts) + ")"
        if all(part.units for part in parts):
            units = frozenset().union(*(part.units for part in parts))
            return self._units(units) if simple else Condition(code, units=units)
        if all(part.masks for part in parts):
            mask = 0
            for part in parts:
                mask |= part.masks[0]
            return _bits(mask) if simple else Condition(code, (mask,))
        return Condition(code)

    def _units(self, units: frozenset[str]) -> Condition:
        code = f"(not {self.constant(units)}.isdisjoint(\0.units))"
        return Condition(code, units=units, simple=True)

    def _atom(self, line: Line, scope: Scope) -> Condition:
        if line.at_string():
            return self._units(frozenset(line.choices()))
        if line.accept("!"):
            test = self._atom(line, scope)
            return Condition(f"(not {test.code})", absent=sum(test.masks) * test.simple)
        if line.accept("("):
            return self.conjunction(line, scope, ")")
        if not line.at_name():
            raise line.unexpected("a condition")
        name = line.take()
        if name in _RELATED:
            code = self.condition(line, scope).on("_")
            return Condition(
                f"{'all' if name == 'all' else 'any'}({code} for _ in {_RELATED[name]})"
            )
        if name == "found":
            return Condition(f"({self.node(line, scope)} is not ABSENT)")
        if name == "only":
            variable = self._owner(line.peek(), line)
            mask = self._values(variable, line)
            return Condition(
                f"(\0.bits&{mask:#x} and not \0.bits&{variable.mask ^ mask:#x})", (mask,)
            )
        if name in scope:
            if line.accept("."):
                masks = tuple(v.mask for v in self.declarations.resolve(line.name(), line))
                if not all(masks):
                    raise line.error("only variables with a list of values can agree")
                return Condition(f"compatible(\0.bits,{scope[name]}.bits,{masks})")
            return Condition(f"({self.condition(line, scope).on(scope[name])})")
        if name in self._named:
            return self._named[name]
        if name in self.declarations.variables:
            return self._comparison(self.declarations.variables[name], line, scope)
        return _bits(self._owner(name, line).values[name])

    def _comparison(self, variable: Variable, line: Line, scope: Scope) -> Condition:
        own = self.read(variable, SELF)
        if variable.symbolic:
            if not line.accept("="):
                return _bits(variable.mask)
            if line.peek() in variable.values:
                return _bits(self._values(variable, line))
            return Condition(f"\0.bits&{self._symbolic(variable, line, scope)}")
        if variable.kind == "text" and line.accept("~"):
            if line.at_string():
                return Condition(f"{self.constant(line.pattern())}.search({own})")
            return Condition(f"({self.value('text', line, scope)} in {own}.split())")
        operator = line.accept(*_COMPARISONS)
        if not operator:
            return Condition(own)
        if variable.kind == "text" and operator == "=" and line.at_string():
            return Condition(f"({own} in {line.choices()!r})")
        return Condition(f"({own}{_COMPARISONS[operator]}{self.value(variable.kind, line, scope)})")
