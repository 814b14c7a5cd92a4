"""`replay` and `watch` against one running system, which has no recogniser."""

import asyncio
import json
import signal

import pytest

from cstar.errors import InputError, ProcessError
from cstar.replay import Run, read_corpus, replay
from cstar.supervisor import ARIANE, ITS2, Supervisor
from lattices import Lattice, write_slf
from whiteboard.client import Client

ROWS = 40


@pytest.fixture(scope="module")
def settings():
    async def ready(supervisor):
        async with Client(supervisor.settings) as client:
            await client.wait_until_ready(supervisor.services, 300)

    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("CSTAR_GRACE_SECONDS", "1")
        supervisor = Supervisor([ARIANE, ITS2])
    with supervisor:
        asyncio.run(ready(supervisor))
        yield supervisor.settings


@pytest.fixture
def joined(cstar, settings):
    return lambda *words: cstar(*words, "--join", "--json", environment=settings.to_environment())


def test_a_killed_replay_resumes_and_gives_every_row_in_order(joined, tmp_path):
    rows = "".join(f"{row % 2},{99 - row},Merci.,Danke.\n" for row in range(ROWS // 2))
    (tmp_path / "c.csv").write_text("dialogue,turn,fr,de\n" + rows + ",,Merci.\n" * (ROWS // 2))
    killed = joined("replay", "c.csv")
    first = killed.next_turn()
    killed.process.kill()
    killed.finish()
    (journal,) = tmp_path.glob(".state/**/results.journal")
    journal.write_bytes(journal.read_bytes() + b'{"format": 1, "key": "')

    run = joined("replay", "c.csv", "--resume", "--export", "c.tmx").finish()
    assert (run.status, run.turns[0]) == (0, first)
    assert [turn["input"] for turn in run.turns] == [f"line {row + 2}" for row in range(ROWS)]
    assert f"{ROWS}/{ROWS} turns\n{ROWS} turns: {ROWS} ok\nchrF de            100.0" in run.errors
    assert (tmp_path / "c.tmx").read_text().count("<seg>Danke.</seg>") == ROWS
    assert not journal.parent.exists()


def test_the_runner_keeps_dialogues_in_order_and_stops_for_a_missing_worker(settings, tmp_path):
    rows = "A,2,Non.\nB,1,Merci.\nA,1,Oui.\n,,,missing.wav\n,,,c.csv"
    (tmp_path / "c.csv").write_text(f"dialogue,turn,fr,path\n{rows}")
    run = Run.create(tmp_path / "run", read_corpus(tmp_path / "c.csv"))

    async def play():
        async with Client(settings) as client:
            task = asyncio.create_task(replay(run, client, lambda _: task.cancel()))
            await asyncio.sleep(0)
            with pytest.raises(InputError, match="already writing"):
                await replay(run, client)
            await asyncio.wait([task])
            assert run.pending() == [0, 1, 3, 4]
            with pytest.raises(ProcessError, match="recognis"):
                await replay(run, client, patience_seconds=0.01)
            return await client.conversation(run.conversation("A"))

    spoken = [entry.menu.readings[0].french for entry in asyncio.run(play()).turns]
    assert spoken == ["Oui.", "Non."]
    assert [turn.status for turn in run.turns()] == ["ok", "ok", "ok", "error", "pending"]


def test_watch_answers_what_it_finds_and_what_comes_and_then_nothing_twice(joined, tmp_path):
    box = tmp_path / "box"
    box.mkdir()
    (box / "bad.slf").write_text("VERSION=1.0\nN=2 L=1\nI=0\nI=1\nJ=0 S=0 E=7 W=oui\n")
    watching = joined("watch", "box")
    assert watching.next_turn()["code"] == "bad_lattice"
    (box / "a.slf").write_text(write_slf(Lattice.from_phonetic("mɛʁsi boku")))
    turn = watching.next_turn()
    assert (turn["input"], turn["readings"][0]["fr"]) == ("box/a.slf", "Merci beaucoup.")
    assert json.loads((box / "translated/a.slf.json").read_text()).items() >= turn.items()
    watching.process.send_signal(signal.SIGTERM)
    assert watching.finish().status == 143

    again = joined("watch", "box", "--once").finish()
    assert (again.status, again.output) == (0, "")
