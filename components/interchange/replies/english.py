"""English morphology for the parser: every form of the lexicon's English equivalents."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import lexicon
from components.interchange.replies.language import Form, Language
from lexicon import Argument, Realisation, Sense, english, fold
from lexicon.equivalents import parse_english
from lexicon.source import read_lists


class English(Language):
    """Its features are declared in rules/en/features.rules."""

    code = "en"

    def __init__(self) -> None:
        self._variants = read_lists("english.txt", "variants")

    def equivalent(self, sense: Sense) -> str:
        return sense.english.text

    def with_equivalent(self, sense: Sense, text: str, category: str) -> Sense:
        return replace(sense, english=parse_english(text, category))

    def realisation(self, argument: Argument) -> Realisation:
        return argument.english

    def normal(self, word: str) -> str:
        return word if word.isascii() else fold(word) or word

    def forms(self, category: str, sense: Sense) -> Iterator[Form]:
        word = sense.english
        if not word.lemma or "modal" in word.flags:
            return
        if category == "verb":
            yield from self._verb(word)
        elif category == "noun":
            yield from _noun(word, countable="language" not in sense.classes)
        else:
            article = "article=yes" if "article" in word.flags else ""
            yield Form(word.text, word.text, article)
        if category in ("adj", "adv") and word.text.isalpha() and "comparative" not in word.flags:
            for text, degree in zip(
                english.degrees(word.lemma) or (), ("more", "most"), strict=False
            ):
                yield Form(text, word.lemma, f"degree={degree}", f"compare={degree}")

    def _verb(self, word: lexicon.English) -> Iterator[Form]:
        forms = english.verb_forms(word.lemma, word.particle)
        pieces = (word.particle, " ".join(word.after), "oneself" * ("reflexive" in word.flags))
        by_text: dict[str, list[str]] = {}
        names = ("base", "third", "past", "part", "ing")
        for name, text in (*zip(names, forms, strict=True), *self._other_forms(word.lemma)):
            by_text.setdefault(text, []).append(name)
        for text, found in by_text.items():
            # `be` alone has a present that is not its base form.
            found += ["plain"] * ("base" in found and word.lemma != "be")
            yield Form(text, word.lemma, "form=" + ",".join(found), "", tuple(filter(None, pieces)))

    def _other_forms(self, verb: str) -> Iterator[tuple[str, str]]:
        for variant in self._variants.get(verb, ()):
            name, _, text = variant.partition("=")
            yield name, text


def _noun(word: lexicon.English, *, countable: bool) -> Iterator[Form]:
    def whole(head: str) -> str:
        return " ".join((*word.before, head, *word.after))

    if "plural" in word.flags:
        yield Form(word.text, word.text, "num=pl")
        return
    count = "mass" if word.flags & {"mass", "bare"} else "count"
    yield Form(word.text, word.text, f"num=sg count={count}")
    plural = word.plural or english.plural(word.lemma)
    if countable and (word.plural or plural != word.lemma):
        yield Form(whole(plural), word.text, "num=pl", "number=plural")
