"""Runs the node, for `cstar node` and for the supervisor."""

import argparse
import contextlib
import gc
import logging
import os
import signal
import socket
import sys
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

from components.mt_ariane.engine import Engine
from components.mt_ariane.generator import Generation, Generator
from components.mt_ariane.node import emulation
from components.mt_ariane.node.hypervisor import Hypervisor, Translator
from components.mt_ariane.node.pool import Pool
from components.mt_ariane.node.protocol import Address, NodeError, machine_count
from components.mt_ariane.node.server import Server
from components.mt_ariane.node.spool import Spool
from lexicon import Lexicon, load_configured
from whiteboard.settings_keys import SettingsError, setting

_MODULE = "components.mt_ariane.node"
_JOB_SECONDS = 40.0
_MESSAGE_CHARACTERS = 1500

_Loader = Callable[[], Translator]

log = logging.getLogger(_MODULE)


def _options(arguments: Sequence[str]) -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        prog=f"python -m {_MODULE}",
        description="Serve Ariane-G5 at CSTAR_NODE_URL to those who hold CSTAR_NODE_TOKEN.",
    )
    add = parser.add_argument
    add("--listen-fd", type=int, metavar="N", help="an inherited listening socket")
    add("--job-seconds", type=float, metavar="S", help="how long one try at a job may take")
    add("--cpu", choices=("native", "s390x"), default="native", help="s390x is emulated")
    add("--spool-in-memory", action="store_true", help="write no file")
    add("--verbose", action="store_true", help="say when it is ready")
    return parser.parse_args(arguments)


def _listen(address: Address, descriptor: int | None) -> socket.socket:
    if descriptor is not None:
        return socket.socket(fileno=descriptor)
    host, port = address.to_listen_on()
    try:
        found = socket.getaddrinfo(host, port, type=socket.SOCK_STREAM)
        family, *_, place = min(found, key=lambda candidate: candidate[0])
        return socket.create_server(place, family=family, dualstack_ipv6=host == "::")
    except OSError as error:
        source = "CSTAR_NODE_LISTEN" if os.getenv("CSTAR_NODE_LISTEN") else "CSTAR_NODE_URL"
        raise OSError(f"cannot listen on {host}:{port} ({source}): {error.strerror}") from None


class _Ariane(Engine):
    """Both of the node's lines: French to German, and the interchange format to French."""

    def __init__(self, lexicon: Lexicon) -> None:
        super().__init__(lexicon=lexicon)
        self._generator = Generator(lexicon=lexicon)

    def generate(self, units: list[Any]) -> Generation:
        return self._generator.generate(units)


def _warm_engine() -> Translator:
    """The engine builds its indexes at first use, which no caller should have to wait for."""
    # Loading makes many objects and little garbage, so collections would only slow it.
    gc.disable()
    engine = _Ariane(load_configured())
    engine.translate_text("une chambre")
    engine.translate_phonetic("yn ʃɑ̃bʁ")
    gc.enable()
    return engine


def _spool_path(options: argparse.Namespace, port: int) -> Path | None:
    if options.spool_in_memory:
        return None
    home = os.getenv("XDG_STATE_HOME") or "~/.local/state"
    state = os.getenv("CSTAR_STATE") or f"{home}/cstar"
    path = os.getenv("CSTAR_NODE_SPOOL") or f"{state}/spool-{port}.sqlite"
    return Path(os.path.expanduser(path)).absolute()


def _start(arguments: Sequence[str], load_engine: _Loader, stack: contextlib.ExitStack) -> Server:
    options = _options(arguments)
    if options.verbose:
        logging.basicConfig(format="%(asctime)s node: %(message)s", datefmt="%Y-%m-%d %H:%M:%S")
        log.setLevel(logging.INFO)
    address, machines = Address.from_environment(), machine_count()
    tls = address.server_tls()
    seconds = options.job_seconds or float(setting("CSTAR_NODE_JOB_SECONDS", os.environ) or 0)
    if options.cpu == "s390x":
        emulation.python_command()
        # A native load finds faults sooner, and leaves bytecode and caches for the emulated one.
        load_engine()
        seconds = seconds or _JOB_SECONDS * emulation.SLOWDOWN
        emulation.become(_MODULE, [*arguments, "--cpu=native", f"--job-seconds={seconds}"])
    listener = stack.enter_context(_listen(address, options.listen_fd))
    host, port = listener.getsockname()[:2]
    hypervisor = Hypervisor(load_engine(), listener)
    stack.callback(hypervisor.close)
    # Opened after the fork, which a database must not cross. Closed first, so that a job that
    # is cut short is not blamed on its machine.
    spool = Spool(_spool_path(options, port))
    stack.callback(spool.close)
    pool = Pool(hypervisor, spool, machines, seconds or _JOB_SECONDS)
    if not (tls or host == "::1" or host.startswith("127.")):
        log.warning("without an https:// address, the token and all texts travel in clear")
    log.info("ready on %s port %d, %s TLS", host, port, "with" if tls else "without")
    return Server(listener, address.token, spool, pool, tls)


def serve(arguments: Sequence[str], load_engine: _Loader = _warm_engine) -> None:
    """Until SIGTERM or SIGINT. Raises `NodeError`."""
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    outcome = "cannot start"
    try:
        with contextlib.suppress(KeyboardInterrupt), contextlib.ExitStack() as stack:
            server = _start(arguments, load_engine, stack)
            outcome = "has stopped"
            server.serve_forever()
    except (NodeError, OSError, ValueError) as error:
        # One line, because a supervisor shows only the last.
        cause = "; ".join(str(error).splitlines())[:_MESSAGE_CHARACTERS]
        code = (
            "bad_setting" if isinstance(error, SettingsError) else getattr(error, "code", "failed")
        )
        raise NodeError(code, f"the 9221 node {outcome}: {cause}") from None


def main(load_engine: _Loader = _warm_engine) -> None:
    try:
        serve(sys.argv[1:], load_engine)
    except NodeError as error:
        sys.exit(str(error))


if __name__ == "__main__":
    main()
