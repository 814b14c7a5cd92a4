"""Whether French says the numbers and negations of the units that it was generated from.

The French is analysed again by Ariane, which shares no rule with the generator or with the
grammars of replies. Only values are compared, since one thing has many right analyses.
"""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from decimal import Decimal

from components.interchange.nodes import Plain

_NUMBERS = ("quantity", "up-to", "ordinal", "code", "year", "day", "hour", "minute")
_NAMED = ("weekday", "month")
_NEGATIVE_CONCEPTS = ("nothing", "nothing-else", "nobody", "nowhere")
_NUMERAL = re.compile(r"-?\d+(\.\d+)?")
# "Une" is as often an article, and a full hour has no minutes.
_UNTOLD = (0, 1)


def differ(source: Iterable[Plain], french: Iterable[Plain], *, french_is_whole: bool) -> bool:
    """IF that covers only part of the French can show what was added, and not what was lost."""
    meant, said = (
        Counter(fact for unit in side for fact in _facts(unit)) for side in (source, french)
    )
    return meant != said if french_is_whole else bool(said - meant)


def _facts(node: Plain) -> Iterator[object]:
    for name in _NUMBERS:
        value = str(node.get(name, ""))
        if name == "code" and not _NUMERAL.fullmatch(value):
            value = re.sub(r"\D", "", value)
        if _NUMERAL.fullmatch(value) and Decimal(value) not in _UNTOLD:
            yield Decimal(value)
    yield from ((name, node[name]) for name in _NAMED if name in node)
    if (
        node.get("polarity", "positive") != "positive"
        or node.get("det") == "no"
        or (node["kind"], node.get("value")) == ("list", "nor")
        or node.get("word", {}).get("concept") in _NEGATIVE_CONCEPTS
    ):
        yield "negation"
    for part in node["parts"]:
        yield from _facts(part)
