"""ITS-2: parse French, write it back, transfer it and generate English."""

import unicodedata
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from components.its2.chart import parse
from components.its2.cover import Cover, best_cover
from components.its2.discourse import Discourse
from components.its2.errors import InputError
from components.its2.glued import unglued
from components.its2.graph import Edge, lattice_graph, text_graph
from components.its2.lingware import RULES, Lingware
from components.its2.phrases import Explanation, phrases
from components.its2.projection import Projector
from components.its2.rewriting import rewrite
from components.its2.scanning import Scanner
from components.its2.senses import Choices, Doubt
from components.its2.tree import CLOSING, QUESTION, Node, is_doubtful
from components.its2.vocabulary import Vocabulary
from components.its2.writing import words_of
from lattices import Lattice, best_paths
from lexicon import Lexicon, load
from lexicon.memory import Record, Records, recall

MAX_CHARACTERS = 20_000
MAX_WORDS = 2_000
MAX_READINGS = 5
PATHS = 8
BEAM = 6.0
# Only chooses which paths are returned when there are too many; it is in no score.
_PARTIAL_HANDICAP = 2.0


@dataclass(frozen=True)
class Reading:
    """One written French turn and its English. `score` is its lattice path's, or 0 for text.

    `senses` has the glosses of the senses taken, by their entries' keys. `record` is what later
    turns should remember.
    """

    french: str
    translation: str
    complete: bool
    unknown: tuple[str, ...]
    french_trees: tuple[str, ...]
    english_trees: tuple[str, ...]
    rules: tuple[str, ...]
    phonetic: str = ""
    score: float = 0.0
    senses: dict[str, str] = field(default_factory=dict)
    doubts: tuple[Doubt, ...] = ()
    record: Record | None = None


class Translator:
    def __init__(self, lexicon: Lexicon | None = None, rules: Path = RULES) -> None:
        self.lingware = Lingware(rules)
        self._lexicon = lexicon or load()
        self._vocabulary = Vocabulary(self._lexicon, self.lingware.words, self.lingware.features)

    def translate_text(
        self, text: str, senses: Mapping[str, str] | None = None, memory: Records = ()
    ) -> Reading:
        """`senses` imposes a gloss on each key of the lexicon. `memory` has recent records."""
        return self._read_text(text, self._choices(senses, memory), None)

    def explain_text(
        self, text: str, senses: Mapping[str, str] | None = None, memory: Records = ()
    ) -> tuple[Reading, Explanation]:
        """What `translate_text` gives, and how it came about."""
        explanation = Explanation()
        return self._read_text(text, self._choices(senses, memory), explanation), explanation

    def _choices(self, senses: Mapping[str, str] | None, memory: Records) -> Choices:
        return Choices(senses or {}, memory=recall(memory, self._lexicon))

    def _read_text(self, text: str, choices: Choices, explanation: Explanation | None) -> Reading:
        if len(text) > MAX_CHARACTERS:
            raise InputError(
                f"the text has {len(text):,} characters; the limit is {MAX_CHARACTERS:,}"
            )
        edges = text_graph(text)
        _check_length(len(edges))
        reading = self._read(self._analyse(edges, 1)[0], choices, explanation)
        return replace(reading, french=" ".join(unicodedata.normalize("NFC", text).split()))

    def translate_lattice(self, lattice: Lattice, memory: Records = ()) -> list[Reading]:
        """The best reading of each of the best paths that differ in sound, best first."""
        paths = [path for path in best_paths(lattice, PATHS, BEAM) if path.words]
        _check_length(max((len(path.words) for path in paths), default=0))
        edges = unglued(lattice_graph(paths), self._vocabulary)
        readings: dict[str, Reading] = {}
        for path, cover in zip(paths, self._analyse(edges, len(paths)), strict=True):
            reading = self._read(cover, self._choices(None, memory))
            reading = replace(reading, phonetic=path.phonetic, score=path.score)
            readings.setdefault(reading.french, reading)
        best, *others = readings.values()
        others.sort(key=lambda other: _PARTIAL_HANDICAP * (not other.complete) - other.score)
        return [best, *sorted(others[: MAX_READINGS - 1], key=lambda other: -other.score)]

    def _analyse(self, edges: Sequence[Edge], paths: int) -> list[Cover]:
        """Parse the first hints; try other spellings only on the paths where they fall short."""
        covers = self._covers(edges, range(paths), respell=False)
        doubtful = [number for number, cover in covers.items() if not cover.seamless]
        if doubtful and any(edge.hints for edge in edges):
            for number, cover in self._covers(edges, doubtful, respell=True).items():
                first = covers[number]
                if cover.complete and (not first.complete or cover.cost < first.cost):
                    covers[number] = cover
        return list(covers.values())

    def _covers(
        self, edges: Sequence[Edge], paths: Sequence[int], respell: bool
    ) -> dict[int, Cover]:
        grammar = self.lingware.grammar
        wanted = sum(1 << number for number in paths)
        edges = [replace(edge, paths=edge.paths & wanted) for edge in edges if edge.paths & wanted]
        chart = parse(grammar, Scanner(self._vocabulary, edges, grammar.pieces, respell).words())
        finals = {n: max(edge.end for edge in edges if edge.paths >> n & 1) for n in paths}
        return {n: best_cover(chart, grammar.pieces, 1 << n, final) for n, final in finals.items()}

    def _read(
        self,
        cover: Cover,
        choices: Choices,
        explanation: Explanation | None = None,
    ) -> Reading:
        lingware = self.lingware
        fired: dict[str, list[str]] = defaultdict(list)
        projector = Projector(lingware.features, fired["analysis"])
        trees = [projector.tree(part.constituent) for part in cover.parts]
        unknown = [node.text for tree in trees for node in tree.in_order() if node.unknown]

        asked: set[str] = set()
        for tree, part, after in zip(trees, cover.parts, [*cover.parts[1:], None], strict=True):
            closing = part.bounded or (part.whole and after is not None and after.whole)
            tree.tags |= asked | {CLOSING} if closing else set()
            rewrite(lingware.rewrites["french"], tree, fired["french"])
            # A question that breaks into fragments still ends with a question mark.
            asked = set() if closing else asked | tree.tags & {QUESTION}
        doubtful = is_doubtful(trees)
        french, french_trees = self._write(trees, "french", "french")
        if explanation:
            explanation.trees["fr"] = phrases(trees, lingware.shapes["french"], lingware.features)

        discourse = Discourse(lingware, self._lexicon, choices)
        for tree in trees:
            discourse.resolve(tree, fired["memory"])
            lingware.senses.choose(tree, choices)
            for phase in ("transfer", "generation"):
                rewrite(lingware.rewrites[phase], tree, fired[phase])
            lingware.shapes["generation"].order(tree)
            lingware.writer.inflect(tree)
        english, english_trees = self._write(trees, "generation", "english")
        if explanation:
            shapes = lingware.shapes["generation"]
            explanation.trees["en"] = phrases(trees, shapes, lingware.features)
            explanation.rules = {phase: [*dict.fromkeys(rules)] for phase, rules in fired.items()}

        return Reading(
            french,
            english,
            cover.complete and not unknown and not doubtful,
            tuple(dict.fromkeys(unknown)),
            french_trees,
            english_trees,
            tuple(dict.fromkeys(rule for rules in fired.values() for rule in rules)),
            senses=choices.taken,
            doubts=choices.doubts if cover.complete else (),
            record=discourse.turn.record(),
        )

    def _write(self, trees: list[Node], phase: str, spelling: str) -> tuple[str, tuple[str, ...]]:
        sentences = [""]
        for tree in trees:
            sentences[-1] += " " + words_of(tree, asides=phase == "french")
            if CLOSING in tree.tags:
                sentences.append("")
        spelled = (self.lingware.writer.spell(spelling, " ".join(s.split())) for s in sentences)
        text = " ".join(sentence[0].upper() + sentence[1:] for sentence in spelled if sentence)
        return text, tuple(map(self.lingware.shapes[phase].brackets, trees))


def _check_length(words: int) -> None:
    if not words:
        raise InputError("there are no words to translate")
    if words > MAX_WORDS:
        raise InputError(f"the turn has {words:,} words; the limit is {MAX_WORDS:,}")
