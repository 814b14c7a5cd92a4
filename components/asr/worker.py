"""The recogniser on the whiteboard: `python -m components.asr.worker`."""

import gc
import os
import sys

from whiteboard.messages import Recognition, Words
from whiteboard.worker import RefusalError, recogniser, run

# NumPy's products here are small, and its idle threads would spin while the translators work.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
# The encoder's threads must sleep as they wait, or on a busy machine two are slower than one.
os.environ.setdefault("OMP_WAIT_POLICY", "passive")

import numpy as np

from components.asr.audio import read_audio
from components.asr.errors import AudioError, ModelError
from components.asr.recogniser import Recogniser
from lexicon import LexiconError


def main() -> None:
    try:
        engine = Recogniser(threads=min(2, os.cpu_count() or 1))
    except (ModelError, LexiconError) as error:
        sys.exit("; ".join(str(error).splitlines()))

    def recognise(data: bytes) -> Recognition:
        try:
            heard = engine.recognise(read_audio(data))
        except AudioError as error:
            raise RefusalError("bad_audio", str(error)) from error
        return Recognition.model_validate(heard, from_attributes=True)

    def preview(pcm: bytes) -> Words:
        samples = np.frombuffer(pcm, "<i2").astype(np.float32) / np.float32(32768)
        return Words.model_validate(engine.preview(samples), from_attributes=True)

    engine.warm_up()
    # Otherwise the collector now and then walks all the word tables in the middle of a turn.
    gc.freeze()
    run(recogniser("asr", recognise, preview))


if __name__ == "__main__":
    main()
