"""The report in Prometheus's format. No label holds a worker's id, its host or free text."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from typing import get_args

from prometheus_client import CollectorRegistry, generate_latest
from prometheus_client.core import (
    CounterMetricFamily,
    GaugeMetricFamily,
    HistogramMetricFamily,
    Metric,
)
from prometheus_client.registry import Collector

from cstar.health.report import Report, WorkerState
from whiteboard.messages import Status
from whiteboard.messages.overview import Counters, Histogram

CONTENT_TYPE = "text/plain; version=0.0.4; charset=utf-8"
# Workers choose their names and services, so the number of series needs a bound of its own.
LABEL_VALUES = 64


def exposition(report: Report) -> bytes:
    registry = CollectorRegistry()
    registry.register(_ReportCollector(report))
    return generate_latest(registry)


class _ReportCollector(Collector):
    """What cannot be known has no sample: a zero would pass for a measurement."""

    def __init__(self, report: Report) -> None:
        self._report = report

    def collect(self) -> Iterator[Metric]:
        report = self._report
        yield _gauge("healthy", "1 if every server and required service works.", report.healthy)
        yield _gauges("service_up", "1 if the service can be used.", "service", report.services)
        yield from _servers(report)
        if report.counters:
            yield from _workers(report)
            yield from _work(report, report.counters)


def _servers(report: Report) -> Iterator[Metric]:
    servers = {"broker": report.broker, "coordinator": report.coordinator, "store": report.store}
    up = {name: it.state == "up" for name, it in servers.items() if it.state != "unknown"}
    trips = {name: it.round_trip_ms / 1000 for name, it in servers.items() if it.round_trip_ms}
    yield _gauges("server_up", "1 if the server answers.", "server", up)
    yield _gauges("server_round_trip_seconds", "Time of its last answer.", "server", trips)
    uptime = report.coordinator.uptime_seconds
    yield _gauge("coordinator_uptime_seconds", "Time since the coordinator started.", uptime)
    if report.counters:
        ready = sum(standby.state == "standing_by" for standby in report.standbys)
        yield _gauge("standbys", "Coordinators that are ready to take over.", ready)
    yield _gauge("store_memory_bytes", "Memory that Redis uses.", report.store.memory_bytes)


def _workers(report: Report) -> Iterator[Metric]:
    workers = [worker for worker in report.workers if not worker.replaced]
    counts = Counter((worker.name, worker.state) for worker in workers)
    family = GaugeMetricFamily(
        "cstar_workers", "Workers that have not been replaced.", labels=["name", "state"]
    )
    for name in list(dict.fromkeys(worker.name for worker in workers))[:LABEL_VALUES]:
        for state in get_args(WorkerState):
            if state != "unknown":
                family.add_metric([name, state], counts[name, state])
    yield family
    ages: dict[str, float] = {}
    for worker in workers:
        if worker.state != "left":
            ages[worker.name] = max(ages.get(worker.name, 0), worker.heartbeat_age_seconds)
    yield _gauges("worker_heartbeat_age_seconds", "Longest silence, by name.", "name", ages)
    # Workers that share a node each list its machines, so the largest count stands for all.
    nodes = [worker.node for worker in workers if worker.node and worker.node.state == "up"]
    machines = {
        state: max(sum(machine.state == state for machine in node.machines) for node in nodes)
        for state in (("idle", "busy") if nodes else ())
    }
    yield _gauges("node_machines", "Virtual machines of the largest 9221.", "state", machines)


def _work(report: Report, counters: Counters) -> Iterator[Metric]:
    # A series that starts at zero lets `rate` see its first event.
    none = dict.fromkeys(report.services, 0)
    turns = dict.fromkeys(get_args(Status), 0) | counters.turns
    yield _gauge("open_turns", "Turns that have not ended.", report.coordinator.open_turns)
    yield _gauges("queued_tasks", "Tasks that wait for a worker.", "service", none | report.queued)
    yield _counters("turns", "Turns that have ended.", "status", turns)
    yield _counters("tasks", "Tasks that have ended.", "service", none | counters.tasks)
    yield _counters("task_errors", "Tasks that failed.", "service", none | counters.errors)
    family = HistogramMetricFamily("cstar_turn_duration_seconds", "From input to menu.", labels=[])
    _add_histogram(family, [], counters.turn_latency)
    yield family
    family = HistogramMetricFamily(
        "cstar_task_duration_seconds", "Time that a task took.", labels=["service"]
    )
    for service, histogram in list(counters.task_latency.items())[:LABEL_VALUES]:
        _add_histogram(family, [service], histogram)
    yield family


def _gauge(name: str, meaning: str, value: float | None) -> Metric:
    return GaugeMetricFamily(f"cstar_{name}", meaning, value=value)


def _gauges(name: str, meaning: str, label: str, values: Mapping[str, float]) -> Metric:
    return _fill(GaugeMetricFamily(f"cstar_{name}", meaning, labels=[label]), values.items())


def _counters(name: str, meaning: str, label: str, values: Mapping[str, float]) -> Metric:
    return _fill(CounterMetricFamily(f"cstar_{name}", meaning, labels=[label]), values.items())


def _fill(
    family: GaugeMetricFamily | CounterMetricFamily, values: Iterable[tuple[str, float]]
) -> Metric:
    for label, value in list(values)[:LABEL_VALUES]:
        family.add_metric([label], value)
    return family


def _add_histogram(family: HistogramMetricFamily, labels: list[str], times: Histogram) -> None:
    bounds = [str(bound / 1000) for bound in times.bounds_ms]
    buckets = [*zip(bounds, times.counts, strict=False), ("+Inf", times.count)]
    family.add_metric(labels, buckets, times.sum_ms / 1000)
