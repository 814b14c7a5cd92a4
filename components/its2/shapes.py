"""X-bar shapes such as `[DP det [NP * pp]]`: word order for English, brackets for both trees."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from components.its2.features import Features
from components.its2.notation import Statement
from components.its2.patterns import Pattern, Tables, compile_pattern
from components.its2.tree import Node

HEAD = "*"


@dataclass(frozen=True)
class _Shape:
    pattern: Pattern
    layers: tuple[str, ...]
    places: dict[str, int]
    depths: dict[str, int]


class Shapes:
    """The first shape whose pattern matches a node is its shape."""

    def __init__(self) -> None:
        self._shapes: list[_Shape] = []
        self.clinging: set[str] = set()

    def add(self, statement: Statement, features: Features, tables: Tables) -> None:
        line = statement.line
        layers: list[str] = []
        places: dict[str, int] = {}
        depths: dict[str, int] = {}
        depth = 0
        template = " ".join(row.text for row in statement.body)
        for place, token in enumerate(re.findall(r"\]|[^\s\]]+", template)):
            if token.startswith("["):
                layers.append(token[1:])
                depth += 1
            elif token == "]":
                if (depth := depth - 1) < 0:
                    break
            else:
                for role in features.alternatives(token):
                    places[role if role == HEAD else features.role(line, role)] = place
                    depths[role] = depth
        if depth or HEAD not in places:
            raise line.error("a shape needs balanced brackets and a head, written *")
        pattern = compile_pattern(line, statement.value, features, tables)
        self._shapes.append(_Shape(pattern, tuple(layers), places, depths))

    def _of(self, node: Node) -> _Shape | None:
        return next((shape for shape in self._shapes if shape.pattern.matches(node, {})), None)

    def order(self, root: Node) -> None:
        """Put dependents in their places. Roles with no place stay outermost, so none is lost."""
        for node in root.walk():
            if not (node.left or node.right) or not (shape := self._of(node)):
                continue
            places = {node: shape.places[HEAD]}
            for side, outermost in ((node.left, -1), (node.right[::-1], 1000)):
                place = outermost
                for dependent in side:
                    if dependent.role not in self.clinging:
                        place = shape.places.get(dependent.role, outermost)
                    places[dependent] = place
            ordered = sorted([*node.left, node, *node.right], key=places.__getitem__)
            head = ordered.index(node)
            node.left, node.right = ordered[:head], ordered[head + 1 :]

    def layers(self, node: Node) -> Iterator[tuple[str, int, int]]:
        """The layers that hold something of their own, innermost first.

        Each has its label and the places of its first and last members, the head being one.
        """
        if shape := self._of(node):
            members = [*node.left, node, *node.right]
            depths = [shape.depths.get(HEAD if m is node else m.role, 0) for m in members]
            for depth in sorted(set(depths) - {0}, reverse=True):
                inside = [place for place, other in enumerate(depths) if other >= depth]
                yield shape.layers[depth - 1], inside[0], inside[-1]

    def brackets(self, node: Node) -> str:
        """Chains are numbered: `[DP e]1`."""
        index = str(node.chain or "")
        if node.trace:
            stranded = [self.brackets(dependent) for dependent in node.left + node.right]
            return " ".join([*stranded, f"[{node.trace} e]{index}"])
        members = [*node.left, node, *node.right]
        parts = [node.text if member is node else self.brackets(member) for member in members]
        for label, first, last in self.layers(node):
            parts[first] = f"[{label} {parts[first]}"
            parts[last] += "]"
        return " ".join(filter(None, parts)) + index
