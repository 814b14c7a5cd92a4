"""What the node and its client agree on."""

import json
import os
import ssl
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any
from urllib.parse import urlsplit

from lexicon.memory import MOST_RECORDS
from whiteboard import security
from whiteboard.settings_keys import SettingsError, setting

JOBS_PATH = "/v1/jobs"
STATUS_PATH = "/v1/status"
INPUTS = ("text", "phonetic", "senses", "explain", "paths", "generate")
# The engine's longest text fits, even if every character needs an escape.
TEXT_BYTES = 2_000_000
WAIT_SECONDS = 30.0

_RECORD_CHARACTERS = 4_000
_DEFAULT_PORT = 9221
_PREFIX = "CSTAR_NODE"


class NodeError(Exception):
    """A named fault: `code` is for programs, the message for people."""

    def __init__(self, code: str, message: str) -> None:
        super().__init__(message)
        self.code = code


@dataclass(frozen=True)
class Address:
    """Where the node is, and the token that it demands."""

    host: str
    port: int
    token: str = field(repr=False)
    secure: bool = False

    @classmethod
    def from_environment(cls, environment: Mapping[str, str] = os.environ) -> "Address":
        """Raises `SettingsError`, as do the other readers of settings here."""
        url = urlsplit(setting("CSTAR_NODE_URL", environment) or "http://127.0.0.1")
        if not (token := security.secret("CSTAR_NODE_TOKEN", environment)):
            raise SettingsError(
                "CSTAR_NODE_TOKEN, or node.token or node.token_file in the configuration, "
                "must give the node and its workers the same token"
            )
        secure = security.wants_tls(_PREFIX, environment)
        return cls(str(url.hostname), url.port or _DEFAULT_PORT, token, secure)

    def client_tls(self) -> ssl.SSLContext | None:
        return security.client_context(_PREFIX, os.environ) if self.secure else None

    def server_tls(self) -> ssl.SSLContext | None:
        if not self.secure:
            return None
        context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
        security.load_identity(context, _PREFIX, os.environ)
        return context

    def to_listen_on(self) -> tuple[str, int]:
        """`CSTAR_NODE_LISTEN`, or else where the workers call."""
        if not (given := setting("CSTAR_NODE_LISTEN", os.environ)):
            return self.host, self.port
        is_bare_ipv6 = given.count(":") > 1 and "[" not in given
        with suppress(ValueError):
            parts = urlsplit(f"//[{given}]" if is_bare_ipv6 else f"//{given}")
            if parts.hostname and not given.isdigit():
                return parts.hostname, parts.port or self.port
        raise SettingsError("CSTAR_NODE_LISTEN: expected ADDRESS or ADDRESS:PORT")


def machine_count() -> int:
    """The size of the pool."""
    return int(setting("CSTAR_NODE_MACHINES", os.environ) or 1)


def write_turn(text: str, senses: Mapping[str, str], memory: Sequence[object] = ()) -> str:
    """The body of a `senses`, `explain` or `paths` job. An oversized record goes empty."""
    records = [
        record if len(json.dumps(record)) <= _RECORD_CHARACTERS else {}
        for record in memory[:MOST_RECORDS]
    ]
    return json.dumps({"text": text, "senses": dict(senses), "memory": records})


def read_turn(body: str) -> tuple[str, dict[str, str], Any]:
    """The text, senses and memory that `write_turn` wrote, or else a `ValueError`."""
    match _document(body):
        case {"text": str(text), **rest} if isinstance(senses := rest.get("senses", {}), dict):
            return text, senses, rest.get("memory", ())
    raise ValueError('expected the JSON {"text": TEXT, "senses": {KEY: GLOSS}, "memory": [...]}')


def read_units(body: str) -> list[Any]:
    """The units of a `generate` job, or else a `ValueError`."""
    match _document(body):
        case {"units": list(units)}:
            return units
    raise ValueError('expected the JSON {"units": [...]}')


def _document(body: str) -> object:
    try:
        return json.loads(body)
    except (ValueError, RecursionError):
        return None


def too_large() -> NodeError:
    """The refusal of a text past `TEXT_BYTES`, which the client makes before it sends one."""
    return NodeError("too_large", f"the text is over the node's limit of {TEXT_BYTES:,} bytes")
