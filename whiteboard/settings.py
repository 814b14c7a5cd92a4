"""Where the servers are and how patient to be, from `CSTAR_*` environment variables."""

import os
from collections.abc import Mapping
from typing import Self
from urllib.parse import urlsplit

from pydantic import (
    BaseModel,
    ConfigDict,
    Field,
    PositiveFloat,
    PositiveInt,
    ValidationError,
    ValidationInfo,
    field_validator,
)

from whiteboard import limits


class SettingsError(ValueError):
    """An environment variable holds a value that cannot be used."""


class Settings(BaseModel):
    """Each field is read from `CSTAR_` and its name in capitals."""

    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False)

    # The addresses hold the passwords, so they stay out of `repr`.
    mqtt_url: str = Field(default="mqtt://127.0.0.1:1883", repr=False)
    redis_url: str = Field(default="redis://127.0.0.1:6379/0", repr=False)
    # First level of every topic and prefix of every key, so that systems can share servers.
    namespace: str = Field(default="cstar", pattern=r"^[A-Za-z0-9_-]{1,64}$")
    # Languages whose absence is a gap. Any other is added while a worker offers it.
    languages: str = Field(default="de,en", pattern=r"^([a-z]{2,3}(,[a-z]{2,3})*)?$")
    heartbeat_seconds: PositiveFloat = 0.5
    # A worker silent for this long loses its leases.
    lease_seconds: PositiveFloat = 3.0
    # How long tasks wait for a service that has no worker: enough for one to restart.
    grace_seconds: PositiveFloat = 10.0
    tries: PositiveInt = 3
    open_turns: PositiveInt = limits.OPEN_TURNS
    retention_seconds: PositiveInt = 3600
    # How long a conversation and its turns outlast its last turn.
    conversation_seconds: PositiveInt = 24 * 3600

    @field_validator("mqtt_url", "redis_url")
    @classmethod
    def _check_url(cls, url: str, field: ValidationInfo) -> str:
        scheme = str(field.field_name).removesuffix("_url")
        try:
            parts = urlsplit(url)
            usable = parts.scheme in (scheme, f"{scheme}s") and parts.hostname and parts.port != 0
        except ValueError:
            usable = False
        if not usable:
            raise ValueError(f"expected {scheme}://USER:PASSWORD@HOST:PORT")
        return url

    @classmethod
    def from_environment(cls, environment: Mapping[str, str] = os.environ) -> Self:
        """Read the settings, naming the variable when one is wrong."""
        given = {
            name: environment[_variable(name)]
            for name in cls.model_fields
            if _variable(name) in environment
        }
        try:
            return cls.model_validate(given)
        except ValidationError as error:
            fault = error.errors()[0]
            raise SettingsError(f"{_variable(str(fault['loc'][0]))}: {fault['msg']}") from None

    def to_environment(self) -> dict[str, str]:
        """The variables that give a child process these settings."""
        return {_variable(name): str(value) for name, value in self.model_dump().items()}


def address(url: str) -> str:
    """Host and port without the password, for messages."""
    return urlsplit(url).netloc.rpartition("@")[2]


def _variable(field: str) -> str:
    return f"CSTAR_{field.upper()}"
