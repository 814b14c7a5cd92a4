"""From a tree to text: word forms, then the spelling rules that join words."""

import re
from collections.abc import Callable
from itertools import pairwise

from num2words import num2words

from components.its2.features import Features
from components.its2.notation import Line, Statement
from components.its2.patterns import Pattern, Tables, compile_pattern
from components.its2.tree import Node
from lexicon import english

_RESPELLING = re.compile(r"/(.+)/\s*->\s*/(.*)/")


def _degree(node: Node, which: int, analytic: str) -> str:
    degrees = english.degrees(node.text)
    return degrees[which] if degrees else f"{analytic} {node.text}"


def _verb(node: Node) -> english.VerbForms:
    particles = (word.text for word in node.left + node.right if word.role == "particle")
    return english.verb_forms(node.text, next(particles, ""))


def _in_words(node: Node, kind: str) -> str:
    return node.text if node.value is None else num2words(node.value, to=kind).replace(",", "")


_FORMS: dict[str, Callable[[Node], str]] = {
    "unchanged": lambda node: node.text,
    "third": lambda node: _verb(node).third,
    "past": lambda node: _verb(node).past,
    "participle": lambda node: _verb(node).participle,
    "gerund": lambda node: _verb(node).gerund,
    "plural": lambda node: node.notes.get("plural") or english.plural(node.text),
    "comparative": lambda node: _degree(node, 0, "more"),
    "superlative": lambda node: _degree(node, 1, "most"),
    "cardinal": lambda node: _in_words(node, "cardinal"),
    "ordinal": lambda node: _in_words(node, "ordinal"),
    "year": lambda node: _in_words(node, "year"),
}


class Writer:
    def __init__(self) -> None:
        self._forms: list[tuple[Pattern, str]] = []
        self._articles: list[Pattern] = []
        self._spellings: dict[str, list[tuple[re.Pattern[str], str]]] = {}

    def add_form(self, statement: Statement, features: Features, tables: Tables) -> None:
        pattern = compile_pattern(statement.line, statement.value, features, tables)
        if statement.name == "article":
            self._articles.append(pattern)
        elif statement.name in _FORMS or statement.name in self._spellings:
            self._forms.append((pattern, statement.name))
        else:
            raise statement.line.error(f"'{statement.name}' is neither a form nor a spelling")

    def add_spelling(self, statement: Statement) -> None:
        self._spellings.setdefault(statement.name, []).extend(map(_respelling, statement.body))

    def inflect(self, root: Node) -> None:
        """Give each English word the first form whose pattern it matches."""
        nodes = [node for node in root.in_order() if node.text]
        forms = [next((f for p, f in self._forms if p.matches(n, {})), "unchanged") for n in nodes]
        for node, form in zip(nodes, forms, strict=True):
            if node.unknown:
                node.text = f"⟨{node.text}⟩"
                continue
            word = _FORMS[form](node) if form in _FORMS else self.spell(form, node.text)
            before, *after = (node.notes.get(note) for note in ("before", "particle", "after"))
            node.text = " ".join(filter(None, (before, word, *after)))
        for node, following in pairwise(nodes):
            if any(pattern.matches(node, {}) for pattern in self._articles):
                node.text = english.indefinite_article(following.text.strip("⟨⟩"))

    def spell(self, name: str, text: str) -> str:
        for pattern, replacement in self._spellings.get(name, ()):
            text = pattern.sub(replacement, text)
        return text


def words_of(root: Node, asides: bool) -> str:
    return " ".join(
        f"{node.aside} {node.text}" if asides else node.text for node in root.in_order()
    )


def _respelling(line: Line) -> tuple[re.Pattern[str], str]:
    if not (row := _RESPELLING.fullmatch(line.text)):
        raise line.error("write a spelling rule as '/expression/ -> /replacement/'")
    try:
        pattern = re.compile(row[1])
        pattern.sub(row[2], "")
    except (re.error, IndexError, OverflowError, RecursionError, ValueError) as error:
        raise line.error(f"bad regular expression: {error}") from None
    return pattern, row[2]
