"""Lexical transfer: choose each word's sense from its place in the tree, with its English."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace

from components.its2.features import Features
from components.its2.notation import Statement
from components.its2.patterns import Bindings, Pattern, Tables, compile_pattern
from components.its2.tree import Node
from components.its2.words import WordTable, facts_of_sense
from lexicon.entries import Entry, Sense
from lexicon.memory import Memory


@dataclass(frozen=True)
class _Row:
    name: str
    value: str
    pattern: Pattern


@dataclass(frozen=True)
class Doubt:
    """A word whose sense the sentence leaves open, with the glosses of the senses not taken."""

    key: str
    lemma: str
    rivals: tuple[str, ...]


@dataclass
class Choices:
    """The glossed senses of one turn, by their entries' keys: those imposed, and those taken."""

    imposed: Mapping[str, str] = field(default_factory=dict)
    taken: dict[str, str] = field(default_factory=dict)
    memory: Memory = field(default_factory=Memory)
    _doubts: dict[str, Doubt] = field(default_factory=dict)

    def pick(self, entry: Entry, ranked: tuple[Sense, ...]) -> Sense:
        imposed = self.imposed.get(entry.key)
        return next((each for each in ranked if each.gloss == imposed), ranked[0])

    def take(self, entry: Entry, ranked: tuple[Sense, ...], rivals: tuple[str, ...]) -> Sense:
        sense = self.pick(entry, ranked)
        is_settled = self.imposed.get(entry.key) or sense is self.memory.sense_of(entry)
        # A sense is imposed on a whole turn, so a word that comes twice cannot be asked about.
        repeated = entry.key in self._doubts
        self._doubts[entry.key] = Doubt(
            entry.key, entry.lemma, () if repeated or is_settled else rivals
        )
        if sense.gloss:
            self.taken[entry.key] = sense.gloss
        return sense

    @property
    def doubts(self) -> tuple[Doubt, ...]:
        return tuple(doubt for doubt in self._doubts.values() if doubt.rivals)


class Senses:
    """Relates the tree's roles to the slots and conditions that the lexicon's senses name."""

    def __init__(self, words: WordTable) -> None:
        self._words = words
        self._rows: dict[str, list[_Row]] = {"slot": [], "condition": [], "traits": []}

    def add(self, statement: Statement, features: Features, tables: Tables) -> None:
        name, _, value = statement.name.partition("=")
        pattern = compile_pattern(statement.line, statement.value, features, tables)
        if statement.keyword == "condition" and not value and "it" not in pattern.names:
            raise statement.line.error("a condition with no value must name a word $it")
        self._rows[statement.keyword].append(_Row(name, value, pattern))

    def choose(self, root: Node, choices: Choices) -> None:
        # Dependents first, since the slot that one fills depends on its own sense.
        for node in reversed(root.walk()):
            if node.entry and not node.trace:
                self._choose(node, node.entry, choices)

    def best(self, node: Node, entry: Entry, choices: Choices) -> Sense:
        """The sense that a word would take as the tree now stands."""
        if len(entry.senses) == 1:
            return entry.senses[0]
        filled = {found[0] for found in self._framed(node, entry).values() if found}
        remembered = choices.memory.senses_first(entry)
        return choices.pick(entry, remembered.select(filled, self._context(node)))

    def _framed(self, node: Node, entry: Entry) -> dict[Node, list[str]]:
        """The slots of the entry's frames that each dependent could fill."""
        framed = {argument.slot for sense in entry.senses for argument in sense.frame}
        return {
            dependent: [slot for slot in self._slots(dependent) if slot in framed]
            for dependent in (node.left + node.right if framed else ())
        }

    def _choose(self, node: Node, entry: Entry, choices: Choices) -> None:
        slots = self._framed(node, entry)
        sense = entry.senses[0]
        if len(entry.senses) > 1:
            filled = {found[0] for found in slots.values() if found}
            context = self._context(node)
            ranked = choices.memory.senses_first(entry).select(filled, context)
            sense = choices.take(entry, ranked, _rivals(entry, ranked, filled, context))
        self._translate(node, sense)
        taken = set()
        for dependent, found in slots.items():
            argument = next(filter(None, map(sense.argument, found)), None)
            if argument and argument.slot not in taken:
                taken.add(argument.slot)
                dependent.tags |= self._words.marks([f"realised={argument.english.kind}"])
                if argument.english.preposition:
                    dependent.notes["governed"] = argument.english.preposition

    def _slots(self, node: Node) -> list[str]:
        """`{prep}` in a slot's name is the word named $prep, or the preposition in a pronoun."""
        slots = []
        for row in self._rows["slot"]:
            bindings: Bindings = {}
            if row.pattern.matches(node, bindings):
                held = node.entry.preposition if node.entry else ""
                preposition = bindings["prep"].lemma if "prep" in bindings else held
                slots.append(row.name.replace("{prep}", preposition))
        return slots

    def _context(self, node: Node) -> dict[str, Collection[str]]:
        context: dict[str, Collection[str]] = {}
        for row in self._rows["condition"]:
            bindings: Bindings = {}
            if row.pattern.matches(node, bindings):
                values = [row.value] if row.value else self._traits(bindings["it"])
                context[row.name] = {*context.get(row.name, ()), *values}
        return context

    def _traits(self, node: Node) -> list[str]:
        rows = [row for row in self._rows["traits"] if row.pattern.matches(node, {})]
        given = [trait for row in rows for trait in row.name.split()]
        entry = (node.antecedent or node).entry
        return [*given, *(entry.traits if entry else ())]

    def _translate(self, node: Node, sense: Sense) -> None:
        english = sense.english
        notes = {
            "before": " ".join(english.before),
            "particle": english.particle,
            "after": " ".join(english.after),
            "plural": english.plural,
            "at": english.at,
            "to": english.to,
        }
        node.text = english.lemma
        node.notes.update((name, text) for name, text in notes.items() if text)
        node.tags |= self._words.marks(facts_of_sense(sense))


def _rivals(
    entry: Entry,
    ranked: tuple[Sense, ...],
    slots: Collection[str],
    context: Mapping[str, Collection[str]],
) -> tuple[str, ...]:
    """The glosses of the senses that lost only by being written later."""
    best, *others = ranked
    if not best.gloss or best.conditions or "settled" in context.get("sense", ()):
        return ()
    counted = "pl" in context.get("number", ())
    tied = (
        other.gloss
        for other in others
        if other.gloss not in ("", best.gloss)
        and not (counted and "mass" in other.english.flags)
        and replace(entry, senses=(other, best)).select(slots, context)[0] is other
    )
    return tuple(dict.fromkeys(tied))
