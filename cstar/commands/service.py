"""What `coordinator`, `worker` and `node` share: a log, and a clean end at any moment."""

import contextlib
import logging
import signal
import sys
from collections.abc import Iterator

from cstar.errors import ProcessError

log = logging.getLogger("cstar")


@contextlib.contextmanager
def service(name: str) -> Iterator[None]:
    """For the length of the block, be a program that a service manager runs."""
    logging.basicConfig(format=f"%(asctime)s {name}: %(message)s", datefmt="%Y-%m-%d %H:%M:%S")
    for package in ("cstar", "components", "whiteboard"):
        logging.getLogger(package).setLevel(logging.INFO)
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(0))
    try:
        yield
    except SystemExit as end:
        if isinstance(end.code, str):
            raise ProcessError(end.code) from None
        if end.code:
            raise
    log.info("stopped")
