import contextlib
import sqlite3

import pytest

from components.mt_ariane.node import spool
from components.mt_ariane.node.protocol import NodeError
from components.mt_ariane.node.spool import Spool


@pytest.fixture
def path(tmp_path):
    return tmp_path / "spool.sqlite"


@pytest.fixture
def jobs(path):
    with contextlib.closing(Spool(path)) as opened:
        yield opened


def ended(jobs, text):
    stamp = jobs.submit("text", text)
    jobs.finish(jobs.take(0), {"state": "done", "renderings": [text]})
    return stamp


def test_jobs_are_taken_in_order_and_a_retried_one_keeps_its_place(jobs):
    for text in ("un", "deux"):
        jobs.submit("text", text)
    jobs.retry(jobs.take(0), "it died")
    assert [jobs.take(0).text, jobs.take(0).text, jobs.take(0)] == ["un", "deux", None]


def test_a_full_queue_refuses_until_a_job_is_taken(jobs):
    for _ in range(spool.QUEUED_JOBS):
        jobs.submit("text", "oui")
    with pytest.raises(NodeError, match="already waiting"):
        jobs.submit("text", "oui")
    jobs.take(0)
    assert jobs.collect(jobs.submit("text", "oui"), 0)["state"] == "queued"


def test_results_expire_by_number_and_by_age_and_leave_the_file(jobs, path, monkeypatch):
    monkeypatch.setattr(spool, "KEPT_RESULTS", 1)
    first, second = ended(jobs, "chambre 12"), ended(jobs, "chambre 14")
    waiting = jobs.submit("text", "oui")
    with pytest.raises(NodeError, match="expired"):
        jobs.collect(first, 0)
    assert jobs.collect(second, 0)["renderings"] == ["chambre 14"]
    monkeypatch.setattr(spool, "KEPT_SECONDS", -1)
    jobs.expire()
    assert (jobs.status()["results"], jobs.collect(waiting, 0)["state"]) == (0, "queued")
    jobs.close()
    assert b"chambre" not in path.read_bytes()


def test_a_job_that_keeps_stopping_the_node_is_given_up(jobs, path):
    stamp = jobs.submit("text", "oui")
    for _ in range(spool.TRIES):
        assert jobs.take(0).stamp == stamp
        jobs.close()
        jobs = Spool(path)
    assert jobs.collect(stamp, 0)["code"] == "abandoned"
    jobs.close()


def test_the_file_is_private_and_serves_one_node(jobs, path):
    assert path.stat().st_mode & 0o077 == 0
    with pytest.raises(NodeError, match="another node"):
        Spool(path)


@pytest.mark.parametrize(
    ("change", "cause"), [("user_version = 2", "format 2"), ("application_id = 1", "another prog")]
)
def test_another_format_is_refused_and_left_alone(jobs, path, change, cause):
    jobs.close()
    with contextlib.closing(sqlite3.connect(path)) as database:
        database.execute(f"PRAGMA {change}")
    before = path.read_bytes()
    with pytest.raises(NodeError, match=cause):
        Spool(path)
    assert path.read_bytes() == before


def test_a_file_that_is_no_spool_is_refused_and_left_alone(path):
    path.write_text("my notes")
    with pytest.raises(NodeError, match=r"spool\.sqlite cannot be used"):
        Spool(path)
    assert path.read_text() == "my notes"
