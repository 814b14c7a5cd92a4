"""A glossary's terms once they are read: how they reach each process, and their entries."""

from __future__ import annotations

import base64
import json
import zlib
from collections.abc import Iterable, Iterator
from dataclasses import asdict, dataclass, replace
from typing import Any

from lexicon.database import Lexicon
from lexicon.entries import GLOSSARY, English, Entry, German, Sense
from lexicon.source import LexiconError
from lexicon.tokens import tokenise

TERMS_VARIABLE = "CSTAR_GLOSSARY_TERMS"
_VERSION = "1:"


@dataclass(frozen=True)
class Term:
    """One row with nothing left to guess. It is never parsed, so a user's text stays text."""

    french: str
    category: str
    german: German
    english: English
    tags: frozenset[str] = frozenset()
    classes: frozenset[str] = frozenset()
    head: int = 0
    fixed_from: int = 0
    spellings: tuple[str, ...] = ()


def pack(terms: Iterable[Term]) -> str:
    """The terms as the value of `TERMS_VARIABLE`, which needs no file and crosses into qemu."""
    text = json.dumps([asdict(term) for term in terms], default=sorted)
    return _VERSION + base64.b64encode(zlib.compress(text.encode(), 9)).decode()


def unpack(packed: str) -> list[Term]:
    def thawed(fields: dict[str, Any]) -> Any:
        for name, value in fields.items():
            if isinstance(value, list):
                fields[name] = (frozenset if name in ("flags", "tags", "classes") else tuple)(value)
        return (Term if "french" in fields else German if "case" in fields else English)(**fields)

    try:
        text = zlib.decompress(base64.b64decode(packed.removeprefix(_VERSION), validate=True))
        return list(json.loads(text, object_hook=thawed))
    except (ValueError, TypeError, zlib.error):
        raise LexiconError(f"{TERMS_VARIABLE} was not set by this cstar; unset it") from None


def entries_of(term: Term, lexicon: Lexicon) -> Iterator[Entry]:
    """A new entry, or the known ones with the term as their only sense."""
    known = lexicon.find(term.french, term.category)
    for entry in known:
        sense = replace(entry.senses[0], german=term.german, english=term.english)
        sense = replace(sense, gloss="", conditions=())
        yield replace(entry, senses=(sense,), tags=entry.tags - {"rare"})
    if term.category == "name" and term.spellings:
        # Whole, Le Mistral wins over an article and a common noun.
        the = "the " * ("article" in term.english.flags)
        english = replace(term.english, lemma=the + term.english.lemma, flags=frozenset())
        whole = replace(term, french=term.spellings[0], english=english, spellings=())
        yield from entries_of(replace(whole, tags=term.tags - {"article"}), lexicon)
        term = replace(term, spellings=())
    if not known:
        words, *variants = (
            tuple(token.word for token in tokenise(text)) for text in (term.french, *term.spellings)
        )
        yield Entry(
            key=f"{term.french.encode().hex()}.{term.category}",  # `|` parts keys in the index
            lemma=term.french,
            category=term.category,
            words=words,
            senses=(Sense(term.german, term.english, classes=term.classes),),
            head=term.head,
            fixed_from=term.fixed_from,
            variants=tuple(variants),
            tags=term.tags,
            gender="".join(term.tags & {"m", "f"}),
            number="pl" if "pl" in term.tags else "",
            source=GLOSSARY,
        )
