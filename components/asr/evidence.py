"""How well a lattice explains the sounds, and what follows from that."""

import math
from dataclasses import dataclass

from lattices import Lattice, best_paths

_RIVALS = 5


@dataclass(frozen=True)
class Evidence:
    words: int
    misfit: float
    """How much worse the best path fits than free sounds would, in nats a sound."""
    surprise: float
    """The language cost of the best path, in nats a word."""
    share: float
    """The best path's share of the probability among its closest rivals."""
    french: float = 1.0

    @classmethod
    def of(cls, lattice: Lattice, sounds: int) -> "Evidence":
        paths = best_paths(lattice, _RIVALS)
        words = paths[0].words
        language = sum(word.language for word in words)
        return cls(
            words=len(words),
            misfit=-sum(word.acoustic for word in words) / (sounds + 1),
            surprise=-language / (len(words) + 1),
            share=1 / sum(math.exp(path.score - paths[0].score) for path in paths),
        )

    @property
    def is_sure(self) -> bool:
        return self.share > 0.9 and self.misfit < 0.15

    @property
    def is_foreign(self) -> bool:
        return self.french < 0.01 and self.words > 3

    @property
    def confidence(self) -> float:
        return math.exp(-self.misfit)
