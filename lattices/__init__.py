"""Phonetic word lattices: the type, its files, its best paths and their Ariane text."""

from lattices.ariane_text import ariane_text, parse_occurrence
from lattices.errors import LatticeError
from lattices.files import load_lattice, looks_like_lattice
from lattices.lattice import Arc, Lattice
from lattices.paths import Path, best_paths, join_spellings
from lattices.slf import read_slf, write_slf

__all__ = [
    "Arc",
    "Lattice",
    "LatticeError",
    "Path",
    "ariane_text",
    "best_paths",
    "join_spellings",
    "load_lattice",
    "looks_like_lattice",
    "parse_occurrence",
    "read_slf",
    "write_slf",
]
