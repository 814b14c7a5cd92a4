"""Declared variables. Every symbolic value is one bit, so a decoration is mostly one integer."""

from dataclasses import dataclass, field

from components.mt_ariane.shell.source import Block, Line

# The engines themselves read or write these.
_PREDECLARED = {"ul": "text", "form": "text", "position": "arithmetic", "cost": "arithmetic"}
_RELATIONS = ("mother", "above", "has", "below", "prev", "next", "before", "after")
_RESERVED = {*_RELATIONS, "may", "all", "best", "only", "none", "copy", "found"}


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
        self.variables = {name: Variable(name, kind) for name, kind in _PREDECLARED.items()}
        self.owners: dict[str, Variable] = {}
        self.groups: dict[str, list[Variable]] = {}
        self.conditions: dict[str, Line] = {}
        self.formats: dict[str, Line] = {}
        self._width = 0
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
        raise line.error(f"'{name}' is not a declared variable or group")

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
                self.owners[name] = self._add(self._fresh(name, line), "flag", [name])
        elif kind in ("condition", "format"):
            name = self._fresh(line.name(), line)
            line.expect("=")
            (self.conditions if kind == "condition" else self.formats)[name] = line
            return
        elif kind == "group":
            name = self._fresh(line.name(), line)
            line.expect("=")
            self.groups[name] = [v for member in line.names() for v in self.resolve(member, line)]
        else:
            self._declare_symbolic(kind, line)
        line.end()

    def _declare_symbolic(self, kind: str, line: Line) -> None:
        name = self._fresh(line.name(), line)
        if line.expect("=", "like") == "like":
            model = self.resolve(line.name(), line)[0]
            if not model.symbolic:
                raise line.error(f"'{model.name}' has no list of values")
            self._add(name, kind, list(model.values))
            return
        values = line.names()
        variable = self._add(name, kind, values)
        for value in values:
            self.owners[self._fresh(value, line)] = variable

    def _add(self, name: str, kind: str, values: list[str]) -> Variable:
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
