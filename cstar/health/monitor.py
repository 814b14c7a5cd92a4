"""Asks the broker and the coordinator, and gives a report in bounded time whatever they do."""

import asyncio
import time

from cstar.health.diagnosis import cut_off, diagnose
from cstar.health.report import Fault, Report, Server
from whiteboard.client import Client, WhiteboardError
from whiteboard.messages import Overview

# Longer than the client's pause before it asks again, so that one lost message is no fault.
PATIENCE_SECONDS = 1.5


class Monitor:
    """Callers that come together share one examination, so a crowd adds no load."""

    def __init__(self, client: Client, patience_seconds: float = PATIENCE_SECONDS) -> None:
        self._client = client
        self._patience_seconds = patience_seconds
        self._examination: asyncio.Task[Report] | None = None
        self._last: Report | None = None

    async def report(self) -> Report:
        if self._examination is None or self._examination.done():
            self._examination = asyncio.create_task(self._examine())
        # A caller that hangs up must not cancel it for the others.
        return await asyncio.shield(self._examination)

    async def _examine(self) -> Report:
        ping_ms, answer = await asyncio.gather(self._ping(), self._overview())
        address = self._client.broker_address
        broker = Server(state="up", address=address, round_trip_ms=ping_ms)
        if answer:
            self._last = diagnose(answer[0], broker, answer[1])
            return self._last
        if ping_ms is None:
            silence = f"silent for {self._patience_seconds:g} s"
            cause = silence if self._client.connected else self._client.link_fault
            message = "the MQTT broker does not answer"
            fault = Fault(code="broker_down", message=message, detail=f"{address}: {cause}")
            broker = Server(state="down", address=address)
        else:
            message, detail = "the coordinator does not answer", "the broker works"
            fault = Fault(code="coordinator_down", message=message, detail=detail)
        return cut_off(fault, broker, self._last)

    async def _ping(self) -> float | None:
        try:
            async with asyncio.timeout(self._patience_seconds):
                return _ms(await self._client.ping())
        except (TimeoutError, WhiteboardError):
            return None

    async def _overview(self) -> tuple[Overview, float] | None:
        started = time.monotonic()
        try:
            async with asyncio.timeout(self._patience_seconds):
                return await self._client.overview(), _ms(time.monotonic() - started)
        except (TimeoutError, WhiteboardError):
            return None


def _ms(seconds: float) -> float:
    return round(seconds * 1000, 1)
