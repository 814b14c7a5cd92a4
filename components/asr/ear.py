"""Acoustic models. Each turns samples into the units' log posteriors, 50 frames a second."""

from dataclasses import dataclass
from pathlib import Path
from typing import Protocol

from components.asr.decoder import DecoderSettings
from components.asr.encoder import Encoder
from components.asr.head import Head
from components.asr.model_file import model_kind
from components.asr.second_opinion import SecondListener
from components.asr.spectrum import SAMPLE_RATE, Floats

# Whisper's decoder repeats itself unless this much silence follows the speech.
_SHORTEST_WINDOW_SECONDS = 10
_PADDING_SECONDS = 3
_HASTY_PADDING_SECONDS = 0.5


@dataclass(frozen=True)
class Hearing:
    posteriors: Floats
    second: SecondListener | None = None


class Ear(Protocol):
    settings: DecoderSettings

    def listen(self, samples: Floats, *, in_haste: bool = False) -> Hearing:
        """`in_haste` is for words shown while someone speaks: it may trade accuracy for time."""


class HybridEar:
    def __init__(self, model: Path, threads: int) -> None:
        self.settings = DecoderSettings()
        self._head = Head(model)
        self._encoder = Encoder(threads)

    def listen(self, samples: Floats, *, in_haste: bool = False) -> Hearing:
        seconds = len(samples) / SAMPLE_RATE
        window = max(_SHORTEST_WINDOW_SECONDS, seconds + _PADDING_SECONDS)
        encoding = self._encoder.encode(
            samples, seconds + _HASTY_PADDING_SECONDS if in_haste else window
        )
        second = None if in_haste else SecondListener(self._encoder, encoding)
        return Hearing(self._head.log_posteriors(encoding.frames), second)


def load_ear(model: Path, threads: int = 1) -> Ear:
    """The back end that the model file is for."""
    if model_kind(model) == "gmm":
        # hmmlearn takes a second to import, which the hybrid's users need not wait for.
        from components.asr.gmm import GmmEar

        return GmmEar(model)
    return HybridEar(model, threads)
