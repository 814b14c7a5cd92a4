"""Leases, queues and repeated messages, on a clock that the test moves."""

import pytest

from whiteboard import messages as m

from .desk import Desk, translation


@pytest.fixture
def desk():
    desk = Desk()
    desk.beat("a")
    desk.submit()
    return desk


def test_a_silent_workers_task_goes_to_another_and_only_one_result_counts(desk):
    desk.step(3.1)
    desk.beat("b")
    assert [worker for worker, _ in desk.tasks] == ["a", "b"]
    desk.done("a", m.Problem(code="failed", message="late"))
    desk.done("b", translation("Ja."))
    desk.done("b", translation("twice"))
    desk.done("a", translation("late"))
    assert [menu.readings[0].translations for menu in desk.menus] == [{"de": "Ja."}]
    assert desk.stored["t"].menu == desk.menus[0]
    assert not desk.board.turns


def test_a_heartbeat_renews_only_the_leases_that_it_lists(desk):
    for _ in range(5):
        desk.step(2)
        desk.beat("a", desk.task)
    assert len(desk.tasks) == 1
    for _ in range(2):
        desk.step(2)
        desk.beat("a")
    assert len(desk.tasks) == 2


def test_an_input_that_kills_each_worker_is_set_aside(desk):
    for worker in "bcde":
        desk.step(3.1)
        desk.beat(worker)
    assert len(desk.tasks) == 3
    assert [menu.error.code for menu in desk.menus] == ["worker_lost"]


def test_tries_are_counted_across_a_restart(desk):
    desk.step(3.1)
    desk.beat("b")
    desk.step(3.1)
    after = Desk()
    after.board.resume(desk.stored["t"], 0.0)
    after.beat("c")
    after.step(3.1)
    assert after.stored["t"].menu.error.code == "worker_lost"


def test_a_restart_adopts_the_work_under_way(desk):
    after = Desk()
    after.board.resume(desk.stored["t"], 0.0)
    after.beat("a", desk.task)
    after.beat("b")
    assert not after.tasks
    assert after.board.dispatcher.queued() == {}


def test_a_leaving_worker_gives_its_task_back_at_once(desk):
    desk.beat("b")
    desk.beat("a", desk.task, state="leaving")
    assert desk.tasks[-1][0] == "b"


def test_an_unavailable_worker_rests_until_its_next_heartbeat(desk):
    desk.done("a", m.Problem(code="unavailable", message="its node is down"))
    assert (len(desk.tasks), desk.menus) == (1, [])
    desk.beat("a")
    assert len(desk.tasks) == 2


def test_a_hung_worker_times_out_and_blocks_no_later_turn(desk):
    desk.submit("next")
    for _ in range(17):
        desk.step(2)
        desk.beat("a", desk.task)
    assert [menu.error.code for menu in desk.menus] == ["timeout", "no_worker"]


def test_an_absent_service_is_waited_for_once():
    desk = Desk()
    desk.submit()
    desk.step(9)
    assert not desk.menus
    desk.step(2)
    desk.submit("next")
    assert [menu.error.code for menu in desk.menus] == ["no_worker", "no_worker"]


def test_no_lease_is_lost_while_the_coordinator_is_deaf(desk):
    desk.now += 15
    desk.board.dispatcher.excuse(desk.now)
    desk.beat("b")
    assert (len(desk.tasks), desk.menus) == (1, [])


def test_a_result_of_the_wrong_kind_is_a_named_error(desk):
    desk.done("a", m.Recognition())
    assert desk.menus[0].error.code == "bad_result"


def test_a_repeated_submission_is_one_turn(desk):
    desk.submit()
    assert desk.answers[-1] == m.Pending()
    desk.done("a", translation("Ja."))
    desk.submit()
    assert len(desk.tasks) == 1
    assert desk.menus == [desk.stored["t"].menu] * 2


def test_live_turns_go_ahead_of_a_batch(desk):
    desk.submit("replayed", "batch")
    desk.submit("spoken")
    desk.done("a", translation("Ja."))
    assert desk.tasks[-1][1].job.text == "spoken"


def test_a_full_queue_refuses_and_a_batch_cannot_fill_it():
    desk = Desk(open_turns=10)
    for number in range(10):
        desk.submit(f"batch{number}", "batch")
    desk.submit("live")
    desk.submit("one-too-many")
    assert set(desk.stored) == {"live", *(f"batch{number}" for number in range(9))}
    assert desk.answers[-2].code == "queue_full"
