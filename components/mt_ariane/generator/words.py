"""The shared lexicon, as the generator's lingware sees it. This only renames and looks up."""

from functools import lru_cache

from components.mt_ariane.shell.expans import Expansions
from components.mt_ariane.shell.expressions import Decoration
from components.mt_ariane.shell.tree import Node
from components.mt_ariane.shell.variables import Declarations
from lexicon import Entry, Form, Inflection, Lexicon, Sense

_CATEGORIES = {
    "verb": "verb",
    "noun": "noun",
    "adjective": "adj",
    "determiner": "det",
    "indefinite": "pron",
}
_FEATURES = ("kind", "gender", "number", "person", "mood", "tense")


def described(entry: Entry, sense: Sense) -> Decoration:
    """What the lexicon says of one sense. The lingware ignores what it does not declare."""
    names = [
        entry.gender,
        entry.number,
        *(f"tag-{tag}" for tag in entry.tags),
        *(f"needs-{clitic}" for clitic in entry.clitics),
        *sense.classes,
        *(f"sense-{place}" for place in dict(sense.conditions).get("position", ())),
    ]
    values = {"entry": entry.key, "english-at": sense.english.at}
    if entry.category == "verb" and entry.words[1:]:
        values["tail"] = Form(entry, entry.words[1:], Inflection(), 0).spelling
    return Decoration(entry.source, entry.lemma, tuple(names), values)


def expansions(lexicon: Lexicon) -> dict[str, Expansions]:
    """The dictionary `lexicon`, which gives an inflecting word its `form` and `vowel-form`."""

    @lru_cache(maxsize=20_000)
    def inflected(lemma: str, key: str, kind: str, *features: str) -> Decoration | None:
        # A rule that changes a word need not know the new one's key.
        entries = lexicon.find(lemma, _CATEGORIES[kind])
        for entry in sorted(entries, key=lambda each: each.key != key):
            forms = [_form(lexicon, entry, before, *features) for before in ("consonant", "vowel")]
            if all(forms):
                return Decoration(
                    entry.source, None, (), {"form": forms[0], "vowel-form": forms[1]}
                )
        return None

    def forms(node: Node, declarations: Declarations) -> list[tuple[Node, Decoration]]:
        variables = (declarations.variables.get(name) for name in _FEATURES)
        kind, *features = ("".join(each.names_in(node.bits)) if each else "" for each in variables)
        key = node.values.get("entry", "")
        found = inflected(node.ul, key, kind, *features) if kind in _CATEGORIES else None
        return [(node, found)] if found else []

    return {"lexicon": forms}


def _form(lexicon: Lexicon, entry: Entry, before: str, *features: str) -> str:
    gender, number, person, mood, tense = features
    fixed = {"before": before, "mood": mood, "tense": tense}
    if entry.category == "verb":
        fixed["person"] = person.removeprefix("p")
    forms = lexicon.inflect(entry, gender=gender, number=number, **fixed)
    if not forms and mood in ("", "part"):  # été and vacances have one form for all
        forms = lexicon.inflect(entry, number=number, **fixed) or lexicon.inflect(entry, **fixed)
    if not forms:
        return ""
    return forms[0].words[0] if entry.category == "verb" else forms[0].spelling
