"""ITS-2 on the whiteboard: `python -m components.its2.worker`."""

import gc
import sys
from functools import partial

from components.its2 import InputError, Translator
from components.its2.phrases import Explanation
from lattices import Lattice
from lexicon import LexiconError, load_configured
from whiteboard.messages import Analysis, Rendering, Translate, Translation, Tree, TreeNode
from whiteboard.worker import RefusalError, run, translator


def translate(engine: Translator, job: Translate) -> Translation:
    analysis = None
    try:
        if job.lattice is not None:
            readings = engine.translate_lattice(job.lattice, job.memory)
        elif job.explain:
            reading, explanation = engine.explain_text(job.text or "", job.senses, job.memory)
            readings, analysis = [reading], _analysis(explanation, reading.translation)
        else:
            readings = [engine.translate_text(job.text or "", job.senses, job.memory)]
    except InputError as error:
        raise RefusalError("bad_input", str(error)) from error
    renderings = (Rendering.model_validate(reading, from_attributes=True) for reading in readings)
    return Translation(
        renderings=tuple(each.model_copy(update={"analysis": analysis}) for each in renderings)
    )


def _analysis(explanation: Explanation, translation: str) -> Analysis:
    trees = (
        Tree(language=language, root=TreeNode.model_validate(root, from_attributes=True))
        for language, roots in explanation.trees.items()
        for root in roots
    )
    rules = (f"{phase}: {rule}" for phase, rules in explanation.rules.items() for rule in rules)
    return Analysis(translation=translation, trees=tuple(trees), rules=tuple(rules))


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
