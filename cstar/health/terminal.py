"""The report for a terminal. Every cell is literal text, whoever supplied it."""

import statistics
from collections.abc import Iterable, Sequence

from rich.console import Group, RenderableType
from rich.table import Table
from rich.text import Text

from cstar.health.report import Report, Server, Worker
from cstar.text import printable

_TURNS = 5
_TREND_PERIODS = 8
_BLOCKS = "▁▂▃▄▅▆▇█"
_PLAIN_BLOCKS = "_.-=*#"
_STYLES = {
    **dict.fromkeys(("up", "idle", "busy", "ok", "standing_by"), "green"),
    **dict.fromkeys(("down", "silent", "hung", "unavailable", "error"), "bold red"),
    **dict.fromkeys(("partial", "not_understood", "replaced"), "yellow"),
}


def render(report: Report, *, unicode: bool = True) -> RenderableType:
    blocks = _BLOCKS if unicode else _PLAIN_BLOCKS
    colour = "red" if not report.healthy else "yellow" if report.warnings else "green"
    parts: list[RenderableType] = [Text(printable(report.summary), style=f"bold {colour}")]
    tables = (
        _table(("Server", "State", "Where", "Details"), _servers(report)),
        _table(
            ("Worker", "State", "Host", "Heartbeat", "Queue", "Done", "Errors", "Latency"),
            (_worker(worker, blocks) for worker in report.workers),
        ),
        _table(("Turn", "Status", "Input", "Total", "Stages (ms)"), _turns(report)),
    )
    for table in tables:
        if table.row_count:
            parts += ["", table]
    return Group(*parts)


def _table(headings: Sequence[str], rows: Iterable[Sequence[object]]) -> Table:
    """The second column is a state."""
    table = Table(box=None, pad_edge=False)
    for heading in headings:
        table.add_column(heading, overflow="fold")
    for row in rows:
        cells = [Text(printable(str(cell))) for cell in row]
        cells[1].stylize(_STYLES.get(cells[1].plain, "dim"))
        table.add_row(*cells)
    return table


def _servers(report: Report) -> Iterable[Sequence[object]]:
    coordinator, store = report.coordinator, report.store
    load = []
    if coordinator.uptime_seconds is not None:
        load = [f"up {_span(coordinator.uptime_seconds)}", f"open turns: {coordinator.open_turns}"]
    memory = f"{store.memory_bytes / 1e6:.1f} MB" if store.memory_bytes else ""
    yield _server("coordinator", coordinator, *load)
    for standby in report.standbys:
        yield "standby", standby.state, standby.host, standby.fault or f"pid {standby.pid}"
    yield _server("MQTT broker", report.broker)
    yield _server("Redis", store, f"{store.server} {store.version}".strip(), memory)
    for worker in report.workers:
        if (node := worker.node) and not worker.replaced:
            machines = (f"{machine.name} {machine.state}" for machine in node.machines)
            details = ", ".join(filter(None, (node.cpu, *machines)))
            yield "9221", node.state, f"behind {worker.name}", details


def _server(name: str, server: Server, *details: str) -> Sequence[object]:
    trip = "" if server.round_trip_ms is None else f"{server.round_trip_ms:.1f} ms"
    return name, server.state, server.address, ", ".join(filter(None, (trip, *details)))


def _worker(worker: Worker, blocks: str) -> Sequence[object]:
    if worker.state == "unknown":
        return worker.name, worker.state, worker.host
    return (
        worker.name,
        "replaced" if worker.replaced else worker.state,
        worker.host,
        _span(worker.heartbeat_age_seconds),
        "-" if worker.replaced else worker.queued,
        worker.done,
        worker.errors,
        _latency([bucket.median_ms for bucket in worker.latency], blocks),
    )


def _latency(medians: Sequence[float], blocks: str) -> str:
    """The typical time, and the trend of the last periods that had tasks."""
    if not medians:
        return "-"
    last = medians[-_TREND_PERIODS:]
    trend = "".join(blocks[round(ms / (max(last) or 1) * (len(blocks) - 1))] for ms in last)
    return f"{statistics.median(medians):.0f} ms {trend if len(last) > 1 else ''}"


def _turns(report: Report) -> Iterable[Sequence[object]]:
    for turn in report.turns[:_TURNS]:
        stages = ", ".join(f"{stage.name} {stage.ms:.0f}" for stage in turn.stages)
        ago = f"{_span(max(0.0, report.at - turn.at))} ago"
        yield ago, turn.status, turn.source, f"{turn.ms:.0f} ms", turn.error or stages


def _span(seconds: float) -> str:
    for unit, length in (("d", 86_400), ("h", 3600), ("min", 60)):
        if seconds >= 2 * length:
            return f"{seconds // length:.0f} {unit}"
    return f"{seconds:.1f} s" if seconds < 10 else f"{seconds:.0f} s"
