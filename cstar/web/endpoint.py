"""Where and how the server listens. All of it is checked before any process starts."""

import contextlib
import errno
import fcntl
import ipaddress
import os
import socket
import ssl
import struct
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NoReturn

from cstar.corpus.decoding import decode
from cstar.errors import InputError
from cstar.files import read_file
from cstar.web.access import Access, is_loopback, join_authority, split_authority

TOKEN_VARIABLE = "CSTAR_TOKEN"
_TOKEN_LENGTHS = range(16, 513)
_PEM_BYTES = 2**20
_SIOCGIFADDR = 0x8915


@dataclass(frozen=True)
class Endpoint:
    listener: socket.socket
    access: Access
    tls: ssl.SSLContext | None
    url: str
    shared_url: str | None
    """For other devices, if any can reach us."""


def open_endpoint(
    host: str, port: int, names: Sequence[str], token: str | None, tls: ssl.SSLContext | None
) -> Endpoint:
    """Raises `InputError`. The caller closes the listener."""
    allowed = [_allowed_host(name) for name in names]
    family, address = _resolve(host, port)
    shared = [name for name in (*allowed, address) if not is_loopback(name)]
    if shared and token is None:
        raise InputError(
            f"other machines can reach {shared[0]}, so it needs a token: set {TOKEN_VARIABLE} or "
            f"give --token-file, as in: export {TOKEN_VARIABLE}=$(openssl rand -hex 16)"
        )
    listener = _listen(family, address, port)
    port = listener.getsockname()[1]
    hosts, own = {*allowed, host.lower(), address}, address
    if ipaddress.ip_address(address).is_unspecified:
        own = "::1" if family == socket.AF_INET6 else "127.0.0.1"
        interfaces = _interface_addresses()
        shared[-1:] = interfaces
        hosts.update(interfaces)
    if not is_loopback(address):
        machine = socket.gethostname().lower()
        hosts |= {machine, f"{machine}.local"}
    scheme = "https" if tls else "http"
    # A server on loopback is reached through a proxy, whose port we do not know.
    authority = join_authority(shared[0], port) if shared and not is_loopback(address) else None
    access = Access(token, frozenset(hosts), authority)
    shared_url = f"{scheme}://{authority}" if authority else None
    return Endpoint(listener, access, tls, f"{scheme}://{join_authority(own, port)}", shared_url)


def read_token(file: Path | None) -> str | None:
    """The variable is taken out of the environment, so that no worker inherits it."""
    source, token = TOKEN_VARIABLE, os.environ.pop(TOKEN_VARIABLE, None) or None
    if file is not None:
        source = f"--token-file {file}"
        token = decode(_read(source, file))[0]
    if token is None:
        return None
    token = token.strip()
    if len(token) not in _TOKEN_LENGTHS or not all("!" <= letter <= "~" for letter in token):
        raise InputError(f"{source}: a token has 16 to 512 ASCII characters, and no space")
    return token


def read_tls(certificate: Path | None, key: Path | None) -> ssl.SSLContext | None:
    if certificate is None:
        if key is not None:
            raise InputError("--tls-key needs --tls-cert")
        return None
    about_certificate = f"--tls-cert {certificate}"
    about_key = f"--tls-key {key}" if key else about_certificate
    if b"-----BEGIN CERTIFICATE-----" not in _read(about_certificate, certificate):
        raise InputError(f"{about_certificate}: it holds no certificate in PEM form")
    if b"PRIVATE KEY-----" not in _read(about_key, key or certificate):
        hint = "" if key else "; give --tls-key"
        raise InputError(f"{about_key}: it holds no private key in PEM form{hint}")

    def refuse_passphrase() -> NoReturn:
        raise InputError(f"{about_key}: the key has a passphrase; remove it with openssl pkey")

    context = ssl.create_default_context(ssl.Purpose.CLIENT_AUTH)
    try:
        context.load_cert_chain(certificate, key, refuse_passphrase)
    except ssl.SSLError as error:
        if error.reason in ("KEY_VALUES_MISMATCH", "NO_CERTIFICATE_ASSIGNED"):
            raise InputError(f"{about_key}: it is not the key of {certificate}") from None
        cause = (error.reason or "a file is damaged").lower().replace("_", " ")
        raise InputError(f"{about_certificate}: it cannot be used with its key: {cause}") from None
    return context


def _read(about: str, file: Path) -> bytes:
    try:
        return read_file(file, _PEM_BYTES)
    except InputError as error:
        raise InputError(f"{about}: {error}") from None


def _allowed_host(name: str) -> str:
    authority = split_authority(name) or split_authority(f"[{name}]")
    if authority is None:
        raise InputError(f"--allow-host {name}: expected a name or address, as in desk.example")
    return authority[0]


def _resolve(host: str, port: int) -> tuple[socket.AddressFamily, str]:
    if not 0 <= port <= 65_535:
        raise InputError(f"--port {port}: a port is 0 to 65535")
    try:
        found = socket.getaddrinfo(host.strip("[]"), port, type=socket.SOCK_STREAM)
    except (OSError, UnicodeError):
        raise InputError(f"--host {host}: it is no address, and no name that is known") from None
    family, *_, address = min(found, key=lambda candidate: candidate[0])
    return family, str(address[0])


def _listen(family: socket.AddressFamily, address: str, port: int) -> socket.socket:
    try:
        listener = socket.create_server(
            (address, port), family=family, dualstack_ipv6=address == "::"
        )
    except (OSError, ValueError) as error:
        causes: dict[int | None, str] = {
            errno.EADDRINUSE: "the port is taken; stop the program that has it, or give --port",
            errno.EACCES: "this port needs privileges; give a --port above 1023",
            errno.EADDRNOTAVAIL: "it is not an address of this machine",
        }
        cause = causes.get(getattr(error, "errno", None), str(error))
        raise InputError(f"cannot listen on {join_authority(address, port)}: {cause}") from None
    # Connections inherit this. Without it, Nagle's algorithm holds a small answer for 40 ms.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def _interface_addresses() -> list[str]:
    """This machine's IPv4 addresses other than loopback, as the kernel lists them."""
    addresses = []
    with socket.socket() as probe:
        for _, name in socket.if_nameindex():
            with contextlib.suppress(OSError):
                answer = fcntl.ioctl(probe, _SIOCGIFADDR, struct.pack("256s", os.fsencode(name)))
                addresses.append(socket.inet_ntoa(answer[20:24]))
    return [address for address in addresses if not is_loopback(address)]
