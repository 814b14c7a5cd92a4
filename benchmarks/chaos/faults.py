"""Aims a fault at a process that holds work, and times the recovery."""

import asyncio
import contextlib
import random
import time
from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

import psutil

from benchmarks.chaos.playing import LIMIT_SECONDS, Playing, StuckError
from benchmarks.chaos.stored import open_turns
from benchmarks.chaos.systems import SERVERS, SPARE, WORKERS, System
from whiteboard.client import Client, WhiteboardError
from whiteboard.messages import Overview, WorkerReport

# Long enough for a result that had already left to arrive.
_SETTLE_SECONDS = 0.1
_AIM_SECONDS = 0.01
_POLL_SECONDS = 0.05


@dataclass(frozen=True)
class Fault:
    """It comes once `after` turns are done. The `coordinator` is the one that leads."""

    action: Literal["kill", "freeze", "cut"]
    part: str
    after: int = 0

    def __str__(self) -> str:
        return f"{self.action} {self.part}"


@dataclass(frozen=True)
class Strike:
    """`held` counts the tasks or open turns. The times are seconds from the strike.

    The process was restarted, thawed or reconnected at `repaired`, and worked again at `ready`.
    The turns that were under way had all ended at `resumed`.
    """

    fault: Fault
    turn: int
    held: int
    has_spare: bool
    repaired: float
    ready: float
    resumed: float

    @property
    def has_bitten(self) -> bool:
        """With no spare, work that ends before the repair was not really held up."""
        return self.held > 0 and (self.has_spare or self.resumed > self.repaired)


def plan(seed: int, turns: int, cuts: int) -> list[Fault]:
    """Every kind of fault, in a seeded order over the first four fifths of the turns."""
    rng = random.Random(seed)
    faults = [Fault("kill", part) for part in (*WORKERS, "node", "coordinator", *SERVERS)]
    faults += [Fault("freeze", part) for part in (rng.choice(WORKERS), "coordinator")]
    links = (rng.choice(WORKERS), "coordinator", "node", "replay")
    faults += [Fault("cut", part) for part in links[:cuts]]
    rng.shuffle(faults)
    step = 0.8 * turns / len(faults)
    return [
        Fault(fault.action, fault.part, int(step * (place + rng.random() / 2)))
        for place, fault in enumerate(faults)
    ]


@dataclass
class Striker:
    """A freeze or a cut lasts `hold_seconds`, and also until any spare has taken over."""

    system: System
    client: Client
    hold_seconds: float

    async def strike(self, fault: Fault, playing: Playing) -> Strike | None:
        """None if the replay runs out, or the leader changes, before it is caught at work."""
        await playing.reach(fault.after)
        name = await self._name(fault.part)
        victim = self.system.process(name)
        held, began = await self._catch(fault.part, victim, playing)
        if not held:
            return None
        turn, has_spare = playing.done, fault.part + SPARE in self.system.names
        ending = asyncio.create_task(playing.ending(playing.under_way()))
        try:
            if fault.action == "kill":
                victim.kill()
                await playing.until(f"the death of {name}", lambda: _is_dead(victim))
            elif fault.action == "cut":
                self.system.hosts[name].cut()
                victim.resume()
            if has_spare:
                await ending
            if fault.action != "kill":
                await asyncio.sleep(began + self.hold_seconds - time.monotonic())
            repaired = time.monotonic()
            await self._repair(fault, name, victim)
            if name not in (*SERVERS, "replay"):
                await self.until_ready(name)
            ready = time.monotonic()
            times = (repaired - began, ready - began, await ending - began)
        finally:
            ending.cancel()
        return Strike(fault, turn, held, has_spare, *times)

    async def until_ready(self, name: str) -> None:
        def is_ready(overview: Overview) -> bool:
            process = self.system.process(name)
            if _is_dead(process):
                raise StuckError(f"{name} ended by itself")
            if name.startswith("coordinator"):
                return process.pid in coordinator_pids(overview)
            return any(worker.ready for worker in _workers_of(overview, process))

        await self._overview_when(f"{name} to be ready", is_ready)

    async def _repair(self, fault: Fault, name: str, victim: psutil.Process) -> None:
        if fault.action == "kill":
            await self.system.restart(name)
        elif fault.action == "cut":
            self.system.hosts[name].restore()
        else:
            # A supervisor may have replaced it.
            with contextlib.suppress(psutil.NoSuchProcess):
                victim.resume()

    async def _name(self, part: str) -> str:
        if part != "coordinator":
            return part
        pids = {self.system.process(n).pid: n for n in self.system.names if n.startswith(part)}
        overview = await self._overview_when("a leader", lambda o: o.coordinator.pid in pids)
        return pids[overview.coordinator.pid or 0]

    async def _catch(
        self, part: str, victim: psutil.Process, playing: Playing
    ) -> tuple[int, float]:
        """Stop the victim when it looks busy, and leave it so if it proves to hold work."""
        deadline = time.monotonic() + LIMIT_SECONDS
        has_tasks = part in (*WORKERS, "node")
        while not playing.is_at_gate:
            if playing.child.failure() or time.monotonic() > deadline:
                raise StuckError(f"{part} was never caught at work")
            overview = await self._overview_when("an overview")
            if part == "coordinator" and overview.coordinator.pid != victim.pid:
                break
            if _tasks(overview, victim) if has_tasks else overview.open_turns:
                victim.suspend()
                began = time.monotonic()
                await asyncio.sleep(_SETTLE_SECONDS)
                if has_tasks:
                    age = time.monotonic() - began
                    held = _tasks(await self._overview_when("an overview"), victim, age)
                elif part == "redis":
                    held = (await self._overview_when("an overview")).open_turns
                else:
                    held = open_turns(self.system.settings("coordinator"))
                if held:
                    return held, began
                victim.resume()
            await asyncio.sleep(_AIM_SECONDS)
        return 0, 0.0

    async def _overview_when(
        self, what: str, condition: Callable[[Overview], bool] = lambda _: True
    ) -> Overview:
        deadline = time.monotonic() + LIMIT_SECONDS
        while time.monotonic() < deadline:
            with contextlib.suppress(WhiteboardError, psutil.Error):
                if condition(overview := await self.client.overview()):
                    return overview
            await asyncio.sleep(_POLL_SECONDS)
        raise StuckError(f"waiting for {what}: {LIMIT_SECONDS:.0f} s passed")


def coordinator_pids(overview: Overview) -> list[int | None]:
    return [overview.coordinator.pid, *(standby.pid for standby in overview.standbys)]


def _workers_of(overview: Overview, process: psutil.Process) -> list[WorkerReport]:
    """The process itself, or the workers that report the machines of that node."""
    pids = {process.pid, *(child.pid for child in process.children(recursive=True))}
    return [worker for worker in overview.workers if pids & _pids(worker)]


def _pids(worker: WorkerReport) -> set[int | None]:
    node = worker.heartbeat.model_dump()["detail"].get("node", {})
    return {worker.heartbeat.pid, *(machine["pid"] for machine in node.get("machines", ()))}


def _tasks(overview: Overview, process: psutil.Process, least_seconds: float = 0.0) -> int:
    running = (task for worker in _workers_of(overview, process) for task in worker.running)
    return sum(task.seconds >= least_seconds for task in running)


def _is_dead(process: psutil.Process) -> bool:
    try:
        return bool(process.status() == psutil.STATUS_ZOMBIE)
    except psutil.NoSuchProcess:
        return True
