"""How French word forms sound, with their schwa and liaison variants."""

from lexicon.pronunciation.table import known_forms, look_up
from lexicon.pronunciation.variants import Pronunciation
from lexicon.pronunciation.word_lists import NAME_LISTS, name_list, names, recent_words
from lexicon.pronunciation.words import (
    fitting,
    is_listed,
    pronounce_text,
    pronunciations,
    takes_liaison,
)

__all__ = [
    "NAME_LISTS",
    "Pronunciation",
    "fitting",
    "is_listed",
    "known_forms",
    "look_up",
    "name_list",
    "names",
    "pronounce_text",
    "pronunciations",
    "recent_words",
    "takes_liaison",
]
