"""From what was observed to the report. No input or output here."""

import time
from collections.abc import Iterable, Sequence

from cstar.health.report import Coordinator, Fault, Node, Report, Server, Standby, Store, Worker
from cstar.health.workers import describe_workers
from whiteboard.messages import Overview

# A required language with no voice of ours is still translated, so its speech is optional.
_VOICES = ("fr", "de", "en")
_JOBS = {
    "recognise": "recognition of",
    "translate": "translation into",
    "speak": "speech in",
    "understand": "understanding of",
}
_LANGUAGES = {"fr": "French", "de": "German", "en": "English", "if": "IF"}
_REPLIES = ("understand:en", "understand:de", "understand:if")
_AILMENTS = {
    "silent": "is dead or frozen",
    "hung": "is stuck on a task",
    "unavailable": "is unavailable",
    "left": "was stopped",
}


def diagnose(overview: Overview, broker: Server, round_trip_ms: float) -> Report:
    """The report when the coordinator answers."""
    workers = describe_workers(overview)
    required = _required(overview.languages)
    served = {service for worker in workers if worker.working for service in worker.services}
    # An optional service whose worker was stopped on purpose is not missed.
    missed = {service for worker in workers if worker.ailing for service in worker.services}
    # French alone needs no interchange worker. But once one is lost, so are the replies.
    required += [service for service in _REPLIES if service in missed]
    lost = [service for service in required if service not in served]
    store = overview.store
    faults = _lost_services(lost, workers)
    if not store.up:
        detail = f"{store.address}: {store.fault}"
        faults.insert(0, Fault(code="store_down", message="Redis does not answer", detail=detail))
    warnings = [_ailment(it) for it in workers if it.ailing and set(lost).isdisjoint(it.services)]
    standbys = tuple(
        Standby(**it.model_dump(), state="unavailable" if it.fault else "standing_by")
        for it in overview.standbys
    )
    warnings += [
        f"the standby on {it.host} cannot use Redis: {it.fault}"
        for it in standbys
        if it.fault and store.up
    ]
    return Report(
        at=overview.coordinator.at,
        healthy=not faults,
        summary=_summary(faults, warnings),
        faults=tuple(faults),
        warnings=tuple(warnings),
        services={
            service: store.up and service in served
            for service in (*required, *sorted(served | missed))
        },
        queued=overview.queued,
        broker=broker,
        coordinator=Coordinator(
            state="up",
            address=overview.coordinator.host,
            round_trip_ms=round_trip_ms,
            uptime_seconds=overview.coordinator.uptime_seconds,
            open_turns=overview.open_turns,
        ),
        standbys=standbys,
        store=Store(
            state="up" if store.up else "down",
            address=store.address,
            round_trip_ms=store.round_trip_ms if store.up else None,
            server=store.server,
            version=store.version,
            memory_bytes=store.memory_bytes if store.up else None,
        ),
        workers=workers,
        turns=overview.recent,
        counters=overview.counters,
    )


def cut_off(fault: Fault, broker: Server, last: Report | None = None) -> Report:
    """The report when the coordinator is out of reach. It names the `last` workers as unknown."""
    last = last or Report(at=0, healthy=False, summary="")
    unknown = {"state": "unknown", "fault": "", "running": 0, "queued": 0, "latency": ()}
    return Report(
        at=time.time(),
        healthy=False,
        summary=_summary([fault], []),
        faults=(fault,),
        services=dict.fromkeys(last.services or _required(_VOICES), False),
        broker=broker,
        coordinator=Coordinator(
            state="down" if fault.code == "coordinator_down" else "unknown",
            address=last.coordinator.address,
        ),
        store=Store(address=last.store.address, server=last.store.server),
        workers=tuple(
            worker.model_copy(update=unknown | {"node": worker.node and Node(state="unknown")})
            for worker in last.workers
            if not worker.replaced and worker.state != "left"
        ),
    )


def discreet(report: Report) -> Report:
    """What a stranger may know: whether it works, and which part does not."""
    faults = tuple(fault.model_copy(update={"detail": ""}) for fault in report.faults)
    return Report(
        at=report.at,
        healthy=report.healthy,
        summary=_summary(faults, ["a part is out of order"] if report.warnings else []),
        faults=faults,
        services=report.services,
    )


def _required(languages: Sequence[str]) -> list[str]:
    targets = [language for language in languages if language != "fr"]
    return [
        "recognise:fr",
        *(f"translate:{language}" for language in targets),
        *(f"speak:{language}" for language in ("fr", *targets) if language in _VOICES),
    ]


def _lost_services(lost: Iterable[str], workers: Sequence[Worker]) -> list[Fault]:
    """One fault for each cause, though it may cost several services."""
    by_cause: dict[str, list[str]] = {}
    for service in lost:
        culprits = [_ailment(it) for it in workers if service in it.services and not it.replaced]
        by_cause.setdefault(", ".join(culprits[-3:]) or "no worker runs", []).append(service)
    return [
        Fault(
            code="no_worker",
            message=f"no {', no '.join(map(_in_words, services))}",
            detail=cause,
            services=tuple(services),
        )
        for cause, services in by_cause.items()
    ]


def _in_words(service: str) -> str:
    job, _, language = service.partition(":")
    return f"{_JOBS[job]} {_LANGUAGES.get(language, language)}"


def _ailment(worker: Worker) -> str:
    where = f" on {worker.host}" if worker.host else ""
    why = f": {worker.fault}" if worker.fault and worker.state == "unavailable" else ""
    return f"{worker.name}{where} {_AILMENTS[worker.state]}{why}"


def _summary(faults: Sequence[Fault], warnings: Sequence[str]) -> str:
    causes = "; ".join(it.message + (f" ({it.detail})" if it.detail else "") for it in faults)
    if any(fault.code == "server_down" for fault in faults):
        return f"State unknown: {causes}"
    if any(fault.code != "no_worker" for fault in faults):
        return f"Nothing can be translated: {causes}"
    if faults:
        return f"Not everything works: {causes}"
    return f"Working, but {'; '.join(warnings[:3])}" if warnings else "All is well"
