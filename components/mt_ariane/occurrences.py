"""From typed text or Ariane text to the occurrences that ATEF reads, and back to written French.

Each reader gives the strict reading first, then a wider one to try if that cannot be analysed.
"""

from components.mt_ariane.shell.atef import Occurrence
from components.mt_ariane.shell.tree import Node
from lattices import join_spellings, parse_occurrence
from lattices.phones import parse_phones, sound_key
from lexicon import Lexicon, tokenise
from lexicon.pronunciation import pronunciations

Readings = tuple[list[Occurrence], list[Occurrence]]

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
            parse_phones(phonetic)
            spellings = lexicon.spellings(phonetic)
            strict.append(Occurrence(spellings) if spellings else Occurrence((phonetic,), "sound"))
            wide.append(strict[-1])
    return strict, wide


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
