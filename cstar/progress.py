"""Progress on standard error: a bar on a terminal, and elsewhere a line now and then."""

import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Self

from rich import progress
from rich.console import Console
from rich.table import Column

from cstar.text import printable

_LABEL_WIDTH = 28
_LOG_SECONDS = 10


class Progress:
    """Starts from `done`. Away from a terminal it is silent, unless `logged`."""

    def __init__(self, turns: int, done: int = 0, *, logged: bool = False) -> None:
        columns: list[progress.ProgressColumn] = [
            progress.SpinnerColumn(),
            progress.TextColumn(
                "{task.description}",
                markup=False,
                table_column=Column(width=_LABEL_WIDTH, no_wrap=True),
            ),
            progress.BarColumn(bar_width=20),
            progress.TimeElapsedColumn(),
        ]
        if turns > 1:
            columns += [progress.MofNCompleteColumn(), progress.TimeRemainingColumn()]
        self._console = Console(stderr=True)
        self._drawn = sys.stderr.isatty() and self._console.is_interactive
        self._bar = progress.Progress(
            *columns, console=self._console, transient=True, redirect_stdout=False
        )
        self._task = self._bar.add_task("", total=turns if turns > 1 else None, completed=done)
        self._turns, self._done = turns, done
        self._logged = logged and not self._drawn
        self._last_logged = 0.0

    def __enter__(self) -> Self:
        if self._drawn:
            self._bar.start()
        return self

    def __exit__(self, *_: object) -> None:
        if self._drawn:
            self._bar.stop()

    def describe(self, label: str) -> None:
        # The end of a path says more than its start.
        short = label if len(label) <= _LABEL_WIDTH else f"…{label[1 - _LABEL_WIDTH :]}"
        self._bar.update(self._task, description=short)

    def advance(self) -> None:
        self._bar.advance(self._task)
        self._done += 1
        now = time.monotonic()
        self._last_logged = self._last_logged or now
        if self._logged and (self._done == self._turns or now > self._last_logged + _LOG_SECONDS):
            self._last_logged = now
            self.note(f"{self._done}/{self._turns} turns")

    def note(self, message: str) -> None:
        self._console.out(f"cstar: {printable(message)}", highlight=False)

    @contextmanager
    def hidden(self) -> Iterator[None]:
        """Lend the terminal to standard output."""
        shared = self._drawn and sys.stdout.isatty()
        if shared:
            self._bar.stop()
        yield
        if shared:
            self._bar.start()
