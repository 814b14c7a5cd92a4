"""A language that is offered but not required."""

import pytest

from whiteboard import messages as m

from .desk import Desk, translation

ITALIAN = m.Capability(job="translate", languages=("it",))


@pytest.fixture
def desk():
    """German has answered, and the guest holds the reading."""
    desk = Desk()
    desk.beat("a")
    desk.beat("guest", capability=ITALIAN)
    desk.submit(text="oui")
    desk.done("a", translation("Ja."))
    assert (desk.tasks[-1][0], desk.tasks[-1][1].job.text) == ("guest", "Oui.")
    return desk


def test_a_guests_shortfall_shows_for_its_language_alone(desk):
    poor = m.Rendering(french="Non.", translation="⟨oui⟩", unknown=("oui",), score=99)
    desk.done("guest", m.Translation(renderings=(poor,)))
    record = desk.menus[0].to_record()
    (reading,) = record["readings"]
    assert (record["status"], reading["fr"], reading["unknown"]) == ("ok", "Oui.", [])
    assert (reading["it"], reading["partial"]) == ("⟨oui⟩", ["it"])


def test_a_guest_cannot_overfill_the_menu(desk):
    desk.done("guest", translation("x" * 1_800_000))
    assert (desk.menus[0].status, desk.menus[0].gaps["it"].code) == ("ok", "too_large")


@pytest.mark.parametrize("is_hung", [True, False])
def test_a_hung_or_dead_guest_is_a_gap_after_a_few_seconds(desk, is_hung):
    for _ in range(6):
        desk.step(1)
        if is_hung:
            desk.beat("guest", desk.task, capability=ITALIAN)
    assert (desk.menus[0].status, desk.menus[0].gaps["it"].code) == ("ok", "timeout")


@pytest.mark.parametrize(("state", "seconds"), [("leaving", 0), ("ready", 3.1)])
def test_a_guest_that_has_left_or_is_silent_is_not_asked(desk, state, seconds):
    desk.beat("guest", state=state, capability=ITALIAN)
    desk.step(seconds)
    desk.submit("next")
    assert desk.stored["next"].opening.guests == ()
