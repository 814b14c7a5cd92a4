"""Unpacks the zip files of an upload where they stand."""

import io
import stat
import zipfile
import zlib
from pathlib import Path

from cstar.web.errors import ApiError
from cstar.web.replays.inbox import MAX_FILES, Inbox, name_parts

_BLOCK_BYTES = 2**20
_MAX_INDEX_BYTES = 400 * MAX_FILES
_ENCRYPTED = 0x1
_UTF8_NAME = 0x800
# Python cannot bound what the other methods produce from one block.
_METHODS = (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)


class _BoundedReads(io.FileIO):
    """`zipfile` reads the whole index at once, and makes an object of every entry."""

    def read(self, size: int | None = -1, /) -> bytes:
        if size is not None and size > _MAX_INDEX_BYTES:
            message = f"the archive is over the limit of {MAX_FILES:,} files"
            raise ApiError(413, "too_many_files", message)
        return super().read(size)


def unpack_archives(inbox: Inbox) -> None:
    """Several archives get a folder each. An archive inside another stays packed."""
    archives = [path for path in inbox.files if path.suffix.lower() == ".zip"]
    for path in archives:
        place = path.relative_to(inbox.root)
        packed = inbox.root.with_name("packed.zip")
        inbox.take(path, packed)
        try:
            _unpack(packed, place.with_suffix("") if len(archives) > 1 else place.parent, inbox)
        except (zipfile.BadZipFile, zlib.error, EOFError, ValueError, NotImplementedError) as error:
            message = f"{place} is not a zip file, or is damaged: {error}"
            raise ApiError(422, "bad_archive", message) from None
        except OSError as error:
            raise ApiError(422, "bad_archive", f"{place}: {error.strerror}") from None
        finally:
            inbox.end()
            packed.unlink()


def _unpack(packed: Path, folder: Path, inbox: Inbox) -> None:
    with _BoundedReads(packed) as file, zipfile.ZipFile(file) as archive:
        members = [item for item in archive.infolist() if not item.filename.endswith(("/", "\\"))]
        inbox.check_room(sum(member.file_size for member in members))
        for member in members:
            name = _name(member)
            _check(member, name)
            inbox.begin(str(folder.joinpath(*name_parts(name))))
            with archive.open(member) as content:
                while block := content.read(_BLOCK_BYTES):
                    inbox.write(block)


def _name(member: zipfile.ZipInfo) -> str:
    """macOS writes UTF-8 without saying so, and Windows its DOS code page."""
    if member.flag_bits & _UTF8_NAME:
        return member.filename
    try:
        return member.filename.encode("cp437").decode()
    except UnicodeEncodeError:
        return member.filename
    except UnicodeDecodeError:
        return member.filename.encode("cp437").decode("cp850")


def _check(member: zipfile.ZipInfo, name: str) -> None:
    if stat.S_ISLNK(member.external_attr >> 16):
        raise ApiError(422, "bad_archive", f"{name} is a link; pack the file itself")
    if member.flag_bits & _ENCRYPTED:
        raise ApiError(422, "bad_archive", f"{name} is encrypted; pack it without a password")
    if member.compress_type not in _METHODS:
        raise ApiError(422, "bad_archive", f"{name} is packed by another method than Deflate")
