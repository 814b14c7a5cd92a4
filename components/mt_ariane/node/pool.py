"""The pool: it gives the spool's jobs to machines, and replaces those that hang or die."""

import logging
import threading
from dataclasses import asdict, dataclass
from typing import Any

from components.mt_ariane.node.hypervisor import Hypervisor, Machine
from components.mt_ariane.node.protocol import NodeError
from components.mt_ariane.node.spool import Job, Spool

_IDLE_CHECK_SECONDS = 0.5

log = logging.getLogger(__name__)


@dataclass
class _Record:
    """A place in the pool. Its counts outlast the machines that fill it."""

    name: str
    pid: int
    state: str = "idle"
    done: int = 0
    failed: int = 0
    restarts: int = 0


class Pool:
    """One thread of the node attends to each machine."""

    def __init__(self, hypervisor: Hypervisor, spool: Spool, size: int, job_seconds: float) -> None:
        self._hypervisor = hypervisor
        self._spool = spool
        self._job_seconds = job_seconds
        self._fault: Exception | None = None
        self._records: list[_Record] = []
        for number in range(1, size + 1):
            machine = hypervisor.start()
            self._records.append(record := _Record(f"ARIANE{number}", machine.pid))
            threading.Thread(target=self._attend, args=(record, machine), daemon=True).start()

    def status(self) -> dict[str, Any]:
        return {"machines": list(map(asdict, self._records)), "job_seconds": self._job_seconds}

    def check(self) -> None:
        """Raise what has stopped the pool from working, if anything has."""
        self._hypervisor.check()
        if self._fault:
            raise self._fault

    def _attend(self, record: _Record, machine: Machine) -> None:
        try:
            while True:
                job = self._spool.take(_IDLE_CHECK_SECONDS)
                # A machine that died while idle must not cost the next job a try.
                if not machine.is_alive():
                    machine, _ = self._replace(record, machine)
                if job:
                    machine = self._run(record, machine, job)
        except (NodeError, OSError) as fault:
            self._fault = fault

    def _run(self, record: _Record, machine: Machine, job: Job) -> Machine:
        """Give the machine for the next job: the same, unless this job was its last."""
        record.state = "busy"
        try:
            report = machine.run(job.kind, job.text, self._job_seconds)
        except OSError as error:
            machine, ending = self._replace(record, machine)
            if isinstance(error, TimeoutError):
                ending = f"gave no result within {self._job_seconds:g} s"
            self._spool.retry(job, f"machine {record.name} {ending}")
            return machine
        record.state = "idle"
        record.done += report["state"] == "done"
        record.failed += report["state"] == "failed"
        self._spool.finish(job, report)
        return machine

    def _replace(self, record: _Record, machine: Machine) -> tuple[Machine, str]:
        ending = self._hypervisor.stop(machine)
        log.warning("machine %s %s; replacing it", record.name, ending)
        successor = self._hypervisor.start()
        record.pid, record.state = successor.pid, "idle"
        record.restarts += 1
        return successor, ending
