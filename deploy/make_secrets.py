#!/usr/bin/env python3
"""Write the passwords, certificates and server configurations of one cstar system.

Run it again to renew the certificates, to move a server or to add an account. It keeps the
authority, the passwords and your edits of the configurations. It needs only openssl.
"""

import argparse
import base64
import hashlib
import ipaddress
import os
import re
import secrets
import subprocess
import sys
from collections.abc import Mapping, Sequence
from pathlib import Path

_COPIES = {
    "cstar.toml": "cstar.toml",
    "mosquitto.acl": "mosquitto/acl",
    "mosquitto.conf": "mosquitto/mosquitto.conf",
    "redis.conf": "redis/redis.conf",
}
_SERVERS = {
    "mosquitto": "the MQTT broker",
    "redis": "Redis",
    "node": "the 9221 node",
    "pages": "`cstar serve`",
}
_NEW_KEY = ("-newkey", "ec", "-pkeyopt", "ec_paramgen_curve:P-256", "-nodes")
_AUTHORITY_DAYS = 3650
# Apple's systems refuse a certificate that lasts longer.
_CERTIFICATE_DAYS = 825
# Mosquitto's own figures. The passwords are random, so more rounds would add nothing.
_HASH_ROUNDS, _SALT_BYTES = 101, 12


class SetupError(Exception):
    """Something that the user can mend."""


def make(folder: Path, hosts: Mapping[str, Sequence[str]]) -> None:
    """`hosts` names each server's machine. Its first name is the one that cstar calls."""
    if folder.exists() and any(folder.iterdir()) and not (folder / "private").is_dir():
        raise SetupError(f"{folder} holds other files: name a new folder")
    for name in ("", "private", *_SERVERS):
        (folder / name).mkdir(mode=0o700, parents=True, exist_ok=True)
    folder.chmod(0o700)
    _write(folder / ".gitignore", "*\n")
    for source, target in _COPIES.items():
        if not (folder / target).exists():
            _write(folder / target, Path(__file__).with_name(source).read_text(), 0o644)
    accounts = _accounts(folder / "mosquitto/acl")
    _make_authority(folder)
    for server in _SERVERS:
        _issue(folder, server, hosts[server])
    _write_server_accounts(folder, accounts)
    _write_environments(folder, accounts, hosts)


def _accounts(access_list: Path) -> list[str]:
    names = re.findall(r"^user +(.*?) *$", access_list.read_text(errors="replace"), re.MULTILINE)
    for name in names:
        if not re.fullmatch(r"[A-Za-z0-9_-]{1,64}", name) or name == "node":
            raise SetupError(
                f"{access_list}: the user {name!r} needs a name of letters, digits, _ and -, "
                "other than 'node'"
            )
    return list(dict.fromkeys(names))


def _make_authority(folder: Path) -> None:
    key, certificate = folder / "private/ca.key", folder / "ca.pem"
    if not certificate.exists():
        _certify(
            key,
            certificate,
            f"cstar authority {secrets.token_hex(4)}",
            ["basicConstraints=critical,CA:TRUE,pathlen:0", "keyUsage=critical,keyCertSign"],
            ["-days", str(_AUTHORITY_DAYS)],
        )
    _write(folder / "redis/ca.pem", certificate.read_text(), 0o644)


def _issue(folder: Path, server: str, hosts: Sequence[str]) -> None:
    names = (f"{'IP' if _is_address(h) else 'DNS'}:{h}" for h in (*hosts, "localhost", "127.0.0.1"))
    authority = ["-CA", str(folder / "ca.pem"), "-CAkey", str(folder / "private/ca.key")]
    _certify(
        folder / server / "key.pem",
        folder / server / "cert.pem",
        f"cstar {server}",
        [
            "basicConstraints=critical,CA:FALSE",
            "keyUsage=critical,digitalSignature",
            "extendedKeyUsage=serverAuth",
            "authorityKeyIdentifier=keyid",
            f"subjectAltName={','.join(dict.fromkeys(names))}",
        ],
        ["-days", str(_CERTIFICATE_DAYS), *authority],
    )


def _certify(
    key: Path, certificate: Path, name: str, extensions: Sequence[str], options: Sequence[str]
) -> None:
    new_key, new_certificate = key.with_suffix(".new"), certificate.with_suffix(".new")
    command = ["openssl", "req", "-x509", "-config", os.devnull, *_NEW_KEY, "-subj", f"/CN={name}"]
    for extension in ("subjectKeyIdentifier=hash", *extensions):
        command += ["-addext", extension]
    command += [*options, "-keyout", str(new_key), "-out", str(new_certificate)]
    ended = subprocess.run(command, capture_output=True, text=True)
    if ended.returncode:
        new_key.unlink(missing_ok=True)
        raise SetupError(f"openssl (3.0 or later) could not make {certificate}:\n{ended.stderr}")
    new_key.replace(key).chmod(0o600)
    new_certificate.replace(certificate).chmod(0o644)


def _write_server_accounts(folder: Path, accounts: Sequence[str]) -> None:
    hashes = (f"{name}:{_mosquitto_hash(_password(folder, f'mqtt-{name}'))}\n" for name in accounts)
    _write(folder / "mosquitto/passwords", "".join(hashes))
    coordinator, janitor = _password(folder, "redis"), _password(folder, "redis-janitor")
    _write(folder / "redis/janitor.password", f"{janitor}\n")
    _write(
        folder / "redis/users.acl",
        # Nobody can sign in as `default`, but Redis 7.0 replays its log with that user's rights
        # and drops every transaction that they do not allow.
        "user default off ~* +@all\n"
        f"user coordinator on #{_redis_hash(coordinator)} ~* +@all -@dangerous +info\n"
        f"user janitor on #{_redis_hash(janitor)} -@all +bgrewriteaof\n",
    )


def _write_environments(
    folder: Path, accounts: Sequence[str], hosts: Mapping[str, Sequence[str]]
) -> None:
    """One file a process, with only the secrets that it needs."""
    at = {server: f"[{n[0]}]" if ":" in n[0] else n[0] for server, n in hosts.items()}
    broker = f"{at['mosquitto']}:{_port(folder / 'mosquitto/mosquitto.conf', 'listener')}"
    store = f"{at['redis']}:{_port(folder / 'redis/redis.conf', 'tls-port')}"
    node = {"NODE_URL": f"https://{at['node']}:9221", "NODE_TOKEN": _password(folder, "node")}
    extras = {
        "coordinator": {
            "REDIS_URL": f"rediss://coordinator:{_password(folder, 'redis')}@{store}/0"
        },
        "ariane": node,
        "pages": {
            "TOKEN": _password(folder, "pages"),
            "SERVE_ALLOW_HOSTS": ",".join(hosts["pages"]),
        },
    }
    environments = {
        name: {"MQTT_URL": f"mqtts://{name}:{_password(folder, f'mqtt-{name}')}@{broker}"}
        | extras.get(name, {})
        for name in accounts
    }
    for name, variables in (environments | {"node": node}).items():
        _write(folder / f"{name}.env", "".join(f"CSTAR_{k}={v}\n" for k, v in variables.items()))


def _port(configuration: Path, option: str) -> str:
    if found := re.search(rf"^{option} +(\d+)", configuration.read_text(), re.MULTILINE):
        return found[1]
    raise SetupError(f"{configuration} has no line `{option} PORT`")


def _password(folder: Path, name: str) -> str:
    path = folder / "private" / f"{name}.password"
    if not path.exists():
        _write(path, f"{secrets.token_hex(24)}\n")
    if not re.fullmatch(r"[A-Za-z0-9_-]{16,}", password := path.read_text().strip()):
        raise SetupError(f"{path} needs 16 or more letters and digits; delete it to get new ones")
    return password


def _mosquitto_hash(password: str) -> str:
    salt = secrets.token_bytes(_SALT_BYTES)
    digest = hashlib.pbkdf2_hmac("sha512", password.encode(), salt, _HASH_ROUNDS)
    return (
        f"$7${_HASH_ROUNDS}${base64.b64encode(salt).decode()}${base64.b64encode(digest).decode()}"
    )


def _redis_hash(password: str) -> str:
    return hashlib.sha256(password.encode()).hexdigest()


def _write(path: Path, text: str, mode: int = 0o600) -> None:
    path.touch(mode)
    path.chmod(mode)
    path.write_text(text)


def _is_address(host: str) -> bool:
    try:
        ipaddress.ip_address(host)
    except ValueError:
        return False
    return "%" not in host


def _hosts(text: str) -> list[str]:
    hosts = [host.strip() for host in text.split(",")]
    for host in hosts:
        if not _is_address(host) and not re.fullmatch(r"[A-Za-z0-9][A-Za-z0-9.-]{0,252}", host):
            raise argparse.ArgumentTypeError(f"{host!r} is not a host name or an IP address")
    return hosts


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="a new folder, or one that this script made")
    names = "NAME[,NAME...]"
    parser.add_argument("host", type=_hosts, metavar=names, help="the main machine")
    for server, what in _SERVERS.items():
        parser.add_argument(
            f"--{server}", type=_hosts, metavar=names, help=f"the machine of {what}, if another"
        )
    options = parser.parse_args()
    hosts = {server: getattr(options, server) or options.host for server in _SERVERS}
    try:
        make(options.folder.absolute(), hosts)
    except (SetupError, OSError, UnicodeError) as error:
        sys.exit(f"make_secrets.py: {error}")
    print(f"Wrote {options.folder}. Its private/ folder belongs on none of the machines.")


if __name__ == "__main__":
    main()
