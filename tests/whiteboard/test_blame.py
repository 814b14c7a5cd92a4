"""Which faults count against an input, and who may answer a task. The test moves the clock."""

import pytest

from whiteboard import limits
from whiteboard import messages as m
from whiteboard.monitor import Monitor
from whiteboard.settings import Settings

from .desk import GERMAN, Desk, translation

WIDE = GERMAN.model_copy(update={"slots": 4})
VOICE = m.Capability(job="speak", languages=("de",))
UNAVAILABLE = m.Problem(code="unavailable", message="its node is down")


@pytest.fixture
def desk():
    desk = Desk()
    desk.beat("a")
    desk.submit(priority="batch")
    return desk


def kill(desk, *successors):
    for worker in successors:
        desk.step(3.1)
        desk.beat(worker)


def ends(desk):
    menus = {name: turn.menu for name, turn in desk.stored.items() if turn.menu}
    return {name: menu.error.code if menu.error else menu.status for name, menu in menus.items()}


def test_a_worker_that_is_cut_off_again_and_again_costs_no_try(desk):
    kill(desk, *"aaaaaaaa")
    desk.done("a", translation("Ja."))
    assert ends(desk) == {"t": "ok"}


def test_a_batch_outwaits_a_worker_that_is_unavailable_but_not_for_ever(desk):
    for _ in range(130):
        assert not ends(desk) or desk.now > 60
        desk.done("a", UNAVAILABLE)
        desk.step(0.5)
        desk.beat("a")
    assert ends(desk) == {"t": "unavailable"}


def test_a_task_that_a_living_worker_never_answers_ends(desk):
    for _ in range(70):
        desk.step(1)
        desk.beat("a")
    assert "kept losing" in desk.menus[0].error.message


def test_a_live_turn_fails_soft_while_a_batch_waits_for_a_restart(desk):
    desk.submit("spoken")
    desk.step(11)
    assert ends(desk) == {"spoken": "no_worker"}
    desk.step(40)
    desk.beat("b")
    desk.done("b", translation("Ja."))
    assert ends(desk)["t"] == "ok"


@pytest.mark.parametrize("tries", [1, 3])
def test_a_poison_takes_none_of_the_turns_that_shared_its_worker(tries):
    desk = Desk(tries=tries)
    names = ["one", "poison", "two", "three", "four", "five"]
    for name in names:
        desk.submit(name, "batch")
    deaths = seen = 0
    for _ in range(40):
        desk.beat(f"w{deaths}", capability=WIDE)
        held, seen = [task for _, task in desk.tasks[seen:]], len(desk.tasks)
        if any(task.job.text == "poison" for task in held):
            deaths += 1
            desk.step(3.1)
            continue
        for task in held:
            desk.done(f"w{deaths}", translation("Ja."), task=task.id)
    assert ends(desk) == dict.fromkeys(names, "ok") | {"poison": "worker_lost"}
    assert deaths == max(tries, 2)


def test_a_poison_that_comes_again_is_refused_and_later_gets_one_try(desk):
    kill(desk, *"bcd")
    desk.submit("again", text="t")
    assert (len(desk.tasks), ends(desk)["again"]) == (3, "worker_lost")
    assert "set aside" in desk.menus[-1].error.message
    desk.step(61)
    desk.beat("d")
    desk.submit("later", text="t")
    kill(desk, "e")
    assert (len(desk.tasks), ends(desk)["later"]) == (4, "worker_lost")


def test_a_suspect_goes_to_a_worker_that_works_and_only_while_it_is_surely_alive():
    desk = Desk()
    desk.beat("sound")
    desk.submit("first")
    desk.done("sound", translation("Ja."))
    desk.beat("dying")
    desk.submit()
    desk.step(2.5)
    desk.beat("sound")
    desk.step(0.6)
    desk.beat("dying again")
    assert [worker for worker, _ in desk.tasks] == ["sound", "dying"]
    desk.beat("sound")
    assert desk.tasks[-1][0] == "sound"


def test_workers_of_a_kind_take_turns():
    desk = Desk()
    desk.beat("a")
    desk.beat("b")
    for number in range(4):
        desk.submit(f"t{number}")
        desk.done(desk.tasks[-1][0], translation("Ja."))
    assert [worker for worker, _ in desk.tasks] == ["a", "b", "a", "b"]


def test_nobody_finishes_or_claims_the_task_of_another(desk):
    desk.beat("rival", desk.task, state="unavailable")
    for result in (translation("forged"), UNAVAILABLE):
        desk.done("rival", result)
        desk.done("stranger", result)
    desk.beat("a", state="leaving")
    desk.beat("voice", desk.task, capability=VOICE)
    desk.done("voice", translation("forged"))
    assert (desk.menus, desk.board.dispatcher.queued()) == ([], {"translate:de": 1})


def test_a_service_can_be_reserved_for_an_account():
    settings = Settings(reserved_services="translate:de=ariane,speak=tts,speak=spare")
    roster = Monitor(settings, 0).roster

    def refusal(account, capability):
        return roster.refusal(f"{account}/1", m.Heartbeat(name="w", capability=capability), 0)

    assert refusal("ariane", GERMAN) is refusal("tts", VOICE) is refusal("spare", VOICE) is None
    assert "reserved" in refusal("tts", GERMAN)
    assert "reserved" in refusal("ariane", VOICE)


def test_an_account_that_floods_with_workers_hides_no_other():
    settings = Settings()
    monitor, dispatcher = Monitor(settings, 0), Desk().board.dispatcher
    monitor.roster.hear("honest/1", m.Heartbeat(name="w", capability=GERMAN), set(), 0)
    for number in range(600):
        code = "x" + "abcdefghij"[number % 10]
        capability = m.Capability(job="translate", languages=(code,))
        heartbeat = m.Heartbeat(name="w", capability=capability, detail={"a": "x" * 15_000})
        if not monitor.roster.refusal(f"greedy/{number}", heartbeat, 1):
            monitor.roster.hear(f"greedy/{number}", heartbeat, set(), 1)
    overview = monitor.overview(dispatcher, 0, 1)
    assert len(monitor.roster.peers) == 1 + limits.ACCOUNT_WORKERS
    assert len(monitor.roster.guests(1)) == limits.GUEST_LANGUAGES
    assert len(overview.model_dump_json()) < limits.MESSAGE_BYTES
    assert "translate:de" in overview.services
