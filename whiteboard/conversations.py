"""The conversations in use, and those who follow them. No input or output here.

A conversation only grows or has a line rewritten, until it is erased or expires as a whole.
"""

import time
import uuid
from collections.abc import Iterable
from dataclasses import dataclass, field
from operator import attrgetter
from typing import NamedTuple

from whiteboard import limits, memory
from whiteboard.image import Turn
from whiteboard.messages import Changes, GetConversation, Line, Menu, Pending, Problem, Record
from whiteboard.messages.base import dumped
from whiteboard.outbox import Asker, Outbox
from whiteboard.settings import Settings

_PAGE_BYTES = limits.MESSAGE_BYTES // 4
_HELD_CONVERSATIONS = 2_000
_HELD_BYTES = 16_000_000
# A copy that nobody has used for this many sweeps is let go. A follower's repeats count as use.
_IDLE_SWEEPS = 5
_FOLLOWERS = 4_096
# A follower that has not repeated its question for this long has gone.
_FOLLOWER_SECONDS = 15.0
_SWEEP_SECONDS = 1.0
_TOO_LARGE = Menu(
    status="error", error=Problem(code="too_large", message="this turn is too long to be shown")
)


@dataclass
class Amendment:
    """What the store must do to a conversation, in this order. `lines` are JSON, by turn.

    If `erased`, every turn that it lists goes, and `erased_turns` leave a mark.
    With `joined`, it and all its turns start their time again; else it has `seconds_left`.
    """

    id: str
    erased: bool = False
    erased_turns: set[str] = field(default_factory=set)
    cleared: bool = False
    lines: dict[str, bytes] = field(default_factory=dict)
    joined: bool = False
    seconds_left: float = 0.0


class _Held(NamedTuple):
    """A line as JSON, which takes a tenth of the memory of its objects."""

    place: int
    revision: int
    joined: float
    data: bytes
    trace: memory.Trace | None


@dataclass
class _Log:
    """`lines` are by turn, in order of revision."""

    lines: dict[str, _Held] = field(default_factory=dict)
    idle_sweeps: int = 0
    epoch: str = ""
    revision: int = 0
    size: int = 0
    joined: float = 0.0


class Conversations:
    """Works on a copy of what the store holds: `resume` a conversation before naming it."""

    def __init__(self, settings: Settings, outbox: Outbox) -> None:
        self._seconds = settings.conversation_seconds
        self._outbox = outbox
        # The store may have gone back in time, so no earlier board's revisions are trusted.
        self._era = uuid.uuid4().hex[:12]
        # The longest unused comes first.
        self._logs: dict[str, _Log] = {}
        self._amendments: dict[str, Amendment] = {}
        self._followers: dict[str, dict[Asker, tuple[GetConversation, float]]] = {}
        self._swept = 0.0

    def lacking(self, names: Iterable[str | None]) -> set[str]:
        """Those that have to be resumed."""
        return {name for name in names if name and name not in self._logs}

    def resume(self, name: str, lines: Iterable[Line]) -> None:
        log = self._logs[name] = _Log()
        for line in sorted(lines, key=lambda line: line.revision):
            self._write(log, line)

    def refusal(self, name: str) -> Problem | None:
        """Why the conversation takes no more turns, if so."""
        log = self._log(name)
        if len(log.lines) >= limits.CONVERSATION_TURNS:
            limit = f"{limits.CONVERSATION_TURNS} turns"
        elif log.size >= limits.CONVERSATION_BYTES:
            limit = f"{limits.CONVERSATION_BYTES:,} bytes of text"
        else:
            return None
        message = f"the conversation has reached its limit of {limit}: start another"
        return Problem(code="conversation_full", message=message)

    def note(self, before: Turn | None, turn: Turn) -> None:
        """Show a turn's new image, if that changes its entry."""
        name = turn.opening.conversation
        if name is None or not turn.belongs_in_conversation:
            return
        log = self._log(name)
        if before and turn.id in log.lines and turn.has_same_entry(before):
            return
        entry, revision = turn.entry, log.revision + 1
        if turn.id in log.lines:
            old = log.lines[turn.id]
            line = Line(place=old.place, revision=revision, joined=old.joined, entry=entry)
        elif before and before.menu:
            # Its conversation has expired, and a late choice must not bring it back.
            return
        else:
            line = Line(place=revision, revision=revision, joined=time.time(), entry=entry)
            self._amend(name).joined = True
        amendment = self._amend(name)
        amendment.lines[turn.id] = self._write(log, line)
        amendment.seconds_left = self._left(log)
        self._wake(name)

    def recollect(self, name: str, speaker: memory.Speaker) -> tuple[Record, ...]:
        """The memory for this speaker's next turn."""
        lines = sorted(self._log(name).lines.values(), key=attrgetter("place"), reverse=True)
        return memory.recollect((line.trace for line in lines), speaker)

    def seconds_left(self, turn: Turn) -> float | None:
        """How long the turn's conversation keeps it, if one does."""
        log = self._logs.get(turn.opening.conversation or "")
        return self._left(log) if log and turn.id in log.lines else None

    def erase(self, name: str, other_turns: Iterable[str]) -> set[str]:
        """Empty the conversation. Gives the turns that go with it, `other_turns` among them."""
        turns = {*self._log(name).lines, *other_turns}
        amendment = self._amend(name)
        amendment.erased = True
        amendment.erased_turns |= turns
        self._clear(name)
        return turns

    def show(self, asker: Asker, question: GetConversation, now: float) -> None:
        """Answer with what changed, now or when something has."""
        name = question.conversation
        log = self._log(name)
        if not question.wait or (question.epoch, question.revision) != (log.epoch, log.revision):
            self._outbox.reply(asker, _changes(log, question))
            return
        is_repeat = asker in self._followers.get(name, ())
        if is_repeat or sum(map(len, self._followers.values())) < _FOLLOWERS:
            self._followers.setdefault(name, {})[asker] = (question, now)
        # Past the limit, a follower learns of changes by its repeats alone.
        if is_repeat or asker not in self._followers.get(name, ()):
            self._outbox.reply(asker, Pending())

    def collect(self) -> list[Amendment]:
        """What to store, since the last call."""
        amendments, self._amendments = self._amendments, {}
        return list(amendments.values())

    def sweep(self, turns: Iterable[Turn], now: float) -> None:
        """Let go of what has expired or gone, and of the excess that none of `turns` needs."""
        if now - self._swept < _SWEEP_SECONDS:
            return
        self._swept = now
        for name, followers in list(self._followers.items()):
            present = {a: f for a, f in followers.items() if now - f[1] < _FOLLOWER_SECONDS}
            self._followers[name] = present
            if not present:
                del self._followers[name]
        needed = {turn.opening.conversation for turn in turns} | self._amendments.keys()
        size = sum(log.size for log in self._logs.values())
        for name, log in list(self._logs.items()):
            log.idle_sweeps += 1
            if self._has_expired(log):
                self._clear(name)
            elif name not in needed and (
                log.idle_sweeps > _IDLE_SWEEPS
                or size > _HELD_BYTES
                or len(self._logs) > _HELD_CONVERSATIONS
            ):
                size -= self._logs.pop(name).size

    def _log(self, name: str) -> _Log:
        self._logs[name] = self._logs.pop(name)
        self._logs[name].idle_sweeps = 0
        if self._has_expired(self._logs[name]):
            self._clear(name)
        return self._logs[name]

    def _has_expired(self, log: _Log) -> bool:
        return bool(log.lines) and self._left(log) <= 0

    def _left(self, log: _Log) -> float:
        return log.joined + self._seconds - time.time()

    def _write(self, log: _Log, line: Line) -> bytes:
        data = dumped(line)
        if len(data) > limits.MESSAGE_BYTES - limits.ENVELOPE_BYTES:
            # No page could carry it, and the lines after it would never be read.
            entry = line.entry.model_copy(update={"menu": _TOO_LARGE, "choice": None})
            return self._write(log, line.model_copy(update={"entry": entry}))
        entry = line.entry
        menu = None if entry.dismissed else entry.menu
        trace = memory.trace((entry.role, entry.language), menu, entry.choice)
        old = log.lines.pop(entry.turn, None)
        log.lines[entry.turn] = _Held(line.place, line.revision, line.joined, data, trace)
        log.size += len(data) - (len(old.data) if old else 0)
        log.revision, log.joined = line.revision, max(log.joined, line.joined)
        if line.place == 1 or not log.epoch:
            log.epoch = f"{self._era}-{line.joined!r}"
        return data

    def _clear(self, name: str) -> None:
        self._logs[name] = _Log()
        amendment = self._amend(name)
        amendment.cleared, amendment.lines, amendment.joined = True, {}, False
        self._wake(name)

    def _amend(self, name: str) -> Amendment:
        if name not in self._amendments:
            self._amendments[name] = Amendment(name)
        return self._amendments[name]

    def _wake(self, name: str) -> None:
        for asker, (question, _) in self._followers.pop(name, {}).items():
            self._outbox.reply(asker, _changes(self._logs[name], question))


def _changes(log: _Log, question: GetConversation) -> Changes:
    """One page of what the asker lacks. It holds a line at least, however long."""
    since = question.revision if question.epoch == log.epoch else 0
    page: list[Line] = []
    room = _PAGE_BYTES
    for line in log.lines.values():
        if line.revision <= since:
            continue
        if page and len(line.data) > room:
            revision = page[-1].revision
            return Changes(epoch=log.epoch, revision=revision, lines=tuple(page), more=True)
        page.append(Line.model_validate_json(line.data))
        room -= len(line.data)
    return Changes(epoch=log.epoch, revision=log.revision, lines=tuple(page))
