"""The real node around an engine that shows what reached it, and misbehaves on request."""

import os
import time
from pathlib import Path

from components.mt_ariane.node.__main__ import main
from components.mt_ariane.rendering import Rendering


class Echo:
    def translate_text(self, text):
        order, _, file = text.partition(" ")
        while order == "await" and not os.path.exists(file):
            time.sleep(0.01)
        if order == "die":
            os._exit(7)
        if order == "die-once" and not os.path.exists(file):
            Path(file).touch()
            os._exit(7)
        if order in ("refuse", "crash"):
            raise (ValueError if order == "refuse" else KeyError)("the cause")
        return [Rendering(0, text, text.upper(), True, ())]

    def translate_phonetic(self, text):
        return [Rendering(n, p, p, False, (p,)) for n, p in enumerate(text.split("\n\n"))]


if __name__ == "__main__":
    main(Echo)
