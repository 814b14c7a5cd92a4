"""Routes that read, follow, share and erase a conversation."""

import contextlib
import time
from typing import Annotated
from urllib.parse import urlencode

import segno
from fastapi import APIRouter, Path, Request, WebSocket

from cstar.web.access import is_loopback, split_authority
from cstar.web.context import API, Context, ContextDependency
from cstar.web.errors import documented
from cstar.web.guards import is_secure
from cstar.web.records import Conversation, Invitation, Turn
from whiteboard import messages
from whiteboard.link import until_one_ends
from whiteboard.messages.base import Identifier, Language, Role

_INVITATION_SECONDS = 24 * 3600

ConversationId = Annotated[Identifier, Path(alias="id")]

router = APIRouter(prefix=f"{API}/conversations", tags=["conversations"])


@router.get(
    "/{id}",
    summary="The turns so far",
    response_model_exclude_unset=True,
    responses=documented(503),
)
async def get_conversation(name: ConversationId, context: ContextDependency) -> Conversation:
    return _shown(await context.client.conversation(name), context)


@router.delete(
    "/{id}",
    status_code=204,
    summary="Erase a conversation and all of its turns",
    responses=documented(503),
)
async def erase_conversation(name: ConversationId, context: ContextDependency) -> None:
    await context.client.erase(name)


@router.get("/{id}/invitation", include_in_schema=False)
async def get_invitation(
    name: ConversationId,
    request: Request,
    context: ContextDependency,
    language: Language = "en",
    role: Role | None = None,
) -> Invitation:
    """On a server with a token, the link admits a guest to this conversation alone, for a day."""
    authority = request.headers["host"]
    is_local = is_loopback((split_authority(authority) or ("", None))[0])
    if is_local and context.access.shared_authority:
        authority, is_local = context.access.shared_authority, False
    page, fields = "", {"c": name, "follow": language}
    if role:
        fields["role"] = role
    if context.access.token:
        # In the fragment, which reaches no log. A guest cannot prolong an invitation.
        expires = time.time() + _INVITATION_SECONDS
        if request.auth.conversation:
            expires = min(expires, request.auth.expires)
        page, fields["token"] = "login", context.access.sign(name, expires)
    url = f"{'https' if is_secure(request) else 'http'}://{authority}/{page}#{urlencode(fields)}"
    rows = [list(row) for row in segno.make_qr(url).matrix]
    return Invitation(url=url, qr=rows, this_machine_only=is_local)


@router.websocket("/{id}/events")
async def follow(name: ConversationId, socket: WebSocket, context: ContextDependency) -> None:
    async def tell() -> None:
        async with contextlib.aclosing(context.client.follow(name)) as states:
            async for state in states:
                await socket.send_text(_shown(state, context).model_dump_json(exclude_unset=True))

    async def until_closed() -> None:
        while (await socket.receive())["type"] != "websocket.disconnect":
            pass

    await socket.accept()
    await until_one_ends(tell(), until_closed())


def _shown(state: messages.Conversation, context: Context) -> Conversation:
    return Conversation(
        kind="conversation",
        revision=state.revision,
        turns=[Turn.of(entry) for entry in state.turns],
        kept_seconds=context.settings.conversation_seconds,
    )
