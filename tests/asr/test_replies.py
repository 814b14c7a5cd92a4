import numpy as np
import pytest

from components.asr.reply_words import reply_words


def test_a_reply_is_heard_in_its_language_and_ends_after_a_pause(recogniser, say):
    speech = say("Wir haben kein Zimmer für vierzehn Personen.", "de-DE")
    heard = recogniser.recognise(np.pad(speech, (0, 24_000)), "de")
    assert reply_words("de").critical(heard.transcripts[0].text) == ("-", "vierzehn")
    assert heard.patience_seconds == 0
    assert not recogniser.preview(speech[:20_000], "de").ended


def test_whisper_neither_invents_nor_translates(recogniser, say):
    noise = np.random.default_rng(0).normal(0, 0.1, 24_000).astype(np.float32)
    assert recogniser.recognise(noise, "en").verdict == "no_speech"
    french = say("Je voudrais une chambre pour deux nuits.")
    assert recogniser.recognise(french, "en").verdict == "not_understood"


@pytest.mark.parametrize(
    ("language", "one", "same", "rival"),
    [
        ("en", "It's 15 euros.", "It is fifteen euros", "It's 50 euros."),
        ("en", "We can't.", "We cannot.", "We can."),
        ("de", "Zimmer 21", "Zimmer einundzwanzig", "Zimmer zwölf"),
        ("de", "Ich habe ein Zimmer", "Ich hab ein Zimmer", "Ich habe kein Zimmer"),
    ],
)
def test_rivals_differ_in_a_value_and_not_in_its_spelling(language, one, same, rival):
    critical = reply_words(language).critical
    assert critical(one) == critical(same) != critical(rival)


def test_credits_stage_directions_and_loops_are_not_speech():
    cleaned = reply_words("en").cleaned
    assert cleaned("[Music] Room 5 5 5 5 5, please.") == "Room 5 5 5 5 5, please."
    assert {cleaned(text) for text in ("Thanks for watching!", "♪", "and so " * 6)} == {""}
