import threading

import pytest

from benchmarks import fuzz_samples
from benchmarks.fuzz import HangError, bounded, fuzz
from benchmarks.fuzz_targets import TARGETS, Target

# Those that read a whole folder of rules are slower still.
SLOW = ("ariane-text", "glossary", "lexicon")


@pytest.mark.parametrize("name", TARGETS)
def test_a_damaged_sample_is_read_or_cleanly_refused(name):
    cases = 2 if TARGETS[name].together else 6 if name in SLOW else 25
    outcome = fuzz(name, seed=1, cases=cases)
    assert (list(outcome.faults), outcome.read + outcome.refused) == ([], cases)


def test_the_fuzzer_reports_a_foreign_exception_and_repeats_itself(monkeypatch):
    careless = Target(fuzz_samples.files({"n": "12"}), lambda p: int(p.read_bytes()), (OSError,))
    monkeypatch.setitem(TARGETS, "careless", careless)
    first, second = (fuzz("careless", seed=1, cases=20) for _ in range(2))
    assert [fault.split()[0] for fault in first.faults] == ["ValueError"]
    assert (first.faults, first.failed) == (second.faults, second.failed)


def test_the_fuzzer_stops_a_hang_and_sees_into_threads():
    with pytest.raises(HangError), bounded(0.01):
        while True:
            pass
    with pytest.raises(ZeroDivisionError), bounded():
        thread = threading.Thread(target=lambda: 1 / 0)
        thread.start()
        thread.join()
