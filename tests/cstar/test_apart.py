"""Parts that are started alone, and commands that find a running system."""

import asyncio
import contextlib
import signal
import time

from cstar.health.discovery import announce
from cstar.servers import embedded_servers, free_port
from cstar.supervisor import Supervisor
from whiteboard.client import Client


def await_line(run, words):
    assert any(words in line for line in run.process.stderr)


def test_parts_start_alone_and_a_command_adds_what_they_lack(cstar, tmp_path):
    (tmp_path / "etc").mkdir()
    (tmp_path / "etc" / "hotel.csv").write_text("zorglube,der Schnurpel,widget\n")
    (tmp_path / "etc" / "token").write_text("t@k/e#n\n")
    with embedded_servers() as servers:
        (tmp_path / "etc" / "cstar.toml").write_text(
            f"glossary = 'hotel.csv'\nmqtt.url = '{servers.mqtt_url}'\n"
            f"redis.url = '{servers.redis_url}'\n"
            f"[node]\nurl = 'http://127.0.0.1:{free_port()}'\ntoken_file = 'token'\n"
        )
        names = ("worker mt_ariane", "coordinator", "node")
        parts = [cstar("--config", "etc/cstar.toml", *name.split()) for name in names]
        for part in parts:
            await_line(part, ": ready")
        run = cstar("translate", "--config", "etc/cstar.toml", "--json", "--text", "La zorglube.")
        (reading,) = run.next_turn()["readings"]
        assert (reading["de"], reading["en"]) == ("Der Schnurpel.", "The widget.")
        assert run.finish().status == 0
        for part in parts:
            part.process.send_signal(signal.SIGTERM)
        assert [part.finish().status for part in parts] == [0, 0, 0]
    assert all(part.errors.endswith(": stopped\n") for part in parts)


def test_a_running_system_is_used_without_being_asked(cstar, system, tmp_path):
    # It has no lingware, so it could not start a node of its own.
    environment = {"CSTAR_MQTT_URL": system.mqtt_url, "CSTAR_LINGWARE": "gone"}
    run = cstar("translate", "--text", "Merci.", "--json", environment=environment).finish()
    assert run.turns[0]["readings"][0]["de"] == "Danke."

    (tmp_path / "a.csv").write_text("zorglube,der Schnurpel,widget\n")
    run = cstar("translate", "--text", "Merci.", "--glossary", "a.csv", environment=environment)
    assert run.finish().status == 2
    assert "this glossary cannot reach its workers" in run.errors


def test_join_finds_the_users_own_server(cstar, system, tmp_path):
    words = ("translate", "--join", "--json", "--text", "Merci.")
    assert "there is no system to join" in cstar(*words).finish().errors
    state = tmp_path / ".state" / "cstar"
    with announce("http://unused", state, mqtt_url=system.mqtt_url, namespace=system.namespace):
        assert cstar(*words).finish().turns[0]["readings"][0]["de"] == "Danke."


def test_a_borrowed_coordinator_that_ends_is_replaced(monkeypatch):
    async def ready(settings):
        async with Client(settings, patience_seconds=120) as client:
            await client.wait_until_ready([], 120)

    with embedded_servers() as servers, contextlib.ExitStack() as lender:
        monkeypatch.setenv("CSTAR_MQTT_URL", servers.mqtt_url)
        monkeypatch.setenv("CSTAR_REDIS_URL", servers.redis_url)
        asyncio.run(ready(lender.enter_context(Supervisor(())).settings))
        with Supervisor(()) as borrower:
            assert borrower.found_a_system
            lender.close()
            deadline = time.monotonic() + 120
            while not borrower._group.children:
                assert borrower.tend() == [] and time.monotonic() < deadline
                time.sleep(0.05)
            asyncio.run(ready(borrower.settings))
