"""French to German with Ariane-G5: the library that the 9221 node serves."""

import logging
import os
import re
import sys
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from components.mt_ariane import dictionaries, occurrences
from components.mt_ariane.discourse import PHASE, Discourse
from components.mt_ariane.explanation import Explanation
from components.mt_ariane.export import Exporter
from components.mt_ariane.rendering import ExplainedRendering, Rendering
from components.mt_ariane.shell.atef import Occurrence
from components.mt_ariane.shell.expressions import Decoration
from components.mt_ariane.shell.line import Lingware
from components.mt_ariane.shell.runtime import RuleError, Run, Step, Test
from components.mt_ariane.shell.tree import Node
from lexicon import Lexicon, load_configured
from lexicon.memory import Records, recall

LINGWARE = Path(__file__).parent / "lingware"
MOST_WORDS = 1_000  # in one paragraph
MOST_ALTERNATIVES = 8  # later lines of a paragraph are not tried
MOST_CHARACTERS = 200_000  # in one input

_log = logging.getLogger(__name__)


class InputError(ValueError):
    """The input is over a stated limit."""


@dataclass(frozen=True)
class _Sentence:
    """An analysed sentence: its settled words, and its abstract tree unless the rules failed."""

    surface: Node
    abstract: Node | None
    run: Run


@dataclass(frozen=True)
class _Analysis:
    words: tuple[Occurrence, ...]
    sentences: list[_Sentence]
    spellings: list[str]
    complete: bool


class Engine:
    """Compiles a lingware folder once, then translates with it. One thread at a time.

    What is not given comes from CSTAR_LINGWARE, CSTAR_LEXICON and CSTAR_LINE, or else is shipped.
    """

    def __init__(
        self,
        lingware_folder: Path | str | None = None,
        *,
        lexicon: Lexicon | None = None,
        line: str | None = None,
        trace: Callable[[Step], None] | None = None,
    ) -> None:
        self._lexicon = lexicon or load_configured(glossary=False)
        self.trace = trace
        self._choices = dictionaries.Choices()
        self.lingware = lingware = Lingware(
            Path(lingware_folder or os.environ.get("CSTAR_LINGWARE") or LINGWARE).expanduser(),
            dictionaries.morphs(self._lexicon),
            dictionaries.expansions(self._lexicon, self._choices),
            line or os.environ.get("CSTAR_LINE"),
        )
        self._analysis = lingware.analysis
        self._synthesis = [p for p in lingware.phases if p not in (*self._analysis, PHASE)]
        analysed = lingware.sets[(lingware.first_phase, *self._analysis)[-1]]
        self._analysed_variables = analysed.declarations
        self._export = Exporter(analysed.declarations, self._lexicon)
        self._is_analysed = analysed.named("analysed", lingware.place)
        self._is_unknown = analysed.named("unknown", lingware.place)
        self._is_clause = analysed.named("finite", lingware.place)
        self._is_translated = lingware.sets[lingware.last_phase].named("translated", lingware.place)

    def translate_text(
        self, text: str, senses: Mapping[str, str] | None = None, memory: Records = ()
    ) -> list[Rendering]:
        """Translate typed French as one paragraph.

        `senses` imposes a gloss on each entry's key. `memory` has recent records, newest first.
        """
        _check_size(text)
        return self._render_text(text, self._read_text(text), self.discourse(memory, senses))

    def explain_text(
        self, text: str, senses: Mapping[str, str] | None = None, memory: Records = ()
    ) -> list[Rendering]:
        """What `translate_text` gives, as `ExplainedRendering`s."""
        _check_size(text)
        # Only the reading that is kept is traced, not those that were tried before it.
        words, explanation = self._read_text(text).words, Explanation()
        trace, self.trace = self.trace, explanation.trace
        try:
            analysis = self._analyse(words, spoken=False)
        finally:
            self.trace = trace
        renderings = self._render_text(text, analysis, self.discourse(memory, senses), explanation)
        return [
            ExplainedRendering(**vars(rendering), explanation=explanation.to_document())
            for rendering in renderings
        ]

    def translate_phonetic(self, ariane_text: str, memory: Records = ()) -> list[Rendering]:
        """Translate Ariane text: a paragraph is one path, and its lines are alternatives."""
        _check_size(ariane_text)
        renderings = []
        for index, paragraph in enumerate(re.split(r"\n[^\S\n]*\n", ariane_text)):
            if paragraph.strip():
                analysis = self._read_phonetic(paragraph)
                surfaces = [sentence.surface for sentence in analysis.sentences]
                french = occurrences.written(surfaces, analysis.spellings)
                renderings.append(self._render(index, french, analysis, self.discourse(memory)))
        return renderings

    def discourse(self, memory: Records = (), senses: Mapping[str, str] | None = None) -> Discourse:
        """Begin a turn."""
        self._choices.begin(senses or {}, recall(memory, self._lexicon))
        return Discourse(self.lingware, self._lexicon, self._choices)

    def first_tree(self, paragraph: str, *, spoken: bool, run: Run) -> Node:
        """ATEF's tree for the reading of a paragraph that a translation would use."""
        _check_size(paragraph)
        if not paragraph.strip():
            raise InputError("the text is empty")
        analysis = self._read_phonetic(paragraph) if spoken else self._read_text(paragraph)
        return self._segment(analysis.words, spoken, run)[0]

    def _read_text(self, text: str) -> _Analysis:
        readings = (occurrences.from_text(text, wide=wide) for wide in (False, True))
        return self._best(readings, spoken=False)

    def _read_phonetic(self, paragraph: str) -> _Analysis:
        lines = [line for line in paragraph.splitlines() if line.strip()]
        readings = (
            occurrences.from_phonetic(line, self._lexicon, wide=wide)
            for wide in (False, True)
            for line in lines[:MOST_ALTERNATIVES]
        )
        return self._best(readings, spoken=True)

    def _best(self, readings: Iterable[tuple[Occurrence, ...]], *, spoken: bool) -> _Analysis:
        """The first complete analysis, or else the very first.

        Another spelling may repair a clause, but not make one: given a free hand, homophones
        turn any stray word into an imperative.
        """
        analyses: dict[tuple[Occurrence, ...], _Analysis] = {}
        for words in readings:
            if words not in analyses:
                analysis = analyses[words] = self._analyse(words, spoken)
                first = next(iter(analyses.values()))
                is_sound = analysis is first or not (
                    self._count(analysis, self._is_unknown)
                    or self._count(analysis, self._is_clause)
                    > max(1, self._count(first, self._is_clause))
                )
                if analysis.complete and is_sound:
                    return analysis
        return first

    @staticmethod
    def _count(analysis: _Analysis, test: Test) -> int:
        nodes = (node for sentence in analysis.sentences for node in sentence.surface.preorder())
        return sum(bool(test(node)) for node in nodes)

    def _segment(
        self, words: tuple[Occurrence, ...], spoken: bool, run: Run
    ) -> tuple[Node, list[str]]:
        if len(words) > MOST_WORDS:
            raise InputError(f"a paragraph has {len(words)} words; the limit is {MOST_WORDS}")
        # ATEF always ends, and a paragraph may need more steps than a sentence is allowed.
        run.phase, run.steps_left = self.lingware.first_phase, sys.maxsize
        text, spellings = self.lingware.atef(words, run)
        for tree in text.daughters if spoken else ():
            self.lingware.expressions.decorate(tree, Decoration("", None, ("spoken",), {}))
        return text, spellings

    def _analyse(self, words: tuple[Occurrence, ...], spoken: bool) -> _Analysis:
        lingware = self.lingware
        text, spellings = self._segment(words, spoken, Run(self.trace))
        sentences = []
        for tree in text.daughters:
            tree.mother, run = None, Run(self.trace)
            try:
                abstract = lingware.transform(tree.copy(), self._analysis, run)
            except (RuleError, RecursionError) as fault:
                _log.warning("analysis gave up: %s", fault)
                sentences.append(_Sentence(tree, None, run))
            else:
                sentences.append(_Sentence(run.settled or tree, abstract, run))
        complete = all(each.abstract and self._is_analysed(each.abstract) for each in sentences)
        return _Analysis(words, sentences, spellings, complete)

    def _render_text(
        self,
        text: str,
        analysis: _Analysis,
        discourse: Discourse,
        explanation: Explanation | None = None,
    ) -> list[Rendering]:
        if not analysis.sentences:
            return []
        return [self._render(0, " ".join(text.split()), analysis, discourse, explanation)]

    def _render(
        self,
        paragraph: int,
        french: str,
        analysis: _Analysis,
        discourse: Discourse,
        explanation: Explanation | None = None,
    ) -> Rendering:
        sentences = [
            replace(each, abstract=discourse.resolve(each.abstract, each.run))
            for each in analysis.sentences
        ]
        if explanation:
            for tree in (each.abstract or each.surface for each in sentences):
                forms = {node: node.values.get("form", "") for node in tree.preorder()}
                explanation.add("fr", tree, self._analysed_variables, forms)
        exported = self._export([each.abstract for each in sentences], discourse.senses)
        translations, unknown, complete = [], [], analysis.complete
        for sentence in sentences:
            words = [node for node in sentence.surface.preorder() if node.values.get("position")]
            words.sort(key=lambda node: node.values["position"])
            # Memory may have shown that a word is a name.
            abstract = sentence.abstract.preorder() if sentence.abstract else ()
            known = {node.values.get("position") for node in abstract if not self._is_unknown(node)}
            strangers = (node for node in words if node.values["position"] not in known)
            unknown += [node.values["form"] for node in strangers if self._is_unknown(node)]
            german, is_whole = self._generate(sentence, explanation)
            if not (german or is_whole):
                german = " ".join(f"⟨{node.values['form']}⟩" for node in words)
            translations.append(german)
            complete = complete and is_whole
        translation = " ".join(filter(None, translations))
        names = tuple(dict.fromkeys(unknown))
        complete, senses, record = complete and not names, self._choices.taken, discourse.record()
        return Rendering(paragraph, french, translation, complete, names, senses, record, exported)

    def _generate(self, sentence: _Sentence, explanation: Explanation | None) -> tuple[str, bool]:
        if sentence.abstract is None:
            return "", False
        lingware, run = self.lingware, sentence.run
        try:
            tree = lingware.transform(sentence.abstract, self._synthesis, run)
            run.phase = lingware.last_phase
            words: dict[Node, str] = {}
            german = lingware.sygmor(tree, run, words if explanation else None)
            if explanation:
                explanation.add("de", tree, lingware.sets[run.phase].declarations, words)
            return german, bool(self._is_translated(tree))
        except (RuleError, RecursionError) as fault:
            _log.warning("generation gave up: %s", fault)
            return "", False


def _check_size(text: str) -> None:
    if len(text) > MOST_CHARACTERS:
        raise InputError(f"the text has {len(text)} characters; the limit is {MOST_CHARACTERS}")
