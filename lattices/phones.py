"""French phones in IPA, and archiphonemes such as `[e-ɛ]`."""

import itertools
import re
import unicodedata
from collections.abc import Iterable, Iterator
from functools import lru_cache

from lattices.errors import LatticeError

Phone = tuple[str, ...]
"""The phonemes that one position may hold: several for an archiphoneme."""

VOWELS = ("a", "e", "ɛ", "i", "o", "ɔ", "u", "y", "ø", "œ", "ə", "ɑ̃", "ɛ̃", "œ̃", "ɔ̃")
GLIDES = ("j", "w", "ɥ")
CONSONANTS = tuple("pbtdkgfvszʃʒmnɲŋlʁ")
PHONEMES = frozenset(VOWELS + GLIDES + CONSONANTS)

ARCHIPHONEMES: tuple[Phone, ...] = (("e", "ɛ"), ("o", "ɔ"), ("ø", "œ", "ə"), ("ɛ̃", "œ̃"))
"""Contrasts that many speakers do not make."""

_REPRESENTATIVE = {phoneme: group[0] for group in ARCHIPHONEMES for phoneme in group}
_TILDE = "\u0303"
_OTHER_NOTATIONS = {
    "ɡ": "g",
    "r": "ʁ",
    "ʀ": "ʁ",
    "χ": "ʁ",
    "ɑ": "a",
    "ε": "ɛ",
    "ǝ": "ə",
    "a" + _TILDE: "ɑ̃",
    "o" + _TILDE: "ɔ̃",
    "e" + _TILDE: "ɛ̃",
    "ε" + _TILDE: "ɛ̃",
}
# Stress, length, syllable and link marks: dictionaries print them, and they change no word.
_PROSODY = dict.fromkeys(map(ord, "ˈˌːˑ.‿'’"))
_POSITION = re.compile(rf"\[([^\[\]]*)\]|(.{_TILDE}?)", re.DOTALL)


def _phoneme(symbol: str, word: str) -> str:
    phoneme = _OTHER_NOTATIONS.get(symbol, symbol)
    if phoneme in PHONEMES:
        return phoneme
    if symbol in ("[", "]"):
        raise LatticeError(f"unbalanced {symbol!r} in {word!r}: write an archiphoneme as [e-ɛ]")
    raise LatticeError(f"{symbol!r} in {word!r} is not a French phone in IPA")


@lru_cache(maxsize=1 << 16)
def parse_phones(word: str) -> tuple[Phone, ...]:
    """Split one phonetic word into positions; raises LatticeError on a foreign symbol."""
    plain = unicodedata.normalize("NFD", word).translate(_PROSODY)
    return tuple(
        tuple(dict.fromkeys(_phoneme(symbol, word) for symbol in (single or group).split("-")))
        if single != "-"
        else (_phoneme(single, word),)
        for group, single in _POSITION.findall(plain)
    )


def format_phones(phones: Iterable[Phone]) -> str:
    return "".join(p[0] if len(p) == 1 else f"[{'-'.join(p)}]" for p in phones)


def neutral(phoneme: str) -> str:
    """The phoneme that stands for this one's archiphoneme, or itself."""
    return _REPRESENTATIVE.get(phoneme, phoneme)


@lru_cache(maxsize=1 << 16)
def sound_key(word: str) -> str:
    """The same key for words that differ only within the standard archiphonemes."""
    return format_phones(tuple(sorted({neutral(p) for p in phone})) for phone in parse_phones(word))


def with_archiphonemes(word: str) -> str:
    """Open every contrast that the recogniser does not hear. It does hear a schwa."""
    groups = {p: tuple(q for q in group if q != "ə") for group in ARCHIPHONEMES for p in group}
    groups.pop("ə")
    return format_phones(groups.get(phone[0], phone) for phone in parse_phones(word))


def compatible(first: str, second: str) -> bool:
    """Whether two phonetic words have an expansion in common."""
    left, right = parse_phones(first), parse_phones(second)
    return len(left) == len(right) and all(
        not set(a).isdisjoint(b) for a, b in zip(left, right, strict=True)
    )


def expansions(word: str, limit: int = 64) -> Iterator[str]:
    """At most `limit` ways of resolving the word's archiphonemes."""
    return map("".join, itertools.islice(itertools.product(*parse_phones(word)), limit))
