import pytest

from components.mt_ariane.engine import Engine


@pytest.fixture(scope="session")
def engine():
    return Engine()
