"""What a turn starts from. Making an input never fails: a bad one carries its fault."""

import os
from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path

from cstar.conversation import Conversation
from cstar.corpus import Row
from cstar.corpus.decoding import decode
from cstar.errors import InputError
from cstar.files import read_file
from cstar.text import printable, tidy
from lattices import Lattice, LatticeError, load_lattice, looks_like_lattice
from whiteboard.limits import AUDIO_BYTES, INTERCHANGE_CHARACTERS
from whiteboard.messages import Role, SourceLanguage

Source = bytes | str | Lattice

_SNIFFED_BYTES = 16_384
_INTERCHANGE_BYTES = 4 * (INTERCHANGE_CHARACTERS + 1)


@dataclass(frozen=True)
class Input:
    """`load` raises `InputError`. Files are read only then, so a long corpus costs no memory.

    `typed` is the text of a turn that has no file or row in which to look it up.
    """

    label: str
    load: Callable[[], Source]
    is_audio: bool = False
    reference: str | None = None
    language: SourceLanguage = "fr"
    role: Role | None = None
    conversation: Conversation | None = None
    typed: str = ""


def from_text(text: str, language: SourceLanguage = "fr") -> Input:
    """IF is left as it was written, so that a fault's line and column hold."""
    clean = (lambda: text.removeprefix("\ufeff")) if language == "if" else lambda: tidy(text)
    return Input("text", clean, language=language, typed=text)


def from_phonetic(text: str) -> Input:
    return Input("phonetic", lambda: _lattice(lambda: Lattice.from_phonetic(text)))


def from_file(path: str | Path, language: SourceLanguage = "fr") -> Input:
    """Audio or a lattice, told apart by content, or else a text in IF."""
    label = printable(str(path))
    if language == "if":
        return Input(label, lambda: _written(read_file(path, _INTERCHANGE_BYTES)), language="if")
    return replace(_from_media(path, label), language=language)


def _from_media(path: str | Path, label: str) -> Input:
    """The recogniser judges what is not a lattice."""
    # A pipe can be read only once.
    rereadable = os.path.isfile(path)
    try:
        head = read_file(path, AUDIO_BYTES, _SNIFFED_BYTES if rereadable else None)
    except InputError as error:
        return _refused(label, error)
    kept = b"" if rereadable else head

    def read() -> bytes:
        return kept or read_file(path, AUDIO_BYTES)

    if looks_like_lattice(head):
        return Input(label, lambda: _lattice(lambda: load_lattice(read())))
    return Input(label, read, is_audio=True)


def from_bytes(data: bytes, label: str = "bytes", language: SourceLanguage = "fr") -> Input:
    """What a file holds, told apart as by `from_file`."""
    if not data:
        return _refused(label, InputError("the file is empty", "empty_input"))
    if language == "if":
        if len(data) > _INTERCHANGE_BYTES:
            cause = f"the IF is over the limit of {INTERCHANGE_CHARACTERS:,} characters"
            return _refused(label, InputError(cause, "too_large"))
        return Input(label, lambda: _written(data), language="if")
    if looks_like_lattice(data[:_SNIFFED_BYTES]):
        return Input(label, lambda: _lattice(lambda: load_lattice(data)), language=language)
    return Input(label, lambda: data, is_audio=True, language=language)


def from_row(row: Row) -> Input:
    place = f"line {row.line}"
    if row.fault:
        return _refused(place, InputError(row.fault, "bad_row"))
    if row.path:
        return replace(from_file(row.path, row.language), reference=row.text or None, role=row.role)
    return replace(from_text(row.text, row.language), label=place, role=row.role, typed="")


def _written(data: bytes) -> str:
    return decode(data)[0]


def _lattice(build: Callable[[], Lattice]) -> Lattice:
    try:
        return build()
    except LatticeError as error:
        raise InputError(str(error), "bad_lattice") from None


def _refused(label: str, error: InputError) -> Input:
    def load() -> Source:
        raise error

    return Input(label, load)
