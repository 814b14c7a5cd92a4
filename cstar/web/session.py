"""Signing a browser in, and holding an invited guest to one conversation."""

import re
import time

from fastapi import APIRouter, Request, Response
from starlette.requests import HTTPConnection

from cstar.web.access import Grant
from cstar.web.context import API, ContextDependency
from cstar.web.errors import ApiError
from cstar.web.guards import NOT_INVITED, cookie_name, is_secure
from cstar.web.records import Session

_SESSION_SECONDS = 30 * 24 * 3600
_ADDRESSED = re.compile(rf"{API}/(turns|conversations)/([^/]+)")

router = APIRouter(prefix=f"{API}/session", include_in_schema=False)


@router.get("")
async def get_session(request: Request) -> Session:
    return Session(conversation=request.auth.conversation)


@router.post("")
async def sign_in(request: Request, response: Response, context: ContextDependency) -> Session:
    """Exchange the token or an invitation for a cookie: a page's socket can send no header."""
    grant: Grant = request.auth
    name = cookie_name(request)
    held = context.access.grant(request.cookies.get(name, ""))
    # The desk may open an invitation on its own second screen, and stays signed in.
    if held and held.conversation is None:
        grant = held
    if context.access.token:
        expires = min(grant.expires, time.time() + _SESSION_SECONDS)
        response.set_cookie(
            name,
            context.access.sign(grant.conversation, expires),
            max_age=int(expires - time.time()),
            httponly=True,
            secure=is_secure(request),
            samesite="lax",
        )
    return Session(conversation=grant.conversation)


@router.delete("", status_code=204)
async def sign_out(request: Request, response: Response) -> None:
    response.delete_cookie(cookie_name(request), httponly=True, secure=is_secure(request))


def check_invited(connection: HTTPConnection, conversation: str | None) -> None:
    if connection.auth.conversation not in (None, conversation):
        raise ApiError(403, "not_invited", NOT_INVITED)


async def confine(connection: HTTPConnection, context: ContextDependency) -> None:
    """A dependency of every route, so that a new one under a turn is covered too."""
    grant: Grant | None = connection.scope.get("auth")
    if grant and grant.conversation and (found := _ADDRESSED.match(connection.scope["path"])):
        kind, name = found.groups()
        is_turn = kind == "turns"
        check_invited(
            connection, (await context.client.turn(name)).conversation if is_turn else name
        )
