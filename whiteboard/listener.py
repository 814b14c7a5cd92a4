"""The board's care of live turns: their chunks, their one preview, and how they end."""

import time
from collections.abc import Callable, Mapping
from dataclasses import dataclass

from whiteboard import limits, live
from whiteboard.dispatch import Dispatcher
from whiteboard.image import Step, Turn
from whiteboard.messages import Feed, Hearing, Menu, Problem, Result, Words
from whiteboard.roster import Roster


@dataclass
class _Watch:
    opened: float
    fed: float
    preview: Step | None = None


class Listener:
    """Calls `advance` with each new image of a turn, or `end` with one and its menu."""

    def __init__(
        self,
        turns: Mapping[str, Turn],
        roster: Roster,
        dispatcher: Dispatcher,
        advance: Callable[[Turn, float], None],
        end: Callable[[Turn, Menu], None],
    ) -> None:
        self._turns = turns
        self._roster = roster
        self._dispatcher = dispatcher
        self._advance = advance
        self._end = end
        self._watches: dict[str, _Watch] = {}

    def attend(self, turn: Turn, now: float) -> None:
        """Ask for a preview of an open turn, unless one is on its way or nobody makes them."""
        watch = self._watches.setdefault(turn.id, _Watch(now, now))
        if watch.preview is None and self._roster.offers(live.PREVIEW_SERVICE, now):
            watch.preview = live.preview_step(turn)
            if watch.preview:
                self._dispatcher.add(turn, watch.preview, now)

    def feed(self, turn: Turn, feed: Feed, pcm: bytes, now: float) -> Hearing | Problem:
        if problem := live.check_chunk(feed, pcm):
            return problem
        if live.is_open(turn):
            self._watches[turn.id].fed = now
            longer = live.fed(turn, feed.offset, pcm)
            length = longer.live.received
            if length > limits.LIVE_SECONDS * limits.LIVE_BYTES_PER_SECOND:
                self._abort(turn, Menu(status="error", error=live.TOO_LONG))
            elif not feed.last or length != feed.offset + len(pcm):
                self._advance(longer, now)
            elif length:
                self._close(longer, length, now)
            else:
                self._abort(turn, Menu(status="no_speech"))
        state, watch = self._turns[turn.id].live, self._watches.get(turn.id)
        return Hearing(
            received=state.received,
            text=state.text,
            previewing=bool(watch and watch.preview),
            ended=watch is None,
        )

    def settle(self, turn: Turn, step: Step, result: Result, now: float) -> None:
        """Take the result of a preview."""
        self._watches[turn.id].preview = None
        words = result if isinstance(result, Words) else None
        turn = live.previewed(turn, step, words)
        if words and live.speech_has_ended(turn, words):
            self._close(turn, turn.live.previewed, now)
        elif words and (silent := live.given_up(turn)):
            self._abort(silent, Menu(status="no_speech"))
        else:
            self._advance(turn, now)

    def excuse(self, now: float) -> None:
        for watch in self._watches.values():
            watch.fed = now

    def expire(self, now: float) -> None:
        for name, watch in list(self._watches.items()):
            if now - watch.fed > limits.LIVE_IDLE_SECONDS:
                self._abort(self._turns[name], Menu(status="error", error=live.ABANDONED))
            elif now - watch.opened > limits.LIVE_SECONDS + limits.LIVE_IDLE_SECONDS:
                self._abort(self._turns[name], Menu(status="error", error=live.TOO_LONG))

    def _close(self, turn: Turn, length: int, now: float) -> None:
        self.forget(turn)
        self._advance(live.closed(turn, length, time.time()), now)

    def _abort(self, turn: Turn, menu: Menu) -> None:
        self.forget(turn)
        self._end(turn, menu)

    def forget(self, turn: Turn) -> None:
        if (watch := self._watches.pop(turn.id, None)) and watch.preview:
            self._dispatcher.cancel(turn, watch.preview)
