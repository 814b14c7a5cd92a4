"""Whisper's own decoder, as a second listener on the encoder's pass.

It only proposes: its words become likelier in a new search, where the sounds must still bear
them out. So it cannot put text where nothing was said.
"""

import itertools
import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np
from rapidfuzz import process
from rapidfuzz.distance import Levenshtein
from tokenizers import Tokenizer

from components.asr.encoder import Encoder, Encoding
from components.asr.ngrams import END, START
from components.asr.search_state import Expectation
from components.asr.text import number_words, spoken_words
from components.asr.vocabulary import Vocabulary
from lexicon.pronunciation import pronunciations

_PROPOSALS = 5
_MAX_TOKENS = 220
_MAX_WORD_LETTERS = 40


@dataclass(frozen=True)
class Proposal:
    text: str
    score: float
    """Its total log probability."""
    silence: float = 0.0
    """The probability that nothing was said at all. It is not asked of French."""
    is_cut: bool = False
    """Whether the decoder ran out of tokens."""


@dataclass(frozen=True)
class OpinionSettings:
    trust: float = 0.6
    """The probability that the word after a proposed one is the one proposed."""
    anywhere: float = 0.1
    """The probability that a proposed word comes out of its place."""
    other_number: float = 0.2
    """How much of a proposed number's probability passes to all other numbers."""
    weight: float = 0.35
    novelty: float = -6.0
    """Against a word that the vocabulary lacks, which is as often misheard as rare."""
    sharpness: float = 0.5
    """Scales the proposals' scores. Lower treats them more alike."""


@cache
def _tokenizer(folder: Path) -> Tokenizer:
    return Tokenizer.from_file(str(folder / "tokenizer.json"))


class SecondListener:
    """Whisper's decoder, ready to listen to one encoded piece of audio."""

    def __init__(self, encoder: Encoder, encoding: Encoding) -> None:
        self._model = encoder.model
        self._tokenizer = _tokenizer(encoder.folder)
        self._window = encoding.window

    def chance_of(self, language: str) -> float:
        """The probability that the speech is in this language."""
        return float(dict(self._model.detect_language(self._window)[0])[f"<|{language}|>"])

    def ask(
        self, sounds: int, language: str = "fr", *, greedy: bool = False
    ) -> Callable[[], list[Proposal]]:
        """Start the decoder in its own thread. The function waits for its proposals.

        `sounds`, the number of phones heard, bounds their length: Whisper may repeat itself.
        """
        # The phones are French, so some of another language's go unheard.
        tokens = min(_MAX_TOKENS, 6 + math.ceil(sounds * (0.6 if language == "fr" else 1.0)))
        beam = 1 if greedy else _PROPOSALS
        (future,) = self._model.generate(
            self._window,
            [["<|startoftranscript|>", f"<|{language}|>", "<|transcribe|>", "<|notimestamps|>"]],
            asynchronous=True,
            beam_size=beam,
            num_hypotheses=beam,
            length_penalty=0,
            # CTranslate2 gives at most half of this to new tokens.
            max_length=2 * tokens,
            return_scores=True,
            return_no_speech_prob=language != "fr",
        )

        def proposals() -> list[Proposal]:
            result = future.result()
            return [
                Proposal(
                    self._tokenizer.decode(ids).strip(),
                    score,
                    result.no_speech_prob,
                    len(ids) >= tokens,
                )
                for ids, score in zip(result.sequences_ids, result.scores, strict=True)
            ]

        return proposals


def _shares(proposals: Sequence[Proposal], sharpness: float) -> list[float]:
    best = max(proposal.score for proposal in proposals)
    weights = [math.exp(sharpness * (proposal.score - best)) for proposal in proposals]
    return [weight / sum(weights) for weight in weights]


def is_question(proposals: Sequence[Proposal]) -> bool:
    shares = zip(proposals, _shares(proposals, 1.0), strict=True)
    return sum(share for proposal, share in shares if proposal.text.endswith("?")) > 0.5


def bears_out(proposal: Proposal, text: str) -> bool:
    """Whether the proposal has most of the words that the search found by itself."""
    ours = spoken_words(text)
    theirs = set(spoken_words(proposal.text))
    return 2 * sum(word in theirs for word in ours) > len(ours)


def _respellings(word: str, vocabulary: Vocabulary) -> list[str]:
    """Known words that Whisper may have meant: it spells rare ones by ear, as in "suprime"."""
    edits = min(2, len(word) // 4)
    found = (
        match
        for spelling in {word.lower(), word}
        for match in process.extract(
            spelling, vocabulary.words, scorer=Levenshtein.distance, score_cutoff=edits, limit=3
        )
    )
    return sorted({near for near, _, _ in found if "<" not in near and near not in number_words()})


def expectation(
    vocabulary: Vocabulary, proposals: Sequence[Proposal], settings: OpinionSettings
) -> tuple[Vocabulary, Expectation]:
    """The vocabulary with the proposed words, and the bigram model that favours them."""
    sentences = [
        [w for w in spoken_words(p.text) if len(w) <= _MAX_WORD_LETTERS and pronunciations(w)]
        for p in proposals
    ]
    proposed = list(dict.fromkeys(itertools.chain(*sentences)))
    unlisted = [word for word in proposed if word not in vocabulary.numbers]
    respelt = {near: word for word in unlisted for near in _respellings(word, vocabulary)}
    vocabulary = vocabulary.expecting([*proposed, *respelt], settings.novelty)
    numbers = [vocabulary.numbers[word] for word in number_words()]
    slotted = [START, END, *(vocabulary.numbers[word] for word in proposed)]
    slot = np.zeros(len(vocabulary.words), np.int32)
    any_number = len(slotted) + 1
    slot[numbers] = any_number
    for near, word in respelt.items():
        slot[vocabulary.numbers[near]] = slotted.index(vocabulary.numbers[word]) + 1
    slot[slotted] = np.arange(1, any_number)

    pairs = np.zeros((any_number + 1, any_number + 1))
    for words, share in zip(sentences, _shares(proposals, settings.sharpness), strict=True):
        row = slot[[START, *(vocabulary.numbers[word] for word in words), END]]
        np.add.at(pairs, (row[:-1], row[1:]), share)
    # A misheard number is the worst fault, so every other number stays within reach.
    proposed_numbers = np.unique(slot[numbers])[:-1]
    pairs[any_number] = pairs[proposed_numbers].sum(axis=0)
    pairs[:, any_number] = pairs[:, proposed_numbers].sum(axis=1) * settings.other_number / 10
    seen = pairs.sum(axis=1, keepdims=True)
    follows = settings.trust * pairs / (seen + 0.1) + settings.anywhere * pairs.sum(0) / pairs.sum()
    rest = np.maximum(1 - follows.sum(axis=1), 0.02)
    tables = follows.astype(np.float32), rest.astype(np.float32)
    return vocabulary, Expectation(slot, *tables, settings.weight)
