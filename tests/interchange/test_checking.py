from functools import cache

import pytest

from components.interchange import Interchange
from components.interchange.checking import differ

ROOMS = "a:state(have, subject=we, object=(room, quantity=2))"
interchange = cache(Interchange)


def differs(source, french, whole=True):
    sides = (map(interchange().plain, interchange().read(text)) for text in (source, french))
    return differ(*sides, french_is_whole=whole)


@pytest.mark.parametrize(
    ("source", "french"),
    [
        (ROOMS, ROOMS.replace("2", "12")),
        (ROOMS, ROOMS.replace("we,", "we, polarity=negative,")),
        ("c:fragment(time=(md4, july))", "c:fragment(time=(md4, june))"),
        ("c:fragment(time=19:00)", "c:fragment(time=7:00)"),
        ('c:fragment(object=(room, code="204"))', 'c:fragment(object=(room, code="240"))'),
    ],
)
def test_another_number_date_or_polarity_differs(source, french):
    assert differs(source, french) and differs(french, source)
    assert not differs(source, source)


def test_another_analysis_of_the_same_values_does_not():
    assert not differs(ROOMS, "a:state(exist, object=(room, quantity=2))")


def test_a_part_of_the_french_shows_only_what_was_added():
    assert not differs(ROOMS, "a:greeting", whole=False)
    assert differs("a:greeting", ROOMS, whole=False)
