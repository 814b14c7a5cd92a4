"""The node as another machine meets it: TLS, silent peers, and a node that stops answering."""

import contextlib
import signal
import socket
import subprocess
from dataclasses import replace

import pytest

from components.mt_ariane.client import NodeClient
from components.mt_ariane.node import gate
from components.mt_ariane.node.protocol import Address, NodeError
from components.mt_ariane.worker import ariane_worker
from whiteboard.messages import Translate
from whiteboard.worker import UnavailableError


def test_tls_is_served_past_any_number_of_silent_peers(start_node, tmp_path, monkeypatch):
    command = "openssl req -x509 -newkey ed25519 -nodes -subj /CN=node -keyout key -out cert"
    names = ["-addext", "subjectAltName=IP:127.0.0.1"]
    subprocess.run([*command.split(), *names], cwd=tmp_path, check=True, capture_output=True)
    files = {f"CSTAR_NODE_{name.upper()}_FILE": str(tmp_path / name) for name in ("cert", "key")}
    node = start_node(environment={"CSTAR_NODE_URL": "https://127.0.0.1", **files})
    plain, address = node.client, replace(node.address, secure=True)
    wary = NodeClient(address)
    monkeypatch.setenv("CSTAR_NODE_CA_FILE", str(tmp_path / "cert"))
    node.client = NodeClient(address, timeout_seconds=60)
    node.until()
    with pytest.raises(NodeError, match="certificate is not trusted"):
        wary.translate("text", "oui")
    with pytest.raises(NodeError, match="does not answer"):
        plain.status()
    with contextlib.ExitStack() as stack:
        place = (address.host, address.port)
        silent = [
            stack.enter_context(socket.create_connection(place, 60))
            for _ in range(gate.CONNECTIONS + 1)
        ]
        node.client.close()
        assert node.client.translate("text", "oui")[0].translation == "OUI"
        assert silent[0].recv(1) == b""
    node.client.close()
    assert "Traceback" not in node.child.output()


def test_a_peer_that_shows_no_token_in_time_is_dropped(monkeypatch):
    monkeypatch.setattr(gate, "STRANGER_SECONDS", -1)
    (stranger, its_peer), (worker, workers_peer) = socket.socketpair(), socket.socketpair()
    with stranger, its_peer, worker, workers_peer:
        entrance = gate.Gate()
        assert entrance.admit(stranger) and entrance.admit(worker)
        entrance.trust(worker)
        entrance.drop_late_strangers()
        worker.send(b"!")
        assert (its_peer.recv(1), workers_peer.recv(1)) == (b"", b"!")


def test_a_job_on_a_frozen_node_is_handed_back(node):
    worker = ariane_worker(NodeClient(node.address, timeout_seconds=0.1))
    node.child.process.send_signal(signal.SIGSTOP)
    try:
        with pytest.raises(UnavailableError, match="timed out"):
            worker.handle(Translate(text="oui"), b"")
    finally:
        node.child.process.send_signal(signal.SIGCONT)
    assert node.client.translate("text", "oui")[0].translation == "OUI"


@pytest.mark.parametrize(
    ("given", "place"),
    [
        ("", ("mainframe", 7)),
        ("0.0.0.0", ("0.0.0.0", 7)),
        ("::", ("::", 7)),
        ("[::1]:8", ("::1", 8)),
    ],
)
def test_it_may_listen_elsewhere_than_it_is_called(monkeypatch, given, place):
    monkeypatch.setenv("CSTAR_NODE_LISTEN", given)
    assert Address("mainframe", 7, "token").to_listen_on() == place
