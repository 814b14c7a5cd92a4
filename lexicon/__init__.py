"""The lexical database that both translation engines share. See docs/lexicon.md."""

from lexicon import english, german
from lexicon.database import Lexicon
from lexicon.entries import Argument, English, Entry, Form, German, Inflection, Realisation, Sense
from lexicon.loading import is_configured, load, load_configured
from lexicon.source import LexiconError
from lexicon.tokens import Token, fold, tokenise

__all__ = [
    "Argument",
    "English",
    "Entry",
    "Form",
    "German",
    "Inflection",
    "Lexicon",
    "LexiconError",
    "Realisation",
    "Sense",
    "Token",
    "english",
    "fold",
    "german",
    "is_configured",
    "load",
    "load_configured",
    "tokenise",
]
