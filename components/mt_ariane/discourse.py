"""Memory in Ariane: candidates go in as a special subtree, and the record is read off the result.

This only carries things in and out. Which noun a pronoun takes, and what a question asks for, is
said by the rules of phase MR, in the variables of `4-memory.variables`.
"""

import logging

from components.mt_ariane.dictionaries import Choices, entry_of
from components.mt_ariane.shell.expressions import Decoration
from components.mt_ariane.shell.line import Lingware
from components.mt_ariane.shell.runtime import RuleError, Run
from components.mt_ariane.shell.tree import Node
from lexicon import Entry, Lexicon, Sense
from lexicon.memory import KINDS, Candidate, Question, Record, Turn

PHASE = "MR"

_log = logging.getLogger(__name__)


class Discourse:
    """Takes the analysed sentences of one turn, in order. A line with no MR remembers nothing."""

    def __init__(self, lingware: Lingware, lexicon: Lexicon, choices: Choices) -> None:
        self._turn = Turn(choices.memory)
        self._lingware, self._lexicon, self._choices = lingware, lexicon, choices
        self._glosses: dict[str, str] = {}

    @property
    def senses(self) -> dict[str, str]:
        """The glosses that memory or the user settled, by their entries' keys."""
        return self._glosses | dict(self._choices.imposed)

    def record(self) -> Record:
        return self._turn.record()

    def resolve(self, sentence: Node | None, run: Run) -> Node | None:
        """The abstract tree with its pronouns and ellipses resolved, or as it is if rules fail."""
        try:
            if sentence and PHASE in self._lingware.phases:
                return self._resolve(sentence, run)
        except (RuleError, RecursionError) as fault:
            _log.warning("memory gave up: %s", fault)
        self._turn.add((), None, idle=False)
        return sentence

    def _resolve(self, sentence: Node, run: Run) -> Node:
        tree, special = sentence.copy(), self._special()
        special.mother = tree
        tree.daughters.insert(0, special)
        tree = self._lingware.transform(tree, [PHASE], run)
        tree.daughters = [each for each in tree.daughters if each.ul != special.ul]
        words = tree.preorder()[1:]
        said = [self._candidate(word) for word in words if word.values.get("salience")]
        senses = {each.entry.key: each.sense for each in said if each}
        self._glosses |= {
            each.entry.key: each.sense.gloss
            for each in said
            if each and each.sense.gloss and self._choices.memory.sense_of(each.entry) is each.sense
        }
        for word in words:
            if entry := entry_of(word, "referent", self._lexicon):
                self._look_up(word, entry, senses.get(entry.key) or self._remembered(entry))
        kind = next((kind for kind in KINDS if self._has(tree, f"asks-{kind}")), None)
        question = Question(kind, entry_of(tree, "referent", self._lexicon)) if kind else None
        # Of two that are as salient, the later is the likelier.
        self._turn.add([each for each in reversed(said) if each], question, self._has(tree, "idle"))
        return tree

    def _special(self) -> Node:
        memory, special = self._turn.memory, Node()
        if question := memory.question:
            self._decorate(special, f"asks-{question.kind}")
            if entry := question.entry:
                self._make_noun(special, entry, self._remembered(entry))
                special.values["referent"] = entry.key
        special.units = ("ULMEM",)
        for candidate in memory.candidates:
            special.adopt(word := Node())
            self._make_noun(word, candidate.entry, candidate.sense)
            self._decorate(word, candidate.gender, candidate.number)
            word.values["salience"] = candidate.salience
        return special

    def _candidate(self, word: Node) -> Candidate | None:
        referent = entry_of(word, "referent", self._lexicon)
        # The referent of a noun that asks (quel âge) is what it asks for.
        is_itself = not referent or (self._has(word, "noun") and self._has(word, "sought"))
        entry = entry_of(word, "entry", self._lexicon) if is_itself else referent
        if entry is None:
            return None
        declarations = self._lingware.sets[PHASE].declarations
        sense = self._choices.sense(entry, word, declarations)
        if not is_itself:
            sense = self._turn.memory.sense_of(entry) or sense
        is_feminine = self._has(word, "f") and not self._has(word, "m")
        gender = entry.gender if entry.gender in ("m", "f") else "f" if is_feminine else "m"
        number = "pl" if self._has(word, "pl") and not self._has(word, "sg") else "sg"
        return Candidate(entry, sense, gender, number, word.values["salience"])

    def _look_up(self, word: Node, entry: Entry, sense: Sense) -> None:
        if self._has(word, "supplied"):
            self._make_noun(word, entry, sense)
            return
        german = sense.german
        if not self._has(word, "referent-gender"):
            self._decorate(word, f"referent-{german.gender or entry.gender}")
        if "plural" in german.flags:
            self._decorate(word, "referent-plural")
        elif not german.plural:
            self._decorate(word, "referent-singular")

    def _remembered(self, entry: Entry) -> Sense:
        return self._turn.memory.sense_of(entry) or entry.senses[0]

    def _make_noun(self, word: Node, entry: Entry, sense: Sense) -> None:
        self._decorate(word, entry.category, entry.gender, *entry.tags & {"mass"}, *sense.classes)
        word.units = (entry.lemma,)
        traits = " ".join(sense.classes | entry.traits - entry.classes)
        word.values |= {"entry": entry.key, "source": entry.lemma, "traits": traits, "form": ""}

    def _decorate(self, node: Node, *names: str) -> None:
        self._lingware.sets[PHASE].decorate(node, Decoration("", None, names, {}))

    def _has(self, node: Node, name: str) -> bool:
        """Whether the node has this value, or any value of this variable."""
        declarations = self._lingware.sets[PHASE].declarations
        if owner := declarations.owners.get(name):
            return bool(node.bits & owner.values[name])
        return name in declarations.variables and bool(
            node.bits & declarations.variables[name].mask
        )
