"""Text to a WAV file's bytes."""

import io
import re
import wave

from py_nanotts import NanoTTS

from components.tts.expansion import SpeechError, load_language, spoken_form

SAMPLE_RATE = 16_000
MAX_CHARACTERS = 4_000
# The German voice clips at Pico's default volume.
_VOLUME = 0.6
_LATIN_LETTER = re.compile("[A-Za-zÀ-ÖØ-öø-ž]")


def synthesise(text: str, language: str) -> bytes:
    """Speak `text` in "fr", "de" or "en", as 16-bit mono WAV."""
    if len(text) > MAX_CHARACTERS:
        raise SpeechError(
            f"the text has {len(text):,} characters; at most {MAX_CHARACTERS:,} can be spoken"
        )
    words = spoken_form(text, language)
    samples = b""
    # Pico would read bare punctuation aloud, and skips scripts that it does not know.
    if _LATIN_LETTER.search(words):
        samples = NanoTTS().speak(words, voice=load_language(language).voice, volume=_VOLUME)
    if not samples:
        raise SpeechError("the text has no word that can be spoken")
    output = io.BytesIO()
    with wave.open(output, "wb") as wav:
        wav.setnchannels(1)
        wav.setsampwidth(2)
        wav.setframerate(SAMPLE_RATE)
        wav.writeframes(samples)
    return output.getvalue()
