"""The `$variables` of the rules that read a word: its concept, number, date, time or name."""

from __future__ import annotations

import re
from collections.abc import Callable
from decimal import Decimal

from components.interchange.concepts import Concepts
from components.interchange.french.tree import Word
from components.interchange.inventory import inventory
from components.interchange.terms import Group, InterchangeError, Text, Value, group

_DAY_MINUTES = 24 * 60


def _whole(text: str) -> int:
    if not re.fullmatch(r"[0-9]{1,12}", text):
        raise InterchangeError(f"{text[:20]!r} is not a whole number")
    return int(text)


def _value(word: Word) -> int:
    return _whole(word.values.get("value", "0"))


def _figures(word: Word) -> str:
    return word.values.get("form", "") if "digits" in word.marks else str(_value(word))


def _take(word: Word, *marks: str) -> list[Word]:
    """The daughters that have all these marks, which the IF now holds."""
    taken = [daughter for daughter in word.daughters if daughter.marks.issuperset(marks)]
    for daughter in taken:
        daughter.say()
    return taken


def _minutes(hour: Word) -> int:
    """What is said after the hour, or after another unit: *et demie* is 30."""
    hour.say("half", "quarter")
    minutes = 30 * ("half" in hour.marks) + 15 * ("quarter" in hour.marks)
    minutes += _whole(hour.values.get("stamp", "").partition(":")[2] or "0")
    minutes += sum(map(_value, _take(hour, "MINUTES")))
    if minutes >= 60:
        raise InterchangeError(f"an hour has no minute {minutes}")
    return minutes


def _amount(word: Word) -> Value:
    """A number, with the fraction that follows its unit: *douze euros cinquante*."""
    unit = word.mother if "NUM" in word.marks else None
    figures = str(_value(word)) if unit and "stamp" in unit.marks else _figures(word)
    if _take(word, '"virgule"'):
        figures += "," + "".join(map(_figures, _take(word, "APPOS", "num")))
    if not re.fullmatch(r"-?[0-9]{1,12}(,[0-9]{1,2})?", figures):
        raise InterchangeError(f"{figures[:20]!r} is not an amount")
    is_negative = figures[0] == "-" or "minus" in word.marks
    amount = abs(Decimal(figures.replace(",", ".")))
    if unit:
        amount += Decimal(_minutes(unit)) / 60
    if unit and "currency" in unit.marks:
        amount += sum(Decimal(_whole(_figures(w))) for w in _take(unit, "APPOS", "num")) / Decimal(
            100
        )
    return f"{-amount if is_negative else amount:f}"


def _clock(word: Word) -> Value:
    for number in _take(word, "NUM"):
        if "stamp" not in word.marks:
            _whole(_figures(number))
    hour, minutes = _value(word) + 12 * ("pm" in word.marks), _minutes(word)
    if hour > 24:
        raise InterchangeError(f"a day has no hour {hour}")
    word.say("to-hour")
    total = (hour * 60 + (-minutes if "to-hour" in word.marks else minutes)) % _DAY_MINUTES
    return f"{total // 60}:{total % 60:02}"


def _last_clock(word: Word) -> Value:
    """The end of *de sept à dix heures*."""
    ends = [end for start in word.having("NUM") for end in _take(start, "COORD")]
    if len(ends) != 1 or not _take(ends[0], "CC") or _minutes(word):
        raise InterchangeError("these are not two whole hours")
    return f"{_whole(_figures(ends[0]))}:00"


def _named(names: str, number: int) -> str:
    words = inventory().words[names]
    if not 1 <= number <= len(words):
        raise InterchangeError(f"there is no {names} {number}")
    return words[number - 1]


def _date(word: Word) -> Value:
    """A date in figures, the day first."""
    day, month, *year = [*re.split(r"[/.-]", _figures(word)), ""][:3]
    return group(f"md{_whole(day)}", _named("month", _whole(month)), year="".join(year) or None)


def _name(word: Word) -> Value:
    def parts(each: Word) -> list[str]:
        spelling = each.lemma if each.meaning else each.values.get("form", each.lemma)
        if each is not word and each.values.get("via") == "de":
            each.say("via")
            spelling = f"de {spelling}"
        return [spelling, *(part for w in _take(each, "APPOS", "name") for part in parts(w))]

    name = " ".join(parts(word))
    return Text(name.title() if name.islower() else name)


def _code(word: Word) -> Value:
    def parts(each: Word) -> list[str]:
        own = _figures(each) if "num" in each.marks else each.values.get("form", each.lemma)
        return [own, *(part for w in _take(each, "APPOS", "num") for part in parts(w))]

    # A spoken "zéro six" is one pair of a telephone number.
    code = re.sub(r"\b0 (?=[0-9]\b)", "0", " ".join(parts(word)))
    return Text("-" * ("minus" in word.marks) + code)


def _street(word: Word) -> Value:
    return Text(word.values.get("address", "").strip())


def _referent(word: Word) -> Value:
    """What memory found for it, or for the *en* of *j'en prends deux*."""
    pronouns = word.mother.having('"en"') if word.mother and "OBJ" in word.marks else []
    return next(
        (w.values["referent"] for w in (word, *pronouns) if "referent" in w.values), Group()
    )


def _concept(word: Word) -> Value:
    if word.meaning is None:
        raise InterchangeError(f"the lexicon has no {word.lemma[:40]!r}")
    return word.meaning.value


def readings(concepts: Concepts) -> dict[str, Callable[[Word], Value]]:
    """Each variable, by its name. A group stands for its items."""

    def link(word: Word) -> Value:
        """The word's preposition or conjunction; its senses differ only outside French."""
        if word.link is None:
            raise InterchangeError(f"the lexicon has no {word.values.get('via', '')[:40]!r}")
        entry = word.link.entry
        meanings = (word.link, *(concepts.of(entry, sense) for sense in entry.senses))
        return next((meaning for meaning in meanings if meaning.named), word.link).value

    return {
        "word": _concept,
        "link": link,
        "referent": _referent,
        "amount": _amount,
        "clock": _clock,
        "last-clock": _last_clock,
        "day": lambda word: f"md{_whole(_figures(word).rstrip('erèm'))}",
        "ordinal": lambda word: str(_value(word)),
        "weekday": lambda word: _named("weekday", _value(word)),
        "month": lambda word: _named("month", _value(word)),
        "date": _date,
        "name": _name,
        "code": _code,
        "street": _street,
    }
