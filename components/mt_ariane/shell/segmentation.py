"""ATEF's automaton: every way of cutting an occurrence into morphs.

Its state is a decoration, what remains to be cut, the open dictionaries and the finished parts.
"""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field

from components.mt_ariane.shell.expressions import Expressions
from components.mt_ariane.shell.runtime import Test
from components.mt_ariane.shell.source import Block, Line
from components.mt_ariane.shell.tree import Node

LONGEST_OCCURRENCE = 60  # letters or phones
MOST_MORPHS = 12  # in one segmentation
MOST_STEPS = 2_000  # for one occurrence

# A letter or phone with its marks, or a choice of phones such as [e-ɛ].
_SYMBOL = re.compile(r"\[[^]]*\]|.[\u0300-\u036f]*", re.DOTALL)

Words = Callable[[str], Iterable[Node]]
"""The solutions that the dictionaries of whole words have for a string."""

_Symbols = tuple[str, ...]


@dataclass
class _Morph:
    dictionary: str
    place: str
    is_base: bool
    keys: list[str]  # none for a `word` or `any` item
    shape: re.Pattern[str] | None = None
    test: Test = bool
    rest: re.Pattern[str] | None = None
    assign: Callable[[Node], object] = bool
    rewrite: tuple[re.Pattern[str], str] | None = None
    opens: list[str] = field(default_factory=list)
    options: set[str] = field(default_factory=set)


@dataclass(frozen=True)
class Segmentation:
    """One decoration, or several for a compound, and the items used: dictionary, place, morph."""

    parts: tuple[Node, ...] = ()
    morphs: tuple[tuple[str, str, str], ...] = ()


class Segmenter:
    """The dictionaries of bases and affixes."""

    def __init__(self, expressions: Expressions) -> None:
        self._expressions = expressions
        self.dictionaries: dict[str, list[_Morph]] = {}
        self.masks = [each.mask for each in expressions.declarations.variables.values()]
        self._references: list[tuple[str, Line]] = []

    def read(self, block: Block, *, bases: bool) -> None:
        name = block.head.name()
        if name in self.dictionaries:
            raise block.head.error(f"there is already a dictionary of morphs named '{name}'")
        self.dictionaries[name] = [self._morph(name, line, bases) for line in block.body]

    def opened(self, line: Line) -> list[str]:
        """Read the names of dictionaries, which may be defined later."""
        names = line.names()
        self._references += [(name, line) for name in names]
        return names

    def check(self) -> None:
        for name, line in self._references:
            if name not in self.dictionaries:
                raise line.error(f"no dictionary of bases or affixes is named '{name}'")

    def _morph(self, dictionary: str, line: Line, is_base: bool) -> _Morph:
        morph = _Morph(dictionary, line.place, is_base, line.strings())
        if not morph.keys and not is_base:
            raise line.unexpected("an affix in double quotes")
        if not morph.keys and line.expect("word", "any") == "any":
            morph.shape = line.pattern()
        if line.peek() == "[":
            morph.test = self._expressions.test(line)
        if line.accept("rest"):
            morph.rest = line.pattern()
        line.expect("=>")
        if line.peek() == "[":
            morph.assign = self._expressions.assigner(line)
        if line.accept("rewrite"):
            morph.rewrite = (line.pattern(), line.string())
        while option := line.accept("part", "end", "final"):
            morph.options.add(option)
        if line.accept("then"):
            morph.opens = self.opened(line)
        line.end()
        if not (morph.opens or "end" in morph.options):
            raise line.error("a morph needs 'end', or 'then' and the dictionaries that follow")
        return morph

    def __call__(
        self, text: str, start: Sequence[str], words: Words, *, backwards: bool
    ) -> list[Segmentation]:
        symbols = _symbols(text.lower())
        if len(symbols) > LONGEST_OCCURRENCE:
            return []
        search = _Search(self, words, backwards)
        search.extend(symbols, start, Node(), Segmentation())
        return search.found


class _Search:
    def __init__(self, segmenter: Segmenter, words: Words, backwards: bool) -> None:
        self._dictionaries = segmenter.dictionaries
        self._masks = segmenter.masks
        self._words = words
        self._backwards = backwards
        self._steps_left = MOST_STEPS
        self.found: list[Segmentation] = []

    def extend(self, left: _Symbols, names: Sequence[str], state: Node, past: Segmentation) -> None:
        if len(past.morphs) >= MOST_MORPHS:
            return
        for morph in (morph for name in names for morph in self._dictionaries[name]):
            count = len(self.found)
            for text, rest, base in self._matches(morph, left):
                self._steps_left -= 1
                if self._steps_left < 0:
                    return
                if morph.rest is None or morph.rest.search("".join(rest)):
                    self._apply(morph, text, rest, self._merged(state, base), past)
            if "final" in morph.options and len(self.found) > count:
                return

    def _matches(self, morph: _Morph, left: _Symbols) -> Iterator[tuple[str, _Symbols, Node]]:
        """The morph as found, what remains after it, and what it brings to the state."""
        for key in morph.keys:
            wanted = _symbols(key.lower())
            if len(wanted) <= len(left):
                taken, rest = self._cut(left, len(wanted))
                if all(map(_is_alike, wanted, taken)):
                    yield key, rest, Node(morph.keys[0] if morph.is_base else "")
        shortest = 1 if morph.opens or morph.rewrite else max(1, len(left))
        for length in () if morph.keys else range(len(left), shortest - 1, -1):
            taken, rest = self._cut(left, length)
            text = "".join(taken)
            if morph.shape is None:
                yield from ((text, rest, word) for word in self._words(text))
            elif morph.shape.fullmatch(text):
                yield text, rest, Node(text)

    def _merged(self, state: Node, base: Node) -> Node:
        """A base fills the variables that the morphs before it have left null."""
        merged = Node(base.ul or state.ul)
        taken = sum(mask for mask in self._masks if state.bits & mask) if base.bits else 0
        merged.bits = state.bits | base.bits & ~taken
        merged.values = base.values | {"form": ""} | state.values
        return merged

    def _cut(self, left: _Symbols, length: int) -> tuple[_Symbols, _Symbols]:
        if self._backwards:
            return left[len(left) - length :], left[: len(left) - length]
        return left[:length], left[length:]

    def _apply(
        self, morph: _Morph, text: str, rest: _Symbols, state: Node, past: Segmentation
    ) -> None:
        form = state.values.get("form", "")
        state.values["form"] = text + form if self._backwards else form + text
        # The finished parts are the state's sisters, so that prev[...] and next[...] see them.
        state.mother = Node("ULMCP")
        state.mother.daughters = list(self._joined(past.parts, state))
        if not morph.test(state):
            return
        morph.assign(state)
        state.mother = None
        if morph.rewrite:
            pattern, new = morph.rewrite
            rest = _symbols(pattern.sub(lambda _: new, "".join(rest), count=1))
        morphs = (*past.morphs, (morph.dictionary, morph.place, text))
        whole = Segmentation(self._joined(past.parts, state), morphs)
        if not rest and "end" in morph.options and state.ul:
            self.found.append(whole)
        if "part" not in morph.options:
            self.extend(rest, morph.opens, state, Segmentation(past.parts, morphs))
        elif state.ul:
            self.extend(rest, morph.opens, Node(), whole)

    def _joined(self, parts: tuple[Node, ...], state: Node) -> tuple[Node, ...]:
        return (state, *parts) if self._backwards else (*parts, state)


def _symbols(text: str) -> _Symbols:
    return tuple(_SYMBOL.findall(text))


def _is_alike(wanted: str, found: str) -> bool:
    return wanted == found or (found[0] == "[" and wanted in found[1:-1].split("-"))
