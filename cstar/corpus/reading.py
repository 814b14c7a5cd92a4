"""The many small text files of one corpus."""

from pathlib import Path

from cstar.corpus.decoding import decode
from cstar.corpus.locating import read_inside
from cstar.corpus.rows import MAX_BYTES
from cstar.errors import InputError
from cstar.text import printable


class TextReader:
    """Remembers in `guessed` whether any file's code page had to be guessed."""

    def __init__(self, encoding: str | None, within: Path | None) -> None:
        self._encoding = encoding
        self._within = within
        self.guessed: str | None = None

    def read(self, path: Path) -> str:
        try:
            text, guessed = decode(read_inside(path, self._within, MAX_BYTES), self._encoding)
        except InputError as error:
            if error.code == "empty_input":
                return ""
            raise InputError(f"{printable(path.name)}: {error}", error.code) from None
        self.guessed = self.guessed or guessed
        return text
