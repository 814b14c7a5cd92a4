"""Feed every parser damaged samples. Each case must end in a result or the parser's own error."""

import argparse
import contextlib
import logging
import resource
import signal
import sys
import tempfile
import threading
import time
import traceback
import warnings
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from random import Random

import psutil

from benchmarks.common import print_table
from benchmarks.fuzz_edits import mutate
from benchmarks.fuzz_targets import TARGETS, Target

CASE_SECONDS = 3.0
_BLOCKED_SECONDS = 120
_SPARE_BYTES = 2 * 2**30


class HangError(BaseException):
    """Not an `Exception`, so that no parser can swallow it."""


@dataclass
class Outcome:
    """`faults` has the first case for each place and kind of failure: its name and its bytes."""

    read: int = 0
    refused: int = 0
    failed: int = 0
    slowest: float = 0.0
    faults: dict[str, tuple[str, bytes]] = field(default_factory=dict)


@contextlib.contextmanager
def bounded(seconds: float = CASE_SECONDS) -> Iterator[None]:
    """Limit CPU time, which a busy machine does not stretch, and raise what a thread raises."""

    def stop(*_: object) -> None:
        raise HangError(f"no answer after {seconds:g} s of CPU time")

    in_threads: list[threading.ExceptHookArgs] = []
    hook, threading.excepthook = threading.excepthook, in_threads.append
    handlers = {number: signal.signal(number, stop) for number in (signal.SIGPROF, signal.SIGALRM)}
    signal.setitimer(signal.ITIMER_PROF, seconds)
    signal.alarm(_BLOCKED_SECONDS)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_PROF, 0)
        signal.alarm(0)
        threading.excepthook = hook
        for number, handler in handlers.items():
            signal.signal(number, handler)
    if in_threads and in_threads[0].exc_value:
        raise in_threads[0].exc_value


@contextlib.contextmanager
def laid_out(target: Target) -> Iterator[list[Path]]:
    """The target's samples in a scratch folder. Gives those that are to be damaged."""
    with tempfile.TemporaryDirectory(prefix="cstar-fuzz-") as scratch:
        target.samples(Path(scratch))
        yield sorted(path for path in Path(scratch).rglob(target.pattern) if path.is_file())


def fuzz(name: str, seed: int, cases: int, seconds: float = float("inf")) -> Outcome:
    """A case depends only on the samples, the target's name, the seed and its number."""
    target, outcome = TARGETS[name], Outcome()
    with laid_out(target) as paths, warnings.catch_warnings(action="ignore"):
        # A sample that is refused as it stands would make every case pass.
        for path in paths[:1] if target.together else paths:
            target.read(path)
        deadline = time.process_time() + seconds
        for number in range(cases):
            random = Random(f"{name} {seed} {number}")
            path = random.choice(paths)
            sample = path.read_bytes()
            path.write_bytes(data := mutate(sample, random))
            start = time.process_time()
            try:
                with bounded():
                    target.read(path)
                outcome.read += 1
            except target.errors:
                outcome.refused += 1
            except (Exception, HangError) as error:
                outcome.failed += 1
                outcome.faults.setdefault(_place(error), (f"{name}-{number}-{path.name}", data))
            outcome.slowest = max(outcome.slowest, time.process_time() - start)
            path.write_bytes(sample)
            if time.process_time() > deadline:
                break
    return outcome


def _place(error: BaseException) -> str:
    root = str(Path(__file__).parents[1])
    ours = [
        frame
        for frame in traceback.extract_tb(error.__traceback__)
        if frame.filename.startswith(root)
        and "site-packages" not in frame.filename
        and frame.name != "stop"
    ]
    return f"{type(error).__name__} at {ours[-1].filename[len(root) + 1 :]}:{ours[-1].lineno}"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("targets", nargs="*", metavar="TARGET", help=", ".join(TARGETS))
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--cases", type=int, default=5_000, help="at most, for each target")
    parser.add_argument("--seconds", type=float, default=8, help="of CPU at most, for each target")
    parser.add_argument("--short", action="store_const", dest="seconds", const=1, help="one second")
    parser.add_argument("--keep", type=Path, metavar="FOLDER", help="save the failing cases here")
    options = parser.parse_args()
    if unknown := set(options.targets) - set(TARGETS):
        parser.error(f"there is no target {unknown.pop()}")
    logging.disable(logging.WARNING)
    most = psutil.Process().memory_info().vms + _SPARE_BYTES
    resource.setrlimit(resource.RLIMIT_AS, (most, most))

    rows: dict[str, dict[str, float]] = {}
    for name in options.targets or TARGETS:
        outcome = fuzz(name, options.seed, options.cases, options.seconds)
        rows[name] = {
            "read": outcome.read,
            "refused": outcome.refused,
            "failed": outcome.failed,
            "slowest, CPU ms": round(1000 * outcome.slowest),
        }
        print(f"{name}: {rows[name]}", file=sys.stderr, flush=True)
        for fault, (case, data) in outcome.faults.items():
            print(f"{case}: {fault}", file=sys.stderr, flush=True)
            if options.keep:
                options.keep.mkdir(parents=True, exist_ok=True)
                (options.keep / case).write_bytes(data)
    print_table("Parser", rows)
    return int(any(row["failed"] for row in rows.values()))


if __name__ == "__main__":
    sys.exit(main())
