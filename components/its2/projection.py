"""From the chart's derivation to a tree of projections."""

from itertools import count

from components.its2.chart import Constituent
from components.its2.features import Features
from components.its2.tree import TRACED, Node
from components.its2.words import Word
from lexicon import Entry

_LONGEST_VALUE = 10


class Projector:
    """Builds the trees of one reading, numbering its chains and noting the rules used."""

    def __init__(self, features: Features, fired: list[str]) -> None:
        self._features = features
        self._fired = fired
        self._chains = count(1)

    def tree(self, constituent: Constituent) -> Node:
        node, features = self._project(constituent)
        node.tags |= self._features.tags_of(features)
        return node

    def _project(self, constituent: Constituent) -> tuple[Node, int]:
        source = constituent.source
        if isinstance(source, Word):
            node = Node(constituent.category, source.lemma, source.spelling, set(source.marks))
            node.entry, node.unknown, node.aside = source.entry, source.unknown, source.aside
            if source.entry:
                node.value = source.entry.value
            elif source.spelling.isdecimal() and len(source.spelling) < _LONGEST_VALUE:
                node.value = int(source.spelling)
            return node, constituent.features

        found = iter(constituent.daughters)
        sides: tuple[list[Node], list[Node]] = ([], [])
        traces: list[Node] = []
        fillers: list[Node] = []
        side = 0
        for daughter in source.daughters:
            if not daughter.role:
                below, side = next(found), 1
                head, features = self._project(below)
                carried = self._features.carried[below.category]
                features = features & ~carried | constituent.unified & carried
                continue
            node = Node("", trace=daughter.trace) if daughter.trace else self.tree(next(found))
            node.role = daughter.role
            if daughter.spliced:
                sides[side].extend([*node.left, node, *node.right])
                node.left, node.right = [], []
            else:
                sides[side].append(node)
            (traces if daughter.trace else fillers).append(node)

        for part in constituent.daughters:
            if isinstance(part.source, Word) and part.source.idiom:
                _complete_idiom(head, part.source.idiom)
        for trace, filler in zip(traces, fillers, strict=False):
            trace.chain = filler.chain = next(self._chains)
            trace.tags = filler.tags | {TRACED}
            trace.entry = filler.entry
        for node in sides[0] + sides[1]:
            node.parent = head
        head.left[:0] = sides[0]
        head.right += sides[1]
        self._fired.append(source.rule)
        # Agreement narrows features on the way up, so the highest level that carries one decides.
        carried = self._features.carried[constituent.category]
        return head, features & ~carried | constituent.features & carried


def _complete_idiom(verb: Node, idiom: Entry) -> None:
    """The chart keeps one of the idioms that begin alike, so the later words say which it is."""
    begun = verb.entry
    if begun and begun.words != idiom.words and begun.words[0] == idiom.words[0]:
        verb.entry, verb.lemma = idiom, idiom.lemma
