"""The coordinator's state and rules, with no input or output.

Events change turns and leave letters. The caller stores the changes before it posts the letters,
so nobody is told what a crash could undo.
"""

import logging
import time
from collections.abc import Iterator
from dataclasses import dataclass, replace

from whiteboard import limits, live, messages, strategy, traversal, wire
from whiteboard.admission import check_source
from whiteboard.dispatch import Dispatcher, Ticket
from whiteboard.image import Opening, Outcome, Turn
from whiteboard.link import Role
from whiteboard.listener import Listener
from whiteboard.messages import Answer, Menu, Problem, Request, Result, Task
from whiteboard.roster import Roster
from whiteboard.settings import Settings
from whiteboard.store import Change

_MENU = "menu"
_WAITERS = 64

log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Letter:
    """An encoded message for one worker or client."""

    role: Role
    peer: str
    payloads: Iterator[bytes]


class Board:
    """Holds the open turns, and an ended one only while something is asked of it."""

    def __init__(self, settings: Settings, now: float) -> None:
        self._settings = settings
        self._roster = Roster(settings, now)
        self.dispatcher = Dispatcher(settings, self._roster, self._send_task, self._settle)
        self.turns: dict[str, Turn] = {}
        self.listener = Listener(
            self.turns, self._roster, self.dispatcher, self._advance, self._end
        )
        self._stored: dict[str, Turn | None] = {}
        self._letters: list[Letter] = []
        # By turn, then by what is awaited: the client and the id of each request.
        self._waiters: dict[str, dict[str, list[tuple[str, str]]]] = {}

    def resume(self, turn: Turn, now: float) -> None:
        """Take a turn from the store, and carry on with it if it is open."""
        self.turns[turn.id] = self._stored[turn.id] = turn
        if turn.menu is None:
            self._advance(turn, now)

    @property
    def has_letters(self) -> bool:
        return bool(self._letters)

    def collect(self) -> tuple[list[Change], list[Letter]]:
        """What to store and then to post, since the last call."""
        changes = []
        for name, before in self._stored.items():
            turn = self.turns[name]
            if turn is not before:
                changes.append(Change(before, turn))
            if turn.menu and name not in self._waiters:
                del self.turns[name]
        letters, self._letters, self._stored = self._letters, [], {}
        return changes, letters

    def request(self, client: str, request: Request, audio: bytes, now: float) -> None:
        """Answer a client. If the store has the turn that it names, `resume` that first."""
        question = request.question
        asker = (client, request.id)
        if isinstance(question, messages.GetOverview):
            overview = messages.Overview(
                workers=self._roster.reports(now),
                open_turns=sum(turn.menu is None for turn in self.turns.values()),
                queued=self.dispatcher.queued(),
            )
            self._reply(asker, overview)
        elif isinstance(question, messages.Submit):
            refusal = self._open(question, audio, now)
            if refusal or not question.wait:
                self._reply(asker, refusal or messages.Accepted())
            else:
                self._show_menu(asker, self.turns[question.turn])
        elif (turn := self.turns.get(question.turn)) is None:
            message = f"turn {question.turn} is unknown, or has expired"
            self._reply(asker, Problem(code="unknown_turn", message=message))
        elif isinstance(question, messages.Feed):
            refusal = self._no_room(audio) if live.is_open(turn) else None
            self._reply(asker, refusal or self.listener.feed(turn, question, audio, now))
        elif isinstance(question, messages.Choose):
            self._reply(asker, self._choose(turn, question.reading))
        elif isinstance(question, messages.GetSpeech):
            self._speak(asker, turn, question.language, now)
        else:
            self._show_menu(asker, turn)

    def _show_menu(self, asker: tuple[str, str], turn: Turn) -> None:
        if turn.menu:
            self._reply(asker, turn.menu)
        else:
            self._wait(asker, turn, _MENU)

    def _open(self, submit: messages.Submit, audio: bytes, now: float) -> Problem | None:
        if submit.turn in self.turns:
            return None
        audio = audio if isinstance(submit.source, messages.AudioSource) else b""
        if problem := check_source(submit.source, audio) or self._overload(submit, audio):
            return problem
        opening = Opening(
            source=submit.source,
            targets=self._roster.targets(now),
            priority=submit.priority,
            accepted_at=time.time(),
        )
        self._advance(Turn(submit.turn, opening, audio), now)
        return None

    def _overload(self, submit: messages.Submit, audio: bytes) -> Problem | None:
        limit = self._settings.open_turns
        if submit.priority == "batch":
            # A replay must leave room for someone who speaks.
            limit -= limit // 10
        if len(self.turns) >= limit and sum(not t.menu for t in self.turns.values()) >= limit:
            return Problem(code="queue_full", message=f"{limit:,} turns are already waiting")
        return self._no_room(audio)

    def _no_room(self, audio: bytes) -> Problem | None:
        turns = self.turns.values() if audio else ()
        held = sum(turn.live.received if turn.pcm else len(turn.audio) for turn in turns)
        if held + len(audio) > limits.HELD_AUDIO_BYTES:
            message = f"the waiting audio would pass {limits.HELD_AUDIO_BYTES >> 20} MiB"
            return Problem(code="queue_full", message=message)
        return None

    def _choose(self, turn: Turn, reading: int) -> Answer:
        count = len(turn.menu.readings) if turn.menu else 0
        if not 0 <= reading < count:
            message = f"the turn has {count} readings, counted from 0: there is no {reading}"
            return Problem(code="no_reading", message=message)
        self._put(replace(turn, choice=reading))
        return messages.Accepted()

    def _speak(self, asker: tuple[str, str], turn: Turn, language: str, now: float) -> None:
        step = strategy.speech_step(turn, language)
        if isinstance(step, Problem):
            self._reply(asker, step)
        elif step.key in turn.speech:
            self._reply(asker, messages.Speech(), turn.speech[step.key])
        else:
            self._wait(asker, turn, step.key)
            self.dispatcher.add(turn, step, now)

    def _advance(self, turn: Turn, now: float) -> None:
        if live.is_open(turn):
            self._put(turn)
            self.listener.attend(turn, now)
            return
        try:
            if turn.traversal is None and (lattice := strategy.lattice_of(turn)):
                started = time.perf_counter()
                found = traversal.survey(lattice, strategy.critical_of(turn))
                spent = _ms(time.perf_counter() - started)
                turn = replace(turn, traversal=found.model_copy(update={"ms": spent}))
            plan = strategy.plan(turn)
        except Exception as error:
            # Left open, such a turn would fail again at every restart.
            log.exception("turn %s could not be planned", turn.id)
            problem = Problem(code="failed", message=f"the coordinator failed: {error!r:.300}")
            plan = Menu(status="error", error=problem)
        if isinstance(plan, Menu):
            ms = {"total": _ms(time.time() - turn.opening.accepted_at)} | strategy.stage_times(turn)
            self._end(turn, plan.model_copy(update={"ms": ms}))
        else:
            self._put(turn)
            for step in plan:
                self.dispatcher.add(turn, step, now)

    def _end(self, turn: Turn, menu: Menu) -> None:
        self._put(replace(turn, menu=menu, audio=b"", pcm=(), tries={}))
        self._answer_waiters(turn, _MENU, menu)

    def _send_task(self, worker: str, task: Task, ticket: Ticket) -> None:
        self._letters.append(Letter("worker", worker, wire.encode(task, ticket.audio)))
        turn = self.turns[ticket.turn]
        if turn.menu is None and not live.is_open(turn):
            self._put(replace(turn, tries={**turn.tries, ticket.step.key: ticket.tries}))

    def _settle(self, ticket: Ticket, result: Result, audio: bytes, now: float) -> None:
        turn, key = self.turns[ticket.turn], ticket.step.key
        if live.is_open(turn):
            self.listener.settle(turn, ticket.step, result, now)
        elif turn.menu is None:
            outcome = Outcome(result=result, ms=_ms(now - ticket.queued))
            turn = replace(turn, outcomes={**turn.outcomes, key: outcome})
            # Planning once a round keeps a long turn's cost linear.
            if self.dispatcher.is_working_on(turn):
                self._put(turn)
            else:
                self._advance(turn, now)
        elif isinstance(result, Problem):
            # Not stored, so that asking again tries again.
            self._put(turn)
            self._answer_waiters(turn, key, result)
        else:
            self._put(replace(turn, speech={**turn.speech, key: audio}))
            self._answer_waiters(turn, key, messages.Speech(), audio)

    def _put(self, turn: Turn) -> None:
        self._stored.setdefault(turn.id, self.turns.get(turn.id))
        self.turns[turn.id] = turn

    def _wait(self, asker: tuple[str, str], turn: Turn, awaited: str) -> None:
        askers = self._waiters.setdefault(turn.id, {}).setdefault(awaited, [])
        if asker in askers or len(askers) >= _WAITERS:
            self._reply(asker, messages.Pending())
        else:
            askers.append(asker)

    def _answer_waiters(self, turn: Turn, awaited: str, answer: Answer, audio: bytes = b"") -> None:
        waiters = self._waiters.get(turn.id, {})
        for asker in waiters.pop(awaited, []):
            self._reply(asker, answer, audio)
        if not waiters:
            self._waiters.pop(turn.id, None)

    def _reply(self, asker: tuple[str, str], answer: Answer, audio: bytes = b"") -> None:
        client, request = asker
        try:
            payloads = wire.encode(messages.Reply(id=request, answer=answer), audio)
        except wire.WireError as error:
            problem = Problem(code="too_large", message=str(error))
            payloads = wire.encode(messages.Reply(id=request, answer=problem))
        self._letters.append(Letter("client", client, payloads))


def _ms(seconds: float) -> float:
    return round(max(0.0, seconds) * 1000, 1)
