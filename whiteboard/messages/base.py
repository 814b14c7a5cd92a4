"""The types that all messages are built from."""

from typing import Annotated, Any, Literal

from pydantic import BaseModel, ConfigDict, Field, PlainSerializer, PlainValidator

from lattices import Lattice


def _read_lattice(value: object) -> Lattice:
    if isinstance(value, Lattice):
        return value
    if isinstance(value, str):
        lattice = Lattice.from_json(value)
        if "\\u" in value:
            # An escape can stand for half a character, which could be neither stored nor sent.
            lattice.to_json().encode()
        return lattice
    raise ValueError("a lattice is a string that holds its JSON form")


LatticeField = Annotated[
    Lattice, PlainValidator(_read_lattice), PlainSerializer(Lattice.to_json, return_type=str)
]
Identifier = Annotated[str, Field(pattern=r"^[A-Za-z0-9_-]{1,80}$")]
Language = Annotated[str, Field(pattern=r"^[a-z]{2,3}$")]
Probability = Annotated[float, Field(ge=0, le=1)]
InputKind = Literal["text", "paths", "lattice"]
SourceKind = Literal["audio", "lattice", "text", "live"]
SourceLanguage = Literal["fr", "en", "de", "if"]
Role = Literal["client", "agent"]
# What a turn leaves for the next. Only the engines read it, and they ignore one that is malformed.
Record = dict[str, Any]
Priority = Literal["live", "batch"]
Verdict = Literal["speech", "no_speech", "not_understood"]
Status = Literal["ok", "partial", "not_understood", "no_speech", "error"]


class Model(BaseModel):
    """Unknown fields are ignored, so that adding one needs no new version."""

    model_config = ConfigDict(frozen=True, allow_inf_nan=False)


def dumped(model: Model) -> bytes:
    """The JSON that is sent and stored, which leaves out what is None."""
    return model.__pydantic_serializer__.to_json(model, exclude_none=True)


class Problem(Model):
    """A named error: `code` is for programs, `message` for people.

    A fault in a text may have its `line` and `column`, counted from 1.
    """

    kind: Literal["problem"] = "problem"
    code: Identifier
    message: str
    line: int | None = Field(default=None, ge=1, lt=2**31)
    column: int | None = Field(default=None, ge=1, lt=2**31)
