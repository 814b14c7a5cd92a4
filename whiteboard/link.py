"""A connection to the broker that mends itself. What is sent while it is down is lost."""

import asyncio
import contextlib
import logging
import re
import time
from collections.abc import AsyncIterator, Callable, Coroutine, Iterator, Sequence
from typing import Any, Literal
from urllib.parse import unquote, urlsplit

from whiteboard import wire
from whiteboard.connection import Connection, RefusedError
from whiteboard.messages import Message
from whiteboard.security import mqtt_tls
from whiteboard.settings import Settings, address

Role = Literal["worker", "client"]

_RETRY_SECONDS = (0.05, 0.1, 0.2, 0.5)
_FLUSH_POLL_SECONDS = 0.005
ACCOUNT = r"[A-Za-z0-9_.@-]{1,64}"

log = logging.getLogger(__name__)


def peer_id(settings: Settings, instance: str) -> str:
    """`ACCOUNT/INSTANCE`, so that the broker can keep each account to its own topics."""
    user = unquote(urlsplit(settings.mqtt_url).username or "")
    return f"{user if re.fullmatch(ACCOUNT, user) else 'anonymous'}/{instance}"


def topic_from(settings: Settings, role: str, peer: str) -> str:
    """Where a worker or a client publishes."""
    return f"{settings.namespace}/from/{role}/{peer}"


def topic_to(settings: Settings, role: Role, peer: str) -> str:
    """Where a worker or a client listens."""
    return f"{settings.namespace}/to/{role}/{peer}"


def topic_to_all(settings: Settings) -> str:
    """Where the coordinator calls the roll."""
    return f"{settings.namespace}/to/all"


@contextlib.asynccontextmanager
async def background(*jobs: Coroutine[Any, Any, None]) -> AsyncIterator[list[asyncio.Task[None]]]:
    """Run the jobs for the length of the block."""
    tasks = [asyncio.create_task(job) for job in jobs]
    try:
        yield tasks
    finally:
        # Python 3.11's wait_for, which redis-py uses, can swallow a cancellation.
        while running := [task for task in tasks if not task.done()]:
            for task in running:
                task.cancel()
            await asyncio.wait(running, timeout=0.2)
        await asyncio.gather(*tasks, return_exceptions=True)


async def until_one_ends(*jobs: Coroutine[Any, Any, None]) -> None:
    """Run the jobs together, and end as the first of them does."""
    async with background(*jobs) as tasks:
        ended, _ = await asyncio.wait(tasks, return_when=asyncio.FIRST_COMPLETED)
        ended.pop().result()


class Link:
    """Publishes at QoS 0: repeated requests and leases make up for what is lost.

    `sessions` counts the connections made. `fault` says why there is none, and `is_refused`
    that the cause is a password or a certificate.
    """

    def __init__(
        self,
        settings: Settings,
        topics: Sequence[str],
        on_payload: Callable[[str, bytes], None],
        on_connect: Callable[[], None],
    ) -> None:
        self._url = settings.mqtt_url
        self._tls = mqtt_tls(settings)
        self._topics = topics
        self._on_payload = on_payload
        self._on_connect = on_connect
        self._connection: Connection | None = None
        self._failures = 0
        self._logged_fault = ""
        self.sessions = 0
        self.fault = "not connected yet"
        self.is_refused = False

    @property
    def connected(self) -> bool:
        """Whether a message sent now has a chance."""
        return self._connection is not None and self._connection.is_ready

    @property
    def heard(self) -> float:
        """When the broker last sent anything, on the monotonic clock."""
        return self._connection.heard if self._connection else 0.0

    def send(self, topic: str, message: Message, audio: bytes = b"") -> None:
        """Raises `WireError` when the message is too large."""
        self.post(topic, wire.encode(message, audio))

    def post(self, topic: str, payloads: Iterator[bytes]) -> None:
        """Send a message that is already encoded."""
        if self._connection and self._connection.is_ready:
            self._connection.post(topic, payloads)

    async def flush(self, seconds: float) -> None:
        """Give what is queued some time to leave."""
        deadline = time.monotonic() + seconds
        while self._connection and not self._connection.is_drained and time.monotonic() < deadline:
            await asyncio.sleep(_FLUSH_POLL_SECONDS)

    async def run(self) -> None:
        """Stay connected until cancelled."""
        while True:
            self._connection = Connection(
                self._url, self._tls, self._topics, self._opened, self._on_payload
            )
            try:
                reason = await self._connection.run()
            finally:
                self._connection = None
            self.fault, self.is_refused = str(reason), isinstance(reason, RefusedError)
            # A broker that is only restarting is worth no warning.
            is_lasting = self.is_refused or self._failures >= len(_RETRY_SECONDS)
            if not self._failures or (is_lasting and self.fault != self._logged_fault):
                self._logged_fault = self.fault if is_lasting else ""
                level = logging.WARNING if is_lasting else logging.INFO
                log.log(level, "waiting for the MQTT broker at %s: %s", address(self._url), reason)
            await asyncio.sleep(_RETRY_SECONDS[min(self._failures, len(_RETRY_SECONDS) - 1)])
            self._failures += 1

    def _opened(self) -> None:
        self.sessions += 1
        self._failures, self.is_refused = 0, False
        log.info("connected to the MQTT broker at %s", address(self._url))
        self._on_connect()
