"""Takes a run's rows through the whiteboard, several at once and behind any live turn."""

import asyncio
import heapq
from collections.abc import Callable, Iterable

from cstar.corpus import Row, read_media
from cstar.errors import InputError
from cstar.inputs import Source, from_bytes
from cstar.replay.errand import RECOGNITION, Errand, Played, dismiss
from cstar.replay.lookout import PATIENCE_SECONDS, Lookout
from cstar.replay.run import Run
from cstar.replay.storage import claim
from cstar.replay.turns import ReplayTurn, refusal
from whiteboard.client import Client


def load_row(row: Row) -> Source:
    """Raises `InputError`."""
    if row.path is None and not row.fault:
        return row.text
    return from_bytes(read_media(row), language=row.language).load()


async def replay(
    run: Run,
    client: Client,
    on_turn: Callable[[ReplayTurn], None] = lambda _: None,
    *,
    patience_seconds: float = PATIENCE_SECONDS,
    jobs: int | None = None,
) -> None:
    """Run the rows that are pending. Cancel the task to stop, and call it again to resume.

    Raises `InputError` with the code `busy` if the run is already going, and `ProcessError` if the
    system stays down for `patience_seconds`. Either way, what is done is kept.
    """
    with claim(run.folder):
        run.refresh()
        pending = run.pending()
        lanes = Lanes(run, pending, client, Lookout(client, patience_seconds), jobs)
        try:
            for _ in pending:
                index, played = await lanes.next_to_end()
                run.record(index, played.result)
                on_turn(run.turn(index))
        finally:
            await lanes.close()


class Lanes:
    """Plays these rows. Without `jobs`, no more are under way than the workers can take at once."""

    def __init__(
        self,
        run: Run,
        indices: Iterable[int],
        client: Client,
        lookout: Lookout,
        jobs: int | None,
        *,
        speak: bool = False,
    ) -> None:
        self._run, self._client, self._lookout = run, client, lookout
        self._jobs, self._speak = jobs, speak
        self._order = _Order(run, indices)
        self._looking = asyncio.create_task(lookout.run())
        self._under_way: dict[asyncio.Task[Played], int] = {}
        self._recordings: set[int] = set()
        self._vacancy = asyncio.Condition()

    async def next_to_end(self) -> tuple[int, Played]:
        """Rows start only here, so a row follows once the caller has kept the one before it."""
        ended: list[asyncio.Task[Played]] = []
        while not ended:
            self._fill()
            # Workers may come meanwhile.
            await asyncio.wait(self._under_way, timeout=0.1, return_when=asyncio.FIRST_COMPLETED)
            ended = [task for task in self._under_way if task.done()]
        task = min(ended, key=lambda task: task.exception() is not None)
        index = self._under_way.pop(task)
        self._order.release(index)
        return index, task.result()

    async def close(self) -> None:
        """The turns under way stay on the whiteboard, where resuming finds them."""
        tasks = [self._looking, *self._under_way]
        for task in tasks:
            task.cancel()
        await asyncio.wait(tasks)

    def _fill(self) -> None:
        while self._order.has_ready and len(self._under_way) < (self._jobs or self._lookout.room()):
            index = self._order.take()
            task = asyncio.create_task(self._play(index))
            # Of several failures, only the first is raised.
            task.add_done_callback(lambda task: task.cancelled() or task.exception())
            self._under_way[task] = index

    async def _play(self, index: int) -> Played:
        run = self._run
        row, earlier = run.rows[index], run.turn(index).result
        try:
            source = await asyncio.to_thread(load_row, row)
        except InputError as error:
            return Played(refusal(row.label, error))
        if isinstance(source, bytes) and not self._jobs:
            async with self._vacancy:
                await self._vacancy.wait_for(
                    lambda: len(self._recordings) < self._lookout.room(RECOGNITION)
                )
            self._recordings.add(index)
        conversation, turn = run.conversation(row.dialogue), run.turn_id(index)
        played = await Errand(
            self._client,
            self._lookout,
            source,
            row.label,
            conversation,
            turn,
            self._speak,
            row.language,
            row.role,
            run.memory(index),
        ).run()
        if earlier and earlier.id and earlier.passing:
            await dismiss(self._client, earlier.id)
        self._recordings.discard(index)
        async with self._vacancy:
            self._vacancy.notify_all()
        return played


class _Order:
    """Hands out rows as they were given, except that each waits for the last of its dialogue."""

    def __init__(self, run: Run, indices: Iterable[int]) -> None:
        self._ready: list[tuple[int, int]] = []
        self._follower: dict[int, tuple[int, int]] = {}
        last: dict[str, int] = {}
        for place, index in enumerate(indices):
            dialogue = run.rows[index].dialogue
            if dialogue in last:
                self._follower[last[dialogue]] = (place, index)
            else:
                self._ready.append((place, index))
            if dialogue:
                last[dialogue] = index

    @property
    def has_ready(self) -> bool:
        return bool(self._ready)

    def take(self) -> int:
        return heapq.heappop(self._ready)[1]

    def release(self, index: int) -> None:
        if follower := self._follower.pop(index, None):
            heapq.heappush(self._ready, follower)
