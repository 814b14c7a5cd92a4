"""Written French as the recogniser's words: `j'` `ai` `vingt-deux` `ans`, `avez` `-vous`."""

import re
import unicodedata
from functools import cache
from pathlib import Path

from num2words import num2words

from lexicon.pronunciation import is_listed, look_up, names, recent_words

_DATA = Path(__file__).parent / "data"
_NUMERAL = re.compile(r"(\d+)(?:(è?me|ième|e)\b)?")
_CHUNK = re.compile(r"[.!?:«\"]|-?[^\W\d_]+(?:['-][^\W\d_]+)*'?")
_LAST_CLITIC = re.compile(r"-t-\w+$|-\w+$")
_LONGEST_PHRASE = 4
_COMMON_PER_MILLION = 20


def _lines(name: str) -> list[str]:
    lines = (_DATA / name).read_text("utf-8-sig").splitlines()
    return [line for line in lines if line and not line.startswith("#")]


@cache
def numerals() -> frozenset[str]:
    return frozenset([*number_words(), *" ".join(_lines("numerals.txt")).split()])


@cache
def critical_words() -> frozenset[str]:
    return numerals().union(" ".join(_lines("critical.txt")).split())


@cache
def _reading_rules() -> list[tuple[re.Pattern[str], str]]:
    rows = (line.partition("\t") for line in _lines("written.rules"))
    return [(re.compile(pattern), spoken) for pattern, _, spoken in rows]


@cache
def number_words() -> dict[str, int]:
    """From 2 to 99 a number is one word, which keeps its sounds and its probability whole."""
    numbers = {num2words(n, lang="fr").replace(" ", "-"): n for n in range(2, 100)}
    feminine = {f"{word}e": n for word, n in numbers.items() if word.endswith("-un")}
    return numbers | feminine | {num2words(80_000, lang="fr").split()[0]: 80}


@cache
def _phrases() -> dict[tuple[str, ...], str]:
    numbers = {tuple(word.split("-")): word for word in number_words()}
    return numbers | {tuple(name.lower().split()): name for name in names() if " " in name}


def _spelt_out(match: re.Match[str]) -> str:
    digits = match[1]
    if len(digits) > 12 or (digits.startswith("0") and len(digits) > 1):
        return " " + " ".join(num2words(int(digit), lang="fr") for digit in digits) + " "
    return f" {num2words(int(digits), lang='fr', to='ordinal' if match[2] else 'cardinal')} "


def _split(chunk: str) -> list[str]:
    if chunk.startswith("-"):
        return [chunk] if is_listed(chunk) and chunk.islower() else _split(chunk[1:])
    if "-" in chunk and chunk.lower() in number_words():
        return chunk.lower().split("-")
    elided, apostrophe, rest = chunk.partition("'")
    if "-" in chunk and is_listed(chunk):
        return [chunk]
    if rest and is_listed(elided + apostrophe) and not (len(elided) > 5 and is_listed(chunk)):
        return [elided.lower() + apostrophe, *_split(rest)]
    if (clitic := _LAST_CLITIC.search(chunk)) and is_listed(clitic[0]):
        return [*_split(chunk[: clitic.start()]), clitic[0].lower()]
    is_name = all(part[:1].isupper() for part in (chunk, chunk.rpartition("-")[2]))
    return (
        [chunk] if is_name or "-" not in chunk else [w for p in chunk.split("-") for w in _split(p)]
    )


def _cased(word: str, starts_sentence: bool) -> str:
    """Only names keep a capital."""
    form = look_up(word.lower())
    is_common = form is not None and form.per_million >= _COMMON_PER_MILLION
    if word in names() or word in recent_words():
        return word.lower() if is_common and starts_sentence else word
    return word.lower() if is_listed(word.lower()) else word


def spoken_words(text: str) -> list[str]:
    text = " ".join(unicodedata.normalize("NFC", text).replace("’", "'").split())
    for pattern, spoken in _reading_rules():
        text = pattern.sub(spoken, text)
    words: list[str] = []
    starts_sentence = True
    for chunk in _CHUNK.findall(_NUMERAL.sub(_spelt_out, text)):
        is_word = chunk[-1].isalpha() or chunk[-1] == "'"
        if is_word:
            first, *others = _split(chunk)
            words += [_cased(first, starts_sentence), *(_cased(word, False) for word in others)]
        starts_sentence = not is_word
    return _with_phrases(words)


def _with_phrases(words: list[str]) -> list[str]:
    joined, start = [], 0
    lower = [word.lower() for word in words]
    while start < len(words):
        spans = (tuple(lower[start : start + size]) for size in range(_LONGEST_PHRASE, 1, -1))
        span = next((span for span in spans if len(span) > 1 and span in _phrases()), None)
        joined.append(_phrases()[span] if span else words[start])
        start += len(span) if span else 1
    return joined
