"""Translate the recordings and lattices that are dropped in a folder."""

import argparse
from pathlib import Path

from cstar.commands import add_turn_options, check_turn_options


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("folder", type=Path, metavar="DIR", help="the folder to watch")
    parser.add_argument(
        "--out", type=Path, metavar="DIR", help="where results go (default: DIR/translated)"
    )
    parser.add_argument("--once", action="store_true", help="stop when no file is waiting")
    add_turn_options(parser)


def run(options: argparse.Namespace) -> int:
    check_turn_options(options)

    from cstar.watch.command import watch_folder

    return watch_folder(options)
