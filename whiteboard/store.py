"""Redis: a hash for each turn and each conversation, and the set of the turns still open."""

import asyncio
import contextlib
import itertools
import logging
import time
from collections.abc import AsyncIterator, Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from pydantic import ValidationError
from redis import AuthenticationError, RedisError
from redis.asyncio import Redis
from redis.asyncio.retry import Retry
from redis.backoff import NoBackoff

from whiteboard import layers, limits, wire
from whiteboard.conversations import Amendment
from whiteboard.image import Turn
from whiteboard.latency import milliseconds
from whiteboard.lease import PATIENCE_SECONDS, DeposedError, Lease, patience
from whiteboard.messages import Line, StoreReport
from whiteboard.security import redis_options
from whiteboard.settings import Settings, address

FORMAT_VERSION = 1
# An open turn outlasts a long queue or a stopped coordinator, but not for ever.
_OPEN_SECONDS = 24 * 3600
# An erased turn leaves a mark for longer than any client repeats its submission.
_ERASED_SECONDS = 600
# Lua unpacks only so many arguments at once.
_FIELDS_A_COMMAND = 500
_TURNS_A_LOAD = 32
# The lease's renewal notices a cut link. These only bound a call that is slow for its size.
_COMMIT_SECONDS = 10.0
_LOAD_SECONDS = limits.HELD_AUDIO_BYTES / limits.SLOW_BYTES_PER_SECOND

# Checks the lease's token and count of writes, then runs commands, each given as a count and as
# many words. "KEEP conversation ms prefix" makes a conversation and its turns last that long.
# "PURGE conversation prefix" deletes its turns, even those whose lines cannot be read.
# "CLEAR key" deletes what a damaged turn left. A bare DEL would set off a compaction each time.
_COMMIT = """
local fence = redis.call("HMGET", KEYS[1], "token", "writes")
if fence[1] ~= ARGV[1] or fence[2] ~= ARGV[2] then return 0 end
if #ARGV > 2 then redis.call("HINCRBY", KEYS[1], "writes", 1) end
local at = 3
while at <= #ARGV do
    local last = at + ARGV[at]
    if ARGV[at + 1] == "KEEP" then
        local conversation, ms, prefix = unpack(ARGV, at + 2, last)
        redis.call("PEXPIRE", conversation, ms)
        for _, turn in ipairs(redis.call("HKEYS", conversation)) do
            if redis.call("PTTL", prefix .. turn) < tonumber(ms) then
                redis.call("PEXPIRE", prefix .. turn, ms)
            end
        end
    elseif ARGV[at + 1] == "PURGE" then
        for _, turn in ipairs(redis.call("HKEYS", ARGV[at + 2])) do
            redis.call("DEL", ARGV[last] .. turn)
        end
    elseif ARGV[at + 1] == "CLEAR" then
        if redis.call("EXISTS", ARGV[last]) == 1 then redis.call("DEL", ARGV[last]) end
    else
        redis.call(unpack(ARGV, at + 1, last))
    end
    at = last + 1
end
return 1
"""

_Command = tuple[bytes | int | str, ...]

log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Change:
    """A turn as Redis has it, if it does, and as it is now. A conversation keeps it `seconds`."""

    before: Turn | None
    after: Turn
    seconds: float | None = None


@dataclass
class Loaded:
    """Unknown, expired and unreadable turns are left out. An unknown conversation has no lines."""

    turns: list[Turn] = field(default_factory=list)
    erased: set[str] = field(default_factory=set)
    conversations: dict[str, list[Line]] = field(default_factory=dict)


class Store:
    """Raises `redis.RedisError` when the server fails."""

    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        self._prefix = f"{settings.namespace}:v{FORMAT_VERSION}"
        self._open = f"{self._prefix}:open"
        self._redis: Any = Redis.from_url(
            settings.redis_url,
            socket_connect_timeout=PATIENCE_SECONDS,
            socket_timeout=None,
            retry=Retry(NoBackoff(), 0),
            **redis_options(settings),
        )
        self._commit = self._redis.register_script(_COMMIT)
        self.lease = Lease(self._redis, f"{self._prefix}:lease")

    async def disconnect(self) -> None:
        """Drop the connections, which may be half open. The next call makes a new one."""
        with contextlib.suppress(RedisError, OSError):
            async with asyncio.timeout(PATIENCE_SECONDS / 3):
                await self._redis.connection_pool.disconnect()

    async def probe(self) -> StoreReport:
        asking = self._redis.pipeline(transaction=False).info("server").info("memory")
        async with patience(PATIENCE_SECONDS):
            started = time.perf_counter()
            await self._redis.ping()
            round_trip_ms = milliseconds(time.perf_counter() - started)
            # An access list may refuse INFO.
            sections = await asking.execute(raise_on_error=False)
        facts = {k: v for part in sections if isinstance(part, dict) for k, v in part.items()}
        server = str(facts.get("server_name", "redis"))
        return StoreReport(
            address=address(self._settings.redis_url),
            server=server,
            version=str(facts.get(f"{server}_version", "")),
            round_trip_ms=round_trip_ms,
            memory_bytes=facts.get("used_memory"),
        )

    async def load(self, turns: Collection[str], conversations: Collection[str]) -> Loaded:
        """All of them in one round trip."""
        reading = self._redis.pipeline(transaction=False)
        for key in (*map(self._turn_key, turns), *map(self._conversation_key, conversations)):
            reading.hgetall(key)
        async with patience(_LOAD_SECONDS):
            hashes, loaded = iter(await reading.execute()), Loaded()
        for turn in turns:
            try:
                fields = {name.decode(): value for name, value in next(hashes).items()}
                if "erased" in fields:
                    loaded.erased.add(turn)
                elif "opening" in fields:
                    loaded.turns.append(layers.read_turn(turn, fields))
            except ValueError as error:
                _report_damage("turn", turn, error)
        loaded.conversations = {name: list(_lines(next(hashes))) for name in conversations}
        return loaded

    async def open_turns(self) -> AsyncIterator[Loaded]:
        """The turns that were accepted and have not ended, a few at a time."""
        async with patience(_COMMIT_SECONDS):
            members = await self._redis.smembers(self._open)
        names = [member.decode(errors="replace") for member in members]
        for start in range(0, len(names), _TURNS_A_LOAD):
            wanted = names[start : start + _TURNS_A_LOAD]
            loaded = await self.load(wanted, ())
            if gone := set(wanted) - {turn.id for turn in loaded.turns}:
                await self._run([("SREM", self._open, *gone)])
            yield loaded

    async def commit(self, changes: Sequence[Change], amendments: Sequence[Amendment]) -> None:
        """Write the layers and the lines that changed, all at once, or raise `DeposedError`.

        With nothing to write, it still proves that what we hold is the truth.
        """
        await self._run(itertools.chain(*map(self._change, changes), *map(self._amend, amendments)))

    async def _run(self, commands: Iterable[_Command]) -> None:
        lease = self.lease
        words = [word for command in commands for word in (len(command), *command)]
        size = sum(len(word) for word in words if isinstance(word, bytes))
        async with patience(_COMMIT_SECONDS + size / limits.SLOW_BYTES_PER_SECOND):
            if not await self._commit(keys=[lease.key], args=[lease.token, lease.writes, *words]):
                raise DeposedError("another coordinator has the lease, or Redis lost some writes")
        lease.writes += bool(words)

    def _change(self, change: Change) -> Iterator[_Command]:
        turn, key = change.after, self._turn_key(change.after.id)
        if change.before is None:
            yield "CLEAR", key
        before, after = layers.of(change.before) if change.before else {}, layers.of(turn)
        changed = [(n, layers.dump(new)) for n, new in after.items() if before.get(n) is not new]
        yield from _in_batches("HSET", key, changed)
        yield from _in_batches("HDEL", key, [(name,) for name in before.keys() - after.keys()])
        if (turn.menu is None) != (change.before is not None and change.before.menu is None):
            yield "SREM" if turn.menu else "SADD", self._open, turn.id
        seconds = self._settings.retention_seconds if change.seconds is None else change.seconds
        yield "PEXPIRE", key, int(1000 * (seconds if turn.menu else max(seconds, _OPEN_SECONDS)))

    def _amend(self, amendment: Amendment) -> Iterator[_Command]:
        key = self._conversation_key(amendment.id)
        if amendment.erased:
            yield "PURGE", key, self._turn_key("")
        for turn in amendment.erased_turns:
            yield "DEL", self._turn_key(turn)
            yield "HSET", self._turn_key(turn), "erased", 1
            yield "EXPIRE", self._turn_key(turn), _ERASED_SECONDS
            yield "SREM", self._open, turn
        if amendment.cleared:
            yield "DEL", key
        yield from _in_batches("HSET", key, list(amendment.lines.items()))
        if amendment.joined:
            yield "KEEP", key, 1000 * self._settings.conversation_seconds, self._turn_key("")
        elif amendment.lines:
            # Written just as it expired, the key would otherwise last for ever.
            yield "PEXPIRE", key, int(1000 * amendment.seconds_left)

    def _turn_key(self, turn: str) -> str:
        return f"{self._prefix}:turn:{turn}"

    def _conversation_key(self, conversation: str) -> str:
        return f"{self._prefix}:conversation:{conversation}"


def explain(error: Exception) -> str:
    """A fault of the server in words that name a wrong password or certificate."""
    text = str(error) or type(error).__name__
    if isinstance(error, AuthenticationError):
        return "it refused the user name or the password"
    if "certificate verify failed" in text:
        return f"its certificate is not trusted: {text.partition('verify failed: ')[2]}"[:300]
    if "alert" in text and ("certificate" in text or "unknown ca" in text):
        return "it refused our client certificate, or wants one"
    return text[:300]


def _in_batches(command: str, key: str, fields: Sequence[_Command]) -> Iterator[_Command]:
    for start in range(0, len(fields), _FIELDS_A_COMMAND):
        yield command, key, *itertools.chain(*fields[start : start + _FIELDS_A_COMMAND])


def _lines(fields: Mapping[bytes, bytes]) -> Iterator[Line]:
    for turn, data in fields.items():
        try:
            yield layers.read_line(data)
        except ValueError as error:
            _report_damage("the line of turn", turn.decode(errors="replace"), error)


def _report_damage(what: str, turn: str, error: ValueError) -> None:
    """With no word of the turn, and too little of its id to read it by."""
    cause = wire.describe(error) if isinstance(error, ValidationError) else str(error)[:300]
    log.warning("%s %r… is damaged in Redis: %r", what, turn[:8], cause)
