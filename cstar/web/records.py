"""What the HTTP API and its sockets send and take."""

from functools import lru_cache
from typing import Annotated, Any, Literal, Self

from pydantic import BaseModel, ConfigDict, Field, model_validator

from lexicon.pronunciation import pronounce_text
from whiteboard.messages import Entry
from whiteboard.messages.base import Identifier, Role, SourceLanguage

# A conversation is sent whole at each change.
_pronounced = lru_cache(maxsize=4096)(pronounce_text)

_READING: dict[str, Any] = {
    "fr": "Avez-vous une chambre ?",
    "phonetic": "av[e-ɛ] vu yn ʃɑ̃bʁ",
    "de": "Haben Sie ein Zimmer?",
    "en": "Do you have a room?",
    "confidence": 1.0,
    "unknown": [],
    "if": ["c:request-information+availability+room"],
    "if_complete": True,
    "complete": True,
    "sentences": {
        "fr": ["Avez-vous une chambre ?"],
        "de": ["Haben Sie ein Zimmer?"],
        "en": ["Do you have a room?"],
    },
}
_TURN: dict[str, Any] = {
    "id": "0b9e6c1a52f04d7e8a3c5d1f7e2b4a60",
    "at": 1767225600.0,
    "conversation": "5f0c9a7e3b214d68",
    "source": "audio",
    "language": "fr",
    "role": "client",
    "status": "ok",
    "readings": [_READING],
    "choice": 0,
    "dismissed": False,
    "ms": {"total": 42.0},
}


class Reading(BaseModel):
    """One meaning. A worker for another language adds a field under that language's code."""

    model_config = ConfigDict(
        extra="allow", serialize_by_alias=True, json_schema_extra={"examples": [_READING]}
    )

    fr: str
    phonetic: str = Field(description="IPA: what was heard, or how typed text would be said.")
    de: str = Field("", description="Empty when `gaps` says why.")
    en: str = Field("", description="Empty when `gaps` says why.")
    confidence: float = Field(ge=0, le=1)
    unknown: list[str] = Field(
        description="Words that an engine does not know, or what a reply's IF left out."
    )
    complete: bool = Field(description="Whether every engine analysed all of it.")
    gloss: str = Field("", description="Tells it from readings with the same French.")
    partial: list[str] = Field([], description="Added languages whose translation falls short.")
    units: list[str] = Field([], alias="if", description="Its units of the interchange format.")
    if_complete: bool = Field(False, description="Whether those carry all of it.")
    original: str = Field("", description="Of a reply: the words heard or typed.")
    warnings: list[str] = Field([], description="Of a reply: other reasons to check it, as codes.")
    sentences: dict[str, list[str]] = Field(description="By language, as `speech` numbers them.")


class Turn(BaseModel):
    """The record of `cstar translate --json`, with what became of it."""

    model_config = ConfigDict(json_schema_extra={"examples": [_TURN]})

    id: str
    at: float = Field(description="When it was accepted, in Unix seconds.")
    conversation: str | None
    source: str = Field(description="`text`, `audio`, `live` or `lattice`, as phonetic French is.")
    language: str = Field(description="`fr`, `en`, `de` or `if`.")
    role: Role
    original: str = Field("", description="Of a reply: the words heard or typed.")
    status: Literal["pending", "ok", "partial", "not_understood", "no_speech", "error"]
    readings: list[Reading] = Field(description="Best first.")
    choice: int | None = Field(description="The reading that was meant, counting from 0.")
    dismissed: bool = Field(description="Whether the answer was that none was meant.")
    ms: dict[str, float] = Field(description="Milliseconds by stage, and their `total`.")
    gaps: dict[str, str] = Field({}, description="By language, why a translation is missing.")
    error: str = Field("", description="With the status `error`: the cause, for people.")
    code: str = Field("", description="With the status `error`: the cause, for programs.")
    line: int = Field(1, description="Of a fault in IF, from 1.")
    column: int = Field(1, description="Of a fault in IF, from 1.")

    @classmethod
    def of(cls, entry: Entry) -> Self:
        """What does not apply is left unset: send it with `exclude_unset`."""
        record: dict[str, Any] = {"status": "pending", "readings": [], "ms": {}}
        if entry.menu:
            record = entry.menu.to_record()
            for shown, reading in zip(record["readings"], entry.menu.readings, strict=True):
                languages = ["fr", *reading.translations, *entry.menu.gaps]
                shown["phonetic"] = reading.phonetic or _pronounced(reading.french)
                shown["complete"] = reading.complete
                shown["sentences"] = {code: reading.sentences(code) for code in languages}
        record["language"] = entry.language
        return cls(
            id=entry.turn,
            at=entry.at,
            conversation=entry.conversation,
            source=entry.source,
            choice=entry.choice,
            dismissed=entry.dismissed,
            role=entry.role,
            **record,
        )


class NewTurn(BaseModel):
    """Give `text`, `phonetic` or `if`."""

    model_config = ConfigDict(extra="forbid")

    text: str | None = Field(None, description="Written words, of up to 2,000 characters.")
    phonetic: str | None = Field(None, description="IPA words between spaces.")
    units: str | list[str] | None = Field(
        None, alias="if", description="The interchange format: a text, or a list of its lines."
    )
    language: SourceLanguage | None = Field(None, description="That of `text`; `fr` by default.")
    role: Role | None = Field(None, description="Who speaks; by default, the server's setting.")
    conversation: Identifier | None = None
    id: Identifier | None = Field(None, description="Makes a repeated request harmless.")

    @model_validator(mode="after")
    def _has_one_input(self) -> Self:
        if sum(given is not None for given in (self.text, self.phonetic, self.units)) != 1:
            raise ValueError("give either `text`, `phonetic` or `if`")
        if self.units is not None and self.language not in (None, "if"):
            raise ValueError(f"`if` cannot have the language {self.language}")
        return self


class Choice(BaseModel):
    """The reading that was meant, counting from 0, or null for none of them."""

    model_config = ConfigDict(extra="forbid", json_schema_extra={"examples": [{"reading": 0}]})

    reading: Annotated[int, Field(strict=True, ge=0, le=999)] | None


class Conversation(BaseModel):
    """Also each message of the `events` socket. An unknown conversation has no turns."""

    kind: Literal["conversation"]
    revision: int = Field(description="Counts changes, and starts again after an erasure.")
    turns: list[Turn]
    kept_seconds: int = Field(description="How long it is kept after its last turn.")


class Invitation(BaseModel):
    """A link that lets a second screen follow a conversation."""

    url: str = Field(examples=["http://127.0.0.1:1997/#c=5f0c9a7e3b214d68&follow=de"])
    qr: list[list[int]] = Field(description="The link's QR code: rows, 1 for dark, no border.")
    this_machine_only: bool = Field(description="Whether other devices cannot open the link.")


class Session(BaseModel):
    """What the caller may do."""

    conversation: str | None = Field(description="The only one open to a guest, or else null.")


class LiveCommand(BaseModel):
    """A text message to the `live` socket."""

    kind: Literal["finish", "cancel"]
