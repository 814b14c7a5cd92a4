"""What compiled rules call: moves in the tree, choices among solutions, the step count."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from components.mt_ariane.shell.tree import Node

STEP_LIMIT = 20_000
ABSENT = Node()  # what an optional daughter is bound to when it is missing

Test = Callable[[Node], object]


class RuleError(RuntimeError):
    """A rule went wrong while running: it loops, or it would break the tree."""


@dataclass(frozen=True)
class Step:
    """One application of a rule, with the nodes that it named, as it left them.

    `before` has copies of them as it found them.
    """

    phase: str
    rule: str
    place: str
    nodes: dict[str, Node]
    before: dict[str, Node] = field(default_factory=dict)


@dataclass
class Run:
    """The state of one sentence's passage through the phases."""

    trace: Callable[[Step], None] | None = None
    steps_left: int = STEP_LIMIT
    phase: str = ""
    settled: Node | None = field(default=None, repr=False)

    def applied(
        self, rule: str, place: str, nodes: dict[str, Node], before: dict[str, Node] | None = None
    ) -> None:
        self.steps_left -= 1
        if self.steps_left < 0:
            raise RuleError(f"{place}: the step limit was reached in rule '{rule}'")
        if self.trace:
            self.trace(Step(self.phase, rule, place, nodes, before or {}))


def snapshot(nodes: dict[str, Node]) -> dict[str, Node]:
    return {name: node.copy() for name, node in nodes.items()}


def descend(grammar: Callable[[Node, Run], bool], node: Node, run: Run, place: str) -> bool:
    try:
        return grammar(node, run)
    except RecursionError:
        raise RuleError(f"{place}: the calls of grammars nest too deeply") from None


def mother(node: Node) -> Sequence[Node]:
    return (node.mother,) if node.mother else ()


def above(node: Node) -> Iterator[Node]:
    while node.mother:
        node = node.mother
        yield node


def before(node: Node) -> Sequence[Node]:
    sisters = node.mother.daughters if node.mother else [node]
    return sisters[: sisters.index(node)]


def after(node: Node) -> Sequence[Node]:
    sisters = node.mother.daughters if node.mother else [node]
    return sisters[sisters.index(node) + 1 :]


def run_end(nodes: list[Node], index: int, test: Test) -> int:
    while index < len(nodes) and test(nodes[index]):
        index += 1
    return index


def put(nodes: Iterable[Node], where: str, target: Node) -> bool:
    """Move nodes, with all that they dominate, to a place given by `target`."""
    moved = [node for node in nodes if node is not ABSENT]
    host = target if where in ("first", "last") else target.mother
    if not moved or target is ABSENT:
        return False
    if host is None or any(node in moved for node in (target, *above(target))):
        raise RuleError(f"a node cannot be put {where} '{target.ul}': the tree would break")
    for node in moved:
        if node.mother:
            node.mother.daughters.remove(node)
        node.mother = host
    if where in ("first", "last"):
        index = 0 if where == "first" else len(host.daughters)
    else:
        index = host.daughters.index(target) + (where == "after")
    host.daughters[index:index] = moved
    return True


def delete(node: Node) -> bool:
    """Remove one node. Its daughters take its place, so nothing else is lost with it."""
    if node.mother is None:
        return False
    put(node.daughters, "before", node)
    node.mother.daughters.remove(node)
    node.mother = None
    return True


def sort(node: Node, key: Callable[[Node], Any]) -> bool:
    old = node.daughters[:]
    node.daughters.sort(key=key)
    return old != node.daughters


def keep(node: Node, test: Test) -> bool:
    return node.narrow(tuple(filter(test, node.solutions)))


def drop(node: Node, test: Test) -> bool:
    return keep(node, lambda solution: not test(solution))


def prefer(node: Node, test: Test) -> bool:
    return node.narrow(tuple(sorted(node.solutions, key=lambda solution: not test(solution))))


def compatible(first: int, second: int, masks: tuple[int, ...]) -> bool:
    """Whether the two share a value of each variable; a null value goes with any."""
    shared = first & second
    return all(shared & mask or not (first & mask and second & mask) for mask in masks)


def agree(first: Node, second: Node, masks: tuple[int, ...]) -> bool:
    """Narrow both nodes to the values that they share."""
    if ABSENT in (first, second) or not compatible(first.bits, second.bits, masks):
        return False
    old = (first.bits, first.solutions, second.bits, second.solutions)
    for node, other in ((first, second), (second, first)):
        node.narrow(tuple(s for s in node.solutions if compatible(s.bits, other.bits, masks)))
    for mask in masks:
        shared = (first.bits & mask or mask) & (second.bits & mask or mask)
        if shared and (first.bits | second.bits) & mask:
            first.bits = first.bits & ~mask | shared
            second.bits = second.bits & ~mask | shared
    return old != (first.bits, first.solutions, second.bits, second.solutions)


def state(node: Node) -> object:
    return node.bits, node.units, node.values.copy()


def number(text: str) -> int:
    return int(text) if text.isdecimal() and len(text) < 19 else 0


def present(node: Node) -> Sequence[Node]:
    return () if node is ABSENT else (node,)
