"""Trees of extended projections: a lexical head with its dependents to the left and right.

Function words (determiners, prepositions, auxiliaries) depend on their lexical head. `shapes`
spreads a projection over its X-bar layers, such as CP, TP and VP.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field

from lexicon.entries import Entry

NOTES = ("before", "particle", "after", "plural", "at", "to", "governed")
"""Strings that the chosen sense leaves on a node for the rules to use."""

# The only marks that the engine itself sets or reads; features.its declares them for the rules.
TRACED, CLOSING, QUESTION, AS_TYPED = "traced", "closing", "question", "as-typed"
DOUBTFUL, HESITANT = "doubtful", "hesitant"
REMEMBERED, SUPPLIED, IDLE = "remembered", "supplied", "idle"
SALIENCE, ASKS = "salience-", "asks-"  # with a number, and with a kind of question


@dataclass(slots=True, eq=False)
class Node:
    """`lemma` is always French; `text` is French until transfer and English after it.

    The links of a chain share a `chain` number, and its trace has a `trace` label.
    `referent` is the key of the noun that the word stands for, and `antecedent` that noun's node.
    A root has `recalled`: the special sentence of what is remembered.
    """

    category: str
    lemma: str = ""
    text: str = ""
    tags: set[str] = field(default_factory=set)
    entry: Entry | None = None
    value: int | None = None
    unknown: bool = False
    aside: str = ""
    chain: int = 0
    trace: str = ""
    role: str = ""
    notes: dict[str, str] = field(default_factory=dict)
    left: list["Node"] = field(default_factory=list)
    right: list["Node"] = field(default_factory=list)
    parent: "Node | None" = field(default=None, repr=False)
    referent: str = ""
    antecedent: "Node | None" = field(default=None, repr=False)
    recalled: tuple["Node", ...] = field(default=(), repr=False)

    @property
    def salience(self) -> int:
        return next((int(tag[len(SALIENCE) :]) for tag in self.tags if tag.startswith(SALIENCE)), 0)

    def lineage(self) -> list["Node"]:
        """This node and all above it, the root last."""
        nodes = [self]
        while parent := nodes[-1].parent:
            nodes.append(parent)
        return nodes

    def walk(self) -> list["Node"]:
        """This node and all below it, parents before their dependents."""
        nodes = [self]
        for node in nodes:
            nodes += node.left
            nodes += node.right
        return nodes

    def in_order(self) -> Iterator["Node"]:
        for node in self.left:
            yield from node.in_order()
        yield self
        for node in self.right:
            yield from node.in_order()

    def siblings(self) -> list["Node"]:
        """The list that holds this node."""
        if self.parent is None:
            return [self]
        return self.parent.left if self in self.parent.left else self.parent.right

    def detach(self) -> None:
        self.siblings().remove(self)
        self.parent = None


def is_doubtful(trees: list[Node]) -> bool:
    """Whether a French rule found that a number or a negation can be read in two ways."""
    return any(DOUBTFUL in node.tags for tree in trees for node in tree.walk())
