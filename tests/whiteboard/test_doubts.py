"""Critical rivals and long turns, with engines that echo their input."""

from dataclasses import replace

import pytest

from lattices import Arc, Lattice, best_paths
from whiteboard import strategy
from whiteboard.image import Opening, Outcome, Turn
from whiteboard.messages import AudioSource, Menu, Problem, Recognition, Rendering, Translation
from whiteboard.traversal import survey

CRITICAL = ("deux", "douze", "pas")
SMALL = [{"le": 0, "la": -0.1, "les": -0.2}, {"lit": 0, "lot": -0.15, "lin": -0.25}]


def lattice(slots):
    arcs = (
        Arc(node, node + 1, "", (word,) if word else (), score)
        for node, slot in enumerate(slots)
        for word, score in slot.items()
    )
    return Lattice((None,) * (len(slots) + 1), tuple(arcs))


def echo(step):
    """German reads the paths; English picks its own from the lattice."""
    job = step.job
    paths = best_paths(job.lattice) if job.lattice and "en" in step.service else job.paths
    sources = [(path.text, path.score) for path in paths or ()] or [(job.text, 0)]
    found = (Rendering(french=t, translation=t.upper(), score=s, complete=True) for t, s in sources)
    return Translation(renderings=tuple(found))


def run(slots, critical=CRITICAL, engine=echo):
    heard = Recognition(lattice=lattice(slots), critical=critical)
    turn = Turn(
        "t",
        Opening(source=AudioSource(), targets=("de", "en")),
        outcomes={"recognise": Outcome(result=heard)},
        traversal=survey(heard.lattice, critical),
    )
    while not isinstance(plan := strategy.plan(turn), Menu):
        outcomes = {step.key: Outcome(result=engine(step)) for step in plan}
        turn = replace(turn, outcomes={**turn.outcomes, **outcomes})
    return plan, turn


def sentences(count):
    return [slot for n in range(count) for slot in ({f"mot{n}": 0}, *SMALL, {".": 0})]


@pytest.mark.parametrize("before", [[], sentences(100)])
def test_a_number_and_a_negation_in_doubt_get_past_small_doubts(before):
    slots = [*before, {"": 0, "pas": -4}, {"deux": 0, "douze": -5.5}, *SMALL]
    assert not any("douze" in r.french or "pas" in r.french for r in run(slots, ())[0].readings)
    readings = run(slots)[0].readings
    assert len(readings) == 5
    assert readings[3].french.endswith("pas deux le lit")
    assert readings[4].french.endswith("douze le lit")
    assert all(r.translations == dict.fromkeys(("de", "en"), r.french.upper()) for r in readings)


def test_a_rival_that_no_engine_found_goes_as_text_and_one_past_the_beam_does_not():
    def english_only(step):
        return echo(step) if "en" in step.service else Problem(code="down", message="down")

    menu, _ = run([{"": 0, "pas": -7}, {"deux": 0, "douze": -3}, *SMALL], engine=english_only)
    assert menu.readings[-1].translations == {"en": "DOUZE LE LIT"}
    assert not any("pas" in reading.french for reading in menu.readings)


def test_a_long_turn_is_whole_and_most_of_it_is_translated_once():
    menu, turn = run(sentences(600))
    assert menu.status == "ok"
    assert menu.readings[0].french == " ".join(f"mot{n} le lit." for n in range(600))
    assert sum(len(part.paths) for part in turn.traversal.parts) <= 600 + 4 * 4
    assert set(strategy.stage_times(turn)) == {
        "recognise",
        "traversal",
        "translate:de",
        "translate:en",
    }


def test_a_sentence_that_an_engine_fails_on_is_marked_and_not_dropped():
    def engine(step):
        return Problem(code="x", message="no") if step.key == "translate:de/7" else echo(step)

    menu, _ = run(sentences(30), engine=engine)
    assert (menu.status, list(menu.gaps)) == ("partial", ["de"])
    assert "MOT6 LE LIT. ⟨mot7 le lit.⟩ MOT8" in menu.readings[0].translations["de"]
