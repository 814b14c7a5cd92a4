"""ROBRA's grammars: ordered rules, applied in turn or in parallel."""

from collections.abc import Callable
from typing import Any

from components.mt_ariane.shell.expressions import Expressions
from components.mt_ariane.shell.rules import Rule
from components.mt_ariane.shell.runtime import Run, descend
from components.mt_ariane.shell.source import Line
from components.mt_ariane.shell.tree import Node

_SUMMARY = "bits=union(node.daughters);units={u for d in node.daughters for u in d.units}"


class Sweep:
    """One parallel application. Rules read `frozen`, a copy, and write to the tree itself.

    Matches come in order of priority. One that would change a node that an earlier one has
    claimed is left out; nodes that are only read are context, which any number may share.
    """

    def __init__(self, top: Node, run: Run) -> None:
        root = top
        while root.mother:
            root = root.mother
        self._live = dict(zip(root.copy().preorder(), root.preorder(), strict=True))
        self.frozen = next(twin for twin, node in self._live.items() if node is top)
        self._run = run
        self._claimed: set[Node] = set()
        self._calls: list[tuple[Any, ...]] = []
        self._is_calling = False
        self._changed = False

    def live(self, node: Node) -> Node:
        return self._live.get(node, node)

    def is_free(self, active: list[Node]) -> bool:
        return self._claimed.isdisjoint(active)

    def defer(self, *call: object) -> None:
        """A called grammar sees the result of the whole sweep."""
        self._calls.append(call)
        self._is_calling = True

    def done(
        self,
        active: list[Node],
        changed: bool,
        rule: str,
        place: str,
        nodes: dict[str, Node],
        before: dict[str, Node] | None,
    ) -> None:
        if changed or self._is_calling:
            self._claimed.update(active)
            self._run.applied(rule, place, {k: self.live(n) for k, n in nodes.items()}, before)
        self._changed |= changed
        self._is_calling = False

    def finish(self) -> bool:
        for call in self._calls:
            self._changed |= descend(*call)
        return self._changed


class Grammar:
    """Rules in order of priority, applied at one node, across its daughters, or at every node."""

    def __init__(self, line: Line) -> None:
        self.exhaustive = line.expect("unitary", "exhaustive") == "exhaustive"
        self.parallel = bool(line.accept("parallel"))
        self.reach = line.expect("top", "across", "down", "up")
        line.end()
        self.rules: list[Rule] = []

    def compile(self, expressions: Expressions) -> None:
        write = self._in_parallel if self.parallel else self._in_turn
        self._rewrite = expressions.function(*write(expressions.constant))

    def _in_turn(self, constant: Callable[[object], str]) -> tuple[str, list[str]]:
        body = ["fired=False", "while True:", f" {_SUMMARY}"]
        for rule in self.rules:
            body += [
                f" if {rule.guard} and {constant(rule.apply)}(node,run,{self.exhaustive}):",
                "  fired=True",
                "  if node.mother is None and node is not top: break",
                "  continue" if self.exhaustive else f"  {_SUMMARY}",
            ]
        return "node,top,run", [*body, " break", "return fired"]

    def _in_parallel(self, constant: Callable[[object], str]) -> tuple[str, list[str]]:
        body = ["rows=[]", f"for node in nodes: {_SUMMARY};rows.append((node,bits,units))"]
        for rule in self.rules:
            body += [
                "for node,bits,units in rows:",
                f" if {rule.guard}: {constant(rule.apply)}(node,run,sweep)",
            ]
        return "nodes,run,sweep", body

    def _places(self, top: Node) -> list[Node]:
        if self.reach in ("top", "across"):
            return [top]
        return top.preorder()[:: -1 if self.reach == "up" else 1]

    def __call__(self, top: Node, run: Run) -> bool:
        fired = False
        if not self.parallel:
            for node in self._places(top):
                if node.mother or node is top:
                    fired |= self._rewrite(node, top, run)
            return fired
        while self._sweep(top, run):
            fired = True
            if not self.exhaustive:
                break
        return fired

    def _sweep(self, top: Node, run: Run) -> bool:
        sweep = Sweep(top, run)
        self._rewrite(self._places(sweep.frozen), run, sweep)
        return sweep.finish()
