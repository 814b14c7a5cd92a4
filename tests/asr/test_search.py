"""The fast search against a slow and plain one, on a vocabulary small enough to list."""

import itertools
import math
from collections import Counter

import numpy as np
import pytest

from components.asr.errors import ModelError
from components.asr.head import log_softmax
from components.asr.ngrams import END, START, Ngrams, word_score
from components.asr.search import search
from components.asr.search_state import SearchSettings
from components.asr.training.kneser_ney import estimate, pack
from components.asr.units import BLANK, UNITS, units_of
from components.asr.vocabulary import Vocabulary
from components.asr.word_lattice import word_lattice
from components.asr.word_tree import build_tree
from lattices import best_paths
from lexicon.pronunciation import pronunciations

WORDS = ["<s>", "</s>", "ami", "mât", "mi", "à", "nid"]
WIDE = SearchSettings(beam=200.0, unit_beam=200.0, lattice_beam=3.0, max_tokens=8000)


@pytest.fixture(scope="module")
def vocabulary():
    rows = [[START, START, *words, END] for words in ([2, 3], [5, 2, 3], [6], [4, 3, 6], [2])]
    trigrams = Counter(gram for row in rows for gram in zip(row, row[1:], row[2:], strict=False))
    table = estimate(trigrams, dict.fromkeys(range(len(WORDS)), 1 / len(WORDS)), 0.5)
    own = np.arange(len(WORDS), dtype=np.int32)[:, None]
    ngrams = Ngrams(np.ones(1, "f"), own, np.zeros(own.shape, "f"), *pack([table]))
    tree = build_tree((n, word, -2.0) for n, word in enumerate(WORDS) if n > END)
    return Vocabulary.of(WORDS, ngrams, tree)


def best_alignment(scores, units):
    states = [BLANK, *itertools.chain(*((unit, BLANK) for unit in units))]
    best = [0.0] + [-math.inf] * (len(states) - 1)
    for frame in scores:
        best = [
            frame[unit] + max(best[max(0, n - 1 - (n > 1 and unit != states[n - 2])) : n + 1])
            for n, unit in enumerate(states)
        ]
    return max(best[-2:])


def plain_score(vocabulary, scores, sentence):
    units = [unit for n in sentence for unit in units_of(pronunciations(WORDS[n])[0].phonetic)]
    row = [START, START, *sentence, END]
    language = sum(word_score(vocabulary.ngrams, *row[n : n + 3]) for n in range(len(row) - 2))
    bonus = WIDE.word_bonus * len(sentence)
    return best_alignment(scores, units) + WIDE.language_weight * language + bonus


@pytest.mark.parametrize("history", [(START, START), (START, 2), (2, 3), (6, 6)])
def test_probabilities_sum_to_one(vocabulary, history):
    scores = [word_score(vocabulary.ngrams, *history, word) for word in range(len(WORDS))]
    assert np.exp(scores).sum() == pytest.approx(1, abs=1e-4)


@pytest.mark.parametrize("seed", range(8))
def test_the_best_path_is_the_best_of_all_sentences(vocabulary, seed):
    scores = np.full((6, len(UNITS)), -30, "f")
    active = [BLANK, *units_of("amin")]
    scores[:, active] = np.random.default_rng(seed).normal(0, 2, (6, len(active)))
    scores = log_softmax(scores)
    sentences = [s for n in range(5) for s in itertools.product(range(2, len(WORDS)), repeat=n)]
    best = max(sentences, key=lambda sentence: plain_score(vocabulary, scores, sentence))

    arcs = search(scores, vocabulary.forest, vocabulary.ngrams, WIDE)
    path = best_paths(word_lattice(arcs, vocabulary, range(7), 1.0))[0]

    assert path.text.split() == [WORDS[n] for n in best]
    assert path.score == pytest.approx(plain_score(vocabulary, scores, best), abs=0.01)


def test_a_word_with_no_pronunciation_is_an_error():
    with pytest.raises(ModelError, match="'東京' has no pronunciation"):
        build_tree([(2, "東京", -1.0)])


def test_a_vocabulary_survives_its_file(vocabulary, tmp_path):
    vocabulary.save(tmp_path / "v.npz")
    loaded = Vocabulary.load(tmp_path / "v.npz")
    assert loaded.words == WORDS
    assert (loaded.forest.parent == vocabulary.forest.parent).all()
    assert word_score(loaded.ngrams, 2, 3, 6) == pytest.approx(
        word_score(vocabulary.ngrams, 2, 3, 6), abs=0.05
    )
