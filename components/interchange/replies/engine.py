"""The face of the reply parsers."""

from __future__ import annotations

import unicodedata
from importlib import import_module
from pathlib import Path

from components.interchange.engine import Interchange
from components.interchange.inventory import inventory
from components.interchange.replies.reader import Reader, Understanding
from components.interchange.replies.source import RULES
from components.interchange.terms import advice
from lattices.marks import stream_safe
from lexicon.memory import Records, recall

MAX_CHARACTERS = 2000
_LANGUAGES = {"en": "English", "de": "German"}


class ReplyError(ValueError):
    """A reply that is refused before it is read."""


class Replies:
    """Understands replies with the words of an `Interchange`'s lexicon."""

    def __init__(self, interchange: Interchange, rules: Path = RULES) -> None:
        self._interchange, self._rules = interchange, rules
        self._readers: dict[str, Reader] = {}

    def prepare(self, language: str) -> None:
        """Load a language now, and not at its first reply. Faulty rules raise `RuleError`."""
        if language not in _LANGUAGES:
            raise ReplyError(f"no parser for the language {language!r}; expected en or de")
        if language not in self._readers:
            name = _LANGUAGES[language]
            morphology = getattr(import_module(f"{__package__}.{name.lower()}"), name)()
            self._readers[language] = Reader(self._interchange, morphology, self._rules)

    def understand(
        self, text: str, language: str, speaker: str = "a", memory: Records = ()
    ) -> Understanding:
        """The units of a reply. `memory` holds the records of recent turns, newest first."""
        speakers = inventory().speakers
        if speaker not in speakers:
            raise ReplyError(f"unknown speaker {speaker!r}{advice(speaker, speakers)}")
        if len(text) > MAX_CHARACTERS:
            raise ReplyError(f"the reply is longer than {MAX_CHARACTERS:,} characters")
        self.prepare(language)
        text = unicodedata.normalize("NFC", stream_safe(text.encode(errors="replace").decode()))
        remembered = recall(memory, self._interchange.concepts.lexicon)
        return self._readers[language].understand(text, speaker, remembered)
