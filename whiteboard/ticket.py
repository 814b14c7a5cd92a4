"""A step on its way to a result."""

import hashlib
import math
from dataclasses import dataclass
from functools import cached_property
from typing import Self

from whiteboard.image import Outcome, Step, Turn
from whiteboard.latency import milliseconds
from whiteboard.messages import Problem, Result
from whiteboard.settings import Settings

# Nobody waits in front of a replay, so its turns can outwait a worker that restarts.
_BATCH_GRACES = 6
# All that a guest language may add to a live turn.
GUEST_SECONDS = 5.0
# And all that its IF may add to a French turn.
INTERCHANGE_SECONDS = 0.5
_MESSAGE_CHARACTERS = 1_000
_RESULT_KINDS = {
    "recognise": "recognition",
    "preview": "words",
    "translate": "translation",
    "understand": "understanding",
    "generate": "generation",
    "speak": "speech",
}


@dataclass
class Ticket:
    """`worker` holds its lease, if anyone does, and took it at `leased`.

    It waits `patience_seconds` for a missing worker, and ends at `cutoff` whatever happens.
    `setbacks` are the leases that came to nothing, the first at `troubled`.
    `tries` are those of them in which the worker died.
    """

    id: str
    turn: str
    step: Step
    audio: bytes
    rank: tuple[bool, float]
    queued: float
    patience_seconds: float
    tries: int
    cutoff: float = math.inf
    setbacks: int = 0
    troubled: float = math.inf
    worker: str | None = None
    process: str = ""
    is_alone: bool = False
    leased: float | None = None
    work_ms: float = 0.0
    expires: float = 0.0
    deadline: float = 0.0

    @classmethod
    def issue(cls, turn: Turn, step: Step, settings: Settings, now: float) -> Self:
        opening = turn.opening
        is_batch = opening.priority == "batch"
        ticket = cls(
            id=task_id(turn, step),
            turn=turn.id,
            step=step,
            audio=turn.audio if step.job.kind == "recognise" else step.audio,
            rank=(is_batch, opening.accepted_at),
            queued=now,
            patience_seconds=settings.grace_seconds,
            tries=turn.tries.get(step.key, 0),
        )
        if turn.menu is None and step.service.removeprefix("translate:") in opening.guests:
            ticket.cutoff = math.inf if is_batch else now + GUEST_SECONDS
        elif step.job.kind == "understand" and opening.interchange == "briefly":
            ticket.cutoff = now + INTERCHANGE_SECONDS
        elif turn.menu is None and is_batch:
            ticket.patience_seconds *= _BATCH_GRACES
        return ticket

    @cached_property
    def digest(self) -> str:
        """The same for the same input to the same service."""
        digest = hashlib.sha256(f"{self.step.service} {self.step.job.model_dump_json()}".encode())
        digest.update(self.audio)
        return digest.hexdigest()

    def checked(self, result: Result, audio: bytes) -> Result:
        """What a worker sent, if it answers this job."""
        expected = _RESULT_KINDS[self.step.job.kind]
        if isinstance(result, Problem):
            return result.model_copy(update={"message": result.message[:_MESSAGE_CHARACTERS]})
        if result.kind != expected or (result.kind == "speech" and not audio):
            return self.problem("bad_result", f"answered with no {expected}")
        return result

    def problem(self, code: str, what: str) -> Problem:
        return Problem(code=code, message=f"the worker for {self.step.service} {what}")

    def outcome(self, result: Result, turn_age_ms: float, now: float) -> Outcome:
        """The result with its times, as the ticket ends."""
        ms = milliseconds(now - self.queued)
        return Outcome(
            result=result,
            ms=ms,
            start_ms=round(max(0.0, turn_age_ms - ms), 1),
            wait_ms=ms if self.leased is None else milliseconds(self.leased - self.queued),
            work_ms=self.work_ms,
            worker=self.worker or "",
        )


def task_id(turn: Turn, step: Step) -> str:
    """Another coordinator makes the same id, so it can use work that is under way.

    So does a turn that adopts a guess, and no other guess does. A key can come to stand for other
    French or other memory, so the job counts too. Its paths stand for its lattice.
    """
    job = step.job.model_dump_json(exclude={"lattice"})
    name = f"{turn.id} {turn.opening.checksum} {turn.live.guessed} {step.key} {job}"
    return hashlib.sha256(name.encode()).hexdigest()[:24]
