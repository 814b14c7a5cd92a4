"""ASGI middleware that refuses foreign hosts, foreign pages and callers without the token."""

import re
from dataclasses import dataclass

from starlette.datastructures import MutableHeaders
from starlette.requests import HTTPConnection
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from cstar.web.access import Access, Grant, is_loopback, split_authority
from cstar.web.context import API
from cstar.web.errors import ApiError
from cstar.web.pages import PAGES, page_response

_DEFAULT_PORTS = {"http": 80, "https": 443}
# What the sign-in page is made of, and what a probe asks.
_PUBLIC = re.compile(r"/healthz|/login|/favicon\.ico|/static/(login|common)/[\w-]+\.\w+")
# `session.confine` then holds a guest to one conversation.
_FOR_GUESTS = re.compile(rf"/|/static/.*|{API}/(session|status|live|turns(/.*)?|conversations/.*)")
_HEADERS = {
    "cache-control": "no-store",
    "content-security-policy": (
        "default-src 'self'; img-src 'self' data: blob:; media-src 'self' blob:; "
        "object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'"
    ),
    "cross-origin-resource-policy": "same-origin",
    "permissions-policy": "microphone=(self), camera=(), geolocation=()",
    # With no-referrer, a browser would send our own forms with the origin `null`.
    "referrer-policy": "same-origin",
    "x-content-type-options": "nosniff",
    "x-frame-options": "DENY",
}
NOT_INVITED = "this invitation is for one conversation alone"


@dataclass(frozen=True)
class SecurityHeaders:
    app: ASGIApp

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                for name, value in _HEADERS.items():
                    headers.setdefault(name, value)
            await send(message)

        await self.app(scope, receive, send_with_headers)


@dataclass(frozen=True)
class Guard:
    """Leaves the caller's `Grant` in `scope["auth"]`."""

    app: ASGIApp
    access: Access

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        answer = self.app
        if scope["type"] != "lifespan":
            connection = HTTPConnection(scope)
            try:
                _check_origin(connection, *self._host(connection))
                if not is_public(scope["path"]):
                    scope["auth"] = self._grant(connection)
            except ApiError as error:
                answer = error.response()
                is_page = scope.get("method") == "GET" and scope["path"] in PAGES
                if is_page and error.code in ("unauthorized", "not_invited"):
                    answer = page_response("login", error.status_code, error.headers)
        await answer(scope, receive, send)

    def _host(self, connection: HTTPConnection) -> tuple[str, int | None]:
        """A foreign name that leads here is how a hostile page gets round the same-origin rule."""
        given = ",".join(connection.headers.getlist("host"))
        if authority := split_authority(given):
            reached_at = (connection.scope.get("server") or [None])[0]
            host = authority[0]
            if is_loopback(host) or host == reached_at or host in self.access.names:
                return authority
        message = f"this server does not answer to the host {given!r}; see --allow-host"
        raise ApiError(403, "foreign_host", message)

    def _grant(self, connection: HTTPConnection) -> Grant:
        scheme, _, secret = connection.headers.get("authorization", "").partition(" ")
        if scheme.lower() != "bearer":
            secret = connection.cookies.get(cookie_name(connection), "")
        grant = self.access.grant(secret.strip())
        if grant is None:
            message = "send the server's token as `Authorization: Bearer TOKEN`, or sign in"
            raise ApiError(401, "unauthorized", message, {"www-authenticate": "Bearer"})
        if grant.conversation and not _FOR_GUESTS.fullmatch(connection.scope["path"]):
            raise ApiError(403, "not_invited", NOT_INVITED)
        return grant


def is_public(path: str) -> bool:
    return bool(_PUBLIC.fullmatch(path))


def cookie_name(connection: HTTPConnection) -> str:
    """A browser shares cookies between ports, and two servers must not sign each other out."""
    return f"cstar-{(connection.scope.get('server') or [None, 0])[1]}"


def is_secure(connection: HTTPConnection) -> bool:
    """Whether the caller uses TLS, to us or to a proxy. A false claim harms only its maker."""
    forwarded = connection.headers.get("x-forwarded-proto", "")
    return connection.scope["scheme"] in ("https", "wss") or forwarded.startswith("https")


def _check_origin(connection: HTTPConnection, host: str, port: int | None) -> None:
    headers = connection.headers
    for origin in headers.getlist("origin"):
        scheme, _, rest = origin.lower().partition("://")
        authority, default = split_authority(rest), _DEFAULT_PORTS.get(scheme)
        if (
            not (authority and default)
            or (authority[0], authority[1] or default) != (host, port or default)
            or (scheme == "https") != is_secure(connection)
        ):
            raise ApiError(403, "foreign_origin", f"a page at {origin!r} may not use this server")
    # Images and sounds are fetched with no Origin. A link from another site may open a page.
    is_link = connection.scope.get("method") == "GET" and connection.scope["path"] in PAGES
    if headers.get("sec-fetch-site") in ("cross-site", "same-site") and not is_link:
        raise ApiError(403, "foreign_origin", "a page of another site may not use this server")
