"""The voice for texts that no turn holds: a replay's rows and its demo.

The whiteboard speaks only turns, which it forgets. The synthesiser is C code, whose crash
would take the server and all its workers with it, so each request runs this module as a program.
"""

import contextlib
import io
import subprocess
import sys
import textwrap
import threading
import wave
from pathlib import Path

from cstar.errors import InputError
from cstar.processes import python_module

_PROGRAMS = threading.Semaphore(2)
_PATIENCE_SECONDS = 120


def speech(text: str, language: str) -> bytes:
    """As WAV. It blocks."""
    if not (sound := _run("say", language, text)):
        raise InputError("the text has no word that can be spoken in that language", "unspeakable")
    return sound


def record_demo(folder: Path) -> Path:
    """Write the shipped dialogue as synthetic speech, and give its manifest."""
    return folder / _run("demo", str(folder)).decode()


def wav(frames: bytes, rate: int) -> bytes:
    """Of 16-bit mono samples."""
    file = io.BytesIO()
    with wave.open(file, "wb") as sound:
        sound.setparams((1, 2, rate, 0, "NONE", ""))
        sound.writeframes(frames)
    return file.getvalue()


def _run(job: str, argument: str, text: str = "") -> bytes:
    with _PROGRAMS:
        return subprocess.run(
            python_module(__name__, job, argument),
            input=text.encode(errors="replace"),
            stdout=subprocess.PIPE,
            timeout=_PATIENCE_SECONDS,
            check=True,
            # Ctrl-C is for the server alone.
            start_new_session=True,
        ).stdout


def _say(language: str) -> bytes:
    from components.tts import LANGUAGES, SpeechError, synthesise
    from components.tts.voice import MAX_CHARACTERS, SAMPLE_RATE

    frames = []
    text = sys.stdin.buffer.read().decode() if language in LANGUAGES else ""
    for piece in textwrap.wrap(text, MAX_CHARACTERS):
        with (
            contextlib.suppress(SpeechError),
            wave.open(io.BytesIO(synthesise(piece, language)), "rb") as sound,
        ):
            frames.append(sound.readframes(sound.getnframes()))
    return wav(b"".join(frames), SAMPLE_RATE) if frames else b""


def _demo(folder: str) -> bytes:
    from cstar.commands.demo import record_dialogue

    return record_dialogue(Path(folder)).name.encode()


if __name__ == "__main__":
    sys.stdout.buffer.write({"say": _say, "demo": _demo}[sys.argv[1]](sys.argv[2]))
