"""The configuration as commands see it: variables in the environment, which children inherit."""

import difflib
import os
import re
from collections.abc import Iterator, Mapping
from pathlib import Path

from cstar.errors import InputError
from whiteboard.settings_file import FILE_VARIABLE, additions
from whiteboard.settings_keys import BY_VARIABLE

_PREFIX = "CSTAR_"


def load(path: str | None) -> dict[str, str]:
    """Add the file's settings to the environment, and say where each variable came from."""
    # The name goes, since the file may be a pipe, or may change while we run.
    named = os.environ.pop(FILE_VARIABLE, None)
    if not (path := path or named):
        return {}
    added = additions(path, os.environ)
    os.environ.update(added)
    return {variable: f"{BY_VARIABLE[variable].name} in {path}" for variable in added}


def reword(message: str, origins: Mapping[str, str]) -> str:
    """Name each setting as the user wrote it."""
    return re.sub(rf"\b{_PREFIX}[A-Z_]+", lambda found: origins.get(found[0], found[0]), message)


def misspelt_variables() -> Iterator[str]:
    """Only near misses are named: a container's host may set others with our prefix."""
    known = [name.removeprefix(_PREFIX) for name in (*BY_VARIABLE, FILE_VARIABLE)]
    for name in (each.removeprefix(_PREFIX) for each in os.environ if each.startswith(_PREFIX)):
        nearest = difflib.get_close_matches(name, known, 1, cutoff=0.8)
        if nearest and name not in known:
            yield f"{_PREFIX}{name} is no setting; did you mean {_PREFIX}{nearest[0]}?"


def check_paths(*variables: str) -> None:
    """Their readers would name the path alone, and only once they have started."""
    for variable in variables:
        value = os.getenv(variable, "")
        for path in value.split(os.pathsep) if BY_VARIABLE[variable].form == "paths" else [value]:
            if path and not os.path.exists(os.path.expanduser(path)):
                raise InputError(f"{variable}: {path}: there is no such file or folder")


def state_folder(variables: Mapping[str, str] = os.environ) -> Path:
    from platformdirs import user_state_path

    return Path(os.path.expanduser(variables.get("CSTAR_STATE") or user_state_path("cstar")))
