"""How turns are shown: as lines of JSON, or to a person who may be asked to choose."""

import json
import sys
from collections import Counter
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Protocol

from rich.cells import cell_len
from rich.console import Console
from rich.text import Text

from cstar.inputs import Input
from cstar.reply_wording import wording
from cstar.text import printable
from whiteboard.messages import Menu, Reading

_STATUSES = {
    "ok": ("green", ""),
    "partial": ("yellow", "Only parts were analysed: check the translations."),
    "not_understood": ("yellow", "This was not understood as French."),
    "no_speech": ("yellow", "No speech was heard."),
    "error": ("red", ""),
}
_OTHER_LANGUAGE = "If this is English or German, give --from en or --from de."
# Characters shown on each side of a fault, so that the line does not wrap away from its mark.
_CONTEXT = 35


def tally(statuses: Mapping[str, int]) -> str:
    """Such as `8 turns: 7 ok, 1 partial`."""
    total = sum(statuses.values())
    counts = (f"{statuses[status]} {status}" for status in _STATUSES if statuses.get(status))
    return f"{total} turn{'s' * (total != 1)}: {', '.join(counts)}"


def _point_at(text: str, line: int, column: int) -> tuple[str, str]:
    """The text around a place, counted from 1, and a line that marks the place."""
    written = "".join(text.removeprefix("\ufeff").split("\n")[line - 1 : line]).rstrip("\r")
    place = column - 1
    before = "…" * (place > _CONTEXT) + printable(written[max(place - _CONTEXT, 0) : place])
    after = written[place : place + _CONTEXT] + "…" * (len(written) > place + _CONTEXT)
    return before + after, " " * cell_len(before) + "^"


def _seems_foreign(text: str, menu: Menu) -> bool:
    """Whether at least half of several words were unknown as French."""
    if not menu.readings:
        return menu.status == "not_understood"
    unknown = len(menu.readings[0].unknown)
    return unknown > 1 and 2 * unknown >= len(text.split())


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
    """With `brief`, only the best reading is shown and the speech files are not listed.

    `read` asks a question, where standard input is not the keyboard.
    """

    def __init__(self, *, ask: bool, brief: bool, read: Callable[[str], str] | None = None) -> None:
        self._console = _Console(soft_wrap=True)
        self._ask = ask and (read is not None or sys.stdin.isatty()) and sys.stdout.isatty()
        self._read = read or input
        self._brief = brief

    def offer(self, item: Input, menu: Menu) -> int | None:
        colour, explanation = _STATUSES[menu.status]
        if menu.error:
            self._line(("error", colour), f"  {menu.error.message}")
            if item.typed and menu.error.line and menu.error.column:
                excerpt, mark = _point_at(item.typed, menu.error.line, menu.error.column)
                self._line("  ", excerpt)
                self._line("  ", (mark, colour))
            return None
        time = f"  {menu.ms['total']:.0f} ms"
        self._line((item.label, "bold"), "  ", (menu.status, colour), (time, "dim"))
        is_reply, words = menu.language != "fr", wording(menu.language)
        if is_reply and menu.status != "no_speech":
            explanations = {"partial": words.partial, "not_understood": words.not_understood}
            explanation = explanations.get(menu.status, "")
        if explanation:
            self._line("  ", (explanation, colour))
        if item.typed and not is_reply and _seems_foreign(item.typed, menu):
            self._line("  ", (_OTHER_LANGUAGE, colour))
        if item.reference:
            self._line((f"  reference: {item.reference}", "dim"))
        for number, reading in enumerate(menu.readings[: 1 if self._brief else None], 1):
            self._show(reading, "" if self._brief else f"{number}.", menu.language)
        if menu.original and not menu.readings:
            self._line((f"  {words.original}: ", "dim"), menu.original)
        for language, gap in menu.gaps.items():
            self._line((f"  no translation into {language}: {gap.message}", "red"))
        if self._ask and menu.readings and menu.language in ("en", "de"):
            return self._confirm(menu)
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

    def _show(self, reading: Reading, number: str, source: str = "fr") -> None:
        if source != "fr":
            self._show_reply(reading, number, source)
            return
        confidence = (f"  {reading.confidence:.0%}", "dim")
        self._line((f"  {number:3}", "bold"), ("fr  ", "dim"), (reading.french, "bold"), confidence)
        if reading.gloss:
            self._line((f"         ({reading.gloss})", "cyan"))
        for language, translation in sorted(reading.translations.items()):
            self._line((f"     {language:4}", "dim"), translation)
        self._show_interchange(reading)
        if reading.unknown:
            self._line((f"     unknown words: {', '.join(reading.unknown)}", "yellow"))
        elif not reading.complete:
            self._line(("     translated in fragments", "yellow"))

    def _show_reply(self, reading: Reading, number: str, source: str) -> None:
        """What was understood comes first, in the speaker's language if it has one."""
        words, texts = wording(source), {"fr": reading.french, **reading.translations}
        first = source if source in texts else "fr"
        title = words.understood if first == source else "fr"
        confidence = (f"  {reading.confidence:.0%}", "dim")
        self._line(
            (f"  {number:3}", "bold"), (f"{title}  ", "dim"), (texts.pop(first), "bold"), confidence
        )
        width = len(title)
        if reading.unknown:
            self._line((f"     {words.missed}: {' … '.join(reading.unknown)}", "yellow"))
        for warning in reading.warnings:
            self._line((f"     {words.warnings.get(warning, warning)}", "yellow"))
        if source != "if":
            self._line((f"     {words.original:{width}}  {reading.original}", "dim"))
        for language, text in texts.items():
            self._line((f"     {language:{width}}  ", "dim"), text)
        self._show_interchange(reading, width)

    def _show_interchange(self, reading: Reading, width: int = 2) -> None:
        for unit in reading.interchange:
            self._line((f"     {'if':{width}}  {unit}", "dim"))

    def _choose(self, menu: Menu) -> int | None:
        question = wording("en").choose.format(count=len(menu.readings))
        chosen = self._answer(menu, question, {"n": None}, 0)
        if chosen is None:
            self._line("  None chosen. Say it again, or type it with --text.")
        else:
            self._show(menu.readings[chosen], "→")
        return chosen

    def _confirm(self, menu: Menu) -> int | None:
        """Nothing is passed on without an answer."""
        words, count = wording(menu.language), len(menu.readings)
        question = words.confirm if count == 1 else words.choose.format(count=count)
        answers = {**dict.fromkeys(words.yes, 0), **dict.fromkeys(words.no)}
        chosen = self._answer(menu, question, answers, None)
        if chosen is None:
            self._line(f"  {words.dismissed}")
        elif count > 1:
            self._show(menu.readings[chosen], "→", menu.language)
        return chosen

    def _answer(
        self, menu: Menu, question: str, words: Mapping[str, int | None], at_end: int | None
    ) -> int | None:
        answers = {"": 0, **words, **{str(index + 1): index for index in range(len(menu.readings))}}
        while True:
            try:
                answer = self._read(question).strip().rstrip(".").lower()
            except UnicodeDecodeError:
                continue
            except EOFError:
                self._line()
                return at_end
            if answer in answers:
                return answers[answer]

    def _line(self, *parts: str | tuple[str, str]) -> None:
        """Print styled parts as plain text, never as markup or terminal codes."""
        styled = ((part, "") if isinstance(part, str) else part for part in parts)
        self._console.print(Text.assemble(*((printable(text), style) for text, style in styled)))
