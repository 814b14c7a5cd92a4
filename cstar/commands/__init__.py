"""One module a subcommand, each with `configure(parser)` and `run(options) -> exit status`.

They import the pipeline inside `run`, so that help and usage errors come at once.
"""

import argparse
from pathlib import Path

from cstar.errors import InputError


def add_turn_options(parser: argparse.ArgumentParser) -> None:
    """The options of every command that translates turns."""
    parser.add_argument(
        "--json", action="store_true", help="print one line of JSON a turn, and ask nothing"
    )
    parser.add_argument(
        "--speak", type=Path, metavar="DIR", help="write the chosen reading's speech in DIR"
    )
    parser.add_argument(
        "--ariane-cpu",
        choices=("native", "s390x"),
        default="native",
        help="the processor of the Ariane node (only native is available)",
    )


def check_turn_options(options: argparse.Namespace) -> None:
    if options.ariane_cpu != "native":
        raise InputError(
            f"--ariane-cpu {options.ariane_cpu} needs an emulated system, which this version "
            "does not provide; use --ariane-cpu native"
        )
