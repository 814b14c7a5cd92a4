"""The configuration file: TOML that stands for `CSTAR_*` variables. Standard library only."""

import codecs
import difflib
import os
import re
import tomllib
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from whiteboard.settings_keys import KEYS, Key, SettingsError

FILE_VARIABLE = "CSTAR_CONFIG"
VERSION = 1

_FILE_BYTES = 2**20
# tomllib takes quadratic time over one long dotted key.
_LINE_CHARACTERS = 4096
_NAME_CHARACTERS = 100
_BY_NAME = {key.name: key for key in KEYS}
_TABLES = {name.partition(".")[0] for name in _BY_NAME if "." in name}
_EXPECTED = {
    "text": "text in quotes",
    "number": "a number",
    "list": 'a list of texts, as in ["a", "b"]',
    "path": "a path in quotes",
    "paths": 'a list of paths, as in ["a", "b"]',
}


def configured(environment: Mapping[str, str]) -> dict[str, str]:
    """The environment, with what the file of `CSTAR_CONFIG` adds to it in place of that name."""
    variables = dict(environment)
    if path := variables.pop(FILE_VARIABLE, None):
        variables |= additions(path, environment)
    return variables


def additions(path: str, environment: Mapping[str, str]) -> dict[str, str]:
    """The variables that the file gives and the environment does not overrule."""
    overruled = {variable for variable, value in environment.items() if value}
    for variable in [*overruled]:
        if secret := re.fullmatch("(CSTAR_.*(?:PASSWORD|TOKEN))(_FILE)?", variable):
            overruled |= {secret[1], f"{secret[1]}_FILE"}
        elif variable.endswith("_URL") and "@" in environment[variable]:
            account = environment[variable].partition("://")[2].rpartition("@")[0]
            parts = ("USER", "PASSWORD", "PASSWORD_FILE") if ":" in account else ("USER",)
            overruled |= {variable.removesuffix("URL") + part for part in parts}
    try:
        found = _variables(_parse(read_text(path)), Path(path).expanduser().absolute().parent)
    except SettingsError as error:
        raise SettingsError(f"{path}: {error}") from None
    return {variable: value for variable, value in found.items() if variable not in overruled}


def read_text(path: str) -> str:
    """A small file's text, however an editor saved it. The caller names the file in an error."""
    try:
        with open(os.path.expanduser(path), "rb") as file:
            data = file.read(_FILE_BYTES + 1)
    except FileNotFoundError:
        raise SettingsError("there is no such file") from None
    except OSError as error:
        raise SettingsError(f"it cannot be read: {error.strerror}") from None
    if len(data) > _FILE_BYTES:
        raise SettingsError("it is over the limit of 1 MiB")
    try:
        text = data.decode(_encoding(data))
    except UnicodeError:
        # Byte by byte, since a line from another editor may stand among those in UTF-8.
        text = re.sub("[\udc80-\udcff]", _as_windows, data.decode(errors="surrogateescape"))
    text = re.sub(r"(?<!\r)\r+\n", "\n", text).replace("\r", "\n")
    return text.replace("\ufeff", "").rstrip("\x1a\0")


def _as_windows(stray: re.Match[str]) -> str:
    return stray[0].encode(errors="surrogateescape").decode("cp1252", "replace")


def _encoding(data: bytes) -> str:
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return "utf-32"
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    return {0: "utf-16-be", 1: "utf-16-le"}.get(data[:2].find(0), "utf-8")


def _parse(text: str) -> dict[str, Any]:
    lines = text.split("\n")
    for place, line in enumerate(lines, 1):
        if len(line) > _LINE_CHARACTERS:
            raise SettingsError(
                f"line {place} is over the limit of {_LINE_CHARACTERS:,} characters"
            )
    try:
        return tomllib.loads(text)
    except RecursionError:
        raise SettingsError("it is not TOML: it nests too deeply") from None
    except ValueError as error:
        # The line may hold a password, so only its key is shown.
        number = re.search(r"at line (\d+)", str(error))
        line = lines[int(number[1]) - 1 if number else -1]
        key = re.match(r"\s*([\w.]+)\s*=", line)
        about = f"{key[1]}: " if key and _nearest(key[1][:_NAME_CHARACTERS]) else ""
        raise SettingsError(f"{about}it is not TOML: {error}{_advice(line)}") from None


def _advice(line: str) -> str:
    if re.search("=\\s*[“”„‘’«]", line):
        return "; use straight quotes"
    if "\\" in line:
        return "; put text with a \\ in single quotes"
    if re.search("[\xa0\u202f]", line):
        return "; the line holds a no-break space"
    if re.search(r"=\s*[^\s\"'\[]", line):
        return "; put text in quotes, and write numbers as in 0.5"
    return ""


def _variables(document: dict[str, Any], folder: Path) -> dict[str, str]:
    if str(document.pop("version", VERSION)) != str(VERSION):
        raise SettingsError(f"version: this cstar reads only version {VERSION}")
    variables: dict[str, str] = {}
    for name, value in _entries(document):
        if name not in _BY_NAME:
            raise SettingsError(_unknown(name[:_NAME_CHARACTERS]))
        key = _BY_NAME[name]
        try:
            text = _text(key, value, folder)
            variables[key.variable] = text and key.check(text)
        except ValueError as error:
            raise SettingsError(f"{name}: {error}") from None
    return variables


def _entries(document: Mapping[str, Any]) -> Iterator[tuple[str, object]]:
    for name, value in document.items():
        if isinstance(value, dict) and name not in _BY_NAME:
            yield from ((f"{name}.{inner}", item) for inner, item in value.items())
        else:
            yield name, value


def _text(key: Key, value: object, folder: Path) -> str:
    """What the variable would hold."""
    if key.form == "number" and type(value) in (int, float):
        return str(value)
    items = value if key.form in ("list", "paths") and isinstance(value, list) else [value]
    texts = [item for item in items if isinstance(item, str) and "\0" not in item]
    if len(texts) < len(items):
        raise ValueError(f"expected {_EXPECTED[key.form]}")
    if key.form not in ("path", "paths"):
        return ",".join(texts)
    paths = [_path(text, folder) for text in texts if text]
    if key.form == "paths" and any(os.pathsep in path for path in paths):
        raise ValueError(f"these paths cannot hold {os.pathsep!r}; list each one by itself")
    return os.pathsep.join(paths)


def _path(text: str, folder: Path) -> str:
    if re.search("[\b\t\n\f\r]", text):
        raise ValueError("it holds a control character; put a path with a \\ in single quotes")
    return str(folder / os.path.expanduser(text.replace("\\", "/")))


def _unknown(name: str) -> str:
    if name in _TABLES:
        return f"{name}: expected a table, [{name}]"
    nearest = _nearest(name)
    if nearest is None:
        return f"{name}: there is no such key"
    place = ", above the first [table]" if "." in name and "." not in nearest else ""
    return f"{name}: there is no such key; did you mean {nearest}{place}?"


def _nearest(name: str) -> str | None:
    """A key may be misspelt, or in the wrong table, or written as its variable."""
    name = name.lower().removeprefix("cstar_")
    names = [*_BY_NAME, "version"]
    if name.rpartition(".")[2] in names:
        return name.rpartition(".")[2]

    def likeness(other: str) -> float:
        whole = difflib.SequenceMatcher(None, name, other).ratio()
        ends = (name.rpartition(".")[2], other.rpartition(".")[2])
        return max(whole, (whole + 2 * difflib.SequenceMatcher(None, *ends).ratio()) / 3)

    best = max(names, key=likeness)
    return best if likeness(best) >= 0.5 else None
