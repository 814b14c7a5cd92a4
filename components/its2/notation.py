"""The layout that all rule files share: a version line, then statements with indented bodies."""

import re
import unicodedata
from dataclasses import dataclass, field
from pathlib import Path

from components.its2.errors import RuleError
from lattices.marks import stream_safe

VERSION = 1
MOST_BYTES = 5 * 2**20
MOST_LINE_CHARACTERS = 2_000
_COMMENT = re.compile(r"(?:^|\s)#.*")


@dataclass(frozen=True)
class Line:
    file: str
    number: int
    text: str

    def error(self, cause: str) -> RuleError:
        return RuleError(f"{self.file}:{self.number}: {cause}")

    def cost(self, text: str) -> float:
        if not re.fullmatch(r"\d{1,9}(\.\d+)?", text):
            raise self.error(f"a cost is a number, zero or more, not '{text}'")
        return float(text)


@dataclass(frozen=True)
class Statement:
    """`keyword name: value`, with the indented lines under it."""

    line: Line
    keyword: str
    name: str
    value: str
    body: list[Line] = field(default_factory=list)

    def clauses(self, keyword: str) -> list[Line]:
        """The body's lines that start with `keyword`, without it."""
        return [
            Line(line.file, line.number, line.text.removeprefix(keyword).strip())
            for line in self.body
            if line.text.split()[0] == keyword
        ]

    def continued(self, *keywords: str) -> str:
        """The value, with the lines that continue it up to the first of `keywords`."""
        parts = [self.value]
        for place, line in enumerate(self.body):
            if (found := line.text.split()[0]) in keywords:
                continue
            if place >= len(parts):
                raise line.error(f"expected {' or '.join(keywords)}, found '{found}'")
            parts.append(line.text)
        return " ".join(parts)

    def items(self) -> list[tuple[Line, str]]:
        """The comma-separated items of the value and the body."""
        lines = [(self.line, self.value), *((line, line.text) for line in self.body)]
        return [
            (line, item.strip()) for line, text in lines for item in text.split(",") if item.strip()
        ]


@dataclass(frozen=True)
class Example:
    """A sentence on which `rule` must fire, and its translation."""

    rule: str
    french: str
    english: str
    line: Line


def examples_of(statement: Statement) -> list[Example]:
    examples = []
    for line in statement.clauses("example"):
        french, arrow, english = line.text.partition("=>")
        if not arrow:
            raise line.error("write an example as 'French => English'")
        examples.append(Example(statement.name, french.strip(), english.strip(), line))
    if not examples:
        raise statement.line.error(f"rule '{statement.name}' has no example")
    return examples


def read_statements(folder: Path, name: str) -> list[Statement]:
    lines = _read_lines(folder, name)
    if not lines or lines[0].text.split() != ["version", str(VERSION)]:
        first = lines[0] if lines else Line(name, 1, "")
        raise first.error(f"a rule file must start with 'version {VERSION}'")
    statements: list[Statement] = []
    for line in lines[1:]:
        if not line.text[0].isspace():
            heading, _, value = line.text.partition(":")
            keyword, _, subject = " ".join(heading.split()).partition(" ")
            statements.append(Statement(line, keyword, subject, value.strip()))
        elif statements:
            statements[-1].body.append(Line(name, line.number, line.text.strip()))
        else:
            raise line.error("an indented line must follow a statement")
    return statements


def _read_lines(folder: Path, name: str) -> list[Line]:
    try:
        with (folder / name).open("rb") as file:
            data = file.read(MOST_BYTES + 1)
    except OSError as error:
        raise RuleError(f"{name}: cannot be read: {error.strerror}") from None
    except ValueError:
        raise RuleError(f"{name!r} is not a valid file name") from None
    if len(data) > MOST_BYTES:
        raise RuleError(f"{name}: larger than {MOST_BYTES:,} bytes; split it")
    text = unicodedata.normalize("NFC", stream_safe(_decode(name, data)))
    rows = enumerate(text.splitlines(), 1)
    lines = [Line(name, number, _COMMENT.sub("", row).rstrip()) for number, row in rows]
    for line in lines:
        if len(line.text) > MOST_LINE_CHARACTERS:
            raise line.error(f"a line has {MOST_LINE_CHARACTERS:,} characters at most")
    return [line for line in lines if line.text]


def _decode(name: str, data: bytes) -> str:
    try:
        return data.decode("utf-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
    except UnicodeDecodeError as error:
        # Unicode with a stray byte must not be taken for a code page: every accent would change.
        if error.encoding != "utf-8" or not data.decode(errors="ignore").isascii():
            number = error.object.count(b"\n", 0, error.start) + 1
            raise Line(name, number, "").error("a stray byte; save the file as UTF-8") from None
        return data.decode("cp1252", errors="replace")
