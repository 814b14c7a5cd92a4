import pytest

from lattices.phones import parse_phones, sound_key
from lexicon.pronunciation import known_forms, names, pronounce_text, pronunciations, recent_words


@pytest.mark.parametrize(
    ("text", "phonetic"),
    [
        ("les hôtels", "lez otɛl"),
        ("les haricots", "le aʁiko"),
        ("les onze", "le ɔ̃z"),
        ("un oiseau", "œ̃n wazo"),
        ("six, dix", "si dis"),
        ("six euros", "siz øʁo"),
        ("vingt-huit nuits", "vɛ̃tɥi nɥi"),
        ("le premier étage", "lə pʁəmjɛʁ etaʒ"),
        ("J’arrive à Caen", "ʒ aʁiv a kɑ̃"),
        ("a-t-il 3 clés", "a til 3 kle"),
    ],
)
def test_liaison_elision_and_numbers(text, phonetic):
    assert pronounce_text(text) == phonetic


@pytest.mark.parametrize(
    ("word", "variant"),
    [("petit", "pti"), ("je", "ʒ"), ("quatre", "kat"), ("quatre", "katʁə"), ("neuf", "nœv")],
)
def test_variants_of_running_speech(word, variant):
    assert variant in [each.phonetic for each in pronunciations(word)[1:]]


def test_a_needed_schwa_stays():
    assert "vɑ̃dʁdi" not in [each.phonetic for each in pronunciations("vendredi")]


def test_unlisted_words_are_sounded_out():
    assert sound_key(pronunciations("blablatons")[0].phonetic) == "blablatɔ̃"
    assert pronunciations("東京") == ()


def test_the_tables_hold_valid_phones():
    forms = list(known_forms())
    assert len(forms) > 100_000
    for word in [*forms[::40], *names(), *recent_words()]:
        assert all(parse_phones(each.phonetic) for each in pronunciations(word)), word
        assert pronunciations(word), word
