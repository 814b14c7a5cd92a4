"""Patterns over trees, such as `V "avoir" obj(N -det())`, compiled to predicates."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from components.its2.context import SEARCHES
from components.its2.features import Features
from components.its2.notation import Line
from components.its2.tree import NOTES, Node

Bindings = dict[str, Node]
Tables = Mapping[str, Mapping[str, str]]
_Condition = Callable[[Node, Bindings], bool]
_TOKEN = re.compile(r'(?:"[^"]*"|[^\s()"])+\(?|\S')
_ALTERNATIVE = re.compile(r'(?:"[^"]*"|[^|"])+')
_DEEPEST = 32


@dataclass
class Pattern:
    """It can match only in a tree that has some fact of each set in `needs` (see `facts_of`)."""

    conditions: list[_Condition] = field(default_factory=list)
    names: set[str] = field(default_factory=set)
    needs: list[frozenset[str]] = field(default_factory=list)

    def matches(self, node: Node, bindings: Bindings) -> bool:
        for condition in self.conditions:  # noqa: SIM110 (all() doubles the cost of rewriting)
            if not condition(node, bindings):
                return False
        return True


def facts_of(nodes: list[Node]) -> set[str]:
    """All that patterns can ask for in these nodes, to rule most patterns out at a glance."""
    facts: set[str] = set()
    for node in nodes:
        facts.update((node.category, node.lemma, node.role, node.text), node.tags, node.notes)
    return facts


def tokens_of(text: str) -> list[str]:
    return _TOKEN.findall(text)


def table_named(line: Line, tables: Tables, name: str) -> Mapping[str, str]:
    if name not in tables:
        raise line.error(f"unknown table '{name}'")
    return tables[name]


def note_named(line: Line, name: str) -> str:
    if name not in NOTES:
        raise line.error(f"unknown note '{name}'; the notes are {', '.join(NOTES)}")
    return name


def compile_pattern(line: Line, text: str, features: Features, tables: Tables) -> Pattern:
    stack = [("", Pattern())]
    for token in tokens_of(text):
        pattern = stack[-1][1]
        if token in ('"', "(") or (token == ")" and len(stack) == 1):
            raise line.error(f"stray {token} in the pattern")
        if token.endswith("("):
            if len(stack) > _DEEPEST:
                raise line.error(f"a pattern nests {_DEEPEST} deep at most")
            stack.append((token[:-1], Pattern()))
        elif token == ")":
            _add_relative(line, features, stack[-2][1], *stack.pop())
        elif order := re.fullmatch(r"(-?)before\.(.+)", token):
            pattern.conditions.append(_precedes(features.role(line, order[2]), not order[1]))
        elif token.startswith("="):
            pattern.conditions.append(_agrees(features.members(line, token[1:])))
        elif token.startswith("$"):
            pattern.names.add(token[1:])
            pattern.conditions.append(_binder(token[1:]))
        else:
            _add_test(line, features, tables, pattern, token)
    if len(stack) > 1:
        raise line.error(f"'{stack[-1][0]}(' is never closed")
    return stack[0][1]


def _binder(name: str) -> _Condition:
    def bind(node: Node, bindings: Bindings) -> bool:
        bindings[name] = node
        return True

    return bind


def _agrees(values: frozenset[str]) -> _Condition:
    """With the node that the rule is tried on. One that has no value agrees with any."""

    def test(node: Node, bindings: Bindings) -> bool:
        own, other = values & node.tags, values & bindings.get("self", node).tags
        return not (own and other and own.isdisjoint(other))

    return test


def _add_search(outer: Pattern, name: str, wanted: bool, inner: Pattern) -> None:
    """The first word that matches is bound. For `only`, no other lemma may match."""
    search = SEARCHES[name]
    if wanted:
        outer.names |= {name} | inner.names

    def test(node: Node, bindings: Bindings) -> bool:
        found = [word for word in search(node) if inner.matches(word, dict(bindings))]
        if not found or (name == "only" and len({word.lemma for word in found}) > 1):
            return not wanted
        if wanted:
            inner.matches(found[0], bindings)
            bindings[name] = found[0]
        return wanted

    outer.conditions.append(test)


def _precedes(role: str, wanted: bool) -> _Condition:
    def test(node: Node, _: Bindings) -> bool:
        siblings = node.parent.left + node.parent.right if node.parent else [node]
        return wanted == any(later.role == role for later in siblings[siblings.index(node) + 1 :])

    return test


def _add_relative(
    line: Line, features: Features, outer: Pattern, text: str, inner: Pattern
) -> None:
    """A parent or dependent that matches is bound to the first role named."""
    wanted = not text.startswith("-")
    names = text.removeprefix("-").split("|")
    name = names[0]
    if name in SEARCHES:
        _add_search(outer, name, wanted, inner)
        return
    roles = {features.role(line, role) for role in names if role not in ("parent", "any")}
    if wanted:
        outer.names |= {name} | inner.names
        outer.needs += [*inner.needs, frozenset(roles)] if roles else inner.needs

    def has_parent(node: Node, bindings: Bindings) -> bool:
        if node.parent and inner.matches(node.parent, bindings if wanted else {}):
            bindings[name] = node.parent
            return wanted
        return not wanted

    def has_dependent(node: Node, bindings: Bindings) -> bool:
        for dependent in node.left + node.right:
            if (not roles or dependent.role in roles) and inner.matches(
                dependent, bindings if wanted else {}
            ):
                bindings[name] = dependent
                return wanted
        return not wanted

    outer.conditions.append(has_parent if name == "parent" else has_dependent)


def _add_test(line: Line, features: Features, tables: Tables, pattern: Pattern, text: str) -> None:
    wanted = not text.startswith("-")
    lemmas: set[str] = set()
    english: set[str] = set()
    roles: set[str] = set()
    categories: set[str] = set()
    tags: set[str] = set()
    notes: set[str] = set()
    values = range(0)
    for atom in _ALTERNATIVE.findall(text.removeprefix("-")):
        if atom.startswith('"'):
            lemmas.add(atom.strip('"'))
        elif atom.startswith('en"'):
            english.add(atom[2:].strip('"'))
        elif atom.startswith("in."):
            lemmas.update(table_named(line, tables, atom[3:]))
        elif span := re.fullmatch(r"value\.(\d+)-(\d+)", atom):
            values = range(int(span[1]), int(span[2]) + 1)
        elif atom.startswith("has."):
            notes.add(note_named(line, atom[4:]))
        elif atom.startswith("@"):
            roles.add(features.role(line, atom[1:]))
        elif atom[0].isupper():
            categories.add(features.category(line, atom))
        else:
            for tag in features.alternatives(atom):
                features.rivals(line, tag)
                tags.add(tag)
    if wanted and not values:
        facts = frozenset(lemmas | english | roles | categories | tags | notes)
        # Words are rarer than categories and tags, so they are tried first.
        pattern.needs.insert(0 if lemmas or english else len(pattern.needs), facts)

    def test(node: Node, _: Bindings) -> bool:
        return wanted == (
            node.category in categories
            or node.lemma in lemmas
            or node.role in roles
            or node.text in english
            or not tags.isdisjoint(node.tags)
            or not notes.isdisjoint(node.notes)
            or (node.value is not None and node.value in values)
        )

    pattern.conditions.append(test)
