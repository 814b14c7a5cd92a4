"""Inputs that a worker died over. They are known by their content, whatever turn brings them."""

from dataclasses import dataclass, field

# For this long an input that was set aside is refused. Then it gets one more try.
ASIDE_SECONDS = 60.0
_REMEMBERED_SECONDS = 3600.0
_INPUTS = 1024


@dataclass
class _Record:
    """`victims` name processes. `was_alone` if the last of them held no other task."""

    at: float
    victims: set[str] = field(default_factory=set)
    was_alone: bool = False


class Suspects:
    def __init__(self, tries: int) -> None:
        self._tries = tries
        # The oldest comes first.
        self._records: dict[str, _Record] = {}

    def __bool__(self) -> bool:
        return bool(self._records)

    def deaths(self, digest: str) -> int:
        return len(self._records[digest].victims) if digest in self._records else 0

    def is_set_aside(self, digest: str, now: float) -> bool:
        record = self._records.get(digest)
        if record is None or now - record.at > ASIDE_SECONDS:
            return False
        return record.was_alone and len(record.victims) >= self._tries

    def blame(self, digest: str, process: str, was_alone: bool, now: float) -> None:
        record = self._records[digest] = self._records.pop(digest, _Record(now))
        record.at, record.was_alone = now, was_alone
        if len(record.victims) < self._tries:
            record.victims.add(process)
        if len(self._records) > _INPUTS:
            del self._records[next(iter(self._records))]

    def recall(self, digest: str, deaths: int, now: float) -> None:
        """Take the count that a turn was stored with, unless we know better."""
        if digest not in self._records:
            for number in range(deaths):
                self.blame(digest, f"earlier {number}", False, now)

    def pardon(self, process: str, now: float) -> None:
        """A process that is heard again did not die: it was frozen, or cut off."""
        for digest, record in list(self._records.items()):
            record.victims.discard(process)
            if now - record.at > _REMEMBERED_SECONDS:
                del self._records[digest]

    def acquit(self, digest: str) -> None:
        self._records.pop(digest, None)
