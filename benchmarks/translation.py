"""Translation on the dev sets: `python -m benchmarks.translation`; `--help` lists the options."""

import argparse
import json
import statistics
import tempfile
import time
from collections import Counter, defaultdict
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from benchmarks.common import SHARED, Record, print_table, replay, scorer
from components.its2.engine import Translator
from components.mt_ariane.engine import Engine

TEXT = SHARED / "data/text"
SETS = ("tourism-dev", "general-dev")
LENGTHS = (15, 30, 60)
SENTENCES_A_LENGTH = 15
Table = dict[str, dict[str, float]]


class Result(NamedTuple):
    translation: str
    complete: bool
    milliseconds: float


Translate = Callable[[str], Result]


def _engines() -> dict[str, Translate]:
    ariane, its2 = Engine(), Translator()

    def german(text: str) -> Result:
        started = time.process_time()
        (found,) = ariane.translate_text(text)
        return Result(found.translation, found.complete, 1000 * (time.process_time() - started))

    def english(text: str) -> Result:
        started = time.process_time()
        found = its2.translate_text(text)
        return Result(found.translation, found.complete, 1000 * (time.process_time() - started))

    return {"Ariane": german, "ITS-2": english}


def _direct(rows: list[Record], engines: dict[str, Translate]) -> dict[str, float]:
    results = {name: [translate(row["fr"]) for row in rows] for name, translate in engines.items()}
    figures = {}
    for name, language, code in (("Ariane", "German", "de"), ("ITS-2", "English", "en")):
        references = [row.get(code) or [] for row in rows]
        if any(references):
            translations = [result.translation for result in results[name]]
            figures[f"{language} chrF"] = scorer().chrf(references, translations)
    for name, own in results.items():
        figures[f"Analysed in full by {name}, %"] = 100 * statistics.mean(r.complete for r in own)
    both = [all(result.complete for result in pair) for pair in zip(*results.values(), strict=True)]
    figures["Analysed in full by both, %"] = 100 * statistics.mean(both)
    for name, own in results.items():
        figures[f"{name}'s median, CPU ms"] = statistics.median(r.milliseconds for r in own)
    return figures


def _replayed(rows: list[Record]) -> dict[str, float]:
    with tempfile.TemporaryDirectory() as folder:
        corpus = Path(folder) / "rows.jsonl"
        corpus.write_text("".join(json.dumps(row) + "\n" for row in rows), encoding="utf-8")
        turns = replay(corpus)
    if len(turns) != len(rows):
        raise SystemExit(f"cstar replay answered {len(turns)} of {len(rows)} rows")
    scores = scorer().score(rows, turns)
    names = {"chrf_de": "German chrF", "chrf_en": "English chrF", "ok": "Status `ok`, %"}
    figures = {label: scores[name] for name, label in names.items() if name in scores}
    return figures | {"Median `ms.total`": statistics.median(t["ms"]["total"] for t in turns)}


def _long_sentences(length: int) -> list[str]:
    """Training statements joined by `et` into single sentences of exactly `length` words."""
    rows = scorer().read_rows(TEXT / "tourism-train.jsonl")
    statements = [row["fr"][:-1] for row in rows[::2] if row["fr"].endswith(".")]
    sentences: list[str] = []
    words: list[str] = []
    for clause in (text for text in statements if not set(text) & set(".?!")):
        longer = [*words, "et", *(clause[0].lower() + clause[1:]).split()]
        longer = longer if words else clause.split()
        if len(longer) == length:
            sentences.append(" ".join(longer) + ".")
            words = []
        elif len(longer) <= length - 5:  # leaves room for one more clause
            words = longer
    return sentences[:SENTENCES_A_LENGTH]


def _growth(engines: dict[str, Translate]) -> Table:
    table: Table = defaultdict(dict)
    for length in LENGTHS:
        sentences = _long_sentences(length)
        for name, translate in engines.items():
            times = [translate(sentence).milliseconds for sentence in sentences]
            table[name][f"{length} words"] = statistics.median(times)
    return table


def _spontaneous() -> Table:
    turns = replay(TEXT / "tourist-office.jsonl")
    statuses = Counter(turn["status"] for turn in turns)
    shares = {
        f"`{status}`, %": 100 * count / len(turns) for status, count in statuses.most_common()
    }
    slowest = max(turn["ms"]["total"] for turn in turns)
    return {"tourist-office": {"Turns": len(turns), **shares, "Slowest, ms": round(slowest)}}


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.translation")
    parser.add_argument("sets", nargs="*", metavar="SET", help=f"of {', '.join(SETS)}; default all")
    parser.add_argument("--every", type=int, default=1, metavar="N", help="take every Nth row")
    parser.add_argument("--replay", action="store_true", help="go through `cstar replay`")
    parser.add_argument("--spontaneous", action="store_true", help="replay tourist-office instead")
    options = parser.parse_args()
    if options.spontaneous:
        print_table("", _spontaneous())
        return
    if options.every < 1 or not set(options.sets) <= set(SETS):
        parser.error(f"N must be 1 or more, and a SET one of {', '.join(SETS)}")
    engines = {} if options.replay else _engines()
    table: Table = defaultdict(dict)
    for name in options.sets or SETS:
        rows = scorer().read_rows(TEXT / f"{name}.jsonl")[:: options.every]
        figures = _replayed(rows) if options.replay else _direct(rows, engines)
        for label, figure in ({"Sentences": len(rows)} | figures).items():
            table[label][name] = figure
    print_table("", table)
    if engines:
        print_table("Median for one sentence, CPU ms", _growth(engines))


if __name__ == "__main__":
    main()
