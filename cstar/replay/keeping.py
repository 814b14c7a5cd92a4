"""Where the command keeps its run: in `--out`, or in the state folder until it has finished."""

import contextlib
import hashlib
import os
import shutil
import tempfile
import time
from collections.abc import Callable, Iterator
from pathlib import Path

import platformdirs

from cstar.corpus import Corpus
from cstar.errors import InputError
from cstar.replay.run import PLAN, RESULTS, Run
from cstar.replay.storage import claim

OUTPUTS = ("report.json", "turns.csv", "turns.jsonl", "turns.tmx")
KEPT_DAYS = 7

Note = Callable[[str], None]


@contextlib.contextmanager
def kept_run(corpus: Corpus, out: Path, setup: str, note: Note, *, resume: bool) -> Iterator[Run]:
    with contextlib.ExitStack() as stack:
        try:
            if not (out / PLAN).exists():
                if taken := [name for name in OUTPUTS if os.path.lexists(out / name)]:
                    raise InputError(f"{out} already holds a {taken[0]}; choose another --out")
                out.mkdir(parents=True, exist_ok=True)
            stack.enter_context(claim(out))
            if not (out / PLAN).exists():
                run = Run.create(out, corpus, setup=setup)
            elif resume:
                run = _resumed(out, corpus, setup, note)
            else:
                raise InputError(
                    f"{out} already holds a run; add --resume to go on with it, "
                    "or choose another --out to start afresh"
                )
        except FileExistsError:
            raise InputError(f"cannot write in {out}: it is not a folder") from None
        except OSError as error:
            raise InputError(f"cannot write in {out}: {error.strerror}") from None
        yield run


@contextlib.contextmanager
def passing_run(corpus: Corpus, setup: str, note: Note, *, resume: bool) -> Iterator[Run]:
    """Each start has a journal of its own, so that forgetting `--resume` destroys nothing."""
    journals = platformdirs.user_state_path("cstar") / "interrupted"
    prefix = hashlib.sha256(os.fsencode(_name(corpus.path))).hexdigest()[:24]
    with contextlib.ExitStack() as stack:
        try:
            journals.mkdir(mode=0o700, parents=True, exist_ok=True)
            for folder in journals.iterdir():
                if _age_days(folder) > KEPT_DAYS:
                    _discard(folder)
            earlier = sorted(path.parent for path in journals.glob(f"{prefix}-*/{RESULTS}"))
            if resume and earlier:
                stack.enter_context(claim(earlier[-1]))
                run = _resumed(earlier[-1], corpus, setup, note)
            else:
                folder = journals / f"{prefix}-{time.time_ns():020}"
                folder.mkdir()
                stack.enter_context(claim(folder))
                run = Run.create(folder, corpus, setup=setup)
                _mention(earlier, note, resume=resume)
        except OSError as error:
            note(f"cannot write in {journals} ({error.strerror}), so this run cannot be resumed")
            scratch = stack.enter_context(tempfile.TemporaryDirectory(prefix="cstar-"))
            yield Run.create(Path(scratch), corpus, setup=setup)
            return
        keep = True
        try:
            yield run
            if not (keep := is_unfinished(run)):
                for folder in earlier:
                    _discard(folder)
        except BrokenPipeError:
            # The reader has had all that it wanted, as `head` does.
            keep = resume
            raise
        finally:
            if keep and run.counts():
                note(f"{resume_advice(run)}, within {KEPT_DAYS} days")
            else:
                shutil.rmtree(run.folder, ignore_errors=True)


def is_unfinished(run: Run) -> bool:
    return _left(run) > 0


def resume_advice(run: Run) -> str:
    total = len(run.rows)
    return f"{total - _left(run)} of {total} turns are done; add --resume to the command to go on"


def _left(run: Run) -> int:
    return sum(turn.result is None or turn.result.passing for turn in run.turns())


def _resumed(folder: Path, corpus: Corpus, setup: str, note: Note) -> Run:
    run = Run.open(folder)
    if run.setup != setup:
        raise InputError(
            "the run began with another glossary, role or --speak; resume it with the same"
        )
    if run.follow(corpus):
        note(
            "the corpus has changed since the run began; only its unchanged rows keep their result"
        )
    note(f"resuming, with {len(run.rows) - len(run.pending())} of {len(run.rows)} turns done")
    return run


def _mention(earlier: list[Path], note: Note, *, resume: bool) -> None:
    if resume:
        note("there is no interrupted run of this corpus; starting from its first row")
    elif earlier:
        with contextlib.suppress(InputError, OSError), claim(earlier[-1]):
            note(
                "starting afresh; to go on with the interrupted run instead, stop and add --resume"
            )


def _name(corpus: Path) -> str:
    """A pipe's real path is new each time."""
    return os.path.abspath(corpus) if corpus.is_fifo() else os.path.realpath(corpus)


def _age_days(folder: Path) -> float:
    for path in (folder / RESULTS, folder):
        with contextlib.suppress(OSError):
            return (time.time() - path.stat().st_mtime) / 86_400
    return 0


def _discard(folder: Path) -> None:
    with contextlib.suppress(InputError, OSError), claim(folder):
        shutil.rmtree(folder)
