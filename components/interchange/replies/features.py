"""Feature structures as integers: one bit a value, so that unifying is a bitwise and."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from itertools import product
from math import prod
from typing import NamedTuple

from components.interchange.replies.source import Row, RuleError, at

_MOST_CELLS = 1000


class Demand(NamedTuple):
    """What stands between a symbol's square brackets."""

    allowed: int
    named: int  # every bit of the features that it names
    shared: int  # and of those that it names without a value


class Features:
    """The features of a language. Each has a run of bits, with a spare one above."""

    def __init__(self, rows: Iterable[Row]) -> None:
        self._fields: dict[str, int] = {}
        self._values: dict[str, dict[str, int]] = {}
        self.every = self.default = self.spares = 0
        for row in rows:
            with at(row):
                self._declare(row.cells[0], [cell.split() for cell in row.cells[1:] if cell])

    def _declare(self, name: str, columns: list[list[str]]) -> None:
        if name in self._fields or not columns or prod(map(len, columns)) > _MOST_CELLS:
            raise RuleError(f"declare {name!r} once, with 1 to {_MOST_CELLS} combinations")
        bit, field, starred = 1 << self.spares.bit_length(), 0, 0
        values: dict[str, int] = defaultdict(int)
        for cell in product(*columns):
            for value in cell:
                values[value.rstrip("*")] |= bit
                starred |= bit if value.endswith("*") else 0
            field, bit = field | bit, bit << 1
        self._fields[name], self._values[name] = field, dict(values)
        self.every |= field
        self.default |= starred or field
        self.spares |= bit

    def hold(self, features: int) -> bool:
        """Whether every feature has a value left: only then does each carry into its spare bit."""
        return (features + self.every) & self.spares == self.spares

    def demand(self, text: str) -> Demand:
        """Read `num=pl agr`."""
        allowed, named, shared = self.every, 0, 0
        for item in text.split():
            name, _, values = item.partition("=")
            if name not in self._fields:
                raise RuleError(f"the feature {name!r} is not declared")
            field = self._fields[name]
            named |= field
            if values:
                allowed &= self._set(name, values) | ~field
            else:
                shared |= field
        return Demand(allowed, named, shared)

    def of_word(self, text: str) -> int:
        """The features that the text names, and the defaults of the others."""
        demand = self.demand(text)
        return (self.default | demand.named) & demand.allowed

    def _set(self, name: str, text: str) -> int:
        known, field, found = self._values[name], self._fields[name], 0
        for cell in text.removeprefix("!").split(","):
            bits = field
            for value in cell.split("."):
                if value not in known:
                    raise RuleError(f"{name} has no value {value!r}; it has {' '.join(known)}")
                bits &= known[value]
            found |= bits
        return field & ~found if text.startswith("!") else found
