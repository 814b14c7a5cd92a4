import io

import numpy as np
import pytest
import soundfile

from components.tts import SpeechError, synthesise


@pytest.mark.parametrize(
    ("language", "text"),
    [("fr", "Une chambre à 80 €."), ("de", "Ein Zimmer für 80 €."), ("en", "A room for €80.")],
)
def test_speech_is_audible_and_unclipped(language, text):
    samples, rate = soundfile.read(io.BytesIO(synthesise(text, language)))
    assert rate == 16_000
    assert 1 < len(samples) / rate < 4
    assert np.abs(samples).max() > 0.1
    assert np.mean(np.abs(samples) > 0.999) < 1e-4


def test_figures_and_marks_sound_like_the_words():
    assert len(synthesise("21 ⟨nuits⟩", "fr")) == len(synthesise("vingt et une nuits", "fr"))


@pytest.mark.parametrize("text", ["<ignore>one two</ignore> three", "one\0two three"])
def test_nothing_in_the_text_silences_the_voice(text):
    assert len(synthesise(text, "en")) >= len(synthesise("one two three", "en"))


@pytest.mark.parametrize(
    ("text", "language", "cause"),
    [
        ("", "fr", "no word"),
        ("⟨⟩ ...", "fr", "no word"),
        ("日本", "en", "no word"),
        ("mot " * 2000, "fr", "at most 4,000"),
        ("hola", "es", "no voice for 'es'"),
    ],
)
def test_refusals_name_the_cause(text, language, cause):
    with pytest.raises(SpeechError, match=cause):
        synthesise(text, language)
