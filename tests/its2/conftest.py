import pytest

from components.its2 import Translator


@pytest.fixture(scope="session")
def its2():
    return Translator()
