"""The recogniser on the whiteboard: `python -m components.asr.worker`."""

import gc
import os
import sys

from whiteboard.messages import Capability, Job, Preview, Recognise, Recognition, Result, Words
from whiteboard.worker import RefusalError, Worker, run

# NumPy's products here are small, and its idle threads would spin while the translators work.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
# The encoder's threads must sleep as they wait, or on a busy machine two are slower than one.
os.environ.setdefault("OMP_WAIT_POLICY", "passive")

import numpy as np

from components.asr.audio import read_audio
from components.asr.errors import AudioError, ModelError
from components.asr.recogniser import Recogniser
from components.asr.reply_words import LANGUAGES
from lexicon import LexiconError


def main() -> None:
    try:
        engine = Recogniser(threads=min(2, os.cpu_count() or 1))
    except (ModelError, LexiconError) as error:
        sys.exit("; ".join(str(error).splitlines()))

    def recognise(data: bytes, language: str) -> Recognition:
        try:
            heard = engine.recognise(read_audio(data), language)
        except AudioError as error:
            raise RefusalError("bad_audio", str(error)) from error
        return Recognition.model_validate(heard, from_attributes=True)

    def preview(pcm: bytes, language: str) -> Words:
        samples = np.frombuffer(pcm, "<i2").astype(np.float32) / np.float32(32768)
        return Words.model_validate(engine.preview(samples, language), from_attributes=True)

    def handle(job: Job, audio: bytes) -> tuple[Result, bytes]:
        if not isinstance(job, Recognise | Preview):
            raise RefusalError("wrong_job", f"asr cannot {job.kind}")
        return (preview if isinstance(job, Preview) else recognise)(audio, job.language), b""

    engine.warm_up()
    # Otherwise the collector now and then walks all the word tables in the middle of a turn.
    gc.freeze()
    capability = Capability(
        job="recognise", languages=("fr", *LANGUAGES), inputs=(), timeout_seconds=900, previews=True
    )
    run(Worker("asr", capability, handle))


if __name__ == "__main__":
    main()
