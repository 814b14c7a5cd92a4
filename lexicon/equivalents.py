"""The German and English columns of an entry."""

from __future__ import annotations

from functools import cache

from lexicon import english, german
from lexicon.entries import English, German
from lexicon.frames import check_german_preposition
from lexicon.source import LexiconError, read_lists

_GENDERS = {"der": "m", "die": "f", "das": "n"}
_FIELDS = frozenset({"gen", "at", "to", "pl", "sein", "haben", "dative"})


def parse_german(column: str, category: str) -> German:
    """A German equivalent, such as `der Bahnhof, Bahnhöfe; at=an`."""
    text, options = _split(column, "german", category)
    flags = frozenset(options.keys() - _FIELDS)
    if text == "-":
        return German("", flags=flags)
    if category in ("noun", "name"):
        return _german_noun(text, options, flags, proper=category == "name")
    if category == "verb":
        return _german_verb(text, options, flags)
    if category == "adj":
        *before, lemma = text.split()
        return German(lemma, tuple(before), flags=flags)
    if category == "prep":
        lemma, _, case = text.partition("+")
        if not case:
            raise LexiconError(f"give the case that {text!r} governs, like mit+dat")
        check_german_preposition(lemma.split()[-1] if lemma else "", case)
        return German(lemma, case=case, flags=flags)
    return German(text, flags=flags)


def parse_english(column: str, category: str) -> English:
    """An English equivalent, such as `double room` or `luggage; mass`."""
    text, options = _split(column, "english", category)
    flags = frozenset(options.keys() - _FIELDS)
    words = text.split()
    at, to = options.get("at", "in"), options.get("to", "to")
    if text == "-":
        return English("", flags=flags)
    if category == "name":
        article = words[0] == "the" and len(words) > 1
        name = " ".join(words[article:])
        return English(name, at=at, to=to, flags=flags | {"article"} if article else flags)
    if category == "noun":
        marked = [index for index, word in enumerate(words) if word.startswith("*")]
        head = (marked or [words.index("of") - 1 if "of" in words[1:] else len(words) - 1])[0]
        lemma = words[head].lstrip("*")
        plural = options.get("pl") or (lemma if "plural" in flags else english.plural(lemma))
        plural = "" if flags & {"mass", "singular"} else plural
        before, after = tuple(words[:head]), tuple(words[head + 1 :])
        return English(lemma, before, after, plural=plural, at=at, to=to, flags=flags)
    if category == "verb":
        if words[0] == "to":
            raise LexiconError(f"write the English verb {text!r} without 'to'")
        if len(words) == 2 and words[0] != "be" and english.is_particle(words[1]):
            return English(words[0], particle=words[1], flags=flags)
        return English(words[0], after=tuple(words[1:]), flags=flags)
    if category == "adj":
        return English(words[-1], tuple(words[:-1]), flags=flags)
    return English(text, flags=flags)


@cache
def _declared() -> dict[str, tuple[str, ...]]:
    return read_lists("features.txt", "options")


def _split(column: str, language: str, category: str) -> tuple[str, dict[str, str]]:
    text, _, rest = column.partition(";")
    if not text.strip():
        raise LexiconError(f"the {language.title()} is missing; write - for an empty equivalent")
    allowed = _declared().get(f"{language} {category}", ())
    options = {}
    for option in rest.replace(";", " ").split():
        name, equals, value = option.partition("=")
        if name + equals not in allowed or (equals and not value):
            raise LexiconError(
                f"unknown {language.title()} option {option!r}; "
                f"a {category} takes: {' '.join(allowed) or 'none'}"
            )
        options[name] = value
    return " ".join(text.split()), options


def _german_noun(text: str, options: dict[str, str], flags: frozenset[str], proper: bool) -> German:
    phrase, _, written = (part.strip() for part in text.partition(","))
    words = phrase.split()
    article = bool(words) and words[0] in _GENDERS
    if not proper and not (article and written):
        raise LexiconError(f"write the German noun {text!r} like 'die Dusche, -n' or '…, none'")
    gender = _GENDERS[words.pop(0)] if article else "n"
    head = next((index for index, word in enumerate(words) if not word[0].islower()), None)
    if head is None:
        raise LexiconError(f"the German noun in {text!r} needs its capital")
    lemma = words[head]
    if not all(word.endswith("e") for word in words[:head]):
        raise LexiconError(f"write the adjectives of {phrase!r} as after the article, in -e")
    if written == "plural":
        plural, flags = lemma, flags | {"plural"}
    elif written in ("none", ""):
        plural = ""
    elif written.startswith("-"):
        plural = lemma + written[1:]
    elif written[0].islower() or " " in written:
        raise LexiconError(f"the plural {written!r} must be one word, -ENDING, none or plural")
    else:
        plural = written
    for name in ("at", "to"):
        if name in options:
            check_german_preposition(options[name], "")
    return German(
        lemma,
        before=tuple(word[:-1] for word in words[:head]),
        after=tuple(words[head + 1 :]),
        gender=gender,
        plural=plural,
        genitive=options.get("gen") or german.genitive(lemma, gender, plural, flags),
        at=options.get("at", "in"),
        to=options.get("to", "in" if article else "nach"),
        flags=flags | {"article"} if proper and article else flags,
    )


def _german_verb(text: str, options: dict[str, str], flags: frozenset[str]) -> German:
    *before, last = text.split()
    prefix, _, lemma = last.rpartition("/")
    if not lemma.endswith("n"):
        raise LexiconError(f"the German verb {text!r} must end with its infinitive")
    reflexive = ("dat" if "dative" in options else "acc") if "sich" in before else ""
    stated = [auxiliary for auxiliary in ("sein", "haben") if auxiliary in options]
    default = "haben" if reflexive or "weak" in flags else german.auxiliary(lemma)
    return German(
        lemma,
        before=tuple(word for word in before if word != "sich"),
        prefix=prefix,
        reflexive=reflexive,
        auxiliary=stated[0] if stated else default,
        flags=flags,
    )
