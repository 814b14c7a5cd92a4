"""How a turn ends: the menu and its readings."""

from typing import Any, Literal

from pydantic import Field

from whiteboard import sentences
from whiteboard.messages.base import Language, Model, Probability, Problem, Record, Status


class Reading(Model):
    """One written French sentence with its translations, by language.

    `gloss` tells it from readings that have the same French, and `senses` is what was imposed on
    the engines to get it. `unknown` and `complete` speak of the required languages alone, and
    `partial` names the guest languages that fell short. `interchange` holds its units of IF.

    A reply's French is generated from them. Its `original` is what was heard or typed, `unknown`
    what they leave out of that, and `partial` names any language that fell short.
    """

    french: str
    phonetic: str
    translations: dict[str, str]
    confidence: Probability
    unknown: tuple[str, ...]
    complete: bool
    gloss: str = ""
    senses: dict[str, str] = Field(default_factory=dict)
    partial: tuple[str, ...] = ()
    interchange: tuple[str, ...] = ()
    interchange_complete: bool = False
    original: str = ""
    warnings: tuple[str, ...] = ()
    record: Record | None = None

    def text(self, language: str) -> str:
        """The French or a translation. Empty for a language that is missing."""
        return self.french if language == "fr" else self.translations.get(language, "")

    def sentences(self, language: str) -> tuple[str, ...]:
        """That text as the sentences that can be spoken one by one."""
        return sentences.split(self.text(language), language)

    def extras(self) -> dict[str, Any]:
        """The fields of its JSON that only some readings have."""
        found: dict[str, Any] = {
            "gloss": self.gloss,
            "partial": list(self.partial),
            "original": self.original,
            "warnings": list(self.warnings),
        }
        found = {name: value for name, value in found.items() if value}
        if self.interchange:
            found |= {"if": list(self.interchange), "if_complete": self.interchange_complete}
        return found


class Menu(Model):
    """How a turn ended. `gaps` says why a language is missing.

    A reply has the words heard or typed as its `original`, even if none was understood.
    """

    kind: Literal["menu"] = "menu"
    status: Status
    readings: tuple[Reading, ...] = ()
    gaps: dict[str, Problem] = Field(default_factory=dict)
    error: Problem | None = None
    language: Language = "fr"
    original: str = ""
    ms: dict[str, float] = Field(default_factory=lambda: {"total": 0.0})

    def to_record(self) -> dict[str, Any]:
        """The turn as `cstar translate --json` prints it."""
        readings = [
            {
                "fr": reading.french,
                "phonetic": reading.phonetic,
                **dict.fromkeys(self.gaps, ""),
                **reading.translations,
                "confidence": reading.confidence,
                "unknown": list(reading.unknown),
                **reading.extras(),
            }
            for reading in self.readings
        ]
        record: dict[str, Any] = {"status": self.status, "readings": readings, "ms": self.ms}
        if self.language != "fr":
            record |= {"language": self.language, "original": self.original}
        if self.gaps:
            record["gaps"] = {language: gap.message for language, gap in self.gaps.items()}
        if self.error:
            record |= {"error": self.error.message, "code": self.error.code}
            record |= self.error.model_dump(include={"line", "column"}, exclude_none=True)
        return record
