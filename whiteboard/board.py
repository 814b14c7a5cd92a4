"""The coordinator's state and rules, with no input or output.

Events change turns and leave letters. The caller stores the changes before it posts the replies,
so nobody is told what a crash could undo.
"""

from collections import deque
from dataclasses import replace

from whiteboard import admission, live, messages, replies, strategy
from whiteboard.conversations import Conversations
from whiteboard.dispatch import Dispatcher
from whiteboard.errands import Errands
from whiteboard.image import CANCELLED, Live, Turn
from whiteboard.listener import Listener
from whiteboard.messages import Accepted, Answer, Menu, Problem, Request, Result
from whiteboard.monitor import Monitor
from whiteboard.outbox import Asker, Letter, Outbox
from whiteboard.planning import age_ms, planned
from whiteboard.settings import Settings
from whiteboard.store import Change
from whiteboard.ticket import Ticket

_WAITERS = 64
_ERASURES = 256
_ERASED = Problem(code="erased", message="the turn was erased with its conversation")


class Board:
    """Holds the open turns, and an ended one only while something is asked of it.

    Before a request, resume what the store has of the turn and of the conversations involved.
    """

    def __init__(self, settings: Settings, now: float, monitor: Monitor | None = None) -> None:
        self._settings = settings
        self._monitor = monitor or Monitor(settings, now)
        self._roster = self._monitor.roster
        self._outbox = Outbox()
        self.dispatcher = Dispatcher(
            settings, self._roster, self._outbox.task, self._count_tries, self._settle
        )
        self.turns: dict[str, Turn] = {}
        # Erased turns that the requests in hand may name. The store remembers the others.
        self.erased: set[str] = set()
        self.listener = Listener(
            self.turns, self._roster, self.dispatcher, self._advance, self._end, self._remind
        )
        self.conversations = Conversations(settings, self._outbox)
        self._errands = Errands(self._roster, self.dispatcher, self._outbox)
        self._stored: dict[str, Turn | None] = {}
        # By turn, those who wait for its menu.
        self._waiters: dict[str, list[Asker]] = {}
        self._erasers: deque[Asker] = deque(maxlen=_ERASURES)

    def resume(self, turn: Turn, now: float) -> None:
        """Take a turn from the store, and carry on with it if it is open."""
        self.turns[turn.id] = self._stored[turn.id] = turn
        if turn.menu is None:
            self._advance(turn, now)

    @property
    def has_replies(self) -> bool:
        return self._outbox.has_replies

    def collect_tasks(self) -> list[Letter]:
        """The letters that need not wait for the store."""
        return self._outbox.collect_tasks()

    def collect(self) -> tuple[list[Change], list[Letter]]:
        """What to store, with `conversations.collect()`, and then to post, since the last call."""
        changes = []
        for name, before in self._stored.items():
            turn = self.turns[name]
            if turn is not before:
                changes.append(Change(before, turn, self.conversations.seconds_left(turn)))
            if turn.menu and not self.dispatcher.is_working_on(turn):
                del self.turns[name]
        self._stored, self.erased = {}, set()
        return changes, self._outbox.collect()

    def sweep(self, now: float) -> None:
        """Let go of what has had its time."""
        self.conversations.sweep(self.turns.values(), now)
        self._errands.sweep(now)

    def overview(self, now: float) -> messages.Overview:
        open_turns = sum(turn.menu is None for turn in self.turns.values())
        return self._monitor.overview(self.dispatcher, open_turns, now)

    def request(self, client: str, request: Request, audio: bytes, now: float) -> None:
        """Answer a client, now or when the answer is ready."""
        question, asker = request.question, Asker(client, request.id)
        if isinstance(question, messages.GetOverview):
            self._outbox.reply(asker, self.overview(now))
        elif isinstance(question, messages.GetConversation):
            self.conversations.show(asker, question, now)
        elif isinstance(question, messages.Erase):
            self._erase(asker, question.conversation)
        elif isinstance(question, messages.Submit):
            refusal = self._open(question, audio, now)
            if refusal or not question.wait:
                self._outbox.reply(asker, refusal or Accepted())
            else:
                self._show_menu(asker, self.turns[question.turn])
        elif turn := self.turns.get(question.turn):
            self._ask_of(turn, asker, question, audio, now)
        else:
            message = f"turn {question.turn} is unknown, was erased or has expired"
            self._outbox.reply(asker, Problem(code="unknown_turn", message=message))

    def _ask_of(
        self, turn: Turn, asker: Asker, question: messages.TurnQuestion, audio: bytes, now: float
    ) -> None:
        if isinstance(question, messages.Feed):
            refusal = admission.check_room(
                self.turns.values(), audio if live.is_open(turn) else b""
            )
            self._outbox.reply(asker, refusal or self.listener.feed(turn, question, audio, now))
        elif isinstance(question, messages.Cancel):
            if turn.menu is None:
                self._stop_listening(turn)
                self._end(turn, Menu(status="error", error=CANCELLED))
            self._outbox.reply(asker, Accepted())
        elif isinstance(question, messages.GetTurn):
            self._outbox.reply(asker, turn.entry)
        elif isinstance(question, messages.Choose):
            self._outbox.reply(asker, self._choose(turn, question.reading))
        elif isinstance(question, messages.GetSpeech):
            self._errands.speak(asker, turn, question, now)
        elif isinstance(question, messages.Inspect):
            self._errands.inspect(asker, turn, question.reading, now)
        else:
            self._show_menu(asker, turn)

    def _show_menu(self, asker: Asker, turn: Turn) -> None:
        if turn.menu:
            self._outbox.reply(asker, turn.menu)
        elif asker in (askers := self._waiters.setdefault(turn.id, [])) or len(askers) >= _WAITERS:
            self._outbox.reply(asker, messages.Pending())
        else:
            askers.append(asker)

    def _open(self, submit: messages.Submit, audio: bytes, now: float) -> Problem | None:
        if submit.turn in self.erased:
            return _ERASED
        audio = audio if isinstance(submit.source, messages.AudioSource) else b""
        checksum = admission.checksum(submit, audio)
        if known := self.turns.get(submit.turn):
            if known.opening.checksum in (checksum, None):
                return None
            message = f"turn {submit.turn} already holds another input or conversation"
            return Problem(code="conflict", message=message)
        turns = self.turns.values()
        if problem := (
            admission.check_source(submit.source, audio, submit.language)
            or admission.check_load(turns, self._settings.open_turns, submit.priority)
            or admission.check_room(turns, audio)
            or (self.conversations.refusal(submit.conversation) if submit.conversation else None)
        ):
            return problem
        role = self._settings.role or "client"
        turn = Turn(
            submit.turn, admission.opening(submit, checksum, self._roster, role, now), audio
        )
        self._advance(turn if live.is_open(turn) else self._remind(turn), now)
        return None

    def _remind(self, turn: Turn) -> Turn:
        """Give the turn its memory. That is stored with it, so every try has the same."""
        opening = turn.opening
        if opening.conversation is None or opening.has_own_memory:
            return turn
        speaker = (opening.role, opening.language)
        return turn.remembering(self.conversations.recollect(opening.conversation, speaker))

    def _choose(self, turn: Turn, reading: int | None) -> Answer:
        if turn.menu is None:
            return Problem(code="no_reading", message="the turn has no readings yet")
        if reading is not None and (problem := strategy.check_reading(turn, reading)):
            return problem
        self._put(replace(turn, choice=reading, dismissed=reading is None))
        return Accepted()

    def _erase(self, asker: Asker, conversation: str) -> None:
        self._outbox.reply(asker, Accepted())
        # A repeat must spare what was said since.
        if asker in self._erasers:
            return
        self._erasers.append(asker)
        held = [turn for turn in self.turns.values() if turn.opening.conversation == conversation]
        names = self.conversations.erase(conversation, (turn.id for turn in held))
        for turn in held:
            self._stop_listening(turn)
            self._answer_waiters(turn, _ERASED)
            del self.turns[turn.id]
            self._stored.pop(turn.id, None)
        self.dispatcher.cancel_turns(names)
        self._errands.erase(names, _ERASED)
        self.erased |= names

    def _stop_listening(self, turn: Turn) -> None:
        if live.is_open(turn):
            self.listener.forget(turn)

    def _advance(self, turn: Turn, now: float) -> None:
        if live.is_open(turn):
            self._put(turn)
            self.listener.attend(turn, now)
            return
        turn, plan, now = planned(turn, now)
        if isinstance(plan, Menu):
            ms = {"total": age_ms(turn)} | strategy.stage_times(turn)
            self._end(turn, plan.model_copy(update={"ms": ms}))
        else:
            self._put(turn)
            for step in plan:
                self.dispatcher.add(turn, step, now)

    def _end(self, turn: Turn, menu: Menu) -> None:
        if (language := turn.opening.language) != "fr":
            is_void = menu.error == CANCELLED or menu.status == "no_speech"
            said = "" if is_void else replies.original(turn)
            menu = menu.model_copy(update={"language": language, "original": said})
        turn = replace(turn, menu=menu, audio=b"", pcm=(), tries={})
        self.dispatcher.cancel_turns((turn.id,))
        self._monitor.turn_ended(turn, menu)
        if turn.opening.conversation and not turn.belongs_in_conversation:
            # Erasing the conversation would not find this turn, so it keeps no word.
            opening = turn.remembering(()).opening
            turn = Turn(turn.id, opening, menu=menu, live=Live(received=turn.live.received))
        self._put(turn)
        self._answer_waiters(turn, menu)

    def _count_tries(self, ticket: Ticket) -> None:
        turn = self.turns[ticket.turn]
        if turn.menu is None and not live.is_open(turn):
            self._put(replace(turn, tries={**turn.tries, ticket.step.key: ticket.tries}))

    def _settle(self, ticket: Ticket, result: Result, audio: bytes, now: float) -> None:
        turn, key = self.turns[ticket.turn], ticket.step.key
        outcome = ticket.outcome(result, age_ms(turn), now)
        self._monitor.task_ended(ticket.step.service, result, outcome.ms)
        if live.is_open(turn):
            self.listener.settle(turn, ticket, result, now)
        elif turn.menu is None:
            turn = replace(turn, outcomes={**turn.outcomes, key: outcome})
            # Planning once a round keeps a long turn's cost linear.
            if self.dispatcher.is_working_on(turn):
                self._put(turn)
            else:
                self._advance(turn, now)
        else:
            self._put(turn)
            self._errands.settle(turn.id, key, result, audio, now)

    def _put(self, turn: Turn) -> None:
        before = self.turns.get(turn.id)
        self._stored.setdefault(turn.id, before)
        self.turns[turn.id] = turn
        self.conversations.note(before, turn)

    def _answer_waiters(self, turn: Turn, answer: Answer) -> None:
        for asker in self._waiters.pop(turn.id, ()):
            self._outbox.reply(asker, answer)
