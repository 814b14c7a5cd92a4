"""The board's care of live turns: their chunks, their one preview or guess, and how they end."""

import time
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from lattices import best_paths
from whiteboard import limits, live
from whiteboard.dispatch import Dispatcher
from whiteboard.guess import Guess, due_at
from whiteboard.image import Step, Turn
from whiteboard.loudness import Loudness, Sound
from whiteboard.messages import Feed, Hearing, Menu, Preview, Problem, Recognition, Result, Words
from whiteboard.roster import Roster
from whiteboard.ticket import Ticket

# After this much quiet, a preview would be in the way of the guess that may follow.
_HUSH_BYTES = limits.LIVE_BYTES_PER_SECOND // 25


@dataclass
class _Watch:
    opened: float
    fed: float
    loudness: Loudness = field(default_factory=Loudness)
    preview: Step | None = None
    preview_seconds: float = 0.0
    guess: Guess | None = None
    has_reviews: bool = False
    """Whether the recogniser's previews say where the speech ends."""
    refuted: int = 0
    """The end of the last wrong guess. Speech after it that has no voice is followed by level."""

    @property
    def is_recognising(self) -> bool:
        guess = self.guess
        return bool(self.preview or (guess and (guess.is_recognising or guess.review)))

    def guess_due_at(self, turn: Turn, sound: Sound) -> float | None:
        # With push to talk, a guess that is still in doubt at the release would only be in the way.
        is_early = self.has_reviews and live.is_hands_free(turn)
        return due_at(sound, by_voice=is_early and sound.voice_end > self.refuted)

    def follow(self, turn: Turn) -> Sound | None:
        """Take in the turn's new audio, and say where its sound is."""
        self.loudness.hear(live.audio_between(turn, *self.loudness.wanted))
        sound = self.loudness.sound()
        if self.guess:
            self.guess.check(sound)
        return sound


class Listener:
    """Calls `advance` with each new image of a turn, or `end` with one and its menu.

    `remind` gives a turn its memory. That waits for the end of the speech, since a microphone may
    have been open while the other party asked a question.
    """

    def __init__(
        self,
        turns: Mapping[str, Turn],
        roster: Roster,
        dispatcher: Dispatcher,
        advance: Callable[[Turn, float], None],
        end: Callable[[Turn, Menu], None],
        remind: Callable[[Turn], Turn],
    ) -> None:
        self._turns = turns
        self._roster = roster
        self._dispatcher = dispatcher
        self._advance = advance
        self._end = end
        self._remind = remind
        self._watches: dict[str, _Watch] = {}

    def attend(self, turn: Turn, now: float) -> None:
        """Give an open turn what its audio calls for: its end, a guess, a preview or nothing."""
        watch = self._watches.setdefault(turn.id, _Watch(now, now))
        sound = watch.follow(turn)
        guess, received = watch.guess, turn.live.received
        if guess and guess.is_recognising:
            return
        if guess and (guess.is_wrong or (guess.is_in_doubt and guess.ends_at is None)):
            guess.drop()
            guess.drop_review()
            watch.refuted = guess.end
            guess = watch.guess = None
        if guess and guess.is_in_doubt:
            guess.ask_review(turn, now)
        elif guess and guess.ends_at is not None:
            if live.is_hands_free(turn) and received >= guess.ends_at:
                self._close(turn, guess.end, now)
        elif not self._roster.offers(live.preview_service(turn), now):
            return
        elif guess or sound is None or (due := watch.guess_due_at(turn, sound)) is None:
            # Only previews can find the end of this speech, so they keep their pace.
            self._preview(turn, watch, 0.0, now)
        elif received >= due:
            self._drop_preview(turn, watch)
            watch.guess = Guess(self._remind(turn), sound, self._dispatcher, now, watch.has_reviews)
        elif received - sound.end < _HUSH_BYTES:
            self._preview(turn, watch, watch.preview_seconds, now)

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
                self._watches[turn.id].follow(longer)
                self._close(longer, length, now)
            else:
                self._abort(turn, Menu(status="no_speech"))
        state, watch = self._turns[turn.id].live, self._watches.get(turn.id)
        return Hearing(
            received=state.received,
            text=state.text,
            previewing=bool(watch and watch.is_recognising),
            ended=watch is None,
        )

    def settle(self, turn: Turn, ticket: Ticket, result: Result, now: float) -> None:
        """Take the result of a preview, or of a step of the guess."""
        watch = self._watches[turn.id]
        words = result if isinstance(result, Words) else None
        if (guess := watch.guess) and guess.review and guess.review.key == ticket.step.key:
            guess.reviewed(ticket.step, words)
            self._advance(turn, now)
        elif isinstance(ticket.step.job, Preview):
            watch.has_reviews = bool(words and words.spoken_samples is not None)
            watch.preview, watch.preview_seconds = None, now - ticket.queued
            self._previewed(turn, ticket.step, words, now)
        elif guess:
            guess.settle(ticket, result, now)
            if isinstance(result, Recognition) and (result.lattice or result.transcripts):
                ranked = best_paths(result.lattice, 1) if result.lattice else result.transcripts
                turn = live.noted(turn, text=ranked[0].text, previewed=guess.end)
            if live.is_hands_free(turn) and guess.ends_at == guess.end:
                # The turn was over by then. Whatever has sounded since belongs to the next.
                self._adopt(turn, guess, guess.end, now)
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

    def forget(self, turn: Turn) -> None:
        """Stop all work on an open turn."""
        if self._watches.pop(turn.id, None):
            self._dispatcher.cancel_turns((turn.id,))

    def _preview(self, turn: Turn, watch: _Watch, last_seconds: float, now: float) -> None:
        if watch.preview is None and (step := live.preview_step(turn, last_seconds)):
            watch.preview = step
            self._dispatcher.add(turn, step, now)

    def _drop_preview(self, turn: Turn, watch: _Watch) -> None:
        if watch.preview:
            self._dispatcher.cancel(turn, watch.preview)
            watch.preview = None

    def _previewed(self, turn: Turn, step: Step, words: Words | None, now: float) -> None:
        turn = live.previewed(turn, step, words)
        if words and live.speech_has_ended(turn, words):
            self._close(turn, turn.live.previewed, now)
        elif words and (silent := live.given_up(turn)):
            self._abort(silent, Menu(status="no_speech"))
        else:
            self._advance(turn, now)

    def _close(self, turn: Turn, length: int, now: float) -> None:
        guess = self._watches[turn.id].guess
        if guess and guess.can_be_adopted:
            self._adopt(turn, guess, length, now)
        else:
            self.forget(turn)
            self._advance(live.closed(self._remind(turn), length, time.time()), now)

    def _adopt(self, turn: Turn, guess: Guess, length: int, now: float) -> None:
        self._drop_preview(turn, self._watches.pop(turn.id))
        guess.drop_review()
        self._advance(guess.adopted(self._remind(turn), length), now)

    def _abort(self, turn: Turn, menu: Menu) -> None:
        self.forget(turn)
        self._end(turn, menu)
