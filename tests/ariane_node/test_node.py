"""The node's HTTP interface, its client and its worker."""

import json
import subprocess
import sys

import pytest

from components.mt_ariane.client import NodeClient
from components.mt_ariane.node import protocol
from components.mt_ariane.node.protocol import Address, NodeError
from components.mt_ariane.worker import ariane_worker
from lattices import Arc, Lattice, best_paths
from whiteboard.messages import Translate
from whiteboard.worker import RefusalError, UnavailableError


def test_any_text_crosses_unchanged(node):
    text = '\ufeffL’été\r\n\0 ʃɑ̃bʁ 🙂 %20&input=x "E!1" \\n *'
    assert node.client.translate("text", text)[0].french == text


def test_the_wire_carries_ebcdic_in_arianes_transcription(node):
    headers = {"Content-Type": "text/plain; charset=IBM500"}
    _, body = node.request("POST", "/v1/jobs", "*LE VE!1TE!1RINAIRE".encode("cp500"), headers)
    path = f"/v1/jobs/{json.loads(body)['stamp']}?wait=20"
    assert json.loads(node.request("GET", path)[1])["renderings"][0]["french"] == "Le vétérinaire"
    _, body = node.request("GET", path, headers={"Accept-Charset": "IBM500"})
    assert '"FRENCH": "*LE VE!1TE!1RINAIRE"' in body.decode("cp500")


def test_plain_utf8_is_served_too(node):
    _, body = node.request("POST", "/v1/jobs", "été".encode())
    assert node.client.collect(json.loads(body)["stamp"], 20)[0].french == "été"


@pytest.mark.parametrize(("text", "code"), [("refuse", "refused"), ("crash", "failed")])
def test_a_failed_job_names_its_cause_and_the_machine_goes_on(node, text, code):
    with pytest.raises(NodeError, match="the cause") as raised:
        node.client.translate("text", text)
    assert raised.value.code == code
    assert node.client.translate("text", "oui")[0].translation == "OUI"
    assert node.client.status()["machines"][0]["restarts"] == 0


@pytest.mark.parametrize(
    ("method", "path", "body", "headers", "status"),
    [
        ("GET", "/v1/status", None, {"Authorization": ""}, 401),
        ("POST", "/v1/jobs", b"oui", {"Authorization": "Bearer é"}, 401),
        ("GET", "/", None, {}, 404),
        ("GET", "/v1/jobs/none", None, {}, 404),
        ("GET", "/v1/jobs/none?wait=nan", None, {}, 400),
        ("POST", "/v1/jobs?input=morse", b"oui", {}, 400),
        ("POST", "/v1/jobs", b"caf\xe9", {}, 400),
        ("POST", "/v1/jobs", b"oui", {"Content-Type": "text/plain; charset=IBM500"}, 400),
        ("POST", "/v1/jobs", b"oui", {"Content-Type": "text/plain; charset=koi8-r"}, 400),
        ("POST", "/v1/jobs", None, {"Content-Length": "-1"}, 400),
        ("POST", "/v1/jobs", None, {"Content-Length": str(protocol.TEXT_BYTES + 1)}, 413),
    ],
)
def test_a_bad_request_is_refused_with_its_cause(node, method, path, body, headers, status):
    answer = node.request(method, path, body, headers)
    assert (answer[0], json.loads(answer[1]).keys()) == (status, {"code", "message"})


def test_the_worker_sends_ariane_text_and_gives_each_rendering_its_path(node):
    arcs = (Arc(0, 1, "dø", ("deux",), -1), Arc(0, 1, acoustic=-2), Arc(0, 1, "duz", (), -3))
    paths = tuple(best_paths(Lattice((0.0, 1.0), arcs)))
    result, _ = ariane_worker(node.client).handle(Translate(paths=paths), b"")
    assert [(r.french, r.phonetic, r.score) for r in result.renderings] == [
        ("dø{deux}", "dø", -1),
        ("duz", "duz", -3),
    ]


def test_the_worker_tells_a_refusal_from_a_node_that_it_cannot_use(node):
    with pytest.raises(RefusalError) as raised:
        ariane_worker(node.client).handle(Translate(text="refuse"), b"")
    assert raised.value.problem.code == "refused"
    stranger = ariane_worker(NodeClient(Address(node.address.host, node.address.port, "wrong")))
    with pytest.raises(UnavailableError, match="token"):
        stranger.probe()
    with pytest.raises(UnavailableError, match="token"):
        stranger.handle(Translate(text="oui"), b"")


@pytest.mark.parametrize(
    ("variables", "cause"),
    [
        ({"CSTAR_NODE_TOKEN": ""}, "CSTAR_NODE_TOKEN"),
        ({"CSTAR_NODE_TOKEN": "t", "CSTAR_NODE_URL": "9221"}, "CSTAR_NODE_URL"),
        ({"CSTAR_NODE_TOKEN": "t", "CSTAR_NODE_MACHINES": "0"}, "CSTAR_NODE_MACHINES"),
    ],
)
def test_the_node_starts_on_the_standard_library_and_names_a_bad_setting(
    variables, cause, pytestconfig
):
    # -S hides every installed package, so importing one would end in a traceback.
    command = [sys.executable, "-S", "-m", "components.mt_ariane.node"]
    ended = subprocess.run(
        command,
        env=variables,
        cwd=pytestconfig.rootpath,
        capture_output=True,
        text=True,
        timeout=60,
    )
    assert ended.returncode == 1
    assert ended.stderr.startswith(f"the 9221 node cannot start: {cause}")
