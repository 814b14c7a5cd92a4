import numpy as np
import pytest
from py_nanotts import NanoTTS
from threadpoolctl import threadpool_limits

from components.asr.model_file import SHIPPED
from components.asr.recogniser import Recogniser
from components.asr.vocabulary import Vocabulary


@pytest.fixture(scope="module", autouse=True)
def one_thread():
    """As in the worker. Beside other tests, NumPy's threads would wait for each other."""
    with threadpool_limits(1):
        yield


@pytest.fixture(scope="session")
def vocabulary():
    return Vocabulary.load(SHIPPED / "vocabulary.npz")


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
