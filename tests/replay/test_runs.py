"""The stored run, its scores and its exports, on results that the tests make up."""

import csv
import io
import json
import os
import runpy
import shutil
from xml.etree import ElementTree

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cstar.errors import InputError
from cstar.replay import Result, Run, correct, export, read_corpus, report
from cstar.replay.keeping import kept_run, passing_run
from cstar.replay.run import PLAN, RESULTS
from cstar.replay.spoken import spoken_form
from cstar.replay.summary import summary
from whiteboard.messages import Menu, Problem, Reading


def reading(french, de="ja", en="yes", complete=True):
    texts = {"french": french, "phonetic": "", "translations": {"de": de, "en": en}}
    return Reading(**texts, confidence=1, unknown=(), complete=complete)


def result(*readings, status="ok", ms=10, **others):
    return Result(menu=Menu(status=status, readings=readings, ms={"total": ms}, **others))


def failure(code):
    return result(status="error", error=Problem(code=code, message="it failed"))


@pytest.fixture
def corpus(files):
    return lambda text: read_corpus(files({"m.csv": text}) / "m.csv")


@pytest.fixture
def run_of(corpus, tmp_path):
    def make(text, *results):
        run = Run.create(tmp_path / "run", corpus(text))
        for index, outcome in enumerate(results):
            run.record(index, outcome)
        return run

    return make


def test_a_journal_torn_anywhere_loses_only_its_last_turn(run_of):
    run = run_of("fr\nun\ndeux\ntrois", result(reading("un")), result(reading("deux")))
    journal = run.folder / RESULTS
    whole = journal.read_bytes()
    for length in range(whole.index(b"\n") + 1, len(whole), 19):
        journal.write_bytes(whole[:length])
        resumed = Run.open(run.folder)
        assert resumed.pending() == [1, 2]
        resumed.record(1, result(reading("deux")))
        assert resumed.pending() == Run.open(run.folder).pending() == [2]


def test_only_failures_that_may_pass_are_tried_again(run_of):
    gap = result(reading("c"), status="partial", gaps={"de": Problem(code="timeout", message="")})
    run = run_of("fr\na\nb\nc\nd", failure("bad_audio"), failure("worker_lost"), gap)
    assert run.pending() == [1, 2, 3]


@pytest.mark.parametrize("name", [PLAN, RESULTS])
def test_a_later_format_is_refused(run_of, name):
    path = run_of("fr\nun", result()).folder / name
    path.write_text(path.read_text().replace('"format": 1', '"format": 2'))
    with pytest.raises(InputError, match="has format 2"):
        Run.open(path.parent)


def test_a_changed_corpus_keeps_the_results_of_its_unchanged_rows(run_of, corpus, files):
    files({"a.wav": "sound"})
    text = "path,fr,en\n,un,\na.wav,,\n,deux,"
    run = run_of(text, *(result(reading(word)) for word in "abc"))
    assert not Run.open(run.folder).follow(corpus(text))
    files({"a.wav": "another sound"})
    assert run.follow(corpus("path,fr,en\n,deux,two\na.wav,,\n,une,"))
    run = Run.open(run.folder)
    assert (run.pending(), run.turn(0).machine["fr"]) == ([1, 2], "c")
    correct(run, 0, texts={"en": "two"})
    with pytest.raises(InputError, match="another corpus"):
        run.follow(corpus("fr\nrien"))


def test_a_run_outlives_its_corpus_whatever_its_file_names(files, tmp_path):
    folder = files({os.fsdecode(b"d\xe9/caf\xe9.wav"): "sound"})
    rows = Run.create(tmp_path / "run", read_corpus(folder)).rows
    shutil.rmtree(folder)
    run = Run.open(tmp_path / "run")
    assert run.rows == rows
    assert json.loads(export(run, "jsonl"))["status"] == "pending"
    assert b"caf\\udce9.wav" in export(run, "csv")


@pytest.fixture
def attempt(corpus, tmp_path, monkeypatch):
    """Runs that many turns and is interrupted, and gives what was pending, with the notes."""
    monkeypatch.setenv("XDG_STATE_HOME", str(tmp_path / "state"))

    def attempt(turns, resume=False, setup=""):
        notes = []
        with passing_run(corpus("fr\na\nb\nc"), setup, notes.append, resume=resume) as run:
            pending = run.pending()
            for index in pending[:turns]:
                run.record(index, result())
        return pending, " ".join(notes)

    return attempt


def test_a_run_is_resumed_only_on_request_and_leaves_nothing_when_done(attempt, tmp_path):
    assert "2 of 3 turns are done; add --resume" in attempt(2)[1]
    pending, notes = attempt(0)
    assert (pending, "starting afresh" in notes) == ([0, 1, 2], True)
    with pytest.raises(InputError, match="another glossary"):
        attempt(1, resume=True, setup="other")
    assert attempt(1, resume=True)[0] == [2]
    assert list(tmp_path.glob("state/cstar/*/*")) == []
    assert attempt(0, resume=True)[0] == [0, 1, 2]


def test_an_old_journal_is_deleted(attempt, tmp_path):
    attempt(2)
    os.utime(next(tmp_path.glob(f"state/**/{RESULTS}")), (0, 0))
    assert attempt(0, resume=True)[0] == [0, 1, 2]
    assert list(tmp_path.glob("state/cstar/*/*")) == []


def test_a_kept_run_is_neither_shared_nor_overwritten(corpus, tmp_path):
    def keep(resume):
        return kept_run(corpus("fr\na"), tmp_path / "out", "", print, resume=resume)

    with keep(False), pytest.raises(InputError, match="already writing"), keep(True):
        pass
    with pytest.raises(InputError, match="add --resume"), keep(False):
        pass


SCORED = (
    "dialogue,path,text,de,en,en\nA,a.wav,Il est 20 h.,,It is eight.,It is 8 pm.\n"
    "A,b.wav,deux grands lits,zwei Betten,two beds\nB,c.wav,oui,ja\nB,d.wav,non"
)


@pytest.fixture
def scored(run_of):
    return run_of(
        SCORED,
        result(reading("Il est vingt heures", en="It is 8 pm."), ms=100),
        result(reading("douze lits", "zwölf Betten", "twelve beds"), reading("deux lits"), ms=300),
        failure("bad_audio"),
    )


def test_the_report_covers_the_turns_that_ran_and_ignores_corrections(scored):
    before = report(scored)
    errors = before.overall.word_errors
    assert (errors.rate, errors.words, errors.substitutions, errors.deletions) == (37.5, 8, 1, 2)
    assert before.overall.statuses == {"ok": 2, "error": 1}
    assert (before.overall.latency.median_ms, before.overall.latency.p95_ms) == (200, 290)
    assert [scores.word_errors.rate for scores in before.dialogues.values()] == [28.6, 100]
    assert list(summary(before))[-1].split() == ["B", "1", "-", "1", "100.0%", "0.0", "-", "-", "-"]
    correct(scored, 1, reading=1, texts={"de": "zwei Betten"})
    after = report(scored).overall
    assert (after.word_errors, after.chrf, after.corrected) == (errors, before.overall.chrf, 1)


@pytest.fixture
def scorer(shared):
    return runpy.run_path(str(shared / "tools" / "score.py"))


def test_chrf_agrees_with_the_reference_scorer(scored, scorer):
    turns = scored.turns()[:3]
    for language, chrf in report(scored).overall.chrf.items():
        references = [turn.row.references.get(language, []) for turn in turns]
        outputs = [turn.machine.get(language, "") for turn in turns]
        assert chrf.score == round(scorer["chrf"](references, outputs), 1)


def test_words_agree_with_the_reference_scorer(scorer):
    pieces = ["1", "21", "000", "1er", "h", "H", "œu", "pourcent", "É", *" \u00a0-−’,.€%_"]

    @settings(derandomize=True, deadline=None, max_examples=400)
    @given(st.lists(st.sampled_from(pieces), max_size=8).map("".join))
    def check(text):
        assert spoken_form(text) == scorer["words"](text)

    check()


def test_a_correction_is_stored_beside_the_result_and_can_be_undone(scored):
    correct(scored, 1, reading=1, texts={"de": " zwei\nBetten ", "en": "yes"})
    turn = Run.open(scored.folder).turn(1)
    assert turn.final == {"fr": "deux lits", "de": "zwei Betten", "en": "yes"}
    assert (turn.machine["fr"], turn.correction.texts) == ("douze lits", {"de": "zwei Betten"})
    correct(scored, 1)
    assert Run.open(scored.folder).turn(1).correction is None
    for index, change in [(1, {"reading": 2}), (1, {"texts": {"x": "y"}}), (3, {}), (-1, {})]:
        with pytest.raises(InputError):
            correct(scored, index, **change)


@pytest.mark.parametrize("separator", [",", ";"])
def test_csv_is_marked_as_utf8_and_holds_no_formula(run_of, separator):
    run = run_of("speaker,fr\n@anne,x", result(reading("=1+1", "Grüße;=2", '-"a", b')))
    data = export(run, "csv", separator=separator)
    assert data.startswith(b"\xef\xbb\xbf")
    (row,) = csv.DictReader(io.StringIO(data.decode("utf-8-sig")), delimiter=separator)
    cells = [row[name] for name in ("speaker", "fr", "de", "en")]
    assert cells == ["'@anne", "'=1+1", "Grüße;'=2", '\'-"a", b']


def test_tmx_holds_only_translations_that_can_be_trusted(run_of):
    partial = result(reading("b", complete=False), status="partial")
    whole = result(reading("<a> & \x01\uffff"))
    run = run_of(
        "fr" + "\nx" * 8, whole, partial, failure("failed"), partial, whole, whole, partial
    )
    correct(run, 3, texts={"en": "mine"})
    correct(run, 4, texts={"fr": "autre"})
    correct(run, 5, texts={"fr": "non"}, retranslation=reading("Non.", "nein", "no"))
    correct(run, 6, reading=0)
    root = ElementTree.fromstring(export(run, "tmx"))
    assert (root.get("version"), root.find("header").get("srclang")) == ("1.4", "fr")
    assert {tu.get("tuid"): [seg.text for seg in tu.iter("seg")] for tu in root.iter("tu")} == {
        "1": ["<a> & \ufffd\ufffd", "ja", "yes"],
        "4": ["b", "mine"],
        "6": ["non", "nein", "no"],
    }
