"""SYGMOR: from the leaves of a tree to a string, one occurrence at a time."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace

from components.mt_ariane.shell.expans import ANY_UNIT, keyed_lines
from components.mt_ariane.shell.expressions import Expressions
from components.mt_ariane.shell.runtime import Run, Test
from components.mt_ariane.shell.source import Block, Line
from components.mt_ariane.shell.tree import Node
from components.mt_ariane.shell.values import SELF

_Text = Callable[[Node], str]
_CLOSED = ",;:!?…–"  # no separator is added after one of these
_WRITERS = ("write", "prepend", "insert")
_VERBS = ("rewrite", "then", "require", "set", "recall", "separate", "capitalise", "lower", "glue")


class _RequiredRuleError(Exception):
    """A rule that was required does not apply."""


@dataclass
class _Tape:
    """The output so far, the working string, and how it is to be joined on."""

    output: str = ""
    work: str = ""
    separator: str = ""
    effects: set[str] = field(default_factory=set)
    next_effects: set[str] = field(default_factory=set)
    joint: int = 0  # the last point of concatenation in `work`
    previous: Node | None = None

    def copy(self) -> "_Tape":
        return replace(self, effects=set(self.effects), next_effects=set(self.next_effects))

    def add(self, verb: str, text: str) -> None:
        index = len(self.work) if verb == "write" else 0 if verb == "prepend" else self.joint
        self.work = self.work[:index] + text + self.work[index:]
        self.joint = index if verb == "write" else index + len(text)

    def recall(self) -> None:
        """Take the last word of the output back into the working string."""
        self.output, _, word = self.output.rpartition(" ")
        self.add("prepend", word)

    def flush(self) -> None:
        word, self.work, self.joint = self.work, "", 0
        if word:
            if "capitalise" in self.effects:
                word = word[0].upper() + word[1:]
            elif "lower" in self.effects:
                word = word[0].lower() + word[1:]
            if self.output and "glue" not in self.effects:
                self.output += " " if self.output[-1] in _CLOSED else self.separator + " "
            self.output += word
            self.effects, self.separator = set(), ""
        self.effects |= self.next_effects
        self.next_effects = set()


_Action = Callable[[Node, _Tape, Run], None]


@dataclass
class _Rule:
    name: str
    place: str
    test: Test = bool
    actions: list[tuple[Test, _Action]] = field(default_factory=list)

    def apply(self, node: Node, tape: _Tape, run: Run) -> bool:
        if not self.test(node):
            return False
        run.applied(self.name, self.place, {"word": node})
        for test, action in self.actions:
            if test(node):
                action(node, tape, run)
        return True


class Sygmor:
    def __init__(self, blocks: list[Block], expressions: Expressions) -> None:
        self._expressions = expressions
        self._tables: dict[str, dict[str, list[tuple[Test, _Text]]]] = {}
        self._rules: dict[str, _Rule] = {}
        self._entries: list[_Rule] = []
        self._fallbacks: list[_Rule] = []
        self._can_fail = False
        for block in blocks:
            kind = block.head.expect("table", "rule", "subsequent", "fallback")
            name = block.head.name()
            block.head.end()
            if name in (self._tables if kind == "table" else self._rules):
                raise block.head.error(f"the name '{name}' is already in use")
            if kind == "table":
                self._tables[name] = self._read_table(block)
                continue
            rule = self._read_rule(name, block)
            self._rules[name] = rule
            if kind == "rule":
                self._entries.append(rule)
            elif kind == "fallback":
                self._fallbacks.append(rule)

    def _text(self, line: Line) -> _Text:
        code = self._expressions.value("text", line, {}).replace(SELF, "n")
        return self._expressions.function("n", [f"return {code}"])

    def _read_table(self, block: Block) -> dict[str, list[tuple[Test, _Text]]]:
        table: dict[str, list[tuple[Test, _Text]]] = {}
        for keys, test, line in keyed_lines(block, self._expressions):
            text = self._text(line)
            for key in keys:
                table.setdefault(key, []).append((test, text))
        return table

    def _read_rule(self, name: str, block: Block) -> _Rule:
        rule = _Rule(name, block.head.place)
        for line in block.body:
            if line.accept("when"):
                rule.test = self._expressions.test(line)
                line.end()
            is_conditional = line.accept("if")
            earlier = None
            if is_conditional and line.accept("previous"):
                earlier, is_conditional = self._expressions.test(line), ""
            test: Test = self._expressions.test(line) if is_conditional else bool
            while line.peek():
                action = self._action(line)
                rule.actions.append((test, _after(earlier, action) if earlier else action))
        return rule

    def _action(self, line: Line) -> _Action:
        verb = line.expect(*_WRITERS, *_VERBS)
        if verb in ("then", "require"):
            name = line.name()
            # Only earlier rules can follow, so that generation always ends.
            if name not in self._rules:
                raise line.error(f"no earlier rule is named '{name}'")
            self._can_fail |= verb == "require"
            return _following(self._rules[name], required=verb == "require")
        if verb == "set":
            assign = self._expressions.assigner(line)
            return lambda node, tape, run: assign(node)
        if verb == "recall":
            return lambda node, tape, run: tape.recall()
        if verb == "separate":
            mark = line.string()
            return lambda node, tape, run: setattr(tape, "separator", mark)
        if verb == "rewrite":
            pattern, new = line.pattern(), line.string()
            return lambda _, tape, run: setattr(tape, "work", pattern.sub(lambda _: new, tape.work))
        if verb in _WRITERS:
            text = self._lookup(line) if line.accept("table") else self._text(line)
            return lambda node, tape, run: tape.add(verb, text(node))
        if line.accept("next"):
            return lambda node, tape, run: tape.next_effects.add(verb)
        return lambda node, tape, run: tape.effects.add(verb)

    def _lookup(self, line: Line) -> _Text:
        name = line.name()
        if name not in self._tables:
            raise line.error(f"no earlier table is named '{name}'")
        table = self._tables[name]
        code = self._expressions.value("arithmetic", line, {}) if line.accept("by") else "n.ul"
        key = self._expressions.function("n", [f"return str({code.replace(SELF, 'n')})"])

        def lookup(node: Node) -> str:
            rows = (*table.get(key(node), ()), *table.get(ANY_UNIT, ()))
            return next((text(node) for test, text in rows if test(node)), "")

        return lookup

    def __call__(self, tree: Node, run: Run, words: dict[Node, str] | None = None) -> str:
        """The text. `words` is filled with what each leaf wrote."""
        tape = _Tape()
        for node in tree.preorder():
            if not node.daughters and node is not tree:
                start, before = tape.copy() if self._can_fail else tape, tape.output
                if not _applies(self._entries, node, tape, run):
                    tape = start.copy() if self._can_fail else tape
                    if not _applies(self._fallbacks, node, tape, run):
                        tape = start
                        tape.work = node.ul
                tape.flush()
                tape.previous = node
                if words is not None:
                    _note_word(words, node, before, tape.output)
        return tape.output


def _note_word(words: dict[Node, str], node: Node, before: str, after: str) -> None:
    if not after.startswith(before):
        # The leaf took back the last word and fused with it, as "in" and "dem" make "im".
        before, _, recalled = before.rpartition(" ")
        if earlier := next((leaf for leaf in reversed(words) if words[leaf]), None):
            words[earlier] = words[earlier].removesuffix(recalled).strip()
    words[node] = after[len(before) :].removeprefix(", ").strip()


def _applies(rules: list[_Rule], node: Node, tape: _Tape, run: Run) -> bool:
    try:
        return any(rule.apply(node, tape, run) for rule in rules)
    except _RequiredRuleError:
        return False


def _following(rule: _Rule, *, required: bool) -> _Action:
    def follow(node: Node, tape: _Tape, run: Run) -> None:
        if not rule.apply(node, tape, run) and required:
            raise _RequiredRuleError

    return follow


def _after(test: Test, action: _Action) -> _Action:
    def act(node: Node, tape: _Tape, run: Run) -> None:
        if tape.previous and test(tape.previous):
            action(node, tape, run)

    return act
