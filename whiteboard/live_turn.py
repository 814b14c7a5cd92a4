"""The client's side of a turn that is being spoken."""

import asyncio

from whiteboard import limits, messages
from whiteboard.channel import Channel
from whiteboard.messages import Hearing


class LiveTurn:
    """A turn that is being spoken. It keeps its audio, to send again whatever is lost."""

    def __init__(self, turn: str, channel: Channel) -> None:
        self.id = turn
        self._channel = channel
        self._pcm = bytearray()
        self._hearing = Hearing()
        self._lock = asyncio.Lock()

    async def send(self, pcm: bytes = b"") -> Hearing:
        """Add 16 kHz mono 16-bit little-endian audio, if any, and get the words so far."""
        self._pcm += pcm
        return await self._deliver(last=False)

    async def finish(self) -> Hearing:
        """End the turn now, unless it has ended. `Client.menu` then gives its result."""
        return await self._deliver(last=True)

    async def cancel(self) -> None:
        """Drop the turn and its audio, unless it has its menu. It enters no conversation."""
        await self._channel.ask(messages.Cancel(turn=self.id), messages.Accepted)

    @property
    def unused(self) -> bytes:
        """Once the turn has ended, the audio that belongs to the next one."""
        return bytes(self._pcm[self._hearing.received :])

    async def _deliver(self, *, last: bool) -> Hearing:
        async with self._lock:
            whole = len(self._pcm) // 2 * 2
            while not self._hearing.ended:
                start = self._hearing.received
                end = min(whole, start + limits.CHUNK_BYTES)
                feed = messages.Feed(turn=self.id, offset=start, last=last and end == whole)
                pcm = bytes(self._pcm[start:end])
                self._hearing, _ = await self._channel.ask(feed, Hearing, pcm)
                if self._hearing.received >= whole:
                    break
            return self._hearing
