"""What enters a conversation, what its followers hear, and what erasing leaves."""

import time

import pytest

from whiteboard import limits
from whiteboard import messages as m

from .desk import Desk, translation

EARS = m.Capability(job="recognise", languages=("fr",), previews=True)


@pytest.fixture
def desk():
    desk = Desk()
    desk.beat("a")
    return desk


def say(desk, turn="t", text="Oui.", conversation="c", wait=False):
    source = m.TextSource(text=text)
    return desk.ask(m.Submit(turn=turn, source=source, conversation=conversation, wait=wait))


def read(desk, conversation="c"):
    return [line.entry for line in desk.ask(m.GetConversation(conversation=conversation)).lines]


def after(changes, wait=True):
    cursor = {"epoch": changes.epoch, "revision": changes.revision}
    return m.GetConversation(conversation="c", wait=wait, **cursor)


def test_a_turn_is_pending_then_undecided_then_chosen_or_dismissed(desk):
    def states():
        return [(e.menu and e.menu.status, e.choice, e.dismissed) for e in read(desk)]

    say(desk)
    assert desk.ask(m.Choose(turn="t")).code == "no_reading"
    assert states() == [(None, None, False)]
    desk.done("a", translation("Ja."))
    assert states() == [("ok", None, False)]
    desk.ask(m.Choose(turn="t"))
    assert states() == [("ok", None, True)]
    assert desk.ask(m.GetSpeech(turn="t", language="de")).code == "no_reading"
    desk.ask(m.Choose(turn="t", reading=0))
    assert states() == [("ok", 0, False)]
    assert read(desk, "another") == []


def test_a_follower_hears_only_what_changed_and_only_when_it_does(desk):
    for turn in "tu":
        say(desk, turn)
        desk.done("a", translation("Ja."))
    question = after(desk.ask(m.GetConversation(conversation="c")))
    assert desk.ask(question) is None
    assert desk.ask(question) == m.Pending()
    desk.ask(m.Choose(turn="t", reading=0))
    changes = desk.answers[-2]
    assert [(line.place, line.entry.choice) for line in changes.lines] == [(1, 0)]
    desk.ask(m.Choose(turn="t", reading=0))
    assert desk.ask(after(changes)) is None


def test_a_follower_that_has_gone_is_forgotten(desk):
    desk.ask(after(m.Changes()))
    desk.step(16)
    desk.beat("a")
    say(desk)
    assert desk.answers == [m.Accepted()]


def test_a_turn_id_is_for_one_input(desk):
    assert [say(desk), say(desk)] == [m.Accepted()] * 2
    assert say(desk, text="Non.").code == say(desk, conversation="other").code == "conflict"
    assert len(read(desk)) == len(desk.tasks) == 1


def test_neither_a_late_result_nor_a_repeat_revives_an_erased_turn(desk):
    say(desk, wait=True)
    say(desk, "queued")
    say(desk, "spared", conversation="other")
    desk.ask(m.Erase(conversation="c"))
    assert desk.answers[-1].code == "erased"
    desk.done("a", translation("late"))
    assert say(desk, wait=True).code == "erased"
    assert desk.ask(m.GetTurn(turn="queued")).code == "unknown_turn"
    assert (read(desk), set(desk.stored), set(desk.board.turns)) == ([], {"spared"}, {"spared"})
    assert len(desk.tasks) == 2


def test_a_repeated_erasure_spares_what_was_said_since(desk):
    desk.ask(m.Erase(conversation="c"), request="first")
    say(desk)
    desk.ask(m.Erase(conversation="c"), request="first")
    assert len(read(desk)) == 1
    desk.ask(m.Erase(conversation="c"), request="second")
    assert read(desk) == []


def test_erasing_answers_whoever_waits_for_speech(desk):
    say(desk)
    desk.done("a", translation("Ja."))
    assert desk.ask(m.GetSpeech(turn="t", language="de")) is None
    assert desk.ask(m.Erase(conversation="c")).code == "erased"
    assert desk.board.dispatcher.queued() == {}


@pytest.mark.parametrize("fate", ["silent", "abandoned", "cancelled", "late-cancel", "erased"])
def test_a_live_turn_that_comes_to_nothing_leaves_no_line_and_no_word(desk, fate):
    desk.beat("ears", capability=EARS)
    desk.ask(m.Submit(turn="t", source=m.LiveSource(), conversation="c"))
    desk.ask(m.Feed(turn="t", offset=0), bytes(32_000))
    desk.done("ears", m.Words(text="secret"))
    if fate in ("silent", "late-cancel"):
        assert desk.ask(m.Feed(turn="t", offset=32_000, last=True)).text == "secret"
        assert read(desk) == []
    if fate == "silent":
        desk.done("ears", m.Recognition(verdict="no_speech"))
    elif fate == "erased":
        desk.ask(m.Erase(conversation="c"))
    elif fate != "abandoned":
        desk.ask(m.Cancel(turn="t"))
    desk.board.listener.expire(desk.now + limits.LIVE_IDLE_SECONDS + 1)
    assert read(desk) == []
    assert not desk.board.turns
    assert "secret" not in repr(desk.stored)
    assert desk.board.overview(desk.now).recent == ()


def test_a_full_conversation_refuses(desk, monkeypatch):
    monkeypatch.setattr(limits, "CONVERSATION_TURNS", 2)
    assert [say(desk, turn) for turn in "tut"] == [m.Accepted()] * 3
    assert say(desk, "v").code == "conversation_full"


def test_a_late_choice_does_not_revive_an_expired_conversation(desk, monkeypatch):
    say(desk)
    desk.done("a", translation("Ja."))
    desk.ask(after(desk.ask(m.GetConversation(conversation="c"))))
    tomorrow = time.time() + 24 * 3600
    monkeypatch.setattr(time, "time", lambda: tomorrow)
    desk.step(1)
    assert desk.answers[-1] == m.Changes()
    desk.ask(m.Choose(turn="t", reading=0))
    assert (read(desk), desk.lines) == ([], {"c": {}})


def test_a_conversation_that_was_let_go_is_read_back_unchanged(desk):
    say(desk)
    desk.done("a", translation("Ja."))
    changes = desk.ask(m.GetConversation(conversation="c"))
    for number in range(2_000):
        desk.board.conversations.resume(f"other{number}", ())
    desk.step(1)
    assert desk.board.conversations.lacking(["c"]) == {"c"}
    assert desk.ask(m.GetConversation(conversation="c")) == changes
