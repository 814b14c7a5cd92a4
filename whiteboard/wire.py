"""Messages as MQTT payloads: one line of JSON, with audio in binary chunks sent ahead of it."""

import contextlib
import uuid
from collections.abc import Iterator
from typing import Literal

from pydantic import Field, ValidationError

from whiteboard import limits
from whiteboard.messages import Heartbeat, Identifier, Message, Model
from whiteboard.messages.base import dumped
from whiteboard.throttle import throttled_log
from whiteboard.transfers import Transfers

# Listing the faults of a hostile message could take seconds.
_FAULTS = 1_000

log = throttled_log(__name__)


class _Label(Model):
    kind: str
    id: Identifier


class _Labelled(Model):
    version: Literal[1]
    message: _Label


class WireError(ValueError):
    """A payload is malformed, incomplete or too large. `label` is its kind and id, if legible."""

    label: _Label | None = None


class Chunk(Model):
    """Followed by a NUL byte, which JSON never holds, and then the data."""

    kind: Literal["chunk"] = "chunk"
    stream: Identifier
    offset: int = Field(ge=0)


class Attachment(Model):
    """Names the chunks that came before a message."""

    stream: Identifier
    size: int = Field(gt=0, le=limits.AUDIO_BYTES)


class Envelope(Model):
    """The one shape of every payload."""

    version: Literal[1]
    message: Message | Chunk = Field(discriminator="kind")
    audio: Attachment | None = None


def encode(message: Message, audio: bytes = b"") -> Iterator[bytes]:
    """The payloads to publish, in order. Sizes are checked before the first is made."""
    if len(audio) > limits.AUDIO_BYTES:
        raise WireError(f"the audio is over the limit of {limits.AUDIO_BYTES >> 20} MiB")
    attachment = Attachment(stream=uuid.uuid4().hex, size=len(audio)) if audio else None
    last = _dump(message, attachment)
    if len(last) > limits.MESSAGE_BYTES:
        raise WireError(f"the message is over the limit of {limits.MESSAGE_BYTES:,} bytes")

    def payloads() -> Iterator[bytes]:
        if attachment:
            for offset in range(0, len(audio), limits.CHUNK_BYTES):
                chunk = Chunk(stream=attachment.stream, offset=offset)
                yield _dump(chunk) + b"\0" + audio[offset : offset + limits.CHUNK_BYTES]
        yield last

    return payloads()


def _dump(message: Message | Chunk, attachment: Attachment | None = None) -> bytes:
    """An `Envelope`'s JSON, without the cost of building one."""
    audio = b',"audio":' + dumped(attachment) if attachment else b""
    return b'{"version":1,"message":%b%b}' % (dumped(message), audio)


class Decoder:
    """Reads payloads, and holds chunks until their message comes.

    One that is `wary` reads from any account, so it also bounds the work of validation.
    """

    def __init__(self, *, wary: bool = False) -> None:
        self._is_wary = wary
        self._transfers = Transfers()

    def read(self, topic: str, payload: bytes) -> tuple[Message | None, bytes]:
        """As `feed`, but a bad payload is only logged."""
        try:
            return self.feed(topic, payload) or (None, b"")
        except WireError as error:
            complain(topic, str(error))
            return None, b""

    def feed(self, topic: str, payload: bytes) -> tuple[Message, bytes] | None:
        """A message and its audio, or None for a chunk."""
        self._transfers.sweep()
        if len(payload) > limits.MESSAGE_BYTES:
            raise WireError(f"the message is over the limit of {limits.MESSAGE_BYTES:,} bytes")
        header, _, data = payload.partition(b"\0")
        envelope = _open(header, self._is_wary)
        message = envelope.message
        if isinstance(message, Chunk):
            if fault := self._transfers.keep((topic, message.stream), message.offset, data):
                raise WireError(fault)
            return None
        if isinstance(message, Heartbeat) and len(header) > limits.HEARTBEAT_BYTES:
            raise WireError(f"the heartbeat is over the limit of {limits.HEARTBEAT_BYTES:,} bytes")
        if envelope.audio is None:
            return message, b""
        audio = self._transfers.take((topic, envelope.audio.stream))
        if len(audio) != envelope.audio.size:
            raise WireError("some of the audio did not arrive")
        return message, audio


def _open(header: bytes, is_wary: bool) -> Envelope:
    try:
        is_short = 4 * len(header) <= limits.MESSAGE_VALUES
        if is_short or not is_wary or _values(header) <= limits.MESSAGE_VALUES:
            return Envelope.model_validate_json(header)
        fault = WireError(f"the message is over the limit of {limits.MESSAGE_VALUES:,} values")
    except ValidationError as error:
        fault = WireError(describe(error))
    with contextlib.suppress(ValidationError):
        fault.label = _Labelled.model_validate_json(header).message
    raise fault


def _values(header: bytes) -> int:
    """Counted without parsing. An object counts for five, since it may lack that many fields."""
    unescaped = header.replace(b"\\\\", b"").replace(b'\\"', b"")
    outside_strings = b"".join(unescaped.split(b'"')[::2])
    return outside_strings.count(b",") + 4 * outside_strings.count(b"{")


def complain(topic: str, reason: str) -> None:
    log.warning("ignored a message on %.250r: %r", topic, reason)


def describe(error: ValidationError) -> str:
    """The first fault on one line, without the user's data."""
    if error.error_count() > _FAULTS:
        return f"{error.error_count():,} fields are wrong"
    fault = error.errors(include_input=False)[0]
    place = ".".join(map(str, fault["loc"]))
    return (f"{place}: {fault['msg']}" if place else fault["msg"])[:300]
