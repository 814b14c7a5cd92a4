"""The socket on which the screens of one conversation tell each other what no turn says.

It only passes notes on. A screen that misses one catches up from the turns.
"""

import asyncio
import contextlib
from typing import Annotated, Literal

from fastapi import APIRouter, WebSocket
from pydantic import BaseModel, Field, TypeAdapter, ValidationError

from cstar.web.context import API, ContextDependency
from cstar.web.conversations import ConversationId
from cstar.web.errors import ApiError, refuse_socket
from whiteboard.link import until_one_ends
from whiteboard.messages.base import Language, Role

_WAITING_NOTES = 32

router = APIRouter()


class _Seat(BaseModel):
    """A screen's view of the two sides. `hello` asks the others for theirs."""

    kind: Literal["hello", "here"]
    invited: Language | None
    reply: Language | None
    role: Role
    version: Annotated[int, Field(ge=0, lt=2**52)]
    seen: Annotated[int, Field(ge=0, lt=2**20)]


class _Floor(BaseModel):
    """A screen plays speech or hears a person for `ms` more, or asks all playback to stop."""

    kind: Literal["sound", "talk", "hush"]
    owner: Annotated[float, Field(ge=0, le=1)]
    ms: Annotated[float, Field(ge=0, le=5_000)] = 0


_NOTE: TypeAdapter[_Seat | _Floor] = TypeAdapter(_Seat | _Floor)
_inboxes: dict[str, set[asyncio.Queue[str]]] = {}


@router.websocket(f"{API}/conversations/{{id}}/screens")
async def meet(name: ConversationId, socket: WebSocket, context: ContextDependency) -> None:
    inbox: asyncio.Queue[str] = asyncio.Queue(_WAITING_NOTES)

    async def deliver() -> None:
        await socket.send_json({"kind": "joined", "role": context.settings.role or "client"})
        while True:
            await socket.send_text(await inbox.get())

    async def pass_on() -> None:
        while (message := await socket.receive())["type"] != "websocket.disconnect":
            note = _NOTE.validate_json(message.get("text") or "").model_dump_json()
            for other in _inboxes[name] - {inbox}:
                with contextlib.suppress(asyncio.QueueFull):
                    other.put_nowait(note)

    await socket.accept()
    _inboxes.setdefault(name, set()).add(inbox)
    try:
        await until_one_ends(deliver(), pass_on())
    except ValidationError:
        await refuse_socket(socket, ApiError(422, "bad_request", "this is no note of a screen"))
    finally:
        _inboxes[name].remove(inbox)
        if not _inboxes[name]:
            del _inboxes[name]
