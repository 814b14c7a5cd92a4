"""The grammar of a German noun that a user gave with none."""

import re
from dataclasses import replace
from functools import cached_property

from lexicon import German, Lexicon, german
from lexicon.source import read_lists

GENDERS = {"der": "m", "die": "f", "das": "n"}
ARTICLES = {gender: article for article, gender in GENDERS.items()}
_SHORTEST_PART = 3


class GermanNouns:
    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon
        self._endings = read_lists("german.txt", "genders")

    def model(self, text: str) -> German | None:
        """The known noun that the head of `text` is or ends with."""
        head = self._parts(text)[1].lower()
        ends = (head[start:] for start in range(max(1, len(head) - _SHORTEST_PART + 1)))
        fitting = (end for end in ends if end == head or len(head) - len(end) >= _SHORTEST_PART)
        return next(filter(None, map(self._known["noun"].get, fitting)), None)

    def noun(self, text: str, gender: str, plural: bool, assumed: list[str]) -> German:
        before, lemma, after = self._parts(text)
        model = self.model(text)
        if before and not (gender or model or plural):
            gender = {"r": "m", "s": "n"}.get(text.split()[0][-1], "")  # kleiner Salon
        if model and gender in ("", model.gender):
            start = lemma[: len(lemma) - len(model.lemma)]

            def like(form: str) -> str:
                return form and start + lemma[len(start)] + form[1:] if start else form

            forms = like(model.plural), like(model.genitive)
            if forms[0] and model.plural[0] != model.lemma[0] and start:  # Arzt, Ärzte
                forms = start + model.plural.lower(), forms[1]
            noun = replace(model, lemma=lemma, plural=forms[0], genitive=forms[1])
            if start and not gender:
                assumed.append(f"{ARTICLES[noun.gender]} {lemma}, like {model.lemma}")
        elif plural:
            noun = German(lemma, gender="f", plural=lemma, genitive=lemma, at="in", to="in")
            noun = replace(noun, flags=frozenset({"plural"}))
            assumed.append(f"that {lemma} is plural")
        else:
            gender = gender or self._gender_by_ending(lemma)
            many = _plural(lemma, gender)
            genitive = german.genitive(lemma, gender, many, frozenset())
            noun = German(lemma, gender=gender, plural=many, genitive=genitive, at="in", to="in")
            assumed.append(f"{ARTICLES[gender]} {lemma}, plural {many}")
        return replace(noun, before=before, after=after)

    def _parts(self, text: str) -> tuple[tuple[str, ...], str, tuple[str, ...]]:
        """The adjectives' stems, the noun, and what follows it: kleiner | Saal | mit Blick."""
        words, stems = text.split(), []
        while len(words) > 1 and (found := re.fullmatch(r"(\w+)e[rs]?", words[0])):
            stem = found[1]
            is_adjective = stem.lower() in self._known["adj"] or re.search("lich$|ig$|isch$", stem)
            if not (words[1][0].isupper() and (stem.islower() or is_adjective)):
                break
            stems.append(stem)
            del words[0]
        end = next((n for n, word in enumerate(words) if n and not word[0].isupper()), len(words))
        if (
            self._known["noun"].get(words[0].lower())
            and words[end - 1].lower() not in self._known["noun"]
        ):
            end = 1  # Saal Mozart
        lemma = " ".join(words[:end])
        return tuple(stems), lemma[0].upper() + lemma[1:], tuple(words[end:])

    def _gender_by_ending(self, lemma: str) -> str:
        fitting = [
            (len(e), g) for g, ends in self._endings.items() for e in ends if lemma.endswith(e)
        ]
        gender = max(fitting)[1] if fitting else ""
        return gender if gender in ARTICLES else "f" if lemma.endswith(("e", "ei")) else "n"

    @cached_property
    def _known(self) -> dict[str, dict[str, German]]:
        known: dict[str, dict[str, German]] = {"noun": {}, "adj": {}}
        for entry in self._lexicon.entries:
            for sense in entry.senses if entry.category in known else ():
                word = replace(sense.german, flags=sense.german.flags - {"bare"})
                if word.lemma and "adjectival" not in word.flags:
                    known[entry.category].setdefault(word.lemma.lower(), word)
        return known


def _plural(lemma: str, gender: str) -> str:
    if gender == "f":
        return lemma + (
            "n" if lemma.endswith(("e", "el", "er")) else "s" if lemma[-1] in "aoy" else "en"
        )
    return lemma if lemma.endswith(("el", "er", "en", "lein", "s")) else lemma + "s"
