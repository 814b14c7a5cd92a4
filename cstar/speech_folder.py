"""A folder of spoken turns, numbered on from those that it already holds."""

import os
import re
from collections.abc import Mapping
from pathlib import Path

from cstar.errors import InputError

_NAME = re.compile(r"(\d+)-[a-z]{2,3}\.wav")


class SpeechFolder:
    """Made before any work is done, so that a folder that cannot be used is refused at once."""

    def __init__(self, path: Path) -> None:
        try:
            path.mkdir(parents=True, exist_ok=True)
            names = os.listdir(path)
        except FileExistsError:
            raise InputError(f"cannot write speech in {path}: it is not a folder") from None
        except OSError as error:
            raise InputError(f"cannot write speech in {path}: {error.strerror}") from None
        if not os.access(path, os.W_OK | os.X_OK):
            raise InputError(f"cannot write speech in {path}: it is not writable")
        self._path = path
        self._last = max((int(m[1]) for m in map(_NAME.fullmatch, names) if m), default=0)
        self._found = self._last

    def save(self, speech: Mapping[str, bytes], place: int | None = None) -> dict[str, Path]:
        """Write one turn's WAV files, by language, under the next free number.

        Turns that end in no fixed order give their `place`, from 0, and are numbered by it.
        """
        number = self._last if place is None else self._found + place
        while True:
            number += 1
            self._last = max(self._last, number)
            paths = {code: self._path / f"{number:03}-{code}.wav" for code in speech}
            try:
                for code, path in paths.items():
                    with path.open("xb") as file:
                        file.write(speech[code])
            except FileExistsError:
                continue  # Another run writes here too.
            return paths
