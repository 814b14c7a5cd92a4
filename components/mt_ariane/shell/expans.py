"""EXPANS: each node is rewritten by the first dictionary that has something to say about it."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass

from components.mt_ariane.shell.expressions import Decoration, Expressions
from components.mt_ariane.shell.runtime import Run, Test
from components.mt_ariane.shell.source import Block, Line
from components.mt_ariane.shell.tree import Node
from components.mt_ariane.shell.variables import Declarations

Expansions = Callable[[Node, Declarations], Sequence[tuple[Node, Decoration]]]
"""An outside dictionary: for a node, the decorations to give it and its neighbours."""

ANY_UNIT = "*"


def keyed_lines(block: Block, expressions: Expressions) -> Iterator[tuple[list[str], Test, Line]]:
    """Read `"UL"... [condition] =>` on each line. A line with no UL repeats the one above."""
    keys = [ANY_UNIT]
    for line in block.body:
        keys = line.strings() or keys
        test: Test = expressions.test(line) if line.peek() == "[" else bool
        line.expect("=>")
        yield keys, test, line
        line.end()


@dataclass(frozen=True)
class _Triplet:
    place: str
    test: Test
    assign: Callable[[Node], None]
    daughters: list[Callable[[Node], None]]

    def expand(self, node: Node) -> None:
        self.assign(node)
        for assign in self.daughters:
            node.adopt(Node())
            assign(node.daughters[-1])


class Expans:
    def __init__(
        self, blocks: list[Block], expressions: Expressions, sources: Mapping[str, Expansions]
    ) -> None:
        self._expressions = expressions
        self._dictionaries: list[tuple[str, Test, Expansions | dict[str, list[_Triplet]]]] = []
        for block in blocks:
            block.head.expect("dictionary")
            name = block.head.name()
            is_supplied = block.head.accept("supplied")
            test: Test = expressions.test(block.head) if block.head.peek() == "[" else bool
            if not is_supplied:
                self._dictionaries.append((name, test, self._read(block)))
            elif name in sources:
                self._dictionaries.append((name, test, sources[name]))
            else:
                raise block.head.error(f"no dictionary named '{name}' is supplied")
            block.head.end()

    def _read(self, block: Block) -> dict[str, list[_Triplet]]:
        items: dict[str, list[_Triplet]] = {}
        for keys, test, line in keyed_lines(block, self._expressions):
            triplet = _Triplet(line.place, test, self._expressions.assigner(line), [])
            if line.accept("("):
                while not line.accept(")"):
                    triplet.daughters.append(self._expressions.assigner(line))
            for key in keys:
                items.setdefault(key, []).append(triplet)
        return items

    def __call__(self, tree: Node, run: Run) -> Node:
        # Conditions read the input tree, so they never see a half-translated neighbour.
        output = tree.copy()
        image = dict(zip(tree.preorder(), output.preorder(), strict=True))
        for node in image:
            for name, test, dictionary in self._dictionaries:
                if test(node) and (place := self._consult(dictionary, node, image)):
                    run.applied(name, place, {"word": image[node]})
                    break
        return output

    def _consult(
        self,
        dictionary: Expansions | dict[str, list[_Triplet]],
        node: Node,
        image: dict[Node, Node],
    ) -> str:
        """The place of the item that was applied, or "" if the dictionary fails."""
        if not isinstance(dictionary, dict):
            edits = dictionary(node, self._expressions.declarations)
            for target, decoration in edits:
                self._expressions.decorate(image[target], decoration)
            return edits[0][1].place if edits else ""
        for triplet in dictionary.get(node.ul, []) + dictionary.get(ANY_UNIT, []):
            if triplet.test(node):
                triplet.expand(image[node])
                return triplet.place
        return ""
