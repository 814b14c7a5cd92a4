"""What a pattern can see beyond a node's own family: earlier nouns, and the open question."""

from collections.abc import Callable, Iterable
from itertools import takewhile

from components.its2.tree import REMEMBERED, Node

_CLAUSE = "V"


def _earlier(node: Node) -> Iterable[Node]:
    """The words of the sentence's earlier clauses, then the candidates; the likeliest first."""
    lineage = node.lineage()
    clause = _clause(node)
    said = takewhile(lambda word: word is not node, lineage[-1].in_order())
    words = [word for word in said if word not in lineage and _clause(word) is not clause]
    words.sort(key=lambda word: word.salience)
    return [*reversed(words), *(word for word in lineage[-1].recalled if REMEMBERED in word.tags)]


def _clause(node: Node) -> Node | None:
    """Its verb. An infinitive belongs with the verb that governs it."""
    verbs = (each for each in node.lineage() if each.category == _CLAUSE and each.role != "inf")
    return next(verbs, None)


def _asked(node: Node) -> Iterable[Node]:
    return [word for word in node.lineage()[-1].recalled if REMEMBERED not in word.tags]


def _referent(node: Node) -> Iterable[Node]:
    return [node.antecedent] if node.antecedent else []


SEARCHES: dict[str, Callable[[Node], Iterable[Node]]] = {
    "earlier": _earlier,
    "only": _earlier,
    "asked": _asked,
    "referent": _referent,
}
