"""Work begun in a pause. A hum stands for speech, and the test plays the workers."""

import io
import wave

import numpy as np
import pytest

from lattices import Arc, Lattice
from whiteboard import limits
from whiteboard import messages as m
from whiteboard.board import Board
from whiteboard.loudness import Loudness
from whiteboard.settings import Settings
from whiteboard.wire import Decoder

SECOND = limits.LIVE_BYTES_PER_SECOND
CHUNK = SECOND // 25
EARS = m.Capability(job="recognise", languages=("fr",), previews=True)
GERMAN = m.Capability(job="translate", languages=("de",), inputs=("text", "paths"))


def sound(seconds, level=3000, noise=10):
    count = round(seconds * limits.LIVE_RATE)
    hum = level * np.sin(np.arange(count) / 10)
    return (hum + np.random.default_rng(count).normal(0, noise, count)).astype("<i2").tobytes()


def quiet(seconds, noise=10):
    return sound(seconds, 0, noise)


def breath(seconds):
    return quiet(seconds, noise=500)


def heard(word, patience=0.3):
    lattice = Lattice((0.0, 1.0), (Arc(0, 1, "wi", (word,)),))
    return m.Recognition(lattice=lattice, patience_seconds=patience)


def translated(word):
    return m.Translation(renderings=(m.Rendering(french=word, translation="x", complete=True),))


class Booth:
    """The open turn `t`. Previews are answered at once, and other tasks by the test."""

    def __init__(self, hands_free=True, resumed=None, sent=b"", conversation=None):
        self.board = Board(Settings(languages="de"), 0.0)
        self.tasks, self.previews, self.sent, self.preview = [], [], sent, m.Words(text="…")
        for name, capability in (("ear", EARS), ("other ear", EARS), ("de", GERMAN)):
            self.board.dispatcher.heartbeat(name, m.Heartbeat(name="w", capability=capability), 0)
        if resumed:
            self.board.resume(resumed, 0.0)
        if conversation:
            self.board.conversations.resume(conversation, ())
        source = m.LiveSource(hands_free=hands_free)
        self.ask(m.Submit(turn="t", source=source, conversation=conversation))

    def step(self):
        self.board.dispatcher.assign(0.0)
        changes, letters = self.board.collect()
        for change in changes:
            self.turn = change.after
        for letter in letters:
            decoder = Decoder()
            *_, (message, audio) = (decoder.feed("t", payload) for payload in letter.payloads)
            if letter.role == "client":
                self.hearing = message.answer
            elif message.job.kind == "preview":
                self.previews.append(audio)
                self.done(self.preview, (letter.peer, message, audio))
            else:
                self.tasks.append((letter.peer, message, audio))

    def ask(self, question, audio=b""):
        self.board.request("c", m.Request(id="r", question=question), audio, 0.0)
        self.step()

    def say(self, pcm):
        for at in range(0, len(pcm), CHUNK):
            self.ask(m.Feed(turn="t", offset=len(self.sent)), pcm[at : at + CHUNK])
            self.sent += pcm[at : at + CHUNK]

    def finish(self, pcm=b""):
        self.ask(m.Feed(turn="t", offset=len(self.sent), last=True), pcm)
        self.sent += pcm

    def done(self, result, task=None):
        worker, message, _ = task or self.tasks[-1]
        self.board.dispatcher.done(worker, m.Done(id=message.id, result=result), b"", 0.0)
        self.step()

    @property
    def jobs(self):
        return [message.job.kind for _, message, _ in self.tasks]

    @property
    def recording(self):
        with wave.open(io.BytesIO(self.tasks[-1][2])) as file:
            return file.readframes(file.getnframes())

    @property
    def french(self):
        return self.turn.menu.readings[0].french


@pytest.mark.parametrize("answered", [0, 1, 2])
def test_the_end_of_a_turn_adopts_the_work_however_far_it_has_come(answered):
    booth, results = Booth(hands_free=False), [heard("oui"), translated("oui")]
    booth.say(sound(1) + quiet(0.2))
    previews = len(booth.previews)
    for result in results[:answered]:
        booth.done(result)
    booth.say(quiet(2))
    assert (booth.hearing.ended, booth.turn.menu) == (False, None)
    booth.finish()
    assert booth.hearing.received == len(booth.sent)
    for result in results[answered:]:
        booth.done(result)
    assert (booth.french, booth.jobs) == ("oui", ["recognise", "translate"])
    assert len(booth.previews) == previews


@pytest.mark.parametrize("patience", [0.32, 1.6])
def test_hands_free_waits_for_as_long_as_the_recogniser_asks(patience):
    booth = Booth()
    booth.say(sound(1) + quiet(0.16))
    booth.done(heard("oui", patience))
    booth.done(translated("oui"))
    booth.say(quiet(patience - 0.04))
    assert (booth.hearing.text, booth.hearing.ended) == ("oui", False)
    booth.say(quiet(0.04))
    assert (booth.hearing.ended, booth.french) == (True, "oui")


@pytest.mark.parametrize("level", [3000, 300], ids=["as loud", "20 dB softer"])
def test_more_speech_discards_the_guess_and_its_late_results(level):
    booth = Booth()
    booth.say(sound(1) + quiet(0.2))
    booth.done(heard("cent", 1.3))
    stale = booth.tasks[-1]
    booth.say(quiet(1) + sound(0.4, level) + quiet(0.16))
    assert booth.recording == booth.sent
    booth.done(heard("cinquante"))
    booth.done(translated("cent"), stale)
    booth.done(translated("cinquante"))
    booth.say(quiet(0.32))
    assert booth.french == "cinquante"


@pytest.mark.parametrize("is_translated", [False, True])
def test_a_guess_is_translated_again_if_the_conversation_moved_on(is_translated):
    booth = Booth(hands_free=False, conversation="c")
    booth.ask(m.Submit(turn="earlier", source=m.TextSource(text="chambre"), conversation="c"))
    booth.done(translated("chambre"))
    earlier = booth.turn
    booth.say(sound(1) + quiet(0.2))
    booth.done(heard("oui"))
    stale = booth.tasks[-1]
    assert stale[1].job.memory
    if is_translated:
        booth.done(translated("stale"))
    booth.board.resume(earlier, 0.0)
    booth.ask(m.Choose(turn="earlier"))
    booth.finish()
    booth.done(translated("stale"), stale)
    assert booth.jobs[1:] == ["recognise", "translate", "translate"]
    assert booth.tasks[-1][1].job.memory == ()
    booth.done(translated("oui"))
    assert booth.french == "oui"


def test_a_word_in_the_last_chunk_discards_the_guess_on_any_worker():
    booth = Booth(hands_free=False)
    booth.say(sound(1) + quiet(0.6))
    booth.finish(sound(0.1))
    assert booth.recording == booth.sent
    booth.done(heard("cent"), booth.tasks[0])
    assert booth.jobs == ["recognise", "recognise"]


def test_a_guess_that_proves_wrong_shows_its_words_and_is_not_translated():
    booth = Booth()
    booth.say(sound(1) + quiet(0.2) + sound(0.12))
    booth.done(heard("deux"))
    assert (booth.turn.live.text, booth.jobs) == ("deux", ["recognise"])


def reviewing(hands_free=True):
    """A booth whose previews say where speech ends: at first, at the very start."""
    booth = Booth(hands_free)
    booth.preview = m.Words(text="…", spoken_samples=0)
    return booth


def test_breaths_cost_neither_a_second_recognition_nor_a_longer_wait():
    booth = reviewing()
    booth.say(quiet(0.4) + sound(0.8) + breath(0.4))
    booth.done(heard("oui", 0.6))
    booth.done(translated("oui"))
    booth.say(quiet(0.12) + breath(0.2) + quiet(0.12))
    assert not booth.hearing.ended
    booth.say(quiet(0.04))
    assert (booth.french, booth.jobs) == ("oui", ["recognise", "translate"])


def test_a_noise_that_goes_on_does_not_keep_the_turn_open():
    booth = reviewing()
    booth.say(sound(1) + quiet(0.16))
    booth.done(heard("oui"))
    booth.done(translated("oui"))
    booth.say(breath(0.44))
    assert booth.french == "oui"


@pytest.mark.parametrize(
    "review",
    [m.Words(spoken_samples=20_000), m.Words(), m.Problem(code="failed", message="no")],
    ids=["hears a phone", "cannot tell", "fails"],
)
def test_a_guess_falls_unless_its_review_clears_it(review):
    booth = reviewing()
    booth.say(sound(1) + quiet(0.16))
    booth.done(heard("cent", 0.4))
    booth.done(translated("cent"))
    booth.preview = review
    booth.say(breath(1) + quiet(0.16))
    assert (booth.hearing.ended, booth.recording) == (False, booth.sent)
    assert booth.jobs == ["recognise", "translate", "recognise"]


def test_a_soft_voice_needs_no_review_to_discard_a_guess():
    booth = reviewing()
    booth.say(sound(1) + quiet(0.16))
    booth.done(heard("cent", 1.3))
    booth.say(quiet(1) + sound(0.12, 300) + quiet(0.16))
    assert booth.recording == booth.sent


@pytest.mark.parametrize(("wait", "recognitions"), [(0, 2), (0.12, 1)])
def test_a_release_adopts_a_guess_only_once_later_sound_is_cleared(wait, recognitions):
    booth = reviewing(hands_free=False)
    booth.say(sound(1) + quiet(0.16))
    booth.done(heard("oui"))
    booth.say(breath(0.2) + quiet(wait) if wait else breath(0.2))
    booth.finish()
    assert booth.jobs.count("recognise") == recognitions


def test_sounds_without_words_do_not_keep_a_turn_open():
    booth = Booth()
    booth.say(sound(1) + quiet(0.16) + sound(0.2))
    booth.done(heard("oui", patience=0))
    booth.done(translated("oui"))
    assert (booth.french, booth.turn.live.received) == ("oui", SECOND * 116 // 100)


@pytest.mark.parametrize(
    "result", [m.Problem(code="failed", message="no"), m.Recognition(verdict="no_speech")]
)
def test_a_guess_that_fails_or_hears_nothing_is_made_up_for(result):
    booth = Booth(hands_free=False)
    booth.say(sound(1) + quiet(0.2))
    booth.done(result)
    previews = len(booth.previews)
    booth.say(quiet(1))
    assert len(booth.previews) > previews
    booth.finish()
    assert booth.jobs == ["recognise", "recognise"]


def test_a_new_coordinator_guesses_again_and_takes_over_an_adopted_task():
    first = Booth(hands_free=False)
    first.say(sound(1) + quiet(0.4))
    second = Booth(hands_free=False, resumed=first.turn, sent=first.sent)
    assert second.recording == first.sent
    second.finish()
    third = Booth(hands_free=False, resumed=second.turn)
    third.done(heard("oui"), second.tasks[0])
    assert third.jobs == ["recognise", "translate"]


@pytest.mark.parametrize(("text", "seconds"), [("", 1.66), ("ne", 7.16)])
def test_a_silent_start_is_left_out_unless_a_preview_heard_words_there(text, seconds):
    booth = Booth()
    booth.preview = m.Words(text=text)
    booth.say(quiet(6))
    booth.preview = m.Words(text="oui")
    booth.say(sound(1) + quiet(0.16))
    assert booth.sent.endswith(booth.recording)
    assert seconds <= len(booth.recording) / SECOND < seconds + 2


def test_in_loud_noise_only_previews_end_the_turn():
    booth = Booth()
    booth.say(sound(1, noise=600) + quiet(1, noise=600))
    assert booth.jobs == []
    booth.preview = m.Words(text="oui", ended=True)
    booth.say(quiet(0.32, noise=600))
    assert booth.jobs == ["recognise"]


@pytest.mark.parametrize(
    ("pcm", "end"),
    [
        (sound(1) + quiet(0.14) + sound(0.02, 300), 1.16),
        (sound(1) + quiet(0.5) + sound(0.04), 1),
        (sound(1) + quiet(0.5) + sound(0.3, 100), 1),
        (sound(0.3, 30_000) + quiet(0.5) + sound(0.4, 600), 1.2),
    ],
    ids=["a last consonant", "a click", "a breath", "speech after a bang"],
)
def test_what_counts_as_speech(pcm, end):
    loudness = Loudness()
    loudness.hear(pcm + quiet(0.3))
    assert loudness.sound()[:2] == (0, round(end * SECOND))
