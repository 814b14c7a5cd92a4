import numpy as np
import pytest
from py_nanotts import NanoTTS

from components.asr.recogniser import Recogniser


@pytest.fixture(scope="session")
def recogniser():
    return Recogniser()


@pytest.fixture(scope="session")
def say():
    """Synthetic speech, as 16 kHz samples."""

    def speak(text, voice="fr-FR"):
        pcm = NanoTTS().speak(text, voice, 1.0, 1.0, 0.5)
        return np.frombuffer(pcm, np.int16).astype(np.float32) / 32768

    return speak
