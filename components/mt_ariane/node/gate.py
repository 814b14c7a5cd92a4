"""The node's connections, kept so that slow and silent peers cannot use them up."""

import contextlib
import socket
import threading
import time

CONNECTIONS = 256
# For the handshake and the head of a request with the token.
STRANGER_SECONDS = 10.0


class Gate:
    """A connection is a stranger's until it has shown the token. Safe for threads."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._strangers: dict[socket.socket, float] = {}
        self._trusted: set[socket.socket] = set()

    def admit(self, connection: socket.socket) -> bool:
        """When there is no room, the oldest stranger makes it."""
        with self._lock:
            if len(self._strangers) + len(self._trusted) >= CONNECTIONS:
                if not self._strangers:
                    return False
                self._drop(next(iter(self._strangers)))
            self._strangers[connection] = time.monotonic()
            return True

    def trust(self, connection: socket.socket) -> None:
        with self._lock:
            self._strangers.pop(connection, None)
            self._trusted.add(connection)

    def forget(self, connection: socket.socket) -> None:
        """Call it before closing, after which the descriptor may be another connection's."""
        with self._lock:
            self._strangers.pop(connection, None)
            self._trusted.discard(connection)

    def drop_late_strangers(self) -> None:
        with self._lock:
            for connection, since in list(self._strangers.items()):
                if time.monotonic() - since > STRANGER_SECONDS:
                    self._drop(connection)

    def _drop(self, connection: socket.socket) -> None:
        del self._strangers[connection]
        with contextlib.suppress(OSError):
            # Beneath any TLS, which belongs to the thread that this wakes.
            socket.socket.shutdown(connection, socket.SHUT_RDWR)
