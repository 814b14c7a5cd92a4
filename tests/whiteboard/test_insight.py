"""Speech by sentence, inspection and the overview, on a clock that the test moves."""

import pytest

from whiteboard import messages as m
from whiteboard.latency import History

from .desk import Desk, translation

VOICE = m.Capability(job="speak", languages=("de",))
TREES = m.Analysis(trees=(m.Tree(language="de", root=m.TreeNode(label="S")),), rules=("yes",))


@pytest.fixture
def desk():
    """Its one turn waited 2 s for a worker, and 1 s more for a result that took 0.7 s."""
    desk = Desk()
    desk.submit("confidential")
    desk.step(2)
    desk.beat("a")
    desk.step(1)
    desk.done("a", translation("Ja. Am 4. Juli."), ms=700)
    return desk


def test_a_sentence_is_spoken_alone_and_once(desk):
    def ask(sentence):
        return desk.ask(m.GetSpeech(turn="confidential", language="de", sentence=sentence))

    desk.beat("voice", capability=VOICE)
    ask(1)
    assert desk.tasks[-1][1].job.text == "Am 4. Juli."
    desk.done("voice", m.Speech(), b"wav")
    assert desk.answers[-1] == ask(1) == m.Speech()
    assert ask(2).code == ask(-1).code == "no_sentence"
    assert (len(desk.tasks), desk.board.turns) == (2, {})
    desk.step(301)
    desk.beat("voice", capability=VOICE)
    ask(1)
    assert len(desk.tasks) == 3


def test_trees_are_fetched_on_demand_and_a_failure_is_tried_again(desk):
    question = m.Inspect(turn="confidential")
    assert not desk.tasks[-1][1].job.explain
    desk.ask(question)
    desk.done("a", m.Problem(code="failed", message="no"))
    assert desk.answers[-1].analyses["de"].code == "failed"
    desk.ask(question)
    assert desk.tasks[-1][1].job == m.Translate(text="Oui.", explain=True)
    shown = m.Rendering(french="Oui.", translation="Ja. Am 4. Juli.", analysis=TREES)
    other = m.Rendering(french="Oui.", translation="Doch.", analysis=m.Analysis())
    desk.done("a", m.Translation(renderings=(other, shown)))
    assert desk.answers[-1].analyses == desk.ask(question).analyses == {"de": TREES}
    assert desk.ask(m.Inspect(turn="confidential", reading=1)).code == "no_reading"


def test_stages_tell_waiting_from_work_even_when_the_engine_is_gone(desk):
    desk.step(4)
    inspection = desk.ask(m.Inspect(turn="confidential"))
    assert inspection.analyses["de"].code == "no_worker"
    (stage,) = inspection.stages
    assert (stage.name, stage.worker) == ("translate:de", "a")
    assert (stage.ms, stage.wait_ms, stage.work_ms) == (3000, 2000, 700)


def test_the_overview_counts_turns_without_naming_them(desk):
    desk.submit("next")
    desk.step(0.5)
    overview = desk.board.overview(desk.now)
    assert overview.workers[0].running == (m.RunningTask(service="translate:de", seconds=0.5),)
    assert [bucket.median_ms for bucket in overview.workers[0].latency] == [700]
    desk.done("a", m.Problem(code="failed", message="confidential"))
    overview = desk.board.overview(desk.now)
    counters = overview.counters
    assert counters.turns == {"ok": 1, "error": 1}
    assert (counters.tasks, counters.errors) == ({"translate:de": 2}, {"translate:de": 1})
    latency = counters.task_latency["translate:de"]
    within = dict(zip(latency.bounds_ms, latency.counts, strict=True))
    assert (within[250], within[500], within[5000], latency.sum_ms) == (0, 1, 2, 3500)
    assert [(each.status, each.error) for each in overview.recent] == [
        ("error", "failed"),
        ("ok", ""),
    ]
    for private in ("confidential", "Oui", "Juli"):
        assert private not in overview.model_dump_json()


def test_workers_that_are_gone_stay_listed_for_a_while(desk):
    def states():
        return [worker.state for worker in desk.board.overview(desk.now).workers]

    desk.beat("a")
    desk.beat("b", state="leaving")
    assert states() == ["ready", "left"]
    desk.step(2.1)
    assert states() == ["silent", "left"]
    desk.step(600)
    assert states() == []


def test_a_history_is_bounded():
    history = History()
    for second in range(1000):
        for ms in (1, 2, 90):
            history.add(ms, second)
    buckets = history.report(999)
    assert len(buckets) == 60
    assert {(b.count, b.median_ms, b.worst_ms) for b in buckets} == {(15, 2, 90)}
    assert history.report(2000) == ()
