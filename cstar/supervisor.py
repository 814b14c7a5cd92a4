"""Starts the processes that a command needs, all at once, and restarts those that die."""

import contextlib
import os
import secrets
import socket
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import partial
from urllib.parse import urlsplit

from components.mt_ariane.node.emulation import SLOWDOWN
from cstar.errors import InputError, ProcessError
from cstar.processes import Child, ProcessGroup, python_module
from cstar.servers import LOOPBACK, start_broker, start_store
from whiteboard.settings import Settings, SettingsError, address

_CONNECT_SECONDS = 5.0
_DEFAULT_PORTS = {"mqtt": 1883, "mqtts": 8883, "redis": 6379, "rediss": 6379}


@dataclass(frozen=True)
class Component:
    """A worker, `python -m components.PACKAGE.worker`, and the services that show it is ready."""

    title: str
    package: str
    services: tuple[str, ...]


RECOGNISER = Component("the recogniser", "asr", ("recognise:fr",))
ARIANE = Component("the Ariane worker", "mt_ariane", ("translate:de",))
ITS2 = Component("the ITS-2 worker", "its2", ("translate:en",))
SYNTHESISER = Component("the synthesiser", "tts", ("speak:fr", "speak:de", "speak:en"))


class Supervisor:
    """Owns the processes until `close`. It does not wait for them: ask the whiteboard."""

    def __init__(self, components: Iterable[Component], ariane_cpu: str = "native") -> None:
        self._ariane_cpu = ariane_cpu
        self._launchers: dict[str, Callable[[], Child]] = {}
        self._stack = contextlib.ExitStack()
        with self._stack:
            self._group = self._stack.enter_context(ProcessGroup())
            self.settings = self._start_servers()
            environment = self.settings.to_environment()
            for component in components:
                extra = self._start_node() if component == ARIANE else {}
                module = f"components.{component.package}.worker"
                self._launch(component.title, [module], environment | extra)
            self._launch("the coordinator", ["whiteboard.coordinator"], environment)
            self._stack = self._stack.pop_all()

    def close(self) -> None:
        self._stack.close()

    def check(self) -> None:
        """Raise `ProcessError` if any process has ended."""
        for child in self._group.children:
            if failure := child.failure():
                raise ProcessError(failure)

    def revive(self) -> list[str]:
        """Restart what has died, and say why it did. A dead embedded server is fatal."""
        causes = []
        for child in self._group.children:
            if failure := child.failure():
                if child.name not in self._launchers:
                    raise ProcessError(failure)
                self._group.stop(child)
                self._launchers[child.name]()
                causes.append(failure)
        return causes

    def explain(self, symptom: str) -> str:
        """Add the last words of the living processes, which may know why nothing answers."""
        complaints = [
            f"{child.name} says: {child.last_line()}"
            for child in self._group.children
            if child.name in self._launchers and child.last_line()
        ]
        return "; ".join([symptom, *complaints[-1:]])

    def _start_servers(self) -> Settings:
        # A namespace for the run keeps it apart from others that share configured servers.
        given = {"CSTAR_NAMESPACE": f"cstar-{secrets.token_hex(4)}"}
        if self._ariane_cpu != "native":
            # Tasks must outwait the restart of an emulated node.
            given["CSTAR_GRACE_SECONDS"] = str(Settings().grace_seconds * SLOWDOWN)
        given |= {name: value for name, value in os.environ.items() if value}
        try:
            settings = Settings.from_environment(given)
        except SettingsError as error:
            raise InputError(str(error)) from None
        addresses = {}
        for field, start in (("mqtt_url", start_broker), ("redis_url", start_store)):
            variable = f"CSTAR_{field.upper()}"
            if variable in given:
                _check_reachable(variable, given[variable])
            else:
                addresses[field] = start(self._group)
        return settings.model_copy(update=addresses)

    def _start_node(self) -> dict[str, str]:
        """Start the 9221 unless one is configured, and give what its worker needs to reach it."""
        if os.getenv("CSTAR_NODE_URL"):
            return {}
        # The socket stays ours, so that a restarted node has the same address.
        listener = self._stack.enter_context(socket.create_server((LOOPBACK, 0)))
        environment = {
            "CSTAR_NODE_URL": f"http://{LOOPBACK}:{listener.getsockname()[1]}",
            "CSTAR_NODE_TOKEN": secrets.token_urlsafe(),
        }
        arguments = ["components.mt_ariane.node", "--listen-fd", str(listener.fileno())]
        # A run leaves no file, and the whiteboard holds each job for as long as the run lasts.
        arguments += ["--spool-in-memory", "--cpu", self._ariane_cpu]
        self._launch("the 9221 node", arguments, environment, listener.fileno())
        return environment

    def _launch(
        self, title: str, arguments: list[str], environment: dict[str, str], *descriptors: int
    ) -> None:
        self._launchers[title] = partial(
            self._group.start,
            title,
            python_module(*arguments),
            environment=environment,
            descriptors=descriptors,
        )
        self._launchers[title]()


def _check_reachable(variable: str, url: str) -> None:
    """Workers would retry for ever; somebody at a command line wants to know now."""
    parts = urlsplit(url)
    endpoint = (parts.hostname, parts.port or _DEFAULT_PORTS[parts.scheme])
    try:
        socket.create_connection(endpoint, _CONNECT_SECONDS).close()
    except (OSError, UnicodeError) as error:
        raise ProcessError(f"cannot reach {address(url)} ({variable}): {error}") from None
