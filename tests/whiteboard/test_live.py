"""The rules of a live turn, on a clock that the test moves."""

import io
import random
import wave

import pytest

from whiteboard import limits
from whiteboard import messages as m
from whiteboard.board import Board
from whiteboard.settings import Settings
from whiteboard.wire import Decoder

SECOND = limits.LIVE_BYTES_PER_SECOND
PCM = random.Random(0).randbytes(10 * SECOND)


def samples(wav):
    with wave.open(io.BytesIO(wav)) as file:
        assert file.getparams()[:3] == (1, 2, 16_000)
        return file.readframes(file.getnframes())


class Desk:
    """A board with one recogniser and the open turn `t`."""

    def __init__(self, hands_free=True, previews=True, resumed=None):
        self.now, self.tasks, self.stored = 0.0, [], {}
        self.board = Board(Settings(), self.now)
        capability = m.Capability(job="recognise", languages=("fr",), previews=previews)
        self.board.dispatcher.heartbeat("w", m.Heartbeat(name="w", capability=capability), 0.0)
        if resumed:
            self.board.resume(resumed, self.now)
        self.ask(m.Submit(turn="t", source=m.LiveSource(hands_free=hands_free)))

    def step(self, seconds=0.0):
        self.now += seconds
        self.board.listener.expire(self.now)
        self.board.dispatcher.assign(self.now)
        changes, letters = self.board.collect()
        self.stored |= {change.after.id: change.after for change in changes}
        answer = None
        for letter in letters:
            decoder = Decoder()
            *_, (message, audio) = (decoder.feed("t", payload) for payload in letter.payloads)
            if letter.role == "worker":
                self.tasks.append((message, audio))
            else:
                answer = message.answer
        return answer

    def ask(self, question, audio=b""):
        if question.turn not in self.board.turns and question.turn in self.stored:
            self.board.resume(self.stored[question.turn], self.now)
        self.board.request("c", m.Request(id="r", question=question), audio, self.now)
        return self.step()

    def feed(self, start, end, last=False, turn="t"):
        feed = m.Feed(turn=turn, offset=start * SECOND, last=last)
        return self.ask(feed, PCM[start * SECOND : end * SECOND])

    def done(self, result):
        self.board.dispatcher.done("w", m.Done(id=self.tasks[-1][0].id, result=result), b"", 0.0)
        self.step()

    @property
    def jobs(self):
        return [task.job.kind for task, _ in self.tasks]

    @property
    def audio(self):
        return self.tasks[-1][1]


def test_repeats_overlaps_and_gaps_leave_the_recording_whole_without_previews():
    desk = Desk(previews=False)
    spans = [(0, 1), (0, 1), (2, 3, True), (0, 2), (2, 5)]
    assert [desk.feed(*span).received // SECOND for span in spans] == [1, 1, 1, 2, 5]
    assert desk.jobs == []
    assert desk.feed(5, 6, last=True).ended
    assert desk.feed(6, 7) == m.Hearing(received=6 * SECOND, ended=True)
    assert desk.jobs == ["recognise"]
    assert samples(desk.audio) == PCM[: 6 * SECOND]


def test_one_preview_is_in_flight_and_settled_audio_is_not_sent_again():
    desk = Desk()
    for second in range(5):
        assert desk.feed(second, second + 1).previewing
    assert (desk.jobs, desk.board.dispatcher.queued()) == (["preview"], {})
    desk.done(m.Words(text="je"))
    assert desk.audio == PCM[: 5 * SECOND]
    desk.done(m.Words(settled="je veux", settled_samples=3 * 16_000, text="une"))
    assert desk.feed(5, 6).text == "je veux une"
    assert desk.audio == PCM[3 * SECOND : 6 * SECOND]


def test_the_end_of_speech_ends_only_a_hands_free_turn_and_starts_the_clock():
    free, held = Desk(), Desk(hands_free=False)
    opened = free.stored["t"].opening.accepted_at
    for desk in (free, held):
        desk.feed(0, 2)
        desk.feed(2, 3)
        desk.done(m.Words(text="oui", ended=True))
    assert not held.feed(3, 4).ended
    assert free.feed(3, 4) == m.Hearing(received=2 * SECOND, text="oui", ended=True)
    assert samples(free.audio) == PCM[: 2 * SECOND]
    assert free.stored["t"].opening.accepted_at > opened


def test_recognition_waits_for_one_preview_at_most_even_with_other_speakers():
    desk = Desk()
    desk.ask(m.Submit(turn="other", source=m.LiveSource()))
    desk.feed(0, 1)
    desk.feed(0, 1, turn="other")
    desk.feed(1, 2, last=True)
    desk.done(m.Words(text="late"))
    assert desk.jobs == ["preview", "recognise"]


def test_a_failed_preview_costs_only_its_words():
    desk = Desk()
    desk.feed(0, 8)
    desk.done(m.Problem(code="failed", message="no"))
    assert desk.jobs == ["preview"]
    desk.feed(8, 8, last=True)
    assert samples(desk.audio) == PCM[: 8 * SECOND]


def test_long_silence_ends_the_turn_and_hands_back_its_last_second():
    desk = Desk()
    desk.feed(0, 8)
    desk.done(m.Words())
    assert desk.feed(8, 8) == m.Hearing(received=7 * SECOND, ended=True)
    assert desk.stored["t"].menu.status == "no_speech"


def test_an_abandoned_turn_ends_and_its_audio_is_deleted():
    desk = Desk()
    desk.feed(0, 1)
    desk.step(9)
    desk.feed(1, 2)
    desk.step(9)
    assert desk.stored["t"].menu is None
    desk.step(2)
    desk.done(m.Words(text="late"))
    assert (desk.stored["t"].menu.error.code, desk.stored["t"].pcm) == ("abandoned", ())
    assert not desk.board.turns


@pytest.mark.parametrize("by_clock", [False, True])
def test_an_over_long_turn_ends(monkeypatch, by_clock):
    monkeypatch.setattr(limits, "LIVE_SECONDS", 4)
    desk = Desk()
    for _ in range(2):
        desk.feed(0, 1 if by_clock else 5)
        desk.step(8)
    assert desk.stored["t"].menu.error.code == "too_long"


def test_a_bad_chunk_is_refused_and_the_turn_goes_on():
    desk = Desk()
    assert desk.feed(0, 9).code == "too_large"
    assert desk.ask(m.Feed(turn="t", offset=0), b"odd").code == "bad_audio"
    assert desk.feed(0, 0, last=True).ended
    assert desk.stored["t"].menu.status == "no_speech"


def test_a_chunk_leaves_stored_blocks_alone_and_a_restart_carries_on():
    desk = Desk(previews=False)
    desk.feed(0, 7)
    before = desk.stored["t"].pcm[:-1]
    desk.feed(7, 8)
    assert [a is b for a, b in zip(before, desk.stored["t"].pcm, strict=False)] == [True] * 3
    after = Desk(previews=False, resumed=desk.stored["t"])
    after.feed(8, 10, last=True)
    assert samples(after.audio) == PCM
