import contextlib
import socket
import sys
import time
from http.client import HTTPConnection
from pathlib import Path

import pytest

from components.mt_ariane.client import NodeClient
from components.mt_ariane.node.protocol import Address, NodeError
from cstar.processes import ProcessGroup, python_module

ECHO = [sys.executable, str(Path(__file__).with_name("echo_node.py"))]
REAL = python_module("components.mt_ariane.node")


class Node:
    """A node's process, on a socket that outlives it."""

    def __init__(self, stack, *arguments, real=False, environment=None):
        self._group = stack.enter_context(ProcessGroup())
        self._listener = stack.enter_context(socket.create_server(("127.0.0.1", 0)))
        self.address = Address(*self._listener.getsockname(), "test-token")
        self._environment = {"CSTAR_NODE_TOKEN": self.address.token, **(environment or {})}
        self._command = [*(REAL if real else ECHO), *map(str, arguments)]
        self._command += ["--listen-fd", str(self._listener.fileno())]
        self.client = stack.enter_context(contextlib.closing(NodeClient(self.address)))
        self.start()

    def start(self):
        self.child = self._group.start(
            "the node",
            self._command,
            environment=self._environment,
            descriptors=[self._listener.fileno()],
        )

    def until(self, condition=bool):
        """The first status that meets the condition."""
        deadline = time.monotonic() + 600
        while time.monotonic() < deadline:
            assert self.child.failure() is None
            with contextlib.suppress(NodeError):
                if condition(status := self.client.status()):
                    return status
                deadline = min(deadline, time.monotonic() + 20)
            time.sleep(0.01)
        pytest.fail("the node never had the expected status")

    def last_words(self):
        assert self.child.process.wait(120) == 1
        assert "Traceback" not in self.child.output()
        return self.child.last_line()

    def request(self, method, path, body=None, headers=None):
        headers = {"Authorization": f"Bearer {self.address.token}", **(headers or {})}
        connection = HTTPConnection(self.address.host, self.address.port, timeout=30)
        with contextlib.closing(connection):
            connection.request(method, path, body, headers)
            response = connection.getresponse()
            return response.status, response.read()


@pytest.fixture
def start_node(tmp_path, monkeypatch):
    """Starts nodes whose default spool is in the test's folder."""
    monkeypatch.setenv("XDG_STATE_HOME", str(tmp_path / "state"))
    with contextlib.ExitStack() as stack:
        yield lambda *arguments, **settings: Node(stack, *arguments, **settings)


@pytest.fixture(scope="module")
def node():
    with contextlib.ExitStack() as stack:
        node = Node(stack, "--spool-in-memory")
        node.until()
        yield node
