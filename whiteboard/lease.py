"""The right to coordinate: a hash in Redis, whose `token` fences every write.

`writes` counts the commits, so a server that has gone back to older data is noticed too.
"""

import asyncio
import contextlib
import time
import uuid
from collections.abc import AsyncIterator
from typing import Any

from redis import RedisError

SECONDS = 2.0
PATIENCE_SECONDS = 1.5
# Two clocks never run quite alike.
_MARGIN_SECONDS = 0.1
_STALL_SECONDS = 0.5

# KEYS[1] is the lease. ARGV has what to do, the holder, the token and the lease's length in ms.
_SCRIPT = """
local action, holder, token, ms = ARGV[1], ARGV[2], ARGV[3], tonumber(ARGV[4])
local held = redis.call("HMGET", KEYS[1], "holder", "token", "ends", "term")
local time = redis.call("TIME")
local now = time[1] * 1000 + math.floor(time[2] / 1000)
local left, term = (tonumber(held[3]) or 0) - now, tonumber(held[4]) or 0
if action == "release" then
    if held[1] == holder then redis.call("HSET", KEYS[1], "token", "", "ends", 0) end
    return 0
elseif action == "claim" then
    -- Far more than a lease is left only when the server's clock was set back.
    if held[1] ~= holder and left > 0 and left <= 2 * ms then return 0 end
    term = term + 1
    redis.call("HSET", KEYS[1], "holder", holder, "token", token, "term", term, "writes", 0)
elseif held[2] ~= token then
    return 0
end
redis.call("HSET", KEYS[1], "ends", now + ms)
redis.call("EXPIRE", KEYS[1], 86400)
return term
"""


class DeposedError(Exception):
    """This coordinator's term is over, and nothing in its memory can be trusted."""


@contextlib.asynccontextmanager
async def patience(seconds: float) -> AsyncIterator[None]:
    """Turns a call that Redis leaves unanswered, as over a cut cable, into an error."""
    started = time.monotonic()
    try:
        async with asyncio.timeout(seconds):
            yield
    except TimeoutError:
        if time.monotonic() - started > seconds + _STALL_SECONDS:
            raise DeposedError("this process was stalled") from None
        raise RedisError(f"no answer in {seconds:.3g} s") from None


class Lease:
    """A lease that has run out can still be renewed, until another coordinator claims it."""

    def __init__(self, redis: Any, key: str) -> None:
        self.key = key
        self.holder = uuid.uuid4().hex[:12]
        self.token = ""
        self.term = 0
        self.writes = 0
        self._script = redis.register_script(_SCRIPT)
        self._safe_until = 0.0

    @property
    def is_held(self) -> bool:
        """Whether it is too early, by our own clock, for anyone else to have claimed it."""
        return time.monotonic() < self._safe_until

    async def claim(self) -> bool:
        """Begin a new term, unless another coordinator is in one."""
        self.token, self.writes = uuid.uuid4().hex, 0
        return await self._run("claim")

    async def renew(self) -> None:
        if not await self._run("renew"):
            raise DeposedError("another coordinator has the lease, or Redis lost it")

    async def confirm(self) -> None:
        """Return at a moment when the lease is held."""
        while not self.is_held:
            await self.renew()

    async def release(self) -> None:
        """Let a standby take over at once. If Redis does not hear, the lease runs out."""
        self._safe_until = 0.0
        with contextlib.suppress(RedisError, OSError, DeposedError):
            await self._run("release", PATIENCE_SECONDS / 3)

    async def _run(self, action: str, seconds: float = PATIENCE_SECONDS) -> bool:
        asked = time.monotonic()
        async with patience(seconds):
            arguments = [action, self.holder, self.token, int(SECONDS * 1000)]
            term = await self._script(keys=[self.key], args=arguments)
        self._safe_until = asked + SECONDS - _MARGIN_SECONDS if term else 0.0
        self.term = term or self.term
        return bool(term)
