"""ATEF: from occurrences to a tree of sentences whose words carry all their solutions."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

from components.mt_ariane.shell.expressions import Decoration, Expressions
from components.mt_ariane.shell.runtime import Run, Test
from components.mt_ariane.shell.segmentation import Segmenter
from components.mt_ariane.shell.source import Block
from components.mt_ariane.shell.tree import Node
from components.mt_ariane.shell.word_rules import WordRule

_LONGEST_GAP = 4


@dataclass(frozen=True)
class Occurrence:
    """A token: its possible spellings, best first.

    Its accents are doubted `always`, `never`, or only if it is `unknown` as it stands.
    """

    spellings: tuple[str, ...]
    kind: str = "word"
    doubt: Literal["always", "unknown", "never"] = "never"


@dataclass(frozen=True)
class Item:
    """A dictionary item for one word, or for an idiom of several."""

    words: tuple[str, ...]
    decoration: Decoration
    exact: bool = True


@dataclass(frozen=True)
class Morphs:
    """An outside dictionary: the items that begin with a word, and how it compares words.

    `heard` gives the spellings of a phonetic word.
    """

    items: Callable[[str], Iterable[Item]]
    fold: Callable[[str], str]
    join: Callable[[Iterable[str]], str]
    heard: Callable[[str], Iterable[str]] = lambda _: ()


@dataclass(frozen=True)
class _Found:
    words: tuple[str, ...]
    solution: Node
    exact: bool


class Atef:
    def __init__(
        self, blocks: list[Block], expressions: Expressions, sources: Mapping[str, Morphs]
    ) -> None:
        self._expressions = expressions
        self._sources: list[Morphs] = []
        self._own: dict[str, list[_Found]] = {}
        self._rules: list[WordRule] = []
        segmenter = Segmenter(expressions)
        self._tests: dict[str, list[Test]] = {
            name: [] for name in ("sentence-end", "refuse", "discontinuous", "gap")
        }
        self._longest = 60
        self._lookup = lru_cache(maxsize=1 << 14)(self._search)
        for block in blocks:
            head = block.head
            kind = head.expect("dictionary", "bases", "affixes", "rule", "longest", *self._tests)
            if kind == "dictionary":
                self._read_dictionary(block, sources)
            elif kind in ("bases", "affixes"):
                segmenter.read(block, bases=kind == "bases")
            elif kind == "rule":
                self._rules.append(WordRule(block, expressions, segmenter))
            elif block.body:
                raise block.body[0].error(f"nothing is indented under '{kind}'")
            elif kind == "longest":
                self._longest = max(1, head.number())
            else:
                self._tests[kind].append(expressions.test(head))
            head.end()
        segmenter.check()

    def _read_dictionary(self, block: Block, sources: Mapping[str, Morphs]) -> None:
        name = block.head.name()
        if block.head.accept("supplied"):
            if name not in sources:
                raise block.head.error(f"no dictionary named '{name}' is supplied")
            self._sources.append(sources[name])
        for line in block.body:
            forms = [line.string(), *line.strings()]
            line.expect("=>")
            assign = self._expressions.assigner(line)
            line.end()
            for form in forms:
                words = tuple(form.lower().split()) or ("",)
                solution = Node(forms[0])
                solution.values["form"] = re.sub(r"(?<=') | (?=-)", "", form)
                assign(solution)
                self._own.setdefault(words[0], []).append(_Found(words, solution, True))

    def _search(self, word: str) -> list[_Found]:
        found = list(self._own.get(word.lower(), ()))
        for source in self._sources:
            for item in source.items(word):
                solution = Node()
                solution.values["form"] = source.join(item.words)
                self._expressions.decorate(solution, item.decoration)
                found.append(_Found(item.words, solution, item.exact))
        return found

    def __call__(self, occurrences: Sequence[Occurrence], run: Run) -> tuple[Node, list[str]]:
        """The ULTXT tree, and the best spelling at each position ("" inside an idiom)."""
        words: list[Node] = []
        for occurrence in occurrences:
            words.append(self._word(occurrence, words, run))
        spellings = [str(word.values["form"]) for word in words]
        text, sentence = Node("ULTXT"), Node("ULFRA")
        context = Node()
        for word in words:
            context.adopt(word)
        words = list(self._with_idioms(occurrences, context, spellings))
        ends = [self._holds("sentence-end", word) for word in words]
        for word, is_end in zip(words, ends, strict=True):
            sentence.adopt(word)
            if is_end or word is words[-1] or len(sentence.daughters) >= self._longest:
                text.adopt(sentence)
                sentence = Node("ULFRA")
        return text, spellings

    def _holds(self, name: str, node: Node) -> bool:
        return any(test(node) for test in self._tests[name])

    def _word(self, occurrence: Occurrence, earlier: list[Node], run: Run) -> Node:
        solutions: list[Node] = []
        for spelling in occurrence.spellings:
            found = [each for each in self._lookup(spelling) if len(each.words) == 1]
            exact = [each.solution for each in found if each.exact]
            solutions += exact
            if occurrence.doubt == "always" or (occurrence.doubt == "unknown" and not exact):
                solutions += [each.solution for each in found if not each.exact]
        spelling = occurrence.spellings[0]
        whole_words = self._heard if occurrence.kind == "sound" else self._written
        for rule in self._rules:
            if occurrence.kind in rule.kinds and not (rule.only_unknown and solutions):
                solutions += rule.solutions(spelling, earlier, whole_words, run)
        word = Node(spelling)
        word.narrow(tuple(solutions))
        word.values = {"form": spelling} | word.values | {"position": len(earlier) + 1}
        return word

    def _written(self, text: str) -> list[Node]:
        return [each.solution for each in self._lookup(text) if each.exact and len(each.words) == 1]

    def _heard(self, sounds: str) -> list[Node]:
        spellings = [sounds, *(word for each in self._sources for word in each.heard(sounds))]
        return [solution for word in dict.fromkeys(spellings) for solution in self._written(word)]

    def _with_idioms(
        self, occurrences: Sequence[Occurrence], context: Node, spellings: list[str]
    ) -> Iterator[Node]:
        """Replace each longest idiom by one word, leftmost first."""
        words: list[Node | None] = list(context.daughters)
        for start, word in enumerate(words):
            if word is None:
                continue
            matches: dict[tuple[int, ...], list[_Found]] = {}
            for spelling in occurrences[start].spellings:
                for found in self._lookup(spelling):
                    rest = len(found.words) > 1 and self._rest(found, start, occurrences, words)
                    if rest and not self._refused(found, start, rest[-1], words):
                        matches.setdefault(rest, []).append(found)
            if matches:
                rest = max(matches, key=len)
                self._absorb(word, matches[rest], rest[-1] - start == len(rest))
                for index, text in zip(rest, matches[rest][0].words[1:], strict=True):
                    spellings[index] = "" if rest[-1] - start == len(rest) else text
                    context.daughters.remove(words[index] or word)
                    words[index] = None
                spellings[start] = word.values["form"]
            yield word

    @staticmethod
    def _absorb(word: Node, idioms: list[_Found], contiguous: bool) -> None:
        solutions = [found.solution.copy() for found in idioms]
        if not contiguous:
            for solution, found in zip(solutions, idioms, strict=True):
                solution.values["form"] = found.words[0]
        word.narrow(tuple(solutions))
        word.values["form"] = solutions[0].values["form"]

    def _rest(
        self, found: _Found, start: int, occurrences: Sequence[Occurrence], words: list[Node | None]
    ) -> tuple[int, ...]:
        """Where the idiom's later words stand; empty if they are not there."""
        if not (found.exact or self._is_loose(occurrences[start])):
            return ()
        count = len(found.words) - 1
        for first in range(start + 1, min(start + 2 + _LONGEST_GAP, len(words) - count + 1)):
            rest = tuple(range(first, first + count))
            pairs = zip(rest, found.words[1:], strict=True)
            if all(words[index] and self._spells(occurrences[index], w) for index, w in pairs):
                return rest
            skipped = words[first]
            if not (
                self._holds("discontinuous", found.solution)
                and skipped
                and self._holds("gap", skipped)
            ):
                break
        return ()

    def _is_loose(self, occurrence: Occurrence) -> bool:
        found = self._lookup(occurrence.spellings[0])
        is_known = any(each.exact and len(each.words) == 1 for each in found)
        return occurrence.doubt == "always" or (occurrence.doubt == "unknown" and not is_known)

    def _spells(self, occurrence: Occurrence, word: str) -> bool:
        if any(spelling.lower() == word.lower() for spelling in occurrence.spellings):
            return True
        spelling = occurrence.spellings[0].lstrip("-")
        alike = any(s.fold(spelling) == s.fold(word.lstrip("-")) for s in self._sources)
        return alike and self._is_loose(occurrence)

    def _refused(self, found: _Found, start: int, end: int, words: list[Node | None]) -> bool:
        idiom, context = found.solution.copy(), Node()
        left = [word for word in words[max(0, start - 4) : start] if word]
        context.daughters = [*left, idiom, *(word for word in words[end + 1 : end + 5] if word)]
        idiom.mother = context
        return self._holds("refuse", idiom)
