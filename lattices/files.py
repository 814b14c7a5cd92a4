"""Lattice files, known by their content."""

import codecs
import re
import unicodedata
import zlib

from lattices.errors import LatticeError
from lattices.lattice import Lattice
from lattices.marks import stream_safe
from lattices.slf import read_slf

MAX_FILE_BYTES = 20_000_000
_SNIFFED_BYTES = 16_384
_GZIP = b"\x1f\x8b"
_SLF_START = re.compile(
    r"(?:\A|[\r\n])[ \t]*(VERSION|UTTERANCE|lmscale|base|start|N|NODES|I|J)=", re.ASCII
)
# Text copied from Markdown brings its code fence, and people put a comment above JSON.
_FENCE = re.compile(r"^```\w*[ \t]*(?=\r?$)", re.MULTILINE)
_COMMENT = re.compile(r"^[ \t]*(//|#).*", re.MULTILINE)


def _inflate(data: bytes, limit: int, *, whole: bool = False) -> bytes:
    if not data.startswith(_GZIP):
        return data[:limit]
    stream = zlib.decompressobj(wbits=31)
    try:
        plain = stream.decompress(data, limit)
    except zlib.error as error:
        raise LatticeError(f"the gzip file is damaged: {error}") from error
    if whole and len(plain) < limit and (not stream.eof or stream.unused_data.startswith(_GZIP)):
        raise LatticeError("the gzip file is cut short, or is several files joined")
    return plain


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


def _as_json(text: str) -> str:
    """The text without its comments if it is JSON, and otherwise nothing."""
    if text.lstrip().startswith("{"):
        return text
    bare = _COMMENT.sub("", text)
    return bare if bare.lstrip().startswith("{") else ""


def looks_like_lattice(data: bytes) -> bool:
    """Whether a file's first bytes are those of an SLF or JSON lattice."""
    try:
        head = _decode(_inflate(data, _SNIFFED_BYTES))
    except LatticeError:
        return False
    if "\0" in head:
        return False
    document = _as_json(_FENCE.sub("", head))
    return '"cstar_lattice"' in document or '"arcs"' in document or bool(_SLF_START.search(head))


def load_lattice(data: bytes) -> Lattice:
    """Read the bytes of an SLF or JSON lattice file, gzipped or not."""
    plain = _inflate(data, MAX_FILE_BYTES + 1, whole=True)
    if len(plain) > MAX_FILE_BYTES:
        raise LatticeError(f"the lattice is over the limit of {MAX_FILE_BYTES // 10**6} MB")
    text = unicodedata.normalize("NFC", stream_safe(_FENCE.sub("", _decode(plain))))
    return Lattice.from_json(document) if (document := _as_json(text)) else read_slf(text)
