"""Finding a system that runs already: on the configured broker, or under the user's own serve."""

import socket
from collections.abc import Mapping
from pathlib import Path
from urllib.parse import urlsplit

from cstar.configuration import state_folder
from cstar.errors import InputError, ProcessError
from cstar.health.discovery import running
from whiteboard.settings import Settings, address

_CONNECT_SECONDS = 5.0
_DEFAULT_PORTS = {"mqtt": 1883, "mqtts": 8883, "redis": 6379, "rediss": 6379}


def joined_settings(variables: Mapping[str, str], state: Path | None) -> Settings:
    """The settings for `--join`."""
    if variables.get("CSTAR_MQTT_URL"):
        return Settings.from_environment(variables)
    state = state or state_folder(variables)
    for note in running(state):
        if note.mqtt_url and note.namespace:
            own = {"CSTAR_MQTT_URL": note.mqtt_url, "CSTAR_NAMESPACE": note.namespace}
            return Settings.from_environment(without("CSTAR_MQTT_", variables) | own)
    raise InputError(
        f"there is no system to join: no cstar serve with its own broker uses the state folder "
        f"{state}; start one, or name its folder in CSTAR_STATE or a broker in CSTAR_MQTT_URL"
    )


def without(prefix: str, variables: Mapping[str, str]) -> dict[str, str]:
    """Blanked, so that a child does not inherit them either."""
    return {name: "" if name.startswith(prefix) else value for name, value in variables.items()}


def check_reachable(variable: str, url: str) -> None:
    """Workers would retry for ever; somebody at a command line wants to know now."""
    parts = urlsplit(url)
    endpoint = (parts.hostname, parts.port or _DEFAULT_PORTS[parts.scheme])
    try:
        socket.create_connection(endpoint, _CONNECT_SECONDS).close()
    except (OSError, UnicodeError) as error:
        raise ProcessError(f"cannot reach {address(url)} ({variable}): {error}") from None
