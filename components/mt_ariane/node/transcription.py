"""Ariane's transcription in EBCDIC: *Le vétérinaire* is `*LE VE!1TE!1RINAIRE`.

`*` and `!1` are Ariane's. The other accents and the escapes extend it to all of Unicode.
"""

import re
import string
import sys
import unicodedata

CHARSET = "IBM500"

# Acute, grave, circumflex, diaeresis, cedilla and tilde are !1 to !6.
_ACCENTS = "\u0301\u0300\u0302\u0308\u0327\u0303"
_SURROGATES = range(0xD800, 0xE000)
_FOREIGN = re.compile(r"[^\n -`{-~]")
_SEQUENCE = re.compile(r"\*?[a-z]![0-9]|\*[a-z]|!u([0-9a-f]{1,6});|![!*]|[!*]")


class TranscriptionError(ValueError):
    """The text is not in Ariane's transcription."""


class _Spellings(dict[int, str]):
    def __missing__(self, code_point: int) -> str:
        return f"!U{code_point:X};"


def _spellings() -> dict[str, str]:
    spellings = {sign: sign for sign in string.digits + string.punctuation + " \n"}
    spellings |= {"!": "!!", "*": "!*"}
    for letter in string.ascii_letters:
        spellings[letter] = plain = f"*{letter}" if letter.isupper() else letter.upper()
        for number, accent in enumerate(_ACCENTS, 1):
            if len(accented := unicodedata.normalize("NFC", letter + accent)) == 1:
                spellings[accented] = f"{plain}!{number}"
    return spellings


_SPELLINGS = _Spellings({ord(character): text for character, text in _spellings().items()})
_CHARACTERS = {text.lower(): chr(code_point) for code_point, text in _SPELLINGS.items()}


def encode(text: str) -> bytes:
    """Any text, transcribed and in EBCDIC."""
    return text.translate(_SPELLINGS).encode(CHARSET)


def decode(data: bytes) -> str:
    """The text that `encode` was given."""
    transcribed = data.decode(CHARSET)
    if foreign := _FOREIGN.search(transcribed):
        raise _fault(foreign)
    # All that is left after the sequences is small letters and signs that stand for themselves.
    return _SEQUENCE.sub(_character, transcribed.lower())


def _character(sequence: re.Match[str]) -> str:
    if character := _CHARACTERS.get(sequence[0]):
        return character
    if sequence[1]:
        code_point = int(sequence[1], 16)
        if code_point <= sys.maxunicode and code_point not in _SURROGATES:
            return chr(code_point)
    raise _fault(sequence)


def _fault(found: re.Match[str]) -> TranscriptionError:
    shown = found[0].upper() if found.re is _SEQUENCE else found[0]
    return TranscriptionError(
        f"{shown!r} at byte {found.start() + 1} is not in Ariane's transcription ({CHARSET})"
    )
