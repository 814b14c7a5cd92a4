"""The lease, and two coordinators, on real servers."""

import asyncio
import signal

import pytest
import redis

from benchmarks.servers import deployed, missing_program
from cstar.processes import ProcessGroup, python_module
from whiteboard import coordinator
from whiteboard.client import Client
from whiteboard.image import Opening, Turn
from whiteboard.lease import DeposedError
from whiteboard.link import background
from whiteboard.messages import TextSource
from whiteboard.store import Change, Store

from .rig import ENGINES, asynchronous, overview_when, raw_client, relay, stored_keys, system


def opened(name):
    return [Change(None, Turn(name, Opening(source=TextSource(text="oui"), targets=("de",))))]


@pytest.fixture
def server(settings):
    with redis.Redis.from_url(settings.redis_url) as server:
        yield server


@asynchronous
async def test_only_the_holder_of_the_token_can_write(settings, server):
    old, new = Store(settings), Store(settings)
    assert await old.lease.claim()
    server.hset(old.lease.key, "ends", 0)
    await old.lease.renew()
    assert not await new.lease.claim()
    server.hset(old.lease.key, "ends", 0)
    assert await new.lease.claim()
    for call in (old.commit(opened("stale"), ()), old.commit((), ()), old.lease.renew()):
        with pytest.raises(DeposedError):
            await call
    await old.lease.release()
    assert stored_keys(server, settings) == []
    await new.commit(opened("fresh"), ())
    assert (new.lease.term, len(stored_keys(server, settings))) == (2, 2)
    await asyncio.gather(old.disconnect(), new.disconnect())


@asynchronous
async def test_a_store_that_goes_back_in_time_ends_the_term(settings, server):
    store = Store(settings)
    await store.lease.claim()
    snapshot = server.hgetall(store.lease.key)
    await store.commit(opened("lost"), ())
    server.hset(store.lease.key, mapping=snapshot)
    with pytest.raises(DeposedError):
        await store.commit((), ())
    await store.disconnect()


@asynchronous
async def test_a_clean_stop_frees_the_lease_and_an_emptied_store_leaves_one_leader(
    settings, server
):
    lease = f"{settings.namespace}:v1:lease"
    async with (
        background(coordinator.serve(settings)) as (first,),
        system(settings, *ENGINES, coordinated=False) as client,
    ):
        turn = await client.submit("oui")
        first.cancel()
        await asyncio.wait([first])
        assert server.hget(lease, "ends") == b"0"
        async with background(coordinator.serve(settings), coordinator.serve(settings)):
            assert (await client.menu(turn)).status == "ok"
            server.delete(*server.keys(f"{settings.namespace}:*"))
            assert (await client.translate("non")).status == "ok"
            overview = await overview_when(client, lambda it: len(it.standbys) == 1)
            assert overview.coordinator.id.encode() == server.hget(lease, "holder")
            assert overview.coordinator.id != overview.standbys[0].id


@pytest.mark.parametrize("url", ["mqtt_url", "redis_url"])
@asynchronous
async def test_a_leader_whose_cable_is_cut_gives_way_and_later_stands_by(settings, url):
    async with (
        relay(getattr(settings, url)) as cable,
        background(coordinator.serve(settings.model_copy(update={url: cable.url}))),
        system(settings, *ENGINES, coordinated=False) as client,
        background(coordinator.serve(settings)),
    ):
        before = await overview_when(client, lambda it: it.standbys)
        turns = await asyncio.gather(
            *(client.submit(f"mot{n}", "batch", conversation="c") for n in range(30))
        )
        cable.unplug()
        menus = await asyncio.gather(*map(client.menu, turns), client.translate("oui"))
        cable.is_plugged = True
        cable.cut()
        assert {menu.status for menu in menus} == {"ok"}
        assert [entry.turn for entry in (await client.conversation("c")).turns] == turns
        after = await overview_when(client, lambda it: it.standbys and not it.standbys[0].fault)
        assert (after.coordinator.id, after.standbys[0].id) == (
            before.standbys[0].id,
            before.coordinator.id,
        )


@asynchronous
async def test_a_frozen_leader_says_nothing_when_it_wakes(settings):
    with ProcessGroup() as group:
        command = python_module("whiteboard.coordinator")
        frozen = group.start("first", command, environment=settings.to_environment()).process
        async with (
            system(settings, *ENGINES, coordinated=False) as client,
            raw_client(settings) as spy,
        ):
            frozen.send_signal(signal.SIGSTOP)
            async with background(coordinator.serve(settings)):
                # The frozen one has this request in its socket too.
                assert (await client.translate("oui")).status == "ok"
                await spy.subscribe(f"{settings.namespace}/to/#")
                frozen.send_signal(signal.SIGCONT)
                overview = await overview_when(client, lambda it: it.standbys)
                assert overview.standbys[0].pid == frozen.pid
                await spy.publish(f"{settings.namespace}/to/all/end")
                async for message in spy.messages:
                    if not message.payload:
                        break
                    for stale in (b'"task"', b'"menu"', b'"roll_call"', b'"up":false'):
                        assert stale not in message.payload


@asynchronous
async def test_a_wrong_password_for_redis_is_named(settings):
    wrong = settings.model_copy(update={"redis_url": settings.redis_url.replace("//:", "//:x")})
    async with background(coordinator.serve(wrong)), Client(settings) as client:
        assert (await client.overview()).store.fault == "it refused the user name or the password"


@pytest.mark.skipif(bool(missing_program()), reason=f"{missing_program()} is not installed")
@asynchronous
async def test_a_certificate_from_an_unknown_authority_is_named():
    with deployed() as deployment:
        pages = deployment.settings("pages")
        wary = deployment.settings("coordinator").model_copy(update={"redis_ca_file": ""})
        async with (
            background(coordinator.serve(wary)),
            Client(pages) as client,
            Client(pages.model_copy(update={"mqtt_ca_file": ""})) as stranger,
        ):
            menu, overview = await asyncio.gather(stranger.translate("oui"), client.overview())
    assert "its certificate is not trusted" in menu.error.message
    assert "its certificate is not trusted" in overview.store.fault
