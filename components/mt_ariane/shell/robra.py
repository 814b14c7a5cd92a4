"""ROBRA: grammars of tree-rewriting rules, run along a control graph with backtracking."""

import copy
import heapq
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import partial

from components.mt_ariane.shell import termination
from components.mt_ariane.shell.expressions import Expressions
from components.mt_ariane.shell.grammars import Grammar
from components.mt_ariane.shell.rules import Rule, reason
from components.mt_ariane.shell.runtime import RuleError, Run, Test, put
from components.mt_ariane.shell.runtime import state as decorated
from components.mt_ariane.shell.source import Block, Line
from components.mt_ariane.shell.tree import Node

_COST_OF_A_CHANGE = 10


@dataclass
class _State:
    """A node of the control graph: an optional choice, steps, then edges to try in order."""

    place: str
    reason: str = ""
    choice: tuple[int, int] | None = None
    steps: list[str] = field(default_factory=list)
    edges: list[tuple[str, Test | None]] = field(default_factory=list)


class Robra:
    """One transformational system. Its first state is the entry."""

    def __init__(self, phase: str, blocks: list[Block], expressions: Expressions) -> None:
        self._expressions = expressions
        self._steps: dict[str, Callable[[Node, Run], bool]] = {"settle": _settle}
        self._states: dict[str, _State] = {}
        self._references: list[tuple[str, Line]] = []
        self._targets: list[tuple[str, Line]] = []
        self._read(blocks)
        for name, line in self._references:
            if name not in self._steps and (name not in self._states or line.tokens[0] == "apply"):
                raise line.error(f"no grammar is named '{name}'")
        for name, line in self._targets:
            if name != "exit" and name not in self._states:
                raise line.error(f"no state is named '{name}'")
        registry = expressions.namespace.setdefault("grammars", {})
        self._entry = next(iter(self._states), "")
        for name in self._states:
            registry[phase, name] = partial(self._subsystem, name)
        for name, step in self._steps.items():
            registry[phase, name] = step
            if isinstance(step, Grammar):
                step.compile(expressions)

    @property
    def has_entry(self) -> bool:
        return bool(self._states)

    def variant(self, line: Line) -> "Robra":
        """Read an execution line's `start STATE`."""
        line.expect("start")
        twin = copy.copy(self)
        twin._entry = line.name()
        if twin._entry not in self._states:
            raise line.error(f"no state is named '{twin._entry}'")
        return twin

    def warnings(self) -> Iterator[str]:
        grammars = {name: step for name, step in self._steps.items() if isinstance(step, Grammar)}
        effects = {name: [rule.effects for rule in each.rules] for name, each in grammars.items()}
        for name, grammar in grammars.items():
            if grammar.exhaustive:
                yield from termination.repeating(effects[name])
        states = {name: each for name, each in self._states.items() if not each.reason}
        edges = {name: [target for target, _ in each.edges] for name, each in states.items()}
        yield from termination.recursing(effects, {n: states[n].steps + edges[n] for n in states})
        yield from termination.circling(edges, {name: each.place for name, each in states.items()})

    def _read(self, blocks: list[Block]) -> None:
        grammar: Grammar | None = None
        rules: set[str] = set()
        for block in blocks:
            head = block.head
            kind = head.expect("grammar", "rule", "state", "continue")
            if kind == "continue":
                earlier = self._steps.get(head.name())
                if not isinstance(earlier, Grammar):
                    raise head.error(f"no earlier grammar is named '{head.tokens[1]}'")
                grammar = earlier
                head.end()
                continue
            if head.peek() in {"grammar": self._steps, "rule": rules, "state": self._states}[kind]:
                raise head.error(f"there is already a {kind} named '{head.peek()}'")
            if kind == "state":
                self._read_state(block)
            elif kind == "grammar":
                if block.body:
                    raise block.body[0].error("a rule begins at the margin, with 'rule NAME'")
                name = head.name()
                self._steps[name] = grammar = Grammar(head)
            elif grammar is None:
                raise head.error("a rule must follow a 'grammar' line")
            else:
                across = grammar.reach == "across"
                rule = Rule(block, self._expressions, across=across, parallel=grammar.parallel)
                rules.add(rule.name)
                grammar.rules.append(rule)
                self._references += rule.calls

    def _read_state(self, block: Block) -> None:
        state = self._states[block.head.name()] = _State(block.head.place)
        block.head.end()
        for line in block.body:
            if line.peek() == "ends":
                state.reason = reason(line)
                continue
            keyword = line.expect("choose", "apply", "go")
            if keyword == "choose":
                if state.steps:
                    raise line.error("'choose' comes before 'apply'")
                tries = line.number()
                line.expect("by")
                state.choice = (tries, sum(set(self._expressions.declarations.masks(line))))
            elif keyword == "apply":
                names = line.names()
                state.steps += names
                self._references += [(name, line) for name in names]
            else:
                target = line.name()
                state.edges.append(
                    (target, self._expressions.test(line) if line.accept("if") else None)
                )
                self._targets.append((target, line))
            line.end()
        if not state.edges:
            raise block.head.error("a state needs a 'go' line")

    def __call__(self, tree: Node, run: Run) -> Node:
        place = self._states[self._entry].place
        try:
            result = self._visit(self._entry, tree, run)
        except RecursionError:
            raise RuleError(f"{place}: the path through the states is too long") from None
        if result is None:
            raise RuleError(f"{place}: no path leads to the exit")
        return result

    def _subsystem(self, name: str, node: Node, run: Run) -> bool:
        """Run the graph from a state on one subtree, which stays as it is if no path exits."""
        settled = run.settled
        result = self._visit(name, node.copy(), run)
        run.settled = settled
        if result is None or _contents(result) == _contents(node):
            return False
        for old in node.preorder()[1:]:
            old.mother = None
        node.bits, node.units, node.values = result.bits, result.units, result.values
        node.solutions, node.daughters = result.solutions, []
        for daughter in result.daughters:
            node.adopt(daughter)
        return True

    def _visit(self, name: str, start: Node, run: Run) -> Node | None:
        if name == "exit":
            return start
        state = self._states[name]
        for tree in _choices(start, *state.choice) if state.choice else [start]:
            run.applied(f"state {name}", state.place, {})
            for step in state.steps:
                self._steps[step](tree, run)
            targets = [target for target, test in state.edges if test is None or test(tree)]
            for left, target in enumerate(targets, 1 - len(targets)):
                if result := self._visit(target, tree.copy() if left else tree, run):
                    return result
        return None


def _contents(tree: Node) -> object:
    return [(decorated(node), node.solutions, len(node.daughters)) for node in tree.preorder()]


def _settle(tree: Node, run: Run) -> bool:
    """Give every word its best remaining solution, with any parts as its first daughters.

    A whole sentence is kept as it then stands, for writing the source.
    """
    words = [node for node in tree.preorder() if node.solutions]
    for node in words:
        node.narrow(node.solutions[:1])
        put([part.copy() for part in node.solutions[0].daughters], "first", node)
        node.solutions = ()
    if tree.mother is None:
        run.settled = tree.copy()
    return bool(words)


def _choices(tree: Node, tries: int, mask: int) -> Iterator[Node]:
    """Copies of the tree in which each word is unambiguous in `mask`, likeliest first."""
    options: dict[int, list[tuple[Node, ...]]] = {}
    for index, node in enumerate(tree.preorder()):
        classes: dict[int, list[Node]] = {}
        for solution in node.solutions:
            classes.setdefault(solution.bits & mask, []).append(solution)
        if len(classes) > 1:
            options[index] = [tuple(solutions) for solutions in classes.values()]
    rows = list(options.values())
    queue = [(0, (0,) * len(rows), 0)]
    while queue and tries:
        tries -= 1
        cost, picks, first_free = heapq.heappop(queue)
        twin = tree.copy()
        nodes = twin.preorder()
        for index, row, pick in zip(options, rows, picks, strict=True):
            nodes[index].narrow(row[pick])
        yield twin
        for word in range(first_free, len(rows)):
            pick = picks[word] + 1
            if pick < len(rows[word]):
                old, new = (rows[word][p][0].values.get("cost", 0) for p in (pick - 1, pick))
                extra = _COST_OF_A_CHANGE + max(0, new - old)
                heapq.heappush(
                    queue, (cost + extra, (*picks[:word], pick, *picks[word + 1 :]), word)
                )
