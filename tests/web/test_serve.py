import json
import signal
import socket
import subprocess
import sys
import time

import httpx
import pytest
from websockets.exceptions import ConnectionClosed
from websockets.sync.client import connect

from cstar.commands.demo import _program
from cstar.supervisor import Supervisor


def wait_for(condition):
    deadline = time.monotonic() + 90
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.05)


def test_dead_processes_come_back(server):
    before = server.errors.count("restarting it")
    for module in ("valkey-server", "cstar.broker", "whiteboard.coordinator", "tts.worker"):
        server.child(module).kill()
    wait_for(lambda: server.errors.count("restarting it") == before + 4)
    wait_for(lambda: server.http.get("/healthz").status_code == 200)
    turn = server.http.post("/api/v1/turns", json={"text": "Merci."}).json()
    assert server.http.get(f"/api/v1/turns/{turn['id']}/speech/de").content[:4] == b"RIFF"


def test_ctrl_c_stops_a_server_whose_sockets_are_open(server, serving, tmp_path):
    with serving(tmp_path, "--join", environment=server.environment) as server:
        api = f"ws{server.url[4:]}/api/v1"
        with (
            socket.create_connection(("127.0.0.1", httpx.URL(server.url).port), 60) as upload,
            connect(f"{api}/live", proxy=None) as live,
            connect(f"{api}/conversations/a/events", proxy=None) as events,
        ):
            upload.sendall(
                b"POST /api/v1/turns HTTP/1.1\r\nHost: localhost\r\nContent-Length: 9\r\n\r\n{"
            )
            live.send(bytes(3200))
            events.recv(60)
            assert server.http.get("/healthz").status_code == 200
            server.process.send_signal(signal.SIGINT)
            assert server.process.wait(60) == 0
            assert upload.recv(12) == b"HTTP/1.1 503"
            with pytest.raises(ConnectionClosed, match="1012"):
                events.recv(60)


def test_a_process_that_keeps_dying_is_restarted_ever_more_slowly():
    events = []
    with Supervisor(()) as supervisor:

        def kill_broker():
            for child in supervisor._group.children:
                if "broker" in child.name:
                    child.process.kill()
            events.extend(supervisor.tend())
            return len(events) == 3

        wait_for(kill_broker)
    pauses = [event.partition("restarting it")[2] for event in events]
    assert pauses == ["", " in 1 s", " in 2 s"]


def test_translate_joins_a_running_system(server):
    command = [sys.executable, "-m", "cstar", "translate", "--join", "--json", "--text", "Merci."]
    printed = subprocess.run(command, env=server.environment, capture_output=True, check=True)
    assert json.loads(printed.stdout)["readings"][0]["de"] == "Danke."


def test_the_demo_names_the_program_as_it_must_be_typed(tmp_path, monkeypatch):
    program = tmp_path / "my env" / "cstar"
    program.parent.mkdir()
    program.touch(0o700)
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(sys, "argv", [str(program), "demo"])
    monkeypatch.setenv("PATH", str(tmp_path))
    assert _program() == "'my env/cstar'"
    monkeypatch.setenv("PATH", str(program.parent))
    assert _program() == "cstar"
