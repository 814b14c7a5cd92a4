"""From typed text or Ariane text to the occurrences that ATEF reads, and back to written French.

A `wide` reading allows more spellings. It is tried only if the strict one cannot be analysed.
"""

import math
from collections.abc import Iterator
from itertools import combinations
from typing import Literal

from components.mt_ariane.shell.atef import Occurrence
from components.mt_ariane.shell.tree import Node
from lattices import join_spellings, parse_occurrence
from lattices.phones import compatible, format_phones, parse_phones, sound_key
from lexicon import Lexicon, tokenise
from lexicon.pronunciation import pronunciations

_LONGEST_COMPOUND = 40  # phones
_USUAL_COST = 1.0  # a dropped schwa is usual; a changed vowel is not
_HYPHENS = ("-", "\u2010", "\u2011")
_SENTENCE_ENDS = (".", "?", "!", "…")


def from_text(text: str, *, wide: bool = False) -> tuple[Occurrence, ...]:
    doubt: Literal["always", "unknown"] = "always" if wide else "unknown"
    return tuple(Occurrence((word,), kind, doubt) for word, kind in _tokens(text))


def _tokens(text: str) -> Iterator[tuple[str, str]]:
    """Words and kinds. The tokeniser drops the hyphens of quarante-quatre; the kind keeps them."""
    end = 0
    for token in tokenise(text):
        is_joined = token.kind == "word" and text[end : token.start] in _HYPHENS
        yield token.word, "hyphenated" if is_joined else token.kind
        end = token.end


def from_phonetic(sentence: str, lexicon: Lexicon, *, wide: bool = False) -> tuple[Occurrence, ...]:
    words: list[Occurrence] = []
    for text in sentence.split():
        phonetic, hints = parse_occurrence(text)
        if not hints:
            alike = lexicon.spellings(phonetic) if parse_phones(phonetic) else ()
            if alike:
                words.append(Occurrence(alike if wide else _closest(alike, phonetic)))
            else:
                words += _cut(phonetic, lexicon) or [Occurrence((text,), "sound")]
        elif wide and lexicon.knows(hints[0]):
            words.append(Occurrence(_alternatives(phonetic, hints, lexicon)))
        else:
            words += _hinted(hints[0], lexicon)
    return tuple(words)


def _closest(spellings: tuple[str, ...], phonetic: str) -> tuple[str, ...]:
    """Those that are usually said this way: [dø] is deux before it is de."""
    costs = {
        word: min(
            (each.cost for each in pronunciations(word) if compatible(phonetic, each.phonetic)),
            default=math.inf,
        )
        for word in spellings
    }
    return tuple(word for word in spellings if costs[word] <= min(costs.values()) + _USUAL_COST)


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
    if lexicon.knows(hint) or hint.removeprefix("-t-").removeprefix("-").isalpha():
        return [Occurrence((hint,))]
    return [Occurrence((word,), kind) for word, kind in _tokens(hint)]


def _alternatives(phonetic: str, hints: tuple[str, ...], lexicon: Lexicon) -> tuple[str, ...]:
    """The known hints, then the forms of the first hint's lemmas that sound like it."""
    sounds = _sounds(hints[0]) if not phonetic else {sound_key(phonetic)}
    forms = (form for found in lexicon.lookup(hints[0]) for form in lexicon.forms(found.entry))
    spellings = dict.fromkeys(form.words[0] for form in forms if len(form.words) == 1)
    alike = [spelling for spelling in spellings if sounds & _sounds(spelling)]
    return tuple(dict.fromkeys([*filter(lexicon.knows, hints), *alike]))


def _sounds(spelling: str) -> set[str]:
    return {
        sound_key(each.phonetic) for each in pronunciations(spelling) if each.cost <= _USUAL_COST
    }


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
