"""ATEF's rules: solutions that come from an occurrence's shape, or from cutting it into morphs."""

import re
from collections.abc import Callable, Iterator

from components.mt_ariane.shell.expressions import Expressions
from components.mt_ariane.shell.runtime import Run, Test, number
from components.mt_ariane.shell.segmentation import Segmenter, Words
from components.mt_ariane.shell.source import Block, Line
from components.mt_ariane.shell.tree import Node

_CONTEXT = 4  # preceding occurrences that a `when` can see
_PARTS = {"first": "first", "last": "last"}


class WordRule:
    def __init__(self, block: Block, expressions: Expressions, segmenter: Segmenter) -> None:
        self._name, self._place = block.head.name(), block.head.place
        self._variables = expressions.declarations.variables
        self._segmenter = segmenter
        self.kinds = ["word"]
        self.only_unknown = False
        self._shape = re.compile(".+", re.DOTALL)
        self._when: Test | None = None
        self._start: list[str] = []
        self._backwards = False
        self._results: list[Callable[..., object]] = []
        for line in block.body:
            keyword = line.expect("kind", "shape", "otherwise", "when", "segment", "gives")
            if keyword == "kind":
                self.kinds = line.names()
            elif keyword == "shape":
                self._shape = self._read_shape(line)
            elif keyword == "when":
                self._when = expressions.test(line)
            elif keyword == "segment":
                self._backwards = bool(line.accept("backwards"))
                line.expect("from")
                self._start = segmenter.opened(line)
            elif keyword == "gives":
                self._results.append(expressions.assigner(line, _PARTS))
            self.only_unknown |= keyword == "otherwise"
            line.end()
        if not (self._results or self._start):
            raise block.head.error("a rule needs a 'gives' or a 'segment' line")
        self._results = self._results or [lambda *_: None]

    def _read_shape(self, line: Line) -> re.Pattern[str]:
        shape = line.pattern()
        for name in shape.groupindex:
            if name not in self._variables or self._variables[name].symbolic:
                raise line.error(f"the group '{name}' is not a text or arithmetic variable")
        return shape

    def solutions(self, spelling: str, earlier: list[Node], words: Words, run: Run) -> list[Node]:
        match = self._shape.fullmatch(spelling)
        if not match:
            return []
        values = {"form": spelling} | {
            name: text if self._variables[name].kind == "text" else number(text)
            for name, text in match.groupdict("").items()
        }
        solutions = []
        for draft in self._drafts(spelling, words, run):
            for assign in self._results:
                solution = draft.copy()
                solution.values |= values
                parts = solution.daughters or [draft]
                assign(solution, parts[0], parts[-1])
                if self._fits(solution, earlier):
                    run.applied(self._name, self._place, {"word": solution})
                    solutions.append(solution)
        return solutions

    def _drafts(self, spelling: str, words: Words, run: Run) -> Iterator[Node]:
        if not self._start:
            yield Node(spelling)
            return
        for cut in self._segmenter(spelling, self._start, words, backwards=self._backwards):
            for dictionary, place, morph in cut.morphs:
                run.applied(dictionary, place, {"morph": Node(morph)})
            compound = Node("ULMCP")
            for part in cut.parts:
                compound.adopt(part.copy())
            yield compound if len(cut.parts) > 1 else cut.parts[0]

    def _fits(self, solution: Node, earlier: list[Node]) -> bool:
        if self._when is None:
            return True
        context = Node()
        for word in (*earlier[-_CONTEXT:], solution):
            context.adopt(word.copy())
        return bool(self._when(context.daughters[-1]))
