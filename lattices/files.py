"""Lattice files, known by their content."""

import codecs
import re
import unicodedata
import zlib

from lattices.errors import LatticeError
from lattices.lattice import Lattice
from lattices.slf import read_slf

MAX_FILE_BYTES = 20_000_000
_SNIFFED_BYTES = 16_384
_GZIP = b"\x1f\x8b"
_SLF_START = re.compile(
    r"(?:\A|[\r\n])[ \t]*(VERSION|UTTERANCE|lmscale|base|start|N|NODES|I|J)=", re.ASCII
)


def _inflate(data: bytes, limit: int) -> bytes:
    if not data.startswith(_GZIP):
        return data[:limit]
    try:
        return zlib.decompressobj(wbits=31).decompress(data, limit)
    except zlib.error as error:
        raise LatticeError(f"the gzip file is damaged: {error}") from error


def _decode(data: bytes) -> str:
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return data.decode("utf-32", "replace")
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return data.decode("utf-16", "replace")
    if b"\0" in data[:2]:
        return data.decode("utf-16-le" if data[0] else "utf-16-be", "replace")
    try:
        return data.decode("utf-8-sig")
    except UnicodeDecodeError:
        # French recognisers older than UTF-8 wrote Latin-1, which this code page extends.
        return data.decode("cp1252", "replace")


def looks_like_lattice(data: bytes) -> bool:
    """Whether a file's first bytes are those of an SLF or JSON lattice."""
    try:
        head = _decode(_inflate(data, _SNIFFED_BYTES))
    except LatticeError:
        return False
    if "\0" in head:
        return False
    is_json = head.lstrip().startswith("{") and ('"cstar_lattice"' in head or '"arcs"' in head)
    return is_json or bool(_SLF_START.search(head))


def load_lattice(data: bytes) -> Lattice:
    """Read the bytes of an SLF or JSON lattice file, gzipped or not."""
    plain = _inflate(data, MAX_FILE_BYTES + 1)
    if len(plain) > MAX_FILE_BYTES:
        raise LatticeError(f"the lattice is over the limit of {MAX_FILE_BYTES // 10**6} MB")
    text = unicodedata.normalize("NFC", _decode(plain))
    return Lattice.from_json(text) if text.lstrip().startswith("{") else read_slf(text)
