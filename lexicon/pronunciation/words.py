"""The pronunciations of any French word form."""

import re
import unicodedata
from functools import cache, lru_cache

from lattices.phones import GLIDES, VOWELS, parse_phones
from lexicon.pronunciation.letters import sound_out
from lexicon.pronunciation.table import data_lines, look_up
from lexicon.pronunciation.variants import BEFORE, Pronunciation, with_variants
from lexicon.pronunciation.word_lists import names, recent_words

_ENTRY = re.compile(r"([^+:]+)(?:\+(vowel|consonant))?(?::(\d+(?:\.\d+)?))?")
_PART = re.compile(r"-t-(?:il|elle|on)\b|[^\W\d_]+'?")
_MAX_COMPOUND_VARIANTS = 8


@cache
def _exceptions() -> dict[str, tuple[Pronunciation, ...]]:
    entries = {}
    for number, (spelling, *sounds) in data_lines("exceptions.txt"):
        matches = [match for match in map(_ENTRY.fullmatch, sounds) if match]
        if not sounds or len(matches) < len(sounds):
            raise ValueError(
                f"exceptions.txt, line {number}: {spelling} has no valid pronunciation"
            )
        entries[spelling] = tuple(
            Pronunciation(m[1], BEFORE[m[2] or "any"], float(m[3] or 0)) for m in matches
        )
    return entries


@cache
def _aspirated() -> re.Pattern[str]:
    return re.compile("|".join(item for _, items in data_lines("aspirated.txt") for item in items))


def _plain(spelling: str) -> str:
    lower = unicodedata.normalize("NFC", spelling).lower()
    return lower.replace("’", "'").replace("oeu", "œu").replace("oeil", "œil")


def takes_liaison(spelling: str, phonetic: str) -> bool:
    """Whether the word counts as starting with a vowel: `hôtel` and `oiseau`, but not `haut`."""
    starts_open = bool(phonetic) and parse_phones(phonetic)[0][0] in VOWELS + GLIDES
    return starts_open and not _aspirated().match(_plain(spelling))


def is_listed(spelling: str) -> bool:
    """Whether it is a common word whose pronunciation is known, not guessed from its letters."""
    word = _plain(spelling)
    return word in _exceptions() or word in recent_words() or look_up(word) is not None


def fitting(spelling: str, following: str | None) -> list[Pronunciation]:
    """The word's pronunciations before another, the likeliest first; None stands for a pause."""
    needed = "any"
    if following and (next_sounds := pronunciations(following)):
        needed = "vowel" if takes_liaison(following, next_sounds[0].phonetic) else "consonant"
    allowed = [word for word in pronunciations(spelling) if word.before in ("any", needed)]
    return sorted(allowed, key=lambda word: (word.cost, word.before == "any"))


def _compound(parts: list[str]) -> tuple[Pronunciation, ...]:
    found = [Pronunciation("")]
    for part, following in zip(parts, [*parts[1:], None], strict=False):
        options = fitting(part, following) if following else pronunciations(part)
        longer = (
            Pronunciation(start.phonetic + end.phonetic, end.before, start.cost + end.cost)
            for start in found
            for end in options
        )
        found = sorted(longer, key=lambda word: word.cost)[:_MAX_COMPOUND_VARIANTS] or found
    return tuple(word for word in found if word.phonetic)


@lru_cache(maxsize=1 << 15)
def pronunciations(spelling: str) -> tuple[Pronunciation, ...]:
    """The citation form, then its variants. Empty only for a spelling with no letter to read."""
    word = _plain(spelling)
    form = look_up(word)
    tags = form.tags if form else ()
    capitalised = spelling != word and (names().get(spelling) or recent_words().get(spelling))
    if word in _exceptions() and not capitalised:
        return with_variants(word, tags, _exceptions()[word])
    common = (*recent_words().get(word, ()), *(form.sounds if form else ()))
    if sounds := capitalised or common:
        bases = (Pronunciation(sound, cost=float(rank)) for rank, sound in enumerate(sounds))
        return with_variants(word, tags, bases)
    if (parts := _PART.findall(word)) != [word]:
        return _compound(parts)
    guess = sound_out(word)
    return with_variants(word, (), [Pronunciation(guess)]) if guess else ()


def pronounce_text(text: str) -> str:
    """A sentence's phonetic words, with its compulsory liaisons. Digits are kept as they are."""
    words: list[str] = []
    plain = unicodedata.normalize("NFC", text).replace("’", "'")
    for chunk in re.findall(r"\d+|[^\W\d_]+(?:['-][^\W\d_]+)*'?", plain):
        is_whole = chunk.isdigit() or chunk in names() or is_listed(chunk)
        words += [chunk] if is_whole else _PART.findall(chunk)
    # A capital that only opens the sentence does not make a name.
    words[:1] = [word.lower() if is_listed(word) else word for word in words[:1]]
    return " ".join(
        options[0].phonetic if (options := fitting(word, following)) else word
        for word, following in zip(words, [*words[1:], None], strict=False)
    )
