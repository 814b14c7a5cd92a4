"""Translate recordings, lattices, typed French or phonetic French."""

import argparse

from cstar.commands import add_turn_options, check_turn_options
from cstar.errors import InputError


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("files", nargs="*", metavar="FILE", help="audio or a lattice, one a turn")
    parser.add_argument("--text", action="append", default=[], help="written French")
    parser.add_argument(
        "--phonetic", action="append", default=[], metavar="IPA", help="IPA words between spaces"
    )
    add_turn_options(parser)


def run(options: argparse.Namespace) -> int:
    check_turn_options(options)
    if sum(map(bool, (options.files, options.text, options.phonetic))) != 1:
        raise InputError("give one of FILE..., --text TEXT or --phonetic IPA")

    from cstar import inputs
    from cstar.batch import run_batch

    turns = [
        *map(inputs.from_file, options.files),
        *map(inputs.from_text, options.text),
        *map(inputs.from_phonetic, options.phonetic),
    ]
    return run_batch(
        turns,
        as_json=options.json,
        speak=options.speak,
        ariane_cpu=options.ariane_cpu,
        join=options.join,
        ask=True,
    )
