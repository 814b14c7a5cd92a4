"""Messages as MQTT payloads: one line of JSON, with audio in binary chunks sent ahead of it."""

import time
import uuid
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Literal

from pydantic import Field, ValidationError

from whiteboard import limits
from whiteboard.messages import Identifier, Message, Model

_STALE_SECONDS = 30.0
_TRANSFERS = 256


class WireError(ValueError):
    """A payload is malformed, incomplete or too large."""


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
    last = _dump(Envelope(version=1, message=message, audio=attachment))
    if len(last) > limits.MESSAGE_BYTES:
        raise WireError(f"the message is over the limit of {limits.MESSAGE_BYTES:,} bytes")

    def payloads() -> Iterator[bytes]:
        if attachment:
            for offset in range(0, len(audio), limits.CHUNK_BYTES):
                chunk = Chunk(stream=attachment.stream, offset=offset)
                header = _dump(Envelope(version=1, message=chunk))
                yield header + b"\0" + audio[offset : offset + limits.CHUNK_BYTES]
        yield last

    return payloads()


def _dump(envelope: Envelope) -> bytes:
    return envelope.model_dump_json(exclude_none=True).encode()


@dataclass
class _Transfer:
    data: bytearray = field(default_factory=bytearray)
    touched: float = 0.0


class Decoder:
    """Reads payloads, and holds chunks in bounded memory until their message comes."""

    def __init__(self) -> None:
        self._transfers: dict[tuple[str, str], _Transfer] = {}

    def feed(self, topic: str, payload: bytes) -> tuple[Message, bytes] | None:
        """A message and its audio, or None for a chunk."""
        if len(payload) > limits.MESSAGE_BYTES:
            raise WireError(f"the message is over the limit of {limits.MESSAGE_BYTES:,} bytes")
        header, _, data = payload.partition(b"\0")
        try:
            envelope = Envelope.model_validate_json(header)
        except ValidationError as error:
            raise WireError(describe(error)) from None
        if isinstance(envelope.message, Chunk):
            self._keep((topic, envelope.message.stream), envelope.message.offset, data)
            return None
        if envelope.audio is None:
            return envelope.message, b""
        transfer = self._transfers.pop((topic, envelope.audio.stream), _Transfer())
        if len(transfer.data) != envelope.audio.size:
            raise WireError("some of the audio did not arrive")
        return envelope.message, bytes(transfer.data)

    def _keep(self, key: tuple[str, str], offset: int, data: bytes) -> None:
        now = time.monotonic()
        self._transfers = {
            other: transfer
            for other, transfer in self._transfers.items()
            if now - transfer.touched < _STALE_SECONDS
        }
        held = sum(len(transfer.data) for transfer in self._transfers.values())
        transfer = self._transfers.pop(key, _Transfer())
        if offset > len(transfer.data):
            raise WireError("a chunk of audio is missing")
        if len(data) > limits.CHUNK_BYTES or offset + len(data) > limits.AUDIO_BYTES:
            raise WireError("a chunk of audio is over the limit")
        if held + len(data) > limits.HELD_AUDIO_BYTES or len(self._transfers) >= _TRANSFERS:
            raise WireError("too much audio is in transit")
        transfer.data[offset : offset + len(data)] = data
        transfer.touched = now
        self._transfers[key] = transfer


def describe(error: ValidationError) -> str:
    """The first fault on one line, without the user's data."""
    fault = error.errors(include_input=False)[0]
    place = ".".join(map(str, fault["loc"]))
    return (f"{place}: {fault['msg']}" if place else fault["msg"])[:300]
