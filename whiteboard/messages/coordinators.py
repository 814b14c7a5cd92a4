"""Between coordinators."""

from typing import Literal

from pydantic import Field

from whiteboard.messages.base import Identifier, Model


class Presence(Model):
    """`term` is the last that it led. `fault` says why it cannot use Redis."""

    kind: Literal["presence"] = "presence"
    id: Identifier
    host: str = Field(default="", max_length=255)
    pid: int | None = Field(default=None, ge=0, lt=2**53)
    state: Literal["leading", "standing_by", "leaving"]
    term: int = 0
    fault: str = Field(default="", max_length=300)
