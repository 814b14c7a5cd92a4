"""The page's own routes for a replay's rows: reading, hearing, correcting and inspecting them."""

import asyncio
import contextlib
from typing import Annotated, Self

from fastapi import APIRouter, Depends, Query, Response
from pydantic import BaseModel, ConfigDict, Field, model_validator

from cstar.errors import InputError
from cstar.inputs import Source
from cstar.replay import ReplayTurn, Row, Run, correct, read_media
from cstar.replay.runner import load_row
from cstar.replay.spoken import spoken_form
from cstar.text import tidy
from cstar.web import voice
from cstar.web.context import ContextDependency
from cstar.web.errors import ApiError
from cstar.web.replays import views
from cstar.web.replays.desk import CardDependency, DeskDependency, RunDependency
from cstar.web.replays.views import Filter, ReplayPage, ReplayRow
from whiteboard.client import Client, WhiteboardError
from whiteboard.messages import Menu, Reading, SourceLanguage

router = APIRouter(prefix="/replays/{replay}/rows", include_in_schema=False)


class NewCorrection(BaseModel):
    """Replaces any earlier one. `texts` lie over `reading`, or over the translation of `french`."""

    model_config = ConfigDict(extra="forbid")

    reading: int | None = Field(None, description="One of the row's readings, from 0.")
    french: str | None = Field(None, description="A corrected French, to translate again.")
    texts: dict[str, str] = Field({}, description="The person's own words, by language.")

    @model_validator(mode="after")
    def _has_one_base(self) -> Self:
        if self.reading is not None and self.french is not None:
            raise ValueError("give reading or french, not both")
        return self


class Inspectable(BaseModel):
    turn: str = Field(description="For `GET /turns/{id}/inspection`.")
    reading: int
    again: bool = Field(description="It was run again just now, so its times are new.")


def _turn(run: RunDependency, index: int) -> ReplayTurn:
    if not 0 <= index < len(run.rows):
        raise ApiError(404, "unknown_row", f"the replay has no row {index}")
    return run.turn(index)


TurnDependency = Annotated[ReplayTurn, Depends(_turn)]


@router.get("")
def list_rows(
    run: RunDependency,
    show: Filter = "all",
    search: Annotated[str, Query(max_length=200)] = "",
    offset: Annotated[int, Query(ge=0)] = 0,
    limit: Annotated[int, Query(ge=1, le=200)] = 25,
) -> ReplayPage:
    """Dialogue by dialogue in turn order, and then the rows that belong to none."""
    return views.page(run, show, search, offset, limit)


@router.get("/{index}/recording")
def get_recording(desk: DeskDependency, card: CardDependency, turn: TurnDependency) -> Response:
    """The row's recording, or its segment of one, as 16 kHz mono WAV."""
    if turn.row.path is None:
        raise ApiError(404, "no_recording", "this row has no recording")
    if desk.shelf.has_expired(card):
        raise ApiError(410, "recordings_deleted", "the uploaded recordings have been deleted")
    return Response(_recording(turn.row), media_type="audio/wav")


def _recording(row: Row) -> bytes:
    from components.asr.audio import read_audio
    from components.asr.errors import AudioError
    from components.asr.spectrum import SAMPLE_RATE

    try:
        samples = read_audio(read_media(row))
    except AudioError as error:
        raise InputError(str(error), "bad_audio") from None
    return voice.wav((samples.clip(-1, 1) * 32767).astype("<i2").tobytes(), SAMPLE_RATE)


@router.get("/{index}/speech/{language}")
def get_row_speech(turn: TurnDependency, language: str) -> Response:
    """The row's text in that language, with any correction, in a synthetic voice."""
    if not (text := turn.final.get(language)):
        raise ApiError(409, "no_translation", "this row has no text in that language")
    return Response(voice.speech(text, language), media_type="audio/wav")


@router.put("/{index}/correction")
async def put_correction(
    change: NewCorrection, run: RunDependency, turn: TurnDependency, context: ContextDependency
) -> ReplayRow:
    """Correct the row. The machine's output is kept beside it, and alone is scored."""
    texts, base = change.texts, None
    if change.french is not None:
        french = tidy(change.french)
        base = await _retranslate(context.client, run, turn, french)
        if base is None and not any(text.strip() for code, text in texts.items() if code != "fr"):
            message = "this was not understood as French; reword it, or write its translations"
            raise ApiError(422, "not_understood", message)
        if base is None or spoken_form(base.french) != spoken_form(french):
            texts = {"fr": french} | texts

    def save() -> ReplayRow:
        saved = correct(run, turn.index, reading=change.reading, texts=texts, retranslation=base)
        return views.describe(saved)

    return await asyncio.to_thread(save)


async def _retranslate(client: Client, run: Run, turn: ReplayTurn, french: str) -> Reading | None:
    earlier = turn.correction.base if turn.correction and turn.correction.reading is None else None
    if earlier and earlier.french == french:
        return earlier
    menu = await client.menu(
        await client.submit(french, role=turn.row.role, memory=run.memory(turn.index))
    )
    # A language that is missing only because its worker is down must not be saved as such.
    outage = next((gap for gap in menu.gaps.values() if gap.code == "no_worker"), None)
    if problem := menu.error or outage:
        raise WhiteboardError(problem)
    return menu.readings[0] if menu.readings and menu.status != "not_understood" else None


@router.delete("/{index}/correction")
def delete_correction(run: RunDependency, turn: TurnDependency) -> ReplayRow:
    """Go back to the machine's output."""
    return views.describe(correct(run, turn.index) if turn.correction else turn)


@router.post("/{index}/inspection")
async def prepare_inspection(
    run: RunDependency, turn: TurnDependency, context: ContextDependency
) -> Inspectable:
    """A whiteboard turn for the row. One that was forgotten or retyped is run again."""
    client, correction = context.client, turn.correction
    shown = (correction.base if correction else None) or turn.first_reading
    if turn.result is None or shown is None:
        raise ApiError(409, "no_reading", "this row has no reading to inspect")
    source: Source = shown.french
    language: SourceLanguage = "fr"
    if shown in turn.result.menu.readings:
        try:
            await client.turn(turn.result.id)
            place = _place(shown, turn.result.menu)
            return Inspectable(turn=turn.result.id, reading=place, again=False)
        except WhiteboardError as error:
            if error.problem.code != "unknown_turn":
                raise
        # Once the recording is gone there is no lattice, and the French still gives the trees.
        with contextlib.suppress(InputError):
            source = await asyncio.to_thread(load_row, turn.row)
            language = turn.row.language
    again = await client.submit(
        source, "batch", language=language, role=turn.row.role, memory=run.memory(turn.index)
    )
    return Inspectable(turn=again, reading=_place(shown, await client.menu(again)), again=True)


def _place(reading: Reading, menu: Menu) -> int:
    keys = [(other.french, other.gloss) for other in menu.readings]
    key = (reading.french, reading.gloss)
    return keys.index(key) if key in keys else 0
