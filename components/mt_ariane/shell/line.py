"""A compiled lingware folder. Its `line.txt` declares the phases and their order."""

from collections.abc import Callable, Mapping
from pathlib import Path

from components.mt_ariane.shell.atef import Atef, Morphs
from components.mt_ariane.shell.expans import Expans, Expansions
from components.mt_ariane.shell.expressions import Expressions
from components.mt_ariane.shell.robra import Robra
from components.mt_ariane.shell.runtime import Run
from components.mt_ariane.shell.source import Block, Example, LingwareError, read_blocks
from components.mt_ariane.shell.sygmor import Sygmor
from components.mt_ariane.shell.tree import Node
from components.mt_ariane.shell.variables import Declarations


class Lingware:
    """ATEF first, then any ROBRA and EXPANS phases, then SYGMOR."""

    def __init__(
        self,
        folder: Path,
        morphs: Mapping[str, Morphs] | None = None,
        expansions: Mapping[str, Expansions] | None = None,
    ) -> None:
        self.place = str(folder / "line.txt")
        self.examples: list[Example] = []
        self._folder = folder
        lines = read_blocks(folder / "line.txt", "line")
        if len(lines) < 3:
            raise LingwareError(f"{self.place}:1: a line needs variables, ATEF and SYGMOR")
        first, analysis, *middle, generation = lines
        self.declarations = Declarations(self._read(first, "variables")[2])
        self.expressions = Expressions(self.declarations)
        self.first_phase, _, blocks = self._read(analysis, "atef")
        self.atef = Atef(blocks, self.expressions, morphs or {})
        self.phases: dict[str, Callable[[Node, Run], Node]] = {}
        for block in middle:
            name, language, blocks = self._read(block, "robra", "expans")
            if name in self.phases:
                raise block.head.error(f"there is already a phase named '{name}'")
            if language == "expans":
                self.phases[name] = Expans(blocks, self.expressions, expansions or {})
                continue
            self.phases[name] = system = Robra(name, blocks, self.expressions)
            if not system.has_entry:
                raise block.head.error(f"phase {name} has no 'state', so nothing would run")
        self.last_phase, _, blocks = self._read(generation, "sygmor")
        self.sygmor = Sygmor(blocks, self.expressions)

    def _read(self, block: Block, *languages: str) -> tuple[str, str, list[Block]]:
        """Read `PHASE LANGUAGE "folder"` and that folder's files, in the order of their names."""
        line = block.head
        name, language, folder = line.name(), line.expect(*languages), line.string()
        line.end()
        paths = sorted((self._folder / folder).glob(f"[!.]*.{language}"))
        if not paths:
            raise line.error(f"there is no .{language} file in '{folder}'")
        blocks = [block for path in paths for block in read_blocks(path, language)]
        self.examples += [example for block in blocks for example in block.examples]
        return name, language, blocks

    def transform(self, tree: Node, names: list[str], run: Run) -> Node:
        for run.phase in names:
            tree = self.phases[run.phase](tree, run)
        return tree
