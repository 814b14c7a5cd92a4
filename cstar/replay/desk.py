"""What `cstar replay` and `cstar watch` share: the pipeline, and showing each turn."""

import argparse
import contextlib
from collections.abc import Callable
from pathlib import Path
from typing import Self

from cstar.batch import settle
from cstar.errors import InputError
from cstar.inputs import Input, Source
from cstar.output import Outcome, TerminalOutput
from cstar.pipeline import Pipeline, Turn
from cstar.progress import Progress
from cstar.replay.exports import json_line
from cstar.replay.runner import load_row, translate
from cstar.replay.turns import ReplayTurn, Result, refusal
from cstar.speech_folder import SpeechFolder


class Desk:
    """`options` are those of `add_turn_options`. No process starts until a turn needs it."""

    def __init__(self, options: argparse.Namespace, progress: Progress, *, recognise: bool) -> None:
        self.progress = progress
        self._speech = SpeechFolder(options.speak) if options.speak else None
        self._terminal = None if options.json else TerminalOutput(ask=False, brief=False)
        self._pipeline = Pipeline(
            recognise=recognise,
            speak=self._speech is not None,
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

    def translate(
        self, label: str, load: Callable[[], Source], conversation: str | None = None
    ) -> Result:
        """Raises `ProcessError` if the system is lost."""
        try:
            source = load()
        except InputError as error:
            return refusal(label, error)
        self.start()
        self.progress.describe(label)
        result = self._pipeline.call(lambda client: translate(client, source, label, conversation))
        outcome = Outcome(Input(label, load), result.menu, 0 if result.menu.readings else None)
        settle(self._pipeline, Turn(result.menu, result.id), outcome, self._speech)
        speech = {language: str(path) for language, path in outcome.speech.items()}
        return result.model_copy(
            update={"speech": speech, "speech_error": "; ".join(outcome.faults)}
        )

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
