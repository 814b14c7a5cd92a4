"""Reading and writing variables, arithmetic and text, compiled to Python source."""

from collections.abc import Mapping

from components.mt_ariane.shell.source import Line
from components.mt_ariane.shell.variables import Declarations, Variable

# In compiled code this character stands for the node being described; `repr` never emits it.
SELF = "\0"
Scope = Mapping[str, str]

MOST_CODE = 50_000  # characters for one expression; names that use names can double it each time
_ENCLOSING = 20  # brackets that a rule may put around an expression


def check_size(size: int, line: Line) -> None:
    if size > MOST_CODE:
        raise line.error("the expression is too large once its names are written out; divide it")


def checked(code: str, line: Line) -> str:
    """Code is compiled on first use, so what Python might then refuse is tried now."""
    check_size(len(code), line)
    if len(code) > 2_000 or code.count("(") > 60:
        try:
            compile("(" * _ENCLOSING + code.replace(SELF, "n") + ")" * _ENCLOSING, "", "eval")
        except (SyntaxError, RecursionError, MemoryError):
            raise line.error("the expression nests too deeply; divide it") from None
    return code


class Values:
    """The part of the expression compiler that gives values. A scope maps node names to code."""

    def __init__(self, declarations: Declarations) -> None:
        self.declarations = declarations

    def _symbolic(self, variable: Variable, line: Line, scope: Scope) -> str:
        if line.accept("none"):
            return "0"
        if line.peek() in variable.values:
            mask = self._values(variable, line)
            if variable.kind == "exclusive" and mask.bit_count() > 1:
                raise line.error(f"'{variable.name}' is exclusive: it takes one value")
            return f"{mask:#x}"
        if line.peek() not in scope and line.peek() not in self.declarations.variables:
            raise line.unexpected(f"a value of '{variable.name}'")
        other, node = self._reference(line, scope)
        if list(other.values) != list(variable.values):
            raise line.error(f"'{variable.name}' and '{other.name}' have different values")
        return f"({self.read(other, node)}>>{other.shift}<<{variable.shift})"

    def _values(self, variable: Variable, line: Line) -> int:
        mask = variable.values[line.take()]
        while line.peek() == "|" and line.peek(1) in variable.values:
            line.take()
            mask |= variable.values[line.take()]
        return mask

    def value(self, kind: str, line: Line, scope: Scope) -> str:
        """Read arithmetic, or texts joined by `+`."""
        operators = ("+",) if kind == "text" else ("+", "-", "*", "/", "%")
        code = self._term(kind, line, scope)
        while operator := line.accept(*operators):
            term = self._term(kind, line, scope)
            code += (
                f"{operator.replace('/', '//')}({term} or 1)"
                if operator in "/%"
                else operator + term
            )
        return checked(f"({code})", line)

    def _term(self, kind: str, line: Line, scope: Scope) -> str:
        if line.accept("("):
            code = self.value(kind, line, scope)
            line.expect(")")
            return code
        if kind == "text" and line.at_string():
            return repr(line.string())
        if kind != "text" and line.peek().isdecimal():
            return str(line.number())
        variable, node = self._reference(line, scope)
        if variable.symbolic:
            raise line.error(f"'{variable.name}' is neither a number nor a text")
        code = self.read(variable, node)
        return code if variable.kind == kind else f"{'str' if kind == 'text' else 'number'}({code})"

    def _reference(self, line: Line, scope: Scope) -> tuple[Variable, str]:
        node = SELF
        if line.peek(1) == ".":
            node = self.node(line, scope)
            line.take()
        return self.variable(line), node

    def variable(self, line: Line) -> Variable:
        name = line.name()
        if name not in self.declarations.variables:
            raise self.declarations.missing(name, "a declared variable", line)
        return self.declarations.variables[name]

    @staticmethod
    def node(line: Line, scope: Scope) -> str:
        name = line.name()
        if name not in scope:
            raise line.error(f"no single node is named '{name}' here")
        return scope[name]

    def _owner(self, value: str, line: Line) -> Variable:
        if value not in self.declarations.owners:
            raise self.declarations.missing(value, "a declared value or a node named earlier", line)
        return self.declarations.owners[value]

    @staticmethod
    def read(variable: Variable, node: str) -> str:
        if variable.symbolic:
            return f"({node}.bits&{variable.mask:#x})"
        if variable.name == "ul":
            return f"{node}.units[0]"
        return f"{node}.values.get({variable.name!r},{'' if variable.kind == 'text' else 0!r})"

    @staticmethod
    def _write(variable: Variable, code: str) -> str:
        if variable.symbolic:
            return f"\0.bits=\0.bits&~{variable.mask:#x}|{code}"
        if variable.name == "ul":
            return f"\0.units=({code},)"
        return f"\0.values[{variable.name!r}]={code}"
