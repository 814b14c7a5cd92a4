"""A paragraph's abstract trees as compact JSON, from which the interchange format is made."""

from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import Any

from components.mt_ariane.shell.tree import Node
from components.mt_ariane.shell.variables import Declarations
from lexicon import Entry, Lexicon

FORMAT = 1

# Variables, by how their names begin: what only served the analysis or the memory,
# or what the lexicon's entry says again.
_LEFT_OUT = (
    "before-", "takes-", "needs-", "with-", "logical", "aspirated", "rare", "hyphenated", "être",
    "contracted", "under-ne", "holds-negative", "centre", "determined", "auxiliary", "invariable",
    "sort", "sought", "stalling", "idle", "anaphor", "lenient", "either-gender", "referent-",
)  # fmt: skip
_VALUES = ("via", "slot", "value", "stamp", "address", "referent")
_CONTEXT = "of-"


class Exporter:
    """A node is `[lemma, marks, values, *daughters]`; its marks are its symbolic values."""

    def __init__(self, declarations: Declarations, lexicon: Lexicon) -> None:
        self._lexicon = lexicon
        self._variables = declarations.variables
        names = {
            bit: name
            for variable in self._variables.values()
            if not variable.name.startswith(_LEFT_OUT)
            for name, bit in variable.values.items()
        }
        self._marks = lru_cache(maxsize=4096)(
            lambda bits: " ".join(name for bit, name in names.items() if bits & bit)
        )

    def __call__(
        self, sentences: Iterable[Node | None], imposed: Mapping[str, str] | None = None
    ) -> dict[str, Any]:
        """Call it before transfer, which changes the trees. None is a sentence with no analysis."""
        trees = [tree and self._node(tree, imposed or {}) for tree in sentences]
        return {"format": FORMAT, "sentences": trees}

    def _node(self, node: Node, imposed: Mapping[str, str]) -> list[Any]:
        values = {name: node.values[name] for name in _VALUES if node.values.get(name)}
        entry = self._lexicon.by_key.get(node.values.get("entry") or "")
        if entry is None:
            if node.values.get("form"):
                values["form"] = node.values["form"]
        else:
            values["key"] = entry.key.removeprefix(node.ul)
            if len(entry.senses) > 1 and (sense := self._sense(node, entry, imposed)):
                values["sense"] = sense
        daughters = (self._node(daughter, imposed) for daughter in node.daughters)
        return [node.ul, self._marks(node.bits), values, *daughters]

    def _sense(self, node: Node, entry: Entry, imposed: Mapping[str, str]) -> int:
        context = {
            name.removeprefix(_CONTEXT): text.split()
            for name, text in node.values.items()
            if name.startswith(_CONTEXT)
        }
        for name in self._variables.keys() & {"mood", "tense", "number"}:
            context.setdefault(name, self._variables[name].names_in(node.bits))
        slots = {daughter.values.get("slot", "") for daughter in node.daughters} - {""}
        ranked, gloss = entry.select(slots, context), imposed.get(entry.key)
        return entry.senses.index(next((s for s in ranked if s.gloss == gloss), ranked[0]))
