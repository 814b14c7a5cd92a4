"""Each engine, with a reader of its language that shares no code with it.

Expected German comes from num2words. English is read back into figures.
"""

import calendar
import re

import pytest
from num2words import num2words

from components.its2 import Translator
from components.mt_ariane.engine import Engine

GERMAN_MONTHS = "januar februar märz april mai juni juli august september oktober november dezember"
SMALL = (
    "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen "
    "fifteen sixteen seventeen eighteen nineteen"
)
TENS = "twenty thirty forty fifty sixty seventy eighty ninety"
VALUES = {word: value for value, word in enumerate(SMALL.split())}
VALUES |= {word: value * 10 for value, word in enumerate(TENS.split(), 2)}
ORDINALS = {"first": 1, "second": 2, "third": 3, "fifth": 5, "eighth": 8, "ninth": 9, "twelfth": 12}
ORDINALS |= {re.sub("y$", "ie", word) + "th": value for word, value in VALUES.items()}


def plain(words):
    """Both hundert and einhundert are right."""
    return re.sub(r"ein(?=hundert)|\bein(?=tausend)", "", words.lower())


def spelt(value, **options):
    return plain(num2words(value, lang="de", **options).replace("einstausend", "eintausend"))


def says(translation, pattern):
    return re.search(rf"(?<![\w,]){pattern}(?!\w)", plain(translation))


def in_figures(english):
    """`Two hundred and five euros on the twenty-first` gives `205 euros on the 21th`."""

    def figure(word):
        parts = word[0].split("-")
        if not all(part in VALUES or part in ORDINALS for part in parts):
            return word[0]
        return str(sum((VALUES | ORDINALS)[p] for p in parts)) + "th" * (parts[-1] in ORDINALS)

    text = re.sub(r"[a-z-]+", figure, english.lower())
    text = re.sub(r"(?<=\d)(st|nd|rd)\b", "th", text)
    for word, scale in (("hundred", 100), ("thousand", 1000)):
        text = re.sub(
            rf"(\d+) {word}(?: (?:and )?(\d+))?",
            lambda found, scale=scale: str(int(found[1]) * scale + int(found[2] or 0)),
            text,
        )
    return text


def figures(english):
    return re.findall(r"\d+(?:\.\d+)?(?:th)?", english)


class German:
    language, read = "de", staticmethod(plain)
    negation = re.compile(r"\b(?:nicht|kein|nie\b|niemand|nirgend|weder|ohne)")
    title, only, ban = "(herrn?|frau)", r"\b(nur|erst)\b", r"\b(darf|dürfe|durfte)"
    lengths = ("{} stunden", "{}einhalb stunden", "{} stunden und fünfzehn minuten")
    lengths += ("{} stunden und zwanzig minuten",)

    def __init__(self):
        self.engine = Engine()

    def translate(self, text):
        [rendering] = self.engine.translate_text(text)
        return plain(rendering.translation), rendering.complete

    def has_numbers(self, result, values, *, in_words):
        words = " ".join(map(spelt if in_words else str, values))
        # hunderteins Tage, but hunderteine Nacht
        return says(result, re.sub("eins$", "ein(s|e|en)?", words))

    def has_ordinal(self, result, value):
        return says(result, spelt(value, to="ordinal") + "n")

    def has_decimal(self, result, whole, part, *, in_words):
        return says(
            result, f"{spelt(whole)} komma {spelt(part)}" if in_words else f"{whole},{part}"
        )

    def has_price(self, result, euros, cents, form):
        expected = {
            "words": f"{spelt(euros)} euro {spelt(cents)}",
            "decimal": f"{euros},{cents:02} euro",
            "figures": f"{euros} euro {cents}",
        }
        return says(result, expected[form])

    def has_date(self, result, relation, day, month, year, *, in_words):
        before = {"on": "am", "until": "bis zum", "from": "ab dem"}[relation]
        name = GERMAN_MONTHS.split()[month - 1]
        if in_words:
            day, year = spelt(day, to="ordinal"), spelt(year, to="year")
        return says(result, rf"{before} {day}{'n' if in_words else '[.]'} {name} {year}")

    def has_length(self, result, hours, form):
        return says(result, self.lengths[form].format(spelt(hours)))

    def has_clock(self, result, hour, minutes):
        if hour in (0, 12) and not minutes:
            return says(result, "(mittag|zwölf uhr)" if hour else "mitternacht")
        named = self.clock_minutes(result)
        # Only the twelve-hour clock may be read in either half of the day.
        period = 720 if hour <= 12 else 1440
        is_right = named is not None and (named - hour * 60 - minutes) % period == 0
        return is_right and ("nachts" in result) == (hour == 0)

    @staticmethod
    def clock_minutes(translation):
        """The time of day that a German sentence names, in minutes from 0:00."""
        values = {spelt(value): value for value in range(60)} | {"ein": 1, "viertel": 15}
        text = " ".join(
            str(values.get(word, word)) for word in re.findall(r"\w+", translation.lower())
        )
        if found := re.search(r"halb (\d+)", text):
            return int(found[1]) * 60 - 30
        if found := re.search(r"(\d+) (vor|nach) (\d+)", text):
            return int(found[3]) * 60 + int(found[1]) * (1 if found[2] == "nach" else -1)
        if found := re.search(r"(\d+) (\d+) uhr", text) or re.search(r"(\d+) uhr(?: (\d+))?", text):
            return int(found[1]) * 60 + int(found[2] or 0)
        return None


class English:
    language, read = "en", staticmethod(in_figures)
    negation = re.compile(r"n't|\b(?:not|no|never|nothing|nobody|none|neither|without)\b")
    title, only, ban = r"mr?s?\.", "only", "must|should"
    lengths = ("{} hours", "{} and a half hours", "{} and a quarter hours")
    lengths += ("{} hours and 20 minutes",)

    def __init__(self):
        self.engine = Translator()

    def translate(self, text):
        reading = self.engine.translate_text(text)
        return in_figures(reading.translation), reading.complete

    def has_numbers(self, result, values, *, in_words):
        return figures(result) == list(map(str, values))

    def has_ordinal(self, result, value):
        return figures(result) == [f"{value}th"]

    def has_decimal(self, result, whole, part, *, in_words):
        return figures(result.replace(" point ", ".")) == [f"{whole}.{part}"]

    def has_price(self, result, euros, cents, form):
        expected = f"{euros}.{cents:02} euros" if form == "decimal" else f"{euros} euros {cents}"
        return expected in result and figures(result) == figures(expected)

    def has_date(self, result, relation, day, month, year, *, in_words):
        name = calendar.month_name[month].lower()
        date = f"the {day}th of {name} {year}" if in_words else f"{name} {day}th, {year}"
        return f"{relation} {date}" in re.sub(r"\b(19|20) (\d\d)\b", r"\1\2", result)

    def has_length(self, result, hours, form):
        return self.lengths[form].format(hours) in result

    def has_clock(self, result, hour, minutes):
        return "hour" not in result and self.clock_minutes(result) == hour * 60 + minutes

    @staticmethod
    def clock_minutes(text):
        """The time of day that an English sentence names, in minutes from 0:00."""
        text = re.sub(r"noon\b", "12", text).replace("midnight", "0")
        text = text.replace("a quarter", "15").replace("half", "30")
        afternoon = 720 * ("p.m." in text)
        if found := re.search(r"(\d+) (?:minutes )?(past|to) (\d+)", text):
            return (
                afternoon + int(found[3]) * 60 + int(found[1]) * (1 if found[2] == "past" else -1)
            )
        found = re.search(r"(\d+)(?:(?::| oh | )(\d+))?", text)
        return afternoon + int(found[1]) * 60 + int(found[2] or 0)


@pytest.fixture(scope="session", params=[German, English], ids=["de", "en"])
def target(request):
    return request.param()
