import pytest

from components.asr.text import spoken_words


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("A-t-il 21 ans ?", "a -t-il vingt-et-un ans"),
        ("Qu’est-ce que c’est, M. Petit ?", "qu' est -ce que c' est monsieur Petit"),
        ("Aujourd'hui, jusqu'à 14h30.", "aujourd'hui jusqu' à quatorze heures trente"),
        ("12,50 € ou 1 200 €", "douze euros cinquante ou mille deux cents euros"),
        ("Le 1er, au 2e, -3°C", "le premier au deuxième moins trois degrés"),
        ("quatre vingt dix neuf", "quatre-vingt-dix-neuf"),
        ("- Donnez-le-moi à Aix-en-Provence", "donnez -le -moi à Aix-en-Provence"),
        ("Chambre n° 06", "chambre numéro zéro six"),
        ("... ♪ - ", ""),
    ],
)
def test_written_french_becomes_spoken_words(text, words):
    assert " ".join(spoken_words(text)) == words
