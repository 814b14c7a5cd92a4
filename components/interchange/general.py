"""Reading terms of the general layer against the inventory."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from decimal import Decimal
from itertools import chain

from components.interchange.concepts import Concepts, Meaning
from components.interchange.constraints import check_group, check_unit
from components.interchange.dates import date_heads, date_words, is_date_word, read_date
from components.interchange.inventory import Lists, inventory
from components.interchange.nodes import Feature, Node
from components.interchange.notation import MAX_DEPTH
from components.interchange.terms import Group, InterchangeError, Item, Text, Unit, advice

_LITERALS = {
    "<numeral>": (
        r"(?!-[0.]*$)-?(0|[1-9][0-9]{0,8})(\.[0-9]{1,2})?",
        "a number such as 2 or 12.50",
    ),
    "<ordinal>": (r"[1-9][0-9]{0,2}", "a whole number from 1 to 999"),
    "<year>": (r"[12][0-9]{3}", "a year from 1000 to 2999"),
    "<code>": (r"[+-]?[^\W_][\w ./@+-]{0,79}", "up to 80 letters, digits, spaces and . / @ + - _"),
    "<name>": (r"[^\W_](?:[^\W_]|[ '’.,&-]){0,79}", "up to 80 letters, digits, spaces and '.,&-"),
}
_KINDS = {"noun": "noun", "name": "name", "adj": "adjective", "adv": "adverb", "pron": "indefinite"}
_CATEGORIES = {"clause": "verb", "imperative": "verb", "infinitive": "verb", "formula": "formula"}
# The kind of a group with no head, by an argument that it has.
_HEADLESS = {
    "start-time": "range",
    "end-time": "range",
    "code": "code",
    "year": "date",
    "quantity": "one",
}


class Reader:
    """Validates general units and their values."""

    def __init__(self, concepts: Concepts) -> None:
        self.concepts = concepts
        self._inventory = inventory()

    def unit(self, unit: Unit) -> Node:
        """The tree of a unit whose act is of the general layer."""
        if unit.concepts:
            cause = f"{unit.act} takes no '+concept': its head goes first in the brackets"
            raise InterchangeError(cause, unit.at(2))
        act = self._inventory.acts[unit.act]
        whole = Item("", unit.arguments, unit.at(), unit.at())
        node = self._group(whole, {act.kind: ()}, unit.act, 0)
        check_unit(node, act)
        return node

    def normalise(self, unit: Unit) -> Unit:
        """The canonical form of a general unit."""
        return replace(unit, arguments=Group(self.unit(unit).items()))

    def value(self, item: Item, type_name: str, depth: int = 1) -> Node | Feature:
        """One argument's value, which must be of this type."""
        if type_name in self._inventory.values:
            return self._plain_value(item, self._inventory.values[type_name])
        return self._group(item, self._inventory.types[type_name], item.name, depth)

    def _group(self, item: Item, allowed: Lists, label: str, depth: int) -> Node:
        if depth > MAX_DEPTH:
            raise InterchangeError(f"groups nest deeper than {MAX_DEPTH}", item.value_at)
        heads, named = self._split(item)
        node = Node("", item.name, item.value_at)
        self._read_heads(node, heads, {argument.name for argument in named}, allowed, label)
        wanted = allowed.get(node.kind)
        if wanted is None or (wanted and node.traits.isdisjoint(wanted)):
            found = "a bare number or 'one'" if node.kind == "one" else f"the {node.kind}"
            found = " ".join([found, *(str(head) for head in node.heads if head != "one")])
            choices = (word.replace("@", "any ") for word in wanted or allowed)
            raise InterchangeError(f"{label} cannot be {found}{advice('', choices)}", item.value_at)
        kinds = self._inventory.kinds
        takes = kinds[node.kind] + (() if depth else kinds["unit"])
        for argument in named:
            parameter = self._inventory.arguments.get(argument.name)
            if parameter is None or argument.name not in takes:
                where = f"this {node.kind}" if depth else label
                cause = f"{where} takes no argument {argument.name!r}"
                hint = "" if parameter else advice(argument.name, takes)
                raise InterchangeError(cause + hint, argument.at)
            if argument.name in node.places and "repeats" not in parameter.flags:
                raise InterchangeError(f"{argument.name} is given twice", argument.at)
            node.places[argument.name] = argument.at
            if argument.name == "item":
                node.parts.append(self._group(argument, allowed, label, depth + 1))
            elif isinstance(value := self.value(argument, parameter.type, depth + 1), Node):
                node.parts.append(value)
            elif value != self._inventory.defaults.get(argument.name):
                node.features[argument.name] = value
        _tidy(node)
        check_group(node)
        return node

    def _split(self, item: Item) -> tuple[list[Item], list[Item]]:
        """The heads and the named arguments, with `+` and the aliases spelled out."""
        heads: list[Item] = []
        named: list[Item] = []
        for inner in item.inner:
            name = self._inventory.aliases.get(inner.name, inner.name)
            if name:
                named.append(inner if name == inner.name else replace(inner, name=name))
            elif isinstance(inner.value, Group):
                raise InterchangeError("a group inside a group needs a name", inner.value_at)
            elif isinstance(inner.value, Text):
                heads.append(inner)
            elif re.fullmatch(r"-?[0-9.]+", inner.value):
                named.append(replace(inner, name="quantity"))
            elif "+" not in inner.value:
                heads.append(inner)
            else:
                heads += [replace(inner, value=word) for word in inner.value.split("+")]
        return heads, named

    def _read_heads(
        self, node: Node, heads: Sequence[Item], names: set[str], allowed: Lists, label: str
    ) -> None:
        if "fragment" in allowed:
            if heads:
                raise InterchangeError("a fragment has no head; write object=…", heads[0].at)
            node.kind = "fragment"
        elif not heads:
            node.kind = next((kind for name, kind in _HEADLESS.items() if name in names), "")
            if not node.kind:
                known = [name for name in names if name not in self._inventory.arguments]
                hint = advice(min(known), self._inventory.arguments) if known else ""
                raise InterchangeError(f"{label} needs a head: a value with no name{hint}", node.at)
            node.heads = ("one",) if node.kind == "one" else ()
        elif self._is_date(heads, names, allowed):
            node.kind, node.date = "date", read_date(heads)
            node.heads = date_heads(node.date)
        elif len(heads) > 1:
            cause = f"{label} has two heads; name the second, or write (and, item=…, item=…)"
            raise InterchangeError(cause, heads[1].value_at)
        else:
            self._read_head(node, heads[0], allowed)

    def _is_date(self, heads: Sequence[Item], names: set[str], allowed: Lists) -> bool:
        if len(heads) == 1 and heads[0].value in self._inventory.words["daypart"]:
            # `night` is also a noun: it is a date only as a time, with a date's arguments.
            return "range" in allowed and names <= set(self._inventory.kinds["date"])
        return any(isinstance(head.value, str) and is_date_word(head.value) for head in heads)

    def _read_head(self, node: Node, head: Item, allowed: Lists) -> None:
        if isinstance(head.value, Text):
            name = Text(_literal("<name>", head, "a name"))
            node.kind, node.heads = "name", (name,)
            node.meaning = self.concepts.proper_name(name.text)
            return
        word, words = str(head.value), self._inventory.words
        node.heads = (word,)
        node.kind = next(
            (kind for kind in ("list", "wh", "pronoun", "one") if word in words[kind]), ""
        )
        if node.kind:
            return
        kind = next((kind for kind in allowed if kind in _CATEGORIES), "")
        # Only an error message reads these.
        others = chain(
            (word for name in allowed for word in allowed[name] or words.get(name, ())),
            date_words() if "date" in allowed else (),
        )
        node.meaning = self._meaning(head, _CATEGORIES.get(kind, "noun"), others)
        entry = node.meaning.entry
        node.kind = kind or _KINDS.get(entry.category, entry.category)
        node.heads = (Text(entry.lemma) if node.kind == "name" else node.meaning.value,)

    def _meaning(self, item: Item, category: str, others: Iterable[str] = ()) -> Meaning:
        word = str(item.value)
        meaning = self.concepts.meaning(word, category)
        if meaning is None:
            known = [*self.concepts.names(category), *(w for w in others if w[0] != "@")]
            what = "value" if category in _KINDS else category
            raise InterchangeError(f"unknown {what} {word!r}{advice(word, known)}", item.value_at)
        if not meaning.named:
            for mark, instead in self._inventory.refused.items():
                if mark in meaning.traits or mark == meaning.entry.key:
                    raise InterchangeError(f"for {word}, write {instead}", item.value_at)
        return meaning

    def _plain_value(self, item: Item, choices: tuple[str, ...]) -> Feature:
        if len(item.inner) != 1 or item.inner[0].name or isinstance(item.inner[0].value, Group):
            raise InterchangeError(f"{item.name} takes one plain value", item.value_at)
        only, form = item.inner[0], choices[0]
        word = str(only.value)
        if word in choices:
            return word
        if form in ("<code>", "<name>"):
            return Text(_literal(form, only, item.name))
        if form in _LITERALS and (len(choices) == 1 or word.lstrip("-")[:1].isdigit()):
            return _literal(form, only, item.name)
        if form[0] == "<" and form not in _LITERALS:
            meaning = self._meaning(only, form[1:-1])
            if meaning.entry.category != form[1:-1]:
                raise InterchangeError(f"{item.name} takes a {form}, not {word}", item.value_at)
            return meaning
        raise InterchangeError(f"{item.name} cannot be {word}{advice(word, choices)}", only.at)


def _literal(form: str, item: Item, label: str) -> str:
    text = " ".join(item.value.text.split()) if isinstance(item.value, Text) else str(item.value)
    pattern, wanted = _LITERALS[form]
    if not re.fullmatch(pattern, text):
        raise InterchangeError(f"{label} is {wanted}, not {text!r}", item.value_at)
    return text


def _tidy(node: Node) -> None:
    """Leave one way to write each thing."""
    features = node.features
    for name in ("quantity", "up-to"):
        if "." in (amount := str(features.get(name, ""))):
            number = Decimal(amount)
            cents = number % 1 and "@currency" in node.traits
            features[name] = f"{number:.2f}" if cents else f"{number.normalize():f}"
    if node.kind in ("noun", "one") and node.implied_number:
        features.pop("number", None)
    if features.get("det") == "the" and any(map(node.has, ("owner", "code", "name"))):
        del features["det"]
    moments = [part for part in node.parts if part.role == "time" and part.kind == "date"]
    if len(moments) == 2:
        day, hour = sorted(moments, key=lambda part: "hour" in part.date)
        if hour.date.keys() == {"hour", "minute"} and not hour.features and "hour" not in day.date:
            day.date |= hour.date
            day.heads = date_heads(day.date)
            node.parts.remove(hour)
            check_group(day)
