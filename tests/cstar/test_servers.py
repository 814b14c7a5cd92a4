import asyncio
from urllib.parse import urlsplit

import aiomqtt
import psutil
import pytest
import redis

from cstar.servers import embedded_servers


@pytest.fixture(scope="module")
def servers():
    with embedded_servers() as running:
        yield running


async def echo(port, username, password):
    async with aiomqtt.Client("127.0.0.1", port, username=username, password=password) as client:
        await client.subscribe("echo", qos=1)
        await client.publish("echo", b"bonjour", qos=1)
        return (await anext(client.messages)).payload


def test_broker_carries_a_message(servers):
    url = urlsplit(servers.mqtt_url)
    assert asyncio.run(echo(url.port, url.username, url.password)) == b"bonjour"


@pytest.mark.parametrize(
    ("username", "password"), [(None, None), ("cstar", None), ("cstar", "wrong"), ("é", "é")]
)
def test_broker_refuses_other_credentials(servers, username, password):
    with pytest.raises(aiomqtt.MqttCodeError, match="Not authorized"):
        asyncio.run(echo(urlsplit(servers.mqtt_url).port, username, password))


def test_store_needs_its_password(servers):
    with redis.Redis.from_url(servers.redis_url) as store:
        assert store.ping()
    port = urlsplit(servers.redis_url).port
    with redis.Redis("127.0.0.1", port, retry=None) as store, pytest.raises(redis.RedisError):
        store.ping()


def test_servers_listen_on_loopback_and_show_no_password(servers):
    urls = [urlsplit(servers.redis_url), urlsplit(servers.mqtt_url)]
    children = psutil.Process().children()
    command_lines = " ".join(word for child in children for word in child.cmdline())
    listening = {
        tuple(connection.laddr)
        for child in children
        for connection in child.net_connections()
        if connection.status == psutil.CONN_LISTEN
    }
    assert {("127.0.0.1", url.port) for url in urls} <= listening
    assert {host for host, _ in listening} == {"127.0.0.1"}
    assert not any(url.password in command_lines for url in urls)
