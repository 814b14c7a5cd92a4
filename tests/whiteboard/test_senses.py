"""Merged spellings and rival senses, with no server."""

import math
from dataclasses import replace

import pytest

from lattices import Arc, Lattice
from whiteboard import strategy
from whiteboard.image import Opening, Outcome, Traversal, Turn
from whiteboard.messages import (
    AudioSource,
    Doubt,
    Menu,
    Problem,
    Recognition,
    Rendering,
    Translation,
)
from whiteboard.traversal import traverse

DOWN = Problem(code="no_worker", message="no worker is ready")
NOTE = Doubt(key="note.noun.f", lemma="note", rivals=("écrite",))
PLACE = Doubt(key="place.noun.f", lemma="place", rivals=("espace", "en ville", "rang"))
FIRST = {NOTE.key: "à payer", PLACE.key: "siège"}


def said(french, translation, phonetic="nɔt", score=0.0, **fields):
    fields |= {"french": french, "translation": translation, "phonetic": phonetic}
    return Rendering(score=score, complete=True, **fields)


def obedient(job):
    return [said(job.text, " ".join(job.senses.values()), senses=FIRST | job.senses)]


def menu_of(de, en, later_de=obedient, later_en=obedient, critical=()):
    graph = Lattice((0.0, 1.0), (Arc(0, 1, "nɔt", ("note",)),))
    turn = Turn(
        "t",
        Opening(source=AudioSource(), targets=("de", "en")),
        traversal=Traversal(paths=traverse(graph)),
        outcomes={"recognise": Outcome(result=Recognition(lattice=graph, critical=critical))},
    )
    first = {"translate:de": de, "translate:en": en}
    later = {"translate:de": later_de, "translate:en": later_en}
    while not isinstance(plan := strategy.plan(turn), Menu):
        for step in plan:
            result = first[step.key] if step.key in first else later[step.service](step.job)
            result = Translation(renderings=result) if isinstance(result, list) else result
            turn = replace(turn, outcomes={**turn.outcomes, step.key: Outcome(result=result)})
    return plan


def doubtful(*doubts, french="La note."):
    return [said(french, "first", senses=FIRST, doubts=doubts)]


def glosses(menu):
    return [reading.gloss for reading in menu.readings]


def test_spellings_that_change_neither_translation_are_one_reading_with_both_shares():
    both = [said("Arrivé.", "x"), said("Arrivée.", "x"), said("Rivé.", "y", "ʁive", -math.log(2))]
    readings = menu_of(both, both).readings
    assert [(r.french, r.confidence) for r in readings] == [("Arrivé.", 0.8), ("Rivé.", 0.2)]


def test_a_spelling_that_changes_one_translation_is_offered():
    de = [said("Ami.", "Freund"), said("Amie.", "Freundin")]
    en = [said("Ami.", "friend"), said("Amie.", "friend")]
    assert len(menu_of(de, en).readings) == 2


@pytest.mark.parametrize("rival", [said("On n'a.", "x"), said("On va.", "x", "ɔ̃ va")])
def test_equal_translations_hide_neither_a_negation_nor_another_sound(rival):
    both = [said("On a.", "x"), rival]
    assert len(menu_of(both, both, critical=("n'",)).readings) == 2


def test_each_sense_is_a_glossed_reading_and_the_default_is_first():
    record = menu_of(doubtful(), doubtful(NOTE)).to_record()
    assert [(r["fr"], r["gloss"], r["de"], r["confidence"]) for r in record["readings"]] == [
        ("La note.", "note : à payer", "first", 0.75),
        ("La note.", "note : écrite", "écrite", 0.25),
    ]


def test_one_word_varies_at_a_time_and_each_gets_a_place():
    assert glosses(menu_of(doubtful(), doubtful(PLACE, NOTE))) == [
        "place : siège ; note : à payer",
        "place : espace ; note : à payer",
        "place : siège ; note : écrite",
        "place : en ville ; note : à payer",
    ]


@pytest.mark.parametrize(
    "later", [lambda _: DOWN, lambda _: [], lambda job: [said(job.text, "other", senses=FIRST)]]
)
def test_a_sense_that_one_engine_does_not_deliver_is_not_offered(later):
    menu = menu_of(doubtful(), doubtful(NOTE), later_de=later)
    assert (menu.status, glosses(menu), menu.readings[0].confidence) == ("ok", [""], 1)
    assert "gloss" not in menu.to_record()["readings"][0]


def test_a_sense_that_changes_no_translation_is_not_offered():
    def same(job):
        return [said(job.text, "first", senses=job.senses)]

    assert glosses(menu_of(doubtful(), doubtful(NOTE), same, same)) == [""]


def test_a_word_that_the_other_engine_settled_is_not_asked_about():
    settled = [said("La note.", "first", senses={NOTE.key: "écrite"})]
    assert glosses(menu_of(settled, doubtful(NOTE))) == [""]


def test_senses_never_squeeze_out_a_rival_in_sound():
    rivals = [said(f"{word}.", word, word, -2) for word in ("dis", "sis", "duz")]
    menu = menu_of(doubtful() + rivals, doubtful(PLACE) + rivals)
    assert [r.french for r in menu.readings] == ["La note.", "La note.", "dis.", "sis.", "duz."]


def test_a_long_turn_has_no_choice_of_senses():
    french = "La note. " * 16
    assert glosses(menu_of(doubtful(french=french), doubtful(NOTE, french=french))) == [""]


def test_with_one_engine_down_the_senses_come_with_the_gap():
    menu = menu_of(DOWN, doubtful(NOTE))
    assert (menu.status, menu.gaps) == ("partial", {"de": DOWN})
    assert [r.translations for r in menu.readings] == [{"en": "first"}, {"en": "écrite"}]
