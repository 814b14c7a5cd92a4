"""From typed text or Ariane text to the occurrences that ATEF reads, and back to written French.

Each reader gives the strict reading first, then a wider one to try if that cannot be analysed.
"""

from itertools import combinations

from components.mt_ariane.shell.atef import Occurrence
from components.mt_ariane.shell.tree import Node
from lattices import join_spellings, parse_occurrence
from lattices.phones import compatible, format_phones, parse_phones, sound_key
from lexicon import Lexicon, tokenise
from lexicon.pronunciation import pronunciations

Readings = tuple[list[Occurrence], list[Occurrence]]

_LONGEST_COMPOUND = 40  # phones
_SENTENCE_ENDS = (".", "?", "!", "…")


def from_text(text: str) -> Readings:
    tokens = tokenise(text)
    strict = [Occurrence((token.word,), token.kind) for token in tokens]
    return strict, [Occurrence(each.spellings, each.kind, forgiving=True) for each in strict]


def from_phonetic(sentence: str, lexicon: Lexicon) -> Readings:
    strict: list[Occurrence] = []
    wide: list[Occurrence] = []
    for text in sentence.split():
        phonetic, hints = parse_occurrence(text)
        if hints:
            first = _hinted(hints[0], lexicon)
            is_open = len(first) == 1 and first[0].kind == "word" and lexicon.knows(hints[0])
            strict += first
            wide += [Occurrence(_alternatives(phonetic, hints, lexicon))] if is_open else first
        else:
            alike = lexicon.spellings(phonetic) if parse_phones(phonetic) else ()
            if alike:
                strict.append(Occurrence(_closest(alike, phonetic)))
                wide.append(Occurrence(alike))
            else:
                pieces = _cut(phonetic, lexicon) or [Occurrence((phonetic,), "sound")]
                strict += pieces
                wide += pieces
    return strict, wide


def _closest(spellings: tuple[str, ...], phonetic: str) -> tuple[str, ...]:
    """Those whose vowels are the ones given: [dø] is deux before it is de."""
    return (
        tuple(
            word
            for word in spellings
            if any(compatible(phonetic, each.phonetic) for each in pronunciations(word))
        )
        or spellings
    )


def _cut(phonetic: str, lexicon: Lexicon) -> list[Occurrence]:
    """Cut an unknown sound that is written with hyphens: quatre-vingt-cinq, avez-vous."""
    phones = parse_phones(phonetic)
    if len(phones) > _LONGEST_COMPOUND:
        return []

    def words(start: int, end: int, category: str) -> tuple[str, ...]:
        forms = lexicon.lookup_sound(format_phones(phones[start:end]))
        return tuple(dict.fromkeys(f.words[0] for f in forms if f.entry.category == category))

    numerals: dict[int, list[Occurrence]] = {0: []}
    for start, end in combinations(range(len(phones) + 1), 2):
        if start in numerals and end not in numerals and (found := words(start, end, "num")):
            numerals[end] = [*numerals[start], Occurrence(found)]
    if len(phones) in numerals:
        return numerals[len(phones)]
    for index in range(1, len(phones)):
        clitics = tuple(word for word in words(index, len(phones), "pron") if word[0] == "-")
        if clitics and (verbs := words(0, index, "verb")):
            return [Occurrence(verbs), Occurrence(clitics)]
    return []


def _hinted(hint: str, lexicon: Lexicon) -> list[Occurrence]:
    # Out of context the tokeniser would take the hyphen off an inverted clitic.
    if lexicon.knows(hint) or hint.replace("-", "").isalpha():
        return [Occurrence((hint,))]
    return [Occurrence((token.word,), token.kind) for token in tokenise(hint)]


def _alternatives(phonetic: str, hints: tuple[str, ...], lexicon: Lexicon) -> tuple[str, ...]:
    """The known hints, then the forms of the first hint's lemmas that sound like it."""
    sounds = _sounds(hints[0]) if not phonetic else {sound_key(phonetic)}
    forms = (form for found in lexicon.lookup(hints[0]) for form in lexicon.forms(found.entry))
    spellings = dict.fromkeys(form.words[0] for form in forms if len(form.words) == 1)
    alike = [spelling for spelling in spellings if sounds & _sounds(spelling)]
    return tuple(dict.fromkeys([*filter(lexicon.knows, hints), *alike]))


def _sounds(spelling: str) -> set[str]:
    return {sound_key(each.phonetic) for each in pronunciations(spelling)}


def written(sentences: list[Node], spellings: list[str]) -> str:
    """Every word of the input, spelt as analysis settled it, with the marks that it added."""
    words = dict(enumerate(spellings, 1))
    marks: dict[int, list[str]] = {}
    pending: list[str] = []
    for part in (part for sentence in sentences for part in sentence.daughters):
        nodes = [node for node in part.preorder() if node.values.get("position")]
        words |= {node.values["position"]: node.values["form"] for node in nodes}
        if nodes:
            marks[min(node.values["position"] for node in nodes)], pending = pending, []
        else:
            pending.append(part.ul)
    tokens = [t for index, word in words.items() for t in (*marks.get(index, ()), word) if t]
    tokens += pending
    return join_spellings(
        token[0].upper() + token[1:] if previous in _SENTENCE_ENDS else token
        for previous, token in zip([".", *tokens], tokens, strict=False)
    )
