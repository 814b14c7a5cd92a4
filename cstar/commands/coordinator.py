"""Run the coordinator alone. A second one stands by."""

import argparse

from cstar.commands.service import service


def configure(parser: argparse.ArgumentParser) -> None:
    parser.epilog = "It needs a broker and Redis: set mqtt.url and redis.url in the configuration."


def run(options: argparse.Namespace) -> int:
    with service("coordinator"):
        from whiteboard.coordinator import serve
        from whiteboard.process import run_until_stopped
        from whiteboard.security import mqtt_tls, redis_options
        from whiteboard.settings import Settings

        settings = Settings.from_environment()
        mqtt_tls(settings)
        redis_options(settings)
        run_until_stopped("coordinator", serve)
    return 0
