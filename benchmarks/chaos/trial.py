"""A calm replay, and then the same one under every fault of the plan."""

import asyncio
import itertools
import tempfile
from collections import deque
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from benchmarks.chaos.checks import Evidence, violations
from benchmarks.chaos.corpus import write_corpus
from benchmarks.chaos.faults import Fault, Strike, Striker, plan
from benchmarks.chaos.playing import StuckError
from benchmarks.chaos.stored import conversations, open_turns
from benchmarks.chaos.systems import System, started
from cstar.replay import read_corpus
from whiteboard.client import Client

LAYOUTS = ("alone", "spares", "embedded")
_MOST_REPLAYS = 12


@dataclass(frozen=True)
class Size:
    """A freeze or a cut outlasts a lease. `environment` changes the default settings."""

    turns: int
    cuts: int
    hold_seconds: float
    environment: Mapping[str, str] = field(default_factory=dict)


FULL = Size(1000, 4, 7.0)
# Short leases save time. On a busy machine they also lapse by themselves, hence the tries.
SHORT = Size(
    41,
    1,
    1.5,
    {"CSTAR_HEARTBEAT_SECONDS": "0.2", "CSTAR_LEASE_SECONDS": "1", "CSTAR_TRIES": "50"},
)


@dataclass
class Trial:
    """A fault that misses is aimed again, in a further replay of the corpus if need be."""

    layout: str
    inputs: Sequence[str]
    calm: Evidence
    missed: deque[Fault]
    strikes: list[Strike] = field(default_factory=list)
    replays: list[Evidence] = field(default_factory=list)

    def violations(self) -> list[str]:
        found = [f"missed: {fault} never struck work under way" for fault in self.missed]
        for evidence in (self.calm, *self.replays):
            found += violations(evidence, self.calm, self.inputs)
        return found


def trials(
    layouts: Sequence[str], size: Size, seed: int, *, forgetful: bool = False
) -> Iterator[Trial]:
    """The first layout also makes the calm run. Raises `StuckError`."""
    with tempfile.TemporaryDirectory(prefix="cstar-chaos-") as scratch:
        manifest = write_corpus(Path(scratch, "corpus"), size.turns, seed)
        inputs = [row.label for row in read_corpus(manifest).rows]
        environment = {**size.environment, "CSTAR_STATE": str(Path(scratch, "state"))}
        folders = (Path(scratch, f"replay-{number}") for number in itertools.count())
        calm = None
        for layout in layouts:
            faults = plan(seed, size.turns, 0 if layout == "embedded" else size.cuts)
            with started(layout, environment, forgetful) as system:
                try:
                    if layout != "embedded":
                        asyncio.run(_until_whole(system))
                    calm = calm or asyncio.run(_replay(system, manifest, next(folders), size))
                    trial = Trial(layout, inputs, calm, deque(faults))
                    while trial.missed and len(trial.replays) < _MOST_REPLAYS:
                        replay = _replay(system, manifest, next(folders), size, trial)
                        trial.replays.append(asyncio.run(replay))
                except StuckError as error:
                    raise StuckError(f"{error}\n{system.logs()}") from None
            yield trial


async def _until_whole(system: System) -> None:
    async with Client(system.settings("operator")) as client:
        for name in system.names:
            await Striker(system, client, 0.0).until_ready(name)


async def _replay(
    system: System, manifest: Path, folder: Path, size: Size, trial: Trial | None = None
) -> Evidence:
    playing = system.play(manifest, folder)
    await playing.begin()
    async with Client(system.settings("operator")) as client:
        striker = Striker(system, client, size.hold_seconds)
        while trial and trial.missed and not playing.is_at_gate:
            fault = trial.missed[0]
            # In a further replay it is overdue.
            due = Fault(fault.action, fault.part) if trial.replays else fault
            strike = await striker.strike(due, playing)
            if strike and strike.has_bitten:
                trial.missed.popleft()
                trial.strikes.append(strike)
    await playing.reach(size.turns)
    run, settings = playing.run, system.settings("coordinator")
    stored = conversations(settings, {name: run.conversation(name) for name in playing.dialogues})
    left_open = open_turns(settings)
    status, printed = await playing.finish()
    turns = {
        dialogue: [result.id for index in rows if (result := run.turn(index).result)]
        for dialogue, rows in playing.dialogues.items()
    }
    return Evidence(status, printed, turns, stored, left_open)
