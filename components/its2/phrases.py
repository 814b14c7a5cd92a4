"""Phrase-structure trees for display: each projection spread over its X-bar layers."""

from dataclasses import dataclass, field, replace

from components.its2.features import Features
from components.its2.shapes import Shapes
from components.its2.tree import TRACED, Node

MOST_PHRASES = 300  # in one language
MOST_LEVELS = 40
_MOST_CHARACTERS = 200
_MARKS = frozenset(",.?!")


@dataclass(frozen=True)
class Phrase:
    """A layer, a word or a trace. `detail` has a `name: value` or some flags on each line."""

    label: str
    word: str = ""
    role: str = ""
    chain: int = 0
    detail: str = ""
    children: tuple["Phrase", ...] = ()


@dataclass
class Explanation:
    """The trees of one reading by language, and the rules that fired by phase."""

    trees: dict[str, list[Phrase]] = field(default_factory=dict)
    rules: dict[str, list[str]] = field(default_factory=dict)


_OMITTED = Phrase("…")


def phrases(trees: list[Node], shapes: Shapes, features: Features) -> list[Phrase]:
    """A phrase for each sentence or fragment. What is past the limits becomes `…`."""
    left = MOST_PHRASES

    def spread(node: Node) -> list[Phrase]:
        detail = _detail(node, features)
        if node.trace:
            stranded = [phrase for each in node.left + node.right for phrase in spread(each)]
            return [*stranded, Phrase(node.trace, "e", node.role, node.chain, detail)]
        text = node.text.replace(" -", "-")[:_MOST_CHARACTERS]
        word = Phrase(node.category, text, detail=detail)
        members = [*node.left, node, *node.right]
        parts = [[word] * bool(word.word) if m is node else spread(m) for m in members]
        own = parts[len(node.left)][:]
        for label, first, last in shapes.layers(node):
            inside = tuple(phrase for part in parts[first : last + 1] for phrase in part)
            own = [Phrase(label, detail=detail, children=inside)] * bool(inside) or own
            parts[first : last + 1] = [own * bool(inside), *([] for _ in range(first, last))]
        # The role and the chain are marked on the projection's outermost layer.
        return [
            replace(phrase, role=node.role, chain=node.chain)
            if own and phrase is own[0]
            else phrase
            for part in parts
            for phrase in part
        ]

    def bounded(siblings: tuple[Phrase, ...], level: int) -> tuple[Phrase, ...]:
        nonlocal left
        kept: list[Phrase] = []
        for phrase in siblings:
            if left <= 0 or level >= MOST_LEVELS:
                return (*kept, _OMITTED)
            # A rule may add a mark beside a typed one; spelling writes it once.
            if kept and phrase.word == kept[-1].word and phrase.word in _MARKS:
                continue
            left -= 1
            kept.append(replace(phrase, children=bounded(phrase.children, level + 1)))
        return tuple(kept)

    tops = (tuple(top) for top in map(spread, trees) if top)
    roots = (top[0] if len(top) == 1 else Phrase("ROOT", children=top) for top in tops)
    return list(bounded(tuple(roots), 1))


def _detail(node: Node, features: Features) -> str:
    facts = {"lemma": node.lemma, "value": "" if node.value is None else str(node.value)}
    flags = ["unknown"] * node.unknown
    for tag in sorted(node.tags - {TRACED}):
        if (name := features.feature_of(tag)) == tag:
            flags.append(tag)
        else:
            facts[name] = f"{facts.get(name, '')} {tag}".strip()
    lines = [f"{name}: {value[:_MOST_CHARACTERS]}" for name, value in facts.items() if value]
    return "\n".join([*lines, " ".join(flags)]).strip()
