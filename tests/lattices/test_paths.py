import random

import pytest

from lattices import Arc, Lattice, LatticeError, ariane_text, best_paths, parse_occurrence
from lattices.paths import critical_paths


def lattice_of(*arcs):
    return Lattice((None,) * (max(arc.end for arc in arcs) + 1), arcs)


def every_path(lattice, node=0):
    if node == lattice.final:
        yield (), 0.0
    for arc in lattice.outgoing[node]:
        for words, score in every_path(lattice, arc.end):
            yield (*filter(None, [arc.phonetic]), *words), score + arc.score


@pytest.mark.parametrize("seed", range(30))
def test_traversal_agrees_with_listing_every_path(seed):
    rng = random.Random(seed)
    spans = [(n, n + 1) for n in range(6)] + [sorted(rng.sample(range(7), 2)) for _ in range(10)]
    lattice = lattice_of(
        *(Arc(a, b, rng.choice(["a", "i", "u", ""]), (), -rng.random()) for a, b in spans)
    )
    best = {}
    for words, score in every_path(lattice):
        best[" ".join(words)] = max(score, best.get(" ".join(words), -99))
    expected = sorted(best.items(), key=lambda item: -item[1])[:5]
    found = best_paths(lattice, 5)
    assert [path.score for path in found] == pytest.approx([score for _, score in expected])
    assert all(best[path.phonetic] == pytest.approx(path.score) for path in found)


@pytest.mark.parametrize("rival", ["i", "a"])
def test_two_to_the_sixty_tied_paths_are_not_listed(rival):
    lattice = lattice_of(*(Arc(n, n + 1, w, (), -0.1) for n in range(60) for w in ("a", rival)))
    assert len(best_paths(lattice, 5)) == (5 if rival == "i" else 1)


def test_homophones_are_one_path_with_ranked_spellings():
    lattice = lattice_of(Arc(0, 1, "vɛʁ", ("vert",), -2), Arc(0, 1, "vɛʁ", ("verre",), -1))
    (path,) = best_paths(lattice)
    assert path.words[0].spellings == ("verre", "vert")


def test_beam_and_pruning_drop_the_same_rival():
    lattice = lattice_of(Arc(0, 1, "dø", (), -1), Arc(0, 1, "duz", (), -3), Arc(0, 1, "di", (), -9))
    assert [path.phonetic for path in best_paths(lattice, beam=4)] == ["dø", "duz"]
    assert [arc.phonetic for arc in lattice.pruned(4).arcs] == ["dø", "duz"]


def test_a_cycle_is_refused():
    arcs = [Arc(0, 1, "a"), Arc(1, 2, "a"), Arc(2, 1, "a"), Arc(2, 3, "a")]
    with pytest.raises(LatticeError, match="cycle"):
        Lattice.assemble({}, arcs, 0, 3)


def test_text_attaches_elisions_and_clitics():
    tokens = ["l'", "avez", "-vous", "?"]
    lattice = lattice_of(*(Arc(n, n + 1, "", (token,)) for n, token in enumerate(tokens)))
    assert best_paths(lattice)[0].text == "l'avez-vous ?"


def test_ariane_text_has_a_paragraph_a_path_and_a_sentence_an_expansion():
    lattice = lattice_of(
        Arc(0, 1, "ʒ"), Arc(1, 2, "iʁ[e-ɛ]", ("irai",), -1), Arc(1, 2, "iʁa", ("a|b c",), -2)
    )
    text = ariane_text(best_paths(lattice), lambda word: ["iʁe", "iʁɛ"])
    first, second = text.split("\n\n")
    assert first == "ʒ iʁe{irai}\nʒ iʁɛ{irai}"
    assert parse_occurrence(second.split()[1]) == ("iʁa", ("a|b c",))


def test_critical_paths_differ_in_critical_words_and_are_otherwise_the_best():
    slots = [[("la", 0), ("le", -0.1)], [("deux", 0), ("Douze", -3), ("dix", -9)]] * 2
    arcs = (
        Arc(n, n + 1, "", (w,), s * (1 + n / 10)) for n, slot in enumerate(slots) for w, s in slot
    )
    paths = critical_paths(Lattice((None,) * 5, tuple(arcs)), ["deux", "douze", "dix"], beam=6)
    assert [p.text for p in paths] == ["la deux la deux", "la Douze la deux", "la deux la Douze"]
