"""Ariane's French generator: from the plain form of the interchange format to written French."""

from components.mt_ariane.generator.generation import LINGWARE, Generation, Generator
from components.mt_ariane.generator.trees import UnitError

__all__ = ["LINGWARE", "Generation", "Generator", "UnitError"]
