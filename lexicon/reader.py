"""Turning the lines of .lex files into entries."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from difflib import get_close_matches
from functools import cache, lru_cache, reduce
from pathlib import Path

from lexicon import french
from lexicon.entries import Entry, Inflection, Sense
from lexicon.equivalents import parse_english, parse_german
from lexicon.frames import parse_frame
from lexicon.source import LexiconError, Line, read_lines, read_lists
from lexicon.tokens import tokenise

_GLOSS = re.compile(r'"([^"]*)"|«([^»]*)»')
_CLITICS = {"se": "se", "s'": "se", "y": "y", "en": "en"}
_ATTRIBUTES = {"value": r"[0-9]{1,15}", "owner": r"[123](sg|pl)", "prep": r"\w+", "like": r"\w+"}
_WORD_CONDITIONS = ("subj", "obj", "pp", "head", "with")


@dataclass
class _Tags:
    """A tags column, sorted into what belongs to the entry and what to the sense."""

    tags: set[str] = field(default_factory=set)
    attributes: dict[str, str] = field(default_factory=dict)
    classes: set[str] = field(default_factory=set)
    conditions: dict[str, frozenset[str]] = field(default_factory=dict)
    gloss: str = ""

    def one_of(self, *choices: str) -> str:
        found = self.tags.intersection(choices)
        if len(found) > 1:
            raise LexiconError(f"{' and '.join(sorted(found))} exclude each other; write two lines")
        return found.pop() if found else ""


def read_folder(folder: Path, faults: list[str]) -> Iterator[tuple[Entry, list[Line]]]:
    """Each entry under `folder`, with its lines. Faults go to `faults`."""
    if not folder.is_dir():
        faults.append(f"{folder}: not a folder")
        return
    # Hidden files are editors' and macOS's shadows of the real ones.
    paths = sorted(p for p in folder.rglob("*.[lL][eE][xX]") if not p.name.startswith("."))
    if not paths:
        faults.append(f"{folder}: holds no .lex file")
    for path in paths:
        for lines in _groups(path, faults):
            entry = None
            for line in lines:
                try:
                    entry = _continued(entry, line) if entry else _entry(line)
                except LexiconError as error:
                    faults.append(f"{line.where}: {error}")
                    if not entry:
                        break
            if entry:
                yield entry, lines


def read_entry(lines: list[Line]) -> Entry:
    """The entry of lines that are known to be sound."""
    return reduce(_continued, lines[1:], _entry(lines[0]))


def _groups(path: Path, faults: list[str]) -> list[list[Line]]:
    """The lines of each entry in a file."""
    groups: list[list[Line]] = []
    try:
        for line in read_lines(path):
            if line.text[0] not in "|=~":
                groups.append([line])
            elif groups and groups[-1][0].heading == line.heading:
                groups[-1].append(line)
            else:
                faults.append(f"{line.where}: no entry above this line")
    except LexiconError as error:
        faults.append(str(error))
    return groups


@cache
def _declared(heading: str) -> dict[str, tuple[str, ...]]:
    return read_lists("features.txt", heading)


@cache
def _ancestry() -> dict[str, frozenset[str]]:
    ancestry: dict[str, frozenset[str]] = {}
    for parent, children in _declared("classes").items():
        ancestry |= {child: ancestry.get(parent, frozenset()) | {child} for child in children}
    return ancestry


@lru_cache(maxsize=2048)
def _tags(text: str, category: str) -> _Tags:
    parsed = _Tags()
    if gloss := _GLOSS.search(text):
        parsed.gloss = (gloss[1] or gloss[2] or "").strip()
        text = text.replace(gloss[0], " ")
    allowed = _declared("tags")[category] + _declared("tags")["any"]
    for tag in text.split():
        name, equals, value = tag.partition("=")
        if tag in allowed:
            parsed.tags.add(tag)
        elif tag in _ancestry():
            parsed.classes |= _ancestry()[tag]
        elif equals and name in _ATTRIBUTES:
            if not re.fullmatch(_ATTRIBUTES[name], value):
                raise LexiconError(f"{value!r} is not a value of {name}=")
            parsed.attributes[name] = value
        elif equals:
            parsed.conditions[name] = _condition(name, value)
        else:
            close = get_close_matches(tag, [*allowed, *_ancestry()], 1)
            hint = f"; did you mean {close[0]!r}?" if close else ""
            raise LexiconError(f"unknown tag {tag!r} for a {category}{hint}")
    return parsed


def _condition(name: str, text: str) -> frozenset[str]:
    of_word = name in _WORD_CONDITIONS
    if not of_word and name not in _declared("conditions"):
        raise LexiconError(f"unknown condition {name}=")
    allowed = _ancestry() if of_word else _declared("conditions")[name]
    for value in text.split(","):
        if value not in allowed and not (of_word and value.startswith("@")):
            raise LexiconError(f"{value!r} is not a value of {name}=")
    return frozenset(text.split(","))


def _columns(line: Line) -> list[str]:
    columns = line.columns
    if len(columns) not in (4, 5):
        raise LexiconError(
            f"found {len(columns)} columns; write lemma | tags | German | English [| frame]"
        )
    return columns


def _sense(columns: list[str], tags: _Tags, category: str) -> Sense:
    return Sense(
        parse_german(columns[2], category),
        parse_english(columns[3], category),
        tags.gloss,
        frozenset(tags.classes),
        tuple(tags.conditions.items()),
        parse_frame("".join(columns[4:])),
    )


def _words(text: str) -> tuple[str, ...]:
    if text.isalpha() or (text[:1] == "-" and " " not in text):
        return (text,)
    return tuple(token.word for token in tokenise(text))


def _lemma_words(lemma: str, category: str) -> tuple[tuple[str, ...], tuple[str, ...]]:
    """A lemma's clitics and its other words."""
    words = _words(lemma)
    if not words:
        raise LexiconError("the lemma is missing")
    count = 0
    while category == "verb" and count < len(words) - 1 and words[count] in _CLITICS:
        count += 1
    return tuple(_CLITICS[word] for word in words[:count]), words[count:]


def _marked(written: str, mark: str) -> int:
    before, found, after = written.partition(mark)
    if not found:
        return 0
    words, earlier = (
        _words(text.replace("*", "").replace("=", "").strip()) for text in (written, before)
    )
    if not after[:1].isalpha() or before[-1:].isalpha() or len(earlier) >= len(words):
        raise LexiconError(f"{mark} must stand just before a word")
    return len(earlier)


def _entry(line: Line) -> Entry:
    category, _, shared = line.heading.partition(" ")
    if category not in _declared("tags") or category == "any":
        known = " ".join(name for name in _declared("tags") if name != "any")
        raise LexiconError(f"the heading [{line.heading}] must start with one of: {known}")
    columns = _columns(line)
    written = " ".join(columns[0].lstrip("+").split())
    lemma = written.replace("*", "").replace("=", "")
    if category != "noun" and category != "adj" and "*" in written:
        raise LexiconError("only a noun or an adjective marks its head with *")
    clitics, words = _lemma_words(lemma, category)
    tags = _tags(f"{shared} {columns[1]}", category)
    gender, value = tags.one_of("m", "f"), tags.attributes.get("value")
    if category == "noun" and not gender:
        raise LexiconError(f"the noun {lemma!r} needs its gender, m or f")
    if value is None and (category == "num" or "ordinal" in tags.tags):
        raise LexiconError(f"the numeral {lemma!r} needs value=")
    identity = sorted(tags.tags.intersection(_declared("identity")["tags"]))
    entry = Entry(
        key=".".join((lemma, category, *identity)),
        lemma=lemma,
        category=category,
        words=words,
        senses=(_sense(columns, tags, category),),
        head=_marked(written, "*"),
        fixed_from=_marked(written, "="),
        clitics=clitics,
        tags=frozenset(tags.tags),
        gender=gender,
        number=tags.one_of("sg", "pl"),
        person=tags.one_of("1", "2", "3"),
        value=None if value is None else int(value),
        owner=tags.attributes.get("owner", ""),
        preposition=tags.attributes.get("prep", ""),
        paradigm=tags.attributes.get("like", ""),
        source=line.where,
    )
    french.stem(entry, words)  # refuses a lemma that no paradigm fits
    return entry


def _continued(entry: Entry, line: Line) -> Entry:
    items = [item.strip() for item in line.text[1:].split(",")]
    if line.text[0] == "=":
        return replace(entry, listed_forms=entry.listed_forms + tuple(_forms(entry, items)))
    if line.text[0] == "~":
        variants = tuple(_lemma_words(item, entry.category)[1] for item in items)
        for words in variants:
            if len(words) <= entry.head:
                raise LexiconError("this spelling is too short to hold the lemma's head")
            french.stem(entry, words)
        return replace(entry, variants=entry.variants + variants)
    columns = _columns(line)
    tags = _tags(columns[1], entry.category)
    if misplaced := sorted((tags.tags - entry.tags) | tags.attributes.keys()):
        raise LexiconError(f"{misplaced[0]!r} belongs on the entry's first line")
    tags = replace(tags, classes=tags.classes or set(entry.senses[0].classes))
    return replace(entry, senses=(*entry.senses, _sense(columns, tags, entry.category)))


def _forms(entry: Entry, items: list[str]) -> Iterator[tuple[str, Inflection]]:
    base = Inflection(entry.gender, entry.number, entry.person)
    for item in items:
        if not item:
            raise LexiconError("a form is missing between commas")
        spelling, *features = item.split()
        inverted = ["inverted"] if spelling[0] == "-" else []
        yield spelling.replace("_", " "), french.with_features(base, features + inverted)
