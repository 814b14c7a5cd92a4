"""All audio here is synthetic."""

import numpy as np
import pytest

from lattices import best_paths

REQUEST = "je voudrais réserver une table pour douze personnes"


def text_of(heard):
    return best_paths(heard.lattice)[0].text.removesuffix(" ?")


def test_a_sentence_becomes_a_lattice_of_timed_phonetic_words(recogniser, say):
    samples = say(REQUEST)
    heard = recogniser.recognise(samples)
    path = best_paths(heard.lattice)[0]
    assert text_of(heard) == REQUEST
    assert "vudʁ[e-ɛ]" in path.phonetic
    times = [heard.lattice.times[word.end] for word in path.words]
    assert times == sorted(times)
    assert times[-1] <= len(samples) / 16000 + 0.2


def test_the_vocabulary_is_general(recogniser, say):
    sentence = "les abeilles fabriquent du miel pendant tout le printemps"
    assert text_of(recogniser.recognise(say(sentence))) == sentence


@pytest.mark.parametrize(
    "damage",
    [
        lambda samples: samples / 500,
        lambda samples: np.clip(samples * 4, -0.5, 0.5),
        lambda samples: samples + 0.3,
        lambda samples: samples[: np.flatnonzero(np.abs(samples) > 0.02)[-1]],
    ],
    ids=["very quiet", "clipped", "offset", "ending on the last sample"],
)
def test_recordings_as_people_make_them(recogniser, say, damage):
    assert text_of(recogniser.recognise(damage(say(REQUEST)))) == REQUEST
