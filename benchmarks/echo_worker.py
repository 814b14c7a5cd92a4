"""A translator that does no work: `python -m benchmarks.echo_worker LANGUAGE`."""

import sys

from whiteboard.messages import Rendering, Translate, Translation
from whiteboard.worker import run, translator


def echo(job: Translate) -> Translation:
    text = job.text or ""
    return Translation(renderings=(Rendering(french=text, translation=text, complete=True),))


if __name__ == "__main__":
    run(translator("echo", sys.argv[1], ["text"], echo))
