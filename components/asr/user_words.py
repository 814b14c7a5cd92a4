"""The words of a user's glossary and lexicon folders, put in the recogniser's vocabulary."""

import math
import re

from components.asr.vocabulary import Vocabulary
from lexicon import Lexicon
from lexicon.pronunciation import NAME_LISTS, name_list, pronunciations

# Too rare to be tokens of their own, these stand for the class of nouns in every model.
_RARE_NOUNS = {("m", "sg"): "guéridon", ("f", "sg"): "margelle"}
_RARE_NOUNS |= {(gender, "pl"): f"{noun}s" for (gender, _), noun in _RARE_NOUNS.items()}
# A new word is one among so many of its class, besides the user's other words.
_RIVAL_NAMES, _RIVAL_NOUNS = 100, 500
_SAYABLE = re.compile(r"[^\W\d_]+(?:[ '-][^\W\d_]+)*")


def with_user_words(vocabulary: Vocabulary, lexicon: Lexicon) -> tuple[Vocabulary, frozenset[str]]:
    """The larger vocabulary, and the spellings that were added to it.

    A name may stand where a town, a place or a person does, and a term where a noun does.
    """
    guests: dict[tuple[str, str], float] = {}
    parts: list[str] = []
    count = len(lexicon.added)
    for entry in lexicon.added:
        is_name = entry.category == "name"
        for form in lexicon.forms(entry):
            parts += form.words
            if not _SAYABLE.fullmatch(form.spelling) or not pronunciations(form.spelling):
                continue
            if is_name:
                models = [name_list(kind)[-1] for kind in NAME_LISTS]
            elif entry.category == "noun":
                number = form.inflection.number or "sg"
                models = [_RARE_NOUNS[gender, number] for gender in entry.gender or "mf"]
            else:
                continue
            share = -math.log(count + (_RIVAL_NAMES if is_name else _RIVAL_NOUNS))
            guests |= {(form.spelling, model): share for model in models}
    # Spellings that differ only in case would be rivals of the first.
    first: dict[str, str] = {}
    kept = [
        (word, model, share)
        for (word, model), share in guests.items()
        if first.setdefault(word.lower(), word) == word
    ]
    vocabulary = vocabulary.welcoming(kept) if kept else vocabulary
    unlisted = [
        word
        for word in parts
        if vocabulary.numbers.keys().isdisjoint((word, word.lower(), word.capitalize()))
        and _SAYABLE.fullmatch(word)
        and pronunciations(word)
    ]
    vocabulary = vocabulary.expecting(unlisted) if unlisted else vocabulary
    return vocabulary, frozenset([*first.values(), *unlisted])
