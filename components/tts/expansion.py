"""Writes numbers, dates, times and prices out in words, by the rules in `languages/`.

Pico's own expansion gets genders and cases wrong, and guesses at separators.
"""

import re
import string
import tomllib
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache, partial
from pathlib import Path
from typing import Any

from num2words import num2words

_FOLDER = Path(__file__).parent / "languages"
_FORMAT_VERSION = 1
LANGUAGES = tuple(sorted(path.stem for path in _FOLDER.glob("??.toml")))

_MACRO = re.compile(r"<<(\w+)>>")
# "<" would open a Pico tag, and its tags can read and write files.
_SILENT = str.maketrans({"⟨": "", "⟩": "", "<": " ", ">": " ", "’": "'", "−": "-"})


class SpeechError(ValueError):
    """The text cannot be spoken; the message says why."""


@dataclass(frozen=True)
class Rule:
    pattern: re.Pattern[str]
    template: str
    examples: Mapping[str, str]


@dataclass(frozen=True)
class Language(string.Formatter):
    """One language's rules. In a template, `{group:form}` says a group in a form or a table."""

    code: str
    voice: str
    rules: tuple[Rule, ...]
    forms: Mapping[str, Mapping[str, Any]]
    tables: Mapping[str, Mapping[str, str]]

    def expand(self, text: str) -> str:
        for rule in self.rules:
            text = rule.pattern.sub(partial(self._fill, rule.template), text)
        return text

    def _fill(self, template: str, match: re.Match[str]) -> str:
        return self.vformat(template, [match[0]], match.groupdict(""))

    def format_field(self, value: str, format_spec: str) -> str:
        if not value or not format_spec:
            return value
        if format_spec in self.tables:
            return self.tables[format_spec][value.lstrip("0").lower()]
        form = self.forms[format_spec]
        if "each" in form:
            pieces = re.findall(form["each"], value)
            value = form["join"].join(self.format_field(piece, form["from"]) for piece in pieces)
        elif "from" in form:
            value = self.format_field(value, form["from"])
        elif "num2words" in form:
            value = num2words(int(value), lang=self.code, to=form["num2words"])
        for pattern, replacement in form.get("rewrite", ()):
            value = re.sub(pattern, replacement, value)
        return value


def spoken_form(text: str, language: str) -> str:
    """`text` as the voice should read it: no digits, no marks, no markup."""
    text = unicodedata.normalize("NFC", text).translate(_SILENT)
    text = "".join(_plain(character) for character in text)
    expanded = load_language(language).expand(" ".join(text.split()))
    return re.sub(r" (?=[,.])", "", " ".join(expanded.split()))


def _plain(character: str) -> str:
    if character.isdecimal():
        return str(int(character))
    # NUL would end Pico's input early, and a lone surrogate cannot be encoded.
    return {"Cc": " ", "Cs": " ", "Cf": ""}.get(unicodedata.category(character), character)


@cache
def load_language(code: str) -> Language:
    if code not in LANGUAGES:
        raise SpeechError(f"no voice for {code!r}; there are {', '.join(LANGUAGES)}")
    common, own = _read("common"), _read(code)
    macros = common["patterns"] | own["patterns"]
    rules = tuple(
        Rule(re.compile(_substitute(rule["match"], macros)), rule["say"], rule["examples"])
        for rule in common["rules"] + own["rules"]
    )
    return Language(code, own["voice"], rules, common["forms"] | own["forms"], own["tables"])


def _read(name: str) -> dict[str, Any]:
    content = tomllib.loads((_FOLDER / f"{name}.toml").read_text(encoding="utf-8"))
    if content["version"] != _FORMAT_VERSION:
        raise SpeechError(f"{name}.toml is version {content['version']}, not {_FORMAT_VERSION}")
    return content


def _substitute(pattern: str, macros: Mapping[str, str]) -> str:
    return _MACRO.sub(lambda name: f"(?:{_substitute(macros[name[1]], macros)})", pattern)
