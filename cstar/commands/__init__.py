"""One module a subcommand, each with `configure(parser)` and `run(options) -> exit status`.

They import the pipeline inside `run`, so that help and usage errors come at once.
"""

import argparse
import os
from pathlib import Path

from cstar.configuration import check_paths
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
        help="start nothing, and use the system on the configured broker, or your own cstar serve",
    )
    add_role_option(parser)
    add_cpu_option(parser, "--ariane-cpu")
    add_glossary_option(parser)


def add_role_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--role",
        choices=("client", "agent"),
        help="who speaks in a turn that does not say: the client (default) or the hotel's agent",
    )


def add_language_option(
    parser: argparse.ArgumentParser, *others: str, help: str, default: str | None = "fr"
) -> None:
    choices = ("fr", "en", "de", *others)
    parser.add_argument(
        "--from", dest="language", type=str.lower, choices=choices, default=default, help=help
    )


def apply_role(given: str | None) -> None:
    if given:
        os.environ["CSTAR_ROLE"] = given


def check_phonetic(options: argparse.Namespace) -> None:
    if options.phonetic and options.language != "fr":
        raise InputError(f"--phonetic is French, so it cannot go with --from {options.language}")


def add_cpu_option(parser: argparse.ArgumentParser, flag: str) -> None:
    parser.add_argument(
        flag,
        choices=("native", "s390x"),
        default="native",
        help="the processor of the Ariane node; s390x is emulated (see deploy/prepare-s390x)",
    )


def add_glossary_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--glossary",
        metavar="FILE",
        help="your names and terms, as CSV or TSV: French, German, English[, gender]",
    )


def apply_glossary(given: str | None) -> None:
    """Use the glossary of `--glossary`, or else the configured one."""
    if given is not None:
        os.environ.pop("CSTAR_GLOSSARY", None)
    check_paths("CSTAR_LEXICON", "CSTAR_GLOSSARY")
    path = os.path.expanduser(os.getenv("CSTAR_GLOSSARY", "")) or given
    if path is not None:
        from cstar.glossary import use_glossary

        use_glossary(path)


def check_turn_options(options: argparse.Namespace) -> None:
    """Refuse what cannot work, and read the glossary."""
    apply_role(options.role)
    if options.join:
        if options.glossary or options.ariane_cpu != "native":
            what = "a glossary" if options.glossary else "--ariane-cpu"
            raise InputError(f"with --join, give {what} to the command that starts the workers")
        return
    if options.glossary and os.getenv("CSTAR_NODE_URL"):
        raise InputError(
            "--glossary cannot reach the running node that CSTAR_NODE_URL names; "
            "set glossary in the configuration of each process"
        )
    apply_glossary(options.glossary)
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
