"""Letter-to-sound for words outside the table: each letter takes the sound that its widest known
context had in the table."""

import gzip
import unicodedata
from collections.abc import Iterator
from functools import cache

from lexicon.pronunciation.table import DATA

WINDOWS = ((0, 0), (0, 1), (1, 1), (1, 2), (2, 2), (2, 3), (3, 3), (3, 4), (4, 4))
"""Letters seen to the left and to the right, narrowest first."""

_MARGIN = "#" * 4


def contexts(word: str, index: int) -> Iterator[str]:
    """One key a window. Its length tells the windows apart."""
    padded, centre = f"{_MARGIN}{word}{_MARGIN}", index + len(_MARGIN)
    return (padded[centre - left : centre + right + 1] for left, right in WINDOWS)


@cache
def _sounds() -> dict[str, str]:
    rows = gzip.decompress((DATA / "letters.tsv.gz").read_bytes()).decode().splitlines()
    return dict(row.split("\t") for row in rows[1:])


def sound_out(word: str) -> str:
    """The likeliest French pronunciation; empty if the word has no Latin letter."""
    sounds = _sounds()
    letters = (c if c in sounds else unicodedata.normalize("NFD", c)[0] for c in word.lower())
    plain = "".join(letter for letter in letters if letter in sounds)
    return "".join(
        next(sounds[key] for key in reversed(list(contexts(plain, index))) if key in sounds)
        for index in range(len(plain))
    )
