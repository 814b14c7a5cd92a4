"""The language model: a mixture of back-off trigram models over words and word classes."""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from components.asr.jit import compiled
from components.asr.spectrum import Floats

Ints = NDArray[np.int32]

START, END = 0, 1
"""The word numbers of the sentence's two edges."""


class Ngrams(NamedTuple):
    """Each model maps words to tokens of its own; all tokens share these tables.

    Entries are unigrams (by token), then bigrams, then trigrams. Those that extend entry `e` are
    `first[e]` to `first[e + 1]`, sorted by token. All scores are natural logs.
    """

    share: Floats
    """Each model's share of the mixture."""
    token_of: Ints
    """By word and model."""
    within_token: Floats
    """By word and model: the word's share of its token, which is 0 unless that is a class."""
    first: Ints
    token: Ints
    score: Floats
    backoff: Floats


@compiled
def _extension(model: Ngrams, entry: int, token: int) -> int:
    low, high = model.first[entry], model.first[entry + 1]
    while low < high:
        middle = (low + high) // 2
        if model.token[middle] < token:
            low = middle + 1
        else:
            high = middle
    return int(low) if low < model.first[entry + 1] and model.token[low] == token else -1


@compiled
def _token_score(model: Ngrams, older: int, previous: int, token: int) -> float:
    backoff = 0.0
    context = _extension(model, older, previous)
    if context >= 0:
        trigram = _extension(model, context, token)
        if trigram >= 0:
            return float(model.score[trigram])
        backoff = model.backoff[context]
    bigram = _extension(model, previous, token)
    if bigram >= 0:
        return float(backoff + model.score[bigram])
    return float(backoff + model.backoff[previous] + model.score[token])


@compiled
def word_score(model: Ngrams, older: int, previous: int, word: int) -> float:
    """The log probability of `word` after the two before it."""
    total = 0.0
    tokens = model.token_of
    for part in range(len(model.share)):
        score = _token_score(model, tokens[older, part], tokens[previous, part], tokens[word, part])
        total += model.share[part] * math.exp(score + model.within_token[word, part])
    return math.log(total)
