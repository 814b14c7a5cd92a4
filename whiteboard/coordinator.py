"""The coordinator, `python -m whiteboard.coordinator`: it leads, or stands by for the lease."""

import asyncio
import contextlib
import itertools
import logging
import os
import re
import socket
import time

from redis import RedisError

from whiteboard import link, wire
from whiteboard.board import Board
from whiteboard.colleagues import PRESENCE_SECONDS, Colleagues
from whiteboard.lease import DeposedError
from whiteboard.messages import Answer, Done, GetOverview, Heartbeat, Presence, Problem, Request
from whiteboard.monitor import Monitor
from whiteboard.outbox import Asker, reply_letter
from whiteboard.process import run_until_stopped
from whiteboard.settings import Settings, address
from whiteboard.store import Store, explain
from whiteboard.term import Term

_CLAIM_SECONDS = 0.2
_RENEW_SECONDS = 0.4
_RENEWALS_A_PROBE = 5
_SENDER = re.compile(rf"[^/]+/from/(worker|client)/({link.ACCOUNT}/[A-Za-z0-9_-]{{1,100}})")

log = logging.getLogger(__name__)


async def serve(settings: Settings) -> None:
    """Coordinate, or stand by, until cancelled."""
    await _Coordinator(settings).serve()


class _Coordinator:
    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        self._store = Store(settings)
        self._lease = self._store.lease
        self._presence_topic = f"{settings.namespace}/to/coordinators"
        topics = [self._presence_topic, link.topic_from(settings, "+", "+/+")]
        self._link = link.Link(settings, topics, self._receive, self._connected)
        self._decoder = wire.Decoder(wary=True)
        self._colleagues = Colleagues()
        self._monitor = Monitor(settings, time.monotonic())
        self._board = self._new_board()
        self._term: Term | None = None
        self._may_claim = asyncio.Event()
        self._store_fault = ""
        self._last_said = ""

    async def serve(self) -> None:
        async with link.background(self._link.run()) as (connection,):
            try:
                await link.until_one_ends(self._contend(), self._show_presence(connection))
            finally:
                await self._lease.release()
                leaving = self._presence().model_copy(update={"state": "leaving"})
                self._link.send(self._presence_topic, leaving)
                await self._link.flush(0.2)
                await self._store.disconnect()

    async def _contend(self) -> None:
        """After any fault, start again from what Redis holds, exactly as after a crash."""
        while True:
            self._may_claim.clear()
            try:
                await self._lead_or_stand_by()
            except DeposedError as error:
                self._say(logging.WARNING, f"giving way: {error}")
                await self._lease.release()
            except (RedisError, OSError) as error:
                self._report_fault(explain(error))
                await self._store.disconnect()
            except Exception:
                log.exception("starting again from Redis, after a fault of the coordinator")
            with contextlib.suppress(TimeoutError):
                async with asyncio.timeout(_CLAIM_SECONDS):
                    await self._may_claim.wait()

    async def _lead_or_stand_by(self) -> None:
        if not self._link.connected:
            self._monitor.roster.excuse(time.monotonic())
        elif await self._lease.claim():
            await link.until_one_ends(self._renew(), self._lead())
        elif self._say(logging.INFO, "standing by: another coordinator has the lease"):
            self._store_fault, self._board = "", self._new_board()

    async def _lead(self) -> None:
        report, board = await self._store.probe(), self._new_board()
        term = Term(self._settings, board, self._store, self._link)
        await term.resume()
        self._term, self._board, self._monitor.store, self._store_fault = term, board, report, ""
        self._say(logging.INFO, f"ready, in term {self._lease.term}")
        try:
            self._link.send(self._presence_topic, self._presence())
            await term.serve()
        finally:
            self._term = None

    async def _renew(self) -> None:
        for renewals in itertools.count(1):
            await asyncio.sleep(_RENEW_SECONDS)
            await self._lease.renew()
            if not renewals % _RENEWALS_A_PROBE:
                self._monitor.store = await self._store.probe()

    async def _show_presence(self, connection: asyncio.Task[None]) -> None:
        while not (await asyncio.wait([connection], timeout=PRESENCE_SECONDS))[0]:
            self._link.send(self._presence_topic, self._presence())
        connection.result()

    @property
    def _is_leading(self) -> bool:
        return self._term is not None and self._lease.is_held

    def _presence(self) -> Presence:
        return Presence(
            id=self._lease.holder,
            host=socket.gethostname(),
            pid=os.getpid(),
            state="leading" if self._is_leading else "standing_by",
            term=self._lease.term,
            fault=self._store_fault,
        )

    def _connected(self) -> None:
        self._may_claim.set()

    def _receive(self, topic: str, payload: bytes) -> None:
        if topic == self._presence_topic:
            self._from_colleague(topic, payload)
        elif not (sender := _SENDER.fullmatch(topic)):
            wire.complain(topic, "its topic does not end in ROLE/ACCOUNT/INSTANCE")
        elif self._term or self._concerns_a_standby(sender[1], payload):
            role, peer = sender.groups()
            try:
                message, audio = self._decoder.feed(topic, payload) or (None, b"")
            except wire.WireError as error:
                wire.complain(topic, str(error))
                self._refuse(role, peer, error)
                return
            if role == "client" and isinstance(message, Request):
                self._from_client(peer, message, audio, len(payload))
            elif role == "worker" and isinstance(message, Heartbeat | Done):
                self._from_worker(peer, message, audio)
            elif message:
                wire.complain(topic, f"a {role} sends no {message.kind}")

    def _concerns_a_standby(self, role: str, payload: bytes) -> bool:
        """It follows the workers, and may have to report on Redis. The rest is not decoded."""
        if role == "worker":
            return b'"heartbeat"' in payload and b"\0" not in payload
        return bool(self._store_fault) and b'"get_overview"' in payload

    def _from_colleague(self, topic: str, payload: bytes) -> None:
        message, _ = self._decoder.read(topic, payload)
        if isinstance(message, Presence) and message.id != self._lease.holder:
            self._colleagues.hear(message, time.monotonic())
            if message.state == "leaving":
                self._may_claim.set()

    def _from_worker(self, worker: str, message: Heartbeat | Done, audio: bytes) -> None:
        roster, now = self._monitor.roster, time.monotonic()
        if isinstance(message, Heartbeat) and (reason := roster.refusal(worker, message, now)):
            wire.complain(link.topic_from(self._settings, "worker", worker), reason)
        elif self._term:
            self._term.from_worker(worker, message, audio)
        elif isinstance(message, Heartbeat):
            roster.hear(worker, message, set(), now)

    def _from_client(self, client: str, request: Request, audio: bytes, size: int) -> None:
        if not isinstance(request.question, GetOverview):
            if self._term:
                self._term.from_client(client, request, audio, size)
            return
        # Answered here, since the term may be waiting for a store that hangs.
        now, own = time.monotonic(), self._presence()
        if self._is_leading or (self._store_fault and not self._colleagues.outrank(own, now)):
            overview = self._board.overview(now)
            named = {"id": own.id, "pid": own.pid, "term": own.term}
            parts = {
                "coordinator": overview.coordinator.model_copy(update=named),
                "standbys": self._colleagues.standbys(now),
            }
            self._reply(Asker(client, request.id), overview.model_copy(update=parts))

    def _refuse(self, role: str, peer: str, error: wire.WireError) -> None:
        """A message that at least names itself gets an answer, or it would come again and again."""
        if not (error.label and self._term and self._is_leading):
            return
        if (role, error.label.kind) == ("client", "request"):
            problem = Problem(code="bad_request", message=str(error))
            self._reply(Asker(peer, error.label.id), problem)
        elif (role, error.label.kind) == ("worker", "done"):
            problem = Problem(code="bad_result", message=f"a worker's result is malformed: {error}")
            self._term.from_worker(peer, Done(id=error.label.id, result=problem), b"")

    def _reply(self, asker: Asker, answer: Answer) -> None:
        topic = link.topic_to(self._settings, "client", asker.client)
        self._link.post(topic, reply_letter(asker, answer).payloads)

    def _report_fault(self, fault: str) -> None:
        where, self._store_fault = address(self._settings.redis_url), fault
        self._say(logging.WARNING, f"waiting for Redis at {where}: {fault}")
        update = {"up": False, "address": where, "round_trip_ms": None, "fault": fault}
        self._monitor.store = self._monitor.store.model_copy(update=update)

    def _say(self, level: int, state: str) -> bool:
        """Log a state, and say whether it is new."""
        if is_new := state != self._last_said:
            self._last_said = state
            log.log(level, "%s", state)
        return is_new

    def _new_board(self) -> Board:
        return Board(self._settings, time.monotonic(), self._monitor)


if __name__ == "__main__":
    run_until_stopped("coordinator", serve)
