"""Show the health of a running system: its servers, its workers and its recent turns."""

import argparse
import contextlib
import os
import sys
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from cstar.configuration import state_folder
from cstar.errors import ProcessError
from cstar.text import printable

if TYPE_CHECKING:
    from cstar.health.report import Report


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help="print the report as a line of JSON")
    parser.add_argument("--watch", action="store_true", help="keep showing it, until Ctrl-C")
    place = parser.add_mutually_exclusive_group()
    place.add_argument("--url", help="a server's address; its token is read from CSTAR_TOKEN")
    place.add_argument("--state", type=Path, metavar="DIR", help="the --state of your cstar serve")
    parser.epilog = (
        "It asks your running cstar serve, or the broker if CSTAR_MQTT_URL is set. "
        "Exit status: 0 healthy, 1 not healthy, 2 refused, 3 nothing runs."
    )


def run(options: argparse.Namespace) -> int:
    from cstar.health import display, sources
    from cstar.health.discovery import Note
    from whiteboard.security import secret

    examine: Callable[[], Report]
    with contextlib.ExitStack() as stack:
        if options.url is not None:
            token = secret("CSTAR_TOKEN", os.environ) or None
            examine = partial(
                sources.ask_server, Note(url=sources.origin(options.url), token=token)
            )
        elif os.getenv("CSTAR_MQTT_URL") and not options.state:
            examine = stack.enter_context(sources.through_broker())
        else:
            state = options.state or state_folder()
            examine = partial(_ask_own_server, state, quiet=options.watch)
        if options.watch:
            display.watch(examine, as_json=options.json)
        return 0 if display.show(examine, as_json=options.json) else 1


def _ask_own_server(state: Path, *, quiet: bool) -> "Report":
    """It is looked up each time, because a server that restarts may have another port."""
    from cstar.health.discovery import running
    from cstar.health.sources import ask_server

    servers = running(state)
    if not servers:
        raise ProcessError(
            f"no cstar serve is running with the state folder {state}: start one, "
            "or name another system with --url, --state or CSTAR_MQTT_URL"
        )
    if len(servers) > 1 and not quiet:
        others = ", ".join(server.url for server in servers[1:])
        print(
            printable(f"cstar: this is {servers[0].url}; also running: {others}"), file=sys.stderr
        )
    return ask_server(servers[0])
