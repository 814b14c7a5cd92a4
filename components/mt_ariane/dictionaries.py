"""The shared lexicon, presented to the lingware as supplied dictionaries.

This only renames: what a feature means for the grammar is said in the lingware. A tag or class
that the lingware does not declare is left out.
"""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field

from components.mt_ariane.shell.atef import Item, Morphs
from components.mt_ariane.shell.expans import Expansions
from components.mt_ariane.shell.expressions import Decoration
from components.mt_ariane.shell.runtime import RuleError
from components.mt_ariane.shell.tree import Node
from components.mt_ariane.shell.variables import Declarations
from lattices import LatticeError, join_spellings
from lexicon import Entry, Form, Lexicon, Realisation, Sense, fold, german
from lexicon.memory import Memory

_Edits = list[tuple[Node, Decoration]]
_CONTEXT = "of-"  # text variables such as of-obj hold what a sense's conditions ask about


@dataclass
class Choices:
    """The glosses of senses, by their entries' keys: those imposed, and those taken."""

    imposed: Mapping[str, str] = field(default_factory=dict)
    taken: dict[str, str] = field(default_factory=dict)
    memory: Memory = field(default_factory=Memory)

    def begin(self, imposed: Mapping[str, str], memory: Memory) -> None:
        """Forget the last turn."""
        self.imposed, self.taken, self.memory = imposed, {}, memory

    def sense(self, entry: Entry, node: Node, declarations: Declarations) -> Sense:
        """The sense that is imposed, or else the one that fits the word's place best."""
        context = {
            name.removeprefix(_CONTEXT): text.split()
            for name, text in node.values.items()
            if name.startswith(_CONTEXT)
        }
        for name in ("mood", "tense", "number"):
            if variable := declarations.variables.get(name):
                context.setdefault(name, variable.names_in(node.bits))
        slots = {daughter.values.get("slot", "") for daughter in node.daughters} - {""}
        ranked = self.memory.senses_first(entry).select(slots, context)
        imposed = self.imposed.get(entry.key)
        return next((each for each in ranked if each.gloss == imposed), ranked[0])

    def take(self, entry: Entry, node: Node, declarations: Declarations) -> Sense:
        sense = self.sense(entry, node, declarations)
        if sense.gloss and len(entry.senses) > 1:
            self.taken[entry.key] = sense.gloss
        return sense


def morphs(lexicon: Lexicon) -> dict[str, Morphs]:
    def items(word: str) -> Iterator[Item]:
        for spelling in dict.fromkeys((word, word.lower())):
            forms = lexicon.lookup(spelling, forgiving=True)
            for form in (*forms, *lexicon.phrases(spelling, forgiving=True)):
                if form.exact or spelling.islower():
                    # People leave out a name's capital, and "paris" is also a noun.
                    is_name = form.entry.category == "name" and form.words[0].lower() == word
                    yield Item(form.words, _french(form), form.exact or is_name)

    def heard(sounds: str) -> tuple[str, ...]:
        try:
            return lexicon.spellings(sounds)
        except LatticeError:  # a piece of an occurrence need not be well formed
            return ()

    return {"lexicon": Morphs(items, fold, join_spellings, heard)}


def expansions(lexicon: Lexicon, choices: Choices) -> dict[str, Expansions]:
    def equivalent(node: Node, declarations: Declarations) -> _Edits:
        entry = entry_of(node, "entry", lexicon)
        return _equivalent(entry, node, declarations, choices) if entry else []

    return {"lexicon": equivalent, "german-verbs": _verb, "german-adjectives": _adjective}


def entry_of(node: Node, variable: str, lexicon: Lexicon) -> Entry | None:
    """The entry whose key is in one of the node's text variables."""
    key = node.values.get(variable)
    try:
        return lexicon.entry(key) if key else None
    except KeyError:
        raise RuleError(f"a rule set {variable} to '{key}', which the lexicon lacks") from None


def _french(form: Form) -> Decoration:
    entry, inflection = form.entry, form.inflection
    arguments = [argument for sense in entry.senses for argument in sense.frame]
    person = inflection.person or entry.person
    names = [
        entry.category,
        inflection.gender or entry.gender,
        inflection.number or entry.number,
        person and f"p{person}",
        inflection.mood,
        inflection.tense,
        inflection.before and f"before-{inflection.before}",
        "inverted" if inflection.inverted else "",
        "contracted" if inflection.contracted else "",
        *sorted(entry.tags - {"m", "f", "sg", "pl"}),
        *sorted(entry.classes),
        *(f"needs-{clitic}" for clitic in entry.clitics),
        *sorted({f"takes-{argument.kind}" for argument in arguments}),
    ]
    values: dict[str, str | int] = {
        "entry": entry.key,
        "traits": " ".join(entry.traits),
        "slots": " ".join(sorted({argument.slot for argument in arguments})),
        "owner": entry.owner,
        "held": entry.preposition,
        "value": entry.value or 0,
        "cost": round(100 - 10 * form.priority),
    }
    return Decoration(entry.source, entry.lemma, _present(names), values)


def _equivalent(entry: Entry, node: Node, declarations: Declarations, choices: Choices) -> _Edits:
    sense = choices.take(entry, node, declarations)
    edits = [(node, _german(entry, sense))]
    for daughter in node.daughters:
        if argument := sense.argument(daughter.values.get("slot", "")):
            edits.append((daughter, _realised(entry, argument.german)))
    return edits


def _german(entry: Entry, sense: Sense) -> Decoration:
    word = sense.german
    names = [
        word.gender,
        word.case,
        word.reflexive and f"g-reflexive-{word.reflexive}",
        word.auxiliary and f"g-{word.auxiliary}",
        *(f"g-{flag}" for flag in sorted(word.flags)),
    ]
    values = {
        "fixed": " ".join(word.before),
        "trailing": " ".join(word.after),
        "plural-form": word.plural,
        "genitive-form": word.genitive,
        "prefix": word.prefix,
        "at": word.at,
        "to": word.to,
    }
    return Decoration(entry.source, word.lemma, _present(names), values)


def _realised(entry: Entry, realisation: Realisation) -> Decoration:
    names = [f"as-{realisation.kind}", realisation.case]
    return Decoration(entry.source, None, _present(names), {"governed": realisation.preposition})


def _verb(node: Node, declarations: Declarations) -> _Edits:
    weak = declarations.variables.get("g-weak")
    parts = german.verb_parts(node.ul, weak=bool(weak and node.bits & weak.mask))
    values = {f"present-{index}": form for index, form in enumerate(parts.present, 1)} | {
        "past-form": parts.past,
        "subjunctive-form": parts.subjunctive,
        "participle-form": parts.participle,
        "imperative-form": parts.imperative,
    }
    return [(node, Decoration("lexicon.german", None, (), values))]


def _adjective(node: Node, _: Declarations) -> _Edits:
    stems = german.adjective_stems(node.ul)._asdict()
    values = {f"{degree}-stem": stem for degree, stem in stems.items()}
    return [(node, Decoration("lexicon.german", None, (), values))]


def _present(names: Iterable[str]) -> tuple[str, ...]:
    return tuple(name for name in names if name)
