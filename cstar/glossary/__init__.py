"""A user's glossary: a table of names and terms. See docs/glossary.md."""

import os
import sys
from dataclasses import dataclass
from pathlib import Path

from cstar.corpus.decoding import decode
from cstar.errors import InputError
from cstar.files import read_file
from cstar.glossary.table import rows_of
from cstar.glossary.terms import Interpreter
from cstar.text import printable
from lexicon import LexiconError, load_configured
from lexicon.glossary import TERMS_VARIABLE, Term, pack

__all__ = ["Glossary", "read_glossary", "use_glossary"]

MAX_BYTES = 2**20
MAX_ROWS = 2_000
# Linux allows one variable 128 KiB.
_MAX_PACKED = 130_000
_SHOWN = 10


@dataclass(frozen=True)
class Glossary:
    terms: tuple[Term, ...]
    notes: tuple[str, ...]
    """What was assumed."""


def read_glossary(path: str | Path) -> Glossary:
    """Raises `InputError`, naming the bad rows: a term left out would be translated wrongly."""
    terms: dict[str, tuple[int, Term]] = {}
    faults = []
    try:
        text, guessed = decode(read_file(path, MAX_BYTES))
        notes = [f"it is not UTF-8 and was read as {guessed}"] if guessed else []
        rows = list(rows_of(text, notes))
        if not 0 < len(rows) <= MAX_ROWS:
            raise InputError(f"it has {len(rows):,} rows; a glossary has 1 to {MAX_ROWS:,}")
        interpreter = Interpreter(load_configured(glossary=False))
        for row in rows:
            try:
                term, assumed = interpreter.term(row)
            except (InputError, LexiconError) as error:
                faults.append(f"line {row.line}: {error}")
                continue
            line, first = terms.setdefault(term.french, (row.line, term))
            if (first.german, first.english) != (term.german, term.english):
                faults.append(f"line {row.line}: line {line} translates {term.french} differently")
            elif assumed and line == row.line:
                notes.append(f"line {line}: {term.french}: assumed {'; '.join(assumed)}")
        if faults:
            raise InputError("; ".join(_first(faults)), "bad_row")
    except InputError as error:
        raise InputError(f"glossary {path}: {error}", error.code) from None
    except LexiconError as error:
        raise InputError("; ".join(str(error).splitlines())) from None
    return Glossary(tuple(term for _, term in terms.values()), tuple(notes))


def use_glossary(path: str) -> None:
    """Put the glossary in the environment, for this process and those that it starts."""
    glossary = read_glossary(path)
    if len(packed := pack(glossary.terms)) > _MAX_PACKED:
        raise InputError(f"glossary {path}: its terms are over the limit of 95 kB, compressed")
    for note in _first(list(glossary.notes)):
        print(printable(f"cstar: glossary {path}: {note}"), file=sys.stderr)
    os.environ[TERMS_VARIABLE] = packed


def _first(messages: list[str]) -> list[str]:
    hidden = len(messages) - _SHOWN
    return messages[:_SHOWN] + [f"and {hidden} more"] * (hidden > 0)
