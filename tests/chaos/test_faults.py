"""The short run of the harness. Its figures are the benchmark's, and not asserted here."""

import os
from dataclasses import replace

import pytest

from benchmarks.chaos.checks import violations
from benchmarks.chaos.faults import Fault, Strike, plan
from benchmarks.chaos.trial import SHORT, trials
from benchmarks.network import obstacle
from benchmarks.servers import missing_program


def test_every_fault_is_survived_and_each_check_can_fail(monkeypatch):
    if cause := missing_program() or obstacle():
        pytest.skip(f"the harness cannot run: {cause}")
    for name in [name for name in os.environ if name.startswith("CSTAR_")]:
        monkeypatch.delenv(name)

    (trial,) = trials(["alone"], SHORT, seed=1)

    assert trial.violations() == []
    assert len({str(strike.fault) for strike in trial.strikes}) == 12
    seen = trial.replays[0]
    assert sum(len(line["speech"]) == 3 for line in seen.lines) > SHORT.turns / 2

    def caught(**changes):
        found = violations(replace(seen, **changes), trial.calm, trial.inputs)
        return {violation.partition(":")[0] for violation in found}

    def stored(*entries):
        return {**seen.stored, "d0": entries}

    first, second, *lines = seen.lines
    assert "lost" in caught(lines=[second, *lines])
    assert caught(lines=[first, first, second, *lines]) == {"doubled"}
    assert caught(lines=[second, first, *lines]) == {"order"}
    assert "differs" in caught(lines=[first | {"readings": second["readings"]}, second, *lines])
    assert caught(lines=[first | {"speech": second["speech"]}, second, *lines]) == {"differs"}
    one, two, *entries = seen.stored["d0"]
    again = one.model_copy(update={"turn": "again", "dismissed": True})
    assert "lost" in caught(stored=stored(two, *entries))
    assert caught(stored=stored(one, again, two, *entries)) == {"doubled"}
    assert caught(stored=stored(two, one, *entries)) == {"order"}
    assert caught(stored=stored(one.model_copy(update={"menu": None}), two, *entries)) == {"stored"}
    assert caught(status=1, open_turns=1) == {"status", "open"}


def test_a_fault_counts_only_if_it_held_work_up():
    strike = Strike(Fault("cut", "tts"), 5, 1, False, repaired=2.0, ready=2.5, resumed=3.0)
    assert strike.has_bitten
    assert not replace(strike, held=0).has_bitten
    assert not replace(strike, resumed=1.0).has_bitten


def test_the_seed_fixes_the_plan():
    assert plan(1, 1000, 4) == plan(1, 1000, 4) != plan(2, 1000, 4)
