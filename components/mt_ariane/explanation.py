"""The trees and rules of one translation, as bounded plain data that can leave the node."""

from collections.abc import Mapping
from typing import Any

from components.mt_ariane.shell.runtime import Step
from components.mt_ariane.shell.tree import Node
from components.mt_ariane.shell.variables import PREDECLARED, Declarations

MOST_NODES = 300  # in one language
MOST_LEVELS = 40
_MOST_CHARACTERS = 200

# The variables that caption a node, where the lingware declares them.
_CAPTIONS = {"fr": ("function", "logical", "relation"), "de": ("field",)}
# The beginnings of the names of variables that only carry data from one phase to the next.
_BOOKKEEPING = ("entry", "traits", "of-", "present-", "takes-", "under-")


class Explanation:
    """Collects what the engine shows it. What is past the limits becomes `…`."""

    def __init__(self) -> None:
        self._trees: list[dict[str, Any]] = []
        self._rules: dict[str, dict[str, None]] = {}
        self._left = dict.fromkeys(_CAPTIONS, MOST_NODES)

    def trace(self, step: Step) -> None:
        if not step.rule.startswith("state "):
            self._rules.setdefault(step.phase, {})[step.rule] = None

    def add(
        self, language: str, tree: Node, declarations: Declarations, words: Mapping[Node, str]
    ) -> None:
        """Note a sentence's tree as it stands, with the written word of each node that has one."""

        def outlines(nodes: list[Node], level: int) -> list[dict[str, Any]]:
            kept: list[dict[str, Any]] = []
            for node in nodes:
                if self._left[language] <= 0 or level >= MOST_LEVELS:
                    return [*kept, {"label": "…"}]
                # A leaf with neither only tells generation to write a capital or a comma.
                if node.ul or node.daughters or words.get(node):
                    self._left[language] -= 1
                    outline = _outline(node, words.get(node, ""), declarations, language)
                    kept.append(outline | {"children": outlines(node.daughters, level + 1)})
            return kept

        omitted = {"language": language, "root": {"label": "…"}}
        if omitted not in self._trees:
            self._trees += ({"language": language, "root": root} for root in outlines([tree], 1))

    def to_document(self) -> dict[str, Any]:
        rules = [f"{phase}: {rule}" for phase, rules in self._rules.items() for rule in rules]
        return {"trees": self._trees, "rules": rules}


def _outline(node: Node, word: str, declarations: Declarations, language: str) -> dict[str, Any]:
    facts, flags = {}, []
    for name, variable in declarations.variables.items():
        if name in PREDECLARED or name.startswith(_BOOKKEEPING):
            continue
        if variable.kind == "flag":
            flags += variable.names_in(node.bits)
        elif value := " ".join(variable.names_in(node.bits)) or node.values.get(name):
            facts[name] = str(value)[:_MOST_CHARACTERS]
    lines = [f"{name}: {value}" for name, value in facts.items()]
    return {
        "label": node.ul[:_MOST_CHARACTERS],
        "word": word[:_MOST_CHARACTERS],
        "role": " ".join(facts[name] for name in _CAPTIONS[language] if name in facts),
        "detail": "\n".join([*lines, " ".join(flags)]).strip(),
    }
