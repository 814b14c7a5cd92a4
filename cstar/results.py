"""What the Python API returns. Read these, and do not build them: fields may be added."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

Language = Literal["fr", "en", "de", "if"]
Role = Literal["client", "agent"]
ExportFormat = Literal["csv", "jsonl", "tmx"]


@dataclass(frozen=True, kw_only=True)
class Reading:
    """One meaning. `translations` is by language, and `gloss` tells it from others like it.

    `interchange` holds its units of IF. A reply's `original` is what was heard or typed.
    """

    french: str
    phonetic: str
    translations: Mapping[str, str]
    confidence: float
    unknown: tuple[str, ...]
    gloss: str
    interchange: tuple[str, ...]
    original: str
    warnings: tuple[str, ...]


@dataclass(frozen=True, kw_only=True)
class Turn:
    """`readings` are best first. `record` is the turn as the command line's `--json` prints it."""

    id: str
    status: Literal["ok", "partial", "not_understood", "no_speech", "error"]
    readings: tuple[Reading, ...]
    record: Mapping[str, Any] = field(repr=False)


@dataclass(frozen=True, kw_only=True)
class Replay:
    """`turns` are in the corpus's order, and `report` holds what `report.json` does."""

    turns: tuple[Turn, ...] = field(repr=False)
    report: Mapping[str, Any]
    notes: tuple[str, ...]
    _export: Callable[[ExportFormat], bytes] = field(repr=False, compare=False)

    def export(self, form: ExportFormat) -> bytes:
        """The content of a file of that format."""
        return self._export(form)


@dataclass(frozen=True, kw_only=True)
class Status:
    """`record` is the whole report, as `cstar status --json` prints it."""

    healthy: bool
    summary: str
    services: Mapping[str, bool]
    record: Mapping[str, Any] = field(repr=False)
