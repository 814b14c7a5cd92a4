"""Workers that do no work: `python -m benchmarks.echo_worker LANGUAGE`. `fr` is a recogniser."""

import sys

from lattices import Arc, Lattice
from whiteboard.messages import Recognition, Rendering, Translate, Translation, Words
from whiteboard.worker import recogniser, run, translator

HEARD = Recognition(lattice=Lattice((0.0, 1.0), (Arc(0, 1, "wi", ("oui",)),)))


def echo(job: Translate) -> Translation:
    text = job.text or ""
    return Translation(renderings=(Rendering(french=text, translation=text, complete=True),))


if __name__ == "__main__":
    if sys.argv[1] == "fr":
        run(recogniser("echo", lambda _: HEARD, lambda _: Words(text="oui")))
    else:
        run(translator("echo", sys.argv[1], ["text"], echo))
