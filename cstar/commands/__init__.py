"""One module a subcommand, each with `configure(parser)` and `run(options) -> exit status`.

They import the pipeline inside `run`, so that help and usage errors come at once.
"""

import argparse
import os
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
    add_system_options(parser)


def add_system_options(parser: argparse.ArgumentParser) -> None:
    """The options of every command that needs the whiteboard and its workers."""
    parser.add_argument(
        "--join",
        action="store_true",
        help="start nothing, and use the running system that the CSTAR_* variables name",
    )
    parser.add_argument(
        "--ariane-cpu",
        choices=("native", "s390x"),
        default="native",
        help="the processor of the Ariane node; s390x is emulated (see deploy/prepare-s390x)",
    )
    add_glossary_option(parser)


def add_glossary_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--glossary",
        metavar="FILE",
        default=os.getenv("CSTAR_GLOSSARY") or None,
        help="your names and terms, as CSV or TSV: French, German, English[, gender]",
    )


def apply_glossary(options: argparse.Namespace) -> None:
    if options.glossary is not None:
        from cstar.glossary import use_glossary

        use_glossary(options.glossary)


def check_turn_options(options: argparse.Namespace) -> None:
    """Refuse what cannot work, and read the glossary."""
    if options.join:
        if options.glossary or options.ariane_cpu != "native":
            what = "a glossary" if options.glossary else "--ariane-cpu"
            raise InputError(f"with --join, give {what} to the command that starts the workers")
        return
    if options.glossary and os.getenv("CSTAR_NODE_URL"):
        raise InputError("a glossary cannot reach the running node that CSTAR_NODE_URL names")
    apply_glossary(options)
    if options.ariane_cpu == "native":
        return
    from components.mt_ariane.node import emulation
    from components.mt_ariane.node.protocol import NodeError

    flag = f"--ariane-cpu {options.ariane_cpu}"
    if os.getenv("CSTAR_NODE_URL"):
        raise InputError(f"{flag} starts a node, but CSTAR_NODE_URL names one that already runs")
    try:
        emulation.python_command()
    except NodeError as error:
        raise InputError(f"{flag}: {error}") from None
