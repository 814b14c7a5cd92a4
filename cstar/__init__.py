"""An offline speech translator. `Translator` is the Python API: see docs/python.md."""

from typing import TYPE_CHECKING

from cstar.errors import CstarError, InputError, ProcessError
from cstar.results import Reading, Replay, Status, Turn

__all__ = [
    "CstarError",
    "InputError",
    "ProcessError",
    "Reading",
    "Replay",
    "Status",
    "Translator",
    "Turn",
]

if TYPE_CHECKING:
    from cstar.api import Translator
else:

    def __getattr__(name: str) -> object:
        """The pipeline is imported at first use, so that `cstar --help` does not wait for it."""
        if name != "Translator":
            raise AttributeError(f"module 'cstar' has no attribute {name!r}")
        from cstar.api import Translator

        return Translator
