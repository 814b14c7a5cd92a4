import pytest


@pytest.mark.parametrize("clause", ["ne m'appelez pas", "ne sortez pas", "le sauna n'ouvre pas"])
@pytest.mark.parametrize(("french", "english"), [("avant", "before"), ("après", "after")])
def test_a_preposition_keeps_its_clock_time_after_any_verb(its2, clause, french, english):
    reading = its2.translate_text(f"{clause} {french} sept heures")
    assert reading.complete
    assert reading.translation.endswith(f"{english} seven o'clock.")


@pytest.mark.parametrize(
    "turn",
    [
        "à cinq heures euh à six heures",
        "nous venons mardi en huit",
        "plus de navettes après minuit",
        "plus que deux jours",
        "le train est à moins dix",
        "chambre quarante deux personnes",
    ],
)
def test_a_value_that_reads_two_ways_is_partial(its2, turn):
    assert not its2.translate_text(turn).complete
