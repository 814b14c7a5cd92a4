"""A connection to the broker that mends itself. What is sent while it is down is lost."""

import asyncio
import contextlib
import logging
import re
import socket
import ssl
import uuid
from collections.abc import AsyncIterator, Callable, Coroutine, Iterator, Sequence
from typing import Any, Literal
from urllib.parse import unquote, urlsplit

import aiomqtt

from whiteboard import wire
from whiteboard.messages import Message
from whiteboard.settings import Settings, address

Role = Literal["worker", "client"]

_RETRY_SECONDS = (0.05, 0.1, 0.2, 0.5)
_KEEPALIVE_SECONDS = 15
ACCOUNT = r"[A-Za-z0-9_.@-]{1,64}"

log = logging.getLogger(__name__)
# Connection faults are reported here once, not by the library at every attempt.
_library_log = logging.getLogger(f"{__name__}.mqtt")
_library_log.setLevel(logging.CRITICAL)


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
        # Python 3.11's wait_for, which aiomqtt uses, can swallow a cancellation.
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
    """Publishes at QoS 0: repeated requests and leases make up for what is lost."""

    def __init__(
        self,
        settings: Settings,
        topics: Sequence[str],
        on_message: Callable[[str, Message, bytes], None],
        on_connect: Callable[[], None],
    ) -> None:
        self._settings = settings
        self._topics = topics
        self._on_message = on_message
        self._on_connect = on_connect
        self._outbox: asyncio.Queue[tuple[str, Iterator[bytes]]] | None = None
        self.fault = "not connected yet"

    @property
    def connected(self) -> bool:
        """Whether a message sent now has a chance."""
        return self._outbox is not None

    def send(self, topic: str, message: Message, audio: bytes = b"") -> None:
        """Queue a message. Raises `WireError` when it is too large."""
        self.post(topic, wire.encode(message, audio))

    def post(self, topic: str, payloads: Iterator[bytes]) -> None:
        """Queue a message that is already encoded."""
        if self._outbox is not None:
            self._outbox.put_nowait((topic, payloads))

    async def flush(self, seconds: float) -> None:
        """Give what is queued some time to leave."""
        if self._outbox is not None:
            with contextlib.suppress(TimeoutError):
                async with asyncio.timeout(seconds):
                    await self._outbox.join()

    async def run(self) -> None:
        """Stay connected until cancelled."""
        failures = 0
        while True:
            try:
                async with self._new_client() as client:
                    await self._subscribe(client)
                    failures = 0
                    self._outbox = asyncio.Queue()
                    self._on_connect()
                    await until_one_ends(self._read(client), self._write(client, self._outbox))
            except aiomqtt.MqttError as error:
                self.fault = str(error)
            finally:
                self._outbox = None
            if (task := asyncio.current_task()) and task.cancelling():
                raise asyncio.CancelledError
            if failures == len(_RETRY_SECONDS):
                broker = address(self._settings.mqtt_url)
                log.warning("still trying the MQTT broker at %s: %s", broker, self.fault)
            await asyncio.sleep(_RETRY_SECONDS[min(failures, len(_RETRY_SECONDS) - 1)])
            failures += 1

    def _new_client(self) -> aiomqtt.Client:
        url = urlsplit(self._settings.mqtt_url)
        secure = url.scheme == "mqtts"
        return aiomqtt.Client(
            str(url.hostname),
            url.port or (8883 if secure else 1883),
            username=unquote(url.username) if url.username else None,
            password=unquote(url.password) if url.password else None,
            tls_context=ssl.create_default_context() if secure else None,
            # amqtt keeps dead sessions, so an identifier is never used twice.
            identifier=f"cstar{uuid.uuid4().hex[:18]}",
            clean_session=True,
            keepalive=_KEEPALIVE_SECONDS,
            socket_options=[(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)],
            logger=_library_log,
        )

    async def _subscribe(self, client: aiomqtt.Client) -> None:
        granted = await client.subscribe([(topic, 0) for topic in self._topics])
        if any(getattr(code, "value", code) != 0 for code in granted):
            raise aiomqtt.MqttError(f"the broker refused a subscription to {self._topics}")

    async def _read(self, client: aiomqtt.Client) -> None:
        decoder = wire.Decoder()
        async for packet in client.messages:
            # We retain nothing, so a retained message is stale or a stranger's.
            if packet.retain:
                continue
            try:
                if decoded := decoder.feed(packet.topic.value, packet.payload):
                    self._on_message(packet.topic.value, *decoded)
            except wire.WireError as error:
                log.warning("ignored a message on %r: %r", packet.topic.value, str(error))

    @staticmethod
    async def _write(
        client: aiomqtt.Client, outbox: asyncio.Queue[tuple[str, Iterator[bytes]]]
    ) -> None:
        while True:
            topic, payloads = await outbox.get()
            for payload in payloads:
                await client.publish(topic, payload)
            outbox.task_done()
