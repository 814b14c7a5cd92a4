"""TRACOMPL: an articulation, after which the phases have another set of variables."""

from collections.abc import Callable
from dataclasses import dataclass

from components.mt_ariane.shell.expressions import Expressions
from components.mt_ariane.shell.runtime import Run, Test
from components.mt_ariane.shell.source import Block, Line
from components.mt_ariane.shell.tree import Node
from components.mt_ariane.shell.variables import PREDECLARED, Declarations


@dataclass(frozen=True)
class _Conversion:
    name: str
    place: str
    before: Test
    now: Test
    assign: Callable[[Node], None]


class Tracompl:
    """Changes every decoration and leaves the geometry alone. `expressions` is the new set's."""

    def __init__(self, name: str, blocks: list[Block], old: Expressions) -> None:
        kinds = {
            kind: [block for block in blocks if block.head.peek() == kind]
            for kind in ("keep", "drop", "carry", "convert")
        }
        own = [block for block in blocks if block.head.peek() not in kinds]
        source = old.declarations
        kept = _listed(kinds["keep"], source) if kinds["keep"] else set(source.variables)
        kept = kept - _listed(kinds["drop"], source) | set(PREDECLARED)
        self.expressions = Expressions(source.successor(name, kept, own), old)
        self._mask = sum(source.variables[each].mask for each in kept)
        self._names = {each for each in kept if not source.variables[each].symbolic}
        self._carried = [self._carry(_joined(block), old) for block in kinds["carry"]]
        self._conversions = [c for block in kinds["convert"] for c in self._read(block, old)]

    def _carry(self, line: Line, old: Expressions) -> Callable[[Node, Node], None]:
        """Read `carry OLD to NEW`. Listed values go by their names."""
        line.expect("carry")
        source = old.variable(line)
        line.expect("to")
        target = self.expressions.variable(line)
        line.end()
        if source.kind != target.kind and not (source.symbolic and target.kind == "non-exclusive"):
            raise line.error(f"'{source.name}' is {source.kind}, and '{target.name}' is not")
        if "ul" in (source.name, target.name):
            raise line.error("the lexical unit is always kept as it is")
        if source.kind == "flag":
            pairs = [(source.mask, target.mask)]
        else:
            pairs = [(bit, target.values.get(value, 0)) for value, bit in source.values.items()]

        def carry(before: Node, node: Node) -> None:
            node.bits |= sum(new for bit, new in pairs if before.bits & bit)
            if source.name in before.values:
                node.values[target.name] = before.values[source.name]

        return carry

    def _read(self, block: Block, old: Expressions) -> list[_Conversion]:
        block.head.expect("convert")
        name = block.head.name()
        block.head.end()
        conversions = []
        for line in block.body:
            before = old.test(line)
            now: Test = self.expressions.test(line) if line.peek() == "[" else bool
            line.expect("=>")
            assign = self.expressions.assigner(line)
            conversions.append(_Conversion(name, line.place, before, now, assign))
            line.end()
        return conversions

    def __call__(self, tree: Node, run: Run) -> Node:
        output = tree.copy()
        for before, node in zip(tree.preorder(), output.preorder(), strict=True):
            node.bits &= self._mask
            node.values = {name: v for name, v in node.values.items() if name in self._names}
            for carry in self._carried:
                carry(before, node)
            if before.solutions:
                node.solutions = tuple(self(solution, run) for solution in before.solutions)
                if len(node.solutions) > 1:
                    # Converting the union of the solutions would make a word that is none of them.
                    for solution in node.solutions:
                        node.bits |= solution.bits
                    node.units = tuple(dict.fromkeys(each.ul for each in node.solutions))
                    node.values |= node.solutions[0].values
                    continue
            for each in self._conversions:
                if each.before(before) and each.now(node):
                    each.assign(node)
                    run.applied(each.name, each.place, {"word": node})
        return output


def _joined(block: Block) -> Line:
    for line in block.body:
        block.head.tokens += line.tokens
    return block.head


def _listed(blocks: list[Block], declarations: Declarations) -> set[str]:
    """The variables that `keep` or `drop` statements name."""
    names = set()
    for line in map(_joined, blocks):
        line.take()
        names |= {v.name for name in line.names() for v in declarations.resolve(name, line)}
        line.end()
    return names
