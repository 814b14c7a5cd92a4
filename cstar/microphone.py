"""A stream of raw PCM or WAV, as the 16 kHz PCM of a live turn."""

import io
import os
import queue
import re
import struct
import threading
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import soundfile
import soxr

from cstar.errors import InputError
from whiteboard.limits import LIVE_RATE

_RATES = range(4_000, 384_001)
_CHANNELS = range(1, 17)
_READ_BYTES = 16_384
_HEADER_BYTES = 1 << 20
# Minutes of audio may wait here, so that a recorder never blocks while we start or translate.
_WAITING_READS = 4096
# A recorder that cannot know the length writes zero, or about 2 or 4 GiB.
_TRUE_SIZES = range(1, 0x7FFF0000)
_OTHER_FORMAT = re.compile(
    rb"OggS|fLaC|ID3|\x1aE\xdf\xa3|FORM|RIFX|RF64|riff|caff|\.snd|#!AMR|....ftyp"
    # A bare MP3 frame. As PCM it would be a loud sample and then a leap, which no sound makes.
    rb"|\xff[\xe3\xf3\xfb].[\x00-\xcf]",
    re.DOTALL,
)
_SUBTYPES = {
    (1, 8): "PCM_U8",
    (1, 16): "PCM_16",
    (1, 24): "PCM_24",
    (1, 32): "PCM_32",
    (3, 32): "FLOAT",
    (3, 64): "DOUBLE",
    (6, 8): "ALAW",
    (7, 8): "ULAW",
}
_EXTENSIBLE = 0xFFFE


@dataclass(frozen=True)
class _Format:
    rate: int
    channels: int = 1
    bits: int = 16
    encoding: int = 1

    def __post_init__(self) -> None:
        if self.rate not in _RATES:
            raise InputError(f"the sample rate of {self.rate} Hz is outside 4 to 384 kHz")
        if self.channels not in _CHANNELS:
            raise InputError(f"the stream has {self.channels} channels; 1 to 16 are read")
        if (self.encoding, self.bits) not in _SUBTYPES:
            raise InputError("this WAV encoding cannot be streamed: use cstar translate")


class Microphone:
    """Reads the header at once, raising `InputError`, and the rest in a thread."""

    def __init__(self, descriptor: int, raw_rate: int) -> None:
        self.ended = False
        self._descriptor = descriptor
        self._format = _Format(raw_rate)
        self._left = float("inf")
        self._waiting: queue.Queue[bytes | OSError | None] = queue.Queue(_WAITING_READS)
        self._pcm = b""
        head = self._exactly(12)
        if not head:
            raise InputError("no audio came on standard input")
        if _OTHER_FORMAT.match(head):
            raise InputError("only raw PCM and WAV can be streamed: use cstar translate")
        if head.startswith(b"RIFF"):
            self._read_header()
            head = b""
        threading.Thread(target=self._pump, args=[head], daemon=True).start()

    def read(self, most: int, seconds: float | None = None) -> bytes:
        """Up to `most` bytes; none if the stream has `ended`, or nothing came within `seconds`."""
        while len(self._pcm) < most and not self.ended:
            try:
                item = self._waiting.get(block=not self._pcm, timeout=seconds)
            except queue.Empty:
                break
            if isinstance(item, OSError):
                raise item
            self.ended = item is None
            self._pcm += item or b""
        pcm, self._pcm = self._pcm[:most], self._pcm[most:]
        return pcm

    def _exactly(self, count: int) -> bytes:
        data = b""
        while len(data) < count and (more := os.read(self._descriptor, count - len(data))):
            data += more
        return data

    def _read_header(self) -> None:
        described, length = False, 0
        while len(chunk := self._exactly(8)) == 8:
            name, size = struct.unpack("<4sI", chunk)
            if name == b"data" and described:
                self._left = size if size in _TRUE_SIZES else self._left
                return
            if (length := length + 8 + size) > _HEADER_BYTES:
                break
            body = self._exactly(size + size % 2)
            if name == b"fmt " and len(body) >= 16:
                encoding, channels, rate, bits = struct.unpack_from("<HHI6xH", body)
                if encoding == _EXTENSIBLE:
                    encoding = int.from_bytes(body[24:26], "little")
                self._format, described = _Format(rate, channels, bits, encoding), True
        raise InputError("the WAV header on standard input is damaged or cut short")

    def _pump(self, head: bytes) -> None:
        try:
            for pcm in filter(None, self._converted(head)):
                self._waiting.put(pcm)
        except OSError as error:
            self._waiting.put(error)
        finally:
            self._waiting.put(None)

    def _converted(self, data: bytes) -> Iterator[bytes]:
        form = self._format
        resampler = soxr.ResampleStream(form.rate, LIVE_RATE, 1)
        last = False
        while not last:
            more = os.read(self._descriptor, int(min(_READ_BYTES, self._left)))
            self._left -= len(more)
            data, last = data + more, not more
            whole = len(data) - len(data) % (form.channels * form.bits // 8)
            channels, _ = soundfile.read(
                io.BytesIO(data[:whole]),
                dtype="float32",
                always_2d=True,
                samplerate=form.rate,
                channels=form.channels,
                format="RAW",
                subtype=_SUBTYPES[form.encoding, form.bits],
                endian="LITTLE",
            )
            data = data[whole:]
            mono = np.nan_to_num(channels).clip(-1, 1).mean(axis=1)
            samples = resampler.resample_chunk(mono, last=last)
            yield (samples * 32768).round().clip(-32768, 32767).astype("<i2").tobytes()
