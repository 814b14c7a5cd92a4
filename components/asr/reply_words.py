"""The words of English and German that weigh on a transcript: numbers, negations and the like."""

import re
import tomllib
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from num2words import num2words

LANGUAGES = ("en", "de")
_FILE = Path(__file__).with_name("data") / "replies.toml"
_FORMAT = 1
_WORD = re.compile(r"\d{1,12}|[^\W\d_]+(?:'[^\W\d_]+)?")
_STAGE_DIRECTION = re.compile(r"\[[^\]]*\]?|\([^)]*\)?|\*[^*]*\*?|[♪♫]")
_LOOP = re.compile(r"\b([^\W\d]+(?: \w+){0,5})(?: \1\b){4}")


@dataclass(frozen=True)
class ReplyWords:
    """One language's patterns, from `data/replies.toml`."""

    language: str
    number: re.Pattern[str]
    date: re.Pattern[str]
    negation: re.Pattern[str]
    unfinished: re.Pattern[str]
    credits: re.Pattern[str]

    def spoken(self, text: str) -> tuple[str, ...]:
        """In lower case, with figures spelt out, so that `2` and `two` are no rivals."""
        found: list[str] = []
        for word in _WORD.findall(text.lower().replace("’", "'").replace(".m.", "m")):
            is_figure = word.isdecimal()
            found += (
                _WORD.findall(num2words(int(word), lang=self.language)) if is_figure else [word]
            )
        return tuple(found)

    def critical(self, text: str) -> tuple[str, ...]:
        """Its numbers and dates, and a dash for each negation."""
        return tuple(
            "-" if self.negation.fullmatch(word) else word
            for word in self.spoken(text)
            if any(kind.fullmatch(word) for kind in (self.negation, self.number, self.date))
        )

    def cleaned(self, text: str) -> str:
        """Without `[music]` and the like. Nothing is left of credits, or of a decoder's loop."""
        text = " ".join(_STAGE_DIRECTION.sub(" ", text).split()).lstrip("- ")
        words = " ".join(_WORD.findall(text.lower()))
        return "" if not words or self.credits.search(text.lower()) or _LOOP.search(words) else text


@cache
def reply_words(language: str) -> ReplyWords:
    data = tomllib.loads(_FILE.read_text(encoding="utf-8"))
    if data["format"] != _FORMAT:
        raise ValueError(f"{_FILE} is not in format {_FORMAT}")
    return ReplyWords(language, **{name: re.compile(text) for name, text in data[language].items()})
