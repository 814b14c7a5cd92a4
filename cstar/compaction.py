"""An append-only file remembers what was deleted, so the store's is rewritten after deletions."""

import contextlib
import logging
import threading
import time
from typing import Any, Self

from cstar.store_folder import StoreFolder

_LOOK_SECONDS = 2.0
_LONGEST_REST_SECONDS = 30.0
# A rewrite is followed by a rest this many times as long, so that a large store is not kept busy.
_REST_FACTOR = 20
_LAST_REWRITE_SECONDS = 10.0
_DELETIONS = ("cmdstat_del", "cmdstat_unlink", "cmdstat_hdel")

log = logging.getLogger(__name__)


class Compactor:
    """Works in a thread for the length of a `with` block, which must end before the store does."""

    def __init__(self, url: str, folder: StoreFolder) -> None:
        self._url = url
        self._folder = folder
        self._stopping = threading.Event()
        self._thread = threading.Thread(target=self._run, daemon=True)
        # The store's run and its counts of deletions, as they were before the last good rewrite.
        self._compacted: tuple[object, ...] = ()
        self._failing = False
        self._rest = 0.0

    def __enter__(self) -> Self:
        self._thread.start()
        return self

    def __exit__(self, *_: object) -> None:
        self._stopping.set()
        if self._folder.lasting:
            self._thread.join(_LAST_REWRITE_SECONDS)

    def _run(self) -> None:
        while not self._stopping.wait(_LOOK_SECONDS + min(self._rest, _LONGEST_REST_SECONDS)):
            self._rest = 0.0
            self._look()
        if self._folder.lasting:
            self._look()

    def _look(self) -> None:
        # Imported here, since most commands have ended by now.
        from redis import Redis, RedisError

        # A store that is down is the supervisor's business.
        with (
            contextlib.suppress(RedisError, OSError),
            Redis.from_url(self._url, socket_timeout=2, retry=None) as store,
        ):
            facts: Any = store.info("everything")
            calls = (facts.get(name, {}).get("calls") for name in _DELETIONS)
            state = (facts["run_id"], facts["expired_keys"], *calls)
            if facts["loading"] or facts["aof_rewrite_in_progress"]:
                return
            failing = facts["aof_last_write_status"] != "ok"
            if state != self._compacted and not failing:
                failing = not self._rewrite(store, facts["run_id"])
                self._compacted = () if failing else state
            if failing and not self._failing:
                log.warning(
                    "the store cannot write in %s, whose disk may be full; until it can, turns "
                    "may wait and erased conversations stay there",
                    self._folder.path,
                )
            self._failing = failing

    def _rewrite(self, store: Any, run: str) -> bool:
        # Left by a rewrite that was killed.
        for draft in self._folder.path.glob("temp-*"):
            draft.unlink(missing_ok=True)
        started = time.monotonic()
        store.bgrewriteaof()
        while (facts := store.info())["aof_rewrite_in_progress"] or facts["aof_rewrite_scheduled"]:
            time.sleep(0.02)
        self._rest = _REST_FACTOR * (time.monotonic() - started)
        return bool(facts["run_id"] != run or facts["aof_last_bgrewrite_status"] == "ok")
