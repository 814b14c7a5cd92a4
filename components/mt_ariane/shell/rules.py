"""One ROBRA rule: a schema, conditions between its nodes, and actions."""

from collections.abc import Callable
from typing import Any

from components.mt_ariane.shell.expressions import Condition, Expressions
from components.mt_ariane.shell.schemas import Schema
from components.mt_ariane.shell.source import Block, Line
from components.mt_ariane.shell.values import SELF


class Rule:
    """`apply(node, run, once)` rewrites at a node and says whether anything changed.

    `guard` is code that cheaply rules the rule out from the node, the union `bits` of its
    daughters' decorations and the set `units` of their lexical units.
    """

    def __init__(self, block: Block, expressions: Expressions, *, across: bool) -> None:
        head = block.head
        self.name = head.name()
        rightmost = head.accept("rightmost")
        head.end()
        self.calls: list[tuple[str, Line]] = []
        self._expressions = expressions
        if len(block.body) < 2:
            raise head.error("a rule needs a 'match' line and at least one action")
        block.body[0].expect("match")
        self._schema = schema = Schema(block.body[0], expressions, across=across)
        actions = block.body[1:]
        while actions and actions[0].accept("where"):
            line = actions.pop(0)
            condition = expressions.conjunction(line, schema.nodes, "")
            schema.emit(f"if {condition.on(schema.root)}:")
        schema.emit("changed=False")
        for line in actions:
            self._actions(line)
        named = ",".join(f"{name!r}:{code}" for name, code in schema.nodes.items())
        schema.emit("if changed:")
        schema.emit(f"run.applied({self.name!r},{head.place!r},{{{named}}})")
        schema.emit("return True")
        self.guard = self._guard(schema.root_condition, schema.required)
        self.apply = self._function(bool(rightmost))

    def _guard(self, root: Condition, daughters: list[Condition]) -> str:
        constant = self._expressions.constant
        tests = [f"not {constant(c.units)}.isdisjoint(units)" for c in daughters if c.units]
        tests += [f"bits&{mask:#x}" for condition in daughters for mask in condition.masks]
        return " and ".join([*dict.fromkeys(tests), root.on("node")])

    def _function(self, rightmost: bool) -> Callable[..., Any]:
        schema, root = self._schema, self._schema.root
        if schema.anchor is None:
            return self._expressions.function(f"{root},run,once", schema.code)
        body = [
            "def attempt(anchor):",
            *(" " + line for line in schema.code),
            "fired=False",
            f"for anchor in {root}.daughters[::{-1 if rightmost else 1}]:",
            f" if anchor.mother is {root} and {schema.anchor} and attempt(anchor):",
            "  if once: return True",
            "  fired=True",
            "return fired",
        ]
        return self._expressions.function(f"{root},run,once", body)

    def _actions(self, line: Line) -> None:
        """Compile a line of actions, the rest of which any `if CONDITION:` governs."""
        schema, depth = self._schema, self._schema.depth
        while line.peek():
            if line.accept("if"):
                condition = self._expressions.conjunction(line, schema.nodes, ":")
                schema.emit(f"if {condition.on(schema.root)}:")
                schema.emit("pass")
            else:
                self._action(line, conditional=schema.depth > depth)
        schema.depth = depth

    def _action(self, line: Line, *, conditional: bool) -> None:
        expressions, schema = self._expressions, self._schema
        if line.peek(1) == "[" and line.peek() != "put":
            self._assign(line)
            return
        verb = line.expect("put", "delete", "keep", "drop", "prefer", "agree", "sort", "call")
        if verb == "put":
            self._put(line, conditional)
        elif verb == "call":
            grammar = line.name()
            self.calls.append((grammar, line))
            line.expect("on")
            self._each(self._targets(line), f"changed|=grammars[run.phase,{grammar!r}](n,run)")
        elif verb == "delete":
            self._each(self._targets(line), "changed|=delete(n)")
        elif verb == "agree":
            targets, other = self._targets(line), expressions.node(line, schema.nodes)
            line.expect("(")
            masks = expressions.declarations.masks(line)
            line.expect(")")
            self._each(targets, f"changed|=agree(n,{other},{masks})")
        elif verb == "sort":
            targets = self._targets(line)
            line.expect("by")
            key = expressions.read(expressions.variable(line), "d")
            self._each(targets, f"changed|=sort(n,lambda d:{key})")
        else:
            targets = self._targets(line)
            test = expressions.condition(line, schema.nodes).on("s")
            self._each(targets, f"changed|={verb}(n,lambda s:{test})")

    def _assign(self, line: Line) -> None:
        targets = self._targets(line)
        statements = self._expressions.assignments(line, self._schema.nodes)
        steps = ["old=state(n)", *statements, "changed=changed or old!=state(n)"]
        self._each(targets, ";".join(steps).replace(SELF, "n"))

    def _put(self, line: Line, conditional: bool) -> None:
        schema = self._schema
        if "[" in (line.peek(), line.peek(2)):
            label = line.name() if line.at_name() else ""
            if label:
                line.expect(":")
            if label and conditional:
                raise line.error("a node made under 'if' cannot be named")
            statements = self._expressions.assignments(line, schema.nodes)
            node = schema.bind(label, line) if label else "made"
            schema.emit(";".join([f"{node}=Node()", *statements]).replace(SELF, node))
            moved = f"({node},)"
        else:
            moved = self._targets(line)
        where = line.expect("first", "last", "before", "after")
        if where in ("first", "last"):
            line.expect("in")
        schema.emit(f"changed|=put({moved},{where!r},{self._expressions.node(line, schema.nodes)})")

    def _targets(self, line: Line) -> str:
        if line.peek() in self._schema.lists:
            return self._schema.lists[line.take()]
        return f"present({self._expressions.node(line, self._schema.nodes)})"

    def _each(self, targets: str, code: str) -> None:
        self._schema.emit(f"for n in {targets}: {code}")
