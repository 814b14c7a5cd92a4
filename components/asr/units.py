"""The sounds that the acoustic models tell apart."""

import itertools
from functools import lru_cache

from lattices.phones import parse_phones

UNITS = ("", *"aeiouyøəjwɥpbtdkgfvszʃʒmnŋlʁ", "ɑ̃", "ɛ̃", "ɔ̃")
BLANK = 0

_HEARD_AS = {"ɛ": ("e",), "ɔ": ("o",), "œ": ("ø",), "œ̃": ("ɛ̃",), "ɲ": ("n", "j")}
_NUMBER = {unit: number for number, unit in enumerate(UNITS)}


@lru_cache(maxsize=1 << 15)
def units_of(phonetic: str) -> tuple[int, ...]:
    """A doubled consonant within a word is one sound."""
    heard = (
        unit for phone in parse_phones(phonetic) for unit in _HEARD_AS.get(phone[0], phone[:1])
    )
    return tuple(_NUMBER[unit] for unit, _ in itertools.groupby(heard))
