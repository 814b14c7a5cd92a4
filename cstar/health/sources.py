"""Where `cstar status` gets its reports: from a server over HTTP, or through the broker."""

import asyncio
import contextlib
import http.client
import json
import logging
import ssl
from collections.abc import Callable, Iterator
from urllib.parse import urlsplit

from cstar.errors import InputError, ProcessError
from cstar.health.discovery import Note
from cstar.health.monitor import Monitor
from cstar.health.report import Report
from whiteboard.client import Client
from whiteboard.settings import Settings, SettingsError

_PATIENCE_SECONDS = 5.0
_ANSWER_BYTES = 32 * 2**20
_PATH = "/api/v1/status"


def origin(url: str) -> str:
    """The scheme, host and port of an address as people give it: bare, or that of a page."""
    try:
        parts = urlsplit(url.strip() if "://" in url else f"http://{url.strip()}")
        host = parts.netloc.encode("idna").decode()
        usable = parts.scheme in ("http", "https") and parts.hostname and parts.port != 0
    except ValueError:
        usable = False
    if not usable or "@" in host or " " in host or not host.isprintable():
        raise InputError("--url: expected http://HOST:PORT or https://HOST:PORT, with no password")
    return f"{parts.scheme}://{host}"


def ask_server(server: Note) -> Report:
    """Raises `ProcessError` when it does not answer, and `InputError` when it refuses."""
    try:
        status, body = _get(server)
    except ssl.SSLCertVerificationError as error:
        advice = "name its certificate in SSL_CERT_FILE"
        raise InputError(f"cannot trust {server.url}: {error.verify_message}; {advice}") from None
    except TimeoutError:
        cause = f"nothing came in {_PATIENCE_SECONDS:g} s, so it may be starting, or frozen"
        raise ProcessError(f"no cstar server answers at {server.url}: {cause}") from None
    except (OSError, http.client.HTTPException) as error:
        cause = getattr(error, "strerror", None) or str(error)[:200]
        raise ProcessError(f"no cstar server answers at {server.url}: {cause}") from None
    if status == 200:
        with contextlib.suppress(ValueError):
            return Report.model_validate_json(body)
        raise InputError(f"{server.url} sent no health report that this version of cstar reads")
    if status == 401:
        wanted = "another token" if server.token else "its token"
        raise InputError(f"{server.url} wants {wanted}: set CSTAR_TOKEN")
    cause = "it may not be a cstar server"
    with contextlib.suppress(ValueError, LookupError, TypeError):
        cause = str(json.loads(body)["message"])[:300]
    failure = ProcessError if status >= 500 else InputError
    raise failure(f"{server.url} answered with status {status}: {cause}")


def _get(server: Note) -> tuple[int, bytes]:
    """Follows no redirection and uses no proxy: either would hand the token to another."""
    parts = urlsplit(server.url)
    connection = (
        http.client.HTTPSConnection(parts.netloc, timeout=_PATIENCE_SECONDS, context=_trust(server))
        if parts.scheme == "https"
        else http.client.HTTPConnection(parts.netloc, timeout=_PATIENCE_SECONDS)
    )
    token = server.token or ""
    if not (token.isascii() and token.isprintable()):
        raise InputError("CSTAR_TOKEN holds characters that no token has")
    with contextlib.closing(connection):
        connection.request(
            "GET", _PATH, headers={"Authorization": f"Bearer {token}"} if token else {}
        )
        response = connection.getresponse()
        return response.status, response.read(_ANSWER_BYTES)


def _trust(server: Note) -> ssl.SSLContext:
    context = ssl.create_default_context(cafile=server.certificate)
    if server.certificate:
        # Our own server is known by its certificate, which seldom names the loopback address.
        context.check_hostname = False
        context.verify_flags = ssl.VERIFY_X509_PARTIAL_CHAIN
    return context


@contextlib.contextmanager
def through_broker() -> Iterator[Callable[[], Report]]:
    """Gives a function that examines the system which the `CSTAR_*` variables name."""
    try:
        client = Client(Settings.from_environment())
    except SettingsError as error:
        raise InputError(str(error)) from None
    # The report says that the broker is down; the link need not.
    logging.getLogger("whiteboard").setLevel(logging.ERROR)
    monitor = Monitor(client)
    with asyncio.Runner() as runner:
        runner.run(client.__aenter__())
        try:
            yield lambda: runner.run(monitor.report())
        finally:
            runner.run(client.__aexit__())
