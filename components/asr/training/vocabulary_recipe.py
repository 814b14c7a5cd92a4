"""Make the recogniser's vocabulary and language model from text."""

import math
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path

import numpy as np

from components.asr.ngrams import END, START, Ngrams
from components.asr.text import number_words, spoken_words
from components.asr.training.corpus import expand, french_of, slot_words, travel_patterns
from components.asr.training.kneser_ney import Gram, estimate, pack
from components.asr.vocabulary import UNLISTED_NAME, UNLISTED_WORD, Vocabulary
from components.asr.word_tree import build_tree
from lexicon.pronunciation import (
    NAME_LISTS,
    is_listed,
    known_forms,
    look_up,
    name_list,
    pronunciations,
    recent_words,
)

SHARES = {"general": 0.35, "travel": 0.4, "classes": 0.25}
_EDGES = ["<s>", "</s>"]
_SAMPLES_A_PATTERN = 8
_RAREST_PER_MILLION = 0.015
_WORDS_AMONG_CLASSES = 400
"""The commonest words stay themselves in the model over grammatical classes."""

Sentences = list[list[str]]
"""Variations on one sentence. An n-gram counts once however many of them hold it."""


def _closed_classes() -> dict[str, tuple[str, float]]:
    """Words that are interchangeable in a dialogue: their class and their weight within it.

    The weights are flat on purpose. The ear, not habit, must tell *deux* from *douze*.
    """
    members = {word: ("<number>", (value + 3) ** -1.0) for word, value in number_words().items()}
    members |= {
        word: (f"<{slot}>", 1.0) for slot in ("month", "weekday") for word in slot_words(slot)
    }
    for kind in NAME_LISTS:
        for rank, name in enumerate(name_list(kind)):
            members.setdefault(name, (f"<{kind}>", (rank + 10) ** -0.8))
    return members


def _grammatical_class(word: str) -> str:
    if form := look_up(word):
        return f"<{form.tags[0]}>"
    return UNLISTED_WORD if word.islower() else UNLISTED_NAME


def _frequencies(counts: Counter[str], travel: Counter[str]) -> dict[str, float]:
    """Every word of the vocabulary, with its frequency in the text and in Lexique blended."""
    listed = {word: form.per_million for word in known_forms() if (form := look_up(word))}
    listed = {
        word: frequency
        for word, frequency in listed.items()
        if frequency >= _RAREST_PER_MILLION and spoken_words(f"et {word}")[1:] == [word]
    }
    listed |= dict.fromkeys(recent_words(), 2.0)
    seen = [w for w, count in counts.items() if count > 2 or is_listed(w) or w in travel]
    per_million = 1e6 / counts.total()
    return {
        word: 0.5 * listed.get(word, 0.0) + 0.5 * counts[word] * per_million + 0.01
        for word in sorted({*listed, *seen, *_closed_classes()})
        if pronunciations(word)
    }


def _trigrams(text: Iterable[Sentences], token: Callable[[str], int]) -> Counter[Gram]:
    counts = Counter[Gram]()
    for sentences in text:
        rows = ([*map(token, [_EDGES[START]] * 2 + words + [_EDGES[END]])] for words in sentences)
        counts.update({gram for row in rows for gram in zip(row, row[1:], row[2:], strict=False)})
    return counts


def build_vocabulary(general: Sequence[Sentences], travel: Sequence[Sentences]) -> Vocabulary:
    def word_counts(text: Iterable[Sentences]) -> Counter[str]:
        return Counter(word for group in text for word in {w for words in group for w in words})

    counts, in_travel = word_counts([*general, *travel]), word_counts(travel)
    frequency = _frequencies(counts, in_travel)
    heard = list(frequency)
    # A stand-in weighs as one rare word; its class also learns from every unlisted word.
    frequency = dict.fromkeys(_EDGES, 1e5) | {UNLISTED_NAME: 0.1, UNLISTED_WORD: 0.01} | frequency
    words, closed = list(frequency), _closed_classes()
    commonest = {word for word, _ in counts.most_common(_WORDS_AMONG_CLASSES)}
    models: dict[str, tuple[Sequence[Sentences], Callable[[str], bool]]] = {
        "general": ([*general, *travel], lambda word: counts[word] > 1),
        "travel": (travel, lambda word: word in in_travel),
        "classes": ([*general, *travel], commonest.__contains__),
    }
    total = sum(frequency.values())
    token_of = np.zeros((len(words), len(models)), np.int32)
    within_token = np.zeros(token_of.shape, np.float32)
    tables, tokens_before = [], 0
    for column, (text, stays_itself) in enumerate(models.values()):

        def label(word: str, stays_itself: Callable[[str], bool] = stays_itself) -> str:
            if word in closed:
                return closed[word][0]
            itself = word.startswith("<") or (word in frequency and stays_itself(word))
            return word if itself else _grammatical_class(word)

        labels = {word: label(word) for word in [*words, *counts]}
        tokens = {name: tokens_before + n for n, name in enumerate(dict.fromkeys(labels.values()))}
        weight = {word: closed[word][1] if word in closed else frequency[word] for word in words}
        mass: dict[str, float] = defaultdict(float)
        prior = dict.fromkeys(tokens.values(), 1e-9)
        for word in words:
            mass[labels[word]] += weight[word]
            prior[tokens[labels[word]]] += frequency[word] / total
        for stand_in in (UNLISTED_NAME, UNLISTED_WORD):
            mass[stand_in] = max(mass[stand_in], 1000.0)
        token_of[:, column] = [tokens[labels[word]] for word in words]
        within_token[:, column] = [math.log(weight[word] / mass[labels[word]]) for word in words]
        number = {word: tokens[name] for word, name in labels.items()}
        tables.append(estimate(_trigrams(text, number.__getitem__), prior, prior_share=0.5))
        tokens_before += len(tokens)

    share = np.array([SHARES[name] for name in models], np.float32)
    ngrams = Ngrams(share, token_of, within_token, *pack(tables))
    # Kneser-Ney unigrams understate words such as "plaît", which follow few others.
    alone = np.log(np.exp(ngrams.score[token_of] + within_token) @ share)
    offset = len(words) - len(heard)
    priors = (
        (number, word, max(float(alone[number]), math.log(frequency[word] / total)))
        for number, word in enumerate(heard, offset)
    )
    return Vocabulary.of(words, ngrams, build_tree(priors))


def shipped_vocabulary(data: Path) -> Vocabulary:
    rng = np.random.default_rng(0)

    def read(*names: str) -> list[Sentences]:
        sentences = dict.fromkeys(
            text for name in names for text in french_of(data / "text" / name)
        )
        return [[spoken_words(text)] for text in sentences]

    written = [
        [
            spoken_words(text)
            for text in {expand(pattern, rng): 0 for _ in range(_SAMPLES_A_PATTERN)}
        ]
        for pattern in travel_patterns()
    ]
    travel = read("tourism-train.jsonl", "phrasebook.jsonl") + written
    return build_vocabulary(read("general-train.jsonl.gz"), travel)
