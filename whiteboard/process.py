"""What the coordinator and the workers share as programs: settings, logging and signals."""

import asyncio
import contextlib
import gc
import logging
import signal
import sys
from collections.abc import Callable, Coroutine
from typing import Any

import uvloop

from whiteboard.settings import Settings, SettingsError


def run_until_stopped(name: str, serve: Callable[[Settings], Coroutine[Any, Any, None]]) -> None:
    """Serve with the configured settings until SIGTERM or SIGINT."""
    logging.basicConfig(level=logging.WARNING, format=f"%(asctime)s {name}: %(message)s")

    async def main() -> None:
        task = asyncio.create_task(serve(Settings.from_environment()))
        for number in (signal.SIGTERM, signal.SIGINT):
            asyncio.get_running_loop().add_signal_handler(number, task.cancel)
        with contextlib.suppress(asyncio.CancelledError):
            await task

    # What is loaded by now stays for good, so no collection need walk it.
    gc.freeze()
    try:
        uvloop.run(main())
    except SettingsError as error:
        sys.exit(f"{name}: {error}")
