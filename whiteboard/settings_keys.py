"""Every setting: its key in the file, its variable, and what it may hold. Standard library only."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import partial
from typing import Literal
from urllib.parse import quote, unquote_to_bytes, urlsplit

RESERVATIONS = r"([a-z]+(:[a-z]{2,3})?=[A-Za-z0-9_.@-]+(,|$))*"
_LONGEST_SECONDS = 10 * 366 * 24 * 3600
_PATHS = {"mqtt": "/?", "redis": r"/?|/\d{1,5}", "http": "/?"}


class SettingsError(ValueError):
    """A setting cannot be used. The message names it, and never holds a secret."""


def server_url(scheme: str, url: str, user: str = "", password: str | None = None) -> str:
    """The address with its own or the given user and password, percent-encoded.

    All before the last `@` is the account, so a password may hold any sign as it is.
    """
    given, _, rest = url.strip().partition("://")
    account, _, place = rest.rpartition("@")
    given = given.lower()
    try:
        parts = urlsplit(f"//{place}")
        usable = (
            given in (scheme, f"{scheme}s")
            and re.fullmatch(r"[\w.:%-]+", parts.hostname or "")
            and str(parts.hostname).encode("idna")
            and parts.port != 0
            and re.fullmatch(_PATHS[scheme], place.removeprefix(parts.netloc))
        )
    except ValueError:
        usable = False
    if not usable or (account and scheme == "http"):
        raise ValueError(f"expected {scheme}://HOST:PORT, or {scheme}s://HOST:PORT for TLS")
    own_user, _, own_password = account.partition(":")
    name = quote(user or _unescaped(own_user), safe="")
    secret = quote(_unescaped(own_password) if password is None else password, safe="")
    account = f"{name}:{secret}" if secret else name
    return f"{given}://{account}@{place}" if account else f"{given}://{place}"


def _unescaped(text: str) -> str:
    try:
        return unquote_to_bytes(text).decode()
    except UnicodeDecodeError:
        return text


def _number(least: float, most: float, text: str, *, whole: bool = False) -> str:
    try:
        if least <= (number := float(text)) <= most and (number.is_integer() or not whole):
            return str(int(number) if whole else number)
    except ValueError:
        pass
    raise ValueError(f"expected a {'whole ' * whole}number from {least:,} to {most:,}")


def _matching(pattern: str, expected: str, text: str) -> str:
    if not re.fullmatch(pattern, text.strip()):
        raise ValueError(f"expected {expected}")
    return text.strip()


def _languages(text: str) -> str:
    codes = ",".join(text.lower().replace(",", " ").split())
    return _matching(r"([a-z]{2,3}(,[a-z]{2,3})*)?", "codes of languages, such as de and en", codes)


def _one_line(text: str) -> str:
    if re.search("[\0\r\n\ud800-\udfff]", text):
        raise ValueError("expected one line of text, in UTF-8")
    return text


@dataclass(frozen=True)
class Key:
    """`check` gives a variable's text in its plain form, or raises `ValueError`."""

    name: str
    form: Literal["text", "number", "list", "path", "paths"] = "text"
    check: Callable[[str], str] = str

    @property
    def variable(self) -> str:
        # `cstar status` shows the same token to a server, so it is not serve's alone.
        name = self.name.replace("serve.token", "token")
        return f"CSTAR_{name.replace('.', '_').upper()}"


def _whole(name: str, least: int, most: int) -> Key:
    return Key(name, "number", partial(_number, least, most, whole=True))


def _seconds(name: str) -> Key:
    return Key(name, "number", partial(_number, 0.001, 86_400))


def _paths(*names: str) -> list[Key]:
    return [Key(name, "path") for name in names]


def _server(table: str) -> list[Key]:
    return [
        Key(f"{table}.url", check=partial(server_url, table)),
        Key(f"{table}.user", check=_one_line),
        Key(f"{table}.password", check=_one_line),
        *_paths(*(f"{table}.{name}_file" for name in ("password", "ca", "cert", "key"))),
    ]


_NAME = partial(_matching, "[A-Za-z0-9_-]{1,64}", "up to 64 letters, digits, _ and -")
_TOKEN = partial(_matching, "[!-~]{1,512}", "up to 512 ASCII characters, with no space")
_LISTEN = partial(_matching, r"[\w.:%\[\]-]+", "an address, as in 0.0.0.0 or 0.0.0.0:9221")

KEYS = (
    Key("namespace", check=_NAME),
    Key("languages", "list", _languages),
    Key("role", check=partial(_matching, "client|agent", "client or agent")),
    Key(
        "reserved_services",
        "list",
        partial(_matching, RESERVATIONS, "SERVICE=ACCOUNT, as in translate:de=ariane"),
    ),
    _seconds("heartbeat_seconds"),
    _seconds("lease_seconds"),
    _seconds("grace_seconds"),
    _whole("tries", 1, 1000),
    _whole("open_turns", 1, 1_000_000),
    _whole("retention_seconds", 1, _LONGEST_SECONDS),
    _whole("conversation_seconds", 1, _LONGEST_SECONDS),
    Key("lexicon", "paths"),
    Key("line"),
    *_paths("lingware", "generator", "glossary", "asr_model", "whisper_dir", "cache_dir", "state"),
    *_server("mqtt"),
    *_server("redis"),
    Key("node.url", check=partial(server_url, "http")),
    Key("node.listen", check=_LISTEN),
    Key("node.token", check=_TOKEN),
    *_paths("node.token_file", "node.ca_file", "node.cert_file", "node.key_file", "node.spool"),
    _whole("node.machines", 1, 8),
    _seconds("node.job_seconds"),
    Key("serve.host"),
    _whole("serve.port", 0, 65_535),
    Key("serve.allow_hosts", "list"),
    Key("serve.token", check=_TOKEN),
    *_paths("serve.token_file", "serve.cert_file", "serve.key_file", "serve.corpora"),
    Key("serve.keep_recordings", "number", partial(_number, 1e-06, 24 * 366)),
)
BY_VARIABLE = {key.variable: key for key in KEYS}


def setting(variable: str, environment: Mapping[str, str]) -> str:
    """The checked value of a variable, or "" if it has none. Raises `SettingsError`."""
    try:
        return BY_VARIABLE[variable].check(text) if (text := environment.get(variable)) else ""
    except ValueError as error:
        raise SettingsError(f"{variable}: {error}") from None
