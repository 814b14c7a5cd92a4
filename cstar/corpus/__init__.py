"""Corpora as people keep them: manifests, folders of files, Common Voice and Kaldi data."""

import os
from dataclasses import replace
from pathlib import Path

from cstar.corpus.folder import read_folder
from cstar.corpus.kaldi import read_kaldi
from cstar.corpus.locating import check_inside, shown
from cstar.corpus.manifest import read_manifest
from cstar.corpus.media import read_media
from cstar.corpus.rows import Corpus, Row, dialogues
from cstar.errors import InputError
from cstar.results import Language

__all__ = ["Corpus", "Row", "dialogues", "read_corpus", "read_media"]


def read_corpus(
    path: Path,
    encoding: str | None = None,
    *,
    within: Path | None = None,
    language: Language | None = None,
) -> Corpus:
    """Raises `InputError` when the corpus as a whole is unusable. A bad row keeps its place.

    With `within`, no file outside that folder is read, now or when a row runs, whatever the
    corpus's paths and links say; and labels and messages are relative to it.
    With `language`, every row is translated from that.
    """
    try:
        check_inside(path, within)
        if os.path.isdir(path):
            corpus = read_folder(path, encoding, within)
        elif path.name == "wav.scp" and os.path.exists(path):
            corpus = read_kaldi(path.parent, encoding, within)
        else:
            corpus = read_manifest(path, encoding, within, language)
        if language and corpus.kind in ("folder", "kaldi"):
            corpus = replace(corpus, rows=tuple(_spoken_in(row, language) for row in corpus.rows))
        elif language and corpus.path != path:
            corpus = replace(
                read_manifest(corpus.path, encoding, within, language), notes=corpus.notes
            )
    except InputError as error:
        raise InputError(f"{shown(path, within)}: {error}", error.code) from None
    if not corpus.guessed_encoding:
        return corpus
    note = f"{shown(corpus.path, within)} is not UTF-8 and was read as {corpus.guessed_encoding}"
    return replace(corpus, notes=(*corpus.notes, note))


def _spoken_in(row: Row, language: Language) -> Row:
    """Beside a transcript in that language, such as `a.en.txt`, the row's other text is French."""
    if language == "fr":
        return row
    own = row.references.get(language)
    references = {"fr": (row.text,)} if own and row.text else {}
    return replace(row, language=language, text=own[0] if own else row.text, references=references)
