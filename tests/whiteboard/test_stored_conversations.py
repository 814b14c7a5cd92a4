"""Conversations and health through a real Valkey and a real broker."""

import asyncio
import contextlib
import threading

import redis

from cstar.processes import ProcessGroup
from cstar.servers import start_store
from whiteboard import limits
from whiteboard.client import Client
from whiteboard.messages import Conversation, Recognition, Rendering, Translation
from whiteboard.worker import recogniser, translator

from .rig import (
    ASR,
    AUDIO,
    ENGINES,
    LATTICE,
    TTS,
    asynchronous,
    code_of,
    engine,
    stored_keys,
    system,
)


async def until(states, condition):
    async for state in states:
        if condition(state):
            return state
    raise AssertionError("the states ended")


async def overviews(client):
    while True:
        yield await client.overview()
        await asyncio.sleep(0.02)


@asynchronous
async def test_a_second_screen_follows_across_a_restart_and_an_erasure(settings):
    asr = recogniser("asr", lambda _: Recognition(lattice=LATTICE))
    async with Client(settings) as screen, contextlib.aclosing(screen.follow("c")) as states:
        async with system(settings, *ENGINES) as client:
            assert await anext(states) == Conversation()
            await client.translate(LATTICE, conversation="c", turn="first")
            await until(states, lambda state: state.turns[0].menu)
            chosen = asyncio.create_task(until(states, lambda state: state.turns[0].choice))
        async with system(settings, asr, *ENGINES) as client:
            await client.choose("first", 1)
            assert (await chosen).turns == (await client.turn("first"),)
            live = await client.listen(conversation="c")
            await live.send(AUDIO[:2000])
            await live.finish()
            state = await until(states, lambda state: len(state.turns) == 2)
            assert [entry.source for entry in state.turns] == ["lattice", "live"]
            inspection = await client.inspect(live.id, 1)
            assert [path.text for path in inspection.paths] == ["deux", "douze"]
            assert (inspection.lattice, inspection.analyses["de"].code) == (LATTICE, "no_analysis")
            assert [stage.name for stage in inspection.stages][:2] == ["recognise", "traversal"]
            await client.erase("c")
            await client.translate("oui", conversation="c", turn="anew")
            await until(states, lambda state: [entry.turn for entry in state.turns] == ["anew"])


@asynchronous
async def test_erasing_leaves_only_marks_in_the_store(settings):
    release = threading.Event()
    slow = engine("de", before=lambda job: job.text != "lent" or release.wait(30))
    async with system(settings, ASR, TTS, slow, ENGINES[1]) as client:
        await client.translate(AUDIO, conversation="c", turn="ended")
        await client.speech("ended", "de", 0)
        await client.submit("lent", conversation="c", turn="open")
        live = await client.listen(conversation="c", turn="live")
        await live.send(AUDIO[:2000])
        await client.erase("c")
        release.set()
        await until(overviews(client), lambda o: not any(w.heartbeat.tasks for w in o.workers))
        assert await code_of(live.send(b"..")) == "unknown_turn"
        assert await code_of(client.speech("ended", "de", 0)) == "unknown_turn"
    async with system(settings) as client:
        assert await code_of(client.submit("lent", conversation="c", turn="open")) == "erased"
        assert await client.conversation("c") == Conversation()
        assert await code_of(client.erase("a/#")) == "bad_request"
    with redis.Redis.from_url(settings.redis_url) as store:
        keys = stored_keys(store, settings)
        assert [store.hgetall(key) for key in keys] == [{b"erased": b"1"}] * 3
        assert all(store.ttl(key) > 0 for key in keys)


@asynchronous
async def test_each_new_turn_keeps_the_whole_conversation_for_another_day(settings):
    with redis.Redis.from_url(settings.redis_url) as store:
        async with system(settings, *ENGINES) as client:
            await client.translate("oui", conversation="c", turn="t")
            for key in stored_keys(store, settings):
                store.expire(key, 100)
            await client.translate("non", conversation="c", turn="u")
            await client.choose("u", None)
            assert (await client.turn("u")).dismissed
        lives = [store.ttl(key) for key in stored_keys(store, settings)]
    assert len(lives) == 3
    assert all(settings.retention_seconds < life <= settings.conversation_seconds for life in lives)


@asynchronous
async def test_a_conversation_larger_than_a_message_is_read_whole(settings):
    sizes = {"a": 300_000, "b": 300_000, "c": 1_000_000, "d": 300_000, "e": 300_000, "f": 1}
    wordy = [
        translator(
            target,
            target,
            ["text"],
            lambda job: Translation(
                renderings=[Rendering(french=job.text, translation="x" * sizes[job.text])]
            ),
        )
        for target in ("de", "en")
    ]
    async with system(settings, *wordy) as client:
        for text in sizes:
            await client.translate(text, conversation="c", turn=text)
        conversation = await client.conversation("c")
    assert len(conversation.model_dump_json()) > limits.MESSAGE_BYTES
    assert [entry.turn for entry in conversation.turns] == list(sizes)
    assert [entry.turn for entry in conversation.turns if entry.menu.error] == ["c"]


@asynchronous
async def test_the_overview_says_when_the_store_is_down(settings):
    with ProcessGroup() as group:
        settings = settings.model_copy(update={"redis_url": start_store(group).url})
        async with system(settings, *ENGINES) as client:
            await client.translate("oui")
            before = (await until(overviews(client), lambda o: o.store.up)).store
            assert (before.server, before.memory_bytes > 0) == ("valkey", True)
            assert before.version
            with redis.Redis.from_url(settings.redis_url, retry=None) as store:
                store.shutdown(nosave=True)
            await until(overviews(client), lambda o: not o.store.up)
            assert await code_of(client.wait_until_ready(["translate:de"], 1.0)) == "unreachable"
            overview = await until(overviews(client), lambda o: len(o.services) == 2)
            assert (overview.counters.turns, overview.store.address) == ({"ok": 1}, before.address)
            assert overview.store.fault
            assert await client.ping() > 0
