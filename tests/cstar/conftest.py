import asyncio
import contextlib
import json
import os
import subprocess
import sys
import time
from pathlib import Path

import psutil
import pytest

from cstar.supervisor import COMPONENTS, Supervisor
from whiteboard.client import Client

PROGRAM = Path(sys.executable).with_name("cstar")


class Run:
    """The real command in a session of its own, by which all its processes can be found."""

    def __init__(self, arguments, folder, environment, program, **streams):
        self.scratch = folder / "scratch"
        self.scratch.mkdir(exist_ok=True)
        inherited = {k: v for k, v in os.environ.items() if not k.endswith(("_URL", "_NAMESPACE"))}
        folders = {"TMPDIR": str(self.scratch), "XDG_STATE_HOME": str(folder / ".state")}
        pipes = {"stdin": subprocess.DEVNULL, "stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
        self.process = subprocess.Popen(
            [*program, *map(str, arguments)],
            cwd=folder,
            env=inherited | folders | environment,
            encoding="utf-8",
            start_new_session=True,
            pipesize=4096,
            **pipes | streams,
        )

    def processes(self):
        found = []
        for process in psutil.process_iter():
            with contextlib.suppress(psutil.Error, ProcessLookupError):
                if os.getsid(process.pid) == self.process.pid and process.status() != "zombie":
                    found.append(process)
        return found

    def running(self, module):
        return [process for process in self.processes() if module in process.cmdline()]

    def next_turn(self):
        return json.loads(self.process.stdout.readline())

    def finish(self):
        """Wait for the end, and check that nothing is left behind."""
        # Not `communicate`, which would miss what `next_turn` has buffered.
        stdout = self.process.stdout
        self.output = stdout.read() if stdout and not stdout.closed else ""
        self.errors = self.process.stderr.read()
        self.status = self.process.wait()
        deadline = time.monotonic() + 10
        while self.processes() and time.monotonic() < deadline:
            time.sleep(0.02)
        assert self.processes() == []
        assert list(self.scratch.iterdir()) == []
        assert "Traceback" not in self.errors
        return self

    @property
    def turns(self):
        return [json.loads(line) for line in self.output.splitlines()]


@pytest.fixture
def cstar(tmp_path):
    """Starts `cstar` with the test's folder as its current one."""
    runs = []

    def start(*arguments, environment=None, program=(PROGRAM,), **streams):
        runs.append(Run(arguments, tmp_path, environment or {}, program, **streams))
        return runs[-1]

    yield start
    for run in runs:
        with run.process:
            run.process.kill()


@pytest.fixture(scope="session")
def system():
    """The settings of one whole system, for the tests that do not care who started it."""

    async def ready(supervisor):
        async with Client(supervisor.settings, patience_seconds=300) as client:
            await client.wait_until_ready(supervisor.services, 600)

    with Supervisor(COMPONENTS) as supervisor:
        asyncio.run(ready(supervisor))
        yield supervisor.settings


@pytest.fixture
def joined(cstar, system):
    """Like `cstar`, on the shared system."""
    environment = system.to_environment()
    return lambda *words, **streams: cstar(*words, "--join", environment=environment, **streams)
