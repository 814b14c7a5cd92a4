#!/usr/bin/env python3
"""Print a tar archive of one machine's systemd units and secrets, for root to unpack in /.

It holds no secret of a part that is not named.
"""

import argparse
import io
import sys
import tarfile
import time
from collections.abc import Collection
from pathlib import Path

_HERE = Path(__file__).resolve().parent
_UNITS = "etc/systemd/system"
_WORKERS = ("asr", "its2", "ariane", "interchange", "tts")
# Each runs as the user that its Debian package makes.
_SERVERS = ("mosquitto", "redis")
_PARTS = (*_SERVERS, "coordinator", "pages", "node", *_WORKERS, "operator")


def bundle(folder: Path, parts: Collection[str]) -> bytes:
    """The archive names no folder, so unpacking it changes no existing folder's owner or mode."""
    packed = io.BytesIO()
    with tarfile.open(fileobj=packed, mode="w") as archive:
        for name in ("cstar.toml", "ca.pem"):
            _add(archive, folder / name, f"etc/cstar/{name}", 0o644)
        for name in ("cstar.target", "cstar-.service.d/common.conf"):
            _add_unit(archive, name)
        for part in parts:
            _add_secrets(archive, folder, part)
            if part in _WORKERS:
                _add_unit(archive, "cstar-worker@.service", f"cstar-worker@{part}.service")
            elif part != "operator":
                _add_unit(archive, f"cstar-{part}.service", f"cstar-{part}.service")
        if "redis" in parts:
            _add(archive, _HERE / "compact-redis", "usr/local/lib/cstar/compact-redis", 0o755)
            _add_unit(archive, "cstar-compact.service")
            _add_unit(archive, "cstar-compact.timer", "cstar-compact.timer")
    return packed.getvalue()


def _add_secrets(archive: tarfile.TarFile, folder: Path, part: str) -> None:
    if part in _SERVERS:
        for path in sorted((folder / part).iterdir()):
            _add(archive, path, f"etc/cstar/{part}/{path.name}", 0o600, owner=part)
        return
    modes = {f"{part}.env": 0o600}
    if part in ("node", "pages"):
        modes |= {f"{part}/cert.pem": 0o644, f"{part}/key.pem": 0o600}
    for name, mode in modes.items():
        _add(archive, folder / name, f"etc/cstar/{name}", mode)


def _add_unit(archive: tarfile.TarFile, unit: str, enabled_as: str | None = None) -> None:
    if f"{_UNITS}/{unit}" not in archive.getnames():
        _add(archive, _HERE / "systemd" / unit, f"{_UNITS}/{unit}", 0o644)
    if enabled_as:
        link = _entry(f"{_UNITS}/cstar.target.wants/{enabled_as}", 0o777, "root")
        link.type, link.linkname = tarfile.SYMTYPE, f"../{unit}"
        archive.addfile(link)


def _add(archive: tarfile.TarFile, source: Path, name: str, mode: int, owner: str = "root") -> None:
    data, entry = source.read_bytes(), _entry(name, mode, owner)
    entry.size = len(data)
    archive.addfile(entry, io.BytesIO(data))


def _entry(name: str, mode: int, owner: str) -> tarfile.TarInfo:
    entry = tarfile.TarInfo(name)
    entry.mode, entry.uname, entry.gname, entry.mtime = mode, owner, owner, int(time.time())
    return entry


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="what make_secrets.py wrote")
    parser.add_argument("parts", nargs="+", choices=_PARTS, metavar="PART", help=", ".join(_PARTS))
    options = parser.parse_args()
    if sys.stdout.isatty():
        parser.error("send the archive to a file or a pipe")
    try:
        sys.stdout.buffer.write(bundle(options.folder, dict.fromkeys(options.parts)))
    except OSError as error:
        sys.exit(f"bundle.py: {error}")


if __name__ == "__main__":
    main()
