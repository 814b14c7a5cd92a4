"""Translate speech from standard input as it is spoken."""

import argparse
import sys

from cstar.commands import add_language_option, add_turn_options, check_turn_options
from cstar.errors import InputError

_EXAMPLE = "arecord -f S16_LE -r 16000 | cstar listen"


def configure(parser: argparse.ArgumentParser) -> None:
    parser.epilog = f"From a microphone: {_EXAMPLE}"
    parser.add_argument(
        "--rate",
        type=int,
        default=16_000,
        metavar="HZ",
        help="the sample rate of raw 16-bit mono PCM; WAV states its own (default: %(default)s)",
    )
    add_language_option(parser, help="the language that is spoken (default: fr)")
    add_turn_options(parser)


def run(options: argparse.Namespace) -> int:
    check_turn_options(options)
    if sys.stdin.isatty():
        raise InputError(f"pipe audio in, as in: {_EXAMPLE}")

    from cstar.listening import listen
    from cstar.microphone import Microphone

    microphone = Microphone(sys.stdin.fileno(), options.rate)
    return listen(
        microphone,
        as_json=options.json,
        speak=options.speak,
        ariane_cpu=options.ariane_cpu,
        join=options.join,
        language=options.language,
    )
