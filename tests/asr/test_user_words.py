"""All audio here is synthetic."""

import pytest

from components.asr.recogniser import Recogniser
from lattices import best_paths
from lexicon import load


@pytest.fixture(scope="module")
def informed(tmp_path_factory):
    folder = tmp_path_factory.mktemp("words")
    (folder / "hotel.lex").write_text(
        "format 1\n[name]\nKervazou | | Kervazou | Kervazou\n"
        "Plougrastec | | Plougrastec | Plougrastec\n"
        "[noun]\nzorglube | f | der Schnurpel, - | widget\n"
    )
    return Recogniser(lexicon=load([folder]))


def heard(recogniser, samples):
    return best_paths(recogniser.recognise(samples).lattice)[0].text.removesuffix(" ?")


@pytest.mark.parametrize(
    "sentence",
    ["je vais à Kervazou demain", "je cherche monsieur Plougrastec", "je voudrais une zorglube"],
)
def test_an_invented_word_is_heard_only_when_listed(recogniser, informed, say, sentence):
    samples = say(sentence)
    assert heard(informed, samples) == sentence
    assert heard(recogniser, samples) != sentence


@pytest.mark.parametrize(
    "sentence", ["je vais à Quimper demain", "quel vase voulez-vous", "il y a un club plus grand"]
)
def test_other_sentences_are_unchanged(recogniser, informed, say, sentence):
    samples = say(sentence)
    assert heard(informed, samples) == heard(recogniser, samples)
