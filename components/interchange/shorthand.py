"""The task layer's short values: `double`, a bare `station`, an unquoted `pittsburgh`."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import replace
from difflib import get_close_matches
from functools import lru_cache

from components.interchange.concepts import Concepts
from components.interchange.dates import is_date_word
from components.interchange.inventory import inventory, lists, rows
from components.interchange.terms import InterchangeError, Item, Text, Value, compact

Items = tuple[Item, ...]

_BARE_NAME = re.compile(r"[^\W\d_]+(?:[_'-][^\W\d_]+)*")
_DETERMINING = {"det", "owner", "quantity", "code", "name"}
# A bare word this close to a concept is taken for a slip, not for a name.
_SLIP = 0.88


class Shorthand:
    """Writes a task argument's value out in full, and back."""

    def __init__(self, concepts: Concepts) -> None:
        self._concepts = concepts
        self._short = {(name, short): full for name, short, full in rows("task.txt", "short", 3)}
        self._full = {(name, full): short for (name, short), full in self._short.items()}
        self._owned = lists("task.txt", "nouns")["owned"]
        nouns = concepts.names("noun")
        self._near = lru_cache(1024)(lambda word: get_close_matches(word, nouns, 1, _SLIP))

    def lengthen(self, name: str, items: Items, det: str) -> Items:
        """The general value for the items of the task argument `name`."""
        return _each(items, lambda one: self._determined(self._long_head(name, one), det))

    def shorten(self, name: str, items: Items, det: str) -> Items:
        """The shortest items that `lengthen` turns back into these."""

        def shortest(one: Items) -> Items:
            bare = tuple(item for item in one if item != self._determiner(one, det))
            if set(self._determined(bare, det)) == set(one):
                one = bare
            if not one or one[0].name:
                return one
            head = one[0].value
            short = self._full.get((name, str(head)), head)
            if isinstance(head, Text) and _BARE_NAME.fullmatch(head.text):
                short = head.text.lower()
            try:
                same = self._head(name, Item("", short)) == head
            except InterchangeError:
                same = False
            return (Item("", short), *one[1:]) if same else one

        return _each(items, shortest)

    def _long_head(self, name: str, items: Items) -> Items:
        return tuple(i if i.name else replace(i, value=self._head(name, i)) for i in items)

    def _head(self, name: str, head: Item) -> Value:
        word, flags = head.value, inventory().task_arguments[name].flags
        if not isinstance(word, str) or not _BARE_NAME.fullmatch(word):
            return word
        if (name, word) in self._short:
            return self._short[name, word]
        words, meaning = inventory().words, self._concepts.meaning(word, "noun")
        if word in words["wh"] + words["pronoun"] + words["one"]:
            return word
        spelled = Text(word.replace("_", " ").title() if word.islower() else word.replace("_", " "))
        if "person" in flags and not (meaning and "@title" in meaning.traits):
            return spelled
        if "label" in flags:
            return spelled
        if "place" in flags and not (meaning and meaning.entry.category != "adj"):
            if known := self._concepts.place_name(word):
                return Text(known)
            if not meaning and (near := self._near(word)):
                cause = f"unknown value {word!r}; did you mean {near[0]!r}? Quote a name"
                raise InterchangeError(cause, head.value_at)
            return word if is_date_word(word) else spelled
        return word

    def _determiner(self, items: Items, det: str) -> Item | None:
        """What a bare noun at the head of these items is given."""
        head = next((item.value for item in items if not item.name), None)
        meaning = self._concepts.meaning(head, "noun") if isinstance(head, str) else None
        if not det or meaning is None or meaning.entry.category != "noun":
            return None
        if det in ("my", "your"):
            return Item("owner", "i" if det == "my" else "you")
        if meaning.value in self._owned:
            return Item("owner", "i")
        return Item("det", "some" if det == "a" and "@mass" in meaning.traits else det)

    def _determined(self, items: Items, det: str) -> Items:
        added = self._determiner(items, det)
        counted = any(not item.name and str(item.value).lstrip("-")[0].isdigit() for item in items)
        if added is None or counted or any(item.name in _DETERMINING for item in items):
            return items
        return (*items, added)


def _each(items: Items, change: Callable[[Items], Items]) -> Items:
    """Change a value, or each item of a list."""
    if not any(not item.name and item.value in inventory().words["list"] for item in items):
        return change(items)
    return tuple(
        replace(item, value=compact(_each(item.inner, change))) if item.name == "item" else item
        for item in items
    )
