"""From a phonetic word to the spellings that can sound like it."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable

from lattices.phones import compatible, expansions, sound_key
from lexicon.pronunciation import pronunciations


class SoundIndex:
    """Spellings by sound, with liaison and schwa variants."""

    def __init__(self, words: Iterable[str]) -> None:
        self._by_key: dict[str, list[tuple[str, str]]] = defaultdict(list)
        for word in words:
            if any(letter.isalpha() for letter in word):
                for variant in pronunciations(word):
                    self._by_key[sound_key(variant.phonetic)].append((word, variant.phonetic))

    def spellings(self, phonetic: str) -> list[str]:
        """The words with a pronunciation that `phonetic` allows.

        When there is none, those that differ only by a contrast that many speakers do not make.
        """
        # An unusual archiphoneme such as [p-b] spans several keys.
        keys = dict.fromkeys(map(sound_key, expansions(sound_key(phonetic))))
        close = [pair for key in keys for pair in self._by_key.get(key, ())]
        same = [pair for pair in close if compatible(phonetic, pair[1])]
        return list(dict.fromkeys(word for word, _ in same or close))
