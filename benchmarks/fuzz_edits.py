"""Seeded edits that keep enough of a sample's structure to reach deep into its parser."""

import contextlib
import json
import re
from collections.abc import Callable
from random import Random
from typing import Any

# Edits multiply, and past this size even linear work would look like a hang.
_MOST_BYTES = 1_000_000
_TOKEN = re.compile(r'"[^"\n]*"|-?\d+(?:\.\d+)?|\w+|\s+|.', re.DOTALL)
_NUMBERS = (
    *("0", "-1", "-0.0", "1e308", "-1e308", "1e999", "1e-320", "NaN", "nan", "Infinity", "-inf"),
    *("4294967296", str(2**63), "9" * 400, "9" * 5_000, "1_0", "٣", "²", "1,5", "true", "null"),
)
_SIGNS = (
    *"\0\t\r\n\x1a\x85\u2028\ufeff\u00a0\u0303\udc80\"'\\#|,;:=*+-!?$^~@/%.()[]{}<>ßİ🙂",
    *("", '""', "\\ud800", "\\u0000", "\\777", "%ff", "%20", "=>", "->", "...", "../", "(?a)(?u)"),
)
_RUNS = (*'([{!#\r\n ,"\\a1|-', "a/", "a.", "[e-ɛ]", "\u0301\u0323", "a=1 ", "+1")
_VALUES: tuple[Any, ...] = (
    *(None, True, 0, -1, 2**63, 10**400, 1e308, float("nan"), float("inf")),
    *("", " ", "\0", "\ud800", "a" * 5_000, [], {}, [[]], [None], {"kind": "chunk"}),
)
_WORDS = (b"\0\0\0\0", b"\xff\xff\xff\xff", b"\xff\xff\xff\x7f", b"\1\0", b"\0\0", b"\xfe\xff")


def _token(text: str, random: Random) -> str:
    tokens = _TOKEN.findall(text) or [""]
    place = random.randrange(len(tokens))
    other, sign = random.choice(tokens), random.choice(_SIGNS)
    token = tokens[place]
    inside = token[: len(token) // 2] + sign + token[len(token) // 2 :]
    tokens[place] = random.choice(("", other, f"{token} {other}", sign, inside))
    return "".join(tokens)


def _number(text: str, random: Random) -> str:
    numbers = list(re.finditer(r"-?\d+(\.\d+)?", text))
    if not numbers:
        return _token(text, random)
    found = random.choice(numbers)
    new = random.choice((random.choice(_NUMBERS), random.choice(numbers)[0]))
    return text[: found.start()] + new + text[found.end() :]


def _line(text: str, random: Random) -> str:
    lines = text.split("\n")
    place, other = random.randrange(len(lines)), random.choice(lines)
    line = lines[place]
    cut = line[: random.randint(0, len(line))]
    lines[place : place + 1] = random.choice(([], [other, line], [cut], [line] * 50, [f" {line}"]))
    return "\n".join(lines)


def _run(text: str, random: Random) -> str:
    """Long enough to show quadratic work."""
    place = random.randint(0, len(text))
    return text[:place] + random.choice(_RUNS) * random.choice((60, 300, 60_000)) + text[place:]


def _nest(text: str, random: Random) -> str:
    pairs = list(re.finditer(r"\[[^][]*\]|\([^()]*\)|\{[^{}]*\}", text))
    if not pairs:
        return _run(text, random)
    found, depth = random.choice(pairs), random.choice((2, 150, 250, 5_000))
    first, inner, last = found[0][0], found[0][1:-1], found[0][-1]
    opener, closer = random.choice(((first, last), ("(", ")"), ("[", "]"), ("!", "")))
    nested = first + opener * depth + inner + closer * depth + last
    return text[: found.start()] + nested + text[found.end() :]


def _changed(value: Any, random: Random) -> Any:
    if isinstance(value, dict | list) and value and random.random() < 0.85:
        key = random.choice(list(value) if isinstance(value, dict) else range(len(value)))
        if random.random() < 0.1:
            del value[key]
        else:
            value[key] = _changed(value[key], random)
        return value
    if isinstance(value, str) and random.random() < 0.6:
        return random.choice((_token, _number, _json))(value, random)
    return random.choice(_VALUES)


def _json(text: str, random: Random) -> str:
    """Change one value of a JSON line, or of the JSON that a string in it holds."""
    lines = text.split("\n")
    place = random.randrange(len(lines))
    with contextlib.suppress(ValueError, RecursionError):
        lines[place] = json.dumps(_changed(json.loads(lines[place]), random))
        return "\n".join(lines)
    return _token(text, random)


def _bytes(data: bytes, random: Random) -> bytes:
    # A binary format keeps its structure at its ends.
    near = min(len(data), int(random.expovariate(1 / 60)))
    place = random.choice((near, len(data) - near, random.randint(0, len(data))))
    if random.random() < 0.1:
        return data[:place]
    new = random.choice((random.randbytes(1), random.choice(_WORDS)))
    return data[:place] + new + data[place + len(new) :]


_TEXT_EDITS: tuple[Callable[[str, Random], str], ...] = (
    *(_token, _token, _token, _json, _json),
    *(_number, _number, _line, _line, _run, _nest),
)


def mutate(data: bytes, random: Random) -> bytes:
    """One to three edits: of bytes in a binary sample, and mostly of tokens in a text."""
    is_binary = b"\0" in data[:64] and not data.startswith(b"{")
    for _ in range(random.choice((1, 1, 2, 3))):
        if is_binary or random.random() < 0.08:
            data = _bytes(data, random)
        else:
            text = random.choice(_TEXT_EDITS)(data.decode(errors="surrogateescape"), random)
            try:
                data = text.encode(errors="surrogateescape")
            except UnicodeEncodeError:
                data = text.encode(errors="surrogatepass")
        data = data[:_MOST_BYTES]
    return data
