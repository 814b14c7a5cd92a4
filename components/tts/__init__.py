"""French, German and English speech from SVOX Pico."""

from components.tts.expansion import LANGUAGES, SpeechError, spoken_form
from components.tts.voice import synthesise

__all__ = ["LANGUAGES", "SpeechError", "spoken_form", "synthesise"]
