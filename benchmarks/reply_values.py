"""A sentence's numbers and polarity, read from its surface. It shares no code with the product.

It errs towards seeing a difference, so its findings are a list to read and not a count of faults.
"One" is left out, since French and German cannot tell it from the article.
"""

import re
from dataclasses import dataclass
from functools import cache

from num2words import num2words

_NEGATION = {
    "en": r"\b(not|no|never|nothing|nobody|nowhere|none|neither|cannot|without)\b|n't\b",
    "de": r"\b(nicht|nichts|nein|nie|niemals|niemand\w*|nirgend\w+|kein\w*|weder|ohne)\b",
    "fr": r"\b(pas|non|jamais|rien|aucune?|nulle|ni|guère|sans)\b"
    r"|\bn(e |')[^,.;]*\b(plus|personne)\b|\bpersonne n(e |')",
}
# Signs that look like a negation or a number, and are none.
_NEITHER = r"n'est-ce pas|nicht wahr|, \w+n't \w+ ?\?|\b(tout neuf|rien que|pour ?cent|per cent)\b"
_OTHER_WORDS = {
    "en": {"twice": 2, "hundred": 100, "thousand": 1000, "noon": 12, "dozen": 12},
    "de": {"zweimal": 2, "dreimal": 3, "hundert": 100, "tausend": 1000, "dutzend": 12},
    "fr": {"second": 2, "seconde": 2, "midi": 12, "douzaine": 12},
}
_LONGEST_WORDS = 6


@dataclass(frozen=True)
class Values:
    numbers: tuple[int, ...]
    is_negative: bool

    def __str__(self) -> str:
        return " ".join([*map(str, self.numbers), "negative" if self.is_negative else "positive"])


def values(text: str, language: str) -> Values:
    text = re.sub(_NEITHER, " ", text.lower().replace("’", "'"))
    negative = bool(re.search(_NEGATION[language], text))
    text = text.replace("après-midi", " ")
    text = re.sub(r"(?<=\d)[\s,.](?=\d{3}\b)", "", text)
    text = re.sub(r"\b(\d|10|11)((?::\d\d)?) ?p\.?m\b", lambda m: f"{int(m[1]) + 12}{m[2]}", text)
    words, numbers = _words(text), []
    while words:
        spans = (tuple(words[:length]) for length in range(_LONGEST_WORDS, 0, -1))
        span = next((span for span in spans if span in _spelt(language)), (words[0],))
        numbers.append(int(words[0]) if words[0].isdecimal() else _spelt(language).get(span, 0))
        del words[: len(span)]
    return Values(tuple(sorted(number for number in numbers if number > 1)), negative)


def _words(text: str) -> list[str]:
    return re.findall(r"\d+|[^\W\d]+", text)


@cache
def _spelt(language: str) -> dict[tuple[str, ...], int]:
    found: dict[tuple[str, ...], int] = {(w,): n for w, n in _OTHER_WORDS[language].items()}
    for number in (*range(2, 2101), *range(2200, 10_000, 100), *range(10_000, 100_001, 1000)):
        cardinal = num2words(number, lang=language)
        forms = [
            cardinal,
            cardinal.replace(" and ", " "),
            re.sub("^ein(?=hund|taus)", "", cardinal),
        ]
        if number <= 100:
            ordinal = num2words(number, lang=language, to="ordinal")
            forms += [ordinal + ending for ending in ("", "n", "r", "s", "m")]
        found |= {tuple(_words(form)): number for form in forms}
    return found
