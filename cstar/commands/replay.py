"""Translate every row of a corpus, in order."""

import argparse
import sys
from pathlib import Path

from cstar.commands import add_turn_options, check_turn_options
from cstar.text import printable


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "corpus",
        type=Path,
        metavar="CORPUS",
        help="TSV, CSV or JSON Lines with a path, fr or text column",
    )
    parser.add_argument("--encoding", help="the corpus's encoding, if it is not Unicode")
    add_turn_options(parser)


def run(options: argparse.Namespace) -> int:
    check_turn_options(options)

    from cstar import inputs
    from cstar.batch import run_batch
    from cstar.corpus import read_corpus

    corpus = read_corpus(options.corpus, options.encoding)
    if corpus.guessed_encoding:
        note = (
            f"{options.corpus} is not UTF-8 and was read as {corpus.guessed_encoding}; "
            "if its accents look wrong, give --encoding"
        )
        print(f"cstar: {printable(note)}", file=sys.stderr)
    turns = [inputs.from_row(row) for row in corpus.rows]
    return run_batch(
        turns, as_json=options.json, speak=options.speak, ariane_cpu=options.ariane_cpu
    )
