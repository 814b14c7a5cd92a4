"""Templates: how a rule builds its term from the terms that it matched."""

from __future__ import annotations

import inspect
import re
from collections.abc import Callable, Mapping, Sequence

from components.interchange.replies.functions import FUNCTIONS
from components.interchange.replies.meanings import Meanings
from components.interchange.replies.notation import Scanner
from components.interchange.replies.source import RuleError
from components.interchange.replies.terms import Arg, Edge, Head, Node, UnfitError
from components.interchange.terms import Text, advice

Bound = Sequence[Arg | Edge | None]
Template = Callable[[Bound], Node]
EMPTY = Node()

_OPEN_VALUE = re.compile(r"\.(noun|verb|adj|adv|prep|conj|pron|formula)\b")
_CATEGORIES = ("verb", "noun", "formula")


class TemplateReader:
    """Reads one template. `variables` gives each one's place in what the rule binds."""

    def __init__(self, text: str, variables: Mapping[str, int], meanings: Meanings) -> None:
        self._scanner = Scanner("" if text == "-" else text)
        self._variables, self._meanings = variables, meanings
        self.used: set[str] = set()
        self.template = self._group() if self._scanner.peek() else lambda _: EMPTY
        self._scanner.expect("")

    def _group(self) -> Template:
        items = [self._item()]
        while self._scanner.skip(","):
            items.append(self._item())
        if len(items) == 1:
            return items[0]

        def merged(bound: Bound) -> Node:
            head: Head | None = None
            args: tuple[Arg, ...] = ()
            for item in items:
                node = item(bound)
                head, args = head or node.head, args + node.args
            return Node(head, args)

        return merged

    def _item(self) -> Template:
        scanner = self._scanner
        if scanner.peek(1) != "=":
            return self._value()
        name = scanner.word("the name of a dependent")
        scanner.take()
        index = self._variables.get(scanner.peek())
        value = self._value()

        def dependent(bound: Bound) -> Node:
            source = None if index is None else bound[index]
            node = value(bound)
            if name == "omit" and isinstance(source, Edge):
                node = Node(Head(f"{source.start} {source.end}", frozenset()))
            if node.head is None and not node.args:
                return EMPTY
            return Node(None, (Arg(name, node, source.features if source else -1),))

        return dependent

    def _value(self) -> Template:
        parts = [self._part()]
        while self._scanner.skip("+"):
            parts.append(self._part())
        if len(parts) == 1:
            return parts[0]

        def joined(bound: Bound) -> Node:
            nodes = [part(bound) for part in parts]
            head = self._meanings.value("+".join(node.word for node in nodes if node.head))
            return Node(head, tuple(arg for node in nodes for arg in node.args))

        return joined

    def _part(self) -> Template:
        scanner = self._scanner
        if scanner.skip("("):
            inner = self._group()
            scanner.expect(")")
            return inner
        if scanner.peek().startswith("$"):
            return self._variable(scanner.take())
        if scanner.at_string():
            head = self._meanings.value(Text(scanner.take()[1:-1]))
        else:
            word = scanner.word("a value")
            if not scanner.skip("("):
                if open_value := _OPEN_VALUE.search(word):
                    self._meanings.meaning(word, open_value[1])
                head = self._meanings.value(word)
            elif word in _CATEGORIES:
                head = self._meanings.concept(scanner.word("a concept"), word)
                scanner.expect(")")
            else:
                return self._call(word)
        node = Node(head)
        return lambda _: node

    def _variable(self, name: str) -> Template:
        if name not in self._variables:
            raise RuleError(f"nothing binds {name}")
        self.used.add(name)
        index = self._variables[name]
        return lambda bound: found.value if (found := bound[index]) else EMPTY

    def _call(self, name: str) -> Template:
        if name not in FUNCTIONS:
            raise RuleError(f"unknown function {name!r}{advice(name, FUNCTIONS)}")
        function, parts = FUNCTIONS[name], [self._value()]
        while self._scanner.skip(","):
            parts.append(self._value())
        self._scanner.expect(")")
        try:
            inspect.signature(function).bind(*parts)
        except TypeError:
            raise RuleError(f"{name} does not take {len(parts)} arguments") from None

        def call(bound: Bound) -> Node:
            try:
                return Node(self._meanings.value(function(*(part(bound).word for part in parts))))
            except ValueError:
                raise UnfitError from None

        return call
