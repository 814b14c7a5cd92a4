"""From a row as a hotelier writes it to a term, saying what had to be assumed."""

import re
from dataclasses import replace

from cstar.errors import InputError
from cstar.glossary.german import GENDERS, GermanNouns
from cstar.glossary.table import Row
from lexicon import English, Entry, Form, German, Lexicon, english, fold, tokenise
from lexicon.equivalents import parse_english, parse_german
from lexicon.glossary import Term
from lexicon.pronunciation import is_listed

MAX_CHARACTERS = 100
MAX_WORDS = 12

_FRENCH_TAGS = {"le": "m", "un": "m", "la": "f", "une": "f", "les": "pl", "l'": ""}
_LETTERS = {
    "m": "m masc masculin masculine maskulin maskulinum mannlich",
    "f": "f w fem feminin feminine femininum weiblich",
    "n": "n nt neut neutre neuter neutral neutrum sachlich",
}
_LETTER_OF = {word: letter for letter, words in _LETTERS.items() for word in words.split()}
_OPEN_CATEGORIES = ("verb", "adj", "adv", "formula")


class Interpreter:
    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon
        self._german = GermanNouns(lexicon)

    def term(self, row: Row) -> tuple[Term, list[str]]:
        """Raises `InputError` or `LexiconError` with the row's fault."""
        _check(row)
        if other := self._other_word(row):
            return other, []
        assumed: list[str] = []
        article, french = _without(r"(?:les?|la|une?) |l' ?", row.french)
        if self._lexicon.find(row.french):  # Le Havre
            article, french = "", row.french
        german_article, german = _without("(?:der|die|das) ", row.german)
        french_tag, gender = _FRENCH_TAGS.get(article, ""), GENDERS.get(german_article, "")
        is_name = self._is_name(french, row.english)
        for word in re.findall(r"l'|[^\s/,.()]+", fold(row.gender)):
            if word in _FRENCH_TAGS:
                article, french_tag = word, _FRENCH_TAGS[word]
            elif word in GENDERS or _LETTER_OF.get(word) == "n":
                if gender not in ("", stated := GENDERS.get(word, "n")):
                    raise InputError(f"the gender {row.gender} contradicts {row.german}")
                gender = stated
            elif letter := _LETTER_OF.get(word):
                # A bare m or f is the German noun's, unless that is known to be another.
                model = None if is_name else self._german.model(german)
                if is_name or (gender or (model.gender if model else letter)) != letter:
                    french_tag = french_tag or letter
                    assumed += [f"that {row.gender} is the French gender"] * (not is_name)
                else:
                    gender = letter
            elif word != "-":
                raise InputError(
                    f"{row.gender!r} is no gender; write m, f, n, der, die, das, le or la"
                )
        tags = frozenset(filter(None, [french_tag]))
        if is_name:
            return self._name(row, french, german, gender, tags, bool(article)), assumed
        noun = self._german.noun(german, gender, "pl" in tags, assumed)
        return self._noun(french, noun, row.english, tags, assumed), assumed

    def _other_word(self, row: Row) -> Term | None:
        """A new sense for a known word that is neither a noun nor a name."""
        lower = row.french[0].lower() + row.french[1:]
        known = self._lexicon.find(row.french) or self._lexicon.find(lower)
        categories = [entry.category for entry in known]
        is_verb = row.english.startswith("to ") and row.german.islower()
        if "name" in categories or ("noun" in categories and not is_verb):
            return None
        if not known and is_verb:
            raise InputError("a new verb needs its grammar: put it in a lexicon folder")
        entry = next((entry for entry in known if entry.category in _OPEN_CATEGORIES), None)
        if known and not entry and row.french == lower:
            raise InputError(f"{lower} is a grammatical word, which a glossary cannot change")
        if not entry or not (row.german[0].islower() or entry.category == "formula"):
            return None
        if entry.category in ("adv", "formula"):
            return Term(entry.lemma, entry.category, German(row.german), English(row.english))
        german = parse_german(row.german, entry.category)
        words = parse_english(row.english.removeprefix("to "), entry.category)
        return Term(entry.lemma, entry.category, german, words)

    def _is_name(self, french: str, translation: str) -> bool:
        """Spreadsheets capitalise cells, so a capital alone does not make a name."""
        if self._lexicon.find(french, "name"):
            return True
        if french[0].islower() or translation.islower():
            return False
        first, *others = (token.word.lower() for token in tokenise(french))
        if others:
            return self._head([first, *others])[1] is None
        return fold(french) in fold(translation) or not is_listed(first)

    def _head(self, words: list[str]) -> tuple[int, Form | None]:
        """Which word inflects, and the known noun that it is."""
        forms = [self._lexicon.lookup(word.lower()) for word in words[:2]]
        head = int(len(forms) > 1 and any("pre" in form.entry.tags for form in forms[0]))
        return head, next((form for form in forms[head] if form.entry.category == "noun"), None)

    def _name(
        self, row: Row, french: str, german: str, gender: str, tags: frozenset[str], article: bool
    ) -> Term:
        the, name = _without("the ", row.english)
        known: Entry | None = next(iter(self._lexicon.find(french, "name")), None)
        if not (article or (known and "article" in known.tags)):
            the, name = "", row.english  # an English article only ever stands for a French one
        usual = known.senses[0] if known else None
        to = "zu" if gender or article else "nach"
        flags = frozenset({"article"})
        in_german = German(german, gender=gender or "n", genitive=german, at="in", to=to)
        in_english = English(name, at="at" if article else "in", to="to")
        if usual and bool(gender) == ("article" in usual.german.flags):
            in_german = replace(in_german, at=usual.german.at, to=usual.german.to)
        if usual:
            in_english = replace(in_english, at=usual.english.at)
        return Term(
            french,
            "name",
            replace(in_german, flags=flags) if gender else in_german,
            replace(in_english, flags=flags) if the else in_english,
            tags | flags if article else tags,
            frozenset({"place"}),
            spellings=(row.french[0].upper() + row.french[1:],) * (row.french != french),
        )

    def _noun(
        self,
        french: str,
        german: German,
        translation: str,
        tags: frozenset[str],
        assumed: list[str],
    ) -> Term:
        translation = _without("(?:the|an?) ", translation)[1]
        if french[0].isupper() and french[1:].islower():
            french = french.lower()
            translation = translation.lower() if translation[1:].islower() else translation
            assumed.append("a common noun, not a name")
        words = [token.word for token in tokenise(french)]
        head, form = self._head(words)
        if not self._lexicon.find(french, "noun") and self._lexicon.find(french.lower(), "noun"):
            french = french.lower()
        if form:
            tags = tags if tags & {"m", "f"} else tags | {form.entry.gender}
            plural_only = all(
                f.inflection.number == "pl" for f in self._lexicon.lookup(form.words[0])
            )
            tags |= {"pl"} if plural_only else set()
        fixed = (n for n, word in enumerate(words) if n > head and not is_listed(word))
        # A capital on a known noun would make the parsers take it for a name.
        written, french = french, french[0].lower() + french[1:] if form else french
        spellings = {written, french.lower()} - {french}
        return Term(
            french,
            "noun",
            german,
            _english_noun(translation, "pl" in tags),
            tags,
            form.entry.senses[0].classes if form else frozenset(),
            head,
            next(fixed, 0),
            tuple(sorted(spellings)),
        )


def _check(row: Row) -> None:
    if row.fault:
        raise InputError(row.fault)
    for language, cell in (
        ("French", row.french),
        ("German", row.german),
        ("English", row.english),
    ):
        if not cell:
            raise InputError(f"the {language} is missing")
        if len(cell) > MAX_CHARACTERS or (len(tokenise(cell)) > MAX_WORDS and language == "French"):
            limit = f"{MAX_CHARACTERS} characters or {MAX_WORDS} words"
            raise InputError(f"the {language} is over the limit of {limit}")
    if not any(token.kind == "word" for token in tokenise(row.french)):
        raise InputError(f"the French {row.french!r} has no word")


def _without(article: str, cell: str) -> tuple[str, str]:
    """A cell's article, in lower case, and the rest."""
    found = re.fullmatch(f"({article})(.+)", cell, re.IGNORECASE)
    return (found[1].strip().lower(), found[2]) if found else ("", cell)


def _english_noun(text: str, plural_in_french: bool) -> English:
    words = text.split()
    links = (n for n, word in enumerate(words) if n and word in ("of", "with", "for", "in", "on"))
    head = next(links, len(words)) - 1
    lemma = words[head]
    is_plural = plural_in_french and lemma.endswith("s")
    return English(
        lemma,
        tuple(words[:head]),
        tuple(words[head + 1 :]),
        plural=lemma if is_plural else english.plural(lemma),
        at="in",
        to="to",
        flags=frozenset({"plural"} if is_plural else ()),
    )
