"""The search with and without proposals, on made-up posteriors."""

import numpy as np
import pytest

from components.asr.decoder import DecoderSettings, decode
from components.asr.second_opinion import (
    OpinionSettings,
    Proposal,
    bears_out,
    expectation,
    is_question,
)
from components.asr.units import BLANK, UNITS, units_of
from lattices import best_paths
from lexicon.pronunciation import pronounce_text


def posteriors(*sounds):
    """A text is heard clearly; a pair of phonetic strings is a doubt, with _ for no sound."""
    frames = []
    for sound in sounds:
        if isinstance(sound, str):
            options = [[u for word in pronounce_text(sound).split() for u in units_of(word)]]
        else:
            options = [[BLANK if c == "_" else units_of(c)[0] for c in each] for each in sound]
        frames += [frame for units in zip(*options, strict=True) for frame in (units, [BLANK])]
    chances = np.full((len(frames), len(UNITS)), 1e-6, np.float32)
    for row, units in zip(chances, frames, strict=True):
        np.add.at(row, list(units), 1 / len(units))
    return np.log(chances)


def menu(vocabulary, heard, *proposed):
    expected = None
    if proposed:
        proposals = [Proposal(text, -1.0) for text in proposed]
        vocabulary, expected = expectation(vocabulary, proposals, OpinionSettings())
    lattice = decode(heard, vocabulary, DecoderSettings(), expected)
    return [path.text for path in best_paths(lattice, 5, beam=5)]


def test_the_vocabulary_is_large(vocabulary):
    assert len(vocabulary.words) > 100_000


def test_a_proposal_brings_a_name_that_the_vocabulary_lacks(vocabulary):
    heard = posteriors("je m'appelle Kovaliski")
    assert "je m'appelle Kovaliski" not in menu(vocabulary, heard)
    assert menu(vocabulary, heard, "Je m'appelle Kovaliski.")[0] == "je m'appelle Kovaliski"


def test_a_misspelt_proposal_gives_the_real_word(vocabulary):
    heard = posteriors("il faut annuler")
    assert menu(vocabulary, heard, "Il faut anuler.")[0] == "il faut annuler"


def test_a_proposal_that_the_sounds_deny_is_ignored(vocabulary):
    invented = "Sous-titres réalisés par la communauté."
    assert menu(vocabulary, posteriors("merci"), invented)[0] == "merci"
    assert menu(vocabulary, posteriors(("___", "___")), invented)[0] == ""


@pytest.mark.parametrize(
    ("sounds", "proposal", "readings"),
    [
        (
            ["pour", ("dø_", "duz"), "nuits"],
            "Pour 12 nuits.",
            ["pour deux nuits", "pour douze nuits"],
        ),
        (["pour", ("si", "di"), "nuits"], "Pour 6 nuits.", ["pour six nuits", "pour dix nuits"]),
        (
            ["je veux", ("pa", "__"), "la chambre"],
            "Je veux la chambre.",
            ["je veux la chambre", "je veux pas la chambre"],
        ),
    ],
)
def test_both_sides_of_a_doubt_stay_in_reach(vocabulary, sounds, proposal, readings):
    assert set(readings) <= set(menu(vocabulary, posteriors(*sounds), proposal))


def test_the_likelier_proposals_decide_on_a_question():
    assert is_question([Proposal("C'est libre ?", -1), Proposal("C'est libre.", -3)])
    assert not is_question([Proposal("C'est libre ?", -3), Proposal("C'est libre.", -1)])


def test_a_proposal_bears_out_the_search_only_with_most_of_its_words():
    assert bears_out(Proposal("Pour 12 nuits.", -1), "pour douze lits")
    assert not bears_out(Proposal("The way to the station.", -1), "de où est tous station")
