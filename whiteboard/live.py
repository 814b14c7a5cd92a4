"""A turn while the person speaks, as pure functions of its image. Offsets count bytes of PCM."""

import io
import wave
from dataclasses import replace

from whiteboard import limits
from whiteboard.image import Step, Turn
from whiteboard.messages import AudioSource, Feed, LiveSource, Preview, Problem, Words

_PREVIEW_BYTES = limits.LIVE_BYTES_PER_SECOND * 3 // 10
_SLOWEST_PREVIEW_SECONDS = 1.0
# What a preview hears again of a start that holds no word.
_LEAD_BYTES = 2 * limits.LIVE_BYTES_PER_SECOND
# A chunk rewrites only the last block in the store.
_BLOCK_BYTES = 64 * 1024
_SILENCE_BYTES = 8 * limits.LIVE_BYTES_PER_SECOND
# The end of a silence may hold the start of a word, so the next turn hears it again.
_ONSET_BYTES = limits.LIVE_BYTES_PER_SECOND

TOO_LONG = Problem(
    code="too_long", message=f"a live turn may last {limits.LIVE_SECONDS // 60} minutes"
)
ABANDONED = Problem(
    code="abandoned", message=f"the live turn was not fed for {limits.LIVE_IDLE_SECONDS} s"
)


def is_open(turn: Turn) -> bool:
    """Whether the turn still takes audio."""
    return isinstance(turn.opening.source, LiveSource) and turn.menu is None


def check_chunk(feed: Feed, pcm: bytes) -> Problem | None:
    if len(pcm) > limits.CHUNK_BYTES:
        message = f"the chunk has {len(pcm):,} bytes; the limit is {limits.CHUNK_BYTES:,}"
        return Problem(code="too_large", message=message)
    if feed.offset % 2 or len(pcm) % 2:
        return Problem(code="bad_audio", message="a chunk must hold whole 16-bit samples")
    return None


def fed(turn: Turn, offset: int, pcm: bytes) -> Turn:
    """Add what is new in a chunk. One that follows a gap adds nothing."""
    received = turn.live.received
    if not offset <= received < offset + len(pcm):
        return turn
    tail = b"".join(turn.pcm[-1:]) + pcm[received - offset :]
    blocks = (tail[at : at + _BLOCK_BYTES] for at in range(0, len(tail), _BLOCK_BYTES))
    return noted(replace(turn, pcm=(*turn.pcm[:-1], *blocks)), received=offset + len(pcm))


def audio_between(turn: Turn, start: int, end: int) -> bytes:
    first, within = divmod(start, _BLOCK_BYTES)
    return b"".join(turn.pcm[first : end // _BLOCK_BYTES + 1])[within : within + end - start]


def preview_service(turn: Turn) -> str:
    return f"preview:{turn.opening.language}"


def preview_step(turn: Turn, last_seconds: float) -> Step | None:
    """A look at the unsettled audio, once enough of it is new: more if the last look was slow."""
    start, end = turn.live.settled_bytes, turn.live.received
    spacing = min(3 * last_seconds, _SLOWEST_PREVIEW_SECONDS) * limits.LIVE_BYTES_PER_SECOND
    if end - turn.live.previewed < max(_PREVIEW_BYTES, spacing):
        return None
    return look(turn, start)


def look(turn: Turn, start: int) -> Step:
    """A preview of the audio from `start` on."""
    end, job = turn.live.received, Preview(language=turn.opening.language)
    pcm = audio_between(turn, start, end)
    return Step(f"preview:{start}:{end}", preview_service(turn), job, pcm)


def previewed(turn: Turn, step: Step, words: Words | None) -> Turn:
    """Note what a preview heard. One that failed leaves the words as they were."""
    start = turn.live.settled_bytes
    turn = noted(turn, previewed=start + len(step.audio))
    if words is None:
        return turn
    settled = f"{turn.live.settled} {words.settled}".strip()
    text = f"{settled} {words.text}".strip()
    settled_bytes = start + min(2 * words.settled_samples, len(step.audio))
    if not text:
        settled_bytes = max(settled_bytes, turn.live.previewed - _LEAD_BYTES)
    return noted(turn, settled=settled, settled_bytes=settled_bytes, text=text)


def wordless_bytes(turn: Turn) -> int:
    """How much of the turn's start is known to hold no word."""
    return 0 if turn.live.settled else turn.live.settled_bytes


def speech_has_ended(turn: Turn, words: Words) -> bool:
    return is_hands_free(turn) and (words.ended or bool(turn.live.settled and not words.text))


def given_up(turn: Turn) -> Turn | None:
    """A hands-free turn cut short because nobody spoke, which keeps waiting cheap."""
    if is_hands_free(turn) and not turn.live.text and turn.live.previewed >= _SILENCE_BYTES:
        return noted(turn, received=turn.live.previewed - _ONSET_BYTES)
    return None


def closed(turn: Turn, length: int, clock: float, start: int = 0) -> Turn:
    """An ordinary audio turn of the bytes from `start` up to `length`, accepted at `clock`."""
    file = io.BytesIO()
    with wave.open(file, "wb") as writer:
        writer.setparams((1, 2, limits.LIVE_RATE, 0, "NONE", ""))
        writer.writeframes(audio_between(turn, start, length))
    opening = turn.opening.model_copy(update={"source": AudioSource(), "accepted_at": clock})
    return noted(replace(turn, opening=opening, audio=file.getvalue(), pcm=()), received=length)


def is_hands_free(turn: Turn) -> bool:
    return isinstance(turn.opening.source, LiveSource) and turn.opening.source.hands_free


def noted(turn: Turn, **fields: object) -> Turn:
    return replace(turn, live=turn.live.model_copy(update=fields))
