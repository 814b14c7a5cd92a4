"""What the node and its client agree on."""

import json
import os
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from urllib.parse import urlsplit

JOBS_PATH = "/v1/jobs"
STATUS_PATH = "/v1/status"
INPUTS = ("text", "phonetic", "senses", "explain")
# The engine's longest text fits, even if every character needs an escape.
TEXT_BYTES = 2_000_000
WAIT_SECONDS = 30.0
MOST_MACHINES = 8

_DEFAULT_PORT = 9221


class NodeError(Exception):
    """A named fault: `code` is for programs, the message for people."""

    def __init__(self, code: str, message: str) -> None:
        super().__init__(message)
        self.code = code


@dataclass(frozen=True)
class Address:
    """Where the node listens, and the token that it demands."""

    host: str
    port: int
    token: str = field(repr=False)

    @classmethod
    def from_environment(cls, environment: Mapping[str, str] = os.environ) -> "Address":
        """Read `CSTAR_NODE_URL` and `CSTAR_NODE_TOKEN`."""
        token = environment.get("CSTAR_NODE_TOKEN", "")
        if not (token and token.isascii() and token.isprintable() and " " not in token):
            raise NodeError("bad_setting", "CSTAR_NODE_TOKEN must be set, in ASCII with no spaces")
        try:
            url = urlsplit(environment.get("CSTAR_NODE_URL", "http://127.0.0.1"))
            if url.scheme == "http" and url.hostname:
                return cls(url.hostname, url.port or _DEFAULT_PORT, token)
        except ValueError:
            pass
        raise NodeError("bad_setting", "CSTAR_NODE_URL: expected http://HOST:PORT")


def machine_count(given: str | None = None) -> int:
    """The size of the pool: as given, or else by `CSTAR_NODE_MACHINES`, or else one."""
    text = (given or os.getenv("CSTAR_NODE_MACHINES") or "1").strip()
    if text not in map(str, range(1, MOST_MACHINES + 1)):
        name = "--machines" if given else "CSTAR_NODE_MACHINES"
        raise NodeError("bad_setting", f"{name} must be a number from 1 to {MOST_MACHINES}")
    return int(text)


def write_senses(text: str, senses: Mapping[str, str]) -> str:
    """The body of a `senses` or `explain` job: typed text, and glosses by keys of the lexicon."""
    return json.dumps({"text": text, "senses": dict(senses)})


def read_senses(body: str) -> tuple[str, dict[str, str]]:
    """What `write_senses` wrote, or else a `ValueError`."""
    with suppress(ValueError, RecursionError):
        match json.loads(body):
            case {"text": str(text), "senses": dict(senses)}:
                return text, senses
    raise ValueError('expected the JSON {"text": TEXT, "senses": {KEY: GLOSS}}')


def too_large() -> NodeError:
    """The refusal of a text past `TEXT_BYTES`, which the client makes before it sends one."""
    return NodeError("too_large", f"the text is over the node's limit of {TEXT_BYTES:,} bytes")
