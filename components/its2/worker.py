"""ITS-2 on the whiteboard: `python -m components.its2.worker`."""

import gc
from functools import partial

from components.its2 import InputError, Translator
from lattices import Lattice
from whiteboard.messages import Rendering, Translate, Translation
from whiteboard.worker import RefusalError, run, translator


def translate(engine: Translator, job: Translate) -> Translation:
    try:
        if job.lattice is not None:
            readings = engine.translate_lattice(job.lattice)
        else:
            readings = [engine.translate_text(job.text or "")]
    except InputError as error:
        raise RefusalError("bad_input", str(error)) from error
    renderings = (Rendering.model_validate(reading, from_attributes=True) for reading in readings)
    return Translation(renderings=tuple(renderings))


def main() -> None:
    engine = Translator()
    # Builds the index of sounds now, so that the first speaker does not wait for it.
    engine.translate_lattice(Lattice.from_phonetic("bɔ̃ʒuʁ"))
    gc.freeze()
    run(translator("its2", "en", ("text", "lattice"), partial(translate, engine)))


if __name__ == "__main__":
    main()
