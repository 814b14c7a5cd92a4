"""The routes of whole replays: listing, pausing, scoring, exporting and deleting them."""

import asyncio
import contextlib
from pathlib import PurePath
from typing import Literal
from urllib.parse import quote

from fastapi import APIRouter, BackgroundTasks, Response
from pydantic import BaseModel, Field

from cstar.errors import InputError
from cstar.replay import MEDIA_TYPES, Format, Report, Run, export
from cstar.web.context import ContextDependency
from cstar.web.errors import ApiError, documented
from cstar.web.replays.desk import CardDependency, DeskDependency, Replay, RunDependency
from cstar.web.replays.inbox import MAX_FILES, MAX_UNPACKED_BYTES
from whiteboard.client import Client, WhiteboardError

router = APIRouter(prefix="/replays")


class UploadLimits(BaseModel):
    bytes: int
    files: int
    unpacked_bytes: int
    recording_seconds: float = Field(description="How long uploaded files are kept.")


class Replays(BaseModel):
    replays: list[Replay] = Field(description="Newest first.")
    limits: UploadLimits


class ReplayChange(BaseModel):
    paused: bool


@router.get("")
def list_replays(desk: DeskDependency, context: ContextDependency) -> Replays:
    limits = UploadLimits(
        bytes=context.limits.corpus_bytes,
        files=MAX_FILES,
        unpacked_bytes=MAX_UNPACKED_BYTES,
        recording_seconds=context.recording_seconds,
    )
    return Replays(replays=[desk.summary(card) for card in desk.shelf.cards()], limits=limits)


@router.get("/{replay}", responses=documented(404))
def get_replay(desk: DeskDependency, card: CardDependency) -> Replay:
    return desk.summary(card)


@router.patch("/{replay}", responses=documented(404, 409, 422))
async def pause_replay(change: ReplayChange, desk: DeskDependency, card: CardDependency) -> Replay:
    """Pause or resume. Resuming a finished replay runs again the rows that met a passing fault."""
    if change.paused:
        await desk.scheduler.pause(card)
    elif desk.shelf.has_expired(card):
        raise ApiError(409, "recordings_deleted", "its recordings are deleted; upload them again")
    else:
        await desk.scheduler.resume(card)
    return await asyncio.to_thread(lambda: desk.summary(desk.shelf.card(card.id)))


@router.delete("/{replay}", status_code=204, response_class=Response, responses=documented(404))
async def delete_replay(
    desk: DeskDependency, card: CardDependency, context: ContextDependency, later: BackgroundTasks
) -> None:
    """Delete its upload, results and corrections, and its dialogues on the whiteboard."""
    await desk.scheduler.pause(card)
    with contextlib.suppress(InputError):
        later.add_task(_erase, context.client, await asyncio.to_thread(desk.shelf.run, card.id))
    await asyncio.to_thread(desk.shelf.delete, card.id)


async def _erase(client: Client, run: Run) -> None:
    begun = await asyncio.to_thread(lambda: {t.row.dialogue for t in run.turns() if t.result})
    # If the whiteboard is down, they expire by themselves.
    with contextlib.suppress(WhiteboardError):
        for conversation in filter(None, map(run.conversation, begun)):
            await client.erase(conversation)


@router.delete("/{replay}/recordings", responses=documented(404))
async def delete_recordings(desk: DeskDependency, card: CardDependency) -> Replay:
    """Delete the uploaded files now, and keep the results. The server's corpora are left alone."""
    if card.expires:
        await desk.scheduler.pause(card)
    return await asyncio.to_thread(lambda: desk.summary(desk.shelf.delete_recordings(card)))


@router.get("/{replay}/report", responses=documented(404))
def get_report(desk: DeskDependency, run: RunDependency) -> Report:
    """Word errors, chrF and latency of the machine's own output, overall and by dialogue."""
    return desk.report(run)


@router.get(
    "/{replay}/export/{form}",
    response_class=Response,
    responses={200: {"content": {kind: {} for kind in MEDIA_TYPES.values()}}, **documented(404)},
)
def export_replay(
    card: CardDependency, run: RunDependency, form: Format, separator: Literal[",", ";"] = ","
) -> Response:
    """The turns with their corrections. `separator` is for CSV."""
    name = quote(f"{PurePath(card.name).stem[:100]}-replay.{form}", safe="")
    disposition = f"attachment; filename=replay.{form}; filename*=UTF-8''{name}"
    content = export(run, form, separator=separator)
    return Response(content, 200, {"content-disposition": disposition}, MEDIA_TYPES[form])
