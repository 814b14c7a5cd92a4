"""Running the generator's lingware, and checking that it said everything."""

import logging
import os
from collections.abc import Callable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from components.mt_ariane.generator import words
from components.mt_ariane.generator.trees import Fact, Turn
from components.mt_ariane.shell.line import Lingware
from components.mt_ariane.shell.runtime import STEP_LIMIT, RuleError, Run, Step, above
from components.mt_ariane.shell.tree import Node
from lexicon import Lexicon, load_configured

LINGWARE = Path(__file__).parent / "lingware"
_STEPS_A_FACT = 50

_log = logging.getLogger(__name__)

Units = Sequence[Mapping[str, Any]]


class Generation(NamedTuple):
    """A turn in French. `unsaid` names each part that it lacks."""

    french: str
    complete: bool
    unsaid: tuple[str, ...]


class Generator:
    """Compiles a lingware folder once, then generates with it. One thread at a time.

    The folder is by default that of CSTAR_GENERATOR, or else the shipped one.
    """

    def __init__(
        self,
        lingware_folder: Path | str | None = None,
        *,
        lexicon: Lexicon | None = None,
        line: str | None = None,
        trace: Callable[[Step], None] | None = None,
    ) -> None:
        self._lexicon = lexicon or load_configured()
        self.trace = trace
        folder = Path(lingware_folder or os.environ.get("CSTAR_GENERATOR") or LINGWARE).expanduser()
        self.lingware = lingware = Lingware(
            folder, None, words.expansions(self._lexicon), line, source="IF"
        )
        self._is_essential = lingware.expressions.named("essential", lingware.place)
        self._is_understood = lingware.sets[lingware.last_phase].named("understood", lingware.place)

    def generate(self, units: Units) -> Generation:
        """Say a turn, given as the plain form of its units. Raises `UnitError` if it is not that.

        A unit that would lose an essential part, such as a negation, is left out whole.
        """
        turn = self._turn(units)
        try:
            french, missing = self._say(turn.tree, turn.facts)
            withheld = {fact.unit for fact in missing if self._is_essential(fact.node)}
            while withheld:
                tree = turn.tree.copy()
                tree.daughters = [u for n, u in enumerate(tree.daughters, 1) if n not in withheld]
                french, lost = self._say(tree, [f for f in turn.facts if f.unit not in withheld])
                missing = [fact for fact in missing if fact.unit in withheld] + lost
                more = {fact.unit for fact in lost if self._is_essential(fact.node)}
                if not more:
                    break
                withheld |= more
        except (RuleError, RecursionError) as fault:
            _log.warning("generation gave up: %s", fault)
            french, missing, withheld = "", turn.facts, {fact.unit for fact in turn.facts}
        return Generation(french, not missing, _report(missing, withheld))

    def outputs(self, units: Units) -> Iterator[tuple[str, Node | str]]:
        """Each phase with its tree, and the last with its text. A tree is good until the next."""
        turn, lingware = self._turn(units), self.lingware
        tree, run = turn.tree, self._run(turn.facts)
        yield lingware.first_phase, tree
        for phase in lingware.phases:
            tree = lingware.transform(tree, [phase], run)
            yield phase, tree
        run.phase = lingware.last_phase
        yield run.phase, lingware.sygmor(tree, run)

    def _turn(self, units: Units) -> Turn:
        return Turn(units, self._lexicon, self.lingware.expressions)

    def _run(self, facts: list[Fact]) -> Run:
        return Run(self.trace, STEP_LIMIT + _STEPS_A_FACT * len(facts))

    def _say(self, tree: Node, facts: list[Fact]) -> tuple[str, list[Fact]]:
        """The text, and the facts for which no word was written and which no rule took in."""
        lingware, run = self.lingware, self._run(facts)
        tree = lingware.transform(tree.copy(), list(lingware.phases), run)
        run.phase = lingware.last_phase
        written: dict[Node, str] = {}
        french = lingware.sygmor(tree, run, written)
        said = {
            node.values.get("position")
            for node in tree.preorder()
            if written.get(node) or self._is_understood(node)
        }
        return french, [fact for fact in facts if fact.node.values["position"] not in said]


def _report(missing: list[Fact], withheld: set[int]) -> tuple[str, ...]:
    """A line for each missing part. Those inside it go without saying."""
    nodes = {fact.node for fact in missing}
    return tuple(
        f"unit {fact.unit}{', withheld' * (fact.unit in withheld)}: {fact.label}"
        for fact in sorted(missing, key=lambda fact: fact.unit)
        if nodes.isdisjoint(above(fact.node))
    )
