"""Network namespaces on one private bridge, with no route outside. It needs root.

The namespaces have no names: each lasts as long as a process is in it, so even SIGKILL leaves none
behind. This machine's own network is never changed.
"""

import ctypes
import os
import subprocess
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass

from benchmarks.servers import find

# Reserved for benchmarks by RFC 2544.
_SUBNET = "198.18.0"
_CLONE_NEWNET = 0x40000000


@dataclass(frozen=True)
class Host:
    """A namespace. `prefix` starts a command there, which keeps its process id."""

    address: str
    prefix: tuple[str, ...]
    _namespace: str
    _switch: tuple[str, ...]
    _port: str

    def cut(self) -> None:
        """Drop every packet to and from the other hosts, with no sign to either side."""
        _ip(self._switch, f"link set {self._port} nomaster")

    def restore(self) -> None:
        _ip(self._switch, f"link set {self._port} master switch")

    @contextmanager
    def entered(self) -> Iterator[None]:
        """Put the calling thread on this host, with the threads and processes that it starts."""
        with open("/proc/thread-self/ns/net") as home, open(self._namespace) as there:
            _enter(there.fileno())
            try:
                yield
            finally:
                _enter(home.fileno())


def obstacle() -> str | None:
    """Why this machine cannot make the network, if it cannot."""
    if missing := [name for name in ("ip", "nsenter", "unshare") if not find(name)]:
        return f"network namespaces need {missing[0]}, from iproute2 or util-linux"
    trial = subprocess.run(["unshare", "--net", "true"], capture_output=True, text=True)
    return f"network namespaces need root: {trial.stderr.strip()}" if trial.returncode else None


@contextmanager
def network(*names: str) -> Iterator[dict[str, Host]]:
    """A host for each name, for the length of a `with` block."""
    with ExitStack() as stack:
        switch = _prefix(stack.enter_context(_namespace()))
        _ip(switch, "link add switch type bridge", "link set switch up")
        hosts = {}
        for number, name in enumerate(names, 1):
            pid, port = stack.enter_context(_namespace()), f"port{number}"
            host = Host(f"{_SUBNET}.{number}", _prefix(pid), f"/proc/{pid}/ns/net", switch, port)
            _ip(
                switch,
                f"link add {port} type veth peer name eth0 netns {pid}",
                f"link set {port} master switch up",
            )
            _ip(
                host.prefix,
                "link set lo up",
                f"address add {host.address}/24 dev eth0",
                "link set eth0 up",
            )
            hosts[name] = host
        yield hosts


@contextmanager
def _namespace() -> Iterator[int]:
    """The process that holds a new namespace until its standard input closes."""
    command = ["unshare", "--net", "sh", "-c", "echo; read _"]
    with subprocess.Popen(
        command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, start_new_session=True
    ) as holder:
        if not (holder.stdout and holder.stdout.readline()):
            raise RuntimeError(obstacle())
        yield holder.pid


def _prefix(pid: int) -> tuple[str, ...]:
    return ("nsenter", f"--net=/proc/{pid}/ns/net")


def _ip(prefix: Sequence[str], *commands: str) -> None:
    program = [*prefix, find("ip") or "ip", "-batch", "-"]
    subprocess.run(program, input="\n".join(commands) + "\n", text=True, check=True)


def _enter(descriptor: int) -> None:
    # os.setns came with Python 3.12.
    if ctypes.CDLL(None, use_errno=True).setns(descriptor, _CLONE_NEWNET):
        raise OSError(ctypes.get_errno(), os.strerror(ctypes.get_errno()))
