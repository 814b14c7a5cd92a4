"""A French turn's units, and whether they hold all of it."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from components.interchange.engine import Interchange
from components.interchange.french.grammar import RULES, Grammar
from components.interchange.french.mapping import Mapper
from components.interchange.french.reshaping import Reshaper, Trace
from components.interchange.french.tree import TreeReader, Word
from components.interchange.inventory import inventory
from components.interchange.rewriting import Rewriter
from components.interchange.terms import InterchangeError, Unit, advice
from lexicon.memory import Records, recall


@dataclass(frozen=True, slots=True)
class Understanding:
    """`units` are folded, and `general` are the same before that. `withheld` gives the causes."""

    units: tuple[Unit, ...]
    general: tuple[Unit, ...]
    withheld: tuple[str, ...]

    @property
    def complete(self) -> bool:
        """Whether the units hold the whole turn."""
        return bool(self.units) and not self.withheld


class French:
    """Maps Ariane's analyses. `trace` is given the file and line of each rule that applies."""

    def __init__(
        self, interchange: Interchange, rules: Path = RULES, trace: Trace = lambda where: None
    ) -> None:
        self._interchange, self._trace = interchange, trace
        concepts = interchange.concepts
        self.grammar = grammar = Grammar(rules)
        self.phrasings = Rewriter(rules / "phrasings.txt", concepts)
        self._reader = TreeReader(concepts, grammar.shapes)
        self._reshape = Reshaper(grammar, concepts, trace)
        self._mapper = Mapper(grammar, concepts, trace)

    def understand(
        self, analysis: object, speaker: str = "c", memory: Records = ()
    ) -> Understanding:
        """`memory` has the records that Ariane was given, for the question that is open.

        Raises `InterchangeError` for an unknown speaker, or what is not an analysis.
        """
        speakers = inventory().speakers
        if speaker not in speakers:
            raise InterchangeError(f"unknown speaker {speaker!r}{advice(speaker, speakers)}")
        outcomes: list[Unit | str] = []
        question = recall(memory, self._interchange.concepts.lexicon).question
        for sentence in self._reader.sentences(analysis):
            if sentence and question:
                sentence.add(f"answers={question.kind}")
            outcomes += self._sentence(sentence, speaker) if sentence else ["it has no analysis"]
        general = tuple(each for each in outcomes if isinstance(each, Unit))
        withheld = tuple(each for each in outcomes if isinstance(each, str))
        return Understanding(tuple(map(self._folded, general)), general, withheld)

    def _sentence(self, sentence: Word, speaker: str) -> list[Unit | str]:
        self._reshape(sentence)
        roots = sentence.daughters
        outcomes = [self._unit(root, speaker) for root in roots]
        lost = [index for index, outcome in enumerate(outcomes) if isinstance(outcome, str)]
        # What was lost may have been a neighbour's negation, condition or date.
        for step, name in ((-1, "bears-on-previous"), (1, "bears-on-next")):
            for index in lost:
                while self._is(name, roots[index]) and 0 <= (index := index + step) < len(roots):
                    if self._is("courtesy", roots[index]):
                        break
                    if isinstance(outcomes[index], Unit):
                        outcomes[index] = "it may depend on what was not understood"
        return outcomes

    def _is(self, name: str, word: Word) -> bool:
        condition = self.grammar.defined.get(name)
        return condition is not None and condition.holds(word)

    def _unit(self, root: Word, speaker: str) -> Unit | str:
        try:
            return self._interchange.unfold(self._mapper.unit(root, speaker))
        except InterchangeError as error:
            return error.cause

    def _folded(self, general: Unit) -> Unit:
        """Another phrasing is taken only if it reaches the task layer."""
        rephrased, used = self.phrasings.apply(general)
        try:
            task = self._interchange.task(self._interchange.unfold(rephrased)) if used else None
        except InterchangeError:
            task = None
        for rule in used if task else ():
            self._trace(rule.where)
        return task or self._interchange.task(general) or general
