import math
from itertools import pairwise

import pytest

from cstar.web import lattice_sketch
from cstar.web.lattice_sketch import MOST_AT_ONCE, MOST_RIVALS, sketch
from lattices import Arc, Lattice, best_paths, load_lattice
from whiteboard.messages import Reading

# "deux" comes twice, as for two histories, and "?" takes no time.
NIGHTS = Lattice(
    (0.0, 0.4, 0.4, 0.4, 0.9, 0.9),
    (
        Arc(0, 1, "dø", ("de",), math.log(0.5)),
        Arc(0, 2, "dø", ("deux",), math.log(0.2)),
        Arc(0, 3, "duz", ("douze",), math.log(0.3)),
        *(Arc(node, 4, "nɥi", ("nuit", "nuits")) for node in (1, 2, 3)),
        Arc(4, 5, spellings=("?",)),
    ),
)


def reading(french, phonetic=""):
    return Reading(
        french=french, phonetic=phonetic, translations={}, confidence=1, unknown=(), complete=True
    )


def marked(drawn):
    return [word.spellings[0] for word in drawn.words if word.chosen and word.spellings]


def test_arcs_that_sound_alike_are_one_word_with_their_whole_probability():
    drawn = sketch(NIGHTS, best_paths(NIGHTS), reading("Deux nuits ?", "dø nɥi"))
    assert drawn.points == (0.0, 0.4, 0.9, 0.9)
    assert [(word.spellings, word.posterior, word.behind) for word in drawn.words] == [
        (("deux", "de"), 0.7, 0),
        (("nuits", "nuit"), 1, 0),
        (("?",), 1, 0),
        (("douze",), 0.3, round(math.log(0.5 / 0.3), 2)),
    ]


def test_the_marked_path_is_the_readings_and_not_the_best():
    drawn = sketch(NIGHTS, best_paths(NIGHTS), reading("Douze nuits ?", "duz nɥi"))
    assert drawn.matched and marked(drawn) == ["douze", "nuits", "?"]
    assert [(path.chosen, path.words) for path in drawn.paths] == [
        (False, (3, 1, 2)),
        (True, (0, 1, 2)),
    ]


@pytest.mark.parametrize("shown", [None, reading("Six nuits", "si nɥi")])
def test_the_best_path_stands_in_for_a_reading_that_has_none(shown):
    drawn = sketch(NIGHTS, (), shown)
    assert not drawn.matched and [word.phonetic for word in drawn.words[:2]] == ["dø", "nɥi"]


@pytest.mark.parametrize("times", [(None,) * 4, (0, None, 1, 2), (0, 2, 1, 3), (0,) * 4])
def test_written_words_with_no_sound_times_are_put_in_order(times):
    arcs = (Arc(0, 1, spellings=("l'hotel",)), Arc(1, 2), Arc(1, 2, "", ("pas",), -3))
    lattice = Lattice(times, (*arcs, Arc(2, 3, spellings=("cher",))))
    drawn = sketch(lattice, (), reading("L'hôtel pas cher."))
    assert drawn.points == (None,) * 4 and marked(drawn) == ["l'hotel", "pas", "cher"]


def test_a_long_turn_is_cut_and_says_so(monkeypatch):
    monkeypatch.setattr(lattice_sketch, "MOST_PATH_WORDS", 50)
    arcs = (Arc(n, n + 1, "", (f"m{k}",), -k) for n in range(70) for k in range(10))
    drawn = sketch(Lattice(tuple(map(float, range(71))), tuple(arcs)), (), None)
    assert drawn.cut and drawn.points[-1] == 50
    assert (len(marked(drawn)), len(drawn.words)) == (50, 50 + MOST_RIVALS)


@pytest.mark.parametrize("name", ["kaldi-rescored-ami", "sphinx4-correct"])
def test_a_real_lattice_stays_connected_and_uncrowded(shared, name):
    lattice = load_lattice((shared / f"data/slf/{name}.slf").read_bytes())
    paths = best_paths(lattice)
    drawn = sketch(lattice, paths, reading(paths[1].text))
    assert [path.chosen for path in drawn.paths[:2]] == [False, True]
    chosen = [word for word in drawn.words if word.chosen]
    assert all(first.end == second.start for first, second in pairwise(chosen))
    points = range(len(drawn.points))
    assert {word.start for word in drawn.words} == set(points[:-1])
    assert {word.end for word in drawn.words} == set(points[1:])
    crowds = [sum(word.start <= point < word.end for word in drawn.words) for point in points]
    assert 1 < max(crowds) <= 1 + MOST_AT_ONCE
