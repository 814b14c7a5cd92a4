"""The strategy and the merge, with no server."""

import math
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from lattices import Arc, Lattice
from whiteboard import strategy
from whiteboard.image import Opening, Outcome, Traversal, Turn
from whiteboard.merge import PARSE_BONUS, tokens
from whiteboard.messages import (
    AudioSource,
    Menu,
    Problem,
    Recognition,
    Rendering,
    TextSource,
    Translate,
    Translation,
)
from whiteboard.traversal import traverse

DOWN = Problem(code="no_worker", message="no worker is ready")
TWO, TWELVE, TEN = ("dø", "deux"), ("duz", "douze"), ("dis", "dix")


def lattice(*rivals):
    return Lattice((0.0, 1.0), tuple(Arc(0, 1, p, (s,), score) for (p, s), score in rivals))


def heard(*rivals, confidence=1.0):
    graph = lattice(*rivals)
    turn = Turn("t", Opening(source=AudioSource(), targets=("de", "en")))
    turn = answer(turn, "recognise", Recognition(lattice=graph, confidence=confidence))
    return replace(turn, traversal=Traversal(paths=traverse(graph)))


def typed(text):
    return Turn("t", Opening(source=TextSource(text=text), targets=("de", "en")))


def answer(turn, key, result):
    if isinstance(result, list):
        result = Translation(renderings=tuple(result))
    return replace(turn, outcomes={**turn.outcomes, key: Outcome(result=result)})


def found(french, phonetic="", score=0.0, complete=True, unknown=()):
    return Rendering(
        french=french,
        translation=f"<{french}>",
        phonetic=phonetic,
        score=score,
        complete=complete,
        unknown=unknown,
    )


def finish(turn, de, en, second_round=lambda text: [found(text, complete=False)]):
    """The menu, and the texts that went to each engine in the second round."""
    turn = answer(answer(turn, "translate:de", de), "translate:en", en)
    plan, sent = strategy.plan(turn), []
    if not isinstance(plan, Menu):
        for step in plan:
            sent.append((step.service, step.job.text))
            turn = answer(turn, step.key, second_round(step.job.text))
        plan = strategy.plan(turn)
    assert isinstance(plan, Menu)
    return plan, sent


def french(menu):
    return [reading.french for reading in menu.readings]


def test_audio_is_recognised_and_then_goes_to_every_engine():
    turn = Turn("t", Opening(source=AudioSource(), targets=("de", "en")))
    assert [step.service for step in strategy.plan(turn)] == ["recognise:fr"]
    steps = strategy.plan(heard((TWO, 0), (TWELVE, -1), (TEN, -7)))
    assert [step.service for step in steps] == ["translate:de", "translate:en"]
    job = steps[0].job
    assert [path.text for path in strategy.fit(job, ["text", "paths"]).paths] == ["deux", "douze"]
    assert strategy.fit(job, ["lattice"]) == Translate(lattice=lattice((TWO, 0), (TWELVE, -1)))
    assert strategy.fit(job, ["text"]) is None


@pytest.mark.parametrize("verdict", ["no_speech", "not_understood"])
def test_the_recognisers_verdict_ends_the_turn(verdict):
    turn = answer(heard((TWO, 0)), "recognise", Recognition(verdict=verdict))
    assert strategy.plan(turn) == Menu(status=verdict)


def test_a_lattice_whose_best_path_is_a_pause_is_no_speech():
    graph = Lattice((0.0, 1.0), (Arc(0, 1), Arc(0, 1, "dø", ("deux",), -2)))
    turn = replace(heard((TWO, 0)), traversal=Traversal(paths=traverse(graph)))
    assert strategy.plan(turn).status == "no_speech"


def test_case_punctuation_hyphens_and_restored_accents_do_not_split_a_typed_reading():
    menu, sent = finish(
        typed("ou est ma soeur, s'il vous plait?"),
        [found("Ou est ma soeur s’il-vous-plait ?!")],
        [found("Où est ma sœur, s'il vous plaît ?")],
    )
    assert (french(menu), sent, menu.status) == (["Où est ma sœur, s'il vous plaît ?"], [], "ok")
    assert menu.readings[0].confidence == 1


@pytest.mark.parametrize(("one", "other"), [("1,5 euro", "15 euro"), ("ou", "où"), ("Là ?", "Là.")])
def test_different_french_has_different_tokens(one, other):
    assert tokens(one) != tokens(other)


def test_a_question_and_a_statement_do_not_lend_each_other_translations():
    menu, sent = finish(
        heard((TWO, 0)),
        [found("Deux.", "dø")],
        [found("Deux ?", "dø")],
        second_round=lambda text: [found("Deux."), found("Deux ?")],
    )
    assert sorted(sent) == [("translate:de", "Deux ?"), ("translate:en", "Deux.")]
    for reading in menu.readings:
        assert reading.translations == dict.fromkeys(["de", "en"], f"<{reading.french}>")


def test_a_run_on_sentence_does_not_lend_its_translation_to_two_sentences():
    two, one = "Il pleut. Quelle heure est-il ?", "Il pleut quelle heure est-il ?"
    menu, sent = finish(typed(one), [found(two)], [found(one)])
    assert set(sent) == {("translate:en", two), ("translate:de", one)}
    assert {r.french: set(r.translations.values()) for r in menu.readings} == {
        text: {f"<{text}>"} for text in (one, two)
    }
    assert tokens("... Oui ! Il pleut. ") == tokens("oui. il pleut") == ("oui", ".", "il", "pleut")


def test_a_typed_full_stop_keeps_the_statement_first():
    menu, _ = finish(typed("Deux."), [found("Deux ?")], [found("Deux.")])
    assert french(menu)[0] == "Deux."


@pytest.mark.parametrize(
    ("gap", "first", "status"), [(0.5, "Douze.", "ok"), (2, "Deux.", "partial")]
)
def test_parsing_settles_a_near_tie_only(gap, first, status):
    both = [found("Deux.", "dø", complete=False), found("Douze.", "duz", -gap)]
    menu, _ = finish(heard((TWO, 0), (TWELVE, -gap)), both, both)
    assert (french(menu)[0], menu.status, len(menu.readings)) == (first, status, 2)


@pytest.mark.parametrize(("complete", "first"), [(True, "D'eux."), (False, "Deux.")])
def test_of_two_spellings_the_complete_one_wins_or_else_the_recognisers(complete, first):
    other, own = found("D'eux.", "dø", complete=complete), found("Deux.", "dø", complete=False)
    assert french(finish(heard((TWO, 0)), [other], [own])[0])[0] == first


def test_spellings_never_squeeze_out_a_close_rival():
    spellings = [found(text, "dø") for text in ("Deux.", "D'eux.", "D'œufs.", "De.", "Deu.")]
    rival = found("Douze.", "duz", -2)
    menu, _ = finish(heard((TWO, 0), (TWELVE, -2)), spellings, [*spellings[:4], rival])
    assert len(menu.readings) == 5
    assert "Douze." in french(menu)


def test_a_distant_reading_is_dropped_and_costs_no_second_round():
    best = found("Deux.", "dø")
    menu, sent = finish(heard((TWO, 0), (TEN, -5.9)), [best, found("Dix.", "dis", -5.9)], [best])
    assert (french(menu), sent) == (["Deux."], [])


def test_confidence_is_the_share_scaled_by_the_recognisers():
    gap = -math.log(3)
    both = [found("Deux.", "dø"), found("Douze.", "duz", gap)]
    menu, _ = finish(heard((TWO, 0), (TWELVE, gap), confidence=0.8), both, both)
    assert [reading.confidence for reading in menu.readings] == [0.6, 0.2]


def test_one_engine_down_leaves_a_partial_result_that_names_the_gap():
    menu, sent = finish(typed("deux"), DOWN, [found("Deux.")])
    record = menu.to_record()
    assert (record["status"], record["gaps"], sent) == ("partial", {"de": DOWN.message}, [])
    assert (record["readings"][0]["de"], record["readings"][0]["en"]) == ("", "<Deux.>")


@pytest.mark.parametrize(("result", "code"), [(DOWN, "no_worker"), ([], "no_translation")])
def test_a_failed_second_round_is_a_gap(result, code):
    menu, _ = finish(typed("deux"), [], [found("Deux.")], second_round=lambda _: result)
    assert (menu.status, menu.gaps["de"].code) == ("partial", code)


def test_every_engine_down_is_an_error():
    menu, _ = finish(typed("deux"), DOWN, DOWN)
    assert (menu.status, menu.error) == ("error", DOWN)


def test_engines_that_take_only_text_are_sent_the_recognisers_spelling():
    menu, sent = finish(heard((TWO, 0)), [], [])
    assert sent == [("translate:de", "deux"), ("translate:en", "deux")]
    assert menu.readings[0].phonetic == "dø"


@pytest.mark.parametrize(
    ("unknown", "status"), [(("zorg",), "partial"), (("zorg", "blip"), "not_understood")]
)
def test_a_turn_is_understood_if_any_engine_knows_any_word(unknown, status):
    menu, _ = finish(
        typed("zorg blip"),
        [found("Zorg blip.", complete=False, unknown=("Zorg", "blip"))],
        [found("Zorg blip.", complete=False, unknown=unknown)],
    )
    assert (menu.status, menu.readings[0].unknown) == (status, ("Zorg", "blip"))


def test_text_with_no_word_is_not_understood():
    assert strategy.plan(typed("🙂 ?")).status == "not_understood"


SOUNDS = [TWO, TWELVE, TEN, ("sis", "six"), ("sɛt", "sept")]
PICKS = st.lists(
    st.tuples(st.integers(0, 4), st.sampled_from([".", "s.", " ?"]), st.booleans()), max_size=4
)


@settings(derandomize=True, deadline=None, database=None)
@given(st.lists(st.floats(-6, 0), min_size=4, max_size=4), PICKS, PICKS)
def test_any_menu_is_parallel_ordered_and_true_to_the_ear(losses, de, en):
    scores = [0.0, *losses]

    def renderings(picks):
        return [
            found(SOUNDS[path][1] + ending, SOUNDS[path][0], scores[path], complete)
            for path, ending, complete in [(0, ".", False), *picks]
        ]

    menu, _ = finish(heard(*zip(SOUNDS, scores, strict=True)), renderings(de), renderings(en))
    confidences = [reading.confidence for reading in menu.readings]
    assert 1 <= len(set(french(menu))) == len(menu.readings) <= 5
    assert confidences == sorted(confidences, reverse=True)
    assert sum(confidences) <= 1.003
    assert all(reading.translations.keys() == {"de", "en"} for reading in menu.readings)
    first = [sound for sound, _ in SOUNDS].index(menu.readings[0].phonetic)
    assert scores[first] >= -PARSE_BONUS - 0.01


def test_a_merge_is_reused_only_for_the_same_results():
    turn = answer(typed("oui"), "translate:de", [found("oui")])
    whole = answer(turn, "translate:en", [found("oui")])
    broken = answer(turn, "translate:en", DOWN)
    assert [strategy.plan(each).status for each in (whole, broken, whole)] == [
        "ok",
        "partial",
        "ok",
    ]
