"""How long a pause must last to end a turn, which depends on the words before it."""

import math
from collections.abc import Sequence

import numpy as np

from components.asr.encoder import FRAME_SAMPLES, FRAMES_PER_SECOND
from components.asr.ngrams import END, START, word_score
from components.asr.pauses import frame_power
from components.asr.spectrum import SAMPLE_RATE, Floats
from components.asr.text import numerals
from components.asr.vocabulary import Vocabulary
from lattices import Lattice, best_paths
from whiteboard.voicing import voiced

PLAIN_SECONDS = 0.9
_FINISHED_SECONDS, NUMBER_SECONDS, UNFINISHED_SECONDS = 0.5, 1.5, 1.8
_FINISHED_CHANCE, _UNFINISHED_CHANCE = 0.22, 0.08
"""Of the sentence ending here, by the language model."""
_NUMBER_CHANCE = 0.08
_RIVALS = 5
_LAST_SOUND_SECONDS = 0.35
"""The search ends a word as its last sound starts. A voice that lasts longer is a hesitation."""
_BELOW_SPEECH, _ABOVE_NOISE = 100, 4
_RECENT_FRAMES = 75


def pause_after(words: Sequence[str], vocabulary: Vocabulary) -> float:
    """In seconds. "Deux cent" and "à dix heures" may be whole, but a cut would change a number."""
    older, previous = [START, START, *map(vocabulary.number_of, words[-2:])][-2:]

    def chance(word: int) -> float:
        return math.exp(word_score(vocabulary.ngrams, older, previous, word))

    if chance(END) < _UNFINISHED_CHANCE:
        return UNFINISHED_SECONDS
    numbers = (vocabulary.numbers[word] for word in numerals() if word in vocabulary.numbers)
    if words[-1] in numerals() or sum(map(chance, numbers)) > _NUMBER_CHANCE:
        return NUMBER_SECONDS
    return _FINISHED_SECONDS if chance(END) > _FINISHED_CHANCE else PLAIN_SECONDS


def _sounding_seconds(samples: Floats, since: float) -> tuple[float, float]:
    """How long sound goes on unbroken from `since`, and how much voice there is after it."""
    if not len(power := frame_power(samples)):
        return 0.0, 0.0
    # Of late, since a microphone may start with perfect silence.
    noise, speech = np.quantile(power[-_RECENT_FRAMES:], 0.05), np.quantile(power, 0.95)
    first = max(1, round(since * FRAMES_PER_SECOND))
    audible = power[first:] > max(speech / _BELOW_SPEECH, noise * _ABOVE_NOISE)
    voice = audible & voiced(samples[(first - 1) * FRAME_SAMPLES :])
    unbroken = int(np.append(audible, False).argmin())
    return unbroken / FRAMES_PER_SECOND, int(voice.sum()) / FRAMES_PER_SECOND


def patience(
    samples: Floats, lattice: Lattice, vocabulary: Vocabulary, least_seconds: float = 0.0
) -> float:
    """The seconds of silence after `samples` that would end the turn: 0 if it has ended.

    The lattice must hold words.
    """
    path, *rivals = best_paths(lattice, _RIVALS)
    pause = pause_after([word.spellings[0] for word in path.words], vocabulary)
    # "Chambre cent" may be heard as "chambre sang" until the rest of the number comes.
    endings = (word for each in (path, *rivals) for word in each.words[-1:])
    if any(spelling in numerals() for word in endings for spelling in word.spellings):
        pause = max(pause, NUMBER_SECONDS)
    return silence_left(
        samples, lattice.times[path.words[-1].end] or 0.0, max(pause, least_seconds)
    )


def silence_left(samples: Floats, words_end: float, pause: float) -> float:
    """What `samples` lack of a pause after the words. A hum lengthens it, but once."""
    unbroken, voice = _sounding_seconds(samples, words_end)
    if voice > _LAST_SOUND_SECONDS:
        pause = UNFINISHED_SECONDS
    end = words_end + min(max(unbroken, voice), _LAST_SOUND_SECONDS) + pause
    return round(max(0.0, end - len(samples) / SAMPLE_RATE), 3)
