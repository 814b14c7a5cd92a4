import pytest

from components.interchange import Interchange
from components.mt_ariane.generator import Generator


@pytest.fixture(scope="session")
def interchange():
    return Interchange()


@pytest.fixture(scope="session")
def generator():
    return Generator()


@pytest.fixture(scope="session")
def plain(interchange):
    return lambda text: [interchange.plain(unit) for unit in interchange.read(text)]
