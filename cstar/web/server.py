"""Runs the application under uvicorn, and keeps the processes behind it alive."""

import asyncio
import contextlib
import logging
import signal
from collections.abc import Callable, Iterator

import uvicorn
from starlette.types import Receive, Scope, Send
from uvicorn.protocols.http.h11_impl import H11Protocol
from uvicorn.protocols.websockets.websockets_sansio_impl import WebSocketsSansIOProtocol
from websockets.exceptions import InvalidState

from cstar.errors import ProcessError
from cstar.supervisor import START_SECONDS, Supervisor
from cstar.text import printable
from cstar.web.app import create_app
from cstar.web.context import Context, Limits
from cstar.web.endpoint import Endpoint
from whiteboard.client import WhiteboardError
from whiteboard.link import background, until_one_ends

_WATCH_SECONDS = 0.2
_STOP_SECONDS = 1

log = logging.getLogger(__name__)


class _Server(uvicorn.Server):
    @contextlib.contextmanager
    def capture_signals(self) -> Iterator[None]:
        """They are ours: uvicorn would raise them again before the processes have stopped."""
        yield


class _Socket(WebSocketsSansIOProtocol):
    """uvicorn fails when it closes a socket that is closing: twice for bad frames, or to stop."""

    def data_received(self, data: bytes) -> None:
        with contextlib.suppress(InvalidState):
            super().data_received(data)

    def shutdown(self) -> None:
        with contextlib.suppress(InvalidState):
            super().shutdown()


async def serve(
    context: Context, endpoint: Endpoint, supervisor: Supervisor, announce: Callable[[], None]
) -> None:
    """Call `announce` once requests are answered, and return at a signal to stop."""
    stopping = asyncio.Event()
    for number in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
        # nohup ignores SIGHUP on purpose.
        if number != signal.SIGHUP or signal.getsignal(number) != signal.SIG_IGN:
            asyncio.get_running_loop().add_signal_handler(number, stopping.set)

    async def until_stopped() -> None:
        await stopping.wait()

    app = create_app(context)
    async with context.client:
        await until_one_ends(_ready(context, supervisor), _check(supervisor), until_stopped())
        if stopping.is_set():
            return
        # Entered here and not by uvicorn, so that a failure is an ordinary exception.
        async with app.router.lifespan_context(app) as state:

            async def application(scope: Scope, receive: Receive, send: Send) -> None:
                await app({**scope, "state": dict(state or {})}, receive, send)

            server = _Server(_configuration(application, endpoint, context.limits))
            async with background(server.serve([endpoint.listener])) as (serving,):
                try:
                    announce()
                    await until_one_ends(_tend(supervisor), until_stopped())
                finally:
                    server.should_exit = True
                    await serving
            # What uvicorn cancelled still has to tell its client.
            if cancelled := server.server_state.tasks:
                await asyncio.wait(cancelled, timeout=_STOP_SECONDS)


async def _ready(context: Context, supervisor: Supervisor) -> None:
    # A system that we joined may come up later, and meanwhile the pages say that it is down.
    if not supervisor.services:
        return
    try:
        await context.client.wait_until_ready(supervisor.services, START_SECONDS)
    except WhiteboardError as error:
        raise ProcessError(supervisor.explain(str(error))) from None


async def _check(supervisor: Supervisor) -> None:
    while True:
        supervisor.check()
        await asyncio.sleep(_WATCH_SECONDS)


async def _tend(supervisor: Supervisor) -> None:
    while True:
        for event in supervisor.tend():
            log.warning("%s", printable(event))
        await asyncio.sleep(_WATCH_SECONDS)


def _configuration(
    application: Callable[..., object], endpoint: Endpoint, limits: Limits
) -> uvicorn.Config:
    class Connection(H11Protocol):
        """uvicorn alone would let silent connections use up the descriptors."""

        def connection_made(self, transport: asyncio.Transport) -> None:  # type: ignore[override]
            super().connection_made(transport)
            if len(self.connections) > limits.connections:
                transport.abort()
            self.loop.call_later(limits.stall_seconds, self._drop_if_silent)

        def _drop_if_silent(self) -> None:
            if self not in self.connections:
                return
            if self.cycle is None:
                self.transport.abort()
            elif self.cycle.response_complete and self.timeout_keep_alive_task is None:
                self.transport.close()
            self.loop.call_later(limits.stall_seconds, self._drop_if_silent)

    # It would report each misbehaving client. `LastResort` reports our own failures.
    logging.getLogger("uvicorn.error").setLevel(logging.CRITICAL)
    tls = endpoint.tls
    return uvicorn.Config(
        application,
        interface="asgi3",
        http=Connection,
        ws=_Socket,
        lifespan="off",
        log_config=None,
        access_log=False,
        proxy_headers=False,
        server_header=False,
        ssl_context_factory=(lambda *_: tls) if tls else None,
        timeout_graceful_shutdown=_STOP_SECONDS,
        ws_max_size=limits.frame_bytes,
        ws_per_message_deflate=False,
    )
