"""One `cstar replay`, followed from outside through its journal."""

import asyncio
import hashlib
import json
import select
import subprocess
import time
from collections.abc import Callable, Collection, Mapping, Sequence
from pathlib import Path

from benchmarks.chaos.corpus import GATE, lattice_file
from benchmarks.common import CSTAR, Record
from cstar.processes import ProcessGroup
from cstar.replay import Run, dialogues
from cstar.replay.run import PLAN

JOBS = 4
# No wait is longer, so the harness always ends.
LIMIT_SECONDS = 240.0
_POLL_SECONDS = 0.02


class StuckError(RuntimeError):
    """The system did not do what the harness waited for."""


class Playing:
    """Keeps its files in `folder`. `flags` go to the command, and `prefix` puts it on a host."""

    def __init__(
        self,
        group: ProcessGroup,
        manifest: Path,
        folder: Path,
        prefix: Sequence[str],
        flags: Sequence[str],
        environment: Mapping[str, str],
    ) -> None:
        folder.mkdir()
        self._folder = folder
        # While we hold the pipe open, its reader waits.
        self._gate = manifest.with_name(GATE).open("r+b", buffering=0)
        command = [*prefix, *CSTAR, "replay", str(manifest), "--json", "--jobs", str(JOBS), *flags]
        command += ["--out", str(folder / "run"), "--speak", str(folder / "speech")]
        # The group's log takes both streams, and the lines are wanted apart.
        redirected = ["sh", "-c", 'exec "$@" >"$0"', str(folder / "lines"), *command]
        self.child = group.start("the replay", redirected, environment=environment)

    async def begin(self) -> None:
        await self.until("the run's folder", (self._folder / "run" / PLAN).exists)
        self.run = Run.open(self._folder / "run")
        self.dialogues = dialogues(self.run.rows[:-1])
        await self.reach(1)

    @property
    def done(self) -> int:
        self.run.refresh()
        return self.run.counts().total()

    @property
    def is_at_gate(self) -> bool:
        return self.done >= len(self.run.rows) - 1

    async def reach(self, turns: int) -> None:
        while (done := self.done) < min(turns, len(self.run.rows) - 1):
            await self.until(f"turn {done + 1}", lambda: self.done > done)

    def under_way(self) -> list[int]:
        """The first row without a result in each of the first dialogues that have one."""
        self.run.refresh()
        left = (
            [i for i in rows if not self.run.turn(i).result] for rows in self.dialogues.values()
        )
        return [rows[0] for rows in left if rows][:JOBS]

    async def ending(self, rows: Collection[int]) -> float:
        """When the last of these rows had its result and its speech."""

        def have_ended() -> bool:
            self.run.refresh()
            return all(self.run.turn(index).result for index in rows)

        await self.until("the turns that were under way", have_ended)
        return time.monotonic()

    async def until(self, what: str, condition: Callable[[], object]) -> None:
        deadline = time.monotonic() + LIMIT_SECONDS
        while not condition():
            if self.child.failure() or time.monotonic() > deadline:
                cause = self.child.failure() or f"{LIMIT_SECONDS:.0f} s passed"
                raise StuckError(f"waiting for {what}: {cause}\n{self.child.output()}")
            await asyncio.sleep(_POLL_SECONDS)

    async def finish(self) -> tuple[int, list[Record]]:
        """Open the gate, and give the exit status and the lines."""
        with self._gate as gate:
            gate.write(lattice_file("merci"))
            await self.until("the gate's reader", lambda: not select.select([gate], [], [], 0)[0])
        try:
            status = await asyncio.to_thread(self.child.process.wait, LIMIT_SECONDS)
        except subprocess.TimeoutExpired:
            raise StuckError(f"the replay does not end\n{self.child.output()}") from None
        lines = [json.loads(line) for line in (self._folder / "lines").read_bytes().splitlines()]
        for line in lines:
            files = line.get("speech", {})
            line["speech"] = {code: _fingerprint(Path(path)) for code, path in files.items()}
        return status, lines


def _fingerprint(path: Path) -> str:
    return f"{path.name} {hashlib.sha256(path.read_bytes()).hexdigest()[:16]}"
