"""Work that is asked of an ended turn: its speech and its trees. No input or output here.

Results can be made again, so they are not stored, only remembered for a while.
"""

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass
from functools import partial

from whiteboard import inspection, strategy
from whiteboard.dispatch import Dispatcher
from whiteboard.image import Step, Turn
from whiteboard.messages import Answer, GetSpeech, Pending, Problem, Result, Speech
from whiteboard.outbox import Asker, Outbox
from whiteboard.roster import Roster

_ERRANDS_A_TURN = 256
_REMEMBERED_SECONDS = 300.0
_REMEMBERED_BYTES = 32 * 1024 * 1024

# By step key, each with its audio.
_Results = dict[str, tuple[Result, bytes]]
_Finish = Callable[[_Results], tuple[Answer, bytes]]


@dataclass
class _Errand:
    missing: set[str]
    results: _Results
    finish: _Finish


@dataclass(frozen=True)
class _Memory:
    result: Result
    audio: bytes
    size: int
    made: float


class Errands:
    def __init__(self, roster: Roster, dispatcher: Dispatcher, outbox: Outbox) -> None:
        self._roster = roster
        self._dispatcher = dispatcher
        self._outbox = outbox
        self._errands: dict[str, dict[Asker, _Errand]] = {}
        # By turn and step key, oldest first.
        self._memories: dict[tuple[str, str], _Memory] = {}
        self._size = 0

    def speak(self, asker: Asker, turn: Turn, question: GetSpeech, now: float) -> None:
        step = strategy.speech_step(turn, question.language, question.sentence)
        if isinstance(step, Problem):
            self._outbox.reply(asker, step)
        else:
            self._run(asker, turn, [step], _spoken, now)

    def inspect(self, asker: Asker, turn: Turn, reading: int | None, now: float) -> None:
        if reading is None and turn.readings:
            reading = turn.choice or 0
        if reading is not None and (problem := strategy.check_reading(turn, reading)):
            self._outbox.reply(asker, problem)
            return
        plan = inspection.plan(turn, reading, partial(self._roster.offers, now=now))

        def finish(results: _Results) -> tuple[Answer, bytes]:
            found = {key: result for key, (result, _) in results.items()}
            return inspection.report(turn, reading, plan, found), b""

        self._run(asker, turn, [s for s in plan.values() if isinstance(s, Step)], finish, now)

    def settle(self, turn: str, key: str, result: Result, audio: bytes, now: float) -> None:
        """Take a step's result. A problem is not remembered, so that asking again tries again."""
        if not isinstance(result, Problem):
            self._forget((turn, key))
            size = len(audio) + len(result.model_dump_json())
            self._memories[turn, key] = _Memory(result, audio, size, now)
            self._size += size
        errands = self._errands.get(turn, {})
        for asker, errand in list(errands.items()):
            if key in errand.missing:
                errand.missing.remove(key)
                errand.results[key] = (result, audio)
            if not errand.missing:
                self._outbox.reply(asker, *errands.pop(asker).finish(errand.results))
        if not errands:
            self._errands.pop(turn, None)

    def erase(self, turns: Collection[str], problem: Problem) -> None:
        for turn in turns:
            for asker in self._errands.pop(turn, ()):
                self._outbox.reply(asker, problem)
        for name in [name for name in self._memories if name[0] in turns]:
            self._forget(name)

    def sweep(self, now: float) -> None:
        while self._memories:
            name, oldest = next(iter(self._memories.items()))
            if self._size <= _REMEMBERED_BYTES and now - oldest.made < _REMEMBERED_SECONDS:
                return
            self._forget(name)

    def _run(
        self, asker: Asker, turn: Turn, steps: Sequence[Step], finish: _Finish, now: float
    ) -> None:
        results: _Results = {
            step.key: (memory.result, memory.audio)
            for step in steps
            if (memory := self._memories.get((turn.id, step.key)))
        }
        missing = [step for step in steps if step.key not in results]
        errands = self._errands.get(turn.id, {})
        if asker in errands or (missing and len(errands) >= _ERRANDS_A_TURN):
            self._outbox.reply(asker, Pending())
        elif missing:
            errand = _Errand({step.key for step in missing}, results, finish)
            self._errands.setdefault(turn.id, {})[asker] = errand
            for step in missing:
                self._dispatcher.add(turn, step, now)
        else:
            self._outbox.reply(asker, *finish(results))

    def _forget(self, name: tuple[str, str]) -> None:
        if memory := self._memories.pop(name, None):
            self._size -= memory.size


def _spoken(results: _Results) -> tuple[Answer, bytes]:
    ((result, audio),) = results.values()
    return (result, b"") if isinstance(result, Problem) else (Speech(), audio)
