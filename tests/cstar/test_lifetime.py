"""`finish` checks in each of these that no process or temporary file is left."""

import os
import signal
import time

import psutil
import pytest
import redis

from cstar.servers import embedded_servers, free_port

# Enough output to fill a pipe, so that the command cannot end before the test lets it.
ROWS = 100


@pytest.fixture
def replaying(cstar, tmp_path):
    (tmp_path / "long.tsv").write_text("fr\n" + "Merci beaucoup.\n" * ROWS)
    run = cstar("replay", "long.tsv", "--json")
    assert run.next_turn()["status"] == "ok"
    return run


@pytest.mark.parametrize(("number", "status"), [(signal.SIGTERM, 143), (signal.SIGKILL, -9)])
def test_a_signal_ends_everything(replaying, number, status):
    assert replaying.running("whiteboard.coordinator")
    replaying.process.send_signal(number)
    assert replaying.finish().status == status


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGKILL])
def test_a_signal_during_start_up_ends_everything(cstar, number):
    run = cstar("translate", "--text", "Bonjour")
    while not run.running("cstar.broker"):
        assert run.process.poll() is None
        time.sleep(0.005)
    run.process.send_signal(number)
    assert run.finish().status in (128 + number, -number)


def test_text_needs_no_recogniser_or_voice_and_a_closed_pipe_ends_quietly(replaying):
    assert replaying.running("components.its2.worker")
    assert not replaying.running("components.asr.worker")
    assert not replaying.running("components.tts.worker")
    replaying.process.stdout.close()
    assert (replaying.finish().status, replaying.errors) == (141, "")


def test_whatever_dies_is_restarted_and_no_turn_is_lost(replaying):
    victims = {
        "valkey-server": "the Valkey store",
        "cstar.broker": "the MQTT broker",
        "whiteboard.coordinator": "the coordinator",
        "its2.worker": "the ITS-2 worker",
    }
    for child in psutil.Process(replaying.process.pid).children():
        if any(victim in " ".join(child.cmdline()) for victim in victims):
            child.kill()
    assert replaying.finish().status == 0
    assert [turn["status"] for turn in replaying.turns] == ["ok"] * (ROWS - 1)
    for name in victims.values():
        assert f"{name} was stopped by signal 9" in replaying.errors


def test_a_child_that_cannot_start_is_reported_with_its_cause(cstar, tmp_path):
    broken = tmp_path / "broken"
    broken.mkdir()
    (broken / "py_nanotts.py").write_text("raise ImportError('the voices are damaged')")
    environment = {"PYTHONPATH": os.fspath(broken)}
    run = cstar("translate", "--text", "Merci", "--speak", "out", environment=environment).finish()
    assert run.status == 3
    assert "the synthesiser" in run.errors
    assert "the voices are damaged" in run.errors


def test_configured_servers_are_used_and_can_be_shared(cstar):
    with embedded_servers() as servers, redis.Redis.from_url(servers.redis_url) as store:
        environment = {"CSTAR_REDIS_URL": servers.redis_url, "CSTAR_MQTT_URL": servers.mqtt_url}
        texts = ["Merci.", "Bonjour."]
        runs = [cstar("translate", "--text", t, "--json", environment=environment) for t in texts]
        assert [run.finish().turns[0]["readings"][0]["fr"] for run in runs] == texts
        assert store.dbsize() > 0


def test_an_unreachable_server_is_named_without_its_password(cstar):
    environment = {"CSTAR_MQTT_URL": f"mqtt://desk:secret@127.0.0.1:{free_port()}"}
    run = cstar("translate", "--text", "Merci", environment=environment).finish()
    assert run.status == 3
    assert "CSTAR_MQTT_URL" in run.errors
    assert "secret" not in run.errors
