"""ROBRA schemas, compiled to nested Python loops and tests."""

from dataclasses import dataclass, field

from components.mt_ariane.shell.expressions import Condition, Expressions
from components.mt_ariane.shell.source import Line

_MOST_LOOPS = 16  # Python refuses more than 20 nested blocks
_ANY = Condition("True")


@dataclass
class _Element:
    """One place of a schema. `mark` is "", "?", "*", "+", "!", "...", "^" or "$"."""

    mark: str
    name: str = ""
    condition: Condition = _ANY
    deep: bool = False
    ordered: bool = True
    daughters: list["_Element"] = field(default_factory=list)


class Schema:
    """A left-hand side.

    The code runs with `root` bound and, if `anchor` is set, with `anchor` bound to the daughter
    at which the match starts. It ends at nesting `depth`, with every name bound.
    `conditions` describes each matched node or list; `certain` are those that every match has,
    and `row` the daughters of the root.
    """

    def __init__(self, line: Line, expressions: Expressions, *, across: bool) -> None:
        self._line = line
        self._expressions = expressions
        self._count = 0
        self._loops = 0
        self.nodes: dict[str, str] = {}
        self.lists: dict[str, str] = {}
        self.code: list[str] = []
        self.depth = 0
        self.anchor: str | None = None
        elements = self._sequence("")
        if not any(element.name for element in elements):
            raise line.error("a schema needs at least one node")
        if len(elements) == 1 and not elements[0].mark and not across:
            root = elements[0]
        else:
            root = _Element("", self._fresh(), daughters=elements)
        self.root = root.name
        self.root_condition = root.condition
        self.required = [e.condition for e in root.daughters if e.mark in ("", "+") and not e.deep]
        self.row = {e.name for e in root.daughters if not e.deep}
        self.conditions: dict[str, Condition] = {}
        self.certain: set[str] = set()
        everything = [root]
        for element in everything:
            everything += element.daughters
            self.conditions[element.name] = element.condition
            if element.mark in ("", "+"):
                self.certain.add(element.name)
        self._daughters(root, anchored=True)

    def bind(self, name: str, line: Line, *, many: bool = False) -> str:
        is_bound = name in self.nodes or name in self.lists
        if is_bound or self._expressions.declarations.is_declared(name):
            raise line.error(f"the name '{name}' is already in use")
        table = self.lists if many else self.nodes
        table[name] = self._fresh()
        return table[name]

    def emit(self, code: str) -> None:
        self.code.append(" " * self.depth + code)
        if code.endswith(":"):
            self.depth += 1
            self._loops += code.startswith("for")
        if self._loops > _MOST_LOOPS or self.depth > 4 * _MOST_LOOPS:
            raise self._line.error("the schema is too large; divide the rule")

    def _fresh(self) -> str:
        self._count += 1
        return f"v{self._count}"

    def _sequence(self, closer: str) -> list[_Element]:
        elements = []
        while self._line.peek() != closer:
            elements.append(self._element())
        self._line.take()
        return elements

    def _element(self) -> _Element:
        line = self._line
        if mark := line.accept("...", "^", "$"):
            return _Element(mark)
        negated, deep = line.accept("!"), bool(line.accept("//"))
        label = line.name() if line.at_name() else ""
        if label:
            line.expect(":")
        condition = self._expressions.condition(line, self.nodes)
        mark = negated or line.accept("?", "*", "+")
        if negated and label:
            raise line.error("a negated node cannot be named")
        name = self.bind(label, line, many=mark in ("*", "+")) if label else self._fresh()
        element = _Element(mark, name, condition, deep)
        if opener := line.accept("(", "{"):
            if mark:
                raise line.error(f"a node marked '{mark}' cannot list daughters; use has[...]")
            element.ordered = opener == "("
            element.daughters = self._sequence(")" if element.ordered else "}")
        return element

    def _daughters(self, mother: _Element, *, anchored: bool = False) -> None:
        if mother.daughters and mother.ordered:
            self._ordered(mother, anchored)
        elif mother.daughters:
            self._unordered(mother, anchored)

    def _ordered(self, mother: _Element, anchored: bool) -> None:
        row, index = f"{mother.name}.daughters", self._fresh()
        first = next((e for e in mother.daughters if e.mark not in ("!", "^")), _Element("..."))
        if anchored:
            self.anchor = first.condition.on("anchor") if first.mark in ("", "+") else "True"
            self.emit(f"{index}={row}.index(anchor)")
        else:
            self.emit(f"for {index} in range(len({row})):")
        started = False
        for element in mother.daughters:
            if element.deep:
                raise self._line.error("'//' belongs between braces")
            if element.mark == "!" and not started:
                self.emit(f"if not ({index} and {element.condition.on(f'{row}[{index}-1]')}):")
            else:
                index = self._advance(element, row, index)
                started = started or element.mark != "^"

    def _advance(self, element: _Element, row: str, index: str) -> str:
        """Match one element at `index`; return the code of the index after it."""
        name, mark, end = element.name, element.mark, self._fresh()
        here = f"{index}<len({row}) and {element.condition.on(f'{row}[{index}]')}"
        if mark in ("^", "$", "!"):
            tests = {"^": f"{index}==0", "$": f"{index}==len({row})", "!": f"not ({here})"}
            self.emit(f"if {tests[mark]}:")
            return index
        if mark == "...":
            self.emit(f"for {end} in range({index},len({row})+1):")
        elif mark == "?":
            self.emit(f"for {end} in (({index}+1,{index}) if {here} else ({index},)):")
            self.emit(f"{name}={row}[{index}] if {end}>{index} else ABSENT")
        elif mark:
            longest = f"run_end({row},{index},lambda n:{element.condition.on('n')})"
            self.emit(f"for {end} in range({longest},{index}-{int(mark == '*')},-1):")
            self.emit(f"{name}={row}[{index}:{end}]")
        else:
            self.emit(f"if {here}:")
            self.emit(f"{name},{end}={row}[{index}],{index}+1")
            self._daughters(element)
        return end

    def _unordered(self, mother: _Element, anchored: bool) -> None:
        taken: list[str] = []
        for element in mother.daughters:
            name, mark = element.name, element.mark
            if not name:
                raise self._line.error(f"'{mark}' has no meaning between braces")
            pool = f"{mother.name}.{'preorder()[1:]' if element.deep else 'daughters'}"
            test = " and ".join([element.condition.on("n"), *(f"n is not {t}" for t in taken)])
            matches = f"[n for n in {pool} if {test}]"
            if mark == "!":
                self.emit(f"if not {matches}:")
            elif mark in ("*", "+"):
                self.emit(f"{name}={matches}")
                if mark == "+":
                    self.emit(f"if {name}:")
            elif anchored and element is mother.daughters[0] and not mark and not element.deep:
                self.anchor = element.condition.on("anchor")
                self.emit(f"{name}=anchor")
            else:
                self.emit(f"for {name} in {matches}{' or [ABSENT]' if mark else ''}:")
            if mark in ("", "?"):
                taken.append(name)
                self._daughters(element)
