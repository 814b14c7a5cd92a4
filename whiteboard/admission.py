"""What a turn may start from. The client checks first, so that a refusal is quick."""

import re
import time
import zlib
from collections.abc import Collection

from whiteboard import interchange, limits, memory
from whiteboard.image import Opening, Turn
from whiteboard.messages import (
    LatticeSource,
    LiveSource,
    Priority,
    Problem,
    Role,
    Source,
    SourceLanguage,
    Submit,
    TextSource,
)
from whiteboard.roster import Roster

_FIRST_SPEAKER = re.compile(r"\s*([ac])\s*:")


def opening(submit: Submit, checksum: int, roster: Roster, role: Role, now: float) -> Opening:
    """What an admitted turn starts from. `role` is for one that names none."""
    source, role = submit.source, submit.role or role
    if (
        isinstance(source, TextSource)
        and submit.language == "if"
        and (first := _FIRST_SPEAKER.match(source.text))
    ):
        role = "agent" if first[1] == "a" else "client"
    required, guests = roster.required, roster.guests(now)
    # A reply cannot do without the interchange worker.
    is_patient = submit.patient or submit.language != "fr"
    is_offered = roster.offers(interchange.SERVICE, now)
    return Opening(
        source=source,
        targets=required or guests,
        guests=guests if required else (),
        priority=submit.priority,
        accepted_at=time.time(),
        conversation=submit.conversation,
        was_live=isinstance(source, LiveSource),
        checksum=checksum,
        language=submit.language,
        role=role,
        memory=tuple(each if memory.fits(each) else {} for each in submit.memory or ()),
        has_own_memory=submit.memory is not None,
        interchange="patiently" if is_patient else "briefly" if is_offered else "none",
    )


def check_source(source: Source, audio: bytes, language: SourceLanguage = "fr") -> Problem | None:
    """Why this input is refused, if it is."""
    if isinstance(source, TextSource):
        limit = limits.INTERCHANGE_CHARACTERS if language == "if" else limits.TEXT_CHARACTERS
        return _check_text(source.text, limit)
    if language == "if":
        return Problem(code="bad_request", message="IF can only be given as text")
    if isinstance(source, LatticeSource) and language != "fr":
        return Problem(code="bad_request", message="a lattice can only hold French")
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
    content = submit.model_dump_json(include={"source", "conversation", "language", "role"})
    return zlib.crc32(audio, zlib.crc32(content.encode()))


def _check_text(text: str, limit: int) -> Problem | None:
    if not text.strip():
        return Problem(code="empty_input", message="the text is empty")
    try:
        text.encode()
    except UnicodeEncodeError:
        return Problem(code="bad_text", message="the text holds bytes that are not valid UTF-8")
    return _check_size("text", len(text), limit, "characters")


def _check_size(what: str, size: int, limit: int, unit: str = "bytes") -> Problem | None:
    if size <= limit:
        return None
    message = f"the {what} has {size:,} {unit}; the limit is {limit:,}"
    return Problem(code="too_large", message=message)
