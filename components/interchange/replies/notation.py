"""The scanner that symbols, templates and patterns share."""

from __future__ import annotations

import re

from components.interchange.replies.source import RuleError
from components.interchange.replies.terms import Test

_WORD = r"[\w@](?:[\w.'/%-]|(?<=[0-9]):(?=[0-9]))*"
_TOKEN = re.compile(rf'"[^"]+"|\[[^\]]*\]|\$\w+|{_WORD}|\S')
_MOST_BRACKETS = 12


class Scanner:
    """The tokens of one cell. Past the last comes the empty string."""

    def __init__(self, text: str) -> None:
        if text.count("(") > _MOST_BRACKETS:
            raise RuleError(f"more than {_MOST_BRACKETS} brackets")
        found = list(_TOKEN.finditer(text))
        self._tokens = [match[0] for match in found]
        self._spaced = [text[match.start() - 1 : match.start()] == " " for match in found]
        self._index = 0

    def peek(self, ahead: int = 0) -> str:
        index = self._index + ahead
        return self._tokens[index] if index < len(self._tokens) else ""

    def take(self) -> str:
        token = self.peek()
        self._index += 1
        return token

    def skip(self, token: str) -> bool:
        found = self.peek() == token
        self._index += found
        return found

    def expect(self, token: str) -> None:
        if not self.skip(token):
            raise self.fault(repr(token) if token else "the end of the column")

    def fault(self, wanted: str) -> RuleError:
        found = repr(self.peek()) if self.peek() else "the end of the column"
        return RuleError(f"expected {wanted}, found {found}")

    def at_word(self) -> bool:
        return bool(re.fullmatch(_WORD, self.peek()))

    def at_string(self) -> bool:
        return len(self.peek()) > 2 and self.peek()[0] == '"'

    def word(self, wanted: str) -> str:
        if not self.at_word():
            raise self.fault(wanted)
        return self.take()

    def trait(self) -> str:
        return self.take().lower() if self.at_string() else self.word("a trait")

    def features(self) -> str:
        """What stands between square brackets here, if any do."""
        return self.take()[1:-1] if self.peek()[:1] == "[" and len(self.peek()) > 1 else ""

    def tests(self, *, adjacent: bool = False) -> tuple[Test, ...]:
        """Every `{…}` from here on. If they must be `adjacent`, a space ends them."""
        tests = []
        while self.peek() == "{" and not (adjacent and self._spaced[self._index]):
            self.take()
            negated, traits = self.skip("!"), {self.trait()}
            while not self.skip("}"):
                traits.add(self.trait())
            tests.append(Test(frozenset(traits), negated))
        return tuple(tests)
