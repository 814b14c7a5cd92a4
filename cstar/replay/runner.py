"""Takes a run's rows through the whiteboard, one at a time and behind any live turn."""

import asyncio
from collections.abc import Callable

from cstar.corpus import Row, read_media
from cstar.errors import InputError, ProcessError
from cstar.inputs import Source, from_bytes
from cstar.replay.run import Run
from cstar.replay.storage import claim
from cstar.replay.turns import ReplayTurn, Result, refusal
from whiteboard.client import Client, WhiteboardError
from whiteboard.messages import Menu

PATIENCE_SECONDS = 60.0
_RETRY_SECONDS = 1.0
# With these the turn never got its chance, so trying it again at once costs nothing.
_OUTAGES = frozenset({"no_worker", "queue_full", "unknown_turn"})


class OutageError(ProcessError):
    """A worker stayed away, or the queue stayed full. The turn has no result."""


def load_row(row: Row) -> Source:
    """Raises `InputError`."""
    if row.path is None and not row.fault:
        return row.text
    return from_bytes(read_media(row)).load()


async def translate(
    client: Client,
    source: Source,
    label: str,
    conversation: str | None = None,
    patience_seconds: float = PATIENCE_SECONDS,
) -> Result:
    """One turn, waiting out a short outage. Raises `WhiteboardError` if nobody answers."""
    clock = asyncio.get_running_loop().time
    deadline = None
    while True:
        result = await _attempt(client, source, conversation)
        menu = result.menu
        outage = next(
            (p for p in (menu.error, *menu.gaps.values()) if p and p.code in _OUTAGES), None
        )
        if outage is None:
            break
        deadline = deadline or clock() + patience_seconds
        if clock() >= deadline:
            raise OutageError(outage.message)
        await asyncio.sleep(_RETRY_SECONDS)
        if outage.code == "no_worker":
            needed = [f"translate:{language}" for language in menu.gaps]
            needed += ["recognise:fr"] * isinstance(source, bytes)
            try:
                await client.wait_until_ready(needed, max(deadline - clock(), _RETRY_SECONDS))
            except WhiteboardError:
                raise OutageError(outage.message) from None
    if menu.error:
        named = refusal(label, InputError(menu.error.message, menu.error.code)).menu.error
        return Result(menu=menu.model_copy(update={"error": named}), id=result.id)
    return result


async def _attempt(client: Client, source: Source, conversation: str | None) -> Result:
    try:
        turn = await client.submit(source, "batch", conversation=conversation)
        return Result(menu=await client.menu(turn), id=turn)
    except WhiteboardError as error:
        if error.problem.code == "unreachable":
            raise
        if error.problem.code == "conversation_full" and conversation:
            return await _attempt(client, source, None)
        return Result(menu=Menu(status="error", error=error.problem))


async def replay(
    run: Run,
    client: Client,
    on_turn: Callable[[ReplayTurn], None] = lambda _: None,
    *,
    patience_seconds: float = PATIENCE_SECONDS,
) -> None:
    """Run the rows that are pending. Cancel the task to stop, and call it again to resume.

    Raises `InputError` with the code `busy` if the run is already going, and `ProcessError` if the
    system stays down for `patience_seconds`. Either way, what is done is kept.
    """
    with claim(run.folder):
        run.refresh()
        for index in run.pending():
            row = run.rows[index]
            try:
                source = await asyncio.to_thread(load_row, row)
                conversation = run.conversation(row.dialogue)
                result = await translate(client, source, row.label, conversation, patience_seconds)
            except InputError as error:
                result = refusal(row.label, error)
            except WhiteboardError as error:
                raise ProcessError(str(error)) from None
            run.record(index, result)
            on_turn(run.turn(index))
