"""What Redis itself holds, read without the coordinator and its copies."""

from collections.abc import Mapping
from typing import Any

from redis import Redis

from whiteboard.messages import Entry, Line
from whiteboard.security import redis_options
from whiteboard.settings import Settings


def open_turns(settings: Settings) -> int:
    with _connect(settings) as redis:
        return int(redis.scard(f"{settings.namespace}:v1:open"))


def conversations(settings: Settings, names: Mapping[str, str | None]) -> dict[str, list[Entry]]:
    """The entries in order, for each dialogue of which `names` gives the conversation."""
    found = {}
    with _connect(settings) as redis:
        for dialogue, name in names.items():
            stored = redis.hvals(f"{settings.namespace}:v1:conversation:{name}")
            lines = sorted(map(Line.model_validate_json, stored), key=lambda line: line.place)
            found[dialogue] = [line.entry for line in lines]
    return found


def _connect(settings: Settings) -> Any:
    return Redis.from_url(settings.redis_url, socket_timeout=60, **redis_options(settings))
