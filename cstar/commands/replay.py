"""Translate every row of a corpus, and score the results against its references."""

import argparse
from pathlib import Path

from cstar.commands import add_language_option, add_turn_options, check_turn_options

_MOST_JOBS = 64


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "corpus",
        type=Path,
        metavar="CORPUS",
        help="a manifest (TSV, CSV or JSON Lines with a path, fr or text column), "
        "a folder of audio or lattices, Common Voice, or a Kaldi data folder",
    )
    add_language_option(
        parser,
        help="translate every row from this language's column, whatever its own",
        default=None,
    )
    parser.add_argument("--encoding", help="the corpus's encoding, if it is not Unicode")
    parser.add_argument(
        "--out", type=Path, metavar="DIR", help="keep the run in DIR, with its report and exports"
    )
    parser.add_argument(
        "--resume", action="store_true", help="go on with the interrupted run, or the one in --out"
    )
    parser.add_argument(
        "--export",
        type=Path,
        action="append",
        default=[],
        metavar="FILE",
        help="write the turns to a .csv, .jsonl or .tmx file; may be repeated",
    )
    parser.add_argument(
        "--csv-separator",
        choices=(",", ";"),
        default=",",
        metavar="SIGN",
        help="a comma, or ';' for Excel in French or German",
    )
    parser.add_argument(
        "--jobs",
        type=_jobs,
        metavar="N",
        help="turns under way at once (default: as many as the workers take with none waiting)",
    )
    add_turn_options(parser)


def _jobs(text: str) -> int:
    if text not in map(str, range(1, _MOST_JOBS + 1)):
        raise argparse.ArgumentTypeError(f"expected a number from 1 to {_MOST_JOBS}")
    return int(text)


def run(options: argparse.Namespace) -> int:
    check_turn_options(options)

    from cstar.replay.command import replay_corpus

    return replay_corpus(options)
