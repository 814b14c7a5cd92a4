"""Recordings and lattices on disk: telling them from other files, and reading a row's."""

import io
import os
import re
from collections.abc import Collection, Iterator
from pathlib import Path

from cstar.corpus.locating import check_inside, is_inside, read_inside
from cstar.corpus.rows import Row, natural_key
from cstar.errors import InputError
from lattices import looks_like_lattice
from whiteboard.limits import AUDIO_BYTES

_MEDIA_NAME = re.compile(
    r"\.(wav|wave|w64|flac|ogg|oga|opus|mp3|m4a|mp4|aac|webm|mka|wma|aif|aiff|au|amr|caf|sph"
    r"|(slf|lat|htk)(\.gz)?)$",
    re.IGNORECASE,
)
_AUDIO_START = re.compile(rb"(RIFF|RF64)....WAVE|FORM....AIF|fLaC|OggS|ID3[\2-\4]", re.DOTALL)
# Hidden files, what desktops and archivers leave, and downloads or copies under way.
_JUNK_NAME = re.compile(
    r"^[.~]|^(__MACOSX|@eaDir|\$RECYCLE\.BIN|Thumbs\.db|desktop\.ini|lost\+found)$"
    r"|(~|\.(part|partial|filepart|tmp|temp|crdownload|download|swp|bak|lock))$|\.(part|tmp)\.\w+$",
    re.IGNORECASE,
)
_SNIFFED_BYTES = 16_384
# Kaldi lets a segment run this far past the end of its recording.
_OVERSHOOT_SECONDS = 0.5


def has_media_suffix(name: str) -> bool:
    return bool(_MEDIA_NAME.search(name))


def is_junk(name: str) -> bool:
    return bool(_JUNK_NAME.search(name))


def is_media(path: Path, within: Path | None = None) -> bool:
    """By its name, so that a damaged recording is reported; or else by its content."""
    if has_media_suffix(path.name):
        return True
    head = _head(path, within)
    return bool(_AUDIO_START.match(head)) or looks_like_lattice(head)


def is_recording(path: Path, within: Path | None = None) -> bool:
    """Whether reading it would call for the recogniser."""
    if not os.path.isfile(path):
        return os.path.exists(path) and not os.path.isdir(path)
    head = _head(path, within)
    return bool(head) and not looks_like_lattice(head)


def _head(path: Path, within: Path | None) -> bytes:
    try:
        return read_inside(path, within, 2**62, _SNIFFED_BYTES)
    except InputError:
        return b""


def walk(
    folder: Path, within: Path | None = None, *, skip: Collection[Path] = ()
) -> Iterator[Path]:
    """The files that are not junk, in natural order, each folder's before its subfolders'.

    A subfolder that cannot be listed or entered is given as if it were a file, to be reported.
    """
    seen = {os.path.realpath(path) for path in (folder, *skip)}
    waiting = [folder]
    while waiting:
        current = waiting.pop()
        try:
            names = os.listdir(current)
        except OSError:
            if current == folder:
                raise
            yield current
            continue
        subfolders = []
        for name in sorted((name for name in names if not is_junk(name)), key=_name_key):
            path = current / name
            if not os.path.isdir(path):
                # A broken link is worth reporting, and a pipe or a device is not.
                if os.path.isfile(path) or not os.path.exists(path):
                    yield path
            elif not is_inside(path, within):
                yield path
            elif (real := os.path.realpath(path)) not in seen:
                seen.add(real)
                subfolders.append(path)
        waiting += reversed(subfolders)


def _name_key(name: str) -> tuple[object, str]:
    return natural_key(os.path.splitext(name)[0]), name


def read_media(row: Row) -> bytes:
    """The bytes of a row's file, or its span of the recording as WAV. Raises `InputError`."""
    if row.fault or row.path is None:
        raise InputError(row.fault or "the row has no path", "bad_row")
    if row.span is None:
        return read_inside(row.path, row.within, AUDIO_BYTES)
    check_inside(row.path, row.within)
    return _cut(row.path, *row.span)


def _cut(path: Path, start: float, end: float | None) -> bytes:
    """Seeks where the format allows, so that a recording may last for hours."""
    import soundfile

    try:
        with soundfile.SoundFile(os.fsencode(path)) as file:
            rate = file.samplerate
            first, last = _frames(start, end, rate, file.frames)
            if 2 * (last - first) * file.channels > AUDIO_BYTES:
                raise InputError(f"the segment is over {AUDIO_BYTES // 2**20} MiB", "too_large")
            file.seek(first)
            samples = file.read(last - first, dtype="float32")
    except (soundfile.SoundFileError, TypeError, ValueError):
        from components.asr.audio import read_audio
        from components.asr.errors import AudioError
        from components.asr.spectrum import SAMPLE_RATE

        try:
            whole, rate = read_audio(read_inside(path, None, AUDIO_BYTES)), SAMPLE_RATE
        except AudioError as error:
            raise InputError(str(error), "bad_audio") from None
        samples = whole[slice(*_frames(start, end, rate, len(whole)))]
    wav = io.BytesIO()
    soundfile.write(wav, samples, rate, "PCM_16", format="WAV")
    return wav.getvalue()


def _frames(start: float, end: float | None, rate: int, frames: int) -> tuple[int, int]:
    seconds = frames / rate
    if start >= seconds or (end or 0) > seconds + _OVERSHOOT_SECONDS:
        raise InputError(f"the segment runs past the recording's end at {seconds:.2f} s", "bad_row")
    return round(start * rate), frames if end is None else min(frames, round(end * rate))
