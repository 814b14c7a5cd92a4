"""A corpus as rows, whatever it was read from, and the order in which its turns were spoken."""

import re
import unicodedata
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

from cstar.errors import InputError
from cstar.results import Language, Role

MAX_BYTES = 64 * 2**20
MAX_ROWS = 200_000
MAX_LINES = 25 * MAX_ROWS

Kind = Literal["manifest", "common_voice", "folder", "kaldi"]
_Key = tuple[tuple[float, str], ...]

_NUMBER = re.compile(r"-?[0-9]{1,15}([.,][0-9]+)?(e[-+][0-9]{1,2})?")
_NO_VALUE = re.compile(r"|nan|n/?a|null|none|-|#.*[!?a]")
_SURROGATE = re.compile("[\ud800-\udfff]")


@dataclass(frozen=True)
class Row:
    """A turn to recognise (`path`) or to translate (`text`), or else a `fault`.

    With a path, `text` is only a reference. `span` is a part of the recording in seconds, whose
    end may be open. `references` are translations, by language. Nothing outside `within` is read.
    A reply, whose `language` is not French, has French references alone.
    """

    line: int
    fields: Mapping[str, str] = field(default_factory=dict)
    path: Path | None = None
    text: str = ""
    fault: str = ""
    label: str = ""
    dialogue: str = ""
    turn: str = ""
    speaker: str = ""
    references: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    span: tuple[float, float | None] | None = None
    within: Path | None = None
    language: Language = "fr"
    role: Role | None = None

    @property
    def transcript(self) -> str:
        """What the recogniser should have heard, if that is known."""
        return self.text if self.path else ""


@dataclass(frozen=True)
class Corpus:
    """`notes` tell the user what was guessed or chosen for them."""

    path: Path
    kind: Kind
    rows: tuple[Row, ...]
    guessed_encoding: str | None = None
    notes: tuple[str, ...] = ()


def check_size(rows: int) -> None:
    if rows > MAX_ROWS:
        raise InputError(f"it is over the limit of {MAX_ROWS:,} rows or files", "too_large")


def plain(text: str) -> str:
    """One line of valid Unicode. Unlike `tidy`, it keeps the punctuation that chrF counts."""
    return unicodedata.normalize("NFC", " ".join(_SURROGATE.sub("\ufffd", text).split()))


def natural_key(name: str) -> _Key:
    """Sorts `turn2` before `Turn10`."""
    pieces = re.findall(r"([0-9]{1,15})|([^0-9]+)", unicodedata.normalize("NFD", name).casefold())
    return tuple((int(digits), "") if digits else (float("inf"), rest) for digits, rest in pieces)


def dialogues(rows: Sequence[Row]) -> dict[str, list[int]]:
    """Each dialogue's rows in turn order. A row without a turn follows the row above it."""
    keyed: dict[str, list[tuple[_Key, int]]] = {}
    for index, row in enumerate(rows):
        if row.dialogue:
            above = keyed.setdefault(row.dialogue, [])
            inherited = above[-1][0] if above else ()
            above.append((_turn_key(row.turn) or inherited, index))
    return {name: [index for _, index in sorted(turns)] for name, turns in keyed.items()}


def _turn_key(turn: str) -> _Key:
    turn = unicodedata.normalize("NFKC", turn).lower()
    if _NO_VALUE.fullmatch(turn):
        return ()
    return ((float(turn.replace(",", ".")), ""),) if _NUMBER.fullmatch(turn) else natural_key(turn)


def running_order(rows: Sequence[Row]) -> list[int]:
    """The order of the rows, except that each waits for the earlier turns of its dialogue."""
    waiting = {name: iter(indices) for name, indices in dialogues(rows).items()}
    order: dict[int, None] = {}
    for index, row in enumerate(rows):
        while index not in order:
            order[next(waiting[row.dialogue]) if row.dialogue else index] = None
    return list(order)
