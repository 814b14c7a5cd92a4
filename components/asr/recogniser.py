"""The recogniser as a plain library."""

import os
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

import numpy as np

from components.asr import replies
from components.asr.decoder import decode, sounds_heard
from components.asr.ear import Hearing, HybridEar, load_ear
from components.asr.encoder import FRAME_SAMPLES
from components.asr.endpoint import PLAIN_SECONDS, patience, pause_after
from components.asr.evidence import Evidence
from components.asr.heard import Heard, Preview
from components.asr.model_file import SHIPPED
from components.asr.pauses import first_cut, pieces
from components.asr.second_opinion import (
    OpinionSettings,
    Proposal,
    bears_out,
    expectation,
    is_question,
)
from components.asr.spectrum import SAMPLE_RATE, Floats
from components.asr.text import critical_words
from components.asr.units import BLANK
from components.asr.user_words import with_user_words
from components.asr.vocabulary import Vocabulary
from lattices import Arc, Lattice, best_paths
from lexicon import Lexicon, is_configured, load_configured

__all__ = ["MODEL_VARIABLE", "Heard", "Preview", "Recogniser"]

MODEL_VARIABLE = "CSTAR_ASR_MODEL"
_MAX_ARCS = 8_000
"""For a whole recording, so that its lattice fits in a message."""
_SELDOM_SURE_SOUNDS = 15
"""From this length, the second opinion is mostly needed, so it starts beside the first search."""
_POSSIBLE_PHONE = 0.05
"""Low, since a whisper is only half heard, and a false alarm costs no more than time."""


@dataclass(frozen=True)
class _Piece:
    lattice: Lattice
    confidence: float
    is_question: bool = False
    is_foreign: bool = False


def _joined(parts: list[tuple[float, _Piece]]) -> Lattice:
    """One lattice from pieces and their start times. Each cut ends a sentence."""
    times: list[float | None] = []
    arcs: list[Arc] = []
    for start, piece in parts:
        lattice, beam, first = piece.lattice, 8.0, len(times)
        while len(lattice.arcs) > _MAX_ARCS / len(parts) and beam > 0.1:
            lattice, beam = lattice.pruned(beam), beam / 1.5
        times += [round(start + (time or 0.0), 2) for time in lattice.times]
        arcs += [replace(a, start=a.start + first, end=a.end + first) for a in lattice.arcs]
        mark = ("?",) if piece.is_question else (".",) * (piece is not parts[-1][1])
        arcs.append(Arc(len(times) - 1, len(times), spellings=mark))
    return Lattice((*times, times[-1]), tuple(arcs))


class Recogniser:
    """`model` is a file from `cstar train`; by default, CSTAR_ASR_MODEL or the shipped head.

    It also hears what a user added to `lexicon`; by default, to the configured one.
    `threads` is for Whisper's encoder, and changes no result.
    """

    def __init__(
        self,
        model: Path | None = None,
        *,
        second_opinion: bool = True,
        lexicon: Lexicon | None = None,
        threads: int = 1,
    ) -> None:
        model = model or Path(os.environ.get(MODEL_VARIABLE) or SHIPPED / "head.npz")
        self._ear = load_ear(model, threads)
        self._vocabulary = Vocabulary.load(SHIPPED / "vocabulary.npz")
        self._second_opinion = second_opinion
        self._user_words = frozenset[str]()
        if lexicon or is_configured():
            self._vocabulary, self._user_words = with_user_words(
                self._vocabulary, lexicon or load_configured()
            )

    def warm_up(self) -> None:
        """Compile or load the search and read the word tables, so that no speaker waits for it."""
        hearing = self._ear.listen(np.zeros(SAMPLE_RATE // 4, np.float32))
        vocabulary, expected = expectation(self._vocabulary, [Proposal("2", 0)], OpinionSettings())
        decode(hearing.posteriors, vocabulary, self._ear.settings, expected)
        pause_after(["2"], vocabulary)

    def recognise(self, samples: Floats, language: str = "fr") -> Heard:
        """A whole recording, of any length, as 16 kHz samples, in `fr`, `en` or `de`."""
        if language != "fr":
            return replies.recognise(self._reply_ear, samples, language)
        parts, start = [], 0.0
        for audio in pieces(samples):
            if piece := self._piece(self._ear.listen(audio)):
                parts.append((start, piece))
            start += len(audio) / SAMPLE_RATE
        if not parts:
            return Heard("no_speech")
        if 2 * sum(piece.is_foreign for _, piece in parts) > len(parts):
            return Heard("not_understood")
        confidence = float(np.prod([piece.confidence for _, piece in parts]))
        lattice = _joined(parts)
        spellings = {spelling for arc in lattice.arcs for spelling in arc.spellings}
        critical = tuple(sorted(spellings & critical_words()))
        start, last = parts[-1]
        wait = patience(samples[round(start * SAMPLE_RATE) :], last.lattice, self._vocabulary)
        return Heard("speech", lattice, confidence, critical, wait)

    def preview(self, samples: Floats, language: str = "fr") -> Preview:
        """For French, the HMM pass alone, on speech that may not be over. It keeps no state."""
        if language != "fr":
            return replies.preview(self._reply_ear, samples, language)
        settled, done = [], 0
        while (cut := first_cut(samples[done:])) < len(samples) - done:
            settled.append(self._hasty(samples[done : done + cut])[0])
            done += cut
        text, ended, spoken = self._hasty(samples[done:])
        return Preview(" ".join(filter(None, settled)), done, text, ended, done + spoken)

    @cached_property
    def _reply_ear(self) -> HybridEar:
        return self._ear if isinstance(self._ear, HybridEar) else HybridEar(SHIPPED / "head.npz", 1)

    def _hasty(self, samples: Floats) -> tuple[str, bool, int]:
        """The words, whether they have ended, and the samples up to the last possible phone."""
        if not len(samples):
            return "", False, 0
        posteriors = self._ear.listen(samples, in_haste=True).posteriors
        phones = np.flatnonzero(np.exp(posteriors[:, BLANK]) < 1 - _POSSIBLE_PHONE)
        spoken = (int(phones.max(initial=-1)) + 1) * FRAME_SAMPLES
        if not len(sounds_heard(posteriors)):
            return "", False, spoken
        lattice = decode(posteriors, self._vocabulary, self._ear.settings)
        (path,) = best_paths(lattice, 1)
        if not path.words:
            return "", False, spoken
        # These words are less sure than a full recognition's, so they never end a turn early.
        return path.text, not patience(samples, lattice, self._vocabulary, PLAIN_SECONDS), spoken

    def _piece(self, hearing: Hearing) -> _Piece | None:
        posteriors, second = hearing.posteriors, hearing.second if self._second_opinion else None
        if not (sounds := len(sounds_heard(posteriors))):
            return None
        asked = second.ask(sounds) if second and sounds >= _SELDOM_SURE_SOUNDS else None
        lattice = decode(posteriors, self._vocabulary, self._ear.settings)
        first = Evidence.of(lattice, posteriors)
        if not first.words:
            return None
        if first.is_sure or second is None:
            return _Piece(lattice, first.confidence(disputed=False))
        proposals = (asked or second.ask(sounds))()
        # Two listeners who agree on French words spare the test of the language.
        if not bears_out(proposals[0], first.text) and first.is_foreign(second.chance_of("fr")):
            return _Piece(lattice, 0.0, is_foreign=True)
        opinions = list(proposals)
        (path,) = best_paths(lattice, 1)
        if any(self._user_words.intersection(word.spellings[:1]) for word in path.words):
            # Whisper has not seen the glossary, so its silence on a term is no evidence.
            opinions.append(Proposal(path.text, max(proposal.score for proposal in proposals)))
        vocabulary, expected = expectation(self._vocabulary, opinions, OpinionSettings())
        lattice = decode(posteriors, vocabulary, self._ear.settings, expected)
        final = Evidence.of(lattice, posteriors)
        confidence = final.confidence(disputed=final.text != first.text)
        return _Piece(lattice, confidence, is_question(proposals)) if final.words else None
