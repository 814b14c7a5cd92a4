"""What `cstar replay` and `cstar watch` share: the pipeline, and showing each turn."""

import argparse
import contextlib
import os
from collections import deque
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Self

from cstar.corpus import Row
from cstar.corpus.media import is_recording
from cstar.errors import InputError
from cstar.inputs import Input, Source
from cstar.output import Outcome, TerminalOutput
from cstar.pipeline import Pipeline
from cstar.progress import Progress
from cstar.replay.errand import Errand, Played
from cstar.replay.exports import json_line
from cstar.replay.lookout import Lookout
from cstar.replay.run import Run
from cstar.replay.runner import Lanes, load_row
from cstar.replay.turns import ReplayTurn, Result, refusal
from cstar.speech_folder import SpeechFolder
from whiteboard.client import Client
from whiteboard.link import background


class Desk:
    """`options` are those of `add_turn_options`. No process starts until a turn needs it."""

    def __init__(
        self,
        options: argparse.Namespace,
        progress: Progress,
        *,
        recognise: bool,
        replies: bool = False,
    ) -> None:
        self.progress = progress
        self._speech = SpeechFolder(options.speak) if options.speak else None
        self._speaks = self._speech is not None
        self._joins = options.join
        self._terminal = None if options.json else TerminalOutput(ask=False, brief=False)
        self._pipeline = Pipeline(
            recognise=recognise,
            replies=replies,
            speak=self._speaks,
            ariane_cpu=options.ariane_cpu,
            join=options.join,
            on_restart=lambda cause: progress.note(f"{cause}; restarting it"),
        )
        self._stack = contextlib.ExitStack()

    def __enter__(self) -> Self:
        self._stack.enter_context(self.progress)
        self._stack.enter_context(self._pipeline)
        return self

    def __exit__(self, *_: object) -> None:
        self._stack.close()

    def start(self) -> None:
        if not self._pipeline.ready:
            self.progress.describe("Starting")
            self._pipeline.start()

    def translate(self, label: str, load: Callable[[], Source]) -> Result:
        """Raises `ProcessError` if the system is lost."""
        try:
            source = load()
        except InputError as error:
            return refusal(label, error)

        async def play(client: Client) -> Played:
            lookout = self._lookout(client)
            async with background(lookout.run()):
                return await Errand(client, lookout, source, label, speak=self._speaks).run()

        self.start()
        self.progress.describe(label)
        return self._keep(self._pipeline.call(play))

    def play(self, run: Run, jobs: int | None) -> Iterator[tuple[int, Result]]:
        """The pending rows with their results, as they end. Raises `ProcessError` likewise."""
        pending = deque(run.pending())
        places = {index: place for place, index in enumerate(pending)}
        while pending and (refused := _refused(run.rows[pending[0]])):
            yield pending.popleft(), refused
        lanes: Lanes | None = None

        # The lanes end with the pipeline's loop.
        async def next_to_end(client: Client) -> tuple[int, Played]:
            nonlocal lanes
            if lanes is None:
                lanes = Lanes(run, pending, client, self._lookout(client), jobs, speak=self._speaks)
            return await lanes.next_to_end()

        for _ in range(len(pending)):
            self.start()
            index, played = self._pipeline.call(next_to_end)
            self.progress.describe(run.rows[index].label)
            yield index, self._keep(played, places[index])

    def _lookout(self, client: Client) -> Lookout:
        return Lookout(
            client,
            on_wait=lambda cause: self.progress.note(f"waiting: {cause}"),
            has_interchange=not self._joins,
        )

    def _keep(self, played: Played, place: int | None = None) -> Result:
        if self._speech is None or not played.speech:
            return played.result
        try:
            paths = self._speech.save(played.speech, place)
        except OSError as error:
            fault = f"the speech was not written: {error}"
            return played.result.model_copy(update={"speech_error": fault})
        speech = {language: str(path) for language, path in paths.items()}
        return played.result.model_copy(update={"speech": speech})

    def show(self, turn: ReplayTurn) -> None:
        row, result = turn.row, turn.result
        with self.progress.hidden():
            if self._terminal is None:
                print(json_line(turn), flush=True)
            elif result:
                label = " · ".join(filter(None, (row.label, row.dialogue, row.speaker[:20])))
                item = Input(label, lambda: load_row(row), reference=row.transcript)
                chosen = self._terminal.offer(item, result.menu)
                speech = {language: Path(path) for language, path in result.speech.items()}
                faults = [result.speech_error] if result.speech_error else []
                self._terminal.finish(Outcome(item, result.menu, chosen, speech, faults))


def _refused(row: Row) -> Result | None:
    """A pipe can be read only once, so it is not tried here."""
    try:
        if row.path is None or os.path.isfile(row.path) or not is_recording(row.path):
            load_row(row)
    except InputError as error:
        return refusal(row.label, error)
    return None
