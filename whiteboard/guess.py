"""Work begun in a pause, on the guess that the speaker has finished.

A guess is the turn as it would be had it ended there. It lives only in memory: losing one costs
time, and nothing else.

A voice after it proves it wrong. Other sound is mostly a breath, a knock or an echo, but may be a
whisper or a last consonant. So the work goes on, and a preview of the end, the review, decides.
"""

import time
from dataclasses import replace

from whiteboard import limits, live, planning
from whiteboard.dispatch import Dispatcher
from whiteboard.image import RECOGNISE, Step, Turn
from whiteboard.loudness import Sound
from whiteboard.messages import Menu, Problem, Recognition, Result, Words
from whiteboard.ticket import Ticket

_SECOND = limits.LIVE_BYTES_PER_SECOND
_LONGEST_BYTES = 16 * _SECOND
_MARGIN_BYTES = _SECOND // 2
_SHORTEST_PAUSE_BYTES = _SECOND * 16 // 100
# A wrong guess costs more the longer the speech, so it takes a longer pause.
_PAUSE_SHARE = 0.04
# With the pause, this leaves room for the consonants after the last vowel.
_CODA_BYTES = _SECOND // 10
# A review starts within the speech, or the recogniser would turn a breath up to its level.
_CONTEXT_BYTES = _SECOND
# A phone may be heard this long after it starts, so a review does not vouch for its own end.
_LAG_BYTES = _SECOND // 10
# A phone this close to the end of a guess may have been cut.
_EDGE_BYTES = _SECOND // 25
_REVIEW_SPACING_BYTES, _LONGEST_DOUBT_BYTES = _SECOND * 6 // 10, 3 * _SECOND


def due_at(sound: Sound, *, by_voice: bool) -> float | None:
    """The offset at which a pause after this sound earns a guess, unless the sound is too long."""
    length = sound.end - sound.start
    pause = max(_SHORTEST_PAUSE_BYTES, length * _PAUSE_SHARE)
    end = min(sound.end, sound.voice_end + _CODA_BYTES) if by_voice else sound.end
    return end + pause if length <= _LONGEST_BYTES else None


class Guess:
    """`is_wrong` once there has been speech after its `end`. Without reviews, any sound is that."""

    def __init__(
        self, turn: Turn, sound: Sound, dispatcher: Dispatcher, now: float, has_reviews: bool
    ) -> None:
        self.end = min(turn.live.received, sound.end + _MARGIN_BYTES)
        self.is_wrong = False
        self.heard: Recognition | None = None
        self.review: Step | None = None
        self._has_reviews = has_reviews
        self._sound_end = sound.end
        self._cleared = self.end
        self._review_start = max(0, min(self.end, sound.voice_end) - _CONTEXT_BYTES)
        self._is_hands_free = live.is_hands_free(turn)
        # The start is left out only as far as both the level and the previews found nothing.
        start = max(0, min(sound.start - _MARGIN_BYTES, live.wordless_bytes(turn)))
        self._turn = live.noted(live.closed(turn, self.end, time.time(), start), guessed=self.end)
        self._dispatcher = dispatcher
        self._waiting: dict[str, Step] = {}
        self._stopped_at: float | None = None
        self._plan(now)

    @property
    def is_recognising(self) -> bool:
        return self.heard is None and bool(self._waiting)

    @property
    def is_in_doubt(self) -> bool:
        """Whether sound has followed that no review has cleared."""
        return self._doubt_end > self._cleared

    @property
    def can_be_adopted(self) -> bool:
        """One that found no words may have missed speech too soft for the level to show."""
        is_empty = self.heard and self.heard.verdict == "no_speech"
        return not (self.is_wrong or self.is_in_doubt or is_empty)

    @property
    def ends_at(self) -> int | None:
        """The offset up to which silence ends a hands-free turn, if the recogniser has said."""
        if self.heard is None or self.heard.patience_seconds is None:
            return None
        return self.end + round(self.heard.patience_seconds * _SECOND)

    @property
    def _doubt_end(self) -> int:
        """What sounds once a hands-free turn is over belongs to the next."""
        if self._is_hands_free and self.ends_at is not None:
            return min(self._sound_end, self.ends_at)
        return self._sound_end

    def check(self, sound: Sound | None) -> None:
        """A wrong guess is not translated, but its recognition still serves as a preview."""
        if sound is None:
            self.is_wrong = True
        else:
            self._sound_end = sound.end
            leeway = _LONGEST_DOUBT_BYTES if self._has_reviews else 0
            self.is_wrong |= sound.voice_end > self.end or sound.end > self.end + leeway
        if self.is_wrong and not self.is_recognising:
            self.drop()

    def ask_review(self, turn: Turn, now: float) -> None:
        """Once the sound in doubt is over, or now and then while it lasts."""
        due = min(self._doubt_end, self._cleared + _REVIEW_SPACING_BYTES) + _LAG_BYTES
        if self.review is None and turn.live.received >= due:
            self.review = live.look(turn, self._review_start)
            self._dispatcher.add(self._turn, self.review, now)

    def reviewed(self, step: Step, words: Words | None) -> None:
        """A review that fails or cannot tell counts against the guess."""
        self.review, spoken = None, words.spoken_samples if words else None
        if spoken is None or self._review_start + 2 * spoken > self.end - _EDGE_BYTES:
            self.is_wrong = True
            self.drop()
        else:
            self._cleared = self._review_start + len(step.audio) - _LAG_BYTES

    def drop_review(self) -> None:
        if self.review:
            self._dispatcher.cancel(self._turn, self.review)
            self.review = None

    def settle(self, ticket: Ticket, result: Result, now: float) -> None:
        key = ticket.step.key
        del self._waiting[key]
        if isinstance(result, Problem):
            # The turn itself tries again, so a fault that passes before its end does no harm.
            self.drop()
            return
        if isinstance(result, Recognition):
            self.heard = result
        outcome = ticket.outcome(result, planning.age_ms(self._turn), now)
        self._turn = replace(self._turn, outcomes={**self._turn.outcomes, key: outcome})
        if not self._waiting and not self.is_wrong:
            self._plan(now)

    def drop(self) -> None:
        for step in self._waiting.values():
            self._dispatcher.cancel(self._turn, step)
        self._waiting = {}
        self._stopped_at = self._stopped_at or time.time()

    def adopted(self, turn: Turn, length: int) -> Turn:
        """The ended turn, with the work so far. The steps under way become its own.

        If `turn` remembers otherwise than the guess did, only the recognition still holds.
        """
        if (memory := turn.opening.memory) != self._turn.opening.memory:
            if not self.is_recognising:
                self.drop()
            heard = {key: each for key, each in self._turn.outcomes.items() if key == RECOGNISE}
            self._turn = replace(self._turn.remembering(memory), outcomes=heard)
        # The turn's time is that of the work, and not of the wait for the turn to end.
        idle = time.time() - self._stopped_at if self._stopped_at else 0.0
        opening = self._turn.opening
        opening = opening.model_copy(update={"accepted_at": opening.accepted_at + idle})
        ended = replace(self._turn, opening=opening, live=turn.live)
        return live.noted(ended, received=length, guessed=self.end)

    def _plan(self, now: float) -> None:
        self._turn, plan, now = planning.planned(self._turn, now)
        if isinstance(plan, Menu):
            self._stopped_at = time.time()
            return
        self._waiting = {step.key: step for step in plan}
        for step in plan:
            self._dispatcher.add(self._turn, step, now)
