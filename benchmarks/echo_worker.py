"""Workers that do no work: `python -m benchmarks.echo_worker LANGUAGE`.

`fr` is a recogniser and `if` an interchange worker. What they send has the size of the real thing.
"""

import sys

from lattices import Arc, Lattice
from whiteboard.messages import (
    Capability,
    Job,
    Meaning,
    Recognition,
    Rendering,
    Result,
    Translate,
    Translation,
    Understand,
    Understanding,
    Words,
)
from whiteboard.worker import Worker, recogniser, run, translator

HEARD = Recognition(lattice=Lattice((0.0, 1.0), (Arc(0, 1, "wi", ("oui",)),)))
CANDIDATE = {"key": "chambre.noun.f", "sense": "Zimmer", "gender": "f", "number": "sg"}
RECORD = {"version": 1, "candidates": [CANDIDATE | {"salience": each} for each in (8, 5)]}
NODE = ["chambre", "noun object", {"key": "chambre.noun.f", "number": "sg", "determiner": "the"}]
STRUCTURE = {"format": 1, "sentences": [[*NODE, *[NODE] * 5]]}
MEANING = Meaning(
    units=('c:state(want, subject=i, object=(room, code="204"), please=yes)',), complete=True
)


def echo(job: Translate) -> Translation:
    text, structure = job.text or "", STRUCTURE if sys.argv[1] == "de" else None
    rendering = Rendering(
        french=text, translation=text, complete=True, record=RECORD, structure=structure
    )
    return Translation(renderings=(rendering,))


def understand(job: Job, _: bytes) -> tuple[Result, bytes]:
    count = len(job.structures) if isinstance(job, Understand) else 0
    return Understanding(meanings=(MEANING,) * count), b""


if __name__ == "__main__":
    if sys.argv[1] == "fr":
        run(recogniser("echo", lambda _: HEARD, lambda _: Words(text="oui")))
    elif sys.argv[1] == "if":
        run(Worker("echo", Capability(job="understand", languages=("fr",)), understand))
    else:
        run(translator("echo", sys.argv[1], ["text"], echo))
