"""Whole turns through a real Valkey and a real broker, with trivial engines."""

import asyncio
import json
import threading
from dataclasses import replace

import pytest
import redis

from cstar.processes import ProcessGroup, python_module
from whiteboard import limits, worker
from whiteboard.client import Client
from whiteboard.link import background
from whiteboard.messages import Words
from whiteboard.settings import Settings

from .rig import (
    ASR,
    AUDIO,
    ENGINES,
    LATTICE,
    TTS,
    asynchronous,
    code_of,
    engine,
    raw_client,
    recognise,
    relay,
    stored_keys,
    system,
)


@asynchronous
async def test_a_recording_becomes_a_menu_a_choice_and_speech(settings):
    async with system(settings, ASR, TTS, *ENGINES) as client:
        turn = await client.submit(AUDIO)
        menu = await client.menu(turn)
        assert menu.status == "ok"
        assert [reading.translations for reading in menu.readings] == [
            {"de": "de:deux", "en": "en:deux"},
            {"de": "de:douze", "en": "en:douze"},
        ]
        assert menu.ms.keys() == {"total", "recognise", "traversal", "translate:de", "translate:en"}
        assert await client.speech(turn, "fr") == b"deux" * 50_000
        await client.choose(turn, 1)
        assert await client.speech(turn, "de") == b"de:douze" * 50_000
        assert await client.menu(turn) == menu
        assert await code_of(client.choose(turn, 2)) == "no_reading"
        assert await code_of(client.speech(turn, "it")) == "no_translation"
    with redis.Redis.from_url(settings.redis_url) as store:
        (key,) = stored_keys(store, settings)
        assert 0 < store.ttl(key) <= settings.retention_seconds
        assert {b"opening", b"paths", b"menu", b"choice"} <= set(store.hkeys(key))
        assert not store.hexists(key, "audio")


@asynchronous
async def test_bad_input_gets_a_named_error(settings):
    async with system(settings, ASR, *ENGINES) as client:
        for source, code in [
            (b"", "empty_input"),
            (" \n", "empty_input"),
            ("caf\udce9", "bad_text"),
            ("a" * (limits.TEXT_CHARACTERS + 1), "too_large"),
            (b"%PDF", "bad_audio"),
        ]:
            menu = await client.translate(source)
            assert (menu.status, menu.error.code) == ("error", code)
        assert await code_of(client.menu("nobody")) == "unknown_turn"
        assert await code_of(client.menu("a/#")) == "bad_request"
        assert (await client.translate(LATTICE)).status == "ok"


@asynchronous
async def test_a_new_language_needs_only_a_worker_that_takes_text(settings):
    async with system(settings, *ENGINES, engine("it", ("text",))) as client:
        menu = await client.translate(LATTICE)
    assert [reading["it"] for reading in menu.to_record()["readings"]] == ["it:deux", "it:douze"]


@asynchronous
async def test_an_engine_that_raises_leaves_a_gap_and_goes_on(settings):
    fragile = engine("de", before=lambda job: {"oui": 1}[job.text])
    async with system(settings, fragile, ENGINES[1]) as client:
        menu = await client.translate("non")
        assert (menu.status, menu.readings[0].translations) == ("partial", {"en": "en:non"})
        assert "KeyError" in menu.gaps["de"].message
        assert (await client.translate("oui")).status == "ok"


@asynchronous
async def test_an_absent_engine_leaves_a_gap(settings):
    async with system(settings.model_copy(update={"grace_seconds": 1.0}), ENGINES[1]) as client:
        menu = await client.translate("oui")
        assert (menu.status, menu.gaps["de"].code) == ("partial", "no_worker")
        assert await code_of(client.wait_until_ready(["translate:de"], 1.0)) == "no_worker"


@asynchronous
async def test_a_worker_is_ready_only_while_its_probe_passes(settings):
    up = threading.Event()

    def probe():
        if not up.is_set():
            raise worker.UnavailableError("the node is down")
        return {}

    async with (
        system(settings, ENGINES[1]) as client,
        background(worker.serve(replace(ENGINES[0], probe=probe), settings)),
    ):
        turn = await client.submit("oui")
        while len((overview := await client.overview()).workers) < 2:
            await asyncio.sleep(0.02)
        assert (overview.services, overview.queued["translate:de"]) == ({"translate:en"}, 1)
        up.set()
        assert (await client.menu(turn)).status == "ok"


@asynchronous
async def test_malformed_messages_harm_nobody(settings):
    stray = {"version": 1, "message": {"kind": "done", "id": "x", "result": {"kind": "speech"}}}
    async with system(settings, *ENGINES) as client, raw_client(settings) as raw:
        listeners = ["from/worker/a/x", "from/client/a/x", "from/client//", "from/a/b/c", "to/all"]
        for topic in listeners:
            for payload in (b"", b"\xff\0", b"[" * 5000, b'{"version":9}', json.dumps(stray)):
                await raw.publish(f"{settings.namespace}/{topic}", payload, qos=1)
        assert (await client.translate("oui")).status == "ok"


@asynchronous
async def test_a_killed_coordinator_resumes_from_redis_without_redoing_work(settings):
    calls, started, release = [], threading.Event(), threading.Event()

    def hold(job):
        calls.append(job)
        started.set()
        release.wait(30)

    with ProcessGroup() as group:
        command, variables = python_module("whiteboard.coordinator"), settings.to_environment()
        first = group.start("first", command, environment=variables)
        workers = (ASR, engine("de", before=hold), ENGINES[1])
        async with system(settings, *workers, coordinated=False) as client:
            turn = await client.submit(AUDIO)
            await asyncio.to_thread(started.wait, 30)
            first.process.kill()
            second = group.start("second", command, environment=variables)
            await client.wait_until_ready(["translate:de"])
            release.set()
            menu = await client.menu(turn)
        second.process.terminate()
        assert second.process.wait(10) == 0
    assert (menu.status, len(menu.readings), len(calls)) == ("ok", 2, 1)


@pytest.mark.parametrize("server", ["mqtt_url", "redis_url"])
@asynchronous
async def test_no_turn_is_lost_when_the_connections_are_cut(settings, server):
    async with (
        relay(getattr(settings, server)) as cable,
        system(settings.model_copy(update={server: cable.url}), *ENGINES) as client,
    ):
        turns = [asyncio.create_task(client.translate(f"mot{n}")) for n in range(40)]
        await turns[5]
        cable.cut()
        assert not all(turn.done() for turn in turns)
        menus = await asyncio.gather(*turns)
        assert (await client.overview()).open_turns == 0
    assert [menu.readings[0].translations for menu in menus] == [
        {"de": f"de:mot{n}", "en": f"en:mot{n}"} for n in range(40)
    ]


@asynchronous
async def test_a_client_says_what_it_could_not_reach(settings):
    async with Client(settings, patience_seconds=0.5) as client:
        assert "no coordinator" in (await client.translate("oui")).error.message
    wrong = settings.mqtt_url.replace("cstar:", "cstar:wrong")
    async with Client(Settings(mqtt_url=wrong), patience_seconds=600) as client:
        message = (await client.translate("oui")).error.message
    assert "cannot reach the MQTT broker" in message
    assert "refused the user name or the password" in message
    assert "wrong" not in message


@asynchronous
async def test_a_malformed_message_that_names_itself_is_answered(settings):
    def envelope(**message):
        return json.dumps({"version": 1, "message": message})

    async def received():
        return json.loads((await anext(raw.messages)).payload)["message"]

    space = settings.namespace
    async with system(settings, ENGINES[1]) as client, raw_client(settings) as raw:
        await raw.subscribe(f"{space}/to/+/a/x")
        question = {"kind": "choose", "turn": "t", "reading": "first"}
        await raw.publish(
            f"{space}/from/client/a/x", envelope(kind="request", id="1", question=question)
        )
        answer = (await received())["answer"]
        assert (answer["code"], "reading" in answer["message"]) == ("bad_request", True)

        turn = await client.submit("oui")
        capability = {"job": "translate", "languages": ["de"]}
        await raw.publish(
            f"{space}/from/worker/a/x", envelope(kind="heartbeat", name="x", capability=capability)
        )
        done = envelope(kind="done", id=(await received())["id"], result={"kind": "translation"})
        await raw.publish(f"{space}/from/worker/a/x", done)
        gap = (await client.menu(turn)).gaps["de"]
        assert (gap.code, "renderings" in gap.message) == ("bad_result", True)


@asynchronous
async def test_a_live_turn_outlives_its_coordinator_and_lost_audio_is_sent_again(settings):
    def hear(wav):
        return recognise(wav[44:])

    asr = worker.recogniser("asr", hear, lambda pcm: Words(text=f"{len(pcm)} bytes"))
    store = redis.Redis.from_url(settings.redis_url)
    async with Client(settings) as client:
        async with system(settings, asr):
            live = await client.listen()
            await live.send(AUDIO[:1001])
            key = f"{settings.namespace}:v1:turn:{live.id}"
            early = store.hgetall(key)
            hearing = await live.send(AUDIO[1001:600_000])
            while hearing.previewing:
                hearing = await live.send()
            assert hearing.text == "600000 bytes"
        # As when Redis comes back from an older snapshot.
        store.delete(key)
        store.hset(key, mapping=early)
        async with system(settings, asr, *ENGINES):
            await live.send(AUDIO[600_000:])
            await live.finish()
            menu = await client.menu(live.id)
    assert [reading.french for reading in menu.readings] == ["deux", "douze"]
    assert not [name for name in store.hkeys(key) if name.startswith((b"pcm", b"audio"))]
    store.close()


@asynchronous
async def test_a_worker_refuses_a_job_of_a_later_release(settings):
    async with system(settings, ENGINES[0]) as client, raw_client(settings) as raw:
        (report,) = (await client.overview()).workers
        await raw.subscribe(f"{settings.namespace}/from/worker/{report.id}")
        task = {"version": 1, "message": {"kind": "task", "id": "t", "job": {"kind": "sing"}}}
        await raw.publish(f"{settings.namespace}/to/worker/{report.id}", json.dumps(task))
        async for packet in raw.messages:
            if (done := json.loads(packet.payload)["message"])["kind"] == "done":
                break
        assert (done["id"], done["result"]["code"]) == ("t", "wrong_job")
