"""What a terminal says to someone who replies, in their own language."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Wording:
    original: str
    understood: str
    missed: str
    partial: str
    not_understood: str
    confirm: str
    choose: str
    yes: tuple[str, ...]
    no: tuple[str, ...]
    dismissed: str
    warnings: dict[str, str]


_ENGLISH = Wording(
    original="original",
    understood="understood",
    missed="not captured",
    partial="This may not be all that was meant: check it.",
    not_understood="This was not understood. Try shorter, plainer sentences.",
    confirm="Is this what you meant? y or n [y]: ",
    choose="Which did you mean? 1-{count}, or n for none [1]: ",
    yes=("y", "yes"),
    no=("n", "no"),
    dismissed="Nothing was passed on. Try other words.",
    warnings={
        "ambiguous": "this can be read in more than one way",
        "misheard": "the likeliest words were not understood, and these are others",
        "mismatch": "a number or a negation may differ in the French",
        "unchecked": "the French could not be checked",
        "unsaid": "the French leaves something out",
    },
)
_GERMAN = Wording(
    original="Original",
    understood="verstanden",
    missed="nicht erfasst",
    partial="Vielleicht wurde nicht alles verstanden. Bitte prüfen.",
    not_understood="Das wurde nicht verstanden. Versuchen Sie es mit kürzeren, einfacheren Sätzen.",
    confirm="Haben Sie das gemeint? j oder n [j]: ",
    choose="Was haben Sie gemeint? 1-{count}, oder n für nichts davon [1]: ",
    yes=("j", "ja", "y"),
    no=("n", "nein"),
    dismissed="Es wurde nichts weitergegeben. Versuchen Sie es mit anderen Worten.",
    warnings={
        "ambiguous": "das lässt sich verschieden lesen",
        "misheard": "der wahrscheinlichste Wortlaut wurde nicht verstanden; dies ist ein anderer",
        "mismatch": "eine Zahl oder Verneinung könnte im Französischen abweichen",
        "unchecked": "das Französische konnte nicht geprüft werden",
        "unsaid": "im Französischen fehlt etwas",
    },
)


def wording(language: str) -> Wording:
    return _GERMAN if language == "de" else _ENGLISH
