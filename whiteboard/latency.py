"""Times, summed up in bounded memory."""

import bisect
import itertools
import random
import statistics
from collections import deque

from whiteboard.messages import Histogram, LatencyBucket

_BOUNDS_MS = (5, 10, 25, 50, 100, 250, 500, 1_000, 2_500, 5_000, 10_000, 30_000, 60_000)
_BUCKET_SECONDS = 5
_BUCKETS = 60
_SAMPLES = 256


def milliseconds(seconds: float) -> float:
    # Rounding to a decimal place would go through a string.
    return round(max(0.0, seconds) * 10_000) / 10


class Tally:
    """Every time since the start, by size."""

    def __init__(self) -> None:
        self._counts = [0] * (len(_BOUNDS_MS) + 1)
        self._sum_ms = 0.0

    def add(self, ms: float) -> None:
        self._counts[bisect.bisect_left(_BOUNDS_MS, ms)] += 1
        self._sum_ms += ms

    def report(self) -> Histogram:
        *counts, count = itertools.accumulate(self._counts)
        return Histogram(
            bounds_ms=_BOUNDS_MS, counts=tuple(counts), count=count, sum_ms=round(self._sum_ms, 1)
        )


class History:
    """The last five minutes, by Unix time. A crowded bucket's median is that of a sample."""

    def __init__(self) -> None:
        self._closed: deque[LatencyBucket] = deque(maxlen=_BUCKETS)
        self._at, self._count, self._worst_ms = 0.0, 0, 0.0
        self._samples: list[float] = []

    def add(self, ms: float, clock: float) -> None:
        if (at := clock // _BUCKET_SECONDS * _BUCKET_SECONDS) != self._at:
            self._closed.extend(self._current())
            self._at, self._count, self._worst_ms, self._samples = at, 0, 0.0, []
        self._count += 1
        self._worst_ms = max(self._worst_ms, ms)
        if len(self._samples) < _SAMPLES:
            self._samples.append(ms)
        elif (place := random.randrange(self._count)) < _SAMPLES:
            self._samples[place] = ms

    def report(self, clock: float) -> tuple[LatencyBucket, ...]:
        oldest = clock - _BUCKETS * _BUCKET_SECONDS
        return tuple(bucket for bucket in (*self._closed, *self._current()) if bucket.at > oldest)

    def _current(self) -> list[LatencyBucket]:
        if not self._samples:
            return []
        bucket = LatencyBucket(
            at=self._at,
            seconds=_BUCKET_SECONDS,
            count=self._count,
            median_ms=round(statistics.median(self._samples), 1),
            worst_ms=self._worst_ms,
        )
        return [bucket]
