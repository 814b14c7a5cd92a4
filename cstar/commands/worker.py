"""Run one worker alone. Several of a kind share the load."""

import argparse
import importlib

from cstar.commands import apply_glossary
from cstar.commands.service import log, service
from cstar.configuration import check_paths
from cstar.workers import COMPONENTS


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "name",
        type=_short_name,
        choices=[component.name for component in COMPONENTS],
        metavar="NAME",
        help="asr (the recogniser), ariane (German), its2 (English), "
        "interchange (IF and replies) or tts (the voices)",
    )
    parser.epilog = (
        "It needs mqtt.url in the configuration; ariane also needs node.url and a token."
    )


def run(options: argparse.Namespace) -> int:
    (component,) = (each for each in COMPONENTS if each.name == options.name)
    with service(component.name):
        from whiteboard.security import mqtt_tls
        from whiteboard.settings import Settings

        mqtt_tls(Settings.from_environment())
        check_paths(*component.reads)
        log.info("loading %s", component.title)
        # Imported first: it sets the threads of libraries that the glossary's reader loads.
        module = importlib.import_module(component.module)
        if "CSTAR_GLOSSARY" in component.reads:
            apply_glossary(None)
        module.main()
    return 0


def _short_name(given: str) -> str:
    name = given.lower().replace("-", "_").removeprefix("components.").removesuffix(".worker")
    return next((each.name for each in COMPONENTS if name in (each.name, each.package)), given)
