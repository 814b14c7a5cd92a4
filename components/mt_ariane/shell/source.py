"""Reading lingware files into blocks of tokenised lines that know where they come from."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from lexicon.source import LexiconError, read_text

FORMAT_VERSION = 1

_TOKEN = re.compile(r'"[^"]*"|#.*|[^\W\d]\w*(?:-\w+)*|\d+|\.\.\.|=>|[-+!<>]=|//|\S')
# What editors put in unasked. The tokeniser gives straight apostrophes, so rules need them too.
_AS_TYPED = {"’": "'", "\u00a0": " ", "\u202f": " ", "\ufeff": "", "\u200b": "", "\x1a": ""}
_UNASKED = re.compile("|".join(_AS_TYPED))
MOST_BYTES = 5 * 2**20  # in one file
_NESTING = dict.fromkeys("[({", 1) | dict.fromkeys("])}", -1)
_TEXT_LINES = ("example ", "example\t")


class LingwareError(ValueError):
    """A fault in a lingware file, with its place and cause."""


class Line:
    """A cursor over the tokens of one statement."""

    def __init__(self, text: str, place: str) -> None:
        self.text = text
        self.place = place
        self.tokens: list[str] = [token for token in _TOKEN.findall(text) if token[0] != "#"]
        self.position = 0

    def error(self, cause: str) -> LingwareError:
        return LingwareError(f"{self.place}: {cause}")

    def unexpected(self, wanted: str) -> LingwareError:
        found = f"'{self.peek()}'" if self.peek() else "the end of the line"
        if self.peek() in tuple("“”„«»"):
            found += '; strings need straight quotes (")'
        return self.error(f"expected {wanted}, found {found}")

    def peek(self, ahead: int = 0) -> str:
        try:
            return self.tokens[self.position + ahead]
        except IndexError:
            return ""

    def take(self) -> str:
        token = self.peek()
        self.position += 1
        return token

    def accept(self, *tokens: str) -> str:
        return self.take() if self.peek() in tokens else ""

    def expect(self, *tokens: str) -> str:
        if self.peek() not in tokens:
            raise self.unexpected(" or ".join(f"'{token}'" for token in tokens))
        return self.take()

    def at_name(self) -> bool:
        return self.peek()[:1].isalpha()

    def at_string(self) -> bool:
        return len(self.peek()) > 1 and self.peek()[0] == '"'

    def name(self) -> str:
        if not self.at_name():
            raise self.unexpected("a name")
        return self.take()

    def names(self) -> list[str]:
        names = [self.name()]
        while self.at_name():
            names.append(self.take())
        return names

    def string(self) -> str:
        if not self.at_string():
            raise self.unexpected("a string in double quotes")
        return self.take()[1:-1]

    def strings(self) -> list[str]:
        strings = []
        while self.at_string():
            strings.append(self.string())
        return strings

    def choices(self) -> tuple[str, ...]:
        """Read `"a"|"b"|"c"`."""
        choices = [self.string()]
        while self.peek() == "|" and self.peek(1)[:1] == '"':
            self.take()
            choices.append(self.string())
        return tuple(choices)

    def number(self) -> int:
        if not self.peek().isdecimal():
            raise self.unexpected("a number")
        if len(self.peek()) > 18:
            raise self.error("a number has 18 digits at most")
        return int(self.take())

    def pattern(self) -> re.Pattern[str]:
        text = self.string()
        try:
            return re.compile(text)
        except (re.error, OverflowError, ValueError) as fault:
            raise self.error(f'bad regular expression "{text}": {fault}') from None

    def end(self) -> None:
        if self.peek():
            raise self.unexpected("the end of the line")


@dataclass(frozen=True)
class Example:
    """A source text and the translation that the lingware promises for it."""

    place: str
    rule: str
    source: str
    target: str


@dataclass
class Block:
    """A statement at the margin with the indented statements under it."""

    head: Line
    body: list[Line] = field(default_factory=list)
    examples: list[Example] = field(default_factory=list)


def read_blocks(path: Path, language: str) -> list[Block]:
    """Read a file whose first statement names its language and version, such as `robra 1`."""
    blocks: list[Block] = []
    for line in _statements(path):
        if not line.text[0].isspace():
            blocks.append(Block(line))
        elif not blocks:
            raise line.error("an indented line must follow a statement at the margin")
        elif line.text.lstrip().startswith(_TEXT_LINES):
            blocks[-1].examples.append(_example(line, blocks[-1].head.peek(1)))
        else:
            blocks[-1].body.append(line)
    header = [language, str(FORMAT_VERSION)]
    if not blocks or blocks[0].head.tokens != header or blocks[0].body:
        place = blocks[0].head.place if blocks else f"{path}:1"
        raise LingwareError(f"{place}: the file must begin with '{' '.join(header)}'")
    return blocks[1:]


def _example(line: Line, rule: str) -> Example:
    source, arrow, target = line.text.strip().removeprefix("example").partition("=>")
    if not (arrow and source.strip() and target.strip()):
        raise line.error("an example is written 'example SOURCE => TRANSLATION'")
    return Example(line.place, rule, source.strip(), target.strip())


def _statements(path: Path) -> Iterator[Line]:
    """Yield the statements; one goes on over several lines while a bracket is open."""
    pending: Line | None = None
    depth = 0
    for number, text in enumerate(_read(path).splitlines(), 1):
        line = Line(text, f"{path}:{number}")
        opened = sum(_NESTING[token] for token in line.tokens if token in _NESTING)
        depth = depth + opened if pending else opened
        if pending:
            pending.tokens += line.tokens
            line = pending
        elif text.lstrip().startswith(_TEXT_LINES):
            yield line
            continue
        is_open = depth > 0
        pending = line if is_open else None
        if line.tokens and not is_open:
            yield line
    if pending:
        raise pending.error("a bracket is never closed")


def _read(path: Path) -> str:
    try:
        text = read_text(path, MOST_BYTES)
    except LexiconError as fault:
        raise LingwareError(str(fault)) from None
    if "\0" in text:
        number = text.count("\n", 0, text.index("\0")) + 1
        raise LingwareError(f"{path}:{number}: not UTF-8 text; save it as UTF-8")
    return _UNASKED.sub(lambda found: _AS_TYPED[found[0]], text)
