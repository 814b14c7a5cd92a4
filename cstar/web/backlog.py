"""What a live socket has received and the whiteboard has not taken yet."""

import asyncio
import contextlib
from collections import deque
from typing import Literal

import numpy as np
import soxr

from cstar.web.errors import ApiError
from whiteboard.limits import LIVE_BYTES_PER_SECOND, LIVE_RATE

Command = Literal["finish", "cancel"]

_MOST_SECONDS = 300
_MOST_ITEMS = 1_000


class Backlog:
    """Audio at 16 kHz and commands, in the order in which they came. Adding never waits."""

    def __init__(self, rate: int) -> None:
        self.closed = False
        self._resampler = soxr.ResampleStream(rate, LIVE_RATE, 1)
        # A frame may end in the middle of a sample.
        self._half_sample = b""
        self._items: deque[bytearray | Command] = deque()
        self._changed = asyncio.Event()

    def add_audio(self, frame: bytes) -> None:
        frame = self._half_sample + frame
        whole = len(frame) // 2 * 2
        self._half_sample = frame[whole:]
        self._resample(frame[:whole], last=False)

    def add_command(self, command: Command) -> None:
        """`cancel` also drops the audio that came since the last command."""
        self._resample(b"", last=True)
        self._resampler.clear()
        self._half_sample = b""
        if command == "cancel" and self._items and isinstance(self._items[-1], bytearray):
            self._items.pop()
        self._items.append(command)
        self._note_change()

    def close(self) -> None:
        """Nothing more will come. What was finished is still translated, and the rest is not."""
        while self._items and self._items[-1] != "finish":
            self._items.pop()
        self._items.append("cancel")
        self.closed = True
        self._changed.set()

    @property
    def has_audio(self) -> bool:
        return bool(self._items) and isinstance(self._items[0], bytearray)

    @property
    def is_empty(self) -> bool:
        return not self._items

    def take_audio(self, most: int) -> bytes:
        """Up to `most` bytes, if audio is next."""
        if not (self._items and isinstance(first := self._items[0], bytearray)):
            return b""
        pcm = bytes(first[:most])
        del first[:most]
        if not first:
            self._items.popleft()
        return pcm

    def take_command(self) -> Command | None:
        """The command that is next, if one is."""
        if not (self._items and isinstance(first := self._items[0], str)):
            return None
        self._items.popleft()
        return first

    def put_back(self, pcm: bytes) -> None:
        if self.has_audio:
            pcm += self.take_audio(2**31)
        if pcm:
            self._items.appendleft(bytearray(pcm))

    async def wait(self, seconds: float | None = None) -> None:
        """Until something is waiting, or for `seconds` at most."""
        with contextlib.suppress(TimeoutError):
            async with asyncio.timeout(seconds):
                while not self._items:
                    self._changed.clear()
                    await self._changed.wait()

    def _resample(self, pcm: bytes, *, last: bool) -> None:
        samples = self._resampler.resample_chunk(
            np.frombuffer(pcm, "<i2").astype(np.float32), last=last
        )
        if not samples.size:
            return
        converted = samples.round().clip(-32768, 32767).astype("<i2").tobytes()
        if self._items and isinstance(latest := self._items[-1], bytearray):
            latest.extend(converted)
        else:
            self._items.append(bytearray(converted))
        self._note_change()

    def _note_change(self) -> None:
        self._changed.set()
        held = sum(map(len, self._items))
        if held > _MOST_SECONDS * LIVE_BYTES_PER_SECOND or len(self._items) > _MOST_ITEMS:
            self._items.clear()
            message = f"over {_MOST_SECONDS} s of audio or {_MOST_ITEMS:,} commands are waiting"
            raise ApiError(429, "too_fast", message)
