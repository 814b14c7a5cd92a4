"""Show one turn's lattice, best paths, both engines' trees and the rules that fired."""

import argparse

from cstar.commands import (
    add_glossary_option,
    add_language_option,
    add_role_option,
    apply_glossary,
    apply_role,
    check_phonetic,
)
from cstar.errors import InputError
from cstar.text import printable


def configure(parser: argparse.ArgumentParser) -> None:
    turn = parser.add_mutually_exclusive_group(required=True)
    turn.add_argument("file", nargs="?", metavar="FILE", help="audio, a lattice or IF")
    turn.add_argument("--text", help="written words, or IF")
    turn.add_argument("--phonetic", metavar="IPA", help="IPA words between spaces")
    add_language_option(parser, "if", help="the language of the turn (default: fr)")
    add_role_option(parser)
    add_glossary_option(parser)


def run(options: argparse.Namespace) -> int:
    from cstar import inputs
    from cstar.explanation import explain
    from cstar.reply_explanation import explain_reply

    check_phonetic(options)
    apply_role(options.role)
    if options.file is not None:
        item = inputs.from_file(options.file, options.language)
    elif options.text is not None:
        item = inputs.from_text(options.text, options.language)
    else:
        item = inputs.from_phonetic(options.phonetic)
    apply_glossary(options.glossary)
    try:
        source = item.load()
        for block in (
            explain(source) if item.language == "fr" else explain_reply(source, item.language)
        ):
            print("\n".join(map(printable, block.split("\n"))))
    except InputError as error:
        raise InputError(f"{item.label}: {error}") from None
    return 0
