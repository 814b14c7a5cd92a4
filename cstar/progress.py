"""A progress bar on standard error, drawn only on a terminal."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Self

from rich import progress
from rich.console import Console
from rich.table import Column

from cstar.text import printable

_LABEL_WIDTH = 28


class Progress:
    def __init__(self, turns: int) -> None:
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
        self._task = self._bar.add_task("", total=turns if turns > 1 else None)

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
