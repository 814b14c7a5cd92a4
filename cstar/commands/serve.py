"""Start everything, and serve the live page, replays, the dashboard and the HTTP API."""

import argparse
import os
import re
import sys
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING

from cstar.commands import add_system_options, check_turn_options
from cstar.configuration import state_folder
from cstar.errors import InputError
from whiteboard.settings_keys import setting

if TYPE_CHECKING:
    from cstar.web.endpoint import Endpoint

DEFAULT_PORT = 1997
# Long enough for a coordinator to restart, and short enough for a person at a page.
_PATIENCE_SECONDS = 15.0
_MOST_HOURS = 24 * 366
_NEVER = 10**11
# Each option's setting, the reader of its text, and its value when neither is given.
_SETTINGS: dict[str, tuple[str, Callable[[str], object], object]] = {
    "host": ("CSTAR_SERVE_HOST", str, "127.0.0.1"),
    "port": ("CSTAR_SERVE_PORT", int, DEFAULT_PORT),
    "allow_host": ("CSTAR_SERVE_ALLOW_HOSTS", lambda names: names.replace(",", " ").split(), []),
    "token_file": ("CSTAR_TOKEN_FILE", Path, None),
    "tls_cert": ("CSTAR_SERVE_CERT_FILE", Path, None),
    "tls_key": ("CSTAR_SERVE_KEY_FILE", Path, None),
    "corpora": ("CSTAR_SERVE_CORPORA", Path, None),
    "keep_recordings": ("CSTAR_SERVE_KEEP_RECORDINGS", float, 24.0),
}


def configure(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("--port", type=int, help=f"0 takes any (default: {DEFAULT_PORT})")
    add(
        "--host",
        metavar="ADDRESS",
        help="any but loopback needs a token; 0.0.0.0 is all (default: 127.0.0.1)",
    )
    add(
        "--allow-host",
        action="append",
        metavar="NAME",
        help="another name that browsers use for this server; may be repeated",
    )
    add("--token-file", type=Path, metavar="FILE", help="holds the token (default: $CSTAR_TOKEN)")
    add("--tls-cert", type=Path, metavar="FILE", help="serve HTTPS with this PEM certificate")
    add("--tls-key", type=Path, metavar="FILE", help="its key, unless the certificate holds it")
    add(
        "--state",
        type=Path,
        metavar="DIR",
        help="where conversations and replays are kept (default: ~/.local/state/cstar)",
    )
    add("--corpora", type=Path, metavar="DIR", help="a folder of corpora for the replay page")
    add(
        "--keep-recordings",
        type=float,
        metavar="HOURS",
        help="how long a replay's uploaded recordings are kept (default: 24)",
    )
    add_system_options(parser)


def run(options: argparse.Namespace) -> int:
    sources = _fill_from_settings(options)
    try:
        endpoint = _open(options)
    except InputError as error:
        named = re.sub(r"^--[a-z-]+", lambda flag: sources.get(flag[0], flag[0]), str(error))
        raise InputError(named) from None
    with endpoint.listener:
        check_turn_options(options)
        _serve(options, endpoint, _state_folder(options.state))
    return 0


def _fill_from_settings(options: argparse.Namespace) -> dict[str, str]:
    """Give the options that are missing, and what to call each of those flags in a message."""
    sources = {}
    for name, (variable, read, default) in _SETTINGS.items():
        if getattr(options, name) is None:
            text = setting(variable, os.environ)
            setattr(options, name, read(text) if text else default)
            if text:
                sources[f"--{name.replace('_', '-')}"] = f"{variable}:"
    if "--token-file" in sources and os.getenv("CSTAR_TOKEN"):
        raise InputError("give only one of CSTAR_TOKEN and CSTAR_TOKEN_FILE")
    return sources


def _open(options: argparse.Namespace) -> "Endpoint":
    from cstar.web.endpoint import open_endpoint, read_tls, read_token

    if not 0 < options.keep_recordings <= _MOST_HOURS:
        raise InputError(f"--keep-recordings: give more than 0 hours, and {_MOST_HOURS} at most")
    if options.corpora and not options.corpora.is_dir():
        raise InputError(f"--corpora {options.corpora}: there is no such folder")
    token = read_token(options.token_file)
    tls = read_tls(options.tls_cert, options.tls_key)
    return open_endpoint(options.host, options.port, options.allow_host, token, tls)


def _serve(options: argparse.Namespace, endpoint: "Endpoint", state: Path) -> None:
    import asyncio
    import logging

    from cstar.supervisor import Supervisor
    from cstar.workers import COMPONENTS
    from whiteboard.client import Client
    from whiteboard.settings import address

    logging.basicConfig(format="cstar: %(message)s", level=logging.WARNING)
    if sys.stderr.isatty() and not options.join:
        print("Starting the recogniser, the translators and the voices…", file=sys.stderr)
    components = () if options.join else COMPONENTS
    with Supervisor(components, options.ariane_cpu, join=options.join, state=state) as supervisor:
        settings = supervisor.settings
        if supervisor.found_a_system:
            print(f"Using the system that runs at {address(settings.mqtt_url)}", file=sys.stderr)
        # Imported while the processes start.
        from cstar.health.discovery import announce
        from cstar.web.context import Context
        from cstar.web.server import serve

        context = Context(
            client=Client(settings, _PATIENCE_SECONDS),
            state_dir=state,
            corpora_dir=options.corpora.resolve() if options.corpora else None,
            recording_seconds=options.keep_recordings * 3600,
            settings=settings,
            access=endpoint.access,
        )
        # `cstar status` gets a pass, so that the token itself is never written down.
        secret = endpoint.access.token and endpoint.access.sign(None, _NEVER)
        # Likewise, `--join` is told only of a broker whose password ends with this run.
        broker = settings.mqtt_url if supervisor.owns_broker else None
        with announce(
            endpoint.url,
            state,
            secret,
            options.tls_cert,
            mqtt_url=broker,
            namespace=settings.namespace,
        ):
            asyncio.run(serve(context, endpoint, supervisor, lambda: _print_address(endpoint)))


def _state_folder(given: Path | None) -> Path:
    folder = (given or state_folder()).resolve()
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        cause = None if os.access(folder, os.W_OK | os.X_OK) else "Permission denied"
    except FileExistsError:
        cause = "it is not a folder"
    except OSError as error:
        cause = error.strerror
    if cause:
        raise InputError(
            f"cannot keep conversations and replays in {folder}: {cause}; give --state DIR"
        )
    return folder


def _print_address(endpoint: "Endpoint") -> None:
    lines = [f"cstar is ready at {endpoint.url}"]
    if endpoint.shared_url not in (None, endpoint.url):
        lines.append(f"Other devices reach it at {endpoint.shared_url}")
    if endpoint.access.token:
        lines.append("Each browser asks for the token once.")
    if endpoint.shared_url and not endpoint.tls:
        lines.append(
            "Without --tls-cert the token and all that is said travel in clear, "
            "and other devices get no microphone."
        )
    print(*lines, "Press Ctrl-C to stop.", sep="\n", flush=True)
