import pytest

from components.asr.endpoint import pause_after
from components.asr.text import spoken_words


@pytest.mark.parametrize(
    ("text", "seconds"),
    [
        ("Où est la gare", 0.5),
        ("Une chambre pour deux nuits", 0.5),
        ("Je voudrais une chambre", 0.9),
        ("Nous arrivons le douze", 1.5),
        ("À dix heures", 1.5),
        ("Ça fait vingt euros", 1.5),
        ("Deux cent", 1.8),
        ("Je voudrais aller à", 1.8),
        ("Je ne veux", 1.8),
        ("Une chambre euh", 1.8),
        ("Kovaliski et", 1.8),
    ],
)
def test_the_pause_that_ends_a_turn_depends_on_its_words(vocabulary, text, seconds):
    assert pause_after(spoken_words(text), vocabulary) == seconds
