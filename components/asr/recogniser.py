"""The recogniser as a plain library."""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from components.asr.decoder import DecoderSettings, decode, sounds_heard
from components.asr.encoder import Encoder
from components.asr.evidence import Evidence
from components.asr.head import Head
from components.asr.model_file import SHIPPED
from components.asr.pauses import pieces
from components.asr.second_opinion import (
    OpinionSettings,
    Proposal,
    SecondListener,
    expectation,
    is_question,
)
from components.asr.spectrum import SAMPLE_RATE, Floats
from components.asr.vocabulary import Vocabulary
from lattices import Arc, Lattice


@dataclass(frozen=True)
class Heard:
    verdict: Literal["speech", "no_speech", "not_understood"]
    lattice: Lattice | None = None
    confidence: float = 0.0


def _joined(parts: list[tuple[float, Lattice, str]]) -> Lattice:
    """One lattice from each piece's start time, lattice and closing mark."""
    times: list[float | None] = []
    arcs: list[Arc] = []
    for start, lattice, mark in parts:
        first = len(times)
        times += [round(start + (time or 0.0), 2) for time in lattice.times]
        arcs += [
            Arc(a.start + first, a.end + first, a.phonetic, a.spellings, a.acoustic, a.language)
            for a in lattice.arcs
        ]
        arcs.append(Arc(len(times) - 1, len(times), spellings=(mark,) if mark else ()))
    return Lattice((*times, times[-1]), tuple(arcs))


class Recogniser:
    def __init__(self) -> None:
        self._encoder = Encoder()
        self._head = Head(SHIPPED / "head.npz")
        self._vocabulary = Vocabulary.load(SHIPPED / "vocabulary.npz")
        self._second = SecondListener(self._encoder)

    def recognise(self, samples: Floats) -> Heard:
        parts, confidence, start = [], 1.0, 0.0
        for piece in pieces(samples):
            seconds = len(piece) / SAMPLE_RATE
            encoding = self._encoder.encode(piece, max(10, seconds + 3))
            posteriors = self._head.log_posteriors(encoding.frames)
            sounds, mark = len(sounds_heard(posteriors)), ""
            lattice = decode(posteriors, self._vocabulary, DecoderSettings())
            evidence = Evidence.of(lattice, sounds)
            if sounds and not evidence.is_sure:
                proposals = self._second.propose(encoding, sounds)
                vocabulary, expected = expectation(self._vocabulary, proposals, OpinionSettings())
                lattice = decode(posteriors, vocabulary, DecoderSettings(), expected)
                evidence, mark = Evidence.of(lattice, sounds), "?" * is_question(proposals)
            if sounds and evidence.words:
                parts.append((start, lattice, mark))
                confidence *= evidence.confidence
            start += seconds
        return Heard("speech", _joined(parts), confidence) if parts else Heard("no_speech")

    def warm_up(self) -> None:
        """Compile or load the search and read the word tables, so that no speaker waits for it."""
        encoding = self._encoder.encode(np.zeros(SAMPLE_RATE // 2, np.float32), 1)
        vocabulary, expected = expectation(
            self._vocabulary, [Proposal("2 oui", 0)], OpinionSettings()
        )
        decode(self._head.log_posteriors(encoding.frames), vocabulary, DecoderSettings(), expected)
