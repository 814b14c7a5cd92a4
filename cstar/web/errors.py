"""The one shape of every refusal: `{"code", "message"}`.

A route raises `ApiError`, or lets a `WhiteboardError` or an `InputError` pass.
"""

from collections.abc import Mapping, Sequence
from http import HTTPStatus
from typing import Any

from fastapi import FastAPI
from fastapi.exceptions import RequestValidationError, WebSocketRequestValidationError
from pydantic import BaseModel, Field
from starlette.exceptions import HTTPException
from starlette.requests import HTTPConnection
from starlette.responses import JSONResponse, Response
from starlette.websockets import WebSocket, WebSocketState

from cstar.errors import InputError
from cstar.text import printable
from whiteboard.client import WhiteboardError

_MESSAGE_CHARACTERS = 600
_POLICY_VIOLATION = 1008
_TRY_AGAIN_LATER = 1013
# Any other code is about the input, and gets 422.
_STATUSES = {
    "unknown_turn": 404,
    "no_sentence": 404,
    "conflict": 409,
    "conversation_full": 409,
    "no_reading": 409,
    "no_translation": 409,
    "erased": 410,
    "too_large": 413,
    "bad_result": 502,
    "failed": 502,
    "no_worker": 503,
    "queue_full": 503,
    "unreachable": 503,
    "worker_lost": 503,
    "timeout": 504,
}
_MEANINGS = {
    401: "The server has a token, and the request does not hold it.",
    403: "The Host or Origin is foreign, or the invitation does not cover this.",
    404: "There is no such thing, or it has expired or been erased.",
    409: "It cannot be done in the present state.",
    410: "The conversation was erased.",
    413: "The input is over a limit.",
    415: "The content type is not read.",
    422: "The input cannot be used.",
    503: "A worker or a server is down, or busy. Try again.",
}


class Error(BaseModel):
    """Why a request was refused."""

    code: str = Field(description="For programs.", examples=["unknown_turn"])
    message: str = Field(description="For people, in English.", examples=["there is no such turn"])


class ApiError(HTTPException):
    """An `HTTPException`, because FastAPI hides any other that is raised as it reads a body."""

    def __init__(
        self, status: int, code: str, message: str, headers: Mapping[str, str] | None = None
    ) -> None:
        # A message may quote the input, which may be huge or hold what UTF-8 cannot write.
        super().__init__(status, printable(message[:_MESSAGE_CHARACTERS]), headers)
        self.code = code
        # The `line` and `column` of a fault in a text.
        self.place: dict[str, int] = {}

    def response(self) -> Response:
        body = {"code": self.code, "message": self.detail, **self.place}
        return JSONResponse(body, self.status_code, self.headers)

    def problem(self) -> dict[str, str]:
        """The same, as a message of a WebSocket."""
        return {"kind": "problem", "code": self.code, "message": self.detail}


def documented(*statuses: int) -> dict[int | str, dict[str, Any]]:
    """The `responses` of a route that may refuse with these statuses."""
    return {
        status: {"model": Error, "description": _MEANINGS.get(status, HTTPStatus(status).phrase)}
        for status in statuses
    }


def invalid(faults: Sequence[Mapping[str, Any]]) -> ApiError:
    """The first fault that pydantic found."""
    fault = faults[0]
    if fault["type"] == "json_invalid":
        return ApiError(422, "bad_request", f"the body is not JSON: {fault['ctx']['error']}")
    place = ".".join(str(part) for part in fault["loc"] if part not in ("body", "query", "path"))
    cause = fault["msg"].removeprefix("Value error, ")
    return ApiError(422, "bad_request", f"{place or 'the body'}: {cause}")


def as_api_error(error: Exception) -> ApiError:
    match error:
        case ApiError():
            return error
        case WhiteboardError(problem=problem):
            refusal = ApiError(_STATUSES.get(problem.code, 422), problem.code, problem.message)
            refusal.place = problem.model_dump(include={"line", "column"}, exclude_none=True)
            return refusal
        case InputError(code=code):
            return ApiError(_STATUSES.get(code, 422), code, str(error))
        case RequestValidationError() | WebSocketRequestValidationError():
            return invalid(error.errors())
        case HTTPException(status_code=status):
            code = HTTPStatus(status).phrase.lower().replace(" ", "_")
            return ApiError(status, code, str(error.detail), error.headers)
    return ApiError(500, "internal", "the server failed; its standard error has the cause")


async def refuse_socket(socket: WebSocket, error: ApiError) -> None:
    """Accept first, because a page cannot read why a handshake failed."""
    if socket.application_state == WebSocketState.DISCONNECTED:
        return
    if socket.application_state == WebSocketState.CONNECTING:
        await socket.accept()
    await socket.send_json(error.problem())
    await socket.close(_TRY_AGAIN_LATER if error.status_code >= 500 else _POLICY_VIOLATION)


def handle_errors(app: FastAPI) -> None:
    async def answer(connection: HTTPConnection, error: Exception) -> Any:
        if isinstance(connection, WebSocket):
            return await refuse_socket(connection, as_api_error(error))
        return as_api_error(error).response()

    for kind in (
        HTTPException,
        InputError,
        RequestValidationError,
        WebSocketRequestValidationError,
        WhiteboardError,
    ):
        app.add_exception_handler(kind, answer)
