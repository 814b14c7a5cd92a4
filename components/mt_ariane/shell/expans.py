"""EXPANS: each node is rewritten by the first dictionary that has an item for it, or by all."""

import copy
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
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


@dataclass(frozen=True)
class _Dictionary:
    name: str
    test: Test
    items: Expansions | dict[str, list[_Triplet]]


class Expans:
    def __init__(
        self, blocks: list[Block], expressions: Expressions, sources: Mapping[str, Expansions]
    ) -> None:
        self._expressions = expressions
        self._dictionaries: list[_Dictionary] = []
        self._deterministic = True
        for block in blocks:
            head = block.head
            if head.expect("dictionary", "mode") == "mode":
                self._read_mode(head)
            else:
                name = head.name()
                is_supplied = head.accept("supplied")
                if is_supplied and name not in sources:
                    raise head.error(f"no dictionary named '{name}' is supplied")
                test: Test = expressions.test(head) if head.peek() == "[" else bool
                items = sources[name] if is_supplied else self._read(block)
                self._dictionaries.append(_Dictionary(name, test, items))
            head.end()

    def _read_mode(self, line: Line) -> None:
        self._deterministic = line.expect("deterministic", "non-deterministic") == "deterministic"

    def variant(self, line: Line) -> "Expans":
        """Read an execution line's `mode MODE` or `consult DICTIONARY...`."""
        twin = copy.copy(self)
        if line.expect("mode", "consult") == "mode":
            twin._read_mode(line)
            return twin
        twin._dictionaries = []
        for name in line.names():
            named = [each for each in self._dictionaries if each.name == name]
            if not named:
                raise line.error(f"that phase has no dictionary named '{name}'")
            twin._dictionaries += named
        return twin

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
        for node, twin in image.items():
            if node.solutions or not self._deterministic:
                self._expand_solutions(node, image, run)
                continue
            for dictionary in self._dictionaries:
                if dictionary.test(node) and self._consult(dictionary, node, twin, image, run):
                    break
        return output

    def _expand_solutions(self, node: Node, image: dict[Node, Node], run: Run) -> None:
        """Expand each solution apart. Several results become the node's solutions."""
        twin, neighbours = image[node], image
        if not node.solutions:
            twin.solutions = (_bare(twin),)
        results: list[Node] = []
        for solution in twin.solutions:
            count = len(results)
            with _in_place(solution if node.solutions else None, node):
                for dictionary in self._dictionaries:
                    result = solution.copy()
                    if dictionary.test(node) and self._consult(
                        dictionary, node, result, neighbours, run
                    ):
                        results.append(result)
                        neighbours = {}  # only the first result has a say over them
                        if self._deterministic:
                            break
            if len(results) == count:
                results.append(solution)
        if len(results) == 1:
            # With nothing left to choose, new daughters need not wait for `settle`.
            only, parts = results[0], len(twin.solutions[0].daughters)
            for daughter in only.daughters[parts:]:
                twin.adopt(daughter)
            del only.daughters[parts:]
        twin.narrow(tuple(results))
        if len(results) == 1 and not node.solutions:
            twin.solutions = ()

    def _consult(
        self, dictionary: _Dictionary, node: Node, twin: Node, image: dict[Node, Node], run: Run
    ) -> bool:
        """Rewrite `twin` as the dictionary says of `node`, unless it fails."""
        items = dictionary.items
        if isinstance(items, dict):
            triplets = items.get(node.ul, []) + items.get(ANY_UNIT, [])
            triplet = next((each for each in triplets if each.test(node)), None)
            if triplet is None:
                return False
            triplet.expand(twin)
            place = triplet.place
        else:
            edits = items(node, self._expressions.declarations)
            if not edits:
                return False
            for target, decoration in edits:
                if edited := twin if target is node else image.get(target):
                    self._expressions.decorate(edited, decoration)
            place = edits[0][1].place
        run.applied(dictionary.name, place, {"word": twin}, {"word": node})
        return True


def _bare(node: Node) -> Node:
    twin = Node()
    twin.bits, twin.units, twin.values = node.bits, node.units, node.values.copy()
    return twin


@contextmanager
def _in_place(solution: Node | None, node: Node) -> Iterator[None]:
    """Let a word be just one of its solutions for a while, among its real neighbours."""
    saved = node.bits, node.units, node.values, node.solutions
    if solution:
        node.narrow((solution,))
    try:
        yield
    finally:
        node.bits, node.units, node.values, node.solutions = saved
