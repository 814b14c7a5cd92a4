"""French to German with Ariane-G5: the library that the 9221 node serves."""

import logging
import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from pathlib import Path

from components.mt_ariane import dictionaries, occurrences
from components.mt_ariane.shell.atef import Occurrence
from components.mt_ariane.shell.expressions import Decoration
from components.mt_ariane.shell.line import Lingware
from components.mt_ariane.shell.runtime import RuleError, Run, Step, Test
from components.mt_ariane.shell.tree import Node
from lexicon import Lexicon, load

LINGWARE = Path(__file__).parent / "lingware"
MOST_WORDS = 1_000  # in one paragraph
MOST_ALTERNATIVES = 8  # later lines of a paragraph are not tried
MOST_CHARACTERS = 200_000  # in one input

_log = logging.getLogger(__name__)


class InputError(ValueError):
    """The input is over a stated limit."""


@dataclass(frozen=True)
class Rendering:
    """One paragraph of the input, as written French and as German."""

    paragraph: int
    french: str
    translation: str
    complete: bool
    unknown: tuple[str, ...]


@dataclass(frozen=True)
class _Sentence:
    """An analysed sentence: its settled words, and its abstract tree unless the rules failed."""

    surface: Node
    abstract: Node | None
    run: Run


@dataclass(frozen=True)
class _Analysis:
    sentences: list[_Sentence]
    spellings: list[str]
    complete: bool


class Engine:
    """Compiles a lingware folder once, then translates with it. One thread at a time."""

    def __init__(
        self,
        lingware_folder: Path | str | None = None,
        *,
        lexicon: Lexicon | None = None,
        trace: Callable[[Step], None] | None = None,
    ) -> None:
        self._lexicon = lexicon or load()
        self._trace = trace
        self.lingware = lingware = Lingware(
            Path(lingware_folder or LINGWARE),
            dictionaries.morphs(self._lexicon),
            dictionaries.expansions(self._lexicon),
        )
        self._is_analysed = lingware.expressions.named("analysed", lingware.place)
        self._is_translated = lingware.expressions.named("translated", lingware.place)
        self._is_unknown = lingware.expressions.named("unknown", lingware.place)
        self._is_clause = lingware.expressions.named("finite", lingware.place)
        self._analysis = [name for name in lingware.phases if name.startswith("A")]
        self._synthesis = [name for name in lingware.phases if not name.startswith("A")]

    def translate_text(self, text: str) -> list[Rendering]:
        """Translate typed French, taken as one paragraph."""
        _check_size(text)
        readings = (occurrences.from_text(text, wide=wide) for wide in (False, True))
        analysis = self._best(readings, spoken=False)
        if not analysis.sentences:
            return []
        return [self._render(0, " ".join(text.split()), analysis)]

    def translate_phonetic(self, ariane_text: str) -> list[Rendering]:
        """Translate Ariane text: a paragraph is one path, and its lines are alternatives."""
        _check_size(ariane_text)
        renderings = []
        for index, paragraph in enumerate(re.split(r"\n[^\S\n]*\n", ariane_text)):
            lines = [line for line in paragraph.splitlines() if line.strip()]
            if lines:
                readings = (
                    occurrences.from_phonetic(line, self._lexicon, wide=wide)
                    for wide in (False, True)
                    for line in lines[:MOST_ALTERNATIVES]
                )
                analysis = self._best(readings, spoken=True)
                surfaces = [sentence.surface for sentence in analysis.sentences]
                french = occurrences.written(surfaces, analysis.spellings)
                renderings.append(self._render(index, french, analysis))
        return renderings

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

    def _analyse(self, words: tuple[Occurrence, ...], spoken: bool) -> _Analysis:
        if len(words) > MOST_WORDS:
            raise InputError(f"a paragraph has {len(words)} words; the limit is {MOST_WORDS}")
        lingware = self.lingware
        text, spellings = lingware.atef(words, Run(self._trace, phase=lingware.first_phase))
        sentences = []
        for tree in text.daughters:
            tree.mother, run = None, Run(self._trace)
            if spoken:
                lingware.expressions.decorate(tree, Decoration("", None, ("spoken",), {}))
            try:
                abstract = lingware.transform(tree.copy(), self._analysis, run)
            except (RuleError, RecursionError) as fault:
                _log.warning("analysis gave up: %s", fault)
                sentences.append(_Sentence(tree, None, run))
            else:
                sentences.append(_Sentence(run.settled or tree, abstract, run))
        complete = all(each.abstract and self._is_analysed(each.abstract) for each in sentences)
        return _Analysis(sentences, spellings, complete)

    def _render(self, paragraph: int, french: str, analysis: _Analysis) -> Rendering:
        translations, unknown, complete = [], [], analysis.complete
        for sentence in analysis.sentences:
            words = [node for node in sentence.surface.preorder() if node.values.get("position")]
            words.sort(key=lambda node: node.values["position"])
            unknown += [node.values["form"] for node in words if self._is_unknown(node)]
            german, is_whole = self._generate(sentence)
            if not (german or is_whole):
                german = " ".join(f"⟨{node.values['form']}⟩" for node in words)
            translations.append(german)
            complete = complete and is_whole
        translation = " ".join(filter(None, translations))
        names = tuple(dict.fromkeys(unknown))
        return Rendering(paragraph, french, translation, complete and not names, names)

    def _generate(self, sentence: _Sentence) -> tuple[str, bool]:
        if sentence.abstract is None:
            return "", False
        lingware, run = self.lingware, sentence.run
        try:
            tree = lingware.transform(sentence.abstract, self._synthesis, run)
            run.phase = lingware.last_phase
            return lingware.sygmor(tree, run), bool(self._is_translated(tree))
        except (RuleError, RecursionError) as fault:
            _log.warning("generation gave up: %s", fault)
            return "", False


def _check_size(text: str) -> None:
    if len(text) > MOST_CHARACTERS:
        raise InputError(f"the text has {len(text)} characters; the limit is {MOST_CHARACTERS}")
