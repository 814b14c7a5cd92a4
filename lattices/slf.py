"""HTK Standard Lattice Format, in and out."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from urllib.parse import quote, unquote

from lattices.errors import LatticeError
from lattices.lattice import FORMAT_VERSION, MAX_ARCS, Arc, Lattice, check_word
from lattices.phones import PHONEMES, format_phones, parse_phones

MAX_LINES = 10 * MAX_ARCS
MAX_LINE_CHARACTERS = 100_000

_FIELD = re.compile(
    r"""\s*([A-Za-z]\w*)=("(?:\\.|[^"\\])*"(?!\S)|'(?:\\.|[^'\\\t])*'(?!\S)|(?:\\.|\S)*)"""
)
_ESCAPE = re.compile(rb"\\([0-3][0-7]{2}|.)")
_SHORT_NAMES = {
    "NODES": "N",
    "LINKS": "L",
    "time": "t",
    "WORD": "W",
    "START": "S",
    "END": "E",
    "acoustic": "a",
    "language": "l",
}
_NOT_A_WORD = re.compile(r"!(NULL|SENT_\w+|ENTER|EXIT)|<(/?s|sil|eps)>|\+\+.*\+\+|\[[A-Z_]+\]|SIL|")
_SENTENCE_ENDS = ("</s>", "!SENT_END", "!EXIT")
_END_TOLERANCE_SECONDS = 0.25
_VARIANT_NUMBER = re.compile(r"(?<=.)\(\d+\)$")
# These decoders give a node the time at which its word starts; HTK, the time at which it ends.
_WORDS_START_AT_NODES = re.compile(
    r"^[ \t]*(#.*(PocketSphinx|Sphinx-?4)|base=1\.0001\b)", re.I | re.M
)


@dataclass
class _Line:
    number: int = 0
    fields: dict[str, str] = field(default_factory=dict)

    def real(self, name: str, default: float | None = None) -> float:
        if name not in self.fields:
            if default is None:
                raise LatticeError(f"line {self.number}: {name}= is missing")
            return default
        try:
            value = float(self.fields[name].replace(",", "."))
        except ValueError:
            value = math.nan
        if not math.isfinite(value):
            written = self.fields[name][:40]
            raise LatticeError(f"line {self.number}: {name}={written} is not a number")
        return value

    def whole(self, name: str) -> int:
        value = self.real(name)
        if value < 0 or not value.is_integer():
            raise LatticeError(f"line {self.number}: {name}={value:g} is not a whole number")
        return int(value)


def _unescape(value: str) -> str:
    if len(value) > 1 and value[0] == value[-1] and value[0] in "\"'":
        value = value[1:-1]
    if "\\" not in value:
        return value
    escaped = value.encode(errors="replace")
    raw = _ESCAPE.sub(lambda m: bytes([int(m[1], 8)]) if len(m[1]) == 3 else m[1], escaped)
    try:
        return raw.decode()
    except UnicodeDecodeError:
        return raw.decode("latin-1")


def _lines(text: str) -> Iterator[_Line]:
    if text.count("\n") > MAX_LINES:
        raise LatticeError(f"the file is over the limit of {MAX_LINES:,} lines")
    for number, raw in enumerate(text.split("\n"), 1):
        line = raw.strip()
        if not line or line.startswith("#") or line == ".":
            continue
        if len(line) > MAX_LINE_CHARACTERS:
            raise LatticeError(f"line {number} is over {MAX_LINE_CHARACTERS:,} characters long")
        fields, position = {}, 0
        while match := _FIELD.match(line, position):
            fields[_SHORT_NAMES.get(match[1], match[1])] = _unescape(match[2])
            position = match.end()
        rest = line[position:].strip()
        if rest and not rest.startswith("#"):
            raise LatticeError(f"line {number}: expected NAME=VALUE, found {rest[:40]!r}")
        yield _Line(number, fields)


def _word(line: _Line) -> tuple[str, tuple[str, ...]]:
    """The phonetic form and spellings on a node or a link."""
    if "J" in line.fields and ("phonetic" in line.fields or "spellings" in line.fields):
        spellings = line.fields.get("spellings", "").split("|")
        return line.fields.get("phonetic", ""), tuple(unquote(s) for s in spellings if s)
    check_word(word := line.fields.get("W", ""))
    word = _VARIANT_NUMBER.sub("", word.strip())
    return "", () if _NOT_A_WORD.fullmatch(word) else (word,)


def _is_phonetic(words: set[str]) -> bool:
    """Whether the words are IPA: all of them parse, and one has a letter that spelling lacks."""
    try:
        for word in words:
            check_word(word)
            parse_phones(word)
    except LatticeError:
        return False
    marks = {p for p in PHONEMES if not p.isascii()} - {"œ", "ø"}
    return any(mark in word for word in words for mark in marks)


def _natural_log(line: _Line, name: str, base: float) -> float:
    if base:
        return line.real(name, 0.0) * math.log(base)
    return math.log(max(line.real(name, 1.0), 1e-300))


def _sections(text: str) -> tuple[_Line, dict[int, _Line], list[_Line]]:
    header, nodes, links = _Line(), dict[int, _Line](), list[_Line]()
    for line in _lines(text):
        if "J" in line.fields:
            links.append(line)
        elif "I" in line.fields:
            if nodes.setdefault(line.whole("I"), line) is not line:
                raise LatticeError(f"line {line.number}: node {line.whole('I')} is defined twice")
        else:
            header.number = line.number
            header.fields |= line.fields
        if max(len(links), len(nodes)) > MAX_ARCS:
            raise LatticeError(f"the lattice is over the limit of {MAX_ARCS:,} nodes or links")
    if "SUBLAT" in header.fields:
        raise LatticeError("sub-lattices (SUBLAT=) are not supported")
    if header.real("cstar", FORMAT_VERSION) != FORMAT_VERSION:
        raise LatticeError(f"lattice format cstar={header.fields['cstar']} is unknown")
    if len(links) < header.real("L", 0):
        announced = header.fields["L"]
        raise LatticeError(
            f"the file is cut short: {len(links)} of its {announced} links are there"
        )
    if not nodes and not links:
        raise LatticeError("the file defines no nodes (I=) and no links (J=)")
    return header, nodes, links


def _true_ends(sinks: list[int], nodes: dict[int, _Line], links: list[_Line]) -> list[int]:
    """Leave out dead ends, which would outscore whole paths by covering less of the audio."""
    marked = {link.whole("E") for link in links if link.fields.get("W") in _SENTENCE_ENDS}
    marked |= {node for node, line in nodes.items() if line.fields.get("W") in _SENTENCE_ENDS}
    times = {sink: nodes.get(sink, _Line()).real("t", 0.0) for sink in sinks}
    earliest = max(times.values()) - _END_TOLERANCE_SECONDS
    return [s for s in sinks if s in marked] or [s for s in sinks if times[s] >= earliest]


def read_slf(text: str) -> Lattice:
    """Read one lattice. Scores become natural logs, with the header's weights applied."""
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    header, nodes, links = _sections(text)
    base = header.real("base", math.e)
    if base < 0 or base == 1:
        raise LatticeError(f"base={base:g} is not a base of logarithms")
    # Dividing by lmscale keeps the ranking and makes score differences usable as log odds.
    scale = header.real("lmscale", 1.0)
    acoustic_scale = header.real("acscale", 1.0)
    divisor = scale if scale > 0 else 1.0
    penalty = header.real("wdpenalty", 0.0) * math.log(base or math.e)
    word_leaves_node = bool(_WORDS_START_AT_NODES.search(text))
    words = {spelling for line in (*nodes.values(), *links) for spelling in _word(line)[1]}
    words_are_ipa = "cstar" not in header.fields and _is_phonetic(words)

    def arc(start: int, end: int, carrier: _Line, scores: _Line) -> Arc:
        phonetic, spellings = _word(carrier)
        if words_are_ipa and spellings:
            phonetic, spellings = format_phones(parse_phones(spellings[0])), ()
        acoustic = _natural_log(scores, "a", base) * acoustic_scale
        language = _natural_log(scores, "l", base) * scale + penalty * bool(phonetic or spellings)
        return Arc(start, end, phonetic, spellings, acoustic / divisor, language / divisor)

    arcs = []
    for link in links:
        start, end = link.whole("S"), link.whole("E")
        for node in (start, end):
            if nodes and node not in nodes:
                raise LatticeError(f"line {link.number}: node {node} is not defined")
        on_node = nodes.get(start if word_leaves_node else end, _Line())
        has_word = not link.fields.keys().isdisjoint(("W", "phonetic", "spellings"))
        arcs.append(arc(start, end, link if has_word else on_node, link))

    starts, ends = {a.start for a in arcs}, {a.end for a in arcs}
    sources = [header.whole("start")] if "start" in header.fields else sorted(starts - ends)
    sinks = [header.whole("end")] if "end" in header.fields else sorted(ends - starts)
    if len(sinks) > 1:
        sinks = _true_ends(sinks, nodes, links)
    if not arcs:
        sources = sinks = [min(nodes)]
    if not sources or not sinks:
        raise LatticeError("the lattice has a cycle")
    times = {n: line.real("t") if "t" in line.fields else None for n, line in nodes.items()}

    def close(outer: int, inner: list[int], entering: bool) -> int:
        """One end node for the lattice, carrying any word that no link has taken from it."""
        unclaimed = entering != word_leaves_node
        carriers = [nodes.get(node, _Line()) if unclaimed else _Line() for node in inner]
        if len(inner) == 1 and _word(carriers[0]) == ("", ()):
            return inner[0]
        known = [time for node in inner if (time := times.get(node)) is not None]
        times[outer] = (0.0 if entering else max(known)) if known else None
        for node, carrier in zip(inner, carriers, strict=True):
            arcs.append(arc(*((outer, node) if entering else (node, outer)), carrier, _Line()))
        return outer

    first, last = close(-1, sources, entering=True), close(-2, sinks, entering=False)
    return Lattice.assemble(times, arcs, first, last)


def _escape(value: str) -> str:
    return re.sub(r"""[\s\\]|^["']""", lambda m: "".join(map(_octal, m[0].encode())), value)


def _octal(byte: int) -> str:
    return f"\\{byte:03o}"


def write_slf(lattice: Lattice) -> str:
    """Words go on links. `phonetic=` and `spellings=` hold what SLF has no field for."""
    lines = [
        "VERSION=1.0",
        f"cstar={FORMAT_VERSION}",
        f"start=0 end={lattice.final}",
        f"N={len(lattice.times)} L={len(lattice.arcs)}",
    ]
    for node, time in enumerate(lattice.times):
        lines.append(f"I={node}" if time is None else f"I={node} t={time!r}")
    for index, arc in enumerate(lattice.arcs):
        word = arc.spellings[0] if arc.spellings else arc.phonetic or "!NULL"
        line = f"J={index} S={arc.start} E={arc.end} W={_escape(word)}"
        line += f" a={arc.acoustic!r} l={arc.language!r}"
        if arc.phonetic:
            line += f" phonetic={_escape(arc.phonetic)}"
        if arc.spellings:
            hints = (re.sub(r"[|%]", lambda m: quote(m[0]), s) for s in arc.spellings)
            line += f" spellings={_escape('|'.join(hints))}"
        lines.append(line)
    return "\n".join(lines) + "\n"
