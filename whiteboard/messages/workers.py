"""Between a worker and the coordinator.

`SerializeAsAny` writes the same JSON as the bare union, in half the time.
"""

from typing import Literal, get_args

from pydantic import Field, JsonValue, SerializeAsAny, field_validator

from whiteboard import limits
from whiteboard.messages.base import Identifier, InputKind, Language, Model
from whiteboard.messages.jobs import Job, Result


class Capability(Model):
    """What a worker does. A translator's languages are its targets; it must take text.

    One that `generates` also writes French from the interchange format.
    """

    job: Literal["recognise", "translate", "understand", "speak"]
    languages: tuple[Language, ...] = Field(min_length=1, max_length=32)
    inputs: tuple[InputKind, ...] = ("text",)
    slots: int = Field(default=1, ge=1, le=64)
    timeout_seconds: float = Field(default=60.0, gt=0, le=3600)
    previews: bool = False
    generates: bool = False

    @field_validator("inputs", mode="before")
    @classmethod
    def _known_inputs(cls, inputs: object) -> object:
        """A later worker may take more, and still serves with these."""
        if not isinstance(inputs, list | tuple):
            return inputs
        return tuple(kind for kind in inputs if kind in get_args(InputKind))

    @property
    def services(self) -> tuple[str, ...]:
        """Names such as `recognise:fr`, `preview:fr`, `translate:de` and `speak:en`."""
        jobs = (self.job, "preview") if self.previews else (self.job,)
        own = tuple(f"{job}:{language}" for job in jobs for language in self.languages)
        return (*own, "generate:fr") if self.generates else own


def _depth(value: JsonValue) -> int:
    if not isinstance(value, dict | list):
        return 0
    return 1 + max(map(_depth, value.values() if isinstance(value, dict) else value), default=0)


class Heartbeat(Model):
    """Announces a worker, and renews its leases on `tasks`."""

    kind: Literal["heartbeat"] = "heartbeat"
    name: Identifier
    host: str = Field(default="", max_length=255)
    pid: int | None = Field(default=None, ge=0, lt=2**53)
    capability: Capability
    state: Literal["ready", "unavailable", "leaving"] = "ready"
    tasks: tuple[Identifier, ...] = ()
    detail: dict[str, JsonValue] = Field(default_factory=dict)

    @field_validator("detail")
    @classmethod
    def _check_depth(cls, detail: dict[str, JsonValue]) -> dict[str, JsonValue]:
        """An overview nests it deeper still, and no client could read one that is too deep."""
        if _depth(detail) > limits.DETAIL_LEVELS:
            raise ValueError(f"it is nested over {limits.DETAIL_LEVELS} levels deep")
        return detail


class Task(Model):
    """A job under a lease. Answered by `Done`."""

    kind: Literal["task"] = "task"
    id: Identifier
    job: SerializeAsAny[Job]


class Done(Model):
    """The end of a task, after `ms` of work. A problem coded `unavailable` has it tried again."""

    kind: Literal["done"] = "done"
    id: Identifier
    result: SerializeAsAny[Result]
    ms: float | None = Field(default=None, ge=0, le=1e9)


class RollCall(Model):
    """From a coordinator that has just taken the lease: workers announce, clients ask again."""

    kind: Literal["roll_call"] = "roll_call"
