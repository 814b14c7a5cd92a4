"""Starts the processes that a command needs, all at once, and restarts those that die."""

import contextlib
import os
import secrets
import socket
import time
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Self
from urllib.parse import urlsplit

from components.mt_ariane.node.emulation import SLOWDOWN
from cstar.errors import InputError, ProcessError
from cstar.processes import Child, ProcessGroup, python_module
from cstar.servers import LOOPBACK, start_broker, start_store
from whiteboard.settings import Settings, SettingsError, address

# A first run may download the recogniser's weights.
START_SECONDS = 900.0
_CONNECT_SECONDS = 5.0
# A process that lived this long is restarted at once. It is also the longest pause.
_STEADY_SECONDS = 30.0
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
COMPONENTS = (RECOGNISER, ARIANE, ITS2, SYNTHESISER)


class Supervisor:
    """Owns the processes for a `with` block. It does not wait for them: ask the whiteboard.

    With `join` it starts none, and `settings` name a system that runs already.
    `environment` is added to that of the workers and the node.
    """

    def __init__(
        self,
        components: Sequence[Component],
        ariane_cpu: str = "native",
        *,
        join: bool = False,
        environment: Mapping[str, str] | None = None,
    ) -> None:
        self.services = [service for component in components for service in component.services]
        self._ariane_cpu = ariane_cpu
        self._environment = dict(environment or {})
        self._launchers: dict[str, Callable[[], Child]] = {}
        self._servers: set[str] = set()
        self._pauses: dict[str, float] = {}
        self._due: dict[str, float] = {}
        with contextlib.ExitStack() as stack:
            self._group = stack.enter_context(ProcessGroup())
            self.settings = _joined_settings() if join else self._start_servers()
            if not join:
                self._start_workers(components)
            stack.pop_all()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._group.close()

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
                if child.name in self._servers:
                    raise ProcessError(failure)
                self._group.stop(child)
                self._launchers[child.name]()
                causes.append(failure)
        return causes

    def tend(self) -> list[str]:
        """`revive` for a run with no end: nothing is fatal, and what keeps dying waits longer."""
        events = []
        now = time.monotonic()
        for child in self._group.children:
            if failure := child.failure():
                self._group.stop(child)
                if now - child.started > _STEADY_SECONDS:
                    self._pauses.pop(child.name, None)
                events.append(self._postpone(child.name, failure, now))
        for name in [name for name, due in self._due.items() if due <= now]:
            del self._due[name]
            try:
                self._launchers[name]()
            except (ProcessError, OSError) as error:
                events.append(self._postpone(name, str(error), now))
        return events

    def explain(self, symptom: str) -> str:
        """Add the last words of the living processes, which may know why nothing answers."""
        complaints = [
            f"{child.name} says: {child.last_line()}"
            for child in self._group.children
            if child.name not in self._servers and child.last_line()
        ]
        return "; ".join([symptom, *complaints[-1:]])

    def _postpone(self, name: str, failure: str, now: float) -> str:
        pause = self._pauses.get(name, 0.0)
        self._pauses[name] = min(_STEADY_SECONDS, 2 * pause or 1.0)
        self._due[name] = now + pause
        return f"{failure}; restarting it" + (f" in {pause:.0f} s" if pause else "")

    def _start_servers(self) -> Settings:
        # A namespace for the run keeps it apart from others that share configured servers.
        given = {"CSTAR_NAMESPACE": f"cstar-{secrets.token_hex(4)}"}
        if self._ariane_cpu != "native":
            # Tasks must outwait the restart of an emulated node.
            given["CSTAR_GRACE_SECONDS"] = str(Settings().grace_seconds * SLOWDOWN)
        settings = _read_settings(given)
        addresses = {}
        for field, start in (("mqtt_url", start_broker), ("redis_url", start_store)):
            variable = f"CSTAR_{field.upper()}"
            if url := os.getenv(variable):
                check_reachable(variable, url)
            else:
                server = start(self._group)
                addresses[field] = server.url
                self._launchers[server.name] = server.restart
                self._servers.add(server.name)
        return settings.model_copy(update=addresses)

    def _start_workers(self, components: Sequence[Component]) -> None:
        environment = self.settings.to_environment()
        for component in components:
            extra = self._start_node() if component == ARIANE else {}
            module = f"components.{component.package}.worker"
            self._launch(component.title, [module], environment | extra)
        self._launch("the coordinator", ["whiteboard.coordinator"], environment)

    def _start_node(self) -> dict[str, str]:
        """Start the 9221 unless one is configured, and give what its worker needs to reach it."""
        if os.getenv("CSTAR_NODE_URL"):
            return {}
        listener = self._group.listen(LOOPBACK)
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
            environment=self._environment | environment,
            descriptors=descriptors,
        )
        self._launchers[title]()


def _read_settings(defaults: dict[str, str]) -> Settings:
    try:
        given = {name: value for name, value in os.environ.items() if value}
        return Settings.from_environment(defaults | given)
    except SettingsError as error:
        raise InputError(str(error)) from None


def _joined_settings() -> Settings:
    if not os.getenv("CSTAR_MQTT_URL"):
        raise InputError("to join a running system, name its broker in CSTAR_MQTT_URL")
    return _read_settings({})


def check_reachable(variable: str, url: str) -> None:
    """Workers would retry for ever; somebody at a command line wants to know now."""
    parts = urlsplit(url)
    endpoint = (parts.hostname, parts.port or _DEFAULT_PORTS[parts.scheme])
    try:
        socket.create_connection(endpoint, _CONNECT_SECONDS).close()
    except (OSError, UnicodeError) as error:
        raise ProcessError(f"cannot reach {address(url)} ({variable}): {error}") from None
