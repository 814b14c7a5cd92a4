"""The routes that start a replay: of an upload, of one of the server's corpora, or of the demo."""

import asyncio
import shutil
from pathlib import Path
from typing import Annotated

from fastapi import APIRouter, Query, Request
from pydantic import BaseModel, Field

from cstar.replay import read_corpus
from cstar.samples import DIALOGUES
from cstar.text import printable
from cstar.web import voice
from cstar.web.context import ContextDependency
from cstar.web.errors import ApiError, documented
from cstar.web.replays.desk import Desk, DeskDependency, Replay
from cstar.web.replays.inbox import Inbox, name_parts
from cstar.web.replays.shelf import Card
from cstar.web.replays.sources import list_corpora, read_upload
from cstar.web.replays.upload import receive

router = APIRouter(prefix="/replays")

_ENCODING = r"^[\w.-]{1,40}$"
_FILE = {"type": "string", "format": "binary"}
_FORM = {"type": "object", "properties": {"files": {"type": "array", "items": _FILE}}}
_UPLOAD = {
    "description": "Files, each named by its path in the corpus; or one file, such as a zip.",
    "required": True,
    "content": {
        "multipart/form-data": {"schema": _FORM},
        "application/octet-stream": {"schema": _FILE},
    },
}


class Corpora(BaseModel):
    paths: list[str] = Field(description="Folders, which end with a slash, and manifests.")


class CorpusChoice(BaseModel):
    path: str = Field(max_length=4096, description="Relative to the server's `--corpora`.")
    encoding: str | None = Field(None, pattern=_ENCODING)


@router.post(
    "",
    status_code=201,
    responses=documented(409, 413, 422, 507),
    openapi_extra={"requestBody": _UPLOAD},
)
async def upload_corpus(
    request: Request,
    desk: DeskDependency,
    name: Annotated[str | None, Query(description="The file name of a bare body.")] = None,
    manifest: Annotated[str | None, Query(description="Which to read, of several.")] = None,
    encoding: Annotated[str | None, Query(pattern=_ENCODING)] = None,
) -> Replay:
    """Queue a manifest with its recordings, a folder, or a zip file of either."""
    async with desk.shelf.draft() as root:
        inbox = Inbox(root)
        title = await receive(request, inbox, name)
        corpus = await asyncio.to_thread(read_upload, root, inbox.files, manifest, encoding)
        title = title or (inbox.files[0] if corpus.path == root else corpus.path).name
        card = await asyncio.to_thread(desk.shelf.add, root, corpus, printable(title), "upload")
    return await _started(desk, card)


@router.post("/demo", status_code=201, include_in_schema=False)
async def replay_demo(desk: DeskDependency) -> Replay:
    """Queue the shipped hotel dialogue. It is model-written, and its audio is synthetic."""
    async with desk.shelf.draft() as root:
        manifest = await asyncio.to_thread(voice.record_demo, root)
        corpus = await asyncio.to_thread(read_corpus, manifest, within=root)
        card = await asyncio.to_thread(desk.shelf.add, root, corpus, "Demo dialogue", "demo")
    return await _started(desk, card)


@router.post("/dialogues", status_code=201, include_in_schema=False)
async def replay_dialogues(desk: DeskDependency) -> Replay:
    """Queue the shipped two-way dialogues, which are model-written text."""
    async with desk.shelf.draft() as root:
        manifest = Path(await asyncio.to_thread(shutil.copy, DIALOGUES, root))
        corpus = await asyncio.to_thread(read_corpus, manifest, within=root)
        card = await asyncio.to_thread(
            desk.shelf.add, root, corpus, "Two-way dialogues", "dialogues"
        )
    return await _started(desk, card)


@router.get("/corpora", include_in_schema=False)
def get_corpora(context: ContextDependency) -> Corpora:
    """What the server's `--corpora` folder holds, three levels deep."""
    return Corpora(paths=list_corpora(context.corpora_dir) if context.corpora_dir else [])


@router.post("/corpora", status_code=201, responses=documented(404, 409, 413, 422))
async def replay_corpus(
    choice: CorpusChoice, desk: DeskDependency, context: ContextDependency
) -> Replay:
    """Queue one of the server's corpora. It is read in place, and never changed."""
    if not (within := context.corpora_dir):
        raise ApiError(404, "no_corpora", "the server was started without --corpora")
    name_parts(choice.path)
    place = Path(choice.path)
    async with desk.shelf.draft() as root:
        corpus = await asyncio.to_thread(
            read_corpus, within / place, choice.encoding, within=within
        )
        card = await asyncio.to_thread(desk.shelf.add, root, corpus, str(place), "corpora")
    return await _started(desk, card)


async def _started(desk: Desk, card: Card) -> Replay:
    desk.scheduler.wake()
    return await asyncio.to_thread(desk.summary, card)
