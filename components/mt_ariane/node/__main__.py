"""Run the node: `python -m components.mt_ariane.node`."""

import argparse
import contextlib
import gc
import ipaddress
import os
import signal
import socket
import sys
from collections.abc import Callable
from pathlib import Path

from components.mt_ariane.engine import Engine
from components.mt_ariane.node import emulation
from components.mt_ariane.node.hypervisor import Hypervisor, Translator
from components.mt_ariane.node.pool import Pool
from components.mt_ariane.node.protocol import Address, NodeError, machine_count
from components.mt_ariane.node.server import Server
from components.mt_ariane.node.spool import Spool
from lexicon import load_configured

_MODULE = "components.mt_ariane.node"
_JOB_SECONDS = 40.0
_MESSAGE_CHARACTERS = 1500

_Loader = Callable[[argparse.Namespace], Translator]


def _options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        prog=f"python -m {_MODULE}",
        description="Serve Ariane-G5 at CSTAR_NODE_URL to those who hold CSTAR_NODE_TOKEN.",
    )
    add = parser.add_argument
    add("--listen-fd", type=int, metavar="N", help="an inherited listening socket")
    add("--lingware", metavar="FOLDER", help="in place of the shipped lingware (CSTAR_LINGWARE)")
    add("--machines", metavar="N", help="the size of the pool (CSTAR_NODE_MACHINES)")
    add("--job-seconds", type=float, metavar="S", help="how long one try at a job may take")
    add("--cpu", choices=("native", "s390x"), default="native", help="s390x is emulated")
    place = parser.add_mutually_exclusive_group()
    place.add_argument("--spool", type=Path, metavar="FILE", help="where jobs are kept")
    place.add_argument("--spool-in-memory", action="store_true", help="write no file")
    options = parser.parse_args()
    if options.job_seconds is not None and not 0 < options.job_seconds <= 86_400:
        parser.error("--job-seconds must be above 0, and a day at most")
    return options


def _listen(address: Address, descriptor: int | None) -> socket.socket:
    """The node speaks plain HTTP, so it listens on loopback alone."""
    listener = None if descriptor is None else socket.socket(fileno=descriptor)
    host = listener.getsockname()[0] if listener else address.host
    with contextlib.suppress(ValueError):
        ip = ipaddress.ip_address("127.0.0.1" if host == "localhost" else host)
        if ip.is_loopback:
            family = socket.AF_INET6 if ip.version == 6 else socket.AF_INET
            return listener or socket.create_server((str(ip), address.port), family=family)
    raise NodeError("bad_setting", f"it listens only on loopback, not on {host}")


def _warm_engine(options: argparse.Namespace) -> Engine:
    """The engine builds its indexes at first use, which no caller should have to wait for."""
    # Loading makes many objects and little garbage, so collections would only slow it.
    gc.disable()
    engine = Engine(options.lingware, lexicon=load_configured())
    engine.translate_text("une chambre")
    engine.translate_phonetic("yn ʃɑ̃bʁ")
    gc.enable()
    return engine


def _spool_path(options: argparse.Namespace, port: int) -> Path | None:
    if options.spool_in_memory:
        return None
    state = os.getenv("XDG_STATE_HOME") or os.path.expanduser("~/.local/state")
    return Path(options.spool or Path(state) / "cstar" / f"spool-{port}.sqlite").absolute()


def _start(
    options: argparse.Namespace, load_engine: _Loader, stack: contextlib.ExitStack
) -> Server:
    address, machines = Address.from_environment(), machine_count(options.machines)
    if options.cpu == "s390x":
        emulation.python_command()
        # A native load finds faults sooner, and leaves bytecode and caches for the emulated one.
        load_engine(options)
        seconds = options.job_seconds or _JOB_SECONDS * emulation.SLOWDOWN
        emulation.become(_MODULE, [*sys.argv[1:], "--cpu=native", f"--job-seconds={seconds}"])
    listener = stack.enter_context(_listen(address, options.listen_fd))
    hypervisor = Hypervisor(load_engine(options), listener)
    stack.callback(hypervisor.close)
    # Opened after the fork, which a database must not cross. Closed first, so that a job that
    # is cut short is not blamed on its machine.
    spool = Spool(_spool_path(options, listener.getsockname()[1]))
    stack.callback(spool.close)
    pool = Pool(hypervisor, spool, machines, options.job_seconds or _JOB_SECONDS)
    return Server(listener, address.token, spool, pool)


def main(load_engine: _Loader = _warm_engine) -> None:
    options = _options()
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    outcome = "cannot start"
    try:
        with contextlib.suppress(KeyboardInterrupt), contextlib.ExitStack() as stack:
            server = _start(options, load_engine, stack)
            outcome = "has stopped"
            server.serve_forever()
    except (NodeError, OSError, ValueError) as error:
        # One line, because a supervisor shows only the last.
        cause = "; ".join(str(error).splitlines())[:_MESSAGE_CHARACTERS]
        print(f"the 9221 node {outcome}: {cause}", file=sys.stderr, flush=True)
        sys.exit(1)


if __name__ == "__main__":
    main()
