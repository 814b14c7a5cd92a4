"""Reading a user's file within a limit, with failures in plain words."""

import os
import stat
from pathlib import Path

from cstar.errors import InputError


def read_file(path: str | Path, limit: int, head: int | None = None) -> bytes:
    """The bytes of a file or a pipe: all of them, or only the first `head`."""
    try:
        status = os.stat(path)
        if stat.S_ISDIR(status.st_mode):
            raise InputError("it is a folder, not a file", "unreadable")
        if not stat.S_ISREG(status.st_mode) and not stat.S_ISFIFO(status.st_mode):
            raise InputError("it is a device or a socket, not a file", "unreadable")
        if status.st_size > limit:
            raise _too_large(limit)
        # Without O_NONBLOCK, opening a pipe that nobody writes to would wait for ever.
        with open(os.open(path, os.O_RDONLY | os.O_NONBLOCK), "rb") as file:
            os.set_blocking(file.fileno(), True)
            data = file.read(head or limit + 1)
    except FileNotFoundError:
        raise InputError("there is no such file", "missing") from None
    except OSError as error:
        raise InputError(f"it cannot be read: {error.strerror}", "unreadable") from None
    except ValueError:
        raise InputError("it is not a valid file name", "unreadable") from None
    if len(data) > limit:
        raise _too_large(limit)
    if not data:
        raise InputError("the file is empty", "empty_input")
    return data


def _too_large(limit: int) -> InputError:
    return InputError(f"the file is over the limit of {limit // 2**20} MiB", "too_large")
