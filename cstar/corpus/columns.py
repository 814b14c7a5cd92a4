"""The names under which corpora give each thing, in order of preference."""

import re
import unicodedata


def _names(words: str) -> tuple[str, ...]:
    return tuple(words.split())


PATH = _names(
    "path audio_filepath audio_path audio_file wav_filename wav_path file_path filepath "
    "file_name filename file audio wav lattice chemin fichier"
)
TEXT = _names("fr text sentence transcript transcription french francais texte phrase")
# The others hold a row's own words, whatever its language.
FRENCH = _names("fr french francais")
LANGUAGE = _names("language lang langue sprache")
DIALOGUE = _names(
    "dialogue dialogue_id dialog dialog_id conversation conversation_id conv_id session session_id"
)
TURN = _names("turn turn_id turn_index turn_number turn_no tour utterance_index order ordre")
SPEAKER = _names("speaker speaker_id spk spk_id locuteur role client_id")
REFERENCES = {"de": _names("de german allemand deutsch"), "en": _names("en english anglais")}

SOURCES = frozenset((*PATH, *TEXT))
# These can mean nothing else, so they settle which line is the header.
CERTAIN = frozenset({"path", "fr", "text", "sentence"})
KNOWN = SOURCES.union(DIALOGUE, TURN, SPEAKER, LANGUAGE, *REFERENCES.values())


def column_name(heading: str) -> str:
    """`Dialogue ID` as `dialogue_id`, and `Français` as `francais`."""
    bare = re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFD", heading))
    return re.sub(r"[\s-]+", "_", bare.strip().lower())


def reference_language(name: str) -> str | None:
    """The language of a column such as `en`, `english` or `en_2`."""
    stem = name.rstrip("0123456789").removesuffix("_")
    return next((language for language, names in REFERENCES.items() if stem in names), None)
