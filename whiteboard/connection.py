"""One session with the broker: paho, driven straight from the event loop.

A message is written as it is posted and handed on as it is read, with no task in between.
"""

import asyncio
import contextlib
import select
import socket
import ssl
import struct
import threading
import time
import uuid
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from typing import Any
from urllib.parse import unquote, urlsplit

from paho.mqtt.client import MQTT_LOG_ERR, Client, MQTTMessage
from paho.mqtt.enums import CallbackAPIVersion
from paho.mqtt.reasoncodes import ReasonCode

from whiteboard import limits

_CONNECT_SECONDS = 2.0
# MQTT's own keep-alive stays long, or the broker would drop every process that stalls.
_KEEPALIVE_SECONDS = 15
# Silence is counted in ticks, so that a stall of our own is not held against the broker.
_TICK_SECONDS = 0.5
_PING_TICKS = 2
_DEAD_TICKS = 6
_READ_MESSAGES = 64
_QUEUED_MESSAGES = 20_000
_BAD_CREDENTIALS = ("Not authorized", "Bad user name or password")

_Queue = deque[tuple[str, Iterator[bytes]]]


class BrokerError(Exception):
    """The session has ended, or never began."""


class RefusedError(BrokerError):
    """A password or a certificate is wrong, so trying again will not help."""


class Connection:
    """Calls `on_ready` once it has subscribed to the topics, and then `on_payload`."""

    def __init__(
        self,
        url: str,
        tls: ssl.SSLContext | None,
        topics: Sequence[str],
        on_ready: Callable[[], None],
        on_payload: Callable[[str, bytes], None],
    ) -> None:
        self._url, self._topics = urlsplit(url), topics
        self._on_ready, self._on_payload = on_ready, on_payload
        self._loop = asyncio.get_running_loop()
        self._ended: asyncio.Future[BrokerError] = self._loop.create_future()
        self._socket: Any = None
        self._poll = select.poll()
        self._is_writing = False
        self._quiet_ticks = 0
        self._last_complaint = ""
        self._arrived: list[MQTTMessage] = []
        self._urgent: _Queue = deque()
        # The rest of long recordings, which must not hold up a heartbeat.
        self._bulk: _Queue = deque()
        self.is_ready = False
        self.heard = time.monotonic()
        # amqtt keeps dead sessions, so an identifier is never used twice.
        name = f"cstar{uuid.uuid4().hex[:18]}"
        client = self._client = Client(
            CallbackAPIVersion.VERSION2, name, reconnect_on_failure=False
        )
        client.connect_timeout = _CONNECT_SECONDS
        if self._url.username:
            client.username_pw_set(unquote(self._url.username), unquote(self._url.password or ""))
        if tls:
            client.tls_set_context(tls)
        client.on_log = self._note
        client.on_connect = self._admitted
        client.on_subscribe = self._subscribed
        client.on_message = lambda _client, _data, message: self._arrived.append(message)

    @property
    def is_drained(self) -> bool:
        return not (self._urgent or self._bulk or self._client.want_write())

    def post(self, topic: str, payloads: Iterator[bytes]) -> None:
        if len(self._urgent) + len(self._bulk) < _QUEUED_MESSAGES:
            self._urgent.append((topic, payloads))
            self._write()

    async def run(self) -> BrokerError:
        """Keep the session until it fails, and give the reason."""
        try:
            await self._dial()
            while not (await asyncio.wait([self._ended], timeout=_TICK_SECONDS))[0]:
                self._tick()
            return self._ended.result()
        except (OSError, UnicodeError) as error:
            return _explain(error)
        finally:
            if connected := self._socket:
                self._client.disconnect()
                self._release()
                connected.close()

    async def _dial(self) -> None:
        """In a daemon thread: paho blocks, and a look-up of the name cannot be interrupted."""
        dialled: asyncio.Future[Exception | None] = self._loop.create_future()

        def report(fault: Exception | None) -> None:
            if not dialled.cancelled():
                dialled.set_result(fault)

        def dial() -> None:
            fault = None
            port = self._url.port or (8883 if self._url.scheme == "mqtts" else 1883)
            try:
                self._client.connect(str(self._url.hostname), port, _KEEPALIVE_SECONDS)
            except Exception as error:
                fault = error
            with contextlib.suppress(RuntimeError):
                self._loop.call_soon_threadsafe(report, fault)

        threading.Thread(target=dial, daemon=True).start()
        if fault := await dialled:
            raise fault
        self._socket = self._client.socket()
        if self._socket is None:
            self._end(self._why_closed())
            return
        self._client.on_socket_close = lambda *_: self._end(self._why_closed())
        self._socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self._poll.register(self._socket, select.POLLIN)
        self._loop.add_reader(self._socket.fileno(), self._read)

    def _tick(self) -> None:
        self._quiet_ticks += 1
        if self._quiet_ticks >= _DEAD_TICKS:
            # Closed in the usual way, the socket would deliver its old messages when it could.
            silent = self._socket
            silent.setsockopt(socket.SOL_SOCKET, socket.SO_LINGER, struct.pack("ii", 1, 0))
            self._end(BrokerError(f"no answer in {_DEAD_TICKS * _TICK_SECONDS:g} s"))
            silent.close()
            return
        if self._quiet_ticks == _PING_TICKS and self.is_ready:
            # paho has no call that pings, but a broker must answer this too.
            self._client.unsubscribe(f"{self._topics[0]}/ping")
        self._client.loop_misc()
        self._write()

    @property
    def _has_decrypted_bytes(self) -> bool:
        return isinstance(self._socket, ssl.SSLSocket) and self._socket.pending() > 0

    def _read(self) -> None:
        self._quiet_ticks, self.heard = 0, time.monotonic()
        was_ready = self.is_ready
        for count in range(1, _READ_MESSAGES):
            self._client.loop_read()
            if len(self._arrived) < count or len(self._arrived[-1].payload) > limits.CHUNK_BYTES:
                break
            # Asking costs far less than a read that fails.
            if not (self._has_decrypted_bytes or self._poll.poll(0)):
                break
        if self._has_decrypted_bytes:
            self._loop.call_soon(self._read)
        if not was_ready:
            self._write()
            if self.is_ready:
                self._on_ready()
        arrived, self._arrived = self._arrived, []
        for message in arrived:
            # We retain nothing, so a retained message is stale or a stranger's.
            if not message.retain:
                self._on_payload(message.topic, bytes(message.payload))

    def _write(self) -> None:
        if self._socket and self._client.want_write():
            self._client.loop_write()
        while self._socket and self._urgent and not self._client.want_write():
            topic, payloads = self._urgent.popleft()
            for payload in payloads:
                self._client.publish(topic, payload)
                if len(payload) > limits.CHUNK_BYTES:
                    self._bulk.append((topic, payloads))
                    break
        if self._socket and self._is_writing == self.is_drained:
            self._is_writing = not self._is_writing
            if self._is_writing:
                self._loop.add_writer(self._socket.fileno(), self._write_more)
            else:
                self._loop.remove_writer(self._socket.fileno())

    def _write_more(self) -> None:
        # The broker takes our data, though a ping may be far behind in the queue.
        self._quiet_ticks = 0
        if self._bulk and not self._urgent and not self._client.want_write():
            topic, payloads = self._bulk[0]
            if payload := next(payloads, None):
                self._client.publish(topic, payload)
            else:
                self._bulk.popleft()
        self._write()

    def _admitted(
        self, _: Client, __: object, ___: object, code: ReasonCode, *____: object
    ) -> None:
        if code.getName() in _BAD_CREDENTIALS:
            self._settle(RefusedError("it refused the user name or the password"))
        elif code.is_failure:
            self._settle(BrokerError(f"it refused the connection: {code}"))
        else:
            self._client.subscribe([(topic, 0) for topic in self._topics])

    def _subscribed(
        self, _: Client, __: object, ___: int, codes: list[ReasonCode], *____: object
    ) -> None:
        if any(code.is_failure for code in codes):
            self._settle(RefusedError(f"its access list refused one of {', '.join(self._topics)}"))
        else:
            self._client.on_log, self.is_ready = None, True

    def _note(self, _: Client, __: object, level: int, text: str) -> None:
        """paho gives the cause of a failed read to its log alone."""
        if level == MQTT_LOG_ERR:
            self._last_complaint = text

    def _why_closed(self) -> BrokerError:
        if self.is_ready:
            return BrokerError("the connection was lost")
        if "alert" in self._last_complaint:
            return _explain(ssl.SSLError(self._last_complaint))
        wanted = "TLS (mqtts://)" if self._url.scheme == "mqtt" else "a client certificate"
        return BrokerError(
            f"it closed the connection at once: it may be stopping, or want {wanted}"
        )

    def _settle(self, reason: BrokerError) -> None:
        if not self._ended.done():
            self._ended.set_result(reason)

    def _end(self, reason: BrokerError) -> None:
        self._settle(reason)
        self._release()

    def _release(self) -> None:
        if self._socket:
            self._loop.remove_reader(self._socket.fileno())
            self._loop.remove_writer(self._socket.fileno())
        self._socket, self._client.on_socket_close, self.is_ready = None, None, False


def _explain(error: Exception) -> BrokerError:
    if isinstance(error, ssl.SSLCertVerificationError):
        return RefusedError(f"its certificate is not trusted: {error.verify_message}")
    if not isinstance(error, ssl.SSLError):
        return BrokerError(str(error))
    if "alert" in str(error) and any(word in str(error) for word in ("certificate", "unknown ca")):
        return RefusedError("it refused our client certificate, or wants one")
    return BrokerError(f"TLS failed, so it may not be an mqtts:// port: {error}")
