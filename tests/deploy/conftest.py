import asyncio
import contextlib

import pytest

from benchmarks import servers
from whiteboard import coordinator, link, worker
from whiteboard.client import Client
from whiteboard.messages import Rendering, Translation


@pytest.fixture
def deployment():
    if program := servers.missing_program():
        pytest.skip(f"{program} is not installed")
    with servers.deployed() as running:
        yield running


def shouting(language):
    """An engine that analyses everything, and translates into capitals."""

    def translate(job):
        sources = [(p.text, p.phonetic, p.score) for p in job.paths or ()] or [(job.text, "", 0)]
        return Translation(
            renderings=[
                Rendering(french=s, translation=s.upper(), phonetic=p, score=score, complete=True)
                for s, p, score in sources
            ]
        )

    return worker.translator(language, language, ["text", "paths"], translate)


@pytest.fixture
def system(deployment):
    """Runs the coordinator, both translators and more workers, each under its own account."""

    @contextlib.asynccontextmanager
    async def running(**workers):
        workers = {"ariane": shouting("de"), "its2": shouting("en")} | workers
        jobs = [worker.serve(w, deployment.settings(account)) for account, w in workers.items()]
        async with (
            asyncio.timeout(120),
            link.background(coordinator.serve(deployment.settings("coordinator")), *jobs),
            Client(deployment.settings("operator")) as client,
        ):
            await client.wait_until_ready(
                s for w in workers.values() for s in w.capability.services
            )
            yield client

    return running
