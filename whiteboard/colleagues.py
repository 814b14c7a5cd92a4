"""The other coordinators of the namespace, as far as they have been heard."""

from whiteboard.messages import Presence, StandbyReport

PRESENCE_SECONDS = 0.5
_SILENT_SECONDS = 3 * PRESENCE_SECONDS
_COLLEAGUES = 32


class Colleagues:
    """Only for reports: the lease alone says who may coordinate."""

    def __init__(self) -> None:
        self._heard: dict[str, tuple[Presence, float]] = {}

    def hear(self, presence: Presence, now: float) -> None:
        self._heard = {each.id: self._heard[each.id] for each in self._present(now)}
        self._heard.pop(presence.id, None)
        if presence.state != "leaving" and len(self._heard) < _COLLEAGUES:
            self._heard[presence.id] = (presence, now)

    def outrank(self, own: Presence, now: float) -> bool:
        """Whether another should report a fault of Redis: a leader, or else the last to lead."""
        return any(
            other.state == "leading" or (other.term, other.id) > (own.term, own.id)
            for other in self._present(now)
        )

    def standbys(self, now: float) -> tuple[StandbyReport, ...]:
        others = sorted(self._present(now), key=lambda other: other.id)
        return tuple(
            StandbyReport(id=other.id, host=other.host, pid=other.pid, fault=other.fault)
            for other in others
            if other.state == "standing_by"
        )

    def _present(self, now: float) -> list[Presence]:
        return [other for other, heard in self._heard.values() if now - heard <= _SILENT_SECONDS]
