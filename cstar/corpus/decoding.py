"""A text file's bytes to text with plain line ends."""

import codecs
import re

from cstar.corpus.rows import MAX_LINES
from cstar.errors import InputError
from lattices.marks import stream_safe

# UTF-32 comes first: its little-endian mark begins with that of UTF-16.
_MARKS = (
    ((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE), "utf-32"),
    ((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE), "utf-16"),
)
_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
# What Excel writes on Windows, on a Mac, and as "MS-DOS" text.
_CODE_PAGES = ("cp1252", "mac_roman", "cp850")
_STRAY = re.compile("[\udc80-\udcff]")
_FRENCH = re.compile("[àâçéèêëîïôùûœ€«»]|(?<![a-z])[ÀÇÉ]|(?<=[cdjlmnstuCDJLMNST])’(?=[aeiouhé])")


def decode(data: bytes, encoding: str | None = None) -> tuple[str, str | None]:
    """The text, and the code page if one had to be guessed."""
    if data.startswith(_WORKBOOKS):
        raise InputError("it is a workbook or an archive; save the sheet as CSV or TSV")
    if max(map(data.count, b"\n\r")) > MAX_LINES:
        raise InputError(f"it is over the limit of {MAX_LINES:,} lines", "too_large")
    encoding = encoding or _wide_encoding(data)
    try:
        text, guessed = (data.decode(encoding), None) if encoding else _decode_narrow(data)
    except LookupError:
        raise InputError(f"there is no encoding called {encoding}") from None
    except UnicodeError as error:
        raise InputError(f"it is not text in {encoding}: {error}") from None
    if "\0" in text.partition("\n")[0].rstrip("\r\0"):
        raise InputError("it is not a text file; a corpus is TSV, CSV or JSON Lines")
    text = re.sub(r"(?<!\r)\r+\n", "\n", text).replace("\r", "\n")
    # Joined files leave a mark in the middle, and DOS ends a file with Ctrl-Z.
    return stream_safe(text.replace("\ufeff", "").rstrip("\x1a\0")), guessed


def _wide_encoding(data: bytes) -> str | None:
    for marks, encoding in _MARKS:
        if data.startswith(marks):
            return encoding
    if data[:2].count(0) == 1:
        return "utf-16-le" if data[0] else "utf-16-be"
    return None


def _decode_narrow(data: bytes) -> tuple[str, str | None]:
    """Line by line, so that a row pasted in from another editor does not spoil the others."""
    lines = data.decode("utf-8-sig", "surrogateescape").splitlines(keepends=True)
    sample = b"".join(_raw(line) for line in lines if _STRAY.search(line))
    page = max(_CODE_PAGES, key=lambda name: len(_FRENCH.findall(sample.decode(name, "replace"))))
    return "".join(_mend(line, page) for line in lines), page if sample else None


def _mend(line: str, page: str) -> str:
    """Read a line in the code page; or only its stray bytes, if it is mostly UTF-8."""
    strays = len(_STRAY.findall(line))
    if not strays:
        return line
    if sum(not character.isascii() for character in line) > 2 * strays:
        return _STRAY.sub(lambda stray: _raw(stray[0]).decode(page, "replace"), line)
    return _raw(line).decode(page, "replace")


def _raw(text: str) -> bytes:
    return text.encode(errors="surrogateescape")
