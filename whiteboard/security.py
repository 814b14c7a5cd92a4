"""Secrets and TLS for connections to the servers. Standard library only; faults name a variable."""

import ssl
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, NoReturn

from whiteboard.settings_file import read_text
from whiteboard.settings_keys import SettingsError, setting

if TYPE_CHECKING:
    from whiteboard.settings import Settings


def mqtt_tls(settings: "Settings") -> ssl.SSLContext | None:
    """For an `mqtts://` address. Raises `SettingsError`."""
    return _tls("CSTAR_MQTT", settings.to_environment())


def redis_options(settings: "Settings") -> dict[str, Any]:
    """What `Redis.from_url` needs beside the address. Raises `SettingsError`."""
    variables = settings.to_environment()
    options: dict[str, Any] = {}
    if password := secret("CSTAR_REDIS_PASSWORD", variables):
        options["password"] = password
    # redis-py makes its own context. Ours finds a bad file now, and names it.
    if _tls("CSTAR_REDIS", variables):
        authority = settings.redis_ca_file and _pem("CSTAR_REDIS_CA_FILE", variables, "CERTIFICATE")
        options |= {
            "ssl_check_hostname": True,
            "ssl_ca_data": authority or None,
            "ssl_certfile": settings.redis_cert_file or None,
            "ssl_keyfile": settings.redis_key_file or None,
        }
    return options


def secret(variable: str, variables: Mapping[str, str]) -> str:
    """The variable's value, or the line in the file that `VARIABLE_FILE` names, or else ""."""
    source = f"{variable}_FILE"
    if not variables.get(source):
        return setting(variable, variables)
    if variables.get(variable):
        raise SettingsError(f"give only one of {variable} and {source}")
    if not (line := _read(source, variables).strip("\n")):
        raise SettingsError(f"{source}: {variables[source]}: the file is empty")
    try:
        return setting(variable, {variable: line})
    except SettingsError as error:
        cause = str(error).removeprefix(variable)
        raise SettingsError(f"{source}: {variables[source]}{cause}") from None


def client_context(prefix: str, variables: Mapping[str, str]) -> ssl.SSLContext:
    """Trusts the authority in `PREFIX_CA_FILE`, or else those of the system."""
    source = f"{prefix}_CA_FILE"
    if not variables.get(source):
        return ssl.create_default_context()
    try:
        context = ssl.create_default_context(cadata=_pem(source, variables, "CERTIFICATE"))
    except ssl.SSLError:
        raise SettingsError(f"{source}: {variables[source]}: the certificate is damaged") from None
    # Python 3.13 would refuse an authority made with openssl's defaults.
    context.verify_flags &= ~ssl.VERIFY_X509_STRICT
    return context


def load_identity(context: ssl.SSLContext, prefix: str, variables: Mapping[str, str]) -> None:
    """Show the certificate of `PREFIX_CERT_FILE`, whose key is there or in `PREFIX_KEY_FILE`."""
    certificate, key = f"{prefix}_CERT_FILE", f"{prefix}_KEY_FILE"
    if not variables.get(certificate):
        raise SettingsError(f"{certificate} must name a certificate, for TLS")
    key = key if variables.get(key) else certificate
    _pem(certificate, variables, "CERTIFICATE")
    _pem(key, variables, "PRIVATE KEY")

    def refuse(cause: str) -> NoReturn:
        raise SettingsError(f"{key}: {variables[key]}: {cause}") from None

    try:
        context.load_cert_chain(
            variables[certificate],
            variables[key],
            lambda: refuse("the key has a passphrase; remove it with openssl pkey"),
        )
    except ssl.SSLError:
        refuse(f"it is damaged, or is not the key of {variables[certificate]}")


def wants_tls(prefix: str, variables: Mapping[str, str]) -> bool:
    """Whether `PREFIX_URL` asks for TLS. Certificates beside a plain address are a mistake."""
    scheme = variables.get(f"{prefix}_URL", "").strip().lower().partition("://")[0]
    if scheme in ("mqtts", "rediss", "https"):
        return True
    for variable in (f"{prefix}_{part}_FILE" for part in ("CA", "CERT", "KEY")):
        if variables.get(variable):
            secure = f"{scheme or 'http'}s://"
            raise SettingsError(f"{variable} is for TLS, so {prefix}_URL must begin with {secure}")
    return False


def _tls(prefix: str, variables: Mapping[str, str]) -> ssl.SSLContext | None:
    if not wants_tls(prefix, variables):
        return None
    context = client_context(prefix, variables)
    if variables.get(f"{prefix}_CERT_FILE") or variables.get(f"{prefix}_KEY_FILE"):
        load_identity(context, prefix, variables)
    return context


def _pem(source: str, variables: Mapping[str, str], kind: str) -> str:
    text = _read(source, variables)
    if f"{kind}-----" not in text:
        cause = f"it holds no {kind.lower()} in PEM form"
        raise SettingsError(f"{source}: {variables[source]}: {cause}")
    # Comments in a bundle may be in any script, and OpenSSL is given ASCII.
    return text.encode("ascii", "ignore").decode()


def _read(source: str, variables: Mapping[str, str]) -> str:
    try:
        return read_text(variables[source])
    except SettingsError as error:
        raise SettingsError(f"{source}: {variables[source]}: {error}") from None
