"""Replies through the real product: `python -m benchmarks.replies [--rest] [--limit N]`.

The rows are the fifth of `tourism-train` that is set aside: those whose French has a SHA-256 that
is a multiple of 5. Each is translated from its first English sentence, and from its first German
one (`de_via_en`) if it has any, and scored against its human French.
"""

import argparse
import hashlib
import json
import random
import subprocess
import sys
import tempfile
from collections.abc import Sequence
from pathlib import Path

from sacrebleu.metrics.chrf import CHRF

from benchmarks.common import CSTAR, SHARED, Record, print_table
from benchmarks.reply_values import values

COLUMNS = {"en": "en", "de": "de_via_en"}
NAMES = {"en": "English", "de": "German"}


def is_set_aside(french: str) -> bool:
    return int(hashlib.sha256(french.encode()).hexdigest(), 16) % 5 == 0


def translated(pairs: Sequence[tuple[str, str]], language: str) -> list[Record]:
    """The turns of `cstar replay --from`, for each source with its French."""
    with tempfile.TemporaryDirectory() as folder:
        corpus = Path(folder, "replies.jsonl")
        corpus.write_text("".join(f"{json.dumps({language: s, 'fr': fr})}\n" for s, fr in pairs))
        command = [*CSTAR, "replay", str(corpus), "--from", language, "--json", "--jobs", "3"]
        ended = subprocess.run(command, stdout=subprocess.PIPE)
    turns = [json.loads(line) for line in ended.stdout.splitlines()]
    if len(turns) != len(pairs) or ended.returncode not in (0, 1):
        sys.exit(f"cstar replay ended with status {ended.returncode}, after {len(turns)} turns")
    return turns


def measure(pairs: Sequence[tuple[str, str]], language: str) -> tuple[dict[str, float], list[str]]:
    """The figures, and a report on each `ok` turn whose values differ."""
    turns = translated(pairs, language)
    french = [turn["readings"][0]["fr"] if turn["readings"] else "" for turn in turns]
    whole = [place for place, turn in enumerate(turns) if turn["status"] == "ok"]
    cases, from_both = [], 0
    for place in whole:
        (source, human), ours = pairs[place], values(french[place], "fr")
        others = {"source": values(source, language), "human French": values(human, "fr")}
        if differing := [name for name, theirs in others.items() if theirs != ours]:
            from_both += len(differing) == len(others)
            cases.append(
                f"{language}, differs from the {' and the '.join(differing)}:\n"
                f"  source  {source}  [{others['source']}]\n"
                f"  human   {human}  [{others['human French']}]\n"
                f"  cstar   {french[place]}  [{ours}]"
            )

    def share(status: str) -> float:
        return 100 * sum(turn["status"] == status for turn in turns) / len(turns)

    def chrf(places: Sequence[int]) -> float:
        references = [[pairs[place][1] for place in places]]
        return CHRF().corpus_score([french[p] for p in places], references).score if places else 0

    return {
        "Rows": len(turns),
        "ok, %": share("ok"),
        "partial, %": share("partial"),
        "error, %": share("error"),
        "chrF, all": chrf(range(len(turns))),
        "chrF, ok": chrf(whole),
        "ok turns listed": len(cases),
        "Of which differ from both": from_both,
    }, cases


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--rest", action="store_true", help="the other four fifths, for development"
    )
    parser.add_argument(
        "--limit", type=int, metavar="N", help="a seeded sample of N rows a language"
    )
    parser.add_argument("--data", type=Path, default=SHARED / "data/text/tourism-train.jsonl")
    options = parser.parse_args()
    rows = map(json.loads, options.data.read_text(encoding="utf-8").splitlines())
    chosen = [row for row in rows if is_set_aside(row["fr"]) != options.rest]
    table = {}
    for language, column in COLUMNS.items():
        pairs = [(row[column][0], row["fr"]) for row in chosen if row.get(column)]
        if options.limit and options.limit < len(pairs):
            pairs = random.Random(0).sample(pairs, options.limit)
        table[NAMES[language]], cases = measure(pairs, language)
        print(*cases, sep="\n", flush=True)
    print_table("The other four fifths" if options.rest else "The fifth set aside", table)


if __name__ == "__main__":
    main()
