"""`python -m lexicon.count_words CORPUS...` prints the frequency table of JSON Lines corpora."""

from __future__ import annotations

import gzip
import json
import math
import sys
import textwrap
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from pathlib import Path

from lexicon.source import FORMAT
from lexicon.tokens import tokenise

_MIN_COUNT = 2


def table_lines(sentences: Iterable[str]) -> Iterator[str]:
    """The lines of a frequency table for these sentences."""
    counts = Counter(t.word.lower() for s in sentences for t in tokenise(s) if t.kind == "word")
    total, bands = counts.total(), defaultdict(list)
    for word, count in sorted(counts.items()):
        if count >= _MIN_COUNT:
            bands[round(math.log10(count / total * 1e9), 1)].append(word)
    yield from (f"format {FORMAT}", "# Written by python -m lexicon.count_words.", "[words]")
    for band, words in sorted(bands.items(), reverse=True):
        for line in textwrap.wrap(" ".join(words), 1000, break_on_hyphens=False):
            yield f"{band}: {line}"


def _sentences(paths: Iterable[Path]) -> Iterator[str]:
    for path in paths:
        opener = gzip.open if path.suffix == ".gz" else open
        with opener(path, "rt", encoding="utf-8-sig") as file:
            yield from (json.loads(line)["fr"] for line in file if line.strip())


if __name__ == "__main__":
    if len(sys.argv) < 2:
        sys.exit("usage: python -m lexicon.count_words CORPUS.jsonl[.gz]...")
    try:
        print("\n".join(table_lines(_sentences(map(Path, sys.argv[1:])))))
    except (OSError, ValueError, KeyError, TypeError) as error:
        sys.exit(f"expected JSON Lines with a field 'fr': {error}")
