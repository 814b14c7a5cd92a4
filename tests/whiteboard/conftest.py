import uuid

import pytest

from cstar.servers import embedded_servers
from whiteboard.settings import Settings


@pytest.fixture(scope="session")
def servers():
    with embedded_servers() as running:
        yield running


@pytest.fixture
def settings(servers):
    return Settings(
        mqtt_url=servers.mqtt_url,
        redis_url=servers.redis_url,
        namespace=uuid.uuid4().hex,
        heartbeat_seconds=0.1,
        lease_seconds=1.0,
    )
