import pytest


def test_an_open_sense_is_reported_and_its_rival_can_be_imposed(its2):
    usual = its2.translate_text("Voici la note.")
    (doubt,) = usual.doubts
    assert (usual.senses[doubt.key], doubt.rivals[0]) == ("à payer", "écrite")
    other = its2.translate_text("Voici la note.", {doubt.key: "écrite"})
    assert other.translation == usual.translation.replace("bill", "note") != usual.translation
    assert other.senses[doubt.key] == "écrite"


@pytest.mark.parametrize(
    "text", ["Voici une pièce de deux euros.", "Voici la note et la note.", "Voici la chambre."]
)
def test_a_settled_repeated_or_plain_word_raises_no_doubt(its2, text):
    assert its2.translate_text(text).doubts == ()


@pytest.mark.parametrize(("text", "offered"), [("la place", True), ("trois places", False)])
def test_a_mass_sense_is_no_rival_for_a_plural(its2, text, offered):
    (doubt,) = its2.translate_text(f"Je vois {text}.").doubts
    assert ("espace libre" in doubt.rivals) == offered
