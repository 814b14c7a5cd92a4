"""Run the node: `python -m components.mt_ariane.node`."""

import argparse
import contextlib
import ipaddress
import socket
import sys

from components.mt_ariane.engine import Engine
from components.mt_ariane.node.protocol import Address, NodeError
from components.mt_ariane.node.server import Server
from components.mt_ariane.node.spool import Spool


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


def _warm_engine(lingware: str | None) -> Engine:
    """The engine builds its indexes at first use, which no caller should have to wait for."""
    engine = Engine(lingware)
    engine.translate_text("une chambre")
    engine.translate_phonetic("yn ʃɑ̃bʁ")
    return engine


def main() -> None:
    parser = argparse.ArgumentParser(
        prog="python -m components.mt_ariane.node",
        description="Serve Ariane-G5 at CSTAR_NODE_URL to those who hold CSTAR_NODE_TOKEN.",
    )
    parser.add_argument("--listen-fd", type=int, metavar="N", help="an inherited listening socket")
    parser.add_argument("--lingware", metavar="FOLDER", help="in place of the shipped lingware")
    parser.add_argument("--machines", type=int, choices=range(1, 9), default=1, metavar="1..8")
    options = parser.parse_args()
    try:
        address = Address.from_environment()
        listener = _listen(address, options.listen_fd)
        spool = Spool([_warm_engine(options.lingware) for _ in range(options.machines)])
    except (NodeError, OSError, ValueError) as error:
        sys.exit(f"the 9221 node cannot start: {error}")
    with Server(listener, address.token, spool) as server:
        server.serve_forever()


if __name__ == "__main__":
    with contextlib.suppress(KeyboardInterrupt):
        main()
