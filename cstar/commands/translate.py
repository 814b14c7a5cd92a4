"""Translate recordings, lattices, text or IF: French, or a reply in English or German."""

import argparse

from cstar.commands import add_language_option, add_turn_options, check_phonetic, check_turn_options
from cstar.errors import InputError


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "files", nargs="*", metavar="FILE", help="audio, a lattice or IF; each file is one turn"
    )
    parser.add_argument(
        "--text", action="append", default=[], help="written words, or IF; may be repeated"
    )
    parser.add_argument(
        "--phonetic",
        action="append",
        default=[],
        metavar="IPA",
        help="French in IPA, with spaces between words; may be repeated",
    )
    add_language_option(
        parser,
        "if",
        help="the language of the inputs (default: fr); 'if' is the interchange format, IF",
    )
    parser.add_argument(
        "--conversation", action="store_true", help="let each input remember those before it"
    )
    add_turn_options(parser)


def run(options: argparse.Namespace) -> int:
    check_turn_options(options)
    check_phonetic(options)
    kinds = sum(map(bool, (options.files, options.text, options.phonetic)))
    if kinds != 1:
        mixed = "; they cannot be mixed" if kinds else ""
        raise InputError(f"give one of FILE..., --text TEXT or --phonetic IPA{mixed}")

    from dataclasses import replace

    from cstar import inputs
    from cstar.batch import run_batch
    from cstar.conversation import Conversation

    turns = [
        *(inputs.from_file(path, options.language) for path in options.files),
        *(inputs.from_text(text, options.language) for text in options.text),
        *map(inputs.from_phonetic, options.phonetic),
    ]
    conversation = Conversation() if options.conversation else None
    return run_batch(
        [replace(turn, conversation=conversation) for turn in turns],
        as_json=options.json,
        speak=options.speak,
        ariane_cpu=options.ariane_cpu,
        join=options.join,
        ask=True,
    )
