"""What the recogniser can hear: its words, their pronunciations and their language model."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from components.asr.model_file import Arrays, read_model, write_model
from components.asr.ngrams import Ngrams
from components.asr.spectrum import Floats
from components.asr.word_tree import Forest, WordTree, build_tree, plant

KIND = "vocabulary"
UNLISTED_NAME, UNLISTED_WORD = "<name>", "<word>"
"""Silent stand-ins, which lend their place in the language model to words added later."""

_GUEST_PRIOR = -5.0
# Lower, because a glossary's many words are there on every turn and would crowd the beam.
_LODGER_PRIOR = -8.0


@dataclass(frozen=True)
class Vocabulary:
    words: list[str]
    numbers: dict[str, int]
    ngrams: Ngrams
    forest: Forest

    @classmethod
    def load(cls, path: Path) -> "Vocabulary":
        stored = read_model(path, KIND)
        words = stored.pop("words").tobytes().decode().split("\n")
        arrays: Arrays = {
            name: array.astype(np.float32 if array.dtype.kind == "f" else np.int32)
            for name, array in stored.items()
        }
        arrays["first"] = np.cumsum(arrays["first"], dtype=np.int32)
        return cls.of(
            words,
            Ngrams(*(arrays[name] for name in Ngrams._fields)),
            WordTree(*(arrays[name] for name in WordTree._fields)),
        )

    @classmethod
    def of(cls, words: list[str], ngrams: Ngrams, tree: WordTree) -> "Vocabulary":
        return cls(words, {word: n for n, word in enumerate(words)}, ngrams, plant(tree))

    def save(self, path: Path) -> None:
        arrays: Arrays = self.ngrams._asdict() | self.forest.nodes._asdict()
        arrays["first"] = np.diff(self.ngrams.first, prepend=0)
        small = {name: _small(array) for name, array in arrays.items()}
        words = np.frombuffer("\n".join(self.words).encode(), np.uint8)
        write_model(path, KIND, small | {"words": words})

    def number_of(self, word: str) -> int:
        """The word's own, or else that of its stand-in."""
        stand_in = UNLISTED_WORD if word.islower() else UNLISTED_NAME
        return self.numbers[word if word in self.numbers else stand_in]

    def expecting(self, expected: Iterable[str], novelty: float = 0.0) -> "Vocabulary":
        """A copy in which these words exist, and are not pruned early for being rare.

        `novelty` is added to the log probability of each word that was not there.
        """
        guests = list(dict.fromkeys(expected))
        new = [word for word in guests if word not in self.numbers]
        numbers = self.numbers | {word: len(self.words) + n for n, word in enumerate(new)}
        like = [self.number_of(word) for word in new]
        shares = self.ngrams.within_token[like] + np.float32(novelty)
        ngrams = self.ngrams._replace(
            token_of=np.concatenate([self.ngrams.token_of, self.ngrams.token_of[like]]),
            within_token=np.concatenate([self.ngrams.within_token, shares]),
        )
        tree = build_tree((numbers[word], word, _GUEST_PRIOR) for word in guests)
        return Vocabulary(self.words + new, numbers, ngrams, plant(tree, beside=self.forest))

    def welcoming(self, lodgers: Sequence[tuple[str, str, float]]) -> "Vocabulary":
        """A copy with more words: each takes a known word's classes, with a log share of them.

        A word may come several times, to stand in several classes.
        """
        words = [word for word, _, _ in lodgers]
        tokens = self.ngrams.token_of[[self.numbers[model] for _, model, _ in lodgers]]
        shares = np.array([[share] * tokens.shape[1] for _, _, share in lodgers], np.float32)
        ngrams = self.ngrams._replace(
            token_of=np.concatenate([self.ngrams.token_of, tokens]),
            within_token=np.concatenate([self.ngrams.within_token, shares]),
        )
        numbered = list(enumerate(words, len(self.words)))
        tree = build_tree((number, word, _LODGER_PRIOR) for number, word in numbered)
        numbers = {word: number for number, word in reversed(numbered)} | self.numbers
        return Vocabulary(self.words + words, numbers, ngrams, plant(tree, beside=self.forest))


def _small(array: Floats) -> Floats:
    """Scores in steps of 1/32 nat and the narrowest integers, so that the file compresses well."""
    if array.dtype.kind == "f":
        step = 32 if array.min() < 0 else 1024
        return (np.round(array * step) / step).astype(np.float16)
    return array.astype(np.min_scalar_type(array.max()))
