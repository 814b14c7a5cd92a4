"""What the coordinator and the workers share as programs: settings, logging and signals."""

import asyncio
import contextlib
import logging
import signal
import sys
from collections.abc import Callable, Coroutine
from typing import Any

from whiteboard.settings import Settings, SettingsError


def run_until_stopped(name: str, serve: Callable[[Settings], Coroutine[Any, Any, None]]) -> None:
    """Serve with the environment's settings until SIGTERM or SIGINT."""
    logging.basicConfig(level=logging.WARNING, format=f"%(asctime)s {name}: %(message)s")
    try:
        settings = Settings.from_environment()
    except SettingsError as error:
        sys.exit(f"{name}: {error}")

    async def main() -> None:
        task = asyncio.create_task(serve(settings))
        for number in (signal.SIGTERM, signal.SIGINT):
            asyncio.get_running_loop().add_signal_handler(number, task.cancel)
        with contextlib.suppress(asyncio.CancelledError):
            await task

    asyncio.run(main())
