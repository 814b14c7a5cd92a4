"""Seeded valid units, drawn from the inventory's own tables: nothing may be lost on the way."""

import random
import re
from collections import Counter
from contextlib import suppress

import pytest
from num2words import num2words

from components.interchange import InterchangeError
from components.interchange.examples import examples
from components.interchange.inventory import inventory

CATEGORIES = {"noun": "noun", "adjective": "adj", "adverb": "adv", "indefinite": "pron"}
VERBAL = ("clause", "imperative", "infinitive")
NEGATIONS = {
    "negative": r"pas|non|non plus",
    "never": r"jamais",
    "no-longer": r"plus",
    "not-yet": r"encore",
    "not-at-all": r"du tout|absolument",
}
MONTHS = "janvier février mars avril mai juin juillet août septembre octobre novembre décembre"
WEEKDAYS = "lundi mardi mercredi jeudi vendredi samedi dimanche"


class Units:
    def __init__(self, interchange, seed):
        self.interchange, self.random, self.tables = interchange, random.Random(seed), inventory()
        self.words = {}
        for meaning in interchange.concepts:
            self.words.setdefault(meaning.entry.category, []).append(meaning)

    def pick(self, choices):
        return self.random.choice(list(choices))

    def word(self, category, traits=()):
        meanings = [m for m in self.words[category] if not traits or m.traits & set(traits)]
        return self.pick(meanings or self.words[category]).value

    def literal(self, choices):
        form, number = self.pick(choices[:1] * 6 + choices), self.random.randint
        if form[0] != "<":
            return self.pick(each for each in choices if each[0] != "<")
        literals = {
            "<numeral>": self.pick([number(1, 21), number(0, 3000), f"{number(0, 99)}.5", "7.25"]),
            "<ordinal>": number(1, 30),
            "<year>": number(1990, 2040),
            "<code>": self.pick([f'"0{number(1, 999)}"', '"B12"', '"06 12 00 56 78"']),
            "<name>": '"Martin"',
        }
        return literals[form] if form in literals else self.word(form[1:-1])

    def heads(self, kind, allowed):
        words, number = self.tables.words, self.random.randint
        if kind == "date":
            fields = [
                self.pick(words[name]) for name in ("day-word", "weekday", "month", "daypart")
            ]
            fields += [f"md{number(1, 31)}", f"{number(0, 23)}:{self.pick([0, 0, 5, 30, 45]):02}"]
            return self.random.sample(fields, number(1, 3))
        if kind in words:
            return [self.pick([each for each in allowed if each[0] != "@"] or words[kind])]
        if kind == "name":
            return [self.pick(['"Paris"', '"Italie"', '"Canada"', '"Tom"', '"Le Havre"', '"Ulm"'])]
        category = "verb" if kind in VERBAL else CATEGORIES.get(kind, kind)
        return [self.word(category, allowed)] if category in self.words else []

    def group(self, kind, allowed, depth, extra=(), item=None):
        names = [name for name in (*self.tables.kinds[kind], *extra) if name != "item"]
        names = self.random.sample(names, min(len(names), self.random.randint(0, 3 - depth)))
        needed = {"clause": ["subject"], "code": ["code"], "range": ["end-time"]}.get(kind, [])
        needed += ["polarity"] * (kind in VERBAL and self.random.random() < 0.3)
        needed += [self.pick(["det", "quantity"])] * (kind in ("noun", "one"))
        names = [*dict.fromkeys(needed + names), *["item", "item"] * (kind == "list")]
        values = [f"{name}={self.value(name, depth + 1, item)}" for name in names]
        return "(" + ", ".join(self.heads(kind, allowed) + values) + ")"

    def value(self, name, depth, item=None):
        type_name = item if name == "item" else self.tables.arguments[name].type
        if type_name in self.tables.values:
            return self.literal(self.tables.values[type_name])
        kinds = self.tables.types[type_name]
        kind = self.pick(
            [k for k in kinds if k != "list" or depth < 2] + ["noun"] * ("noun" in kinds)
        )
        text = self.group(kind, kinds[kind], min(depth, 3), item=type_name)
        if name == "relative" and kind == "clause":
            return re.sub(r"\)$", f", {self.pick(['object', 'location', 'with'])}=gap)", text)
        if name == "subordinate" and kind == "clause":
            return re.sub(r"\)$", f", link={self.word('conj', ['@subordinating'])})", text)
        if name == "circumstance":
            return re.sub(r"\)$", f", relation={self.word('prep')})", text)
        return text

    def general(self):
        act = self.pick([*self.tables.acts, "state", "state", "ask", "ask"])
        kind = self.tables.acts[act].kind
        return f"c:{act}{self.group(kind, (), 0, self.tables.kinds['unit'])}"

    def task(self, actions):
        action = self.pick(actions)
        shared = [name for name in actions[action] if name in self.tables.kinds["clause"]]
        names = self.random.sample(shared, min(len(shared), self.random.randint(0, 3)))
        return f"a:{action}({', '.join(f'{name}={self.value(name, 1)}' for name in names)})"

    def valid(self, make, count):
        while count:
            with suppress(InterchangeError):
                (unit,) = self.interchange.read(make().removesuffix("()"))
                yield unit
                count -= 1


def groups(group):
    yield group
    for part in group["parts"]:
        yield from groups(part)


def number_pattern(figure):
    """The figure, or num2words' French for it."""
    whole, _, decimals = figure.partition(".")
    spelt = num2words(int(whole), lang="fr").replace("un", "une?")
    if decimals == "5":
        return rf"{whole},50?|{spelt} .*et demie?|demi-\w+"
    return f"{whole},{decimals}" if decimals else f"{whole}|{spelt}"


def demands(group):
    """Patterns that the French must hold, for one group."""
    for name in ("quantity", "up-to"):
        if group.get(name, "")[:1].isdigit():
            yield number_pattern(group[name])
    if "ordinal" in group:
        spelt = num2words(group["ordinal"], lang="fr", to="ordinal")
        yield f"{group['ordinal']}e|{spelt.replace('premier', 'premi[eè]re?')}s?"
    if "hour" in group:
        hour, minute = group["hour"], group["minute"]
        if hour == 12 and group.get("daypart") in ("evening", "night"):
            hour = 0
        noon = {0: "|minuit", 12: "|midi"}.get(hour, "")
        yield f"{hour} h {minute:02}" if minute else f"{hour} heures?{noon}"
    if "day" in group:
        yield f"{group['day']}(er)?"
    for name, words in (("month", MONTHS), ("weekday", WEEKDAYS)):
        if name in group:
            yield words.split()[group[name] - 1]
    yield from (re.escape(str(group[name])) for name in ("code", "year") if name in group)
    if "polarity" in group:
        yield NEGATIONS[group["polarity"]]
    if group.get("det") == "no":
        yield "aucune?s?"
    if group["kind"] in VERBAL and "polarity" in group:
        yield "ne|n(?=')"


def check(generator, interchange, unit):
    plain = interchange.plain(unit)
    french, complete, unsaid = generator.generate([plain])
    assert complete == (not unsaid), unit
    if not french:
        assert "withheld" in unsaid[0], unit
    elif complete:
        wanted = Counter(pattern for group in groups(plain) for pattern in demands(group))
        for pattern, count in wanted.items():
            found = re.findall(rf"(?i)(?<!\w)(?<!\d,)(?:{pattern})(?!\w|,\d)", french)
            assert len(found) >= (1 if ".*" in pattern else count), f"{unit}: {pattern}: {french}"
    return complete


@pytest.mark.parametrize(("layer", "count"), [("general", 200), ("task", 40)])
def test_every_number_and_negation_reaches_the_french(generator, interchange, layer, count):
    units, actions = Units(interchange, 8), interchange.actions()
    make = units.general if layer == "general" else lambda: units.task(actions)
    results = [check(generator, interchange, unit) for unit in units.valid(make, count)]
    assert sum(results) > 0.97 * len(results)  # "Rain!" has no French


def test_every_example_of_the_inventory_is_said_in_full(generator, interchange):
    for text in (example.task or example.general for example in examples()):
        for unit in interchange.read(text):
            assert check(generator, interchange, unit), text
