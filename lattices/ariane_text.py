"""Paths as the plain text that Ariane-G5 reads.

A paragraph is one path and a line one expansion of its archiphonemes. An occurrence is a phonetic
word followed by its spelling hints: `ʃɑ̃bʁ{chambre|chambres}`.
"""

import itertools
import re
from collections.abc import Callable, Iterable, Sequence
from urllib.parse import quote, unquote

from lattices.errors import LatticeError
from lattices.lattice import Arc
from lattices.paths import Path

_RESERVED = re.compile(r"[\s{}|%]")
_OCCURRENCE = re.compile(r"([^\s{}|]*)(?:\{([^\s{}]+)\})?")


def format_occurrence(phonetic: str, spellings: Sequence[str]) -> str:
    hints = "|".join(_RESERVED.sub(lambda m: quote(m[0], safe=""), s) for s in spellings)
    return f"{phonetic}{{{hints}}}" if hints else phonetic


def parse_occurrence(occurrence: str) -> tuple[str, tuple[str, ...]]:
    """The phonetic word and the spelling hints of one occurrence."""
    match = _OCCURRENCE.fullmatch(occurrence)
    if not match or not occurrence:
        raise LatticeError(f"{occurrence!r} is not an occurrence such as ʒuʁ{{jour|jours}}")
    return match[1], tuple(unquote(hint) for hint in (match[2] or "").split("|") if hint)


def ariane_text(
    paths: Iterable[Path],
    known_forms: Callable[[str], Iterable[str]] | None = None,
    max_sentences: int = 8,
) -> str:
    """Write each path as a paragraph of at most `max_sentences` lines.

    `known_forms` gives the dictionary's phonetic forms for a word with archiphonemes. A word for
    which it gives none, or every word without it, keeps its archiphonemes for ATEF to resolve.
    """

    def occurrences(word: Arc) -> list[str]:
        is_open = "[" in word.phonetic
        forms = dict.fromkeys(known_forms(word.phonetic)) if known_forms and is_open else {}
        return [format_occurrence(form, word.spellings) for form in forms or [word.phonetic]]

    def paragraph(path: Path) -> str:
        sentences = itertools.product(*map(occurrences, path.words))
        return "\n".join(map(" ".join, itertools.islice(sentences, max_sentences)))

    return "\n\n".join(map(paragraph, paths))
