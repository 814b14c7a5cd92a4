"""What a turn starts from. Making an input never fails: a bad one carries its fault."""

import os
from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path

from cstar.corpus import Row
from cstar.errors import InputError
from cstar.files import read_file
from cstar.text import printable, tidy
from lattices import Lattice, LatticeError, load_lattice, looks_like_lattice
from whiteboard.limits import AUDIO_BYTES

Source = bytes | str | Lattice

_SNIFFED_BYTES = 16_384


@dataclass(frozen=True)
class Input:
    """`load` raises `InputError`. Files are read only then, so a long corpus costs no memory."""

    label: str
    load: Callable[[], Source]
    is_audio: bool = False
    reference: str | None = None


def from_text(text: str) -> Input:
    return Input("text", lambda: tidy(text))


def from_phonetic(text: str) -> Input:
    return Input("phonetic", lambda: _lattice(lambda: Lattice.from_phonetic(text)))


def from_file(path: str | Path) -> Input:
    """Audio or a lattice, told apart by content. The recogniser judges what is not a lattice."""
    label = printable(str(path))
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


def from_bytes(data: bytes, label: str = "bytes") -> Input:
    """What a file holds, told apart as by `from_file`."""
    if not data:
        return _refused(label, InputError("the file is empty", "empty_input"))
    if looks_like_lattice(data[:_SNIFFED_BYTES]):
        return Input(label, lambda: _lattice(lambda: load_lattice(data)))
    return Input(label, lambda: data, is_audio=True)


def from_row(row: Row) -> Input:
    place = f"line {row.line}"
    if row.fault:
        return _refused(place, InputError(row.fault, "bad_row"))
    if row.path:
        return replace(from_file(row.path), reference=row.text or None)
    return replace(from_text(row.text), label=place)


def _lattice(build: Callable[[], Lattice]) -> Lattice:
    try:
        return build()
    except LatticeError as error:
        raise InputError(str(error), "bad_lattice") from None


def _refused(label: str, error: InputError) -> Input:
    def load() -> Source:
        raise error

    return Input(label, load)
