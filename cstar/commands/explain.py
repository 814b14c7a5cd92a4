"""Show one turn's lattice, best paths, both engines' trees and the rules that fired."""

import argparse

from cstar.commands import add_glossary_option, apply_glossary
from cstar.errors import InputError
from cstar.text import printable


def configure(parser: argparse.ArgumentParser) -> None:
    turn = parser.add_mutually_exclusive_group(required=True)
    turn.add_argument("file", nargs="?", metavar="FILE", help="audio or a lattice")
    turn.add_argument("--text", help="written French")
    turn.add_argument("--phonetic", metavar="IPA", help="IPA words between spaces")
    add_glossary_option(parser)


def run(options: argparse.Namespace) -> int:
    from cstar import inputs
    from cstar.explanation import explain

    if options.file is not None:
        item = inputs.from_file(options.file)
    elif options.text is not None:
        item = inputs.from_text(options.text)
    else:
        item = inputs.from_phonetic(options.phonetic)
    apply_glossary(options.glossary)
    try:
        for block in explain(item.load()):
            print("\n".join(map(printable, block.split("\n"))))
    except InputError as error:
        raise InputError(f"{item.label}: {error}") from None
    return 0
