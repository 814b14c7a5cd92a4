"""Prints reports, once or for as long as the user watches."""

import time
from collections.abc import Callable, Iterator

from rich.console import Console
from rich.live import Live

from cstar.errors import ProcessError
from cstar.health.diagnosis import cut_off
from cstar.health.report import Fault, Report, Server
from cstar.health.terminal import render
from cstar.text import printable

_WATCH_SECONDS = 0.5
# A file or a pipe has no width, and a row should stay one line for grep.
_UNWRAPPED_COLUMNS = 1000


def show(examine: Callable[[], Report], *, as_json: bool) -> bool:
    """Print one report, and say whether it is healthy."""
    try:
        report = examine()
    except ProcessError as error:
        if as_json:
            _print_json(_unanswered(error, None))
        raise
    if as_json:
        _print_json(report)
    else:
        console = _console()
        console.print(render(report, unicode=not console.options.ascii_only))
    return report.healthy


def watch(examine: Callable[[], Report], *, as_json: bool) -> None:
    """Until interrupted. A terminal is redrawn; a pipe gets a line at each change of summary."""
    console = _console()
    if as_json:
        for report in _reports(examine):
            _print_json(report)
    elif console.is_terminal and not console.is_dumb_terminal:
        with Live(console=console, auto_refresh=False) as live:
            for report in _reports(examine):
                live.update(render(report, unicode=not console.options.ascii_only), refresh=True)
    else:
        said = None
        for report in _reports(examine):
            if report.summary != said:
                said = report.summary
                print(time.strftime("%Y-%m-%d %H:%M:%S"), printable(said), flush=True)


def _reports(examine: Callable[[], Report]) -> Iterator[Report]:
    report = None
    while True:
        try:
            report = examine()
        except ProcessError as error:
            report = _unanswered(error, report)
        yield report
        time.sleep(_WATCH_SECONDS)


def _unanswered(error: ProcessError, last: Report | None) -> Report:
    fault = Fault(
        code="server_down", message="the server does not answer", detail=printable(str(error))
    )
    return cut_off(fault, Server(), last)


def _print_json(report: Report) -> None:
    print(printable(report.model_dump_json()), flush=True)


def _console() -> Console:
    console = Console()
    return console if console.is_terminal else Console(width=_UNWRAPPED_COLUMNS)
