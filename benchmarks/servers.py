"""Real Redis and Mosquitto, started from deploy/'s own configurations."""

import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path

from cstar.processes import Child, ProcessGroup
from cstar.servers import LOOPBACK, free_port
from whiteboard.settings import Settings

DEPLOY = Path(__file__).resolve().parents[1] / "deploy"
# The account of `one_account`, which may play every role in any namespace.
EVERYONE = "everyone"

_PROGRAMS = {"mosquitto": "mosquitto", "redis": "redis-server"}
_READY = {"mosquitto": " running", "redis": "Ready to accept connections"}
_TLS_OPTIONS = ("certfile", "keyfile", "tls-")
_START_SECONDS = 60.0


def missing_program() -> str | None:
    """The first program that the servers need and this machine lacks."""
    return next((name for name in (*_PROGRAMS.values(), "openssl") if not find(name)), None)


def find(program: str) -> str | None:
    """Debian keeps /usr/sbin off an ordinary user's PATH."""
    return shutil.which(program) or shutil.which(program, path="/usr/sbin")


class Deployment:
    """What deploy/make_secrets.py writes, moved to `folder` and to free ports, and both servers.

    A server is named `redis` or `mosquitto`. `prefix` starts each one's command, to put it in a
    network namespace where it has the address `host`.
    """

    def __init__(
        self,
        folder: Path,
        group: ProcessGroup,
        *,
        host: str = LOOPBACK,
        node_host: str | None = None,
        prefix: Sequence[str] = (),
        tls: bool = True,
        one_account: bool = False,
    ) -> None:
        self.folder = folder / "etc"
        self.data = folder / "var"
        self.host = host
        self.ports = {name: free_port() for name in (*_PROGRAMS, "node")}
        self.running: dict[str, Child] = {}
        self._group = group
        self._prefix = prefix
        self._tls = tls
        self._make = [sys.executable, str(DEPLOY / "make_secrets.py"), str(self.folder), host]
        self._make += ["--node", node_host or host]
        self._configure(one_account)

    def environment(self, account: str) -> dict[str, str]:
        """The variables of an account of deploy/mosquitto.acl, of `node`, or of `EVERYONE`."""
        names = ("coordinator", account) if account == EVERYONE else (account,)
        text = "".join((self.folder / f"{name}.env").read_text() for name in names)
        text = text.replace(":9221\n", f":{self.ports['node']}\n")
        variables = dict(line.split("=", 1) for line in text.splitlines())
        if not self._tls:
            return {name: value.replace("s://", "://", 1) for name, value in variables.items()}
        return variables | {"CSTAR_CONFIG": str(self.folder / "cstar.toml")}

    def settings(self, account: str, **changes: object) -> Settings:
        """The same, for a part that runs in this process."""
        more = {f"CSTAR_{name.upper()}": str(value) for name, value in changes.items()}
        return Settings.from_environment(self.environment(account) | more)

    def start(self, server: str) -> Child:
        """Start a server on the data that it left, and return once it listens."""
        program = find(_PROGRAMS[server]) or _PROGRAMS[server]
        flags = ["-c"] if server == "mosquitto" else []
        command = [*self._prefix, program, *flags, str(self.folder / server / f"{server}.conf")]
        child = self.running[server] = self._group.start(server, command)
        deadline = time.monotonic() + _START_SECONDS
        while _READY[server] not in child.output():
            if child.failure() or time.monotonic() > deadline:
                raise RuntimeError(f"{server} did not start:\n{child.output()}")
            time.sleep(0.005)
        return child

    def kill(self, server: str) -> None:
        """End a server with SIGKILL."""
        child = self.running.pop(server)
        child.process.kill()
        self._group.stop(child)

    def _configure(self, one_account: bool) -> None:
        ports = self.ports
        edits = {
            # Root would otherwise become a user who cannot read the folder.
            "mosquitto": {"listener 8883": f"user root\nlistener {ports['mosquitto']} {self.host}"},
            "redis": {
                "bind * -::*": f"bind {self.host}",
                "tls-port 6380": f"tls-port {ports['redis']}",
            },
        }
        (self.folder / "private").mkdir(parents=True)
        for server, changes in edits.items():
            (self.data / f"cstar-{server}").mkdir(parents=True)
            (self.folder / server).mkdir()
            places = {"/etc/cstar/": f"{self.folder}/", "/var/lib/": f"{self.data}/"}
            text = _edited((DEPLOY / f"{server}.conf").read_text(), changes | places)
            (self.folder / server / f"{server}.conf").write_text(text)
        if one_account:
            rules = (DEPLOY / "mosquitto.acl").read_text() + f"\nuser {EVERYONE}\ntopic #\n"
            (self.folder / "mosquitto/acl").write_text(rules)
        subprocess.run(self._make, check=True, stdout=subprocess.DEVNULL)
        if one_account:
            users = self.folder / "redis/users.acl"
            users.write_text(_edited(users.read_text(), {" -@dangerous": ""}))
        if not self._tls:
            for server in edits:
                path = self.folder / server / f"{server}.conf"
                lines = path.read_text().replace("\ntls-port ", "\nport ").splitlines(keepends=True)
                path.write_text("".join(x for x in lines if not x.startswith(_TLS_OPTIONS)))


@contextmanager
def deployed(
    *,
    host: str = LOOPBACK,
    node_host: str | None = None,
    prefix: Sequence[str] = (),
    tls: bool = True,
    one_account: bool = False,
) -> Iterator[Deployment]:
    """Run both servers for the length of a `with` block."""
    with tempfile.TemporaryDirectory(prefix="cstar-deployed-") as folder, ProcessGroup() as group:
        deployment = Deployment(
            Path(folder),
            group,
            host=host,
            node_host=node_host,
            prefix=prefix,
            tls=tls,
            one_account=one_account,
        )
        for server in _PROGRAMS:
            deployment.start(server)
        yield deployment


def _edited(text: str, changes: Mapping[str, str]) -> str:
    for old, new in changes.items():
        if old not in text:
            raise RuntimeError(f"a configuration in deploy/ no longer holds {old!r}")
        text = text.replace(old, new)
    return text
