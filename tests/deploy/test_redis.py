"""deploy/redis.conf on a real Redis, and whole turns through both servers."""

import asyncio
import contextlib
import random
import subprocess
import threading
from urllib.parse import urlsplit

import pytest
import redis
from redis.backoff import NoBackoff
from redis.retry import Retry

from benchmarks.servers import DEPLOY
from lattices import Arc, Lattice
from whiteboard import worker
from whiteboard.messages import Recognition


def connection(deployment, **changes):
    url = urlsplit(deployment.environment("coordinator")["CSTAR_REDIS_URL"])
    options = {
        "username": url.username,
        "password": url.password,
        "ssl": True,
        "ssl_ca_certs": str(deployment.folder / "ca.pem"),
        "retry": Retry(NoBackoff(), 0),
    }
    return redis.Redis(url.hostname, url.port, **options | changes)


def heard(word):
    return Recognition(lattice=Lattice((0.0, 0.5), (Arc(0, 1, "wi", (word,)),)))


def test_only_the_right_password_over_tls_gets_in(deployment):
    assert connection(deployment).ping()
    for wrong in ({"password": "wrong"}, {"username": None}, {"username": None, "password": None}):
        with pytest.raises(redis.AuthenticationError):
            connection(deployment, **wrong).ping()
    with pytest.raises(redis.ConnectionError, match="CERTIFICATE_VERIFY_FAILED"):
        connection(deployment, ssl_ca_certs=None).ping()
    with pytest.raises(redis.ConnectionError):
        connection(deployment, ssl=False).ping()


def test_each_account_has_only_its_own_commands(deployment):
    with pytest.raises(redis.exceptions.NoPermissionError):
        connection(deployment).config_set("appendonly", "no")
    password = (deployment.folder / "redis/janitor.password").read_text().strip()
    with pytest.raises(redis.exceptions.NoPermissionError):
        connection(deployment, username="janitor", password=password).get("cstar:v1:open")


def test_a_full_store_refuses_and_evicts_nothing(deployment):
    deployment.kill("redis")
    with (deployment.folder / "redis/redis.conf").open("a") as configuration:
        configuration.write("maxmemory 4mb\n")
    deployment.start("redis")
    store, written = connection(deployment), 0
    with pytest.raises(redis.exceptions.OutOfMemoryError):
        for written in range(100):
            store.set(f"cstar:{written}", bytes(200_000), ex=3600)
    assert store.dbsize() == written > 0


def test_an_accepted_recording_outlasts_a_kill_of_everything_and_is_spoken(deployment, system):
    recording, voice = (random.Random(seed).randbytes(3_000_000) for seed in (1, 2))
    released = threading.Event()

    def stuck(_):
        released.wait(120)
        return heard("trop tard")

    async def submit():
        async with system(asr=worker.recogniser("asr", stuck)) as client:
            turn = await client.submit(recording)
            deployment.kill("redis")
            deployment.kill("mosquitto")
            return turn

    async def collect(turn):
        asr = worker.recogniser("asr", lambda audio: heard("oui" if audio == recording else "non"))
        tts = worker.synthesiser("tts", ["de"], lambda job: job.text.encode() + voice)
        async with system(asr=asr, tts=tts) as client:
            return await client.menu(turn), await client.speech(turn, "de")

    turn = asyncio.run(submit())
    released.set()
    deployment.start("redis")
    deployment.start("mosquitto")
    menu, speech = asyncio.run(collect(turn))
    assert (menu.status, menu.readings[0].translations) == ("ok", {"de": "OUI", "en": "OUI"})
    assert speech == b"OUI" + voice


def test_compaction_takes_erased_words_off_the_disk_and_keeps_the_rest(deployment, system):
    # With compression, a word could be on disk and not be found.
    deployment.kill("redis")
    with (deployment.folder / "redis/redis.conf").open("a") as configuration:
        configuration.write("rdbcompression no\n")
    deployment.start("redis")

    def on_disk():
        data = b""
        for path in deployment.data.rglob("*"):
            with contextlib.suppress(FileNotFoundError, IsADirectoryError):
                data += path.read_bytes()
        return {name for name in ("Dupont", "Martin") if name.encode() in data}

    async def erase_one():
        async with system() as client:
            for name in ("Dupont", "Martin"):
                await client.translate(f"Je suis {name}", conversation=name.lower())
            assert on_disk() == {"Dupont", "Martin"}
            await client.erase("dupont")
            subprocess.run([DEPLOY / "compact-redis", deployment.folder / "redis"], check=True)
            while on_disk() != {"Martin"}:
                await asyncio.sleep(0.05)

    asyncio.run(erase_one())


def test_compaction_reports_a_refusal(deployment):
    (deployment.folder / "redis/janitor.password").write_text("wrong")
    command = [DEPLOY / "compact-redis", deployment.folder / "redis"]
    ended = subprocess.run(command, capture_output=True, text=True)
    assert ended.returncode == 1
    assert "WRONGPASS" in ended.stderr
