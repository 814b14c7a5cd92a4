"""Who may use the server: the names that it answers to, its token, and passes signed with it."""

import base64
import hashlib
import hmac
import ipaddress
import re
import time
from dataclasses import dataclass, field
from functools import cached_property

_AUTHORITY = re.compile(r"(?:\[([0-9a-f:.]+)\]|([a-z0-9_.-]+))(?::([0-9]{1,5}))?")
_PASS = re.compile(r"1\.([0-9]{1,12})\.([A-Za-z0-9_-]{0,80})\.[A-Za-z0-9_-]+")
_SIGNATURE_BYTES = 18


@dataclass(frozen=True)
class Grant:
    """What a request may do: everything, or with `conversation` only take part in that one."""

    conversation: str | None = None
    expires: float = float("inf")


@dataclass(frozen=True)
class Access:
    """`names` are hosts besides loopback. `shared_authority` is where other devices reach us."""

    token: str | None = field(default=None, repr=False)
    names: frozenset[str] = frozenset()
    shared_authority: str | None = None

    def sign(self, conversation: str | None, expires: float) -> str:
        """A pass, for a cookie or an invitation. The token cannot be read from it."""
        claim = f"1.{int(expires)}.{conversation or ''}"
        signature = hmac.digest(self._key, claim.encode(), "sha256")[:_SIGNATURE_BYTES]
        return f"{claim}.{base64.urlsafe_b64encode(signature).decode()}"

    def grant(self, secret: str) -> Grant | None:
        """What the token or a pass allows, if it is one."""
        if self.token is None or _same(secret, self.token):
            return Grant()
        if claim := _PASS.fullmatch(secret):
            grant = Grant(claim[2] or None, int(claim[1]))
            if _same(secret, self.sign(grant.conversation, grant.expires)):
                return grant if grant.expires > time.time() else None
        return None

    @cached_property
    def _key(self) -> bytes:
        # Slow, so that a guest cannot try many tokens against the signature of a pass.
        return hashlib.scrypt((self.token or "").encode(), salt=b"cstar pass", n=2**14, r=8, p=1)


def split_authority(authority: str) -> tuple[str, int | None] | None:
    """The host and port of `host[:port]`, or None if it is anything more."""
    parts = _AUTHORITY.fullmatch(authority.lower())
    if parts is None:
        return None
    return parts[1] or parts[2].removesuffix("."), int(parts[3]) if parts[3] else None


def join_authority(host: str, port: int) -> str:
    return f"[{host}]:{port}" if ":" in host else f"{host}:{port}"


def is_loopback(host: str) -> bool:
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return host == "localhost"


def _same(offered: str, expected: str) -> bool:
    """In constant time. Digests are compared, so that the length stays secret too."""
    first, second = (hashlib.sha256(text.encode()).digest() for text in (offered, expected))
    return hmac.compare_digest(first, second)
