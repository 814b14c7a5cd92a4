"""What every route may use. Declare a parameter as `context: ContextDependency`."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Annotated

from fastapi import Depends
from starlette.requests import HTTPConnection

from cstar.web.access import Access
from whiteboard import limits
from whiteboard.client import Client
from whiteboard.settings import Settings

API = "/api/v1"


@dataclass(frozen=True)
class Limits:
    """Enforced before a route runs, or while it reads."""

    body_bytes: int = 2**20
    upload_bytes: int = limits.AUDIO_BYTES
    # An upload to /replays, which goes to disk.
    corpus_bytes: int = 2**30
    # All other bodies together, since they stay in memory.
    held_bytes: int = limits.HELD_AUDIO_BYTES
    stall_seconds: float = 30.0
    connections: int = 512
    sockets: int = 128
    live_sockets: int = 32
    frame_bytes: int = 2**20


@dataclass(frozen=True)
class Context:
    """A router's lifespan finds it at `app.state.context`. `state_dir` may not exist yet."""

    client: Client
    state_dir: Path
    corpora_dir: Path | None = None
    recording_seconds: float = 24 * 3600
    limits: Limits = field(default_factory=Limits)
    settings: Settings = field(default_factory=Settings)
    access: Access = field(default_factory=Access)


async def get_context(connection: HTTPConnection) -> Context:
    context: Context = connection.app.state.context
    return context


ContextDependency = Annotated[Context, Depends(get_context)]
