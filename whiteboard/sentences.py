"""Cuts a text into the sentences that are spoken one by one, by the rules of `sentences.toml`."""

import re
import tomllib
from functools import cache
from pathlib import Path

from pydantic import BaseModel, ConfigDict

# Closing marks, the quotes and brackets that close with them, and the space before what follows.
_BOUNDARY = re.compile(r"""(?<![.!?…])([.!?…]++)(?:["'”’“)\]⟩]|\s?»(?=\s))*+\s++""")
_LAST_WORD = re.compile(r"[\w.]*$")
_NEXT_WORD = re.compile(r"[\W_]{0,8}([^\W_]+)")
_INITIALS = re.compile(r"(?:[^\W\d]{1,2}\.)*[^\W\d]")
_WORD_CHARACTERS = 24


class _Rules(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")

    abbreviations: frozenset[str] = frozenset()
    before_numbers: frozenset[str] = frozenset()
    ordinal_digits: int = 0
    openers: frozenset[str] = frozenset()


def split(text: str, language: str) -> tuple[str, ...]:
    """The sentences, which together hold all of the text but the spaces between them."""
    rules = _rules().get(language, _Rules())
    sentences, start = [], 0
    for boundary in _BOUNDARY.finditer(text):
        sentence = text[start : boundary.end()]
        if any(map(str.isalnum, sentence)) and _ends_sentence(text, boundary, rules):
            sentences.append(sentence.strip())
            start = boundary.end()
    return tuple(filter(None, [*sentences, text[start:].strip()]))


def _ends_sentence(text: str, boundary: re.Match[str], rules: _Rules) -> bool:
    following = _NEXT_WORD.match(text, boundary.end())
    if following is None or following[1][0].islower():
        return False
    if boundary[1] != ".":
        return True
    last = _LAST_WORD.search(text, max(0, boundary.start() - _WORD_CHARACTERS), boundary.start())
    word = last[0].lower() if last else ""
    if word in rules.abbreviations or word in _rules()["any"].abbreviations:
        return False
    if _INITIALS.fullmatch(word) or (word in rules.before_numbers and following[1][0].isdigit()):
        return False
    number = word.rpartition(".")[2]
    is_ordinal = number.isdigit() and len(number) <= rules.ordinal_digits
    return not is_ordinal or following[1] in rules.openers


@cache
def _rules() -> dict[str, _Rules]:
    tables = tomllib.loads(Path(__file__).with_suffix(".toml").read_text(encoding="utf-8"))
    return {language: _Rules.model_validate(table) for language, table in tables.items()}
