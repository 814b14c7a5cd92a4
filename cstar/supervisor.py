"""Starts the processes that a command needs and no running system offers, and keeps them alive."""

import contextlib
import logging
import os
import secrets
import socket
import time
from collections.abc import Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import Self

from components.mt_ariane.node.emulation import SLOWDOWN
from cstar.compaction import Compactor
from cstar.configuration import check_paths
from cstar.errors import CstarError, InputError, ProcessError
from cstar.joining import check_reachable, joined_settings, without
from cstar.keeper import Death, Keeper
from cstar.observer import Observer
from cstar.processes import ProcessGroup, python_module
from cstar.servers import LOOPBACK, start_broker, start_store
from cstar.store_folder import lasting_folder, temporary_folder
from cstar.workers import ARIANE, COMPONENTS, ITS2, NODE_READS, RECOGNISER, SYNTHESISER, Component
from lexicon.glossary import TERMS_VARIABLE
from whiteboard.messages import Overview
from whiteboard.security import mqtt_tls, redis_options
from whiteboard.settings import Settings, SettingsError, address
from whiteboard.settings_file import FILE_VARIABLE, configured

__all__ = [
    "ARIANE",
    "COMPONENTS",
    "ITS2",
    "RECOGNISER",
    "START_SECONDS",
    "SYNTHESISER",
    "Supervisor",
]

# A first run may download the recogniser's weights.
START_SECONDS = 900.0
# Tasks outwait the replacement of a frozen worker, since we know that one will come.
_GRACE_SECONDS = 30.0
# How long a borrowed part may be missing before we start our own.
_ABSENCE_SECONDS = 2.0
_COORDINATOR = "the coordinator"

log = logging.getLogger(__name__)


class Supervisor:
    """Owns the processes for a `with` block. It does not wait for them: ask the whiteboard.

    With `join` it starts none. `environment` is added to that of the workers and the node.
    With a `state` folder, the run has no planned end and the embedded store outlasts it.
    """

    def __init__(
        self,
        components: Sequence[Component],
        ariane_cpu: str = "native",
        *,
        join: bool = False,
        environment: Mapping[str, str] | None = None,
        state: Path | None = None,
    ) -> None:
        self.services = [service for component in components for service in component.services]
        self.owns_broker = False
        self.found_a_system = False
        self._components = {component.title: component for component in components}
        self._ariane_cpu = ariane_cpu
        self._state = state
        self._servers: set[str] = set()
        # The parts that the running system provides, and when each was last seen there.
        self._borrowed: dict[str, float] = {}
        self._observer: Observer | None = None
        with contextlib.ExitStack() as stack:
            # Closed after the processes have ended.
            self._folders = stack.enter_context(contextlib.ExitStack())
            self._group = stack.enter_context(ProcessGroup())
            self._keeper = Keeper(self._group, 30.0 if state else 2.0)
            self._threads = stack.enter_context(contextlib.ExitStack())
            try:
                self._variables = configured(os.environ) | {FILE_VARIABLE: "", "CSTAR_TOKEN": ""}
                if join:
                    self.settings = joined_settings(self._variables, state)
                    mqtt_tls(self.settings)
                else:
                    self._start(environment or {})
            except SettingsError as error:
                raise InputError(str(error)) from None
            self._stack = stack.pop_all()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._stack.close()

    def check(self) -> None:
        """While the system starts: raise `ProcessError` if any process has ended."""
        self._replace_borrowed()
        for child in self._group.children:
            if failure := child.failure():
                raise ProcessError(failure)

    def revive(self) -> list[Death]:
        """Once it has started: restart what has died or stays frozen. Call it often."""
        self._replace_borrowed()
        overview = self._observer and self._observer.overview
        unresponsive = {
            worker.heartbeat.pid or 0
            for worker in (overview.workers if overview else ())
            if worker.state in ("silent", "hung") and worker.heartbeat.host == socket.gethostname()
        }
        return self._keeper.revive(unresponsive)

    def tend(self) -> list[str]:
        """`revive`, in words."""
        return [
            f"{death.cause}; restarting it"
            + (f" in {death.pause_seconds:.0f} s" if death.pause_seconds else "")
            for death in self.revive()
        ]

    def explain(self, symptom: str) -> str:
        """Add the last words of the living processes, which may know why nothing answers."""
        complaints = [
            f"{child.name} says: {child.last_line()}"
            for child in self._group.children
            if child.name not in self._servers and child.last_line()
        ]
        return "; ".join([symptom, *complaints[-1:]])

    def _start(self, environment: Mapping[str, str]) -> None:
        has_broker, has_store = self._read_settings()
        found = None
        if has_broker:
            check_reachable("CSTAR_MQTT_URL", self.settings.mqtt_url)
            with Observer(self.settings) as observer:
                found = observer.first_look()
        if found:
            self._check_nothing_is_special(environment)
            self.found_a_system = True
        else:
            self._start_servers(has_broker, has_store)
        self._variables |= self.settings.to_environment() | dict(environment)
        # A coordinator with a store of its own would work against the one that comes back.
        for part in [*self._components, *[_COORDINATOR] * (has_store or not found)]:
            if found and self._offers(found, part):
                self._borrowed[part] = time.monotonic()
            else:
                self._launch_part(part)
        self._observer = self._threads.enter_context(Observer(self.settings))

    def _read_settings(self) -> tuple[bool, bool]:
        """Say whether the broker and the store are configured."""
        has_broker = bool(self._variables.get("CSTAR_MQTT_URL"))
        has_store = bool(self._variables.get("CSTAR_REDIS_URL"))
        if not has_broker:
            # The embedded broker has one account for all.
            self._variables = without("CSTAR_RESERVED_", without("CSTAR_MQTT_", self._variables))
        if not has_store:
            self._variables = without("CSTAR_REDIS_", self._variables)
        if not self._variables.get("CSTAR_GRACE_SECONDS"):
            emulated = Settings().grace_seconds * SLOWDOWN
            grace = _GRACE_SECONDS if self._ariane_cpu == "native" else emulated
            self._variables["CSTAR_GRACE_SECONDS"] = str(grace)
        self.settings = Settings.from_environment(self._variables)
        mqtt_tls(self.settings)
        return has_broker, has_store

    def _check_nothing_is_special(self, environment: Mapping[str, str]) -> None:
        """Our turns may go to any worker, so what is asked of ours alone would not hold."""
        variables = self._variables | dict(environment)
        own_terms = TERMS_VARIABLE in variables and not variables.get("CSTAR_GLOSSARY")
        if own_terms or self._ariane_cpu != "native":
            what = "this glossary" if self._ariane_cpu == "native" else "--ariane-cpu"
            raise InputError(
                f"a system already runs at {address(self.settings.mqtt_url)}, and {what} cannot "
                "reach its workers: configure them, or set another CSTAR_NAMESPACE for this run"
            )

    def _start_servers(self, has_broker: bool, has_store: bool) -> None:
        changes = {}
        servers = []
        if has_broker != has_store and not (self._state or self._variables.get("CSTAR_NAMESPACE")):
            # Half of this system is private, so it cannot share the other half with a second one.
            changes["namespace"] = f"cstar-{secrets.token_hex(4)}"
        if not has_broker:
            servers.append(start_broker(self._group))
            changes["mqtt_url"], self.owns_broker = servers[-1].url, True
        if has_store:
            redis_options(self.settings)
            check_reachable("CSTAR_REDIS_URL", self.settings.redis_url)
        else:
            place = lasting_folder(self._state) if self._state else temporary_folder()
            folder = self._folders.enter_context(place)
            servers.append(start_store(self._group, folder))
            changes["redis_url"] = servers[-1].url
            self._threads.enter_context(Compactor(servers[-1].url, folder))
        for server in servers:
            self._keeper.keep(server.name, server.restart)
            self._servers.add(server.name)
        self.settings = self.settings.model_copy(update=changes)

    def _offers(self, overview: Overview, part: str) -> bool:
        return part == _COORDINATOR or overview.services >= set(self._components[part].services)

    def _replace_borrowed(self) -> None:
        """The system that we found may be another command's, and end before we do."""
        if self._observer is None:
            return
        overview, now = self._observer.overview, time.monotonic()
        for part, seen in list(self._borrowed.items()):
            if overview:
                missing = not self._offers(overview, part)
            else:
                missing = part == _COORDINATOR and self._observer.deserted
            if not missing:
                self._borrowed[part] = now
            elif now - seen > _ABSENCE_SECONDS:
                del self._borrowed[part]
                log.warning("the running system has lost %s; starting one here", part)
                try:
                    self._launch_part(part)
                except (CstarError, OSError) as error:
                    log.warning("%s", error)

    def _launch_part(self, part: str) -> None:
        if part == _COORDINATOR:
            self._launch(part, ["whiteboard.coordinator"], {})
            return
        component = self._components[part]
        check_paths(*component.reads)
        self._launch(part, [component.module], self._start_node() if component == ARIANE else {})

    def _start_node(self) -> dict[str, str]:
        """Start the 9221 unless one is configured, and give what its worker needs to reach it."""
        if self._variables.get("CSTAR_NODE_URL"):
            return {}
        check_paths(*NODE_READS)
        listener = self._group.listen(LOOPBACK)
        environment = {
            "CSTAR_NODE_URL": f"http://{LOOPBACK}:{listener.getsockname()[1]}",
            "CSTAR_NODE_TOKEN": secrets.token_urlsafe(),
            **{f"CSTAR_NODE_{name}_FILE": "" for name in ("TOKEN", "CA", "CERT", "KEY")},
        }
        arguments = ["components.mt_ariane.node", "--listen-fd", str(listener.fileno())]
        # The whiteboard holds each job until it has ended.
        arguments += ["--spool-in-memory", "--cpu", self._ariane_cpu]
        self._launch("the 9221 node", arguments, environment, listener.fileno())
        return environment

    def _launch(
        self, title: str, arguments: list[str], environment: dict[str, str], *descriptors: int
    ) -> None:
        start = partial(
            self._group.start,
            title,
            python_module(*arguments),
            environment=self._variables | environment,
            descriptors=descriptors,
        )
        self._keeper.keep(title, start)
        start()
