import gc

import pytest

from components.its2 import Translator


@pytest.fixture(scope="session")
def its2():
    return Translator()


@pytest.fixture(scope="module", autouse=True)
def seldom_collected():
    """At its default threshold the collector takes half the time of a large parse."""
    thresholds = gc.get_threshold()
    gc.set_threshold(200_000)
    yield
    gc.set_threshold(*thresholds)
