"""Turns in Redis: one hash a turn, one field a layer, and the set of those still open."""

import itertools
import logging
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from redis.asyncio import Redis
from redis.asyncio.retry import Retry
from redis.backoff import NoBackoff

from whiteboard.image import Live, Opening, Outcome, Traversal, Turn
from whiteboard.messages import Menu
from whiteboard.settings import Settings

FORMAT_VERSION = 1
# An open turn outlasts a long queue or a stopped coordinator, but not for ever.
_OPEN_SECONDS = 24 * 3600

# For each turn: its id, what to do with it in the open set, its expiry, a count, and as many
# layers by name. An empty layer is deleted. One script costs much less than a MULTI's many replies.
_COMMIT = """
local at = 1
for key = 2, #KEYS do
    redis.call(ARGV[at + 1], KEYS[1], ARGV[at])
    local last = at + 3 + 2 * ARGV[at + 3]
    for name = at + 4, last, 2 do
        if ARGV[name + 1] == "" then
            redis.call("HDEL", KEYS[key], ARGV[name])
        else
            redis.call("HSET", KEYS[key], ARGV[name], ARGV[name + 1])
        end
    end
    redis.call("EXPIRE", KEYS[key], ARGV[at + 2])
    at = last + 1
end
"""

log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Change:
    """A turn as Redis has it, if it does, and as it is now."""

    before: Turn | None
    after: Turn


class Store:
    """Raises `redis.RedisError` when the server fails."""

    def __init__(self, settings: Settings) -> None:
        self._retention_seconds = settings.retention_seconds
        self._prefix = f"{settings.namespace}:v{FORMAT_VERSION}"
        self._open = f"{self._prefix}:open"
        self._redis: Any = Redis.from_url(
            settings.redis_url,
            socket_connect_timeout=2,
            socket_timeout=10,
            retry=Retry(NoBackoff(), 0),
        )
        self._commit = self._redis.register_script(_COMMIT)

    async def close(self) -> None:
        await self._redis.aclose()

    async def load(self, turn: str) -> Turn | None:
        """The turn, unless it is unknown, expired or unreadable."""
        fields = await self._redis.hgetall(self._key(turn))
        try:
            layers = {name.decode(): value for name, value in fields.items()}
            return _read(turn, layers) if "opening" in layers else None
        except ValueError as error:
            log.warning("turn %r is damaged in Redis: %r", turn, str(error)[:300])
            return None

    async def open_turns(self) -> list[Turn]:
        """The turns that were accepted and have not ended."""
        turns = []
        for member in await self._redis.smembers(self._open):
            if turn := await self.load(member.decode(errors="replace")):
                turns.append(turn)
            else:
                await self._redis.srem(self._open, member)
        return turns

    async def commit(self, changes: Sequence[Change]) -> None:
        """Write the layers that changed, all at once."""
        keys: list[str] = []
        arguments: list[bytes | int | str] = []
        for change in changes:
            turn = change.after
            before, after = _layers(change.before) if change.before else {}, _layers(turn)
            layers = {
                name: _dump(new) for name, new in after.items() if before.get(name) is not new
            }
            layers |= dict.fromkeys(before.keys() - after.keys(), b"")
            seconds = self._retention_seconds if turn.menu else _OPEN_SECONDS
            keys.append(self._key(turn.id))
            arguments += [turn.id, "SREM" if turn.menu else "SADD", seconds, len(layers)]
            arguments += itertools.chain.from_iterable(layers.items())
        if keys:
            await self._commit(keys=[self._open, *keys], args=arguments)

    def _key(self, turn: str) -> str:
        return f"{self._prefix}:turn:{turn}"


_Layer = Opening | Live | Traversal | Outcome | Menu | bytes | int


def _layers(turn: Turn) -> dict[str, _Layer]:
    single: dict[str, _Layer | None] = {
        "opening": turn.opening,
        "audio": turn.audio or None,
        "live": turn.live if turn.live.received else None,
        "paths": turn.traversal,
        "menu": turn.menu,
        "choice": turn.choice if turn.menu else None,
    }
    return {
        **{name: layer for name, layer in single.items() if layer is not None},
        **{f"outcome/{key}": outcome for key, outcome in turn.outcomes.items()},
        **{f"speech/{key}": audio for key, audio in turn.speech.items()},
        **{f"pcm/{number:05}": block for number, block in enumerate(turn.pcm)},
        **{f"tries/{key}": tries for key, tries in turn.tries.items()},
    }


def _dump(layer: _Layer) -> bytes | int | str:
    return layer if isinstance(layer, bytes | int) else layer.model_dump_json(exclude_none=True)


def _read(turn: str, layers: Mapping[str, bytes]) -> Turn:
    def family(prefix: str) -> dict[str, bytes]:
        return {n.removeprefix(prefix): data for n, data in layers.items() if n.startswith(prefix)}

    return Turn(
        id=turn,
        opening=Opening.model_validate_json(layers["opening"]),
        audio=layers.get("audio", b""),
        traversal=Traversal.model_validate_json(layers["paths"]) if "paths" in layers else None,
        outcomes={key: Outcome.model_validate_json(d) for key, d in family("outcome/").items()},
        menu=Menu.model_validate_json(layers["menu"]) if "menu" in layers else None,
        choice=int(layers.get("choice", 0)),
        speech=family("speech/"),
        live=Live.model_validate_json(layers.get("live", b"{}")),
        pcm=tuple(block for _, block in sorted(family("pcm/").items())),
        tries={key: int(data) for key, data in family("tries/").items()},
    )
