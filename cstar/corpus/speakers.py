"""Who speaks in a row, and in which language."""

import unicodedata
from collections.abc import Mapping
from dataclasses import replace

from cstar.corpus import columns
from cstar.corpus.rows import Row, plain
from cstar.results import Language, Role
from cstar.text import tidy

_LANGUAGES: dict[Language, tuple[str, ...]] = {
    "en": ("eng", *columns.REFERENCES["en"], "englisch"),
    "de": ("deu", "ger", *columns.REFERENCES["de"]),
    "if": ("if",),
}
_ROLES: dict[Role, str] = {
    "agent": "agent hotel hotelier reception receptionist receptionniste rezeption clerk desk "
    "staff employe employee accueil serveur serveuse waiter waitress kellner vendeur vendeuse",
    "client": "client cliente guest customer gast kunde kundin tourist touriste traveller traveler "
    "voyageur voyageuse",
}
# Only a column called `role` uses IF's letters: speakers are often just A, B and C.
_LETTERS: dict[str, Role] = {"a": "agent", "c": "client"}


def first(fields: Mapping[str, str], names: tuple[str, ...]) -> str:
    return next((fields[name] for name in names if fields.get(name)), "")


def _word(cell: str) -> str:
    """`Réception 2:` as `reception`."""
    return columns.column_name(unicodedata.normalize("NFKC", cell)).rstrip("_.:0123456789")


def role_of(fields: Mapping[str, str]) -> Role | None:
    """From the `role` column, or else from a speaker with a name such as `Reception`."""
    stated = _word(fields.get("role", ""))
    for name in (stated, _word(first(fields, columns.SPEAKER))):
        for role, words in _ROLES.items():
            if name in words.split():
                return role
    return _LETTERS.get(stated)


def language_named(written: str) -> Language | None:
    """`en`, `en-GB` and `English` are all English."""
    name = _word(written).partition("_")[0]
    known = (language for language, names in _LANGUAGES.items() if name in names)
    return "fr" if name.startswith("fr") else next(known, None)


def as_reply(row: Row, language: Language, *, is_its_own: bool) -> Row:
    """The row said in that language. Unless that `is_its_own`, only its column has the words."""
    fields = row.fields
    french = first(fields, columns.FRENCH)
    words = first(fields, tuple(name for name in columns.TEXT if name not in columns.FRENCH))
    column = next(iter(row.references.get(language, ())), "")
    if not is_its_own:
        stated = first(fields, columns.LANGUAGE)
        is_french = not stated or language_named(stated) == "fr"
        french, words = french or (words if is_french else ""), ""
    references = {"fr": (plain(french),)} if french else {}
    return replace(row, language=language, text=plain(tidy(words or column)), references=references)
