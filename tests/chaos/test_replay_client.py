"""The replay's side of faults, on a real coordinator whose workers the test holds up."""

import asyncio
import contextlib
import threading
import uuid

import pytest

from cstar.errors import ProcessError
from cstar.replay import Run, read_corpus, replay
from cstar.replay.errand import Errand
from cstar.replay.lookout import Lookout
from cstar.servers import embedded_servers
from whiteboard import coordinator, worker
from whiteboard.client import Client
from whiteboard.link import background
from whiteboard.messages import Rendering, Translation
from whiteboard.settings import Settings


@pytest.fixture(scope="module")
def servers():
    with embedded_servers() as servers:
        yield servers


class System:
    """Its translators note each text, and wait while the gate is shut."""

    def __init__(self, settings, client, stack, run):
        self.settings, self.client, self.stack, self.run = settings, client, stack, run
        self.texts = []
        self.gate = threading.Event()
        self.gate.set()

    def translate(self, job):
        self.texts.append(job.text)
        assert self.gate.wait(120)
        return Translation(renderings=[Rendering(french=job.text, translation="x", complete=True)])

    async def start(self, job):
        return (await self.stack.enter_async_context(background(job)))[0]

    async def add_worker(self, slots=1, language="en"):
        translator = worker.translator("echo", language, ["text"], self.translate, slots=slots)
        await self.start(worker.serve(translator, self.settings))
        await self.client.wait_until_ready([f"translate:{language}"])

    async def entries(self, dialogue):
        return (await self.client.conversation(self.run.conversation(dialogue))).turns

    async def said(self, dialogue):
        entries = await self.entries(dialogue)
        return [entry.menu.readings[0].french for entry in entries if not entry.dismissed]


@pytest.fixture
def scene(servers, tmp_path):
    """Plays a scenario. A row is a word, and its first letter names its dialogue."""

    def play(scenario, words, **changes):
        corpus = tmp_path / "c.csv"
        corpus.write_text("dialogue,fr\n" + "".join(f"{w[0]},{w}\n" for w in words.split()))
        run = Run.create(tmp_path / "run", read_corpus(corpus))
        settings = Settings(**vars(servers), namespace=uuid.uuid4().hex, languages="en", **changes)

        async def main():
            async with asyncio.timeout(120), contextlib.AsyncExitStack() as stack:
                client = await stack.enter_async_context(Client(settings))
                system = System(settings, client, stack, run)
                await system.start(coordinator.serve(settings))
                await scenario(system)

        asyncio.run(main())
        assert run.pending() == []

    return play


async def until(condition):
    while not condition():
        await asyncio.sleep(0.01)


def test_a_turn_under_way_when_the_run_stops_is_taken_up_and_not_said_twice(scene):
    async def scenario(system):
        await system.add_worker()
        system.gate.clear()
        async with background(replay(system.run, system.client)):
            await until(lambda: system.texts)
        system.gate.set()
        await replay(Run.open(system.run.folder), system.client)
        system.run.refresh()
        assert await system.said("a") == ["a1", "a2"]

    scene(scenario, "a1 a2")


def test_a_missing_worker_is_named_and_its_failed_try_is_dismissed(scene):
    async def scenario(system):
        with pytest.raises(ProcessError, match="no worker is ready for translate:en"):
            await replay(system.run, system.client, patience_seconds=0.5)
        playing = await system.start(replay(system.run, system.client))
        while not any(entry.menu for entry in await system.entries("a")):
            await asyncio.sleep(0.01)
        await system.add_worker()
        await playing
        assert [entry.dismissed for entry in await system.entries("a")] == [True, False, False]
        assert await system.said("a") == ["a1", "a2"]

    scene(scenario, "a1 a2", grace_seconds=0.2)


def test_a_full_queue_is_waited_out_for_longer_than_the_patience(scene):
    async def scenario(system):
        await system.add_worker()
        system.gate.clear()
        await system.client.submit("ahead")
        playing = await system.start(
            replay(system.run, system.client, patience_seconds=0.5, jobs=2)
        )
        assert not (await asyncio.wait([playing], timeout=1))[0]
        system.gate.set()
        await playing
        assert sorted(system.texts) == ["a1", "a2", "ahead", "b1"]

    scene(scenario, "a1 a2 b1", open_turns=1, lease_seconds=30)


@pytest.mark.parametrize(("jobs", "open_turns"), [(None, 2), (8, 3)])
def test_dialogues_run_side_by_side_as_far_as_the_workers_go(scene, jobs, open_turns):
    async def scenario(system):
        await system.add_worker(slots=2)
        system.gate.clear()
        playing = await system.start(replay(system.run, system.client, jobs=jobs))
        await until(lambda: len(system.texts) == 2)
        while (await system.client.overview()).open_turns < open_turns:
            await asyncio.sleep(0.01)
        await asyncio.sleep(0.2)
        assert (await system.client.overview()).open_turns == open_turns
        system.gate.set()
        await playing
        for name in "abc":
            assert await system.said(name) == [f"{name}1", f"{name}2"]

    scene(scenario, "a1 a2 b1 b2 c1 c2")


def test_a_guest_language_without_a_voice_is_left_unspoken(scene):
    async def scenario(system):
        await system.add_worker()
        await system.add_worker(language="it")
        voice = worker.synthesiser("voice", ["fr", "en"], lambda job: job.text.encode())
        await system.start(worker.serve(voice, system.settings))
        lookout = Lookout(system.client)
        await system.start(lookout.run())
        played = await Errand(system.client, lookout, "oui", "row", speak=True).run()
        assert set(played.result.menu.readings[0].translations) == {"en", "it"}
        assert (played.speech, played.result.failed) == ({"fr": b"oui", "en": b"x"}, False)
        await replay(system.run, system.client)

    scene(scenario, "a1")
