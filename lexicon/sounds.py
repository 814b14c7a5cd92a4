"""From a phonetic word to the spellings that can sound like it.

Deriving the variants of every form would take many seconds. A variant only differs from its
citation form in its schwas and its last phone, so words are filed under the rest, their outline,
and only the few that a look-up reaches are pronounced in full.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from functools import lru_cache
from pathlib import Path

from lattices import phones
from lexicon.cache import Index, cached, digest
from lexicon.pronunciation import is_listed, look_up, pronunciations, recent_words
from lexicon.pronunciation.letters import sound_out
from lexicon.pronunciation.table import data_lines

_SOURCES = ("*.py", "morphology/french-*", "pronunciation/*.py", "pronunciation/data/**/*.*")
_BLURRED = str.maketrans("ɛɔ", "eo", "øœə\u0303")


class SoundIndex:
    """Spellings by sound, with liaison and schwa variants."""

    def __init__(self, words: Iterable[tuple[str, bool]], basis: str | SoundIndex) -> None:
        """Each word comes with whether it is literary.

        With a fingerprint as `basis` the index is cached; with another index, it adds to that.
        """
        self._by_outline: dict[str, str]
        if isinstance(basis, str):
            sources = [path for each in _SOURCES for path in Path(__file__).parent.glob(each)]
            name = digest([*sources, Path(phones.__file__)], basis)
            self._by_outline = cached("sounds", name, lambda: _build(words))["outlines"]
        else:
            known = basis._by_outline
            added = _build(words)["outlines"].items()
            self._by_outline = known | {key: f"{known.get(key, '')} {new}" for key, new in added}
        self.spellings = lru_cache(maxsize=1 << 14)(self._spellings)

    def _spellings(self, phonetic: str) -> tuple[str, ...]:
        """The words with a pronunciation that `phonetic` allows.

        When there is none, those that differ only by a contrast that many speakers do not make.
        """
        # An unusual archiphoneme such as [p-b] spans several keys.
        keys = list(phones.expansions(phones.sound_key(phonetic)))
        outlines = (_blurred(key)[:end] for key in keys for end in (None, -1, -2))
        near = (word for each in outlines for word in self._by_outline.get(each, "").split())
        close = [
            (word, variant.phonetic)
            for word in sorted(set(near))
            for variant in pronunciations(word)
            if phones.sound_key(variant.phonetic) in keys
        ]
        same = [pair for pair in close if phones.compatible(phonetic, pair[1])]
        return tuple(dict.fromkeys(word for word, _ in same or close))


def _blurred(phonetic: str) -> str:
    return phonetic.replace("œ̃", "e").translate(_BLURRED)


def _build(words: Iterable[tuple[str, bool]]) -> Index:
    irregular = {fields[0] for _, fields in data_lines("exceptions.txt")} | recent_words().keys()
    index = defaultdict(list)
    for word in {word for word, literary in words if not literary or is_listed(word)}:
        if word in irregular or not (word.isalpha() and word.islower()) or "oe" in word:
            sounds = tuple(variant.phonetic for variant in pronunciations(word))
        else:
            sounds = form.sounds if (form := look_up(word)) else (sound_out(word),)
        for outline in {_blurred(sound)[:-1] for sound in sounds}:
            index[outline].append(word)
    return {"outlines": {outline: " ".join(sorted(index[outline])) for outline in sorted(index)}}
