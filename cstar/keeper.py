"""Keeps named processes alive: it restarts the dead, and kills those that stay frozen."""

import time
from collections.abc import Callable, Collection
from dataclasses import dataclass

from cstar.errors import ProcessError
from cstar.processes import Child, ProcessGroup

FROZEN_SECONDS = 10.0
# A process that lived this long is restarted at once.
_STEADY_SECONDS = 30.0
# One that was killed can still start, so its turns should not wait long.
_PAUSE_AFTER_SIGNAL_SECONDS = 2.0


@dataclass(frozen=True)
class Death:
    name: str
    cause: str
    pause_seconds: float


class Keeper:
    """What keeps dying waits twice as long each time, up to `longest_pause_seconds`."""

    def __init__(self, group: ProcessGroup, longest_pause_seconds: float) -> None:
        self._group = group
        self._longest_pause = longest_pause_seconds
        self._launchers: dict[str, Callable[[], Child]] = {}
        self._pauses: dict[str, float] = {}
        self._due: dict[str, float] = {}
        self._frozen_since: dict[Child, float] = {}

    def keep(self, name: str, restart: Callable[[], Child]) -> None:
        self._launchers[name] = restart

    def revive(self, unresponsive: Collection[int] = ()) -> list[Death]:
        """Call it often, with the ids of the processes that are silent or hung."""
        now = time.monotonic()
        self._frozen_since = {
            child: self._frozen_since.get(child, now)
            for child in self._group.children
            if child.process.pid in unresponsive or child.is_suspended()
        }
        deaths = []
        for child in self._group.children:
            cause = child.failure()
            if not cause and now - self._frozen_since.get(child, now) > FROZEN_SECONDS:
                cause = f"{child.name} was frozen or hung for {FROZEN_SECONDS:g} s"
                child.process.kill()
            if cause:
                self._group.stop(child)
                if now - child.started > _STEADY_SECONDS:
                    self._pauses.pop(child.name, None)
                deaths.append(self._postpone(child.name, cause, now, child.process.returncode < 0))
        for name in [name for name, due in self._due.items() if due <= now]:
            del self._due[name]
            try:
                self._launchers[name]()
            except (ProcessError, OSError) as error:
                deaths.append(self._postpone(name, str(error), now, signalled=False))
        return deaths

    def _postpone(self, name: str, cause: str, now: float, signalled: bool) -> Death:
        longest = _PAUSE_AFTER_SIGNAL_SECONDS if signalled else self._longest_pause
        pause = min(longest, self._pauses.get(name, 0.0))
        self._pauses[name] = 2 * pause or 1.0
        self._due[name] = now + pause
        return Death(name, cause, pause)
