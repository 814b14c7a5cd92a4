import pytest


@pytest.mark.parametrize("turn", [("--text", "Voici la note."), ("--phonetic", "vwasi la nɔt")])
def test_both_engines_translate_each_glossed_sense(joined, turn):
    run = joined("translate", *turn).finish()
    readings = [part for part in run.output.split("fr  ") if "(note : " in part]
    expected = [("à payer", "Rechnung", "the bill"), ("écrite", "Notiz", "the note")]
    for reading, words in zip(readings, expected, strict=True):
        assert all(word in reading for word in words)
