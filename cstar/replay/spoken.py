"""French reduced to the words that are spoken, so that `20 h` and `vingt heures` are no error."""

import re
import unicodedata
from collections.abc import Iterator
from functools import lru_cache

from num2words import num2words

_TOKEN = re.compile(
    r"""
      (?P<sign> \b1er\b | [€%] | (?<!\w)[-−](?=\s?\d) )
    | (?P<number> \d+ (?:\s\d{3}\b)* ) (?P<hours> \s?h(?![^\W\d]) )?
    | [^\W\d_]+
    """,
    re.VERBOSE,
)
_SIGNS = {"1er": "premier", "€": "euros", "%": "pour cent", "-": "moins", "−": "moins"}
_LONGEST_NUMBER = 12


@lru_cache(maxsize=2**16)
def spoken_form(text: str) -> str:
    lower = unicodedata.normalize("NFC", text).lower()
    spoken = " ".join(word for token in _TOKEN.finditer(lower) for word in _said(token))
    return spoken.replace("-", " ").replace("œ", "oe").replace("pourcent", "pour cent")


def _said(token: re.Match[str]) -> Iterator[str]:
    if not token["number"]:
        yield _SIGNS[token[0]] if token["sign"] else token[0]
        return
    digits = "".join(token["number"].split())
    for start in range(0, len(digits), _LONGEST_NUMBER):
        yield num2words(int(digits[start : start + _LONGEST_NUMBER]), lang="fr")
    if token["hours"]:
        yield "heures"
