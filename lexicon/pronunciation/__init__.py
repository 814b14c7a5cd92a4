"""How French word forms sound, with their schwa and liaison variants."""

from lexicon.pronunciation.table import known_forms, look_up
from lexicon.pronunciation.variants import Pronunciation
from lexicon.pronunciation.words import (
    fitting,
    is_listed,
    pronounce_text,
    pronunciations,
    takes_liaison,
)

__all__ = [
    "Pronunciation",
    "fitting",
    "is_listed",
    "known_forms",
    "look_up",
    "pronounce_text",
    "pronunciations",
    "takes_liaison",
]
