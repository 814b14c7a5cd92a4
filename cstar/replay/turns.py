"""A row with what the machine made of it, and what a person made of that."""

from dataclasses import dataclass
from typing import Any

from pydantic import Field

from cstar.corpus import Row
from cstar.errors import InputError
from cstar.text import printable
from whiteboard.messages import Menu, Model, Problem, Reading

# Failures that say something about the system at that moment, and nothing about the input.
_PASSING = frozenset(
    {
        "abandoned",
        "no_worker",
        "queue_full",
        "timeout",
        "unavailable",
        "unknown_turn",
        "unreachable",
        "worker_lost",
    }
)


class Result(Model):
    """The machine's output. `id` is the whiteboard's turn, or empty if it never got there."""

    menu: Menu
    id: str = ""
    speech: dict[str, str] = Field(default_factory=dict)
    speech_error: str = ""

    @property
    def problems(self) -> set[str]:
        """The codes of its error and of its missing translations."""
        return {problem.code for problem in (self.menu.error, *self.menu.gaps.values()) if problem}

    @property
    def passing(self) -> bool:
        """Whether it failed, in whole or in part, for a reason that may be gone next time."""
        return bool(self.problems & _PASSING)

    @property
    def failed(self) -> bool:
        return self.menu.status == "error" or bool(self.speech_error)


def refusal(label: str, error: InputError, turn: str = "") -> Result:
    problem = Problem(code=error.code, message=printable(f"{label}: {error}"))
    return Result(menu=Menu(status="error", error=problem), id=turn)


class Correction(Model):
    """`texts` are a person's words, by language. They lie over `base`, if there is one: the
    reading of the menu that `reading` counts from 0, or the translation of a corrected French.
    """

    reading: int | None = None
    base: Reading | None = None
    retranslated: bool = False
    texts: dict[str, str] = Field(default_factory=dict)
    at: float


def reading_texts(reading: Reading | None) -> dict[str, str]:
    return {"fr": reading.french, **reading.translations} if reading else {}


@dataclass(frozen=True)
class ReplayTurn:
    """`index` counts the corpus's rows from 0. `result` is None until the row has run."""

    index: int
    row: Row
    result: Result | None = None
    correction: Correction | None = None

    @property
    def status(self) -> str:
        return self.result.menu.status if self.result else "pending"

    @property
    def first_reading(self) -> Reading | None:
        return self.result.menu.readings[0] if self.result and self.result.menu.readings else None

    @property
    def machine(self) -> dict[str, str]:
        """The first reading by language. Only this is scored."""
        return reading_texts(self.first_reading)

    @property
    def final(self) -> dict[str, str]:
        """The texts by language, with any correction applied."""
        typed = (
            {"fr": self.row.text}
            if self.row.text and not self.row.path and self.row.language == "fr"
            else {}
        )
        if not self.correction:
            return typed | self.machine
        base = reading_texts(self.correction.base or self.first_reading)
        return typed | base | self.correction.texts

    @property
    def original(self) -> str:
        """Of a reply: the words that were heard or typed."""
        reading = (self.correction.base if self.correction else None) or self.first_reading
        heard = (reading and reading.original) or (self.result and self.result.menu.original)
        return heard or (self.row.text if self.row.language != "fr" and not self.row.path else "")

    @property
    def vouched(self) -> dict[str, str]:
        """The translations of `final` that a person wrote, or that come of a whole analysis."""
        correction, reading = self.correction, self.first_reading
        whole = self.status == "ok"
        if correction and correction.base and correction.base != reading:
            reading = correction.base
            whole = reading.complete and not reading.unknown
        own = correction.texts if correction else {}
        outdated = "fr" in own and not (correction and correction.retranslated)
        texts = (reading.translations if reading and whole and not outdated else {}) | own
        return {language: text for language, text in texts.items() if language != "fr" and text}

    def to_record(self) -> dict[str, Any]:
        """The turn as `cstar replay --json` prints it."""
        row, result = self.row, self.result
        record = result.menu.to_record() if result else {"status": self.status, "readings": []}
        extras = {
            "input": row.label,
            "dialogue": row.dialogue,
            "turn": row.turn,
            "speaker": row.speaker,
            "role": row.role,
            "language": row.language != "fr" and row.language,
            "reference": row.transcript,
            "references": {language: list(texts) for language, texts in row.references.items()},
            "speech": result and result.speech,
            "speech_error": result and result.speech_error,
            "correction": self.correction and {"reading": self.correction.reading, **self.final},
        }
        return record | {name: value for name, value in extras.items() if value}
