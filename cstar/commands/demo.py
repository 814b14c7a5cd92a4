"""Replay two short hotel dialogues from synthetic speech, and write the spoken translations."""

import argparse
import itertools
import os
import shlex
import shutil
import sys
from pathlib import Path

from cstar.errors import InputError
from cstar.samples import DIALOGUES
from cstar.text import printable

_DIALOGUE = Path(__file__).with_name("demo_dialogue.txt")
_TWO_WAY = "booking"
_TWO_WAY_HEADING = (
    "A two-way dialogue, model-written and synthetic too. The hotel answers in English, and\n"
    "its French is generated from the interchange format. Each turn remembers those before it.\n"
)


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--out",
        type=Path,
        default=Path("cstar-demo"),
        metavar="DIR",
        help="where each run gets a folder (default: %(default)s)",
    )


def run(options: argparse.Namespace) -> int:
    from dataclasses import replace

    from cstar import inputs
    from cstar.batch import run_batch
    from cstar.conversation import Conversation
    from cstar.corpus import read_corpus

    try:
        folder = _new_folder(options.out)
        manifest = record_dialogue(folder / "dialogue")
        two_way = _record_two_way(folder / "two-way")
    except OSError as error:
        raise InputError(f"cannot write in {options.out}: {error.strerror}") from error
    print(
        "A model-written hotel dialogue. The audio is synthetic: the French voice has just\n"
        "spoken it, and the recogniser is given that audio alone. Each turn shows what was said\n"
        "(reference), what was heard (fr) and how surely, the German and English, and the meaning\n"
        "in the interchange format (if). Nothing is played: the speech is written to files.\n",
        flush=True,
    )
    first, second = (
        [
            replace(inputs.from_row(row), label=row.speaker, conversation=conversation)
            for row in read_corpus(path).rows
        ]
        for path, conversation in ((manifest, Conversation()), (two_way, Conversation()))
    )
    status = run_batch(
        [*first, *second],
        speak=folder / "speech",
        brief=True,
        headings={len(first): _TWO_WAY_HEADING},
    )
    print(f"The synthetic dialogues are in {printable(str(folder.resolve()))}")
    print(f"The spoken translations are in {printable(str(folder.resolve() / 'speech'))}")
    print(f"\nTo speak to it yourself, start the live page: {printable(_program())} serve")
    return status


def _program() -> str:
    """What to type in this folder to run this installation, which need not be on the PATH."""
    started = Path(sys.argv[0])
    if started.name != "cstar":
        return f"{shlex.quote(sys.executable)} -m cstar"
    if (found := shutil.which("cstar")) and os.path.samefile(found, started):
        return "cstar"
    if started.is_relative_to(Path.cwd()):
        started = started.relative_to(Path.cwd())
    return shlex.quote(os.path.join(os.path.dirname(started) or ".", started.name))


def _new_folder(parent: Path) -> Path:
    candidates = (parent / f"run-{number}" for number in itertools.count(1))
    folder = next(candidate for candidate in candidates if not candidate.exists())
    folder.mkdir(parents=True)
    return folder


def record_dialogue(folder: Path) -> Path:
    """Write one WAV file a turn, and the manifest that lists them."""
    from components.tts import synthesise

    folder.mkdir()
    rows = ["path\tspeaker\ttext"]
    for number, line in enumerate(_DIALOGUE.read_text(encoding="utf-8").splitlines(), 1):
        speaker, text = line.split(": ", 1)
        name = f"{number:02}.wav"
        (folder / name).write_bytes(synthesise(text, "fr"))
        rows.append(f"{name}\t{speaker}\t{text}")
    manifest = folder / "dialogue.tsv"
    manifest.write_text("\n".join(rows) + "\n", encoding="utf-8")
    return manifest


def _record_two_way(folder: Path) -> Path:
    """The same for one of the shipped dialogues, each side in its own language's voice."""
    from components.tts import synthesise
    from cstar.corpus import read_corpus

    folder.mkdir()
    lines = ["path\tspeaker\tlanguage\ttext"]
    for row in read_corpus(DIALOGUES).rows:
        if row.dialogue == _TWO_WAY:
            name, speaker = f"{row.turn:0>2}.wav", "Guest" if row.role == "client" else "Reception"
            (folder / name).write_bytes(synthesise(row.text, row.language))
            lines.append(f"{name}\t{speaker}\t{row.language}\t{row.text}")
    manifest = folder / "dialogue.tsv"
    manifest.write_text("\n".join(lines) + "\n", encoding="utf-8")
    return manifest
