"""Make forms.tsv.gz and letters.tsv.gz from Lexique 3.83.

python -m lexicon.pronunciation.build Lexique383.txt
"""

import csv
import gzip
import math
import re
import sys
from collections import Counter, defaultdict
from collections.abc import Iterable
from pathlib import Path

from lattices.phones import parse_phones
from lexicon.pronunciation.letters import WINDOWS, contexts
from lexicon.pronunciation.table import DATA, HEADER

_CREDIT = "derived from Lexique 3.83 (New, Pallier and others), CC BY-SA 4.0"
_IPA = str.maketrans(
    dict(zip("EO29°8RSZNGx", "ɛɔøœəɥʁʃʒɲŋʁ", strict=True))
    | {"@": "ɑ̃", "5": "ɛ̃", "1": "œ̃", "§": "ɔ̃"}
)
_OPEN_CLASSES = {"NOM": "NOUN", "ADJ": "ADJ", "ADV": "ADV", "VER": "VERB", "AUX": "VERB"}
_Word = tuple[str, tuple[str, ...]]


def _tag(row: dict[str, str]) -> str:
    category = _OPEN_CLASSES.get(row["4_cgram"], "FUNCTION")
    agreement = f"{row['5_genre']}.{row['6_nombre']}"
    if category != "VERB":
        return f"{category}.{agreement}" if category in ("NOUN", "ADJ") else category
    uses = row["11_infover"]
    if "par:pas" in uses and row["5_genre"]:
        return f"PARTICIPLE.{agreement}"
    form = re.search("inf", uses) or re.search("3[sp]", uses) or re.search("[12][sp]", uses)
    return f"VERB.{form[0] if form else 'ant'}"


def _read_forms(lexique: Path) -> dict[str, tuple[Counter[str], Counter[str]]]:
    """Each spelling's sounds and tags, weighted by frequency per ten thousand million words."""
    forms: dict[str, tuple[Counter[str], Counter[str]]] = defaultdict(
        lambda: (Counter(), Counter())
    )
    with lexique.open(encoding="latin-1") as file:
        for row in csv.DictReader(file, delimiter="\t"):
            spelling = row["1_ortho"].replace("oeu", "œu").replace("oeil", "œil")
            sound = row["2_phon"].translate(_IPA)
            if " " in spelling or re.search(r"[-0_hr]", sound) or "." in spelling:
                continue
            films, books = (
                float(row[c].replace(",", ".")) for c in ("9_freqfilms2", "10_freqlivres")
            )
            weight = round((0.7 * films + 0.3 * books) * 10_000) + 1
            forms[spelling][0][sound] += weight
            forms[spelling][1][_tag(row)] += weight
    return forms


def _align(word: _Word, cost: dict[tuple[str, str], float]) -> list[str] | None:
    """Give each letter none, one or two of the phones, at the least total cost."""
    letters, phones = word
    best: dict[int, tuple[float, list[str]]] = {0: (0.0, [])}
    for letter in letters:
        reached: dict[int, tuple[float, list[str]]] = {}
        for done, (total, sounds) in best.items():
            for end in range(done, min(done + 2, len(phones)) + 1):
                sound = "".join(phones[done:end])
                longer = total + cost.get((letter, sound), 12.0 + 3 * (end - done == 2))
                if end not in reached or longer < reached[end][0] - 1e-9:
                    reached[end] = (longer, [*sounds, sound])
        best = reached
    return best[len(phones)][1] if len(phones) in best else None


def _costs(pairs: Counter[tuple[str, str]]) -> dict[tuple[str, str], float]:
    totals = Counter[str]()
    for (letter, _), count in pairs.items():
        totals[letter] += count
    return {pair: math.log(totals[pair[0]] / count) for pair, count in pairs.items()}


def learn_letters(words: list[_Word]) -> dict[str, str]:
    """Contexts whose commonest sound differs from what the narrower ones give."""
    # Words with as many letters as phones seed the alignment.
    pairs = Counter(p for w, s in words if len(w) == len(s) for p in zip(w, s, strict=True))
    for (letter, _), count in list(pairs.items()):
        pairs[letter, ""] += count // 4 + 1
    for sample in (words[::20], words[::10], words):
        cost = _costs(pairs)
        aligned = [(word[0], sounds) for word in sample if (sounds := _align(word, cost))]
        pairs = Counter(pair for word, sounds in aligned for pair in zip(word, sounds, strict=True))
    seen = [(list(contexts(w, i)), s) for w, sounds in aligned for i, s in enumerate(sounds)]
    rules: dict[str, str] = {}
    predicted: list[str | None] = [None] * len(seen)
    for window in range(len(WINDOWS)):
        votes: dict[str, Counter[str]] = defaultdict(Counter)
        for keys, sound in seen:
            votes[keys[window]][sound] += 1
        for index, (keys, _) in enumerate(seen):
            winner, count = votes[keys[window]].most_common(1)[0]
            if (so_far := predicted[index]) is None or count > votes[keys[window]][so_far]:
                rules[keys[window]] = predicted[index] = winner
    return rules


def _write(name: str, header: str, rows: Iterable[str]) -> None:
    text = "\n".join([f"{header} {_CREDIT}", *sorted(rows)])
    (DATA / name).write_bytes(gzip.compress(text.encode(), mtime=0))


def _common(weights: Counter[str]) -> str:
    return " ".join(item for item, weight in weights.most_common() if weight * 50 > weights.total())


def main(lexique: Path) -> None:
    forms = _read_forms(lexique)
    rows = (
        f"{spelling}\t{_common(sounds)}\t{_common(tags)}\t{sounds.total() / 10_000:.2g}"
        for spelling, (sounds, tags) in forms.items()
    )
    _write("forms.tsv.gz", HEADER, rows)
    words = [
        (spelling, tuple(phone[0] for phone in parse_phones(sounds.most_common(1)[0][0])))
        for spelling, (sounds, _) in forms.items()
        if spelling.isalpha()
    ]
    rules = learn_letters(words)
    _write("letters.tsv.gz", "# cstar letters 1", (f"{key}\t{s}" for key, s in rules.items()))


if __name__ == "__main__":
    main(Path(sys.argv[1]))
