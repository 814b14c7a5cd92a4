"""Users' text made fit to translate, and to show."""

import re
import unicodedata

from lattices.marks import stream_safe

# Controls, line separators, direction overrides, and the surrogates of undecodable file names.
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]")
_COLOUR_CODE = re.compile(r"\x1b\[[0-9;]*m")
_INVISIBLE = re.compile("[\u00ad\u200b\u200e\u200f\u2060\ufeff]")
_BLANKS = re.compile(r"[\s\x00-\x1f\x7f]+")


def tidy(text: str) -> str:
    """The same words whichever editor they came from: one kind of space, accent and apostrophe."""
    visible = _INVISIBLE.sub("", _COLOUR_CODE.sub("", text)).replace("’", "'")
    return unicodedata.normalize("NFC", stream_safe(_BLANKS.sub(" ", visible).strip()))


def printable(text: str) -> str:
    """`text` on one line, with what a terminal would obey written as JSON escapes."""
    return _UNPRINTABLE.sub(lambda found: f"\\u{ord(found[0]):04x}", text)
