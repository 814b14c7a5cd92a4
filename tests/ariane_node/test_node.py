import contextlib
import json
import socket
import subprocess
import sys
import threading
from http.client import HTTPConnection

import pytest

from components.mt_ariane.client import NodeClient
from components.mt_ariane.engine import Engine, Rendering
from components.mt_ariane.node import protocol, spool
from components.mt_ariane.node.protocol import Address, NodeError
from components.mt_ariane.node.server import Server
from components.mt_ariane.worker import ariane_worker
from cstar.processes import ProcessGroup, python_module
from lattices import Arc, Lattice, best_paths
from whiteboard.messages import Translate
from whiteboard.worker import RefusalError, UnavailableError

TOKEN = "test-token"
NODE = "components.mt_ariane.node"


class Echo:
    """An engine that shows what reached it."""

    def __init__(self):
        self.started, self.release = threading.Event(), threading.Event()

    def translate_text(self, text):
        if text == "wait":
            self.started.set()
            self.release.wait(30)
        if text in ("refuse", "crash"):
            raise (ValueError if text == "refuse" else KeyError)("the cause")
        return [Rendering(0, text, text.upper(), True, ())]

    def translate_phonetic(self, text):
        return [Rendering(n, p, p, False, (p,)) for n, p in enumerate(text.split("\n\n"))]


@pytest.fixture
def engine():
    return Echo()


@pytest.fixture
def address(engine):
    jobs = spool.Spool([engine])
    with Server(socket.create_server(("127.0.0.1", 0)), TOKEN, jobs) as server:
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        yield Address(*server.server_address, TOKEN)
        engine.release.set()
        jobs.close()
        server.shutdown()


@pytest.fixture
def node(address):
    with contextlib.closing(NodeClient(address)) as client:
        yield client


def fault(call, *arguments):
    with pytest.raises(NodeError) as raised:
        call(*arguments)
    return raised.value


def wait_until_it_answers(client, child):
    for _ in range(60):
        assert child.failure() is None
        with contextlib.suppress(NodeError):
            return client.status()
    pytest.fail("the node did not start")


def test_any_text_crosses_unchanged(node):
    text = "L’été\r\n\0 ʃɑ̃bʁ 🙂 %20&input=x"
    assert node.translate("text", text)[0].french == text


def test_a_stamp_is_collected_when_its_job_ends_and_again_later(node, engine):
    stamp = node.submit("text", "wait")
    assert node.collect(stamp, 0.01) is None
    threading.Timer(0.05, engine.release.set).start()
    assert node.collect(stamp, 20)[0].translation == "WAIT"
    assert node.collect(stamp, 0)[0].translation == "WAIT"


def test_the_status_shows_the_machine_and_a_full_queue_refuses(node, engine):
    node.submit("text", "wait")
    engine.started.wait(10)
    for _ in range(spool.QUEUED_JOBS):
        node.submit("text", "oui")
    assert fault(node.submit, "text", "oui").code == "queue_full"
    status = node.status()
    assert (status["machines"][0]["state"], status["queued"]) == ("busy", spool.QUEUED_JOBS)


def test_old_results_expire(node, monkeypatch):
    monkeypatch.setattr(spool, "KEPT_RESULTS", 1)
    first = node.submit("text", "un")
    node.translate("text", "deux")
    assert fault(node.collect, first).code == "unknown_stamp"


@pytest.mark.parametrize(("text", "code"), [("refuse", "refused"), ("crash", "failed")])
def test_a_failed_job_names_its_cause_and_the_machine_goes_on(node, text, code):
    error = fault(node.translate, "text", text)
    assert (error.code, "the cause" in str(error)) == (code, True)
    assert node.translate("text", "oui")[0].translation == "OUI"


def test_a_job_that_never_ends_times_out(node):
    assert fault(node.translate, "text", "wait", 0.05).code == "timeout"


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
        ("POST", "/v1/jobs", None, {"Content-Length": "-1"}, 400),
        ("POST", "/v1/jobs", None, {"Content-Length": str(protocol.TEXT_BYTES + 1)}, 413),
    ],
)
def test_a_bad_request_is_refused_with_its_cause(address, method, path, body, headers, status):
    with contextlib.closing(HTTPConnection(address.host, address.port, timeout=10)) as connection:
        connection.request(method, path, body, {"Authorization": f"Bearer {TOKEN}", **headers})
        response = connection.getresponse()
        assert (response.status, json.load(response).keys()) == (status, {"code", "message"})


def test_the_worker_sends_ariane_text_and_gives_each_rendering_its_path(node):
    arcs = (Arc(0, 1, "dø", ("deux",), -1), Arc(0, 1, acoustic=-2), Arc(0, 1, "duz", (), -3))
    paths = tuple(best_paths(Lattice((0.0, 1.0), arcs)))
    result, _ = ariane_worker(node).handle(Translate(paths=paths), b"")
    assert [(r.french, r.phonetic, r.score) for r in result.renderings] == [
        ("dø{deux}", "dø", -1),
        ("duz", "duz", -3),
    ]


def test_the_worker_tells_a_refusal_from_a_node_that_it_cannot_use(node, address):
    with pytest.raises(RefusalError) as raised:
        ariane_worker(node).handle(Translate(text="refuse"), b"")
    assert raised.value.problem.code == "refused"
    stranger = ariane_worker(NodeClient(Address(address.host, address.port, "wrong")))
    with pytest.raises(UnavailableError, match="token"):
        stranger.probe()
    with pytest.raises(UnavailableError, match="token"):
        stranger.handle(Translate(text="oui"), b"")


def test_the_real_node_answers_as_its_engine_does_and_restarts_on_the_same_socket():
    text = "Je voudrais une chambre."
    expected = [rendering.translation for rendering in Engine().translate_text(text)]
    with ProcessGroup() as group, socket.create_server(("127.0.0.1", 0)) as listener:
        client = NodeClient(Address(*listener.getsockname(), TOKEN), timeout_seconds=2)
        for _ in range(2):
            child = group.start(
                "the node",
                python_module(NODE, "--listen-fd", str(listener.fileno())),
                environment={"CSTAR_NODE_TOKEN": TOKEN},
                descriptors=[listener.fileno()],
            )
            wait_until_it_answers(client, child)
            assert [p.translation for p in client.translate("text", text)] == expected
            group.stop(child)
        client.close()


@pytest.mark.parametrize(
    ("variables", "cause"),
    [
        ({"CSTAR_NODE_TOKEN": ""}, "CSTAR_NODE_TOKEN"),
        ({"CSTAR_NODE_TOKEN": TOKEN, "CSTAR_NODE_URL": "9221"}, "CSTAR_NODE_URL"),
    ],
)
def test_the_node_starts_on_the_standard_library_and_names_a_bad_setting(
    variables, cause, pytestconfig
):
    # -S hides every installed package, so importing one would end in a traceback.
    command = [sys.executable, "-S", "-m", NODE]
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
