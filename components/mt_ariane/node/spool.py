"""The spool: jobs and their results in one SQLite file, which outlives the node."""

import contextlib
import json
import secrets
import sqlite3
import threading
import time
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from components.mt_ariane.node.protocol import NodeError

FORMAT = 1
QUEUED_JOBS = 64
KEPT_RESULTS = 256
KEPT_SECONDS = 3600.0
TRIES = 2

_APPLICATION_ID = 9221
_SCHEMA = f"""
BEGIN;
CREATE TABLE jobs (
    number INTEGER PRIMARY KEY,
    stamp TEXT NOT NULL UNIQUE,
    state TEXT NOT NULL DEFAULT 'queued',
    tries INTEGER NOT NULL DEFAULT 0,
    ended REAL,
    kind TEXT NOT NULL,
    report TEXT NOT NULL DEFAULT '{{}}',
    text TEXT NOT NULL
);
CREATE INDEX by_state ON jobs (state);
CREATE INDEX by_end ON jobs (ended);
PRAGMA application_id = {_APPLICATION_ID};
PRAGMA user_version = {FORMAT};
COMMIT;
"""


@dataclass(frozen=True)
class Job:
    """A job that a machine has taken; `tries` counts this one."""

    stamp: str
    kind: str
    text: str
    tries: int


class Spool:
    """Safe for threads. Each change is atomic. With no path it lives in memory."""

    def __init__(self, path: Path | None) -> None:
        self._name = str(path or "in memory")
        self._changed = threading.Condition()
        try:
            if path:
                path.parent.mkdir(parents=True, exist_ok=True)
                # It holds what people said.
                if not path.exists():
                    path.touch(mode=0o600)
            self._database = sqlite3.connect(
                path or ":memory:", timeout=1.0, isolation_level=None, check_same_thread=False
            )
            self._prepare()
        except (OSError, sqlite3.Error) as error:
            raise self._fault(error) from None
        with self._locked() as database:
            cut_short = "SELECT stamp, kind, text, tries FROM jobs WHERE state = 'running'"
            jobs = [Job(*row) for row in database.execute(cut_short)]
        for job in jobs:
            self.retry(job, "the node stopped")

    def close(self) -> None:
        with self._changed:
            self._database.close()

    def submit(self, kind: str, text: str) -> str:
        """Queue a text, and give its stamp once it is stored."""
        stamp = secrets.token_hex(8)
        with self._locked() as database:
            if self._count("queued") >= QUEUED_JOBS:
                raise NodeError("queue_full", f"{QUEUED_JOBS} jobs are already waiting")
            insert = "INSERT INTO jobs (stamp, kind, text) VALUES (?, ?, ?)"
            database.execute(insert, (stamp, kind, text))
            self._changed.notify_all()
        return stamp

    def take(self, wait_seconds: float) -> Job | None:
        """The oldest waiting job, which is running from now on."""
        with self._locked() as database:
            if not self._changed.wait_for(lambda: self._count("queued"), wait_seconds):
                return None
            (row,) = database.execute(
                "UPDATE jobs SET state = 'running', tries = tries + 1"
                " WHERE number = (SELECT min(number) FROM jobs WHERE state = 'queued')"
                " RETURNING stamp, kind, text, tries"
            ).fetchall()
            return Job(*row)

    def finish(self, job: Job, report: dict[str, Any]) -> None:
        """Keep the report, whose `state` is `done` or `failed`, in place of the text."""
        with self._locked() as database, database:
            # One transaction, so that the caller waits for the disk once.
            database.execute("BEGIN")
            database.execute(
                "UPDATE jobs SET state = ?, report = ?, ended = ?, text = '' WHERE stamp = ?",
                (report["state"], json.dumps(report), time.time(), job.stamp),
            )
            self.expire()
            self._changed.notify_all()

    def retry(self, job: Job, cause: str) -> None:
        """Give a job that was cut short its place in the queue again, unless it had its tries."""
        if job.tries >= TRIES:
            message = f"Ariane gave up after {job.tries} tries: {cause}"
            self.finish(job, {"state": "failed", "code": "abandoned", "message": message})
            return
        with self._locked() as database:
            database.execute("UPDATE jobs SET state = 'queued' WHERE stamp = ?", (job.stamp,))
            self._changed.notify_all()

    def collect(self, stamp: str, wait_seconds: float) -> dict[str, Any]:
        """The job's report, as soon as it has ended or else after the wait."""
        with self._locked():
            self._changed.wait_for(lambda: self._row(stamp)[0] in ("done", "failed"), wait_seconds)
            state, tries, report = self._row(stamp)
        return {"stamp": stamp, "state": state, "tries": tries, **json.loads(report)}

    def expire(self) -> None:
        """Remove the results that are too old or too many."""
        with self._locked() as database:
            database.execute(
                "DELETE FROM jobs WHERE ended < ? OR number IN"
                " (SELECT number FROM jobs WHERE ended > 0 ORDER BY ended DESC LIMIT -1 OFFSET ?)",
                (time.time() - KEPT_SECONDS, KEPT_RESULTS),
            )

    def status(self) -> dict[str, Any]:
        """How many jobs are in each state."""
        with self._locked():
            return {
                "queued": self._count("queued"),
                "queue_limit": QUEUED_JOBS,
                "running": self._count("running"),
                "results": self._count("done") + self._count("failed"),
            }

    def _prepare(self) -> None:
        database = self._database
        # The lock is held until the node ends, so that no second node runs the same jobs.
        database.executescript("PRAGMA locking_mode = EXCLUSIVE; BEGIN EXCLUSIVE; COMMIT;")
        database.execute("PRAGMA secure_delete = ON")
        if not database.execute("SELECT 1 FROM sqlite_master").fetchall():
            database.executescript(_SCHEMA)
        if database.execute("PRAGMA application_id").fetchone() != (_APPLICATION_ID,):
            raise self._fault("it is another program's database")
        (version,) = database.execute("PRAGMA user_version").fetchone()
        if version != FORMAT:
            raise self._fault(f"it has format {version}, and this node reads format {FORMAT}")

    @contextlib.contextmanager
    def _locked(self) -> Iterator[sqlite3.Connection]:
        with self._changed:
            try:
                yield self._database
            except sqlite3.Error as error:
                raise self._fault(error) from None

    def _count(self, state: str) -> int:
        query = "SELECT count(*) FROM jobs WHERE state = ?"
        return int(self._database.execute(query, (state,)).fetchone()[0])

    def _row(self, stamp: str) -> tuple[str, int, str]:
        query = "SELECT state, tries, report FROM jobs WHERE stamp = ?"
        for state, tries, report in self._database.execute(query, (stamp,)).fetchall():
            return state, tries, report
        raise NodeError("unknown_stamp", "no job has this stamp, or its result has expired")

    def _fault(self, cause: object) -> NodeError:
        if getattr(cause, "sqlite_errorname", "") == "SQLITE_BUSY":
            cause = "another node is using it"
        return NodeError("spool_fault", f"the spool {self._name} cannot be used: {cause}")
