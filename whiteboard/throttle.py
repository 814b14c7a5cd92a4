"""A log that no flood of bad messages can fill."""

import logging
import time

_LINES = 10
_PERIOD_SECONDS = 60.0


class _Throttle(logging.Filter):
    def __init__(self) -> None:
        super().__init__()
        self._since = time.monotonic()
        self._count = 0

    def filter(self, record: logging.LogRecord) -> bool:
        if (now := time.monotonic()) - self._since > _PERIOD_SECONDS:
            if self._count > _LINES:
                record.msg = f"{record.msg} (after {self._count - _LINES} that were not logged)"
            self._since, self._count = now, 0
        self._count += 1
        return self._count <= _LINES


def throttled_log(name: str) -> logging.Logger:
    """A logger that writes 10 lines a minute, and counts the rest."""
    log = logging.getLogger(name)
    log.addFilter(_Throttle())
    return log
