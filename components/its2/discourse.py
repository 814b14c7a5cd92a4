"""Memory in ITS-2: candidates go in as a special sentence, and the record is read off the result.

This only carries things in and out. The choices are those of the rules in `rules/memory/`.
"""

from components.its2.lingware import Lingware
from components.its2.rewriting import rewrite
from components.its2.senses import Choices
from components.its2.tree import ASKS, IDLE, REMEMBERED, SALIENCE, SUPPLIED, Node
from components.its2.words import facts_of_sense
from lexicon import Entry, Lexicon, Sense
from lexicon.memory import KINDS, Candidate, Question, Turn


class Discourse:
    """Takes the trees of one turn, in order."""

    def __init__(self, lingware: Lingware, lexicon: Lexicon, choices: Choices) -> None:
        self.turn = Turn(choices.memory)
        self._lingware, self._lexicon, self._choices = lingware, lexicon, choices

    def resolve(self, tree: Node, fired: list[str]) -> None:
        """Mark what the tree's pronouns stand for, and give its bare values their nouns."""
        tree.recalled = self._special_sentence()
        senses: dict[str, Sense] = {}
        lent: dict[Node, frozenset[str]] = {}
        for node in tree.walk():
            if node.entry and node.entry.category in ("noun", "name") and not node.trace:
                sense = self._lingware.senses.best(node, node.entry, self._choices)
                senses[node.entry.key] = sense
                lent[node] = self._marks(node.entry, sense) - node.tags
                node.tags |= lent[node]
        rewrite(self._lingware.rewrites["memory"], tree, fired)
        # Transfer chooses the senses for good, and marks them itself.
        for node, marks in lent.items():
            node.tags -= marks
        nodes = list(tree.in_order())
        for node in nodes:
            if SUPPLIED in node.tags and (entry := self._lexicon.by_key.get(node.referent)):
                node.entry, node.lemma, node.value = entry, entry.lemma, None
        # Of two that are as salient, the later is the likelier.
        said = [self._candidate(node, senses) for node in reversed(nodes)]
        self.turn.add([each for each in said if each], self._question(nodes), IDLE in tree.tags)

    def _special_sentence(self) -> tuple[Node, ...]:
        memory, nodes = self.turn.memory, []
        for each in memory.candidates:
            nodes.append(node := self._noun(each.entry, each.sense))
            node.tags |= {
                REMEMBERED,
                each.gender,
                each.number,
                f"{SALIENCE}{max(each.salience, 0)}",
            }
        if question := memory.question:
            entry = question.entry
            node = self._noun(entry, self._remembered(entry)) if entry else Node("N")
            node.tags |= {ASKS + question.kind, *([entry.gender] if entry else [])}
            nodes.append(node)
        return tuple(nodes)

    def _noun(self, entry: Entry, sense: Sense) -> Node:
        marks = set(self._marks(entry, sense))
        return Node("N", entry.lemma, tags=marks, entry=entry, referent=entry.key)

    def _marks(self, entry: Entry, sense: Sense) -> frozenset[str]:
        facts = {"candidate", f'candidate="{entry.lemma}"', *facts_of_sense(sense)}
        return self._lingware.words.marks(facts)

    def _remembered(self, entry: Entry) -> Sense:
        return self.turn.memory.sense_of(entry) or entry.senses[0]

    def _candidate(self, node: Node, senses: dict[str, Sense]) -> Candidate | None:
        is_itself = not node.referent or (node.category == "N" and self._kind(node))
        entry = node.entry if is_itself else self._lexicon.by_key.get(node.referent)
        if not (entry and node.salience):
            return None
        gender = entry.gender if entry.gender in ("m", "f") else "f" if "f" in node.tags else "m"
        sense = senses.get(entry.key) or self._remembered(entry)
        return Candidate(entry, sense, gender, "pl" if "pl" in node.tags else "sg", node.salience)

    def _question(self, nodes: list[Node]) -> Question | None:
        asked = {
            Question(kind, self._lexicon.by_key.get(node.referent) if kind != "other" else None)
            for node in nodes
            if (kind := self._kind(node))
        }
        values = [each for each in asked if each.kind != "other"]
        return values[0] if len(values) == 1 else Question("other") if asked else None

    @staticmethod
    def _kind(node: Node) -> str:
        return next((kind for kind in KINDS if ASKS + kind in node.tags), "")
