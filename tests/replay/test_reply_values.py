"""The surface check of benchmarks/replies.py."""

import pytest

from benchmarks.reply_values import Values, values


@pytest.mark.parametrize(
    ("language", "text", "numbers", "is_negative"),
    [
        ("en", "We don't open at 7 p.m. on the twenty-first.", (19, 21), True),
        ("en", "It's 1,200 euros, isn't it?", (1200,), False),
        ("de", "Kein Zimmer kostet hundertzwanzig Euro.", (120,), True),
        ("fr", "Il n'y a plus quatre-vingt-dix-neuf places.", (99,), True),
        ("fr", "Une personne de plus cet après-midi, n'est-ce pas ?", (), False),
    ],
)
def test_numbers_and_polarity_are_read_from_the_surface(language, text, numbers, is_negative):
    assert values(text, language) == Values(numbers, is_negative)
