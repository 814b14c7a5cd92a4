"""What the parser asks of a language besides its rule files."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterable
from typing import NamedTuple

from lexicon import Argument, Realisation, Sense


class Form(NamedTuple):
    """One inflected form of an equivalent."""

    text: str  # its adjacent words
    lemma: str  # what a rule calls it, between quotes
    features: str = ""  # as in a rule: `form=past,part num=sg`
    term: str = ""  # dependents that the inflection adds: `number=plural`
    fixed: tuple[str, ...] = ()  # the pieces that may stand apart: `up`, `a shower`


class Language(ABC):
    """The morphology of one language. Its rules are in the folder named `code`."""

    code: str

    @abstractmethod
    def equivalent(self, sense: Sense) -> str:
        """A sense's whole equivalent, uninflected, as `[ignored]` names it."""

    @abstractmethod
    def with_equivalent(self, sense: Sense, text: str, category: str) -> Sense:
        """The sense with another equivalent, written as in the lexicon."""

    @abstractmethod
    def realisation(self, argument: Argument) -> Realisation:
        """How this language says a slot."""

    @abstractmethod
    def forms(self, category: str, sense: Sense) -> Iterable[Form]:
        """Every form of the equivalent of a sense, whose entry has this category."""

    def normal(self, word: str) -> str:
        """A lower-case token as the rules spell it. Spaces make it several."""
        return word

    def compounds(self, word: str) -> Iterable[tuple[str, str]]:
        """The ways to cut an unknown word into two that may be nouns, best first."""
        return ()
