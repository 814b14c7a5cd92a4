"""The frame column: French arguments and how German and English express them."""

from __future__ import annotations

from functools import cache

from lexicon.entries import Argument, Realisation
from lexicon.source import LexiconError, read_lists

CASES = ("nom", "acc", "dat", "gen")
_GERMAN_KINDS = ("inf", "zu", "dass", "wh", "attr", "loc", "dir")
_ENGLISH_KINDS = ("subj", "obj", "iobj", "inf", "to-inf", "ing", "that", "wh", "attr", "loc", "dir")


@cache
def _declared() -> dict[str, tuple[str, ...]]:
    return read_lists("features.txt", "frames")


@cache
def parse_frame(text: str) -> tuple[Argument, ...]:
    """The arguments of a frame such as `obj dat:dat:iobj`."""
    frame = tuple(map(_argument, text.split()))
    if len({argument.slot for argument in frame}) < len(frame):
        raise LexiconError(f"the frame {text!r} names a slot twice")
    return frame


def check_german_preposition(preposition: str, case: str) -> None:
    """Refuse a case that the preposition never governs."""
    cases = [name for name in CASES if preposition in _declared().get("german " + name, ())]
    if not cases:
        raise LexiconError(f"{preposition!r} is not a German preposition of features.txt")
    if case and case not in cases:
        raise LexiconError(f"German {preposition!r} governs {' or '.join(cases)}, not {case!r}")


def _argument(text: str) -> Argument:
    written, *targets = text.split(":")
    slot = written.removesuffix("!")
    subjunctive = slot == "que-subj"
    slot = "que" if subjunctive else slot
    preposition = slot.removesuffix("-inf")
    if preposition in _declared()["french"]:
        kind = "pp" if preposition == slot else "inf"
        default = _declared().get("default " + ("" if kind == "pp" else "de-inf"))
    elif default := _declared().get("default " + slot):
        kind, preposition = slot, ""
    else:
        raise LexiconError(f"unknown slot {slot!r} in the frame")
    sides = targets or default or ()
    if len(sides) != 2:
        raise LexiconError(f"write {text!r} as FRENCH:GERMAN:ENGLISH, like à:an+acc:of")
    german, english = _german(sides[0]), _english(sides[1])
    return Argument(slot, kind, preposition, written.endswith("!"), subjunctive, german, english)


def _german(text: str) -> Realisation:
    if text in CASES:
        return Realisation("np", case=text)
    if text in _GERMAN_KINDS or text == "-":
        return Realisation("none" if text == "-" else text)
    preposition, _, case = text.partition("+")
    if not case:
        raise LexiconError(f"German {text!r} is neither a case nor PREPOSITION+CASE")
    check_german_preposition(preposition, case)
    return Realisation("pp", preposition, case)


def _english(text: str) -> Realisation:
    if text in _ENGLISH_KINDS or text == "-":
        return Realisation("none" if text == "-" else text)
    preposition = text.removesuffix("+ing")
    if preposition not in _declared()["english"]:
        raise LexiconError(f"English {text!r} is neither a role nor a preposition of features.txt")
    return Realisation("pp" if preposition == text else "ing", preposition)
