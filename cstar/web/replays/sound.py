"""A turn as WAV, which every browser plays: its recording, or one of its texts spoken."""

import contextlib
import io
import textwrap
import threading
import wave
from pathlib import Path

from cstar.errors import InputError
from cstar.replay import Row, read_media
from whiteboard import sentences

# The voice runs in this process, since the whiteboard forgets turns and never saw corrections.
# It holds the interpreter while it speaks, so it is given a little at a time.
_VOICE = threading.Lock()
_CHARACTERS_AT_ONCE = 300


def recording(row: Row) -> bytes:
    """What the recogniser was given: 16 kHz mono, and of a Kaldi recording only the segment."""
    from components.asr.audio import read_audio
    from components.asr.errors import AudioError
    from components.asr.spectrum import SAMPLE_RATE

    try:
        samples = read_audio(read_media(row))
    except AudioError as error:
        raise InputError(str(error), "bad_audio") from None
    return _wav((samples.clip(-1, 1) * 32767).astype("<i2").tobytes(), SAMPLE_RATE)


def speech(text: str, language: str) -> bytes:
    from components.tts import LANGUAGES, SpeechError, synthesise
    from components.tts.voice import SAMPLE_RATE

    if language not in LANGUAGES:
        raise InputError(f"there is no voice for {language}", "no_voice")
    frames = []
    for sentence in sentences.split(text, language):
        for piece in textwrap.wrap(sentence, _CHARACTERS_AT_ONCE):
            with _VOICE, contextlib.suppress(SpeechError):
                frames.append(_frames(synthesise(piece, language)))
    if not frames:
        raise InputError("the text has no word that can be spoken", "unspeakable")
    return _wav(b"".join(frames), SAMPLE_RATE)


def record_demo(folder: Path) -> Path:
    """Write the shipped dialogue as synthetic speech, and give its manifest."""
    from cstar.commands.demo import record_dialogue

    with _VOICE:
        return record_dialogue(folder)


def _frames(file: bytes) -> bytes:
    with wave.open(io.BytesIO(file), "rb") as wav:
        return wav.readframes(wav.getnframes())


def _wav(frames: bytes, rate: int) -> bytes:
    file = io.BytesIO()
    with wave.open(file, "wb") as wav:
        wav.setparams((1, 2, rate, 0, "NONE", ""))
        wav.writeframes(frames)
    return file.getvalue()
