"""The server's replays on disk: a folder each, with the run, its upload, and a card about both."""

import contextlib
import json
import logging
import os
import re
import shutil
import threading
import time
import uuid
import weakref
from collections import deque
from collections.abc import AsyncIterator
from pathlib import Path
from typing import Literal

from anyio import CancelScope, to_thread
from pydantic import BaseModel, ConfigDict

from cstar.corpus.rows import Kind
from cstar.errors import InputError
from cstar.replay import Corpus, Run
from cstar.replay.storage import check_format, claim, write_whole
from cstar.web.errors import ApiError

MAX_REPLAYS = 200
ID_PATTERN = "^[0-9a-f]{32}$"

_CARD = "card.json"
_UPLOAD = "upload"
_RUNS_IN_MEMORY = 3
# An upload takes its folder's lock just after making it.
_YOUNG_SECONDS = 5.0

log = logging.getLogger(__name__)

Origin = Literal["upload", "corpora", "demo", "dialogues"]


class Card(BaseModel):
    """All that a list of replays needs, so that it opens no run. It is written last."""

    model_config = ConfigDict(frozen=True)

    format: int = 1
    id: str
    name: str
    origin: Origin
    kind: Kind
    notes: tuple[str, ...]
    created: float
    rows: int
    # When the uploaded files go. None if the run never needed any.
    expires: float | None
    state: Literal["queued", "paused", "done"] = "queued"
    queued: float
    statuses: dict[str, int] = {}
    retryable: int = 0
    problem: str = ""


class Shelf:
    """The disk is the truth, so two servers may share it. Every method but `draft` blocks."""

    def __init__(self, root: Path, recording_seconds: float) -> None:
        self._root = root
        self.recording_seconds = recording_seconds
        self._runs: weakref.WeakValueDictionary[str, Run] = weakref.WeakValueDictionary()
        self._recent: deque[Run] = deque(maxlen=_RUNS_IN_MEMORY)
        self._opening = threading.Lock()
        self._writing = threading.Lock()

    def cards(self) -> list[Card]:
        """Newest first. One that this version cannot read is left alone."""
        cards = []
        for folder in self._folders():
            with contextlib.suppress(InputError, ApiError):
                cards.append(self.card(folder.name))
        return sorted(cards, key=lambda card: -card.created)

    def card(self, replay: str) -> Card:
        path = self._root / replay / _CARD
        try:
            stored = json.loads(path.read_bytes())
            check_format(stored, path)
            return Card.model_validate(stored)
        except OSError:
            raise ApiError(404, "unknown_replay", "there is no such replay") from None
        except (ValueError, TypeError, KeyError):
            raise InputError(f"the replay's {_CARD} is damaged", "damaged") from None

    def update(self, replay: str, **changes: object) -> Card:
        with self._writing:
            return self._save(self.card(replay).model_copy(update=changes))

    def run(self, replay: str) -> Run:
        self.card(replay)
        with self._opening:
            run = self._runs.get(replay) or Run.open(self._root / replay)
            self._remember(run)
        run.refresh()
        return run

    @contextlib.asynccontextmanager
    async def draft(self) -> AsyncIterator[Path]:
        """The place for a new replay's upload. All is removed unless the block calls `add`."""
        if len(await to_thread.run_sync(self.cards)) >= MAX_REPLAYS:
            message = f"the server keeps {MAX_REPLAYS} replays at most; delete one"
            raise ApiError(409, "too_many_replays", message)
        folder = self._root / uuid.uuid4().hex
        folder.mkdir(mode=0o700, parents=True)
        try:
            with claim(folder):
                yield folder / _UPLOAD
        finally:
            if not (folder / _CARD).exists():
                with CancelScope(shield=True):
                    await to_thread.run_sync(shutil.rmtree, folder, True)

    def add(self, upload: Path, corpus: Corpus, name: str, origin: Origin) -> Card:
        run = Run.create(upload.parent, corpus)
        needs_files = origin != "corpora" and any(row.path for row in corpus.rows)
        if not needs_files:
            shutil.rmtree(upload, ignore_errors=True)
        card = Card(
            id=run.folder.name,
            name=name,
            origin=origin,
            kind=corpus.kind,
            notes=corpus.notes,
            created=run.created,
            rows=len(run.rows),
            expires=run.created + self.recording_seconds if needs_files else None,
            queued=run.created,
        )
        with self._opening:
            self._remember(run)
        return self._save(card)

    def expiry(self, card: Card) -> float | None:
        """A shorter setting applies to older uploads too, and a longer one breaks no promise."""
        return card.expires and min(card.expires, card.created + self.recording_seconds)

    def has_expired(self, card: Card) -> bool:
        expiry = self.expiry(card)
        return expiry is not None and expiry <= time.time()

    def delete_recordings(self, card: Card) -> Card:
        if expiry := self.expiry(card):
            card = self.update(card.id, expires=min(expiry, time.time()))
            shutil.rmtree(self._root / card.id / _UPLOAD, ignore_errors=True)
        return card

    def delete(self, replay: str) -> None:
        """The card goes first, so that `sweep` finishes what a crash leaves."""
        with self._writing:
            (self._root / replay / _CARD).unlink(missing_ok=True)
        with self._opening:
            if (run := self._runs.pop(replay, None)) and run in self._recent:
                self._recent.remove(run)
        shutil.rmtree(self._root / replay, ignore_errors=True)

    def sweep(self) -> None:
        """Remove recordings that are due, and uploads that a crash cut short."""
        for folder in self._folders():
            try:
                self._sweep(folder)
            except OSError as error:
                if folder.exists():
                    log.warning("cannot clear %s: %s", folder, error.strerror)

    def _sweep(self, folder: Path) -> None:
        try:
            card = self.card(folder.name)
        except ApiError:
            if time.time() - folder.stat().st_mtime > _YOUNG_SECONDS:
                with contextlib.suppress(InputError), claim(folder):
                    if _CARD not in os.listdir(folder):
                        shutil.rmtree(folder)
        except InputError:
            # Its card cannot be read, and its recordings still go in time.
            upload = folder / _UPLOAD
            if upload.exists() and time.time() - upload.stat().st_mtime > self.recording_seconds:
                shutil.rmtree(upload)
        else:
            if self.has_expired(card) and (folder / _UPLOAD).exists():
                shutil.rmtree(folder / _UPLOAD)
                self.delete_recordings(card)

    def _remember(self, run: Run) -> None:
        """Opening a long run holds the interpreter, and so every other request."""
        self._runs[run.folder.name] = run
        if run not in self._recent:
            self._recent.append(run)

    def _folders(self) -> list[Path]:
        names = os.listdir(self._root) if self._root.is_dir() else []
        return [self._root / name for name in names if re.match(ID_PATTERN, name)]

    def _save(self, card: Card) -> Card:
        write_whole(self._root / card.id / _CARD, card.model_dump_json().encode())
        return card
