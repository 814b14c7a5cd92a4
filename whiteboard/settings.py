"""Where the servers are and how patient to be, from the configuration file or the environment."""

import os
from collections.abc import Mapping
from typing import Literal, Self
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
from whiteboard.security import secret
from whiteboard.settings_file import configured
from whiteboard.settings_keys import RESERVATIONS, SettingsError, server_url, setting

__all__ = ["Settings", "SettingsError", "address"]


class Settings(BaseModel):
    """Each field is read from `CSTAR_` and its name in capitals."""

    model_config = ConfigDict(
        frozen=True, extra="forbid", allow_inf_nan=False, hide_input_in_errors=True
    )

    # The addresses hold the passwords, so they stay out of `repr`.
    mqtt_url: str = Field(default="mqtt://127.0.0.1:1883", repr=False)
    redis_url: str = Field(default="redis://127.0.0.1:6379/0", repr=False)
    # Files are opened when they are used, since a worker has none of those for Redis.
    mqtt_ca_file: str = ""
    mqtt_cert_file: str = ""
    mqtt_key_file: str = ""
    redis_password_file: str = ""
    redis_ca_file: str = ""
    redis_cert_file: str = ""
    redis_key_file: str = ""
    # First level of every topic and prefix of every key, so that systems can share servers.
    namespace: str = Field(default="cstar", pattern=r"^[A-Za-z0-9_-]{1,64}$")
    # Languages whose absence is a gap. Any other is added while a worker offers it.
    languages: str = Field(default="de,en", pattern=r"^([a-z]{2,3}(,[a-z]{2,3})*)?$")
    # The speaker of a turn that names none. Unset, it is the coordinator's, or else the client.
    role: Literal["", "client", "agent"] = ""
    # Services that only the named MQTT accounts may offer, as in `translate:de=ariane,speak=tts`.
    reserved_services: str = Field(default="", pattern=f"^{RESERVATIONS}$")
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
        return server_url(str(field.field_name).removesuffix("_url"), url)

    @classmethod
    def from_environment(cls, environment: Mapping[str, str] = os.environ) -> Self:
        """Read the variables, and the file that `CSTAR_CONFIG` names. Raises `SettingsError`."""
        variables = configured(environment)
        given = {name: setting(_variable(name), variables) for name in cls.model_fields}
        given = {name: value for name, value in given.items() if value}
        if variables.get(_variable("languages")) == "":
            given["languages"] = ""
        for server in ("mqtt", "redis"):
            url = given.get(f"{server}_url", cls.model_fields[f"{server}_url"].default)
            user = setting(_variable(f"{server}_user"), variables)
            given[f"{server}_url"] = server_url(server, url, user, _password(server, variables))
        try:
            settings = cls.model_validate(given)
        except ValidationError as error:
            fault = error.errors()[0]
            raise SettingsError(f"{_variable(str(fault['loc'][0]))}: {fault['msg']}") from None
        if settings.heartbeat_seconds >= settings.lease_seconds:
            raise SettingsError("CSTAR_HEARTBEAT_SECONDS must be less than CSTAR_LEASE_SECONDS")
        return settings

    def to_environment(self) -> dict[str, str]:
        """The variables that give a child process these settings, whatever it inherits."""
        # These are in the addresses by now.
        folded = (
            "mqtt_user",
            "mqtt_password",
            "mqtt_password_file",
            "redis_user",
            "redis_password",
        )
        values = dict.fromkeys(folded, "") | self.model_dump()
        return {_variable(name): str(value) for name, value in values.items()}


def _password(server: str, variables: Mapping[str, str]) -> str | None:
    """What replaces the password in the address, if anything does."""
    variable = _variable(f"{server}_password")
    if server == "redis" and variables.get(f"{variable}_FILE") and not variables.get(variable):
        return ""
    return secret(variable, variables) or None


def address(url: str) -> str:
    """Host and port without the password, for messages."""
    return urlsplit(url).netloc.rpartition("@")[2]


def _variable(field: str) -> str:
    return f"CSTAR_{field.upper()}"
