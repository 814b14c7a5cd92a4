"""A compiled lingware folder. Its `line.txt` declares the phases and the execution lines."""

from collections.abc import Callable, Mapping
from pathlib import Path

from components.mt_ariane.shell.atef import Atef, Morphs
from components.mt_ariane.shell.expans import Expans, Expansions
from components.mt_ariane.shell.expressions import Expressions
from components.mt_ariane.shell.robra import Robra
from components.mt_ariane.shell.runtime import Run
from components.mt_ariane.shell.source import Block, Example, Line, LingwareError, read_blocks
from components.mt_ariane.shell.sygmor import Sygmor
from components.mt_ariane.shell.tracompl import Tracompl
from components.mt_ariane.shell.tree import Node
from components.mt_ariane.shell.variables import Declarations

DEFAULT_LINE = "default"
_STANDARD_ORDER = ("AM", "AX", "AY", "AS", "TL", "TX", "TS", "TY", "GX", "GS", "GY", "GM")

Phase = Callable[[Node, Run], Node]


class Lingware:
    """ATEF first, then any ROBRA, EXPANS and TRACOMPL phases, then SYGMOR.

    `phases` are those between the first and the last, as the chosen execution line has them.
    `sets` gives the variables of each phase's output; `declarations` are the first of them.
    A line that only generates has no ATEF: its caller builds the first tree, named by `source`.
    """

    def __init__(
        self,
        folder: Path,
        morphs: Mapping[str, Morphs] | None = None,
        expansions: Mapping[str, Expansions] | None = None,
        execution: str | None = None,
        *,
        source: str = "",
    ) -> None:
        self.first_phase = source
        self.place = str(folder / "line.txt")
        self.files: list[Path] = []
        self.examples: list[Example] = []
        self.warnings: list[str] = []
        self.sets: dict[str, Expressions] = {}
        self.phases: dict[str, Phase] = {}
        self._folder = folder
        self._optional: set[str] = set()
        blocks = read_blocks(folder / "line.txt", "line")
        executions = [block for block in blocks if block.head.peek() == "execution"]
        phases = [block for block in blocks if block.head.peek() != "execution"]
        try:
            self._compile(phases, morphs, expansions)
        except RecursionError:
            raise LingwareError(f"{folder}: a statement's brackets nest too deeply") from None
        self.executions = {DEFAULT_LINE: self.phases} | self._executions(executions)
        if (execution or DEFAULT_LINE) not in self.executions:
            raise LingwareError(
                f"{self.place}: no execution line is named '{execution}'; "
                f"there are: {', '.join(self.executions)}"
            )
        self.phases = self.executions[execution or DEFAULT_LINE]

    def _compile(
        self,
        blocks: list[Block],
        morphs: Mapping[str, Morphs] | None,
        expansions: Mapping[str, Expansions] | None,
    ) -> None:
        if len(blocks) < (2 if self.first_phase else 3):
            needed = "variables" if self.first_phase else "variables, ATEF"
            raise LingwareError(f"{self.place}:1: a line needs {needed} and SYGMOR")
        first, *middle, generation = blocks
        self.declarations = Declarations(self._read(first, "variables")[2] or [])
        self.expressions = expressions = Expressions(self.declarations)
        if not self.first_phase:
            self.first_phase, _, source = self._read(middle.pop(0), "atef")
            self.atef = Atef(source or [], expressions, morphs or {})
        self.sets[self.first_phase] = expressions
        for block in middle:
            name, language, source = self._read(block, "robra", "expans", "tracompl")
            if source is not None and language == "expans":
                self.phases[name] = Expans(source, expressions, expansions or {})
            elif source is not None and language == "tracompl":
                self.phases[name] = articulation = Tracompl(name, source, expressions)
                expressions = articulation.expressions
            elif source is not None:
                self.phases[name] = system = Robra(name, source, expressions)
                if not system.has_entry:
                    raise block.head.error(f"phase {name} has no 'state', so nothing would run")
                self.warnings += system.warnings()
            self.sets[name] = expressions
        self.last_phase, _, source = self._read(generation, "sygmor")
        self.sygmor = Sygmor(source or [], expressions)
        self.sets[self.last_phase] = expressions

    def _read(self, block: Block, *languages: str) -> tuple[str, str, list[Block] | None]:
        """Read `PHASE LANGUAGE "folder"` and that folder's files, in the order of their names.

        There are no blocks, not even an empty list, if the phase is optional and has no file.
        """
        line = block.head
        name, language, folder = line.name(), line.expect(*languages), line.string()
        if language in ("robra", "expans") and line.accept("optional"):
            self._optional.add(name)
        line.end()
        if block.body:
            raise block.body[0].error("nothing is indented under a phase")
        if name in self.sets:
            raise line.error(f"there is already a phase named '{name}'")
        if name in _STANDARD_ORDER:
            for later in _STANDARD_ORDER[_STANDARD_ORDER.index(name) :]:
                if later in self.sets:
                    raise line.error(f"phase {name} comes before {later}")
        try:
            paths = sorted((self._folder / folder).glob(f"[!.]*.{language}"))
        except OSError as fault:
            raise line.error(f"the folder cannot be read: {fault.strerror}") from None
        if not paths and name in self._optional:
            return name, language, None
        if not paths:
            raise line.error(f"there is no .{language} file in '{folder}'")
        blocks = [block for path in paths for block in read_blocks(path, language)]
        self.files += paths
        self.examples += [example for block in blocks for example in block.examples]
        return name, language, blocks

    def _executions(self, blocks: list[Block]) -> dict[str, dict[str, Phase]]:
        executions: dict[str, dict[str, Phase]] = {}
        for block in blocks:
            block.head.take()
            name = block.head.name()
            block.head.end()
            if name in executions:
                raise block.head.error(f"there is already an execution line named '{name}'")
            executions[name] = phases = dict(self.phases)
            for line in block.body:
                self._vary(phases, line)
                line.end()
        return executions

    def _vary(self, phases: dict[str, Phase], line: Line) -> None:
        if line.expect("skip", "in") == "skip":
            for name in line.names():
                if name not in self._optional:
                    raise line.error(f"'{name}' is not an optional phase")
                phases.pop(name, None)
            return
        name = line.name()
        phase = phases.get(name)
        if not isinstance(phase, Expans | Robra):
            raise line.error(f"this line has no ROBRA or EXPANS phase named '{name}'")
        phases[name] = phase.variant(line)

    @property
    def analysis(self) -> list[str]:
        """The phases up to the last whose name begins with A, not counting an articulation."""
        names = list(self.phases)
        while names and (names[-1][0] != "A" or isinstance(self.phases[names[-1]], Tracompl)):
            names.pop()
        return names

    def transform(self, tree: Node, names: list[str], run: Run) -> Node:
        for run.phase in names:
            tree = self.phases[run.phase](tree, run)
        return tree
