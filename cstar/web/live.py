"""The socket that takes a microphone's audio."""

import asyncio
import contextlib
from typing import Annotated, Any, Literal

from fastapi import APIRouter, Query, WebSocket, WebSocketDisconnect
from pydantic import ValidationError
from starlette.websockets import WebSocketState

from cstar.web.backlog import Backlog
from cstar.web.context import API, ContextDependency
from cstar.web.errors import ApiError, refuse_socket
from cstar.web.records import LiveCommand
from cstar.web.session import check_invited
from cstar.web.speaking import Speaker
from whiteboard.limits import LIVE_RATE
from whiteboard.messages.base import Identifier, Role

_BAD_COMMAND = 'send audio as binary messages, and as text only {"kind": "finish" or "cancel"}'

router = APIRouter()


@router.websocket(f"{API}/live")
async def live(
    socket: WebSocket,
    context: ContextDependency,
    # A browser's rate need not be whole.
    rate: Annotated[float, Query(ge=4_000, le=384_000)] = LIVE_RATE,
    hands_free: bool = False,
    conversation: Identifier | None = None,
    language: Literal["fr", "en", "de"] = "fr",
    role: Role | None = None,
) -> None:
    check_invited(socket, conversation)
    await socket.accept()
    backlog = Backlog(round(rate))

    async def say(message: dict[str, Any]) -> None:
        if socket.application_state == WebSocketState.CONNECTED and not backlog.closed:
            with contextlib.suppress(WebSocketDisconnect):
                await socket.send_json(message)

    async def read() -> None:
        try:
            while (message := await socket.receive())["type"] != "websocket.disconnect":
                if (frame := message.get("bytes")) is not None:
                    backlog.add_audio(frame)
                    continue
                try:
                    backlog.add_command(LiveCommand.model_validate_json(message["text"]).kind)
                except ValidationError:
                    await say(ApiError(422, "bad_request", _BAD_COMMAND).problem())
        except ApiError as error:
            with contextlib.suppress(WebSocketDisconnect):
                await refuse_socket(socket, error)
        finally:
            backlog.close()

    speaker = Speaker(
        context.client,
        backlog,
        say,
        hands_free=hands_free,
        conversation=conversation,
        language=language,
        role=role,
    )
    # The speaker outlives the socket, to cancel the turn that is open.
    async with asyncio.TaskGroup() as tasks:
        tasks.create_task(read())
        tasks.create_task(speaker.run())
