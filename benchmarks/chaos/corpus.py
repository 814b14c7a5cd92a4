"""A seeded corpus of model-written travel sentences: typed, as lattices and as synthetic audio.

One turn in each dialogue is a typed reply, from the shipped two-way dialogues.
"""

import json
import os
from collections.abc import Callable, Iterator
from pathlib import Path

from numpy.random import Generator, default_rng

from components.asr.training.corpus import expand, travel_patterns
from components.tts import synthesise
from cstar.corpus import read_corpus
from cstar.samples import DIALOGUES
from lattices import Lattice, write_slf
from lexicon.pronunciation import pronounce_text

# The last row is this pipe. Until it is written, the replay and any system of its own stay up.
GATE = "gate.slf"
_DIALOGUE = ("text",) * 7 + ("reply", "slf", "wav")


def lattice_file(text: str) -> bytes:
    return write_slf(Lattice.from_phonetic(pronounce_text(text))).encode()


_MEDIA: dict[str, Callable[[str], bytes]] = {
    "slf": lattice_file,
    "wav": lambda text: synthesise(text, "fr"),
}


def write_corpus(folder: Path, turns: int, seed: int) -> Path:
    """Write the files and their manifest. The gate is the last of the `turns`."""
    folder.mkdir()
    rng = default_rng(seed)
    sentences = _sentences(rng)
    replies = [row for row in read_corpus(DIALOGUES).rows if row.language != "fr"]
    rows = []
    kinds: list[str] = []
    for number in range(turns - 1):
        dialogue, turn = divmod(number, len(_DIALOGUE))
        kinds = kinds or list(rng.permutation(_DIALOGUE))
        kind, text = kinds.pop(), next(sentences)
        row = {"dialogue": f"d{dialogue}", "turn": str(turn + 1), "fr": text}
        if kind == "reply":
            reply = replies[rng.integers(len(replies))]
            row |= {"language": reply.language, "role": "agent", "text": reply.text, "fr": ""}
        elif kind in _MEDIA:
            # Phonetic notation has no digits.
            while any(map(str.isdigit, row["fr"])):
                row["fr"] = next(sentences)
            row["path"] = f"{number}.{kind}"
            (folder / row["path"]).write_bytes(_MEDIA[kind](row["fr"]))
        rows.append(row)
    rows.append({"dialogue": "gate", "turn": "1", "path": GATE})
    os.mkfifo(folder / GATE)
    manifest = folder / "manifest.jsonl"
    manifest.write_text("".join(f"{json.dumps(row)}\n" for row in rows))
    return manifest


def _sentences(rng: Generator) -> Iterator[str]:
    patterns = travel_patterns()
    while True:
        yield expand(patterns[rng.integers(len(patterns))], rng)
