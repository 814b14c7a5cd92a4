"""What a turn may start from. The client checks first, so that a refusal is quick."""

from whiteboard import limits
from whiteboard.messages import LatticeSource, LiveSource, Problem, Source, TextSource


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
