"""Chunks of audio that wait for their message, in bounded memory."""

import time
from collections import Counter
from dataclasses import dataclass, field

from whiteboard import limits

_STALE_SECONDS = 30.0
_TRANSFERS = 256

# A topic and a stream.
_Key = tuple[str, str]


@dataclass
class _Transfer:
    data: bytearray = field(default_factory=bytearray)
    touched: float = 0.0


class Transfers:
    """When room runs out, the account that holds the most loses its oldest transfer."""

    def __init__(self) -> None:
        # The longest untouched comes first.
        self._open: dict[_Key, _Transfer] = {}

    def keep(self, key: _Key, offset: int, data: bytes) -> str | None:
        """Add a chunk, or say why not."""
        transfer = self._open.pop(key, _Transfer())
        if offset > len(transfer.data):
            return "a chunk of audio is missing"
        if len(data) > limits.CHUNK_BYTES or offset + len(data) > limits.AUDIO_BYTES:
            return "a chunk of audio is over the limit"
        transfer.data[offset : offset + len(data)] = data
        transfer.touched = time.monotonic()
        self._open[key] = transfer
        if len(self._open) > _TRANSFERS:
            self._evict(dict.fromkeys(self._open, 1))
        while sum(len(each.data) for each in self._open.values()) > limits.HELD_AUDIO_BYTES:
            self._evict({name: len(each.data) for name, each in self._open.items()})
        return None if key in self._open else "too much audio is in transit"

    def take(self, key: _Key) -> bytes:
        return bytes(self._open.pop(key, _Transfer()).data)

    def sweep(self) -> None:
        while self._open:
            key, oldest = next(iter(self._open.items()))
            if time.monotonic() - oldest.touched < _STALE_SECONDS:
                return
            del self._open[key]

    def _evict(self, weights: dict[_Key, int]) -> None:
        shares: Counter[str] = Counter()
        for key, weight in weights.items():
            shares[_account(key)] += weight
        ((greediest, _),) = shares.most_common(1)
        del self._open[next(key for key in weights if _account(key) == greediest)]


def _account(key: _Key) -> str:
    return key[0].rpartition("/")[0]
