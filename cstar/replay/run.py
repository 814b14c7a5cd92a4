"""A run on disk: the rows of its corpus, a journal of results, and one of corrections."""

import contextlib
import hashlib
import json
import os
import threading
import time
import uuid
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, fields, replace
from functools import cached_property
from itertools import pairwise
from pathlib import Path
from typing import Self

from pydantic import TypeAdapter, ValidationError

from cstar.corpus import Corpus, Row
from cstar.corpus.rows import dialogues, running_order
from cstar.errors import InputError
from cstar.replay.storage import FORMAT, Journal, check_format, write_whole
from cstar.replay.turns import Correction, ReplayTurn, Result
from whiteboard import memory
from whiteboard.messages import Record

PLAN = "run.json"
RESULTS = "results.journal"
CORRECTIONS = "corrections.journal"
# How far back memory looks for turns that told something.
_RECALLED_ROWS = 64


@dataclass(frozen=True)
class _Plan:
    id: str
    created: float
    kind: str
    setup: str
    # Results are filed under their row's key, so they follow it when rows are added or moved.
    keys: tuple[str, ...]
    rows: tuple[Row, ...]

    def __post_init__(self) -> None:
        if len(self.keys) != len(self.rows):
            raise ValueError("each row needs one key")

    @cached_property
    def previous(self) -> dict[int, int]:
        """For each row, the one before it in its dialogue."""
        return {b: a for indices in dialogues(self.rows).values() for a, b in pairwise(indices)}


class Run:
    """Readable at any time, from any process, even once the corpus is gone."""

    def __init__(self, folder: Path, plan: _Plan) -> None:
        self.folder = folder
        self._plan = plan
        self._result_journal = Journal(folder / RESULTS)
        self._correction_journal = Journal(folder / CORRECTIONS)
        self._results: dict[str, Result] = {}
        self._corrections: dict[str, Correction | None] = {}
        self._reading = threading.Lock()
        self.refresh()

    @classmethod
    def create(cls, folder: Path, corpus: Corpus, *, setup: str = "") -> Self:
        """`setup` stands for whatever else shapes the results, for comparing on resuming."""
        if any(os.path.lexists(folder / name) for name in (PLAN, RESULTS, CORRECTIONS)):
            raise InputError(f"{folder} already holds a run", "exists")
        folder.mkdir(parents=True, exist_ok=True)
        rows = tuple(map(_stored, corpus.rows))
        plan = _Plan(uuid.uuid4().hex, time.time(), corpus.kind, setup, _keys(rows), rows)
        _save(folder, plan)
        return cls(folder, plan)

    @classmethod
    def open(cls, folder: Path) -> Self:
        path = folder / PLAN
        try:
            stored = json.loads(path.read_bytes())
            check_format(stored, path)
            plan = TypeAdapter(_Plan).validate_python(stored)
        except OSError as error:
            raise InputError(f"cannot read {path}: {error.strerror}", "missing") from None
        except (ValueError, TypeError, KeyError, RecursionError):
            raise InputError(f"{path} is damaged, or is not a run of cstar", "damaged") from None
        return cls(folder, plan)

    @property
    def rows(self) -> tuple[Row, ...]:
        return self._plan.rows

    @property
    def kind(self) -> str:
        return self._plan.kind

    @property
    def created(self) -> float:
        return self._plan.created

    @property
    def setup(self) -> str:
        return self._plan.setup

    def conversation(self, dialogue: str) -> str | None:
        """The whiteboard's conversation for a dialogue. It is the same after resuming."""
        return _digest([self._plan.id, dialogue]) if dialogue else None

    def memory(self, index: int) -> tuple[Record, ...]:
        """What the rows before it in its dialogue left.

        It comes from the journal, since a resumed run may have a whiteboard that never saw them.
        """

        def traces(at: int) -> Iterator[memory.Trace | None]:
            for _ in range(_RECALLED_ROWS):
                if (at := self._plan.previous.get(at, -1)) < 0:
                    return
                result = self._results.get(self._plan.keys[at])
                yield memory.trace(_speaker(self.rows[at]), result.menu) if result else None

        return memory.recollect(traces(index), _speaker(self.rows[index]))

    def turn_id(self, index: int) -> str:
        """What the ids of a row's tries start with. It changes only once a failure is recorded.

        So a turn that was under way when its run stopped is taken up, and not said twice.
        """
        key = self._plan.keys[index]
        earlier = self._results.get(key)
        if earlier and earlier.id and not earlier.passing:
            # Only its speech is lacking.
            return earlier.id.partition("-")[0]
        return _digest([self._plan.id, key, earlier.id if earlier else ""])

    def follow(self, corpus: Corpus) -> bool:
        """Take up the corpus as it now is, and say whether it has changed.

        A row whose text or file has changed has no result, so it runs again.
        """
        rows = tuple(map(_stored, corpus.rows))
        plan = replace(self._plan, kind=corpus.kind, keys=_keys(rows), rows=rows)
        if plan == self._plan:
            return False
        if any(self._corrections.values()) and not set(plan.keys) & set(self._plan.keys):
            raise InputError(f"{self.folder} holds the corrected run of another corpus", "changed")
        _save(self.folder, plan)
        self._plan = plan
        return True

    def refresh(self) -> None:
        """Read what has been written since, by this object or any other."""
        with self._reading:
            for entry in self._result_journal.read_new():
                with contextlib.suppress(ValidationError, KeyError, TypeError):
                    self._results[entry["key"]] = Result.model_validate(entry["result"])
            for entry in self._correction_journal.read_new():
                with contextlib.suppress(ValidationError, KeyError, TypeError):
                    stored = entry["correction"]
                    self._corrections[entry["key"]] = stored and Correction.model_validate(stored)

    def turn(self, index: int) -> ReplayTurn:
        if not 0 <= index < len(self.rows):
            raise InputError(f"the run has no row {index}", "unknown_row")
        key = self._plan.keys[index]
        return ReplayTurn(
            index, self.rows[index], self._results.get(key), self._corrections.get(key)
        )

    def turns(self) -> list[ReplayTurn]:
        """Every row, in the corpus's order."""
        return [self.turn(index) for index in range(len(self.rows))]

    def counts(self) -> Counter[str]:
        """The rows that have a result, by status."""
        results = map(self._results.get, self._plan.keys)
        return Counter(result.menu.status for result in results if result)

    def pending(self) -> list[int]:
        """The rows without a result, or whose failure may pass, in the order to run them."""
        results = [self._results.get(key) for key in self._plan.keys]
        return [index for index in running_order(self.rows) if _is_due(results[index])]

    def record(self, index: int, result: Result) -> None:
        entry = {"key": self._plan.keys[index], "result": result.model_dump()}
        self._result_journal.append(entry)
        self.refresh()

    def record_correction(self, index: int, correction: Correction | None) -> None:
        entry = {
            "key": self._plan.keys[index],
            "correction": correction and correction.model_dump(),
        }
        self._correction_journal.append(entry, durable=True)
        self.refresh()


def _speaker(row: Row) -> memory.Speaker:
    return row.speaker or row.role or "", row.language


def _is_due(result: Result | None) -> bool:
    if result is None:
        return True
    # A file may have been put back, or made readable.
    return result.passing or bool(
        result.problems & {"missing", "unreadable"} or result.speech_error
    )


def _stored(row: Row) -> Row:
    """Without its other columns, and with paths that hold from any current folder."""
    path, within = (place and place.absolute() for place in (row.path, row.within))
    return replace(row, fields={}, path=path, within=within)


def _save(folder: Path, plan: _Plan) -> None:
    names = [field.name for field in fields(Row)]
    rows = [
        {name: value for name in names if (value := getattr(row, name)) or name == "line"}
        for row in plan.rows
    ]
    stored = {
        "format": FORMAT,
        **{each.name: getattr(plan, each.name) for each in fields(plan)},
        "rows": rows,
    }
    # Piece by piece, since `dumps` would hold up a server's other threads for a long corpus.
    pieces = json.JSONEncoder(default=os.fspath).iterencode(stored)
    write_whole(folder / PLAN, "".join(pieces).encode())


def _keys(rows: Sequence[Row]) -> tuple[str, ...]:
    seen: Counter[str] = Counter()
    keys = []
    for row in rows:
        digest = _digest([row.dialogue, row.turn, row.language, row.role, *_identity(row)])
        seen[digest] += 1
        keys.append(f"{digest}-{seen[digest]}")
    return tuple(keys)


def _identity(row: Row) -> list[object]:
    """All that a result depends on. References are not among it."""
    if row.fault:
        return [row.label, row.fault]
    if row.path is None:
        return [row.text]
    try:
        status = row.path.stat()
    except (OSError, ValueError):
        return [str(row.path), None]
    return [os.path.realpath(row.path), row.span, status.st_size, status.st_mtime_ns]


def _digest(parts: Sequence[object]) -> str:
    return hashlib.blake2b(json.dumps(parts).encode(), digest_size=16).hexdigest()
