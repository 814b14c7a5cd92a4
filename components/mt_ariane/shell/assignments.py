"""Assignments, compiled to Python statements that also say what they write."""

from dataclasses import dataclass

from components.mt_ariane.shell.source import Line
from components.mt_ariane.shell.values import Scope, Values
from components.mt_ariane.shell.variables import Declarations, Variable

_MOST_WRITES = 1_000  # between two brackets, with formats written out


@dataclass(frozen=True)
class Write:
    """A statement. A `constant` one sets and clears bits, or gives a `text` variable a value."""

    code: str
    constant: bool = False
    sets: int = 0
    clears: int = 0
    text: tuple[str, str] | None = None


class Assignments(Values):
    def __init__(self, declarations: Declarations) -> None:
        super().__init__(declarations)
        self._formats: dict[str, list[Write]] = {}

    def assignments(self, line: Line, scope: Scope) -> list[Write]:
        line.expect("[")
        writes = []
        while not line.accept("]"):
            writes += self._assignment(line, scope)
            if len(writes) > _MOST_WRITES:
                raise line.error(f"there are over {_MOST_WRITES:,} assignments here")
        return writes

    def _assignment(self, line: Line, scope: Scope) -> list[Write]:
        variables = self.declarations.variables
        if line.at_string():
            return [self._constant(variables["ul"], repr(line.string()))]
        if line.accept("copy"):
            other = self.node(line, scope)
            whole = f"{other}.bits,{other}.units,{other}.values.copy()"
            return [Write(f"\0.bits,\0.units,\0.values={whole}")]
        if line.accept("!"):
            name = line.name()
            if name in self.declarations.owners:
                bit = self._owner(name, line).values[name]
                return [Write(f"\0.bits&=~{bit:#x}", True, clears=bit)]
            cleared = self.declarations.resolve(name, line)
            return [self._constant(v, "''" if v.kind == "text" else "0") for v in cleared]
        if line.peek() in scope:
            other = self.node(line, scope)
            line.expect(".")
            copied = self.declarations.resolve(line.name(), line)
            mask = sum({each.mask for each in copied})
            texts = [self._write(v, self.read(v, other)) for v in copied if not v.symbolic]
            return [*map(Write, [f"\0.bits=\0.bits&~{mask:#x}|{other}.bits&{mask:#x}", *texts])]
        if line.peek() in self._formats:
            return self._formats[line.take()]
        if line.peek() in variables and line.peek(1) in ("=", "+=", "-="):
            return [self._update(variables[line.take()], line, scope)]
        if not line.at_name():
            raise line.unexpected("an assignment")
        variable = self._owner(line.peek(), line)
        return [self._constant(variable, self._symbolic(variable, line, scope))]

    def _constant(self, variable: Variable, value: str) -> Write:
        code = self._write(variable, value)
        if not variable.symbolic:
            return Write(code, True, text=(variable.name, value.strip("()")))
        bits = int(value, 0)
        return Write(code, True, bits, variable.mask & ~bits)

    def _update(self, variable: Variable, line: Line, scope: Scope) -> Write:
        operator = line.take()
        if operator != "=" and not variable.symbolic:
            raise line.error(f"'{operator}' needs a variable with a list of values")
        if operator == "+=" and variable.kind == "exclusive":
            raise line.error(f"'{variable.name}' is exclusive: it takes one value")
        start = line.position
        if variable.symbolic:
            value = self._symbolic(variable, line, scope)
            constant = value[0] != "("
        else:
            value = self.value(variable.kind, line, scope)
            constant = not any(token[0].isalpha() for token in line.tokens[start : line.position])
        if operator == "=":
            return (
                self._constant(variable, value) if constant else Write(self._write(variable, value))
            )
        bits = int(value, 0) if constant else 0
        if operator == "+=":
            return Write(f"\0.bits|={value}", constant, sets=bits)
        return Write(f"\0.bits&=~{value}", constant, clears=bits)
