"""`cstar replay`, from a corpus to its report."""

import argparse
import hashlib
import json
import os
import sys
from dataclasses import replace
from pathlib import Path

from cstar.corpus import Corpus, read_corpus
from cstar.corpus.media import is_recording
from cstar.errors import CstarError, InputError, ProcessError
from cstar.progress import Progress
from cstar.replay.desk import Desk
from cstar.replay.exports import MEDIA_TYPES, Format, export
from cstar.replay.keeping import is_unfinished, kept_run, passing_run, resume_advice
from cstar.replay.run import Run
from cstar.replay.scores import report
from cstar.replay.storage import write_whole
from cstar.replay.summary import summary
from cstar.replay.turns import refusal
from cstar.text import printable
from lexicon.glossary import TERMS_VARIABLE


def replay_corpus(options: argparse.Namespace) -> int:
    corpus = read_corpus(options.corpus, options.encoding, language=options.language)
    exports = {path: _export_format(path, corpus, options.out) for path in options.export}
    for note in corpus.notes:
        _note(note)
    if corpus.guessed_encoding:
        _note("if its accents look wrong, give --encoding")
    setup = _setup(options)
    if options.out:
        keeping = kept_run(corpus, options.out, setup, _note, resume=options.resume)
        exports |= {options.out / f"turns.{form}": form for form in MEDIA_TYPES}
    else:
        keeping = passing_run(corpus, setup, _note, resume=options.resume)
    with keeping as run:
        try:
            _play(run, options)
            _conclude(run, exports, options)
        finally:
            if options.out and is_unfinished(run):
                _note(resume_advice(run))
    return int(any(turn.result and turn.result.failed for turn in run.turns()))


def _note(message: str) -> None:
    print(f"cstar: {printable(message)}", file=sys.stderr)


def _setup(options: argparse.Namespace) -> str:
    speech = os.path.abspath(options.speak) if options.speak else None
    return hashlib.sha256(
        json.dumps(
            [os.getenv(TERMS_VARIABLE), speech, os.getenv("CSTAR_ROLE") or "client"]
        ).encode()
    ).hexdigest()


def _export_format(path: Path, corpus: Corpus, out: Path | None) -> Format:
    """Refuses now what would otherwise fail after the whole run."""
    form = next((form for form in MEDIA_TYPES if path.suffix.lower() == f".{form}"), None)
    if form is None:
        cause = "its name must end in .csv, .jsonl or .tmx"
    elif os.path.realpath(path) == os.path.realpath(corpus.path):
        cause = "it is the corpus"
    elif os.path.isdir(path):
        cause = "it is a folder"
    elif path.parent != out and not (
        os.path.isdir(path.parent) and os.access(path.parent, os.W_OK | os.X_OK)
    ):
        cause = "its folder is missing or not writable"
    else:
        return form
    raise InputError(f"cannot export to {path}: {cause}")


def _play(run: Run, options: argparse.Namespace) -> None:
    """Rows run in the order of their dialogues, and are shown in the order of the corpus."""
    pending = run.pending()
    waiting = set(pending)
    paths = (run.rows[index].path for index in pending)
    recognise = any(path and is_recording(path) for path in paths)
    progress = Progress(len(run.rows), len(run.rows) - len(pending), logged=True)
    replies = any(run.rows[index].language in ("en", "de") for index in pending)
    with Desk(options, progress, recognise=recognise, replies=replies) as desk:
        ending = desk.play(run, options.jobs)
        for shown in range(len(run.rows)):
            try:
                while shown in waiting:
                    index, result = next(ending)
                    run.record(index, result)
                    waiting.remove(index)
                    progress.advance()
            except ProcessError as error:
                # A program that reads our lines still finds one for each row.
                lost = InputError(str(error), "unavailable")
                for turn in run.turns()[shown:] if options.json else ():
                    desk.show(replace(turn, result=turn.result or refusal(turn.row.label, lost)))
                raise
            desk.show(run.turn(shown))


def _conclude(run: Run, exports: dict[Path, Format], options: argparse.Namespace) -> None:
    scores = report(run)
    print(*summary(scores), sep="\n", file=sys.stderr if options.json else sys.stdout, flush=True)
    separator = options.csv_separator
    files = {path: export(run, form, separator=separator) for path, form in exports.items()}
    if options.out:
        files[options.out / "report.json"] = json.dumps(scores.to_record(), indent=2).encode()
    for path, content in files.items():
        try:
            write_whole(Path(os.path.realpath(path)), content)
        except OSError as error:
            raise CstarError(f"cannot write {path}: {error.strerror}") from None
    if files:
        _note(f"wrote {', '.join(map(str, files))}")
