"""The library's face: validating, folding and resolving units."""

from __future__ import annotations

from components.interchange.concepts import Concepts
from components.interchange.folding import Folder
from components.interchange.general import Reader
from components.interchange.inventory import DATA, FORMAT, inventory
from components.interchange.nodes import Plain
from components.interchange.notation import parse
from components.interchange.rewriting import Rewriter
from components.interchange.terms import InterchangeError, Unit, advice
from lexicon import Lexicon, load


class Interchange:
    """The inventory over one lexicon. Every method raises `InterchangeError` for invalid IF."""

    def __init__(self, lexicon: Lexicon | None = None) -> None:
        self.concepts = Concepts(lexicon or load())
        self._reader = Reader(self.concepts)
        self._folder = Folder(self._reader)
        self._shortcuts = Rewriter(DATA / "shortcuts.txt", self.concepts)

    def read(self, text: str) -> tuple[Unit, ...]:
        """The units of a text, of either layer, validated and as they were written."""
        units = parse(text)
        for unit in units:
            self.unfold(unit)
        return units

    def unfold(self, unit: Unit) -> Unit:
        """The canonical general unit for a unit of either layer."""
        speakers = inventory().speakers
        if unit.speaker not in speakers:
            cause = f"unknown speaker {unit.speaker!r}{advice(unit.speaker, speakers)}"
            raise InterchangeError(cause, unit.at(0))
        if unit.act in inventory().acts:
            return self._reader.normalise(self._shortcuts.apply(unit)[0])
        return self._folder.unfold(unit)

    def fold(self, unit: Unit) -> Unit:
        """The task unit that says the same, or else the canonical general unit."""
        return self._folder.fold(self.unfold(unit))[0]

    def task(self, general: Unit) -> Unit | None:
        """The task unit for a unit that `unfold` gave, if a rule fits."""
        task, rule = self._folder.fold(general)
        return task if rule else None

    def plain(self, unit: Unit) -> Plain:
        """A unit of either layer as JSON values, with its concepts resolved, for the generator."""
        general = self.unfold(unit)
        tree = self._reader.unit(general).plain()
        return {"format": FORMAT, "speaker": general.speaker, "act": general.act, **tree}

    def actions(self) -> dict[str, list[str]]:
        """Every domain action of the task layer, with the arguments that it takes."""
        return {
            action: list(dict.fromkeys(name for rule in rules for name in self._folder.takes(rule)))
            for action, rules in self._folder.actions.items()
        }
