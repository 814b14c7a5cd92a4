"""Turns as a conversation shows them."""

from typing import Literal

from whiteboard.messages.base import Identifier, Language, Model, Role
from whiteboard.messages.menu import Menu


class Entry(Model):
    """A turn, accepted at the Unix time `at`. It has no `menu` while it is open.

    It is undecided until it has a `choice`, or is `dismissed` because no reading was meant.
    A later coordinator may name a `source` or a `language` that this release does not take.
    """

    kind: Literal["entry"] = "entry"
    turn: Identifier
    at: float
    source: Identifier
    language: Language = "fr"
    role: Role = "client"
    conversation: Identifier | None = None
    menu: Menu | None = None
    choice: int | None = None
    dismissed: bool = False


class Conversation(Model):
    """The turns in order. `revision` counts changes, from 0 again once it is erased or expired."""

    revision: int = 0
    turns: tuple[Entry, ...] = ()


class Line(Model):
    """An entry with its `place`, the revision that last changed it, and when it `joined`."""

    place: int
    revision: int
    joined: float
    entry: Entry


class Changes(Model):
    """The lines that changed up to `revision`. With `more`, ask again from there.

    In another `epoch` than was asked for, they start from nothing.
    """

    kind: Literal["changes"] = "changes"
    epoch: str = ""
    revision: int = 0
    lines: tuple[Line, ...] = ()
    more: bool = False
