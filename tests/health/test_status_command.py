"""How `cstar status` finds a server, and what it says when it finds none."""

import http.server
import json
import socket
import stat
import threading

import pytest

from cstar.cli import main
from cstar.health.discovery import announce, running
from cstar.health.sources import origin


@pytest.fixture(autouse=True)
def alone(monkeypatch, tmp_path):
    monkeypatch.setenv("CSTAR_STATE", str(tmp_path))
    monkeypatch.delenv("CSTAR_MQTT_URL", raising=False)
    # `main` would take over this process's signals.
    monkeypatch.setattr("signal.signal", lambda *_: None)


@pytest.fixture
def closed_port():
    with socket.socket() as held:
        held.bind(("127.0.0.1", 0))
        yield held.getsockname()[1]


def test_a_note_is_private_and_counts_only_while_its_server_lives(tmp_path):
    with announce("http://127.0.0.1:1", tmp_path, "pass"):
        (path,) = (tmp_path / "running").iterdir()
        assert stat.S_IMODE(path.stat().st_mode) == 0o600
        left_by_a_crash = path.read_bytes()
        with announce("http://127.0.0.1:2", tmp_path):
            assert len(running(tmp_path)) == 2
        assert [note.token for note in running(tmp_path)] == ["pass"]
    path.write_bytes(left_by_a_crash)
    assert running(tmp_path) == []
    with announce("http://127.0.0.1:3", tmp_path):
        assert not path.exists()


def test_a_note_of_another_version_is_refused(tmp_path, capsys):
    with announce("http://127.0.0.1:1", tmp_path):
        (path,) = (tmp_path / "running").iterdir()
        path.write_text('{"version": 2, "url": ""}')
        assert main(["status"]) == 2
    assert "another version" in capsys.readouterr().err


def test_nothing_running_is_said_plainly(capsys):
    assert main(["status", "--json"]) == 3
    output = capsys.readouterr()
    assert "no cstar serve is running" in output.err
    assert json.loads(output.out)["faults"][0]["code"] == "server_down"


def test_an_address_where_nothing_listens(closed_port, capsys):
    assert main(["status", "--url", f"127.0.0.1:{closed_port}"]) == 3
    assert "Connection refused" in capsys.readouterr().err


@pytest.mark.parametrize("url", ["", "ftp://a", "http://a:b", "http://u:p@a", "http://[", "a b"])
def test_a_bad_address_is_refused(url, capsys):
    assert main(["status", "--url", url]) == 2
    assert "--url: expected" in capsys.readouterr().err


def test_the_address_of_a_page_names_its_server():
    assert origin(" https://[::1]:8/dashboard#hear ") == "https://[::1]:8"


@pytest.mark.parametrize(
    ("status", "said"),
    [(200, "no health report"), (302, "may not be a cstar server"), (401, "set CSTAR_TOKEN")],
)
def test_a_server_that_gives_no_report(status, said, capsys):
    class Other(http.server.BaseHTTPRequestHandler):
        def do_GET(self):
            self.send_response(status)
            self.send_header("Location", "/elsewhere")
            self.end_headers()

    with http.server.HTTPServer(("127.0.0.1", 0), Other) as server:
        threading.Thread(target=server.handle_request, daemon=True).start()
        assert main(["status", "--url", f"127.0.0.1:{server.server_port}"]) == 2
    assert said in capsys.readouterr().err
