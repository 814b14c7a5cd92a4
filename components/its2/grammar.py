"""Phrase structure rules, compiled into one prefix tree so that rules share their first steps."""

import math
import re
from dataclasses import dataclass, field
from itertools import product

from components.its2.features import Features
from components.its2.notation import Line, Statement

_SYMBOL = re.compile(
    r"(?:(?P<role>[\w-]+)(?P<spliced>\+)?:)?"
    r"(?:<(?P<trace>\w+)>|(?P<categories>[\w|]+)(?:\[(?P<terms>[^\]]*)\])?(?P<optional>\?)?)"
)
_SYMBOLS = re.compile(r"(?:\[[^\[\]]*\]|\S)+")
_MOST_DAUGHTERS = 32
_MOST_PRODUCTIONS = 4_096  # of one rule


@dataclass(frozen=True)
class Test:
    """What a daughter must be, and which of its features stay out of the mother."""

    category: str
    required: int
    private: int
    preferences: tuple[tuple[int, float], ...]


@dataclass(frozen=True)
class Daughter:
    """`role` is empty for the head. A trace has a label and takes no words."""

    role: str
    spliced: bool = False
    trace: str = ""


@dataclass(frozen=True)
class Production:
    """One way to write out a rule's optional and alternative daughters."""

    rule: str
    category: str
    kept: int
    imposed: int
    cost: float
    daughters: tuple[Daughter, ...]


@dataclass(eq=False)
class State:
    """A point in the prefix tree: the rules that end here, and the steps onward by category."""

    finished: list[Production] = field(default_factory=list)
    steps: dict[str, dict[Test, "State"]] = field(default_factory=dict)


@dataclass(frozen=True)
class Piece:
    """How a category may serve in the cover of a turn: as a sentence, an answer or a fragment."""

    kind: str
    cost: float


class Grammar:
    def __init__(self, features: Features) -> None:
        self.features = features
        self.start = State()
        self.pieces: dict[str, Piece] = {}

    def add_piece(self, statement: Statement) -> None:
        piece = Piece(statement.keyword, statement.line.cost(statement.value))
        for category in statement.name.split():
            self.pieces[self.features.category(statement.line, category)] = piece

    def add_rule(self, statement: Statement) -> None:
        line, features = statement.line, self.features
        left, arrow, right = statement.continued("cost", "example").partition("->")
        if not arrow:
            raise line.error("write a rule as 'Mother -> daughters'")
        mother = _symbol(line, left.strip())
        symbols = [_symbol(line, text) for text in _SYMBOLS.findall(right)]
        heads = [symbol for symbol in symbols if not symbol["role"]]
        if len(heads) != 1 or heads[0]["optional"] or heads[0]["trace"]:
            raise line.error("a rule needs exactly one head: a required daughter with no role")

        category = features.category(line, mother["categories"] or left.strip())
        fields, bits = features.specify(line, _terms(mother))
        if fields & ~features.carried[category]:
            raise line.error(f"{category} does not carry all of [{mother['terms']}]")
        kept = features.carried[category] & ~fields
        imposed = features.default & ~features.carried[category] | bits
        cost = sum(clause.cost(clause.text) for clause in statement.clauses("cost"))

        choices = [self._choices(line, symbol) for symbol in symbols]
        if len(choices) > _MOST_DAUGHTERS or math.prod(map(len, choices)) > _MOST_PRODUCTIONS:
            raise line.error(
                f"a rule has {_MOST_DAUGHTERS} daughters and {_MOST_PRODUCTIONS:,} ways "
                "to choose among them at most; divide it"
            )
        for choice in product(*choices):
            present = [pair for pair in zip(symbols, choice, strict=True) if pair[1]]
            taken = features.fields(
                line, (term[1:] for s, _ in present for term in _terms(s) if term[0] == "^")
            )
            state = self.start
            for symbol, name in present:
                if not symbol["trace"]:
                    test = self._test(line, symbol, name, taken)
                    state = state.steps.setdefault(name, {}).setdefault(test, State())
            daughters = tuple(
                Daughter(s["role"] or "", bool(s["spliced"]), s["trace"] or "") for s, _ in present
            )
            state.finished.append(
                Production(statement.name, category, kept, imposed, cost, daughters)
            )

    def _choices(self, line: Line, symbol: re.Match[str]) -> list[str]:
        if symbol["role"]:
            self.features.role(line, symbol["role"])
        if symbol["trace"]:
            return [symbol["trace"]]
        names = [self.features.category(line, name) for name in symbol["categories"].split("|")]
        return [*names, ""] if symbol["optional"] else names

    def _test(self, line: Line, symbol: re.Match[str], category: str, taken: int) -> Test:
        features, terms = self.features, _terms(symbol)
        shared = features.fields(line, (term[1:] for term in terms if term[0] in "=^"))
        preferences = []
        for term in terms:
            if term[0] == "~":
                wish, _, cost = term[1:].partition(":")
                preferences.append((features.constraint(line, [wish]), line.cost(cost)))
        return Test(
            category,
            features.constraint(line, (term for term in terms if term[0] not in "=^~")),
            features.full & ~shared if symbol["role"] else taken,
            tuple(preferences),
        )


def _symbol(line: Line, text: str) -> re.Match[str]:
    if not (symbol := _SYMBOL.fullmatch(text)):
        raise line.error(f"cannot read '{text}' as role:Category[features]")
    return symbol


def _terms(symbol: re.Match[str]) -> list[str]:
    return (symbol["terms"] or "").split()
