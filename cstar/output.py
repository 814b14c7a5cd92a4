"""How turns are shown: as lines of JSON, or to a person who may be asked to choose."""

import json
import sys
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Protocol

from rich.console import Console
from rich.text import Text

from cstar.inputs import Input
from cstar.text import printable
from whiteboard.messages import Menu, Reading

_STATUSES = {
    "ok": ("green", ""),
    "partial": ("yellow", "Only parts were analysed: check the translations."),
    "not_understood": ("yellow", "This was not understood as French."),
    "no_speech": ("yellow", "No speech was heard."),
    "error": ("red", ""),
}


def tally(statuses: Mapping[str, int]) -> str:
    """Such as `8 turns: 7 ok, 1 partial`."""
    total = sum(statuses.values())
    counts = (f"{statuses[status]} {status}" for status in _STATUSES if statuses.get(status))
    return f"{total} turn{'s' * (total != 1)}: {', '.join(counts)}"


@dataclass
class Outcome:
    """A turn with what became of it. `chosen` counts from 0."""

    input: Input
    menu: Menu
    chosen: int | None = None
    speech: dict[str, Path] = field(default_factory=dict)
    faults: list[str] = field(default_factory=list)


class Output(Protocol):
    def offer(self, item: Input, menu: Menu) -> int | None:
        """Give the reading that was meant, if any."""

    def finish(self, outcome: Outcome) -> None:
        """Show what `offer` has not."""

    def summarise(self, statuses: Counter[str]) -> None:
        """Close a run that had these statuses."""


class JsonOutput:
    def offer(self, item: Input, menu: Menu) -> int | None:
        return 0 if menu.readings else None

    def finish(self, outcome: Outcome) -> None:
        extras = {
            "input": outcome.input.label,
            "reference": outcome.input.reference,
            "speech": {language: str(path) for language, path in outcome.speech.items()},
            "speech_error": "; ".join(outcome.faults),
        }
        record = outcome.menu.to_record() | {name: value for name, value in extras.items() if value}
        print(printable(json.dumps(record, ensure_ascii=False)), flush=True)

    def summarise(self, statuses: Counter[str]) -> None:
        """Standard output holds turns alone."""


class _Console(Console):
    def on_broken_pipe(self) -> None:
        """Leave it to `main`, where rich would exit with the status of a failed turn."""
        raise BrokenPipeError


class TerminalOutput:
    """With `brief`, only the best reading is shown and the speech files are not listed."""

    def __init__(self, *, ask: bool, brief: bool) -> None:
        self._console = _Console(soft_wrap=True)
        self._ask = ask and sys.stdin.isatty() and sys.stdout.isatty()
        self._brief = brief

    def offer(self, item: Input, menu: Menu) -> int | None:
        colour, explanation = _STATUSES[menu.status]
        if menu.error:
            self._line(("error", colour), f"  {menu.error.message}")
            return None
        time = f"  {menu.ms['total']:.0f} ms"
        self._line((item.label, "bold"), "  ", (menu.status, colour), (time, "dim"))
        if explanation:
            self._line("  ", (explanation, colour))
        if item.reference:
            self._line((f"  reference: {item.reference}", "dim"))
        for number, reading in enumerate(menu.readings[: 1 if self._brief else None], 1):
            self._show(reading, "" if self._brief else f"{number}.")
        for language, gap in menu.gaps.items():
            self._line((f"  no translation into {language}: {gap.message}", "red"))
        if self._ask and len(menu.readings) > 1:
            return self._choose(menu)
        return 0 if menu.readings else None

    def finish(self, outcome: Outcome) -> None:
        if outcome.speech and not self._brief:
            self._line(("  speech: " + ", ".join(map(str, outcome.speech.values())), "dim"))
        for fault in outcome.faults:
            self._line((f"  {fault}", "red"))
        self._line()

    def summarise(self, statuses: Counter[str]) -> None:
        if statuses.total() > 1:
            self._line((tally(statuses), "bold"))

    def _show(self, reading: Reading, number: str) -> None:
        confidence = (f"  {reading.confidence:.0%}", "dim")
        self._line((f"  {number:3}", "bold"), ("fr  ", "dim"), (reading.french, "bold"), confidence)
        if reading.gloss:
            self._line((f"         ({reading.gloss})", "cyan"))
        for language, translation in sorted(reading.translations.items()):
            self._line((f"     {language:4}", "dim"), translation)
        if reading.unknown:
            self._line((f"     unknown words: {', '.join(reading.unknown)}", "yellow"))
        elif not reading.complete:
            self._line(("     translated in fragments", "yellow"))

    def _choose(self, menu: Menu) -> int | None:
        count = len(menu.readings)
        answers = {"": 0, "n": None} | {str(index + 1): index for index in range(count)}
        while True:
            try:
                answer = input(f"Which did you mean? 1-{count}, or n for none [1]: ")
            except UnicodeDecodeError:
                continue
            except EOFError:
                self._line()
                answer = ""
            answer = answer.strip().rstrip(".").lower()
            if answer in answers:
                break
        chosen = answers[answer]
        if chosen is None:
            self._line("  None chosen. Say it again, or type it with --text.")
        else:
            self._show(menu.readings[chosen], "→")
        return chosen

    def _line(self, *parts: str | tuple[str, str]) -> None:
        """Print styled parts as plain text, never as markup or terminal codes."""
        styled = ((part, "") if isinstance(part, str) else part for part in parts)
        self._console.print(Text.assemble(*((printable(text), style) for text, style in styled)))
