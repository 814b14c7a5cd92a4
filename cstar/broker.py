"""The embedded MQTT broker's process: amqtt on an inherited socket, behind one password.

Run as `python -m cstar.broker DESCRIPTOR`, with `user:password` on standard input.
"""

import asyncio
import hmac
import logging
import socket
import sys
from dataclasses import dataclass

import uvloop
from amqtt.broker import Broker
from amqtt.plugins.base import BaseAuthPlugin
from amqtt.session import Session


class OnePassword(BaseAuthPlugin):  # type: ignore[misc]  # amqtt ships no types
    """Admits one user. amqtt's own plugins admit any name, or spend an Argon2 hash a connection."""

    @dataclass
    class Config:
        credentials: str = ""

    async def authenticate(self, *, session: Session) -> bool:
        offered = f"{session.username or ''}:{session.password or ''}"
        expected: str = self._get_config_option("credentials", "")
        return hmac.compare_digest(offered.encode(), expected.encode())


async def serve(listener: socket.socket, credentials: str) -> None:
    broker = Broker(
        {
            "listeners": {"default": {"type": "external"}},
            "plugins": {f"{__name__}.{OnePassword.__name__}": {"credentials": credentials}},
        }
    )
    await broker.start()

    async def connected(reader: asyncio.StreamReader, writer: asyncio.StreamWriter) -> None:
        # Nagle's algorithm would add 40 ms to every acknowledged message.
        writer.get_extra_info("socket").setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        try:
            await broker.stream_connected(reader, writer, "default")
        finally:
            writer.close()

    server = await asyncio.start_server(connected, sock=listener)
    await server.serve_forever()


if __name__ == "__main__":
    logging.basicConfig(level=logging.ERROR)
    uvloop.run(serve(socket.socket(fileno=int(sys.argv[1])), sys.stdin.read()))
