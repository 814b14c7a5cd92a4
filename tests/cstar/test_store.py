"""The embedded store's files, on a real Valkey."""

import contextlib
import time

import pytest
import redis

from cstar import compaction, store_folder
from cstar.compaction import Compactor
from cstar.errors import InputError
from cstar.processes import ProcessGroup
from cstar.servers import start_store
from cstar.store_folder import lasting_folder


@contextlib.contextmanager
def killed_afterwards(state):
    with lasting_folder(state) as folder, ProcessGroup() as group:
        url = start_store(group, folder).url
        with redis.Redis.from_url(url) as store:
            yield store, Compactor(url, folder)
        group.children[0].process.kill()


def on_disk(state):
    found = b""
    for path in state.rglob("*"):
        with contextlib.suppress(FileNotFoundError, IsADirectoryError):
            found += path.read_bytes()
    return found


@pytest.mark.parametrize("torn_end", [b"", b"*3\r\n$3\r\nSET\r\n$1", bytes(4096)])
def test_what_was_answered_survives_sigkill_and_a_torn_file(tmp_path, torn_end):
    with killed_afterwards(tmp_path) as (store, _):
        store.set("turn", "chambre 12")
    (journal,) = tmp_path.rglob("*.incr.aof")
    journal.write_bytes(journal.read_bytes() + torn_end)
    with killed_afterwards(tmp_path) as (store, _):
        assert store.get("turn") == b"chambre 12"
    assert {path.stat().st_mode & 0o077 for path in tmp_path.rglob("*")} == {0}


def test_what_is_deleted_leaves_the_disk_while_it_runs_and_as_it_stops(tmp_path, monkeypatch):
    monkeypatch.setattr(compaction, "_LOOK_SECONDS", 0.05)
    monkeypatch.setattr(compaction, "_REST_FACTOR", 0)
    with killed_afterwards(tmp_path) as (store, compactor), compactor:
        store.hset("turn", mapping={"audio": "a recording", "menu": "chambre 12"})
        store.set("other", "chambre 14")
        assert b"a recording" in on_disk(tmp_path)
        store.hdel("turn", "audio")
        deadline = time.monotonic() + 60
        while b"a recording" in on_disk(tmp_path):
            assert time.monotonic() < deadline
            time.sleep(0.02)
        store.delete("turn")
    assert b"chambre 12" not in on_disk(tmp_path)
    assert b"chambre 14" in on_disk(tmp_path)


def test_a_second_user_of_the_folder_is_told_and_leaves_nothing(tmp_path, monkeypatch, caplog):
    monkeypatch.setitem(store_folder._LOCK_SECONDS, False, 0)
    with lasting_folder(tmp_path) as first, lasting_folder(tmp_path) as second:
        assert (first.lasting, second.lasting, second.path.is_dir()) == (True, False, True)
    assert "another cstar serve" in caplog.text
    assert not second.path.exists()


def test_another_format_is_refused_and_left_alone(tmp_path):
    (tmp_path / "store").mkdir()
    (tmp_path / "store" / "format").write_text("2\n")
    with pytest.raises(InputError, match="not in format 1"), lasting_folder(tmp_path):
        pass
    assert on_disk(tmp_path) == b"2\n"
