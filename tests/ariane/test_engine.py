import shutil
import unicodedata

import pytest

from components.mt_ariane.engine import LINGWARE, MOST_WORDS, Engine, InputError
from lattices import LatticeError

FRAME = "ʒ [e-ɛ]məʁ[e-ɛ] "


def heard(engine, text):
    [rendering] = engine.translate_phonetic(text)
    return rendering.french, rendering.translation, rendering.complete


@pytest.mark.parametrize(
    ("sounds", "french", "german"),
    [
        (
            "yn ʃɑ̃bʁ av[e-ɛ]k duʃ puʁ tʁwa ʒuʁ",
            "une chambre avec douche pour trois jours",
            "ein Zimmer mit Dusche für drei Tage",
        ),
        (
            "dø ʃɑ̃bʁ av[e-ɛ]k balkɔ̃ puʁ yn nɥi",
            "deux chambres avec balcon pour une nuit",
            "zwei Zimmer mit Balkon für eine Nacht",
        ),
        ("œ̃ gaʁaʒ puʁ œ̃ ʒuʁ", "un garage pour un jour", "eine Garage für einen Tag"),
        ("yn tabl puʁ katʁəvɛ̃ p[e-ɛ]ʁsɔn", "une table pour quatre-vingts personnes",
         "einen Tisch für achtzig Personen"),
    ],
)  # fmt: skip
def test_sounds_alone_are_spelt_and_translated(engine, sounds, french, german):
    expected = (f"J'aimerais {french}.", f"Ich hätte gern {german}.", True)
    assert heard(engine, FRAME + sounds) == expected


def test_a_turn_is_cut_into_sentences_and_punctuated(engine):
    hints = "bonjour madame je voudrais une chambre s' il vous plaît avez -vous un parking"
    assert heard(engine, " ".join(f"{{{hint}}}" for hint in hints.split())) == (
        "Bonjour madame, je voudrais une chambre, s'il vous plaît. Avez-vous un parking ?",
        "Guten Tag, ich möchte ein Zimmer, bitte. Haben Sie einen Parkplatz?",
        True,
    )


def test_a_heard_question_mark_makes_a_question(engine):
    assert heard(engine, "vuz{vous} ave{avez} yn{une} ʃɑ̃bʁ{chambre} {?}")[:2] == (
        "Vous avez une chambre ?",
        "Haben Sie ein Zimmer?",
    )


def test_a_hint_is_changed_to_make_words_agree(engine):
    assert heard(engine, "tʁwa{trois} ʃɑ̃bʁ{chambre} libʁ{libre}")[0] == "Trois chambres libres."


def test_a_partial_analysis_keeps_the_first_hints(engine):
    french, _, complete = heard(engine, "tʁwa{trois} ʃɑ̃bʁ{chambre} avɛk{avec} lə{le}")
    assert (french, complete) == ("Trois chambre avec le.", False)


def test_an_unknown_hint_is_not_swapped_for_a_known_homophone(engine):
    [rendering] = engine.translate_phonetic("yn{une} ʃɑ̃bʁ{chembre|chambre}")
    assert (rendering.french, rendering.unknown) == ("Une chembre.", ("chembre",))
    assert "⟨chembre⟩" in rendering.translation and not rendering.complete


def test_a_hint_keeps_its_accents(engine):
    assert heard(engine, "lə{le} otɛl{hotel}")[1] == "Der ⟨hotel⟩."


def test_each_paragraph_is_a_path_and_its_lines_are_alternatives(engine):
    renderings = engine.translate_phonetic("wi\n\n{le} {avec}\n{merci}")
    assert [(r.paragraph, r.french, r.translation, r.complete) for r in renderings] == [
        (0, "Oui.", "Ja.", True),
        (1, "Merci.", "Danke.", True),
    ]


@pytest.mark.parametrize(
    "text",
    [
        "J’ai réservé à l’hôtel.",
        "j'ai reserve a l'hotel.",
        "J'AI RÉSERVÉ À L'HÔTEL.",
        unicodedata.normalize("NFD", "J'ai\u00a0réservé à l'hôtel."),
    ],
)
def test_text_as_people_type_it(engine, text):
    [rendering] = engine.translate_text(text)
    assert (rendering.translation, rendering.complete) == ("Ich habe im Hotel reserviert.", True)


@pytest.mark.parametrize("text", ["Zorglubez la porte.", "JE VEUX UN ZORGLUB.", "Zorglub !"])
def test_a_capital_does_not_pass_french_off_as_a_name(engine, text):
    [rendering] = engine.translate_text(text)
    assert not rendering.complete and f"⟨{rendering.unknown[0]}⟩" in rendering.translation


@pytest.mark.parametrize(
    "text",
    ["?", "' - '", "😀", "⟨a⟩ {b} \\1 %s", "\ud800", "9" * 5000, "de " * 900, "que je " * 99],
)
def test_odd_text_is_answered(engine, text, caplog):
    [rendering] = engine.translate_text(text)
    assert rendering.translation and not caplog.records


def test_blank_input_has_no_rendering(engine):
    assert engine.translate_text(" \n") == engine.translate_phonetic("\n\n") == []


def test_bad_input_is_refused_with_its_cause(engine):
    with pytest.raises(InputError, match=f"the limit is {MOST_WORDS}"):
        engine.translate_text("oui " * (MOST_WORDS + 1))
    with pytest.raises(LatticeError, match="not a French phone"):
        engine.translate_phonetic("θɪŋk")


def test_a_looping_rule_in_a_users_lingware_fails_softly(tmp_path, caplog):
    folder = shutil.copytree(LINGWARE, tmp_path / "mine")
    (folder / "as/99-loop.robra").write_text(
        "robra 1\ncontinue numbers\nrule loop\n  match w:[num]\n  w[value=value + 1]\n"
    )
    [rendering] = Engine(folder).translate_text("Merci. 3 nuits")
    assert (rendering.translation, rendering.complete) == ("Danke. ⟨3⟩ ⟨nuits⟩", False)
    assert "99-loop.robra:3" in caplog.text


def test_the_trace_passes_through_the_phases_in_order():
    steps = []
    Engine(trace=steps.append).translate_text("Je pars dans 3 jours.")
    phases = list(dict.fromkeys(step.phase for step in steps))
    assert phases == ["AM", "AS", "MR", "TL", "TS", "GS", "GY", "GM"]


def test_a_homophone_is_not_used_to_invent_a_clause(engine):
    french, _, complete = heard(engine, "il{il} dɔʁ{dort} ʁezɛʁve{réservé} yn{une} nɥi{nuit}")
    assert (french, complete) == ("Il dort réservé une nuit.", False)
