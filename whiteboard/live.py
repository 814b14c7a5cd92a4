"""A turn while the person speaks, as pure functions of its image. Offsets count bytes of PCM."""

import io
import wave
from dataclasses import replace

from whiteboard import limits
from whiteboard.image import Step, Turn
from whiteboard.messages import AudioSource, Feed, LiveSource, Preview, Problem, Words

PREVIEW_SERVICE = "preview:fr"
_PREVIEW_BYTES = limits.LIVE_BYTES_PER_SECOND * 3 // 10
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
    return _noted(replace(turn, pcm=(*turn.pcm[:-1], *blocks)), received=offset + len(pcm))


def preview_step(turn: Turn) -> Step | None:
    """A look at the unsettled audio, once enough of it is new."""
    start, end = turn.live.settled_bytes, turn.live.received
    if end - turn.live.previewed < _PREVIEW_BYTES:
        return None
    block, within = divmod(start, _BLOCK_BYTES)
    pcm = b"".join(turn.pcm[block:])[within:]
    return Step(f"preview:{start}:{end}", PREVIEW_SERVICE, Preview(), pcm)


def previewed(turn: Turn, step: Step, words: Words | None) -> Turn:
    """Note what a preview heard. One that failed leaves the words as they were."""
    start = turn.live.settled_bytes
    turn = _noted(turn, previewed=start + len(step.audio))
    if words is None:
        return turn
    settled = f"{turn.live.settled} {words.settled}".strip()
    return _noted(
        turn,
        settled=settled,
        settled_bytes=start + min(2 * words.settled_samples, len(step.audio)),
        text=f"{settled} {words.text}".strip(),
    )


def speech_has_ended(turn: Turn, words: Words) -> bool:
    return _is_hands_free(turn) and (words.ended or bool(turn.live.settled and not words.text))


def given_up(turn: Turn) -> Turn | None:
    """A hands-free turn cut short because nobody spoke, which keeps waiting cheap."""
    if _is_hands_free(turn) and not turn.live.text and turn.live.previewed >= _SILENCE_BYTES:
        return _noted(turn, received=turn.live.previewed - _ONSET_BYTES)
    return None


def closed(turn: Turn, length: int, clock: float) -> Turn:
    """An ordinary audio turn of the first `length` bytes, accepted at `clock`."""
    file = io.BytesIO()
    with wave.open(file, "wb") as writer:
        writer.setparams((1, 2, limits.LIVE_RATE, 0, "NONE", ""))
        writer.writeframes(b"".join(turn.pcm)[:length])
    opening = turn.opening.model_copy(update={"source": AudioSource(), "accepted_at": clock})
    return _noted(replace(turn, opening=opening, audio=file.getvalue(), pcm=()), received=length)


def _is_hands_free(turn: Turn) -> bool:
    return isinstance(turn.opening.source, LiveSource) and turn.opening.source.hands_free


def _noted(turn: Turn, **fields: object) -> Turn:
    return replace(turn, live=turn.live.model_copy(update=fields))
