"""Routes that translate a turn, record its choice and speak it."""

import asyncio
import codecs
import re
from typing import Annotated

from fastapi import APIRouter, Path, Query, Request, Response
from pydantic import ValidationError

from cstar import inputs
from cstar.web.context import API, ContextDependency, Limits
from cstar.web.errors import ApiError, documented, invalid
from cstar.web.records import Choice, NewTurn, Turn
from cstar.web.session import check_invited
from whiteboard.client import WhiteboardError
from whiteboard.messages.base import Identifier, Language, Role, SourceLanguage

# A dropped JSON lattice comes as application/json too. Inside a string, its quotes are escaped.
_LATTICE_KEY = re.compile(rb'[{,]\s*"(cstar_lattice|arcs)"\s*:')
_SNIFFED_BYTES = 16_384
_BINARY = {"schema": {"type": "string", "format": "binary"}}
_BODY = {
    "required": True,
    "content": {
        "application/json": {
            "schema": {"$ref": "#/components/schemas/NewTurn"},
            "examples": {
                "text": {"value": {"text": "Avez-vous une chambre ?"}},
                "phonetic": {"value": {"phonetic": "ave vu yn ʃɑ̃bʁ"}},
                "reply": {
                    "value": {"text": "For how many nights?", "language": "en", "role": "agent"}
                },
                "if": {"value": {"if": ["a:greeting"]}},
            },
        },
        "application/octet-stream": _BINARY,
    },
}

TurnId = Annotated[Identifier, Path(alias="id")]

router = APIRouter(prefix=f"{API}/turns", tags=["turns"])


@router.post(
    "",
    summary="Translate text, phonetic French, IF, a recording or a lattice",
    response_model_exclude_unset=True,
    responses=documented(409, 410, 413, 415, 503),
    openapi_extra={"requestBody": _BODY},
)
async def create_turn(
    request: Request,
    context: ContextDependency,
    conversation: Identifier | None = None,
    turn: Annotated[Identifier | None, Query(alias="id")] = None,
    language: SourceLanguage = "fr",
    role: Role | None = None,
) -> Turn:
    """Waits for the turn to end. One that fails after it was accepted has the status `error`.

    Invalid IF is refused, with its `line` and `column`.
    """
    media_type = request.headers.get("content-type", "").partition(";")[0].strip().lower()
    if media_type.startswith("multipart/"):
        message = "send the file itself as the body, as in: curl --data-binary @FILE"
        raise ApiError(415, "unsupported_media_type", message)
    body = await request.body()
    if typed := _typed_turn(body, media_type, context.limits):
        conversation, turn = typed.conversation or conversation, typed.id or turn
        language = (typed.language or language) if typed.units is None else "if"
        role = typed.role or role
    check_invited(request, conversation)
    source = await asyncio.to_thread(_source, typed, body, language)
    turn = await context.client.submit(
        source, conversation=conversation, turn=turn, language=language, role=role
    )
    await context.client.menu(turn)
    entry = await context.client.turn(turn)
    check_invited(request, entry.conversation)
    if entry.menu and entry.menu.error and entry.menu.error.code == "bad_if":
        raise WhiteboardError(entry.menu.error)
    return Turn.of(entry)


@router.get(
    "/{id}",
    summary="A turn as it stands",
    response_model_exclude_unset=True,
    responses=documented(404, 503),
)
async def get_turn(turn: TurnId, context: ContextDependency) -> Turn:
    return Turn.of(await context.client.turn(turn))


@router.put(
    "/{id}/choice",
    summary="Say which reading was meant",
    response_model_exclude_unset=True,
    responses=documented(404, 409, 503),
)
async def choose_reading(turn: TurnId, choice: Choice, context: ContextDependency) -> Turn:
    """It replaces an earlier choice."""
    await context.client.choose(turn, choice.reading)
    return await get_turn(turn, context)


@router.get(
    "/{id}/speech/{language}",
    summary="The chosen reading, or else the first, spoken",
    response_class=Response,
    responses={200: {"content": {"audio/wav": _BINARY}}, **documented(404, 409, 503)},
)
async def get_speech(
    turn: TurnId,
    language: Annotated[Language, Path(examples=["de"])],
    context: ContextDependency,
    sentence: Annotated[
        int | None, Query(ge=0, le=99_999, description="One of its `sentences`, counting from 0.")
    ] = None,
) -> Response:
    return Response(await context.client.speech(turn, language, sentence), media_type="audio/wav")


def _typed_turn(body: bytes, media_type: str, limits: Limits) -> NewTurn | None:
    """The request, unless the body is a file. `curl -d` labels JSON as a form, so we look too."""
    head = body[:_SNIFFED_BYTES].removeprefix(codecs.BOM_UTF8).lstrip()
    is_json = media_type == "application/json" or re.match(rb'\{\s*"', head)
    if not is_json or _LATTICE_KEY.search(head):
        return None
    if len(body) > limits.body_bytes:
        raise ApiError(413, "too_large", f"the JSON is over {limits.body_bytes / 2**20:g} MiB")
    try:
        return NewTurn.model_validate_json(body.removeprefix(codecs.BOM_UTF8))
    except ValidationError as error:
        raise invalid(error.errors()) from None


def _source(typed: NewTurn | None, body: bytes, language: SourceLanguage) -> inputs.Source:
    if typed is None:
        return inputs.from_bytes(body, language=language).load()
    if typed.phonetic is not None:
        return inputs.from_phonetic(typed.phonetic).load()
    units = "\n".join(typed.units) if isinstance(typed.units, list) else typed.units
    return inputs.from_text(typed.text or units or "", language).load()
