"""Run the 9221 node alone: Ariane-G5, for the ariane workers."""

import argparse
import os

from cstar.commands import add_cpu_option, apply_glossary
from cstar.commands.service import log, service
from cstar.configuration import check_paths
from cstar.errors import InputError, ProcessError
from cstar.workers import NODE_READS


def configure(parser: argparse.ArgumentParser) -> None:
    add_cpu_option(parser, "--cpu")
    parser.epilog = "It listens at node.url, or node.listen, and demands node.token."


def run(options: argparse.Namespace) -> int:
    with service("node"):
        from components.mt_ariane.node.__main__ import serve
        from components.mt_ariane.node.protocol import Address, NodeError

        try:
            Address.from_environment(os.environ)
            check_paths(*NODE_READS)
            log.info("loading Ariane-G5")
            apply_glossary(None)
            serve(["--cpu", options.cpu, "--verbose"])
        except NodeError as error:
            raise (InputError if error.code == "bad_setting" else ProcessError)(
                str(error)
            ) from None
    return 0
