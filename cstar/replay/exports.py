"""A run's turns for other programs: spreadsheets, scripts and translation memories."""

import csv
import io
import json
import re
from collections.abc import Iterator, Sequence
from importlib.metadata import version
from typing import Literal
from xml.etree import ElementTree

from cstar.corpus.columns import REFERENCES
from cstar.replay.run import Run
from cstar.replay.turns import ReplayTurn
from cstar.text import printable

Format = Literal["csv", "jsonl", "tmx"]
MEDIA_TYPES: dict[Format, str] = {
    "csv": "text/csv; charset=utf-8",
    "jsonl": "application/jsonl",
    "tmx": "application/x-tmx+xml",
}

_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
# A spreadsheet set to the other separator starts a cell after that one too.
_FORMULA_START = re.compile(r"^(?=\s*[-=+@＝＋－＠])|(?<=[,;])(?=[-=+@])")
_XML_LANG = "{http://www.w3.org/XML/1998/namespace}lang"


def export(run: Run, form: Format, *, separator: Literal[",", ";"] = ",") -> bytes:
    """The whole file. `separator` is for CSV: Excel expects `;` in French and German."""
    turns = run.turns()
    if form == "csv":
        return _csv(turns, separator)
    if form == "tmx":
        return _tmx(turns)
    return "".join(f"{json_line(turn)}\n" for turn in turns).encode()


def json_line(turn: ReplayTurn) -> str:
    return printable(json.dumps(turn.to_record(), ensure_ascii=False))


def _csv(turns: Sequence[ReplayTurn], separator: str) -> bytes:
    targets = {*REFERENCES, *(language for turn in turns for language in turn.final)} - {"fr"}
    rows = [dict(_cells(turn, ["fr", *sorted(targets)])) for turn in turns]
    text = io.StringIO()
    writer = csv.writer(text, delimiter=separator)
    writer.writerow(rows[0])
    writer.writerows(map(_inert, row.values()) for row in rows)
    # Excel reads UTF-8 only after a byte-order mark.
    return text.getvalue().encode("utf-8-sig")


def _cells(turn: ReplayTurn, languages: Sequence[str]) -> Iterator[tuple[str, str]]:
    row, menu = turn.row, turn.result.menu if turn.result else None
    yield "row", str(turn.index + 1)
    yield from {"dialogue": row.dialogue, "turn": row.turn, "speaker": row.speaker}.items()
    yield from {"input": row.label, "status": turn.status}.items()
    final, machine = turn.final, turn.machine
    references = {row.language: (row.transcript,), **row.references}
    yield from ((code, final.get(code, "")) for code in languages)
    yield "corrected", "yes" if turn.correction else ""
    yield from ((f"machine_{code}", machine.get(code, "")) for code in languages)
    yield from ((f"reference_{code}", " | ".join(references.get(code, ()))) for code in languages)
    yield "unknown", " ".join(turn.first_reading.unknown if turn.first_reading else ())
    yield "ms", f"{menu.ms['total']:.0f}" if menu and not menu.error else ""
    problems = (menu.error, *menu.gaps.values()) if menu else ()
    yield "error", "; ".join(problem.message for problem in problems if problem)
    yield from {"language": row.language, "role": row.role or "", "original": turn.original}.items()
    yield "if", " ".join(turn.first_reading.interchange if turn.first_reading else ())


def _inert(cell: str) -> str:
    """A leading apostrophe keeps a spreadsheet from running the cell as a formula."""
    return _FORMULA_START.sub("'", printable(cell))


def _tmx(turns: Sequence[ReplayTurn]) -> bytes:
    root = ElementTree.Element("tmx", version="1.4")
    header = {
        "creationtool": "cstar",
        "creationtoolversion": version("cstar"),
        "segtype": "block",
        "o-tmf": "cstar",
        "adminlang": "en",
        "srclang": "fr",
        "datatype": "plaintext",
    }
    ElementTree.SubElement(root, "header", header)
    body = ElementTree.SubElement(root, "body")
    body.extend(_unit(turn, texts) for turn in turns if (texts := _parallel_texts(turn)))
    ElementTree.indent(root)
    document: bytes = ElementTree.tostring(root, "utf-8", xml_declaration=True)
    return document + b"\n"


def _parallel_texts(turn: ReplayTurn) -> dict[str, str]:
    """The source first. A reply goes with its French alone, since the rest is that French again."""
    french, language = turn.final.get("fr"), turn.row.language
    if language in ("fr", "if"):
        return {"fr": french, **turn.vouched} if french and turn.vouched else {}
    correction, is_sound = turn.correction, turn.status == "ok"
    if correction and (correction.base or "fr" in correction.texts):
        is_written = correction.retranslated or "fr" in correction.texts
        is_sound = is_written or bool(correction.base and correction.base.complete)
    return {language: turn.original, "fr": french} if french and turn.original and is_sound else {}


def _unit(turn: ReplayTurn, texts: dict[str, str]) -> ElementTree.Element:
    unit = ElementTree.Element("tu", tuid=str(turn.index + 1))
    if (source := next(iter(texts))) != "fr":
        unit.set("srclang", source)
    for name in ("dialogue", "turn", "speaker"):
        if value := getattr(turn.row, name):
            _add(unit, "prop", value, type=f"x-{name}")
    own = turn.correction.texts if turn.correction else {}
    for language, text in texts.items():
        variant = ElementTree.SubElement(unit, "tuv", {_XML_LANG: language})
        _add(variant, "prop", "corrected" if language in own else "machine", type="x-origin")
        _add(variant, "seg", text)
    return unit


def _add(parent: ElementTree.Element, tag: str, text: str, **attributes: str) -> None:
    ElementTree.SubElement(parent, tag, attributes).text = _NOT_XML.sub("\ufffd", text)
