"""deploy/mosquitto.conf and its access list, on a real Mosquitto."""

import asyncio
import contextlib
import socket
import ssl
from urllib.parse import urlsplit

import aiomqtt
import pytest

from whiteboard import limits

WORKERS = ["asr", "its2", "ariane", "interchange", "tts", "partner"]
CLIENTS = ["pages", "operator"]
PEERS = {name: f"worker/{name}/1" for name in WORKERS} | {n: f"client/{n}/1" for n in CLIENTS}
TO_ALL = "cstar/to/all"


def connection(deployment, account, **changes):
    url = urlsplit(deployment.environment(account)["CSTAR_MQTT_URL"])
    options = {
        "username": url.username,
        "password": url.password,
        "tls_context": ssl.create_default_context(cafile=deployment.folder / "ca.pem"),
        "timeout": 60,
    }
    return aiomqtt.Client(url.hostname, url.port, **options | changes)


def connect(deployment, **changes):
    async def once():
        async with connection(deployment, "asr", **changes):
            pass

    asyncio.run(once())


def test_only_the_right_password_over_tls_gets_in(deployment):
    connect(deployment)
    for wrong in ({"password": "wrong"}, {"username": "its2"}, {"username": None}):
        with pytest.raises(aiomqtt.MqttError, match="Not authorized"):
            connect(deployment, **wrong)
    with pytest.raises(aiomqtt.MqttError, match="CERTIFICATE_VERIFY_FAILED"):
        connect(deployment, tls_context=ssl.create_default_context())
    address = (deployment.host, deployment.ports["mosquitto"])
    with socket.create_connection(address, 60) as plain, contextlib.suppress(ConnectionResetError):
        plain.sendall(b"\x10\x0c\x00\x04MQTT\x04\x02\x00\x3c\x00\x00")
        assert not plain.recv(4).startswith(b"\x20"), "it answered a CONNECT with no TLS"


def test_each_account_reads_and_writes_only_its_own_topics(deployment):
    """Everyone listens to everything and writes everywhere."""
    accounts = ["coordinator", *PEERS]
    topics = [TO_ALL, "other/to/all", "cstar/to/coordinators"] + [
        f"cstar/{way}/{role}/{name}/1"
        for way in ("from", "to")
        for role in ("worker", "client")
        for name in PEERS
    ]

    async def until_the_end(client):
        heard = set()
        async for message in client.messages:
            if message.payload == b"end":
                break
            heard.add((message.payload.decode(), message.topic.value))
        return heard

    async def exchange():
        async with asyncio.timeout(120), contextlib.AsyncExitStack() as stack:
            clients = {
                name: await stack.enter_async_context(connection(deployment, name))
                for name in accounts
            }
            for client in clients.values():
                await client.subscribe("#")
                await client.subscribe("$SYS/#")
            for name, client in clients.items():
                for topic in topics:
                    await client.publish(topic, name)
                # Its answer shows that the broker has dealt with all before it.
                await client.unsubscribe("nothing")
            await clients["coordinator"].publish(TO_ALL, "end")
            await clients["asr"].publish(f"cstar/from/{PEERS['asr']}", "end")
            return {name: await until_the_end(client) for name, client in clients.items()}

    heard = asyncio.run(exchange())
    own = {(name, f"cstar/from/{peer}") for name, peer in PEERS.items()}
    assert heard["coordinator"] == {*own, ("coordinator", "cstar/to/coordinators")}
    for name, peer in PEERS.items():
        echo = {(name, f"cstar/to/{peer}")} if name in CLIENTS else set()
        assert heard[name] == {("coordinator", TO_ALL), ("coordinator", f"cstar/to/{peer}"), *echo}


def test_the_largest_message_passes_and_a_larger_one_harms_only_its_sender(deployment):
    topic = f"cstar/from/{PEERS['asr']}"

    async def exchange():
        async with asyncio.timeout(120), connection(deployment, "coordinator") as listener:
            await listener.subscribe("cstar/from/#")
            with pytest.raises(aiomqtt.MqttError):
                async with connection(deployment, "asr", timeout=1) as asr:
                    await asr.publish(topic, bytes(2_100_000))
                    await anext(asr.messages)
            async with connection(deployment, "asr") as asr:
                await asr.publish(topic, bytes(limits.MESSAGE_BYTES), qos=1)
            return len((await anext(listener.messages)).payload)

    assert asyncio.run(exchange()) == limits.MESSAGE_BYTES


def test_a_lasting_session_is_on_disk_after_a_restart_and_its_tasks_are_not(deployment):
    lasting = {"identifier": "lasting", "clean_session": False}
    topic = f"cstar/to/{PEERS['partner']}"

    async def subscribe_and_leave():
        async with connection(deployment, "partner", **lasting) as partner:
            await partner.subscribe(topic, qos=1)
        async with connection(deployment, "coordinator") as coordinator:
            await coordinator.publish(topic, "private words")
            await coordinator.unsubscribe("nothing")

    async def come_back():
        async with (
            asyncio.timeout(120),
            connection(deployment, "partner", **lasting) as partner,
            connection(deployment, "coordinator") as coordinator,
        ):
            await coordinator.publish(topic, "again")
            return (await anext(partner.messages)).payload

    asyncio.run(subscribe_and_leave())
    broker = deployment.running["mosquitto"].process
    broker.terminate()
    broker.wait(60)
    assert b"private words" not in (deployment.data / "cstar-mosquitto/mosquitto.db").read_bytes()
    deployment.start("mosquitto")
    assert asyncio.run(come_back()) == b"again"
