"""How a turn came to its menu."""

from typing import Literal

from pydantic import Field

from lattices import Path
from whiteboard.messages.base import LatticeField, Model, Problem
from whiteboard.messages.jobs import Analysis


class Stage(Model):
    """Steps of one name, from being queued `start_ms` into the turn to their result `ms` later.

    They waited `wait_ms` for a worker, which by its own clock spent `work_ms` on them.
    `worker` is empty for the coordinator's own work, and when none answered.
    """

    name: str
    start_ms: float
    ms: float
    worker: str = ""
    wait_ms: float = 0.0
    work_ms: float = 0.0
    failed: bool = False


class Inspection(Model):
    """`analyses` are those of `reading`, by target language. A turn with no reading has none."""

    kind: Literal["inspection"] = "inspection"
    reading: int | None = None
    lattice: LatticeField | None = None
    paths: tuple[Path, ...] = ()
    stages: tuple[Stage, ...] = ()
    analyses: dict[str, Analysis | Problem] = Field(default_factory=dict)
