"""One hands-free turn after another, for as long as a stream lasts."""

import shutil
import sys
import time
from collections import Counter
from pathlib import Path

from cstar.batch import settle
from cstar.conversation import Conversation
from cstar.errors import ProcessError
from cstar.inputs import Input
from cstar.microphone import Microphone
from cstar.output import JsonOutput, Outcome, Output, TerminalOutput
from cstar.pipeline import Pipeline, Turn
from cstar.speech_folder import SpeechFolder
from cstar.text import printable
from whiteboard.client import Client, LiveTurn, WhiteboardError
from whiteboard.limits import LIVE_BYTES_PER_SECOND
from whiteboard.messages import Hearing, Menu, SourceLanguage

# Audio that has piled up goes in steps shorter than a pause, so that no pause is passed over.
_STEP_BYTES = LIVE_BYTES_PER_SECOND // 2
_POLL_SECONDS = 0.02
_STALL_SECONDS = 3.0


class _Caption:
    """The words so far, on standard error: one line rewritten on a terminal, else one a change."""

    def __init__(self, *, quiet: bool) -> None:
        self._quiet = quiet
        self._text = ""

    def show(self, text: str) -> None:
        if text == self._text:
            return
        self._text, line = text, printable(text)
        if sys.stderr.isatty():
            width = max(1, shutil.get_terminal_size().columns - 1)
            print(f"\r\x1b[K{line[-width:]}", end="", file=sys.stderr, flush=True)
        elif line and not self._quiet:
            print(f"… {line}", file=sys.stderr, flush=True)


def listen(
    microphone: Microphone,
    *,
    as_json: bool,
    speak: Path | None,
    ariane_cpu: str,
    join: bool = False,
    language: SourceLanguage = "fr",
) -> int:
    """Show each utterance as it ends, and give the exit status: 1 if any of them failed."""
    folder = SpeechFolder(speak) if speak else None
    confirms = language != "fr" and folder is not None
    output: Output = (
        JsonOutput() if as_json else TerminalOutput(ask=confirms, brief=False, read=_ask_keyboard)
    )
    conversation = Conversation()
    caption = _Caption(quiet=as_json)
    statuses: Counter[str] = Counter()
    failed = False

    def show(turn: Turn) -> None:
        nonlocal failed
        item = Input(f"utterance {statuses.total() + 1}", bytes, is_audio=True)
        outcome = Outcome(item, turn.menu, output.offer(item, turn.menu))
        settle(pipeline, turn, outcome, folder)
        output.finish(outcome)
        statuses[turn.menu.status] += 1
        failed |= turn.menu.status == "error" or bool(outcome.faults)

    async def open_turn(client: Client) -> LiveTurn:
        return await conversation.enter(
            lambda name: client.listen(hands_free=True, conversation=name, language=language)
        )

    with Pipeline(
        speak=folder is not None,
        replies=language != "fr",
        ariane_cpu=ariane_cpu,
        join=join,
        on_restart=_report_restart,
    ) as pipeline:
        pipeline.start()
        caption.show("(listening)")
        pcm = b""
        while pcm := pcm or microphone.read(_STEP_BYTES):
            try:
                turn, pcm = _utterance(pipeline, pipeline.call(open_turn), microphone, pcm, caption)
            except WhiteboardError as error:
                raise ProcessError(f"the live turn was lost: {error}") from None
            finally:
                caption.show("")
            if turn.menu.status != "no_speech":
                show(turn)
        if not statuses:
            show(Turn(Menu(status="no_speech")))
    output.summarise(statuses)
    return int(failed)


def _utterance(
    pipeline: Pipeline, live: LiveTurn, microphone: Microphone, pcm: bytes, caption: _Caption
) -> tuple[Turn, bytes]:
    """One turn that starts with `pcm`, and the audio that it left for the next."""

    def send(pcm: bytes) -> Hearing:
        return pipeline.call(lambda _: live.send(pcm))

    hearing = send(pcm)
    while not hearing.ended:
        if hearing.previewing:
            time.sleep(_POLL_SECONDS)
            hearing = send(b"")
        elif pcm := microphone.read(_STEP_BYTES, _STALL_SECONDS):
            hearing = send(pcm)
        else:
            hearing = pipeline.call(lambda _: live.finish())
        if hearing.text:
            caption.show(hearing.text)
    return Turn(pipeline.call(lambda client: client.menu(live.id)), live.id), live.unused


def _ask_keyboard(question: str) -> str:
    """Standard input holds the audio."""
    print(question, end="", flush=True)
    try:
        with open("/dev/tty", errors="replace") as keyboard:
            answer = keyboard.readline()
    except OSError:
        answer = ""
    if not answer:
        raise EOFError
    return answer


def _report_restart(cause: str) -> None:
    print(f"cstar: {printable(cause)}; restarting it", file=sys.stderr)
