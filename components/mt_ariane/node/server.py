"""The node's HTTP interface: submit a text, get a stamp, collect the result."""

import hmac
import json
import os
import socket
import ssl
import sys
from collections.abc import Callable
from http.server import BaseHTTPRequestHandler
from socketserver import ThreadingTCPServer
from typing import Any
from urllib.parse import parse_qsl

from components.mt_ariane.node import protocol, transcription
from components.mt_ariane.node.gate import Gate
from components.mt_ariane.node.pool import Pool
from components.mt_ariane.node.protocol import NodeError
from components.mt_ariane.node.spool import Spool

_STATUSES = {
    "bad_request": 400,
    "bad_token": 401,
    "not_found": 404,
    "unknown_stamp": 404,
    "too_large": 413,
    "queue_full": 503,
    "spool_fault": 503,
}


class Server(ThreadingTCPServer):
    """Serves a spool on a socket that is already listening."""

    daemon_threads = True

    def __init__(
        self,
        listener: socket.socket,
        token: str,
        spool: Spool,
        pool: Pool,
        tls: ssl.SSLContext | None,
    ) -> None:
        super().__init__(listener.getsockname(), _Handler, bind_and_activate=False)
        self.socket.close()
        self.socket = listener
        self.token = token
        self.spool = spool
        self.pool = pool
        self.gate = Gate()
        self._tls = tls

    def get_request(self) -> tuple[socket.socket, Any]:
        connection, peer = super().get_request()
        if self._tls:
            # The connection's own thread shakes hands, at its first read.
            connection = self._tls.wrap_socket(connection, True, do_handshake_on_connect=False)
        return connection, peer

    def verify_request(self, request: Any, client_address: Any) -> bool:
        return self.gate.admit(request)

    def shutdown_request(self, request: Any) -> None:
        self.gate.forget(request)
        super().shutdown_request(request)

    def service_actions(self) -> None:
        """Between requests. A node that can no longer work ends, so that it is restarted."""
        self.pool.check()
        self.spool.expire()
        self.gate.drop_late_strangers()

    def handle_error(self, request: Any, client_address: Any) -> None:
        """A client that hangs up is no fault of ours."""
        if not isinstance(sys.exception(), OSError):
            super().handle_error(request, client_address)


class _Handler(BaseHTTPRequestHandler):
    server: Server
    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True
    # Buffered, so that the headers and the body leave together.
    wbufsize = -1
    timeout = 60

    def do_GET(self) -> None:
        self._answer(200, self._get)

    def do_POST(self) -> None:
        self._answer(202, self._post)

    def handle_expect_100(self) -> bool:
        accepted = super().handle_expect_100()
        self.wfile.flush()
        return accepted

    def log_message(self, format: str, *args: Any) -> None:
        """Faults go to the client, and a line for each request would drown the log."""

    def _get(self, path: str, query: dict[str, str]) -> dict[str, Any]:
        if path == protocol.STATUS_PATH:
            processor = {"cpu": os.uname().machine, "byte_order": sys.byteorder}
            return processor | self.server.pool.status() | self.server.spool.status()
        folder, _, stamp = path.rpartition("/")
        if folder != protocol.JOBS_PATH:
            raise NodeError("not_found", "nothing is served at this path")
        wait = _number(query.get("wait", "0"), "wait")
        return self.server.spool.collect(stamp, min(wait, protocol.WAIT_SECONDS))

    def _post(self, path: str, query: dict[str, str]) -> dict[str, Any]:
        if path != protocol.JOBS_PATH:
            raise NodeError("not_found", "nothing is served at this path")
        size = _number(self.headers.get("Content-Length", ""), "Content-Length")
        if size > protocol.TEXT_BYTES:
            raise protocol.too_large()
        body = self.rfile.read(int(size))
        if len(body) < size:
            raise NodeError("bad_request", "the text is shorter than its Content-Length")
        kind = query.get("input", "text")
        if kind not in protocol.INPUTS:
            raise NodeError("bad_request", f"input must be {' or '.join(protocol.INPUTS)}")
        return {"stamp": self.server.spool.submit(kind, self._text(body))}

    def _text(self, body: bytes) -> str:
        charset = self.headers.get_content_charset("utf-8").upper()
        if charset not in ("UTF-8", transcription.CHARSET):
            raise NodeError("bad_request", f"the charset must be {transcription.CHARSET} or UTF-8")
        try:
            return body.decode("utf-8-sig") if charset == "UTF-8" else transcription.decode(body)
        except UnicodeDecodeError:
            raise NodeError("bad_request", "the text is not in UTF-8") from None
        except transcription.TranscriptionError as error:
            raise NodeError("bad_request", str(error)) from None

    def _answer(self, status: int, route: Callable[[str, dict[str, str]], dict[str, Any]]) -> None:
        path, _, query = self.path.partition("?")
        try:
            given = self.headers.get("Authorization", "").encode(errors="replace")
            if not hmac.compare_digest(given, f"Bearer {self.server.token}".encode()):
                raise NodeError("bad_token", "the node's token is missing or wrong")
            self.server.gate.trust(self.request)
            document = route(path, dict(parse_qsl(query)))
        except NodeError as error:
            status, document = _STATUSES[error.code], {"code": error.code, "message": str(error)}
        if self.headers.get("Accept-Charset", "").upper() == transcription.CHARSET:
            body = transcription.encode(json.dumps(document, ensure_ascii=False))
            content_type = f"text/plain; charset={transcription.CHARSET}"
        else:
            body, content_type = json.dumps(document).encode(), "application/json"
        self.send_response(status)
        self.send_header("Content-Type", content_type)
        self.send_header("Content-Length", str(len(body)))
        if status >= 400:
            # A body that was left unread must not be taken for the next request.
            self.send_header("Connection", "close")
        self.end_headers()
        self.wfile.write(body)


def _number(text: str, name: str) -> float:
    try:
        if (number := float(text)) >= 0:
            return number
    except ValueError:
        pass
    raise NodeError("bad_request", f"{name} must be a number, 0 or more")
