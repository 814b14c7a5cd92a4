"""Live recognition within one process."""

import numpy as np

from components.asr.audio import check_length
from components.asr.recogniser import Heard, Recogniser
from components.asr.spectrum import SAMPLE_RATE, Floats

_PREVIEW_SAMPLES = SAMPLE_RATE * 3 // 10


class Stream:
    """Feed it 16 kHz chunks until `ended`, showing `text` meanwhile, then call `finish`."""

    def __init__(self, recogniser: Recogniser) -> None:
        self.text = ""
        self.ended = False
        self._recogniser = recogniser
        self._chunks: list[Floats] = []
        self._unsettled = np.zeros(0, np.float32)
        self._settled = ""
        self._length = self._previewed = 0

    def feed(self, chunk: Floats) -> None:
        check_length((self._length + len(chunk)) / SAMPLE_RATE)
        self._chunks.append(chunk)
        self._length += len(chunk)
        self._unsettled = np.concatenate([self._unsettled, chunk])
        if self._length - self._previewed >= _PREVIEW_SAMPLES:
            preview = self._recogniser.preview(self._unsettled)
            self._previewed = self._length
            self._unsettled = self._unsettled[preview.settled_samples :]
            self._settled = f"{self._settled} {preview.settled}".strip()
            self.text = f"{self._settled} {preview.text}".strip()
            self.ended = preview.ended or bool(self._settled and not preview.text)

    def finish(self) -> Heard:
        return self._recogniser.recognise(np.concatenate([np.zeros(0, np.float32), *self._chunks]))
