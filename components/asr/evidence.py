"""How well a lattice explains the sounds, and what follows from that."""

import math
from dataclasses import dataclass

from components.asr.decoder import sounds_heard
from components.asr.spectrum import Floats
from components.asr.units import BLANK
from lattices import Lattice, best_paths

_RIVALS = 5


@dataclass(frozen=True)
class Evidence:
    """About the best path. Costs are in the lattice's own log odds."""

    text: str
    words: int
    sounds: int
    misfit: float
    """How much worse its words fit the audio than free sounds would."""
    surprise: float
    """Its cost in the language model."""
    haze: float
    """How unsure the acoustic model was of the sounds that it heard, which grows with noise."""
    share: float
    """Its share of the probability among its closest rivals."""

    @classmethod
    def of(cls, lattice: Lattice, posteriors: Floats) -> "Evidence":
        sounding = posteriors[posteriors.argmax(axis=1) != BLANK]
        best, *rivals = best_paths(lattice, _RIVALS)
        return cls(
            text=best.text,
            words=len(best.words),
            sounds=len(sounds_heard(posteriors)),
            haze=-float(sounding.max(axis=1).sum()),
            misfit=-sum(word.acoustic for word in best.words),
            surprise=-sum(word.language for word in best.words),
            share=1 / (1 + sum(math.exp(rival.score - best.score) for rival in rivals)),
        )

    @property
    def is_sure(self) -> bool:
        """Well heard, ordinary and without a close rival: a second opinion would add nothing."""
        fits = self.misfit < 0.07 * self.sounds and self.surprise < 4.2 * (self.words + 1)
        return fits and self.share > 0.85

    def is_foreign(self, french: float) -> bool:
        """`french` is Whisper's probability of French, which means little for a word or two."""
        return (french < 0.03 and self.misfit > 4.5) or (french < 0.001 and self.sounds >= 10)

    def confidence(self, *, disputed: bool) -> float:
        """That the sentence is among the best paths; `disputed` if the two opinions differ."""
        doubt = 0.12 * self.misfit + 0.02 * self.surprise + 0.35 * self.haze + 1.2 * disputed
        return 1 / (1 + math.exp(min(doubt - 3.1, 50)))
