"""Dialogues through both engines. The rules' own examples cover each construction."""

import pytest

from components.its2 import Translator
from components.mt_ariane.engine import Engine
from lattices import Lattice

NOTE = "note.noun.f"


@pytest.fixture(scope="module")
def engines():
    ariane, its2 = Engine(), Translator()
    return {"de": lambda *given: ariane.translate_text(*given)[0], "en": its2.translate_text} | {
        "heard-de": lambda sounds, memory: ariane.translate_phonetic(sounds, memory)[0],
        "heard-en": lambda sounds, memory: its2.translate_lattice(
            Lattice.from_phonetic(sounds), memory
        )[0],
    }


def remembered(translate, turns):
    memory = []
    for turn in turns:
        memory.insert(0, translate(turn, None, memory).record)
    return memory


@pytest.mark.parametrize("recorder", ["de", "en"])
@pytest.mark.parametrize(
    ("dialogue", "german", "english"),
    [
        ("La chambre. / Je la prends.", "Ich nehme es.", "I'll take it."),
        ("La chambre. / La suite. / Je la prends.", "Ich nehme sie.", "I'll take it."),
        ("Voici l'hôtel. / Il est cher.", "Es ist teuer.", "It's expensive."),
        ("Voici le guide. / Il pleut.", "Es regnet.", "It's raining."),
        ("Voici ma fille. / Je l'attends.", "Ich warte auf sie.", "I'm waiting for her."),
        ("Combien de nuits ? / Oui. / Pour trois.", "Für drei Nächte.", "For three nights."),
        ("Combien de nuits ? / Trois. / Pour deux.", "Für zwei.", "For two."),
        ("Combien de nuits ? / Nous sommes trois.", "Wir sind drei.", "There are three of us."),
        ("Combien de nuits ? / Le trois.", "Der dritte.", "The third."),
        ("Combien de nuits ? Combien de lits ? / Trois.", "Drei.", "Three."),
        ("Combien de billets ? / Deux.", "Zwei Tickets.", "Two tickets."),
        ("Combien de temps ? / Trois.", "Drei.", "Three."),
        ("Pour combien de temps ? / Pour six heures.", "Für sechs Stunden.", "For six hours."),
        ("À quelle heure ? / Trente.", "Dreißig.", "Thirty."),
        ("Quel numéro de chambre ? / Le douze.", "Zimmer zwölf.", "Room twelve."),
        ("Combien ça coûte ? / Cent.", "Hundert.", "One hundred."),
        ("Dix euros ou dix francs. / C'est combien ? / Cent.", "Hundert.", "One hundred."),
    ],
)
def test_each_engine_reads_the_records_of_either(engines, recorder, dialogue, german, english):
    *earlier, turn = dialogue.split(" / ")
    memory = remembered(engines[recorder], earlier)
    results = [engines[language](turn, None, memory) for language in ("de", "en")]
    assert [each.translation for each in results] == [german, english]
    assert all(each.french == turn and each.complete for each in results)


def test_speech_has_memory_and_leaves_its_french_as_said(engines):
    for language, expected in (("de", "Drei Nächte."), ("en", "Three nights.")):
        hear = engines[f"heard-{language}"]
        answer = hear("tʁwa", [hear("kɔ̃bjɛ̃ də nɥi", []).record])
        assert (answer.french, answer.translation) == ("Trois.", expected)


@pytest.mark.parametrize("language", ["de", "en"])
def test_an_engine_keeps_nothing_from_one_call_to_the_next(engines, language):
    translate = engines[language]
    alone = translate("Trois. Je la prends.")
    memory = remembered(translate, ["La chambre.", "Combien de nuits ?"])
    assert translate("Trois. Je la prends.", None, memory).translation != alone.translation
    assert translate("Trois. Je la prends.") == alone
    assert translate("Trois. Je la prends.", None, [{"version": 1, "candidates": 3}, 7]) == alone


def test_a_sense_that_was_chosen_is_kept_and_not_asked_about_again(engines):
    assert engines["en"]("Voici la note.").doubts
    memory = [engines["en"]("Voici la note.", {NOTE: "écrite"}).record]
    again = engines["en"]("Où est la note ?", None, memory)
    assert (again.translation, again.doubts) == ("Where is the note?", ())
    assert engines["de"]("Où est la note ?", None, memory).translation == "Wo ist die Notiz?"
    assert "Rechnung" in engines["de"]("Où est la note ?", {NOTE: "à payer"}, memory).translation
