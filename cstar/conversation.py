"""A command's own conversation, which lasts as long as the command does."""

import uuid
from collections.abc import Awaitable, Callable
from typing import TypeVar

from whiteboard.client import WhiteboardError

_T = TypeVar("_T")


class Conversation:
    def __init__(self) -> None:
        self._id = uuid.uuid4().hex

    async def enter(self, open_turn: Callable[[str], Awaitable[_T]]) -> _T:
        """Open a turn under its id. When it is full it starts again, with no memory."""
        try:
            return await open_turn(self._id)
        except WhiteboardError as error:
            if error.problem.code != "conversation_full":
                raise
        self._id = uuid.uuid4().hex
        return await open_turn(self._id)
