"""Typed turns through the real system, each beside direct calls of the two engines.

The direct calls make no IF, so the time added includes the interchange worker's own.
"""

import asyncio
import contextlib
import gc
import json
import statistics
import time
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence

from benchmarks.common import CSTAR, SHARED
from benchmarks.servers import deployed
from components.its2 import Translator
from components.mt_ariane.engine import Engine
from cstar.processes import ProcessGroup
from cstar.supervisor import ARIANE, ITS2, Supervisor
from cstar.workers import INTERCHANGE
from whiteboard.client import Client
from whiteboard.settings import Settings

WARM_UP_TURNS = 10
COMMANDS = {
    "coordinator": ["coordinator"],
    "node": ["node"],
    "ariane": ["worker", "ariane"],
    "its2": ["worker", "its2"],
    "interchange": ["worker", "interchange"],
}


def overhead(turns: int, *, is_deployed: bool) -> dict[str, float]:
    lines = (SHARED / "data/text/tourism-dev.jsonl").read_text().splitlines()
    texts = list(dict.fromkeys(json.loads(line)["fr"] for line in lines))[: WARM_UP_TURNS + turns]
    with _real_system(is_deployed) as settings:
        engines = (Engine().translate_text, Translator().translate_text)
        # As the workers do, or collections would slow the direct calls and flatter the whiteboard.
        gc.freeze()
        gc.set_threshold(50_000)
        times = asyncio.run(_measure(settings, engines, texts))
    return {name: statistics.median(ms[WARM_UP_TURNS:]) for name, ms in times.items()}


@contextlib.contextmanager
def _real_system(is_deployed: bool) -> Iterator[Settings]:
    if not is_deployed:
        with Supervisor([ARIANE, ITS2, INTERCHANGE]) as supervisor:
            yield supervisor.settings
        return
    with deployed() as deployment, ProcessGroup() as group:
        for account, words in COMMANDS.items():
            variables = deployment.environment(account) | {"CSTAR_STATE": str(deployment.data)}
            group.start(account, [*CSTAR, *words], environment=variables)
        yield deployment.settings("pages")


async def _measure(
    settings: Settings, engines: Sequence[Callable[[str], object]], texts: Sequence[str]
) -> dict[str, list[float]]:
    times = defaultdict(list)
    async with Client(settings) as client:
        await client.wait_until_ready(["translate:de", "translate:en", "understand:fr"], 300)
        for text in texts:
            direct = [_milliseconds(engine, text) for engine in engines]
            started = time.perf_counter()
            menu = await client.translate(text)
            whole = 1000 * (time.perf_counter() - started)
            if menu.error or menu.gaps:
                raise RuntimeError(f"{text!r} went wrong: {menu}")
            row = {
                "Both engines, in turn": sum(direct),
                "The slower engine": max(direct),
                "Through the whiteboard": whole,
                "Added to both": whole - sum(direct),
                "Added to the slower": whole - max(direct),
            }
            for name, ms in row.items():
                times[name].append(ms)
    return times


def _milliseconds(engine: Callable[[str], object], text: str) -> float:
    started = time.perf_counter()
    engine(text)
    return 1000 * (time.perf_counter() - started)
