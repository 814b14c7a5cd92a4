"""The systems that the faults are aimed at. Each lives in network namespaces of its own."""

import asyncio
import contextlib
import shutil
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Protocol

import psutil

from benchmarks.chaos.playing import Playing
from benchmarks.common import CSTAR
from benchmarks.network import Host, network
from benchmarks.servers import Deployment, deployed
from cstar.processes import Child, ProcessGroup
from whiteboard.settings import Settings

WORKERS = ("asr", "its2", "ariane", "interchange", "tts")
SERVERS = ("mosquitto", "redis")
SPARE = "-spare"

_EMBEDDED = {
    "asr": "components.asr.worker",
    "its2": "components.its2.worker",
    "ariane": "components.mt_ariane.worker",
    "interchange": "components.interchange.worker",
    "tts": "components.tts.worker",
    "node": "components.mt_ariane.node",
    "coordinator": "whiteboard.coordinator",
    "mosquitto": "cstar.broker",
    "redis": "valkey-server",
}


class System(Protocol):
    """A process is named by its part, as in `its2`, or as that part's spare."""

    hosts: Mapping[str, Host]
    names: tuple[str, ...]

    def play(self, manifest: Path, folder: Path) -> Playing: ...

    def settings(self, account: str) -> Settings: ...

    def process(self, name: str) -> psutil.Process: ...

    async def restart(self, name: str) -> None:
        """Return once a killed process has a successor, which need not be ready."""

    def logs(self) -> str: ...


class Cluster:
    """The real commands, each on its own host, with Redis and Mosquitto on another."""

    def __init__(
        self,
        hosts: Mapping[str, Host],
        servers: Deployment,
        group: ProcessGroup,
        environment: Mapping[str, str],
        forgetful: bool,
    ) -> None:
        self.hosts = hosts
        self.names = tuple(name for name in hosts if name not in ("servers", "replay"))
        self._servers, self._group, self._environment = servers, group, environment
        self._forgetful = forgetful
        self._children: dict[str, Child] = {}
        for name in self.names:
            self._start(name)

    def play(self, manifest: Path, folder: Path) -> Playing:
        environment = {**self._environment, **self._servers.environment("operator")}
        prefix = self.hosts["replay"].prefix
        playing = Playing(self._group, manifest, folder, prefix, ["--join"], environment)
        self._children["replay"] = playing.child
        return playing

    def settings(self, account: str) -> Settings:
        return self._servers.settings(account)

    def process(self, name: str) -> psutil.Process:
        return psutil.Process((self._children | self._servers.running)[name].process.pid)

    async def restart(self, name: str) -> None:
        if name not in SERVERS:
            self._group.stop(self._children[name])
            self._start(name)
            return
        self._servers.kill(name)
        if name == "redis" and self._forgetful:
            shutil.rmtree(self._servers.data / "cstar-redis/appendonlydir")
        await asyncio.to_thread(self._servers.start, name)

    def logs(self) -> str:
        return "\n".join(
            f"{name}: {child.failure() or ''}\n{child.output()}"
            for name, child in self._children.items()
        )

    def _start(self, name: str) -> None:
        part = name.removesuffix(SPARE)
        environment = {**self._environment, **self._servers.environment(part)}
        if url := environment.get("CSTAR_NODE_URL"):
            # The spare Ariane worker has the spare node.
            first, own = self.hosts["node"], self.hosts[name.replace("ariane", "node")]
            environment["CSTAR_NODE_URL"] = url.replace(first.address, own.address)
            environment["CSTAR_NODE_SPOOL"] = str(self._servers.data / f"{name}.sqlite")
        words = ["worker", part] if part in WORKERS else [part]
        command = [*self.hosts[name].prefix, *CSTAR, *words]
        self._children[name] = self._group.start(name, command, environment=environment)


class Embedded:
    """`cstar replay` alone, which starts every process and has to restart it."""

    def __init__(
        self, hosts: Mapping[str, Host], group: ProcessGroup, environment: Mapping[str, str]
    ) -> None:
        self.hosts = hosts
        self.names = tuple(name for name in _EMBEDDED if name not in SERVERS)
        self._group, self._environment = group, environment

    def play(self, manifest: Path, folder: Path) -> Playing:
        prefix = self.hosts["servers"].prefix
        self._playing = Playing(self._group, manifest, folder, prefix, [], self._environment)
        return self._playing

    def settings(self, account: str) -> Settings:
        return Settings.from_environment(self.process("coordinator").environ())

    def process(self, name: str) -> psutil.Process:
        if process := self._find(name):
            return process
        raise psutil.NoSuchProcess(0, name)

    async def restart(self, name: str) -> None:
        await self._playing.until(f"a new {name}", lambda: self._find(name))

    def logs(self) -> str:
        return self._playing.child.output()

    def _find(self, name: str) -> psutil.Process | None:
        for child in psutil.Process(self._playing.child.process.pid).children():
            with contextlib.suppress(psutil.Error):
                if _EMBEDDED[name] in " ".join(child.cmdline()):
                    return child
        return None


@contextlib.contextmanager
def started(layout: str, environment: Mapping[str, str], forgetful: bool) -> Iterator[System]:
    """Meanwhile the calling thread is on the servers' host."""
    if layout == "embedded":
        with network("servers") as hosts, hosts["servers"].entered(), ProcessGroup() as group:
            yield Embedded(hosts, group, environment)
        return
    parts = [*WORKERS, "node", "coordinator"]
    spared = parts if layout == "spares" else ["coordinator"]
    with network("servers", "replay", *parts, *(part + SPARE for part in spared)) as hosts:
        home = hosts["servers"]
        nodes = ",".join(host.address for name, host in hosts.items() if name.startswith("node"))
        with (
            home.entered(),
            deployed(host=home.address, prefix=home.prefix, node_host=nodes) as servers,
            ProcessGroup() as group,
        ):
            yield Cluster(hosts, servers, group, environment, forgetful)
