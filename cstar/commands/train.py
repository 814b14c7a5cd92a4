"""Train an acoustic model on your own recordings."""

import argparse
import importlib.util
import os
import shlex
import sys
import tempfile
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Self

from cstar.errors import CstarError, InputError
from cstar.text import printable

if TYPE_CHECKING:
    from components.asr.training.user_training import Clip
    from cstar.corpus import Corpus

_LINES_A_STEP = 5


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "manifest",
        type=Path,
        metavar="MANIFEST",
        help="TSV, CSV or JSON Lines with a path and a text column",
    )
    parser.add_argument(
        "--backend",
        choices=("gmm", "hybrid"),
        required=True,
        help="gmm learns from your recordings alone; hybrid adapts the shipped model to them",
    )
    parser.add_argument("--out", type=Path, required=True, metavar="FILE", help="the new model")
    parser.add_argument("--force", action="store_true", help="replace FILE if it is a model")
    parser.add_argument("--encoding", help="the manifest's encoding, if it is not Unicode")


def run(options: argparse.Namespace) -> int:
    if options.backend == "hybrid" and not importlib.util.find_spec("torch"):
        raise InputError(
            "--backend hybrid needs PyTorch: install cstar with its train extra "
            "(pip install '.[train]' in its folder), or use --backend gmm"
        )

    from components.asr.errors import ModelError, RecognitionError
    from cstar.corpus import read_corpus

    corpus = read_corpus(options.manifest, options.encoding)
    try:
        with _work_folder(options.out, options.force) as folder, _Steps() as steps:
            summary = _train(options, corpus, Path(folder) / "model", steps)
    except ModelError as error:
        raise CstarError(str(error)) from None
    except RecognitionError as error:
        raise InputError(f"{options.manifest}: {error}") from None
    print(*map(printable, summary), sep="\n")
    return 0


def _work_folder(out: Path, force: bool) -> tempfile.TemporaryDirectory[str]:
    """Beside `out`: making it proves that we can write there, and the model moves in one step."""
    from components.asr.errors import ModelError
    from components.asr.model_file import model_kind

    try:
        if out.is_dir():
            raise InputError(f"{out} is a folder; --out names the model's file")
        if os.path.lexists(out):
            try:
                is_model = out.is_file() and model_kind(out) in ("gmm", "head")
            except ModelError:
                is_model = False
            if not is_model:
                raise InputError(f"{out} exists and is not an acoustic model; choose another --out")
            if not force:
                raise InputError(f"{out} exists; choose another --out, or replace it with --force")
        return tempfile.TemporaryDirectory(prefix=".cstar-train-", dir=out.parent)
    except OSError as error:
        raise InputError(f"cannot write {out}: {error.strerror}") from None


def _train(options: argparse.Namespace, corpus: "Corpus", model: Path, say: "_Steps") -> list[str]:
    from components.asr.recogniser import MODEL_VARIABLE
    from components.asr.training import user_training as training

    clips = _usable_clips(corpus, say)
    taught, aside = training.set_aside(clips, options.backend)
    before = None
    if options.backend == "gmm":
        training.build_gmm(taught, model, say.report)
    else:
        before, _ = training.word_errors(training.SHIPPED_HEAD, aside, "Testing before", say.report)
        training.adapt_head(taught, model, say.report)
    out: Path = options.out
    # Something else may have taken the name while we trained.
    while not options.force and os.path.lexists(out):
        out = out.with_name(f"new-{out.name}")
    model.replace(out)
    say.note(f"wrote {out}")
    errors, words = training.word_errors(out, aside, "Testing", say.report)

    minutes = sum(clip.seconds for clip in taught) / 60
    rates = f"{errors / words:.1%}"
    if before is not None:
        rates = f"{before / words:.1%} before, {rates} after"
    return [
        f"Recordings: {len(taught)} learnt from ({minutes:.1f} minutes), {len(aside)} set aside, "
        f"{len(corpus.rows) - len(clips)} skipped",
        f"Word errors on the {words} words set aside: {rates}",
        *["The shipped model did better on these."] * (before is not None and before < errors),
        f"To use it: {MODEL_VARIABLE}={shlex.quote(str(out.absolute()))} cstar translate FILE",
    ]


def _usable_clips(corpus: "Corpus", say: "_Steps") -> list["Clip"]:
    from components.asr.errors import RecognitionError
    from components.asr.training.user_training import MOST_HOURS, Clip
    from cstar.corpus import read_media

    if not any(row.path for row in corpus.rows):
        raise InputError("the manifest names no recording; it needs a path and a text column")
    if corpus.guessed_encoding:
        say.note(
            f"the manifest is not UTF-8 and was read as {corpus.guessed_encoding}; "
            "if that is wrong, give --encoding"
        )
    clips: list[Clip] = []
    seconds = 0.0
    for number, row in enumerate(corpus.rows, 1):
        if row.path is None:
            say.note(f"line {row.line} skipped: {row.fault or 'the row has no path'}")
        else:
            try:
                clips.append(Clip.checked(partial(read_media, row), row.text))
                seconds += clips[-1].seconds
            except (InputError, RecognitionError) as error:
                say.note(f"line {row.line} skipped: {row.path}: {error}")
        if seconds > MOST_HOURS * 3600:
            raise InputError(f"line {row.line} passes the limit of {MOST_HOURS} hours of speech")
        say.report("Checking", number / len(corpus.rows))
    return clips


class _Steps:
    """Progress on standard error: a bar a step on a terminal, and a few plain lines elsewhere."""

    def __init__(self) -> None:
        from rich.console import Console
        from rich.progress import Progress, TaskID

        self._console = Console(stderr=True)
        self._drawn = sys.stderr.isatty() and self._console.is_interactive
        self._bars = Progress(console=self._console, redirect_stdout=False)
        self._tasks: dict[str, TaskID] = {}
        self._last_line = ("", 0)

    def __enter__(self) -> Self:
        if self._drawn:
            self._bars.start()
        return self

    def __exit__(self, *_: object) -> None:
        if self._drawn:
            self._bars.stop()

    def report(self, step: str, done: float) -> None:
        if self._drawn:
            if step not in self._tasks:
                self._tasks[step] = self._bars.add_task(step, total=1)
            self._bars.update(self._tasks[step], completed=done)
        elif (line := (step, int(done * _LINES_A_STEP))) != self._last_line:
            self._last_line = line
            print(f"{step}: {done:.0%}", file=sys.stderr, flush=True)

    def note(self, message: str) -> None:
        self._console.out(f"cstar: {printable(message)}", highlight=False)
