"""Text made safe for Unicode normalisation, which long runs of combining marks would stall."""

import re

# Python sorts a run of combining marks in quadratic time. No mark is ASCII or a letter.
_LONG_RUN = re.compile(r"[^\x00-\x7f\w]{256}")
_GRAPHEME_JOINER = "\u034f"


def stream_safe(text: str) -> str:
    """Break runs of marks that no language has with an invisible joiner, as UAX #15 does."""
    return text if text.isascii() else _LONG_RUN.sub(rf"\g<0>{_GRAPHEME_JOINER}", text)
