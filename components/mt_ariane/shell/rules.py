"""One ROBRA rule: a schema, conditions between its nodes, and actions."""

from collections.abc import Callable
from typing import Any

from components.mt_ariane.shell.assignments import Write
from components.mt_ariane.shell.expressions import Condition, Expressions
from components.mt_ariane.shell.schemas import Schema
from components.mt_ariane.shell.source import Block, Line
from components.mt_ariane.shell.termination import Edit, Effects
from components.mt_ariane.shell.values import SELF

_VERBS = ("put", "delete", "keep", "drop", "prefer", "agree", "sort", "call")
_UNKNOWN = Condition("True")
_MANY = 99  # stands for the length of a list of nodes


class Rule:
    """`apply(node, run, once)` rewrites at a node and says whether anything changed.

    `guard` is code that cheaply rules the rule out from the node, the union `bits` of its
    daughters' decorations and the set `units` of their lexical units.

    A `parallel` rule is called as `apply(node, run, sweep)`. It reads a frozen tree, in which it
    tries every match, and writes to the live one through the `Sweep`.
    """

    def __init__(
        self, block: Block, expressions: Expressions, *, across: bool, parallel: bool = False
    ) -> None:
        head = block.head
        self.name = head.name()
        rightmost = head.accept("rightmost")
        head.end()
        self.calls: list[tuple[str, Line]] = []
        self.effects = Effects(self.name, head.place)
        self._expressions = expressions
        self._parallel = parallel
        self._active: list[str] = []
        lines = []
        for line in block.body:
            if line.peek() == "ends" and line.peek(1) != "[":
                self.effects.reason = reason(line)
            else:
                lines.append(line)
        if len(lines) < 2:
            raise head.error("a rule needs a 'match' line and at least one action")
        lines[0].expect("match")
        self._schema = schema = Schema(lines[0], expressions, across=across)
        actions = lines[1:]
        while actions and actions[0].accept("where"):
            line = actions.pop(0)
            condition = expressions.conjunction(line, schema.nodes, "")
            schema.emit(f"if {condition.on(schema.root)}:")
        self._right_hand_side(actions)
        self.guard = self._guard(schema.root_condition, schema.required)
        self.apply = self._function(bool(rightmost))

    def _right_hand_side(self, actions: list[Line]) -> None:
        schema, who = self._schema, f"{self.name!r},{self.effects.place!r}"
        if self._parallel:
            schema.emit("if sweep.is_free(active:=[]):")
        claim = len(schema.code) - 1
        schema.emit(f"changed=False;was=run.trace and snapshot({self._named()})")
        for line in actions:
            self._actions(line)
        if self._parallel:
            active = ",".join(f"*{targets}" for targets in dict.fromkeys(self._active))
            schema.code[claim] = schema.code[claim].replace("[]", f"[{active}]")
            schema.emit(f"sweep.done(active,changed,{who},{self._named()},was)")
        else:
            schema.emit("if changed:")
            schema.emit(f"run.applied({who},{self._named()},was)")
            schema.emit("return True")

    def _named(self) -> str:
        return "{" + ",".join(f"{name!r}:{code}" for name, code in self._schema.nodes.items()) + "}"

    def _guard(self, root: Condition, daughters: list[Condition]) -> str:
        constant = self._expressions.constant
        tests = [f"not {constant(c.units)}.isdisjoint(units)" for c in daughters if c.units]
        tests += [f"bits&{mask:#x}" for condition in daughters for mask in condition.masks]
        return " and ".join([*dict.fromkeys(tests), root.on("node")])

    def _function(self, rightmost: bool) -> Callable[..., Any]:
        schema, root = self._schema, self._schema.root
        parameters = f"{root},run,{'sweep' if self._parallel else 'once'}"
        if schema.anchor is None:
            return self._expressions.function(parameters, schema.code)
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
        return self._expressions.function(parameters, body)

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
        is_assignment = line.peek(1) == "[" and line.peek() != "put"
        verb = "" if is_assignment else line.expect(*_VERBS)
        if verb == "put":
            self._put(line, conditional)
            return
        if verb == "call":
            self._call(line)
            return
        node, targets = self._targets(line)
        certain = not conditional and node in schema.certain
        writes = []
        if is_assignment:
            writes = expressions.assignments(line, schema.nodes)
            steps = ["old=state(n)", *(w.code for w in writes), "changed=changed or old!=state(n)"]
            code = ";".join(steps).replace(SELF, "n")
        elif verb == "delete":
            self.effects.deletes |= certain
            code = "changed|=delete(n)"
        elif verb == "agree":
            other = self._written(line)[1]
            line.expect("(")
            code = f"changed|=agree(n,{other},{expressions.declarations.masks(line)})"
            line.expect(")")
        elif verb == "sort":
            line.expect("by")
            key = expressions.read(expressions.variable(line), "d")
            writes = [Write("", True, text=("order of daughters", key))]
            code = f"changed|=sort(n,lambda d:{key})"
        else:
            test = expressions.condition(line, schema.nodes).on("s")
            if verb == "prefer":
                writes = [Write("", True, text=("order of solutions", test))]
            code = f"changed|={verb}(n,lambda s:{test})"
        if writes:
            self.effects.edits.append(Edit(schema.conditions.get(node, _UNKNOWN), writes, certain))
        schema.emit(f"for n in {targets}: {code}")

    def _call(self, line: Line) -> None:
        grammar = line.name()
        self.calls.append((grammar, line))
        line.expect("on")
        node, targets = self._targets(line)
        self.effects.calls.append((grammar, node != self._schema.root))
        arguments = f"grammars[run.phase,{grammar!r}],n,run,{self.effects.place!r}"
        code = f"sweep.defer({arguments})" if self._parallel else f"changed|=descend({arguments})"
        self._schema.emit(f"for n in {targets}: {code}")

    def _put(self, line: Line, conditional: bool) -> None:
        schema, effects = self._schema, self.effects
        if "[" in (line.peek(), line.peek(2)):
            label = line.name() if line.at_name() else ""
            if label:
                line.expect(":")
            if label and conditional:
                raise line.error("a node made under 'if' cannot be named")
            writes = self._expressions.assignments(line, schema.nodes)
            node = schema.bind(label, line) if label else "made"
            steps = [f"{node}=Node()", *(write.code for write in writes)]
            schema.emit(";".join(steps).replace(SELF, node))
            is_plain = all(write.constant for write in writes)
            effects.made.append(Edit(_UNKNOWN, [Write("", True, clears=-is_plain), *writes]))
            moved = f"({node},)"
        else:
            node, moved = self._targets(line)
        where = line.expect("first", "last", "before", "after")
        if where in ("first", "last"):
            line.expect("in")
        target, code = self._written(line)
        schema.emit(f"changed|=put({moved},{where!r},{code})")
        effects.moves = True
        into_row = target == schema.root if where in ("first", "last") else target in schema.row
        # Nothing is put in an optional node that is missing.
        is_there = target in schema.certain or target not in schema.conditions
        always = is_there and node in schema.certain and not conditional
        if into_row and node not in schema.row:
            effects.raised += _MANY if node in schema.lists.values() else 1
        elif not into_row and node in schema.row and always:
            effects.lowered.append(schema.conditions[node])
            schema.row.remove(node)

    def _targets(self, line: Line) -> tuple[str, str]:
        """Read the name of a node or a list: its variable, and code for the nodes to change."""
        if line.peek() not in self._schema.lists:
            node, code = self._written(line)
            return node, f"present({code})"
        nodes = self._schema.lists[line.take()]
        self._active.append(nodes)
        return nodes, f"map(sweep.live,{nodes})" if self._parallel else nodes

    def _written(self, line: Line) -> tuple[str, str]:
        node = self._expressions.node(line, self._schema.nodes)
        if node in self._schema.conditions:
            self._active.append(f"present({node})")
        return node, f"sweep.live({node})" if self._parallel else node


def reason(line: Line) -> str:
    """Read `ends "why"`."""
    line.expect("ends")
    text = line.string().strip()
    line.end()
    if not text:
        raise line.error("'ends' needs a reason")
    return text
