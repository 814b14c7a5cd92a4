"""The report and its forms, from made-up overviews."""

import io

import pytest
from prometheus_client.parser import text_string_to_metric_families
from rich.console import Console

from cstar.health.diagnosis import cut_off, diagnose, discreet
from cstar.health.metrics import LABEL_VALUES, exposition
from cstar.health.report import Fault, Server
from cstar.health.terminal import render
from whiteboard.messages import Capability, Heartbeat, Overview, StandbyReport, WorkerReport
from whiteboard.messages.overview import Counters, Histogram, LatencyBucket, StoreReport

KINDS = {
    "asr": ("recognise", ("fr",)),
    "ariane": ("translate", ("de",)),
    "its2": ("translate", ("en",)),
    "tts": ("speak", ("fr", "de", "en")),
}
COORDINATOR_DOWN = Fault(code="coordinator_down", message="the coordinator does not answer")


def worker(name, state="ready", *, known=100, silent=0.1, host="desk", detail=None, **fields):
    job, languages = KINDS.get(name, ("translate", ("it",)))
    heartbeat = Heartbeat(
        name=name,
        host=host,
        capability=Capability(job=job, languages=languages),
        state="unavailable" if state == "unavailable" else "ready",
        detail=detail or {},
    )
    return WorkerReport(
        id=f"{name}-{known}",
        heartbeat=heartbeat,
        state=state,
        ready=state == "ready",
        known_seconds=known,
        silent_seconds=silent,
        done=0,
        failed=0,
        **fields,
    )


def report(*workers, without=(), **fields):
    """A whole system, in which `workers` take the place of those of their name."""
    named = {it.heartbeat.name for it in workers} | set(without)
    workers += tuple(worker(name) for name in KINDS if name not in named)
    fields = {"open_turns": 0, "queued": {}, "languages": ("de", "en")} | fields
    return diagnose(Overview(workers=workers, **fields), Server(state="up"), 1.0)


def samples(health):
    families = text_string_to_metric_families(exposition(health).decode())
    return {(s.name, *s.labels.values()): s.value for family in families for s in family.samples}


def printed(health, **options):
    console = Console(file=io.StringIO(), width=400)
    console.print(render(health, **options))
    return console.file.getvalue()


def test_a_whole_system_is_healthy():
    health = report()
    assert (health.healthy, health.summary, health.faults) == (True, "All is well", ())
    assert len(health.services) == 6 and all(health.services.values())


@pytest.mark.parametrize("state", ["silent", "hung", "unavailable", "left"])
def test_the_only_worker_of_a_required_service_is_missed(state):
    health = report(worker("its2", state, silent=5))
    assert not health.healthy
    assert [fault.services for fault in health.faults] == [("translate:en",)]
    assert "no translation into English (its2 on desk" in health.summary
    assert health.services["translate:de"] and not health.services["translate:en"]


def test_a_service_that_never_came_is_missed():
    (fault,) = report(without=["tts"]).faults
    assert fault.services == ("speak:fr", "speak:de", "speak:en")


def test_a_required_language_needs_a_translator_but_no_voice():
    assert not report(languages=("de", "en", "it")).healthy
    assert report(worker("italian"), languages=("de", "en", "it")).healthy


def test_a_replaced_worker_stays_listed_and_costs_nothing():
    health = report(
        worker("its2", "silent", known=100, silent=50),
        worker("its2", "silent", known=45, silent=20),
        worker("its2", known=15),
    )
    assert health.summary == "All is well"
    assert [it.replaced for it in health.workers if it.name == "its2"] == [True, True, False]
    assert samples(health)["cstar_worker_heartbeat_age_seconds", "its2"] == 0.1


def test_a_sibling_is_no_replacement_and_a_newcomer_replaces_one():
    health = report(
        worker("its2", known=102),
        worker("its2", "silent", known=101, silent=9),
        worker("its2", "silent", known=100, silent=8),
        worker("its2", known=3),
    )
    assert health.healthy
    assert health.warnings == ("its2 on desk is dead or frozen",)


def test_an_optional_service_is_missed_only_if_its_worker_died():
    died = report(worker("italian", "silent", silent=5))
    assert died.healthy and died.warnings and died.services["translate:it"] is False
    stopped = report(worker("italian", "left", silent=5))
    assert stopped.summary == "All is well" and "translate:it" not in stopped.services


def test_no_service_works_without_the_store():
    health = report(store=StoreReport(up=False, address="db:6379", fault="refused"))
    assert [fault.code for fault in health.faults] == ["store_down"]
    assert not any(health.services.values())


def test_nothing_is_claimed_of_what_lies_behind_a_lost_coordinator():
    health = cut_off(COORDINATOR_DOWN, Server(state="up"), report())
    assert {it.state for it in health.workers} == {health.store.state} == {"unknown"}
    values = samples(health)
    assert {key for key, value in values.items() if value} == {("cstar_server_up", "broker")}
    assert ("cstar_open_turns",) not in values and ("cstar_server_up", "store") not in values
    assert "unknown" in printed(health)


def test_a_stranger_learns_no_host_and_no_words_of_a_worker():
    health = report(worker("ariane", "unavailable", host="secret", detail={"fault": "secret"}))
    assert "secret" in health.summary
    assert "secret" not in discreet(health).model_dump_json()
    assert "no translation into German" in discreet(health).summary


@pytest.mark.parametrize("node", [3, [], {"machines": "x"}, {"machines": [{"name": 1}]}])
def test_a_detail_that_is_no_node_is_ignored(node):
    health = report(worker("italian", detail={"node": node}))
    assert health.healthy and not any(it.node for it in health.workers)


def test_the_node_is_down_or_unknown_with_its_worker():
    detail = {"node": {"machines": [{"name": "ARIANE1", "state": "idle"}]}}
    states = [
        report(it).workers[0].node.state
        for it in (
            worker("ariane", detail=detail),
            worker("ariane", "unavailable", detail={"fault": "refused"}),
            worker("ariane", "silent", silent=5, detail=detail),
        )
    ]
    assert states == ["up", "down", "unknown"]


def test_metrics_are_in_seconds_and_start_at_zero():
    times = Histogram(bounds_ms=(100, 500), counts=(1, 2), count=3, sum_ms=1500)
    counters = Counters(turns={"ok": 3}, turn_latency=times, task_latency={"speak:de": times})
    values = samples(report(counters=counters))
    buckets = [values["cstar_turn_duration_seconds_bucket", le] for le in ("0.1", "0.5", "+Inf")]
    assert buckets == [1, 2, 3]
    assert values["cstar_task_duration_seconds_sum", "speak:de"] == 1.5
    assert (values["cstar_turns_total", "ok"], values["cstar_turns_total", "error"]) == (3, 0)


def test_the_number_of_series_is_bounded():
    def series(names):
        return len(samples(report(*(worker(f"w{n}") for n in range(names)))))

    assert series(2) < series(LABEL_VALUES) == series(LABEL_VALUES * 3)


def test_a_workers_words_stay_text():
    words = '[bold]x[/] :smile: \x1b[2J"}\ncstar_healthy 1'
    health = report(worker("its2", "unavailable", host=words, detail={"fault": words}))
    text = printed(health)
    assert "\x1b" not in text and text.count('[bold]x[/] :smile: \\u001b[2J"}\\u000a') == 3
    assert b"bold" not in exposition(health)


def test_the_latency_trend_suits_the_terminal():
    latency = [LatencyBucket(at=0, seconds=5, count=1, median_ms=ms, worst_ms=ms) for ms in (0, 80)]
    health = report(worker("its2", latency=latency))
    assert "40 ms ▁█" in printed(health)
    assert printed(health, unicode=False).isascii()


def test_a_standby_is_shown_and_one_without_redis_is_a_warning():
    ready = StandbyReport(id="a", host="spare", pid=7)
    cut = StandbyReport(id="b", host="attic", fault="no answer")
    assert report(standbys=(ready,)).summary == "All is well"
    health = report(standbys=(ready, cut))
    assert health.healthy
    assert health.warnings == ("the standby on attic cannot use Redis: no answer",)
    assert ["standby", "standing_by", "spare", "pid", "7"] in map(
        str.split, printed(health).splitlines()
    )
    assert samples(health)["cstar_standbys",] == 1
    assert "attic" not in discreet(health).model_dump_json()
