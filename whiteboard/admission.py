"""What a turn may start from. The client checks first, so that a refusal is quick."""

import zlib
from collections.abc import Collection

from whiteboard import limits
from whiteboard.image import Turn
from whiteboard.messages import (
    LatticeSource,
    LiveSource,
    Priority,
    Problem,
    Source,
    Submit,
    TextSource,
)


def check_source(source: Source, audio: bytes) -> Problem | None:
    """Why this input is refused, if it is."""
    if isinstance(source, TextSource):
        return _check_text(source.text)
    if isinstance(source, LatticeSource):
        return _check_size("lattice", len(source.model_dump_json().encode()), limits.LATTICE_BYTES)
    if isinstance(source, LiveSource):
        return None
    if not audio:
        return Problem(code="empty_input", message="the audio file is empty")
    return _check_size("audio", len(audio), limits.AUDIO_BYTES)


def check_load(turns: Collection[Turn], limit: int, priority: Priority) -> Problem | None:
    """Why no other turn can join these, if so."""
    if priority == "batch":
        # A replay must leave room for someone who speaks.
        limit -= limit // 10
    if len(turns) >= limit and sum(not turn.menu for turn in turns) >= limit:
        return Problem(code="queue_full", message=f"{limit:,} turns are already waiting")
    return None


def check_room(turns: Collection[Turn], audio: bytes) -> Problem | None:
    """Why this audio cannot be held beside that of these turns, if so."""
    if not audio:
        return None
    held = sum(turn.live.received if turn.pcm else len(turn.audio) for turn in turns)
    if held + len(audio) > limits.HELD_AUDIO_BYTES:
        message = f"the waiting audio would pass {limits.HELD_AUDIO_BYTES >> 20} MiB"
        return Problem(code="queue_full", message=message)
    return None


def checksum(submit: Submit, audio: bytes) -> int:
    """The same for a repeat of a submission."""
    content = submit.model_dump_json(include={"source", "conversation"})
    return zlib.crc32(audio, zlib.crc32(content.encode()))


def _check_text(text: str) -> Problem | None:
    if not text.strip():
        return Problem(code="empty_input", message="the text is empty")
    try:
        text.encode()
    except UnicodeEncodeError:
        return Problem(code="bad_text", message="the text holds bytes that are not valid UTF-8")
    return _check_size("text", len(text), limits.TEXT_CHARACTERS, "characters")


def _check_size(what: str, size: int, limit: int, unit: str = "bytes") -> Problem | None:
    if size <= limit:
        return None
    message = f"the {what} has {size:,} {unit}; the limit is {limit:,}"
    return Problem(code="too_large", message=message)
