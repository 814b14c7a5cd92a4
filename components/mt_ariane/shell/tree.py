"""Decorated trees."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from components.mt_ariane.shell.variables import Declarations


class Node:
    """A node and its decoration.

    `bits` holds the symbolic variables and `values` the arithmetic and text ones. An ambiguous
    word also keeps its `solutions`, best first, which are shared and never changed: it bears the
    union of their bits and lexical units, and the values of the first.
    """

    __slots__ = ("bits", "daughters", "mother", "solutions", "units", "values")

    def __init__(self, ul: str = "") -> None:
        self.bits = 0
        self.units: tuple[str, ...] = (ul,)
        self.values: dict[str, Any] = {}
        self.solutions: tuple[Node, ...] = ()
        self.daughters: list[Node] = []
        self.mother: Node | None = None

    @property
    def ul(self) -> str:
        return self.units[0]

    def adopt(self, daughter: Node) -> None:
        daughter.mother = self
        self.daughters.append(daughter)

    def copy(self) -> Node:
        twin = Node()
        twin.bits, twin.units, twin.solutions = self.bits, self.units, self.solutions
        twin.values = self.values.copy()
        for daughter in self.daughters:
            twin.adopt(daughter.copy())
        return twin

    def preorder(self) -> list[Node]:
        nodes, stack = [], [self]
        while stack:
            nodes.append(stack.pop())
            stack += reversed(nodes[-1].daughters)
        return nodes

    def narrow(self, solutions: tuple[Node, ...]) -> bool:
        """Keep these solutions, in this order, without undoing what rules have assigned."""
        old = self.solutions
        if not solutions or solutions == old:
            return False
        before, after = union(old), union(solutions)
        self.bits = self.bits & ~(before & ~after) | after & ~before
        if not old or self.ul == old[0].ul:
            self.units = tuple(dict.fromkeys(solution.ul for solution in solutions))
        inherited = old[0].values if old else {}
        assigned = {key: value for key, value in self.values.items() if inherited.get(key) != value}
        self.values = solutions[0].values | assigned
        self.solutions = solutions
        return True


def union(nodes: tuple[Node, ...] | list[Node]) -> int:
    bits = 0
    for node in nodes:
        bits |= node.bits
    return bits


def decoration_parts(node: Node, declarations: Declarations) -> list[str]:
    parts = []
    for variable in declarations.variables.values():
        if variable.kind == "flag":
            parts += variable.names_in(node.bits)
        elif node.bits & variable.mask:
            parts.append(f"{variable.name}({','.join(variable.names_in(node.bits))})")
        elif node.values.get(variable.name):
            parts.append(f"{variable.name}({node.values[variable.name]})")
    return parts


def decoration(node: Node, declarations: Declarations) -> str:
    return " ".join(decoration_parts(node, declarations))


def listing(root: Node, declarations: Declarations) -> str:
    """The tree as numbered, indented nodes; an ambiguous word is a ULOCC over its solutions."""

    def rows(node: Node, depth: int) -> Iterator[str]:
        if len(node.solutions) > 1:
            yield f"{'  ' * depth}'ULOCC' {node.values.get('form', '')}"
            for solution in node.solutions:
                yield from rows(solution, depth + 1)
        else:
            yield f"{'  ' * depth}'{node.ul}' {decoration(node, declarations)}".rstrip()
        parts = node.solutions[0].daughters if len(node.solutions) == 1 else []
        for daughter in (*parts, *node.daughters):
            yield from rows(daughter, depth + 1)

    return "\n".join(f"{number:3}: {row}" for number, row in enumerate(rows(root, 0), 1))
