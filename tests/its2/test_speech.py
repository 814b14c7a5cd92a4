import pytest


@pytest.mark.parametrize(
    "french",
    [
        "il y a plus de place",
        "ça marche plus",
        "j'ai plus faim",
        "c'est plus possible",
        "vingt euh deux euros",
        "trois euh cents euros",
        "pour deux euh trois personnes",
        "pour deux deux personnes",
    ],
)
def test_an_ambiguous_number_or_negation_is_not_complete(its2, french):
    assert not its2.translate_text(french).complete


@pytest.mark.parametrize(
    "french",
    [
        "il n'y a plus de place",
        "je voudrais plus de café",
        "il y a plus de vingt chambres",
        "c'est plus cher",
        "euh vingt-deux euros",
        "pour euh trois nuits",
    ],
)
def test_its_unambiguous_neighbour_is_complete(its2, french):
    assert its2.translate_text(french).complete


@pytest.mark.parametrize(
    ("french", "english"),
    [
        ("j'ai deux valises pas trois", "I have two suitcases, not three."),
        ("j'ai pas trois valises", "I don't have three suitcases."),
        ("une table pour deux à huit heures", "A table for two at eight o'clock."),
        ("je cherche je cherche la gare", "I'm looking for the station."),
        ("zéro six zéro six", "Zero, six, zero, six."),
        ("une bouteille vide pour moi", "An empty bottle for me."),
        ("un client attend", "A guest is waiting."),
    ],
)
def test_speech_keeps_its_meaning(its2, french, english):
    assert its2.translate_text(french).translation == english
