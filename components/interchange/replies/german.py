"""German morphology for the parser: every form of the lexicon's German equivalents."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

import lexicon
from components.interchange.replies.german_numbers import in_digits, table
from components.interchange.replies.language import Form, Language
from lexicon import Argument, Realisation, Sense, fold, german
from lexicon.equivalents import parse_german

_PERSONS = ("1s", "2s", "3s", "1p", "2p", "3p")
_CASES = ("nom", "acc", "dat", "gen")
_TENSES = {"pres": "", "past": "tense=past", "subj": "tense=conditional"}
_SHORTEST_PART = 3  # letters in each noun of a compound


class German(Language):
    """Its features are declared in rules/de/features.rules."""

    code = "de"

    def __init__(self) -> None:
        self._letters = {ord(letter): plain for letter, plain in table("letters")}

    def equivalent(self, sense: Sense) -> str:
        word = sense.german
        reflexive = ("sich",) if word.reflexive else ()
        return " ".join((*reflexive, *word.before, word.prefix + word.lemma, *word.after))

    def with_equivalent(self, sense: Sense, text: str, category: str) -> Sense:
        return replace(sense, german=parse_german(text, category))

    def realisation(self, argument: Argument) -> Realisation:
        return argument.german

    def normal(self, word: str) -> str:
        plain = word.translate(self._letters)
        return in_digits(plain if plain.isascii() else fold(plain) or plain)

    def compounds(self, word: str) -> Iterator[tuple[str, str]]:
        for cut in range(_SHORTEST_PART, len(word) - _SHORTEST_PART + 1):
            for joint, lost in table("joints"):
                first = word[:cut].removesuffix(joint.strip("-")) + lost.strip("-")
                if len(first) >= _SHORTEST_PART:
                    yield first, word[cut:]

    def forms(self, category: str, sense: Sense) -> Iterator[Form]:
        word = sense.german
        if not word.lemma:
            return
        if category == "verb":
            # "Acht" and "sieben" are numbers, not forms of achten and sieben.
            forms = (*_finite(word), *_infinite(word))
            yield from (form for form in forms if not in_digits(form.text)[0].isdigit())
        elif category == "noun":
            yield from _noun(word)
        elif category == "name":
            yield from _name(word)
        elif category == "adj":
            yield from _adjective(word)
        elif category == "prep":
            case = "acc,dat" if "twoway" in word.flags else word.case.replace("gen", "gen,dat")
            yield Form(word.lemma, word.lemma, f"agr={case}")
        else:
            yield Form(word.lemma, word.lemma)
            if category == "adv" and "manner" in sense.classes and word.lemma.isalpha():
                more = german.adjective_stems(word.lemma).comparative
                yield Form(more, word.lemma, "degree=more", "compare=more")


def _pieces(word: lexicon.German, prefix: str = "") -> tuple[str, ...]:
    return tuple(filter(None, ("sich" if word.reflexive else "", " ".join(word.before), prefix)))


def _past_persons(stem: str) -> Iterator[tuple[str, str]]:
    """The persons of a past or a subjunctive, from its first."""
    weak = stem.endswith("e")
    link = "e" if stem.endswith(("d", "t")) else ""
    second = stem + ("est" if stem.endswith(("s", "ß")) else "st")
    plural = stem + ("n" if weak else "en")
    yield from zip(_PERSONS, (stem, second, stem, plural, stem + link + "t", plural), strict=True)


def _finite(word: lexicon.German) -> Iterator[Form]:
    """A separated verb is called by its base, so that all its prefixes share one edge."""
    parts = german.verb_parts(word.lemma, weak="weak" in word.flags)
    cells = [("pres", *cell) for cell in zip(_PERSONS, parts.present, strict=True)]
    cells += [("past", *cell) for cell in _past_persons(parts.past)]
    subjunctives = [form for verb, form in table("subjunctives") if verb == word.lemma]
    for stem in {parts.subjunctive, *subjunctives} - {parts.past}:
        cells += [("subj", *cell) for cell in _past_persons(stem)]
    if parts.present[0] == parts.stem + "e":
        cells.append(("pres", "1s", parts.stem))  # ich hab, ich komm
    persons: dict[tuple[str, str], list[str]] = defaultdict(list)
    for tense, person, text in cells:
        persons[tense, text].append(person)
    for (tense, text), found in persons.items():
        features = f"tense={tense} per={','.join(found)}"
        term = _TENSES[tense]
        yield Form(text, word.lemma, f"form=fin {features}", term, _pieces(word, word.prefix))
        if word.prefix:
            whole = word.prefix + word.lemma
            yield Form(word.prefix + text, whole, f"form=fin {features}", term, _pieces(word))
    regular = parts.imperative.removesuffix("e") == parts.stem
    for text in (parts.stem, parts.stem + "e") if regular else (parts.imperative,):
        yield Form(text, word.lemma, "form=imp", "", _pieces(word, word.prefix))


def _infinite(word: lexicon.German) -> Iterator[Form]:
    whole, pieces = word.prefix + word.lemma, _pieces(word)
    participle = word.prefix + german.verb_parts(word.lemma, weak="weak" in word.flags).participle
    yield Form(whole, whole, "form=inf", "", pieces)
    yield Form(
        f"{word.prefix}zu{'' if word.prefix else ' '}{word.lemma}", whole, "form=zu", "", pieces
    )
    yield Form(
        participle, whole, "form=moved" if word.auxiliary == "sein" else "form=part", "", pieces
    )
    if word.auxiliary == "haben" and not pieces:
        for ending, cells in table("endings"):
            yield Form(participle + ending, whole, f"form=attr agr={cells}")


def _noun_cells(word: lexicon.German) -> Iterator[tuple[str, str, str]]:
    """Each form of the head, with its case and its gender or `pl`."""
    lemma, plural = word.lemma, word.plural
    if "adjectival" in word.flags:
        stem = lemma.removesuffix("e")
        for case in _CASES:
            yield from ((stem + end, case, word.gender) for end in ("e", "en", "er", "es", "em"))
            yield from ((stem + end, case, "pl") for end in ("e", "en"))
        return
    if "plural" not in word.flags:
        yield from ((lemma, case, word.gender) for case in _CASES[:3])
        yield word.genitive, "gen", word.gender
        if "weak" in word.flags:
            oblique = lemma + ("n" if lemma.endswith(("e", "r")) else "en")
            yield from ((oblique, case, word.gender) for case in _CASES[1:])
        elif word.genitive in (lemma + "s", lemma + "es"):
            yield from ((lemma + end, "gen", word.gender) for end in ("s", "es"))
    if plural:
        # Speakers often leave out the -n of the dative.
        yield from ((plural, case, "pl") for case in _CASES)
        yield plural + ("" if plural.endswith(("n", "s")) else "n"), "dat", "pl"


def _noun(word: lexicon.German) -> Iterator[Form]:
    lemma = " ".join((*(stem + "e" for stem in word.before), word.lemma, *word.after))
    cases: dict[tuple[str, str], dict[str, None]] = defaultdict(dict)
    for head, case, gender in _noun_cells(word):
        cases[head, gender][f"{case}.{gender}"] = None
    endings = [ending for ending, _ in table("endings")] if word.before else [""]
    for (head, gender), cells in cases.items():
        features = f"agr={','.join(cells)} gender={gender} per={'3p' if gender == 'pl' else '3s'}"
        term = "number=plural" if gender == "pl" and "plural" not in word.flags else ""
        for ending in endings:
            text = " ".join((*(stem + ending for stem in word.before), head, *word.after))
            yield Form(text, lemma, features, term)


def _name(word: lexicon.German) -> Iterator[Form]:
    gender = "pl" if "plural" in word.flags else word.gender
    features = f"per={'3p' if gender == 'pl' else '3s'}"
    for ending in ("e", "en", "er") if word.before else ("",):
        before = (stem + ending for stem in word.before)
        yield Form(" ".join((*before, word.lemma, *word.after)), word.lemma, features)
    if not word.before and "article" not in word.flags:
        yield Form(word.lemma + "s", word.lemma, "ending=yes")  # Annas Koffer


def _adjective(word: lexicon.German) -> Iterator[Form]:
    lemma = " ".join((*word.before, word.lemma))
    if "compound" in word.flags:
        return
    if "invariable" in word.flags or word.lemma[0].isupper():
        yield Form(lemma, lemma, "ending=no,yes" if not word.before else "")
        return
    stems = german.adjective_stems(word.lemma)
    degrees = [(word.lemma, stems.positive, "", "")]
    if "comparative" in word.flags:
        degrees = [(stems.comparative, stems.comparative, "degree=more", "")]
    elif not word.before:
        degrees.append((stems.comparative, stems.comparative, "degree=more", "compare=more"))
        degrees.append(("", stems.superlative, "degree=most", "compare=most"))
    for bare, stem, degree, term in degrees:
        if bare:
            yield Form(" ".join((*word.before, bare)), lemma, degree, term)
        for ending, cells in table("endings"):
            text = " ".join((*word.before, stem + ending))
            yield Form(text, lemma, f"{degree} ending=yes agr={cells}", term)
