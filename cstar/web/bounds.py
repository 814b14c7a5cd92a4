"""ASGI middleware that keeps one client from exhausting the server, or from making it fail."""

import asyncio
import contextlib
import logging
from collections import Counter
from dataclasses import dataclass, field

from starlette.datastructures import Headers
from starlette.requests import ClientDisconnect
from starlette.types import ASGIApp, Message, Receive, Scope, Send
from starlette.websockets import WebSocket, WebSocketDisconnect

from cstar.web.context import API, Limits
from cstar.web.errors import ApiError, as_api_error, refuse_socket

log = logging.getLogger(__name__)


@dataclass
class BoundedBodies:
    """Counts a body as it is read, since a chunked one states no length."""

    app: ASGIApp
    limits: Limits
    _held: int = 0

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self.app(scope, receive, send)
            return
        in_memory = scope["path"] != f"{API}/replays"
        limit = self.limits.body_bytes if in_memory else self.limits.corpus_bytes
        if scope["path"] == f"{API}/turns":
            limit = self.limits.upload_bytes
        size, whole = 0, False

        async def counted() -> Message:
            nonlocal size, whole
            try:
                async with asyncio.timeout(None if whole else self.limits.stall_seconds):
                    message = await receive()
            except TimeoutError:
                cause = f"no more of the body came for {self.limits.stall_seconds:g} s"
                raise ApiError(408, "stalled", cause, {"connection": "close"}) from None
            more, whole = len(message.get("body", b"")), not message.get("more_body")
            size += more
            self._held += more * in_memory
            if size > limit:
                raise _too_large(limit)
            if more and in_memory and self._held > self.limits.held_bytes:
                raise ApiError(503, "busy", "too many uploads are under way; try again")
            return message

        stated = Headers(scope=scope).get("content-length", "")
        if stated.isdecimal() and int(stated) > limit:
            await _too_large(limit).response()(scope, receive, send)
            return
        try:
            await self.app(scope, counted, send)
        finally:
            self._held -= size * in_memory


def _too_large(limit: int) -> ApiError:
    return ApiError(413, "too_large", f"the body is over the limit of {limit / 2**20:g} MiB")


@dataclass
class BoundedSockets:
    """Microphones are counted apart, so that followers cannot crowd them out."""

    app: ASGIApp
    limits: Limits
    _open: Counter[bool] = field(default_factory=Counter)

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "websocket":
            await self.app(scope, receive, send)
            return
        is_live = scope["path"] == f"{API}/live"
        limit = self.limits.live_sockets if is_live else self.limits.sockets
        if self._open[is_live] >= limit:
            error = ApiError(503, "busy", f"{limit} such sockets are open, which is the limit")
            await refuse_socket(WebSocket(scope, receive, send), error)
            return
        self._open[is_live] += 1
        try:
            await self.app(scope, receive, send)
        finally:
            self._open[is_live] -= 1


@dataclass(frozen=True)
class LastResort:
    """A client that leaves is no fault. Anything else is ours: log it, but not the request."""

    app: ASGIApp

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] == "lifespan":
            await self.app(scope, receive, send)
            return
        begun = False

        async def noting(message: Message) -> None:
            nonlocal begun
            begun = True
            try:
                await send(message)
            except RuntimeError as error:
                # uvicorn's answer once it has closed the socket itself, after a bad frame.
                if message["type"] in ("websocket.send", "websocket.close"):
                    raise ConnectionResetError from error
                raise

        try:
            await self.app(scope, receive, noting)
        except (ClientDisconnect, WebSocketDisconnect):
            return
        except (Exception, asyncio.CancelledError) as error:
            refusal = ApiError(503, "stopping", "the server is stopping")
            if isinstance(error, Exception):
                log.exception("a request failed")
                refusal = as_api_error(error)
            if not begun:
                with contextlib.suppress(OSError):
                    await refusal.response()(scope, receive, send)
