"""The client of the 9221 node. Text crosses both ways in EBCDIC."""

import json
import ssl
import threading
import time
from collections.abc import Sequence
from http.client import HTTPConnection, HTTPException, HTTPSConnection
from typing import Any

from components.mt_ariane.node import protocol, transcription
from components.mt_ariane.node.protocol import Address, NodeError
from components.mt_ariane.rendering import ExplainedRendering

# The node ends every job itself; this only outlasts all its tries at one under emulation.
PATIENCE_SECONDS = 900.0

_POLL_SECONDS = 0.5
# With a heartbeat's pause between two questions, a silent node shows within 3 s.
_STATUS_SECONDS = 2.0
_SLOW_BYTES_PER_SECOND = 50_000
_HEADERS = {
    "Content-Type": f"text/plain; charset={transcription.CHARSET}",
    "Accept-Charset": transcription.CHARSET,
}


class NodeClient:
    """Keeps one connection a thread. Every fault is a `NodeError`."""

    def __init__(self, address: Address, timeout_seconds: float = 3.0) -> None:
        self._address = address
        self._timeout_seconds = timeout_seconds
        self._tls = address.client_tls()
        self._local = threading.local()

    def close(self) -> None:
        """Close this thread's connection."""
        if connection := self._local.__dict__.pop("connection", None):
            connection.close()

    def status(self) -> dict[str, Any]:
        """The node's machines and queue."""
        return self._call("GET", protocol.STATUS_PATH, _STATUS_SECONDS)

    def submit(self, kind: str, text: str) -> str:
        """Queue a text of a kind in `protocol.INPUTS`, and give its stamp."""
        body = transcription.encode(text)
        if len(body) > protocol.TEXT_BYTES:
            raise protocol.too_large()
        seconds = self._timeout_seconds + len(body) / _SLOW_BYTES_PER_SECOND
        return str(self._call("POST", f"{protocol.JOBS_PATH}?input={kind}", seconds, body)["stamp"])

    def collect(
        self, stamp: str, wait_seconds: float = _POLL_SECONDS
    ) -> list[ExplainedRendering] | None:
        """The job's result, or None if it has not ended within the wait."""
        report = self._report(stamp, wait_seconds)
        return _paragraphs(report) if report else None

    def translate(
        self, kind: str, text: str, seconds: float = PATIENCE_SECONDS
    ) -> list[ExplainedRendering]:
        """Submit, and wait for the result."""
        return _paragraphs(self._run(kind, text, seconds))

    def generate(self, units: Sequence[object]) -> tuple[str, bool, tuple[str, ...]]:
        """The French of interchange units, whether it says them all, and what it leaves out."""
        report = self._run("generate", json.dumps({"units": units}), PATIENCE_SECONDS)
        return report["french"], report["complete"], tuple(report["unsaid"])

    def _run(self, kind: str, text: str, seconds: float) -> dict[str, Any]:
        deadline = time.monotonic() + seconds
        stamp = self.submit(kind, text)
        while (left := deadline - time.monotonic()) > 0:
            if report := self._report(stamp, min(left, _POLL_SECONDS)):
                return report
        raise NodeError("timeout", f"the 9221 node gave no result within {seconds:g} s")

    def _report(self, stamp: str, wait_seconds: float) -> dict[str, Any] | None:
        path = f"{protocol.JOBS_PATH}/{stamp}?wait={wait_seconds}"
        report = self._call("GET", path, self._timeout_seconds + wait_seconds)
        if report["state"] == "failed":
            raise NodeError(report["code"], report["message"])
        return report if report["state"] == "done" else None

    def _call(
        self, method: str, path: str, seconds: float, body: bytes | None = None
    ) -> dict[str, Any]:
        reused = hasattr(self._local, "connection")
        try:
            status, document = self._exchange(method, path, seconds, body)
        except (OSError, HTTPException, ValueError) as error:
            self.close()
            # The node closes idle connections, and a restarted one never had ours.
            if reused and isinstance(error, ConnectionError | ssl.SSLEOFError):
                return self._call(method, path, seconds, body)
            where = f"{self._address.host}:{self._address.port}"
            message = f"the 9221 node at {where} does not answer: {_cause(error)}"
            raise NodeError("unreachable", message) from error
        if status >= 400:
            self.close()
            code = document.get("code", "unreachable")
            raise NodeError(code, document.get("message", f"HTTP status {status}"))
        return document

    def _exchange(
        self, method: str, path: str, seconds: float, body: bytes | None
    ) -> tuple[int, dict[str, Any]]:
        if not hasattr(self._local, "connection"):
            host, port = self._address.host, self._address.port
            self._local.connection = (
                HTTPSConnection(host, port, timeout=seconds, context=self._tls)
                if self._tls
                else HTTPConnection(host, port, timeout=seconds)
            )
            # This also sets TCP_NODELAY.
            self._local.connection.connect()
        connection = self._local.connection
        connection.sock.settimeout(seconds)
        headers = _HEADERS | {"Authorization": f"Bearer {self._address.token}"}
        connection.request(method, path, body, headers)
        response = connection.getresponse()
        document = json.loads(transcription.decode(response.read()))
        if response.will_close:
            self.close()
        if not isinstance(document, dict):
            raise ValueError("what came back is not a JSON object")
        return response.status, document


def _paragraphs(report: dict[str, Any]) -> list[ExplainedRendering]:
    return [
        ExplainedRendering(
            r["paragraph"],
            r["french"],
            r["translation"],
            r["complete"],
            tuple(r["unknown"]),
            r.get("senses", {}),
            r.get("record"),
            r.get("analysis"),
            r.get("explanation", {}),
        )
        for r in report["renderings"]
    ]


def _cause(error: Exception) -> str:
    if isinstance(error, ssl.SSLCertVerificationError):
        return f"its certificate is not trusted ({error.verify_message}); see node.ca_file"
    if isinstance(error, ssl.SSLError | ConnectionResetError):
        return f"{error}; if it runs, node.url must begin alike for both, http:// or https://"
    return str(error)
