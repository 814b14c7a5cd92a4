"""ROBRA: grammars of tree-rewriting rules, run along a control graph with backtracking."""

import heapq
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field

from components.mt_ariane.shell.expressions import Expressions
from components.mt_ariane.shell.rules import Rule
from components.mt_ariane.shell.runtime import RuleError, Run, Test
from components.mt_ariane.shell.source import Block, Line
from components.mt_ariane.shell.tree import Node

_COST_OF_A_CHANGE = 10
_SUMMARY = "bits=union(node.daughters);units={u for d in node.daughters for u in d.units}"


class _Grammar:
    """Rules in order of priority, applied at one node, across its daughters, or at every node."""

    def __init__(self, line: Line) -> None:
        self.exhaustive = line.expect("unitary", "exhaustive") == "exhaustive"
        self.reach = line.expect("top", "across", "down", "up")
        line.end()
        self.rules: list[Rule] = []

    def compile(self, expressions: Expressions) -> None:
        body = ["fired=False", "while True:", f" {_SUMMARY}"]
        for rule in self.rules:
            call = f"{expressions.constant(rule.apply)}(node,run,{self.exhaustive})"
            body += [
                f" if {rule.guard} and {call}:",
                "  fired=True",
                "  if node.mother is None and node is not top: break",
                "  continue" if self.exhaustive else f"  {_SUMMARY}",
            ]
        self._rewrite = expressions.function("node,top,run", [*body, " break", "return fired"])

    def __call__(self, top: Node, run: Run) -> bool:
        nodes = [top] if self.reach in ("top", "across") else top.preorder()
        fired = False
        for node in reversed(nodes) if self.reach == "up" else nodes:
            if node.mother or node is top:
                fired |= self._rewrite(node, top, run)
        return fired


@dataclass
class _State:
    """A node of the control graph: an optional choice, steps, then edges to try in order."""

    place: str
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
            if name not in self._steps:
                raise line.error(f"no grammar is named '{name}'")
        for name, line in self._targets:
            if name != "exit" and name not in self._states:
                raise line.error(f"no state is named '{name}'")
        registry = expressions.namespace.setdefault("grammars", {})
        for name, step in self._steps.items():
            registry[phase, name] = step
            if isinstance(step, _Grammar):
                step.compile(expressions)

    @property
    def has_entry(self) -> bool:
        return bool(self._states)

    def _read(self, blocks: list[Block]) -> None:
        grammar: _Grammar | None = None
        rules: set[str] = set()
        for block in blocks:
            head = block.head
            kind = head.expect("grammar", "rule", "state", "continue")
            if kind == "continue":
                earlier = self._steps.get(head.name())
                if not isinstance(earlier, _Grammar):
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
                self._steps[name] = grammar = _Grammar(head)
            elif grammar is None:
                raise head.error("a rule must follow a 'grammar' line")
            else:
                rule = Rule(block, self._expressions, across=grammar.reach == "across")
                rules.add(rule.name)
                grammar.rules.append(rule)
                self._references += rule.calls

    def _read_state(self, block: Block) -> None:
        state = self._states[block.head.name()] = _State(block.head.place)
        block.head.end()
        for line in block.body:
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
        entry = next(iter(self._states))
        result = self._visit(entry, tree, run)
        if result is None:
            raise RuleError(f"{self._states[entry].place}: no path leads to the exit")
        return result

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


def _settle(tree: Node, run: Run) -> bool:
    """Give every word its best remaining solution, and keep this tree for writing the source."""
    for node in tree.preorder():
        node.narrow(node.solutions[:1])
        node.solutions = ()
    run.settled = tree.copy()
    return True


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
