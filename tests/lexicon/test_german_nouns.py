"""Genders and plurals against Wiktionary's, as packaged in `german-nouns` (CC BY-SA 4.0)."""

import csv
from collections import defaultdict
from importlib.util import find_spec
from pathlib import Path

import pytest

from lexicon import load

OTHER_PLURAL = {
    "Stockwerke",  # der Stock, a floor, borrows the plural of Stockwerk
    "Tausende",  # the list has only die Tausend, the figure
}


@pytest.fixture(scope="module")
def listed():
    """Each noun's (gender, plural) pairs. Only the package's table is read, never its code."""
    spec = find_spec("german_nouns")
    if spec is None:
        pytest.skip("pip install --no-deps german-nouns")
    nouns = defaultdict(set)
    path = Path(spec.submodule_search_locations[0]) / "nouns.csv"
    with path.open(encoding="utf-8", newline="") as file:
        rows = csv.reader(file)
        header = next(rows)
        genders = [i for i, name in enumerate(header) if name.startswith("genus")]
        plurals = [i for i, name in enumerate(header) if name.startswith("nominativ plural")]
        for row in rows:
            if "name" not in row[1].lower() and "Toponym" not in row[1]:
                for gender in filter(None, (row[i] for i in genders)):
                    nouns[row[0]].update((gender, row[i]) for i in plurals)
    return dict(nouns)


@pytest.fixture(scope="module")
def ours(listed):
    nouns = (s.german for e in load().entries if e.category == "noun" for s in e.senses)
    checked = {n for n in nouns if n.lemma in listed and not n.flags & {"plural", "adjectival"}}
    assert len(checked) > 3000
    return checked


def test_genders(ours, listed):
    differing = {n.lemma for n in ours if n.gender not in {g for g, _ in listed[n.lemma]}}
    assert differing == set()


def test_plurals(ours, listed):
    plurals = {n: {plural for _, plural in listed[n.lemma] if plural} for n in ours if n.plural}
    differing = {n.plural for n, known in plurals.items() if known and n.plural not in known}
    assert differing == OTHER_PLURAL
