"""Takes inputs through the pipeline one at a time, so that none waits behind another."""

from collections import Counter
from collections.abc import Mapping, Sequence
from pathlib import Path

from cstar.errors import InputError, ProcessError
from cstar.inputs import Input
from cstar.output import JsonOutput, Outcome, Output, TerminalOutput
from cstar.pipeline import Pipeline, Turn
from cstar.progress import Progress
from cstar.speech_folder import SpeechFolder
from cstar.text import printable
from cstar.workers import SYNTHESISER
from whiteboard.client import Client, WhiteboardError
from whiteboard.messages import Menu, Problem


def run_batch(
    inputs: Sequence[Input],
    *,
    as_json: bool = False,
    speak: Path | None = None,
    ask: bool = False,
    brief: bool = False,
    ariane_cpu: str = "native",
    join: bool = False,
    headings: Mapping[int, str] | None = None,
) -> int:
    """Show every turn, and give the exit status: 1 if any of them failed.

    `headings` are printed before the inputs whose places they have.
    """
    folder = SpeechFolder(speak) if speak else None
    output: Output = JsonOutput() if as_json else TerminalOutput(ask=ask, brief=brief)
    statuses: Counter[str] = Counter()
    failed = False
    with (
        Progress(len(inputs)) as progress,
        Pipeline(
            recognise=any(item.is_audio for item in inputs),
            replies=any(item.language in ("en", "de") for item in inputs),
            speak=folder is not None,
            ariane_cpu=ariane_cpu,
            join=join,
            on_restart=lambda cause: progress.note(f"{cause}; restarting it"),
        ) as pipeline,
    ):
        try:
            for place, item in enumerate(inputs):
                turn = _translate(pipeline, item, progress)
                with progress.hidden():
                    if headings and place in headings:
                        print(headings[place], flush=True)
                    outcome = Outcome(item, turn.menu, output.offer(item, turn.menu))
                settle(pipeline, turn, outcome, folder)
                with progress.hidden():
                    output.finish(outcome)
                statuses[turn.menu.status] += 1
                failed |= turn.menu.status == "error" or bool(outcome.faults)
                progress.advance()
        except ProcessError as error:
            # A program that reads our lines still finds one for each input.
            if as_json:
                with progress.hidden():
                    for item in inputs[statuses.total() :]:
                        output.finish(Outcome(item, _failure(item, "unavailable", str(error))))
            raise
    output.summarise(statuses)
    return int(failed)


def _translate(pipeline: Pipeline, item: Input, progress: Progress) -> Turn:
    try:
        source = item.load()
    except InputError as error:
        return Turn(_failure(item, error.code, str(error)))
    if not pipeline.ready:
        progress.describe("Starting")
        pipeline.start()
    progress.describe(item.label)
    turn = pipeline.translate(
        source, conversation=item.conversation, language=item.language, role=item.role
    )
    if problem := turn.menu.error:
        named = problem.model_copy(
            update={"message": printable(f"{item.label}: {problem.message}")}
        )
        return Turn(turn.menu.model_copy(update={"error": named}), turn.id)
    return turn


def _failure(item: Input, code: str, cause: str) -> Menu:
    message = printable(f"{item.label}: {cause}")
    return Menu(status="error", error=Problem(code=code, message=message))


def settle(pipeline: Pipeline, turn: Turn, outcome: Outcome, folder: SpeechFolder | None) -> None:
    """Record the choice, and write what can be spoken of it."""
    if not turn.menu.readings:
        return
    # A dismissal is recorded too, so that the next turn does not remember this one.
    if outcome.chosen != 0:
        try:
            pipeline.choose(turn, outcome.chosen)
        except WhiteboardError as error:
            outcome.faults.append(f"the choice was not recorded: {error}")
            return
    if folder is None or outcome.chosen is None:
        return
    reading = turn.menu.readings[outcome.chosen]
    speech = {}
    for language, text in {"fr": reading.french, **reading.translations}.items():
        try:
            if text and _has_voice(pipeline, language):
                speech[language] = pipeline.speech(turn, language)
        except WhiteboardError as error:
            outcome.faults.append(f"no speech in {language}: {error}")
    try:
        outcome.speech = folder.save(speech)
    except OSError as error:
        outcome.faults.append(f"the speech was not written: {error}")


def _has_voice(pipeline: Pipeline, language: str) -> bool:
    """Cstar's own voices are waited for. A guest language may have none."""
    service = f"speak:{language}"
    return service in SYNTHESISER.services or service in pipeline.ask(Client.overview).services
