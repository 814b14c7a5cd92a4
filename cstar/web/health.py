"""The health report over HTTP: whole, as a probe's yes or no, and as Prometheus metrics."""

from typing import Annotated

from fastapi import APIRouter, Depends, Request, Response
from pydantic import BaseModel

from cstar.health import metrics
from cstar.health.diagnosis import discreet
from cstar.health.monitor import Monitor
from cstar.health.report import FaultCode, Report
from cstar.web.context import API, ContextDependency

router = APIRouter(tags=["health"])


class Health(BaseModel):
    """Whether every server and required service works, and if not which."""

    healthy: bool
    summary: str
    faults: list[FaultCode]


async def _report(request: Request, context: ContextDependency) -> Report:
    state = request.app.state
    if not hasattr(state, "monitor"):
        state.monitor = Monitor(context.client)
    monitor: Monitor = state.monitor
    return await monitor.report()


_Examined = Annotated[Report, Depends(_report)]


@router.get(f"{API}/status", summary="The health report")
async def get_status(request: Request, report: _Examined) -> Report:
    """The status is 200 whatever the health. A guest gets no host, worker or turn."""
    return discreet(report) if request.auth.conversation else report


@router.head("/healthz", include_in_schema=False)
@router.get(
    "/healthz",
    summary="Whether all works",
    responses={503: {"model": Health, "description": "A server or a required service is down."}},
)
async def get_health(response: Response, report: _Examined) -> Health:
    """Needs no token, and waits 1.5 s at most for the system."""
    response.status_code = 200 if report.healthy else 503
    faults = list(dict.fromkeys(fault.code for fault in report.faults))
    return Health(healthy=report.healthy, summary=discreet(report).summary, faults=faults)


@router.get(
    "/metrics",
    summary="Prometheus metrics",
    response_class=Response,
    responses={200: {"content": {"text/plain": {"schema": {"type": "string"}}}}},
)
async def get_metrics(report: _Examined) -> Response:
    return Response(metrics.exposition(report), media_type=metrics.CONTENT_TYPE)
