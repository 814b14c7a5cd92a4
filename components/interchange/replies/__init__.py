"""English and German replies to IF. See docs/replies.md."""

from components.interchange.replies.engine import Replies, ReplyError
from components.interchange.replies.reader import Understanding
from components.interchange.replies.source import RuleError

__all__ = ["Replies", "ReplyError", "RuleError", "Understanding"]
