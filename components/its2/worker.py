"""ITS-2 on the whiteboard: `python -m components.its2.worker`."""

import gc
import sys
from functools import partial

from components.its2 import InputError, Translator
from lattices import Lattice
from lexicon import LexiconError, load_configured
from whiteboard.messages import Rendering, Translate, Translation
from whiteboard.worker import RefusalError, run, translator


def translate(engine: Translator, job: Translate) -> Translation:
    try:
        if job.lattice is not None:
            readings = engine.translate_lattice(job.lattice)
        else:
            readings = [engine.translate_text(job.text or "", job.senses)]
    except InputError as error:
        raise RefusalError("bad_input", str(error)) from error
    renderings = (Rendering.model_validate(reading, from_attributes=True) for reading in readings)
    return Translation(renderings=tuple(renderings))


def main() -> None:
    try:
        engine = Translator(load_configured())
    except LexiconError as error:
        sys.exit("; ".join(str(error).splitlines()))
    # Builds the index of sounds now, so that the first speaker does not wait for it.
    engine.translate_lattice(Lattice.from_phonetic("bɔ̃ʒuʁ"))
    gc.freeze()
    # A chart is many small objects and few cycles: frequent collections double a long parse.
    gc.set_threshold(50_000)
    run(translator("its2", "en", ("text", "lattice"), partial(translate, engine)))


if __name__ == "__main__":
    main()
