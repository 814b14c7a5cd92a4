"""Debian's s390x Python under qemu-user, as `deploy/prepare-s390x` leaves it in the cache."""

import os
from collections.abc import Sequence
from pathlib import Path
from typing import NoReturn

from components.mt_ariane.node.protocol import NodeError

# What time limits are multiplied by under emulation.
SLOWDOWN = 10

_PACKAGES = Path(__file__).resolve().parents[3]


def python_command() -> list[str]:
    """The emulated interpreter. Raises `NodeError`, saying what to run, if it is not there."""
    cache = os.getenv("XDG_CACHE_HOME") or os.path.expanduser("~/.cache")
    system = Path(cache).absolute() / "cstar" / "s390x-1"
    qemu, root = system / "qemu-s390x", system / "root"
    python = root / "usr" / "bin" / "python3"
    if not (os.path.isfile(qemu) and os.path.isfile(python)):
        script = _PACKAGES / "deploy" / "prepare-s390x"
        advice = script if script.exists() else "deploy/prepare-s390x from cstar's source"
        raise NodeError("bad_setting", f"there is no s390x system in {system}; run {advice} once")
    return [str(qemu), "-L", str(root), str(python)]


def become(module: str, arguments: Sequence[str]) -> NoReturn:
    """Replace this process with the module under emulation, keeping inherited sockets."""
    command = [*python_command(), "-S", "-P", "-m", module, *arguments]
    # These would point the s390x loader and Python at this machine's own libraries.
    native = ("LD_PRELOAD", "LD_LIBRARY_PATH", "PYTHONHOME")
    environment = {name: value for name, value in os.environ.items() if name not in native}
    os.execve(command[0], command, environment | {"PYTHONPATH": str(_PACKAGES), "PYTHONUTF8": "1"})
