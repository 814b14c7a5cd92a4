"""Declared variables. Every symbolic value is one bit, so a decoration is mostly one integer."""

import difflib
from dataclasses import dataclass, field

from components.mt_ariane.shell.source import Block, Line, LingwareError

# The engines themselves read or write these.
PREDECLARED = {"ul": "text", "form": "text", "position": "arithmetic", "cost": "arithmetic"}
_RELATIONS = ("mother", "above", "has", "below", "prev", "next", "before", "after")
_RESERVED = {*_RELATIONS, "may", "all", "best", "only", "none", "copy", "found"}
_MOST_VALUES = 10_000


@dataclass(frozen=True)
class Variable:
    name: str
    kind: str
    values: dict[str, int] = field(default_factory=dict)
    shift: int = 0

    @property
    def symbolic(self) -> bool:
        return bool(self.values)

    @property
    def mask(self) -> int:
        return ((1 << len(self.values)) - 1) << self.shift

    def names_in(self, bits: int) -> list[str]:
        return [name for name, bit in self.values.items() if bits & bit]


class Declarations:
    """Variables, groups of variables, named conditions and formats, in one name space."""

    def __init__(self, blocks: list[Block]) -> None:
        self.variables = {name: Variable(name, kind) for name, kind in PREDECLARED.items()}
        self.owners: dict[str, Variable] = {}
        self.groups: dict[str, list[Variable]] = {}
        self.conditions: dict[str, Line] = {}
        self.formats: dict[str, Line] = {}
        self._width = 0
        self._dropped: dict[str, str] = {}
        self._read(blocks)

    def successor(self, articulation: str, kept: set[str], blocks: list[Block]) -> "Declarations":
        """The set after an articulation. Kept variables keep their bits; new ones get others."""
        new = Declarations([])
        new._width = self._width
        new.variables = {name: v for name, v in self.variables.items() if name in kept}
        new.owners = {name: v for name, v in self.owners.items() if v.name in kept}
        for name, members in self.groups.items():
            if left := [member for member in members if member.name in kept]:
                new.groups[name] = left
        gone = {n for n in (*self.variables, *self.owners, *self.groups) if not new.is_declared(n)}
        for old, table in ((self.conditions, new.conditions), (self.formats, new.formats)):
            for name, line in old.items():
                if gone.isdisjoint(line.tokens):
                    table[name] = line
                else:
                    gone.add(name)
        new._dropped = self._dropped | dict.fromkeys(gone, articulation)
        new._read(blocks)
        return new

    def missing(self, name: str, wanted: str, line: Line) -> LingwareError:
        cause = f"'{name}' is not {wanted}"
        if name in self._dropped:
            return line.error(f"{cause}: articulation {self._dropped[name]} does not keep it")
        alike = difflib.get_close_matches(name, {*self.owners, *self.variables} - {name}, 1, 0.75)
        return line.error(cause + "".join(f"; did you mean '{each}'?" for each in alike))

    def _read(self, blocks: list[Block]) -> None:
        for block in blocks:
            for line in block.body:
                block.head.tokens += line.tokens
            self._declare(block.head)

    def resolve(self, name: str, line: Line) -> list[Variable]:
        """The variable of that name, or those of the group."""
        if name in self.variables:
            return [self.variables[name]]
        if name in self.groups:
            return self.groups[name]
        raise self.missing(name, "a declared variable or group", line)

    def masks(self, line: Line) -> tuple[int, ...]:
        """Read a list of symbolic variables and groups."""
        variables = [each for name in line.names() for each in self.resolve(name, line)]
        for variable in variables:
            if not variable.symbolic:
                raise line.error(f"'{variable.name}' has no list of values")
        return tuple(variable.mask for variable in variables)

    def _declare(self, line: Line) -> None:
        kind = line.expect(
            "exclusive", "non-exclusive", "flags", "arithmetic", "text",
            "group", "condition", "format",
        )  # fmt: skip
        if kind in ("arithmetic", "text"):
            for name in line.names():
                self.variables[self._fresh(name, line)] = Variable(name, kind)
        elif kind == "flags":
            for name in line.names():
                self.owners[name] = self._add(self._fresh(name, line), "flag", [name], line)
        elif kind in ("condition", "format"):
            name = self._fresh(line.name(), line)
            line.expect("=")
            (self.conditions if kind == "condition" else self.formats)[name] = line
            return
        elif kind == "group":
            name = self._fresh(line.name(), line)
            line.expect("=")
            members = {v.name: v for member in line.names() for v in self.resolve(member, line)}
            self.groups[name] = list(members.values())
        else:
            self._declare_symbolic(kind, line)
        line.end()

    def _declare_symbolic(self, kind: str, line: Line) -> None:
        name = self._fresh(line.name(), line)
        if line.expect("=", "like") == "like":
            model = self.resolve(line.name(), line)[0]
            if not model.symbolic:
                raise line.error(f"'{model.name}' has no list of values")
            self._add(name, kind, list(model.values), line)
            return
        values = line.names()
        variable = self._add(name, kind, values, line)
        for value in values:
            self.owners[self._fresh(value, line)] = variable

    def _add(self, name: str, kind: str, values: list[str], line: Line) -> Variable:
        if self._width + len(values) > _MOST_VALUES:
            raise line.error(f"over {_MOST_VALUES:,} values and flags are declared")
        bits = {value: 1 << (self._width + index) for index, value in enumerate(values)}
        self.variables[name] = Variable(name, kind, bits, self._width)
        self._width += len(values)
        return self.variables[name]

    def is_declared(self, name: str) -> bool:
        tables = (self.variables, self.owners, self.groups, self.conditions, self.formats)
        return name in _RESERVED or any(name in table for table in tables)

    def _fresh(self, name: str, line: Line) -> str:
        if self.is_declared(name):
            raise line.error(f"the name '{name}' is already in use")
        return name
