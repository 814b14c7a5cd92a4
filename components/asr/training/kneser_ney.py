"""Estimate back-off trigram tables with interpolated, modified Kneser-Ney smoothing."""

import math
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence

import numpy as np

from components.asr.ngrams import Ints
from components.asr.spectrum import Floats

Gram = tuple[int, ...]
Table = dict[Gram, tuple[float, float]]
"""Each n-gram's log probability and log back-off weight."""


def _discounts(counts: Mapping[Gram, int]) -> list[float]:
    """For counts of 0, 1, 2, and 3 or more (Chen and Goodman)."""
    seen = Counter(counts.values())
    ratio = (seen[1] + 1) / (seen[1] + 2 * seen[2] + 2)
    estimates = (n - (n + 1) * ratio * (seen[n + 1] + 1) / (seen[n] + 1) for n in (1, 2, 3))
    return [0.0, *(min(max(value, 0.3), n - 0.05) for n, value in enumerate(estimates, 1))]


def estimate(trigrams: Counter[Gram], prior: Mapping[int, float], prior_share: float) -> Table:
    """Sentences open with two start tokens. `prior` gives every token a probability."""
    bigrams = Counter(trigram[1:] for trigram in trigrams)
    unigrams = Counter(bigram[1:] for bigram in bigrams)
    total = unigrams.total()
    probability: dict[Gram, float] = {
        (token,): prior_share * share + (1 - prior_share) * unigrams[token,] / total
        for token, share in prior.items()
    }
    backoff: dict[Gram, float] = {}
    for counts in (bigrams, trigrams):
        discount = _discounts(counts)
        totals: dict[Gram, int] = defaultdict(int)
        freed: dict[Gram, float] = defaultdict(float)
        for gram, count in counts.items():
            totals[gram[:-1]] += count
            freed[gram[:-1]] += discount[min(count, 3)]
        for gram, count in counts.items():
            context = gram[:-1]
            own = count - discount[min(count, 3)]
            probability[gram] = (own + freed[context] * probability[gram[1:]]) / totals[context]
        backoff |= {context: freed[context] / totals[context] for context in totals}
    # The pair of start tokens is a context that was never counted as a bigram.
    for gram in backoff.keys() - probability.keys():
        probability[gram] = backoff[gram[:1]] * probability[gram[1:]]
    return {g: (math.log(p), math.log(backoff.get(g, 1.0))) for g, p in probability.items()}


def pack(tables: Sequence[Table]) -> tuple[Ints, Ints, Floats, Floats]:
    """The `first`, `token`, `score` and `backoff` arrays of `Ngrams`; no token may be shared."""
    entries = {gram: scores for table in tables for gram, scores in table.items()}
    grams = sorted(entries, key=lambda gram: (len(gram), gram))
    extensions = Counter(gram[:-1] for gram in grams)
    contexts = [gram for gram in grams if len(gram) < 3]
    first = np.cumsum([extensions[()], *(extensions[gram] for gram in contexts)], dtype=np.int32)
    return (
        first,
        np.array([gram[-1] for gram in grams], np.int32),
        np.array([entries[gram][0] for gram in grams], np.float32),
        np.array([entries[gram][1] for gram in contexts], np.float32),
    )
