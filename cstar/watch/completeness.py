"""Whether a file that has stopped growing is all there, by what it says of itself."""

import contextlib
import io
import re
import struct
import zlib
from enum import Enum

from lattices import looks_like_lattice
from lattices.files import MAX_FILE_BYTES

# What recorders put in a WAV header until they know the length; to a pipe, they leave it there.
_UNKNOWN_LENGTH = 0x7FFF0000
_OGG_HEADER = 27
_OGG_LAST_PAGE = 4


class State(Enum):
    WHOLE = "it is as long as it says"
    UNSURE = "it does not say how long it is"
    SHORT = "it promises more"


def state(data: bytes) -> State:
    # A copy over the network may fill the file with zeros first.
    if b"RIFF".startswith(data) or not data[:64].strip(b"\0"):
        return State.SHORT
    if data.startswith(b"\x1f\x8b"):
        return _gzip(data)
    if looks_like_lattice(data):
        return _lattice(data)
    if data[:4] == b"RIFF":
        return _wav(data)
    if data[:4] == b"FORM":
        return _whole_if(len(data) >= 8 + int.from_bytes(data[4:8]))
    if data[:4] == b"OggS":
        return _ogg(data)
    if data[:4] == b"fLaC":
        return _flac(data)
    return _mp4(data) if data[4:8] == b"ftyp" else _mp3(data)


def _whole_if(whole: bool) -> State:
    return State.WHOLE if whole else State.SHORT


def _gzip(data: bytes) -> State:
    stream = zlib.decompressobj(wbits=31)
    with contextlib.suppress(zlib.error):
        stream.decompress(data, MAX_FILE_BYTES)
        return _whole_if(stream.eof or bool(stream.unconsumed_tail))
    return State.UNSURE


def _lattice(data: bytes) -> State:
    # Without its zero bytes, UTF-16 reads like any other encoding here.
    text = data.replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n").replace(b"\r", b"\n")
    if text.startswith(b"{"):
        return _whole_if(text.rstrip().endswith(b"}") and text.count(b"}") >= text.count(b"{"))
    announced = re.search(rb"^(?!#)(?:.*[ \t])?(?:L|LINKS)=(\d{1,9})", text, re.MULTILINE)
    links = len(re.findall(rb"(?<!\S)J=", text))
    if links < (int(announced[1]) if announced else 1):
        return State.SHORT
    return State.WHOLE if announced and text.endswith(b"\n") else State.UNSURE


def _wav(data: bytes) -> State:
    position = 12
    while position + 8 <= len(data):
        name, size = struct.unpack_from("<4sI", data, position)
        position += 8
        if name == b"data":
            if size == 0 or size >= _UNKNOWN_LENGTH:
                return State.UNSURE if len(data) > position else State.SHORT
            return _whole_if(position + size <= len(data))
        position += size + size % 2
    return State.SHORT


def _ogg(data: bytes) -> State:
    position, flags = 0, 0
    while data[position : position + 4] == b"OggS" and position + _OGG_HEADER <= len(data):
        flags, segments = data[position + 5], data[position + _OGG_HEADER - 1]
        table = position + _OGG_HEADER
        position = table + segments + sum(data[table : table + segments])
    if position > len(data):
        return State.SHORT
    return State.WHOLE if flags & _OGG_LAST_PAGE else State.UNSURE


def _flac(data: bytes) -> State:
    import soundfile

    samples = int.from_bytes(data[21:26]) % 2**36
    if not samples and len(data) > 26:
        return State.UNSURE
    try:
        with soundfile.SoundFile(io.BytesIO(data)) as file:
            file.seek(samples - 1)
            return _whole_if(len(file.read(1)) == 1)
    except soundfile.SoundFileError:
        return State.SHORT


def _mp4(data: bytes) -> State:
    position, names = 0, set()
    while position + 8 <= len(data):
        size, name = struct.unpack_from(">I4s", data, position)
        names.add(name)
        if size == 1:
            size = int.from_bytes(data[position + 8 : position + 16])
        if size < 8:
            return State.UNSURE if b"moov" in names else State.SHORT
        position += size
    if position > len(data) or not names >= {b"moov", b"mdat"}:
        return State.SHORT
    return State.UNSURE if b"moof" in names else State.WHOLE


def _mp3(data: bytes) -> State:
    """Most encoders give the length in the first frame. Other formats end up unsure."""
    start = 0
    if data.startswith(b"ID3"):
        start = 10 + sum(byte << 7 * place for place, byte in enumerate(data[9:5:-1]))
    frame = data[start : start + 64]
    counts = re.match(rb"\xff.{12,37}?(?:Xing|Info)\0\0\0[\3\7\13\17]....(....)", frame, re.DOTALL)
    if counts:
        return _whole_if(len(data) >= int.from_bytes(counts[1]))
    return State.UNSURE if frame else State.SHORT
