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


SECONDS = np.arange(3 * 16000) / 16000


@pytest.mark.parametrize(
    "samples",
    [
        SECONDS * 0,
        np.zeros(7),
        np.random.default_rng(0).normal(0, 0.1, len(SECONDS)),
        np.sin(2 * np.pi * 440 * SECONDS),
        sum(np.sin(2 * np.pi * n * 220 * 2 ** (SECONDS * 4 // 1 / 6) * SECONDS) for n in (1, 2, 3)),
    ],
    ids=["silence", "seven samples", "hiss", "tone", "scale"],
)
def test_sound_without_words_is_no_speech(recogniser, samples):
    assert recogniser.recognise(samples.astype(np.float32)).verdict == "no_speech"


@pytest.mark.parametrize(
    ("voice", "text"),
    [
        ("en-GB", "Could you tell me the way to the station?"),
        ("de-DE", "Ich brauche ein ruhiges Zimmer für zwei Nächte."),
        ("es-ES", "Quisiera una habitación con vistas al mar."),
    ],
)
def test_another_language_is_not_understood(recogniser, say, voice, text):
    assert recogniser.recognise(say(text, voice)).verdict == "not_understood"


def test_noise_lowers_the_confidence(recogniser, say):
    samples = say(REQUEST)
    hiss = np.random.default_rng(0).normal(0, 2.5 * samples.std(), len(samples))
    noisy = recogniser.recognise((samples + hiss).astype(np.float32))
    assert noisy.confidence < recogniser.recognise(samples).confidence - 0.05


def test_a_long_recording_is_cut_at_its_pauses(recogniser, say):
    turn = np.concatenate([say(REQUEST), np.zeros(8000, np.float32)])
    heard = recogniser.recognise(np.tile(turn, 9))
    assert len(turn) * 9 > 30 * 16000
    assert text_of(heard).replace(".", "").replace(" ?", "") == " ".join([REQUEST] * 9)
    assert heard.lattice.times[-1] == pytest.approx(9 * len(turn) / 16000, abs=0.2)


def trimmed(samples):
    return samples[: np.flatnonzero(np.abs(samples) > 0.01)[-1]]


def test_words_come_while_speaking_and_the_end_is_noticed(recogniser, say):
    speech = trimmed(say(REQUEST))
    early = recogniser.preview(speech[: len(speech) // 2])
    assert early.text.startswith("je voudrais")
    assert "personnes" not in early.text
    previews = [recogniser.preview(np.pad(speech, (0, pause))) for pause in (8000, 20_000)]
    assert [(each.text, each.ended) for each in previews] == [(REQUEST, False), (REQUEST, True)]


@pytest.mark.parametrize("text", ["je voudrais une", "ça fait deux cent"])
def test_a_hesitation_does_not_end_the_turn(recogniser, say, text):
    speech = trimmed(say(text))
    assert not recogniser.preview(np.pad(speech, (0, 20_000))).ended
    assert recogniser.recognise(np.pad(speech, (0, 3200))).patience_seconds > 1


def test_a_finished_sentence_needs_a_short_pause_unless_a_sound_follows(recogniser, say):
    speech = trimmed(say(REQUEST))
    assert 0.1 < recogniser.recognise(np.pad(speech, (0, 3200))).patience_seconds < 0.4
    hum = np.sin(np.arange(9600, dtype=np.float32) / 15) * speech.std()
    assert recogniser.recognise(np.pad(np.append(speech, hum), (0, 3200))).patience_seconds > 1
