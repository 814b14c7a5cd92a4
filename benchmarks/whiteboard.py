"""What the whiteboard costs: `python -m benchmarks.whiteboard`; `--help` lists the parts."""

import argparse
import asyncio
import contextlib
import os
import statistics
import sys
import time
import uuid
from array import array
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import psutil

from benchmarks.common import print_table
from benchmarks.servers import deployed, missing_program
from cstar.processes import Child, ProcessGroup, python_module
from cstar.servers import start_broker, start_store
from whiteboard import limits
from whiteboard.client import Client
from whiteboard.settings import Settings

DEPLOYED, EMBEDDED = "Mosquitto and Redis", "Embedded"
CALLERS = 32
TURNS_A_CONVERSATION = 20
WARM_UP_TURNS = 200
ACCOUNTS = {"de": "ariane", "en": "its2", "fr": "asr", "if": "interchange"}
SERVICES = ("translate:de", "translate:en", "recognise:fr", "understand:fr")
SPEAKERS = 10
# As the live page sends it.
FEED_SECONDS = 0.05
Table = dict[str, dict[str, float]]


@dataclass(frozen=True)
class System:
    """A coordinator and four trivial workers. `settings` are a client's."""

    settings: Settings
    parts: dict[str, list[psutil.Process]]

    def cpu_seconds(self) -> dict[str, float]:
        return {name: sum(sum(p.cpu_times()[:2]) for p in its) for name, its in self.parts.items()}

    def costs(self, before: dict[str, float], count: int) -> dict[str, float]:
        """Each part's CPU ms since `before`, for one of `count` things."""
        ms = {name: 1000 * (now - before[name]) / count for name, now in self.cpu_seconds().items()}
        return ms | {"All": sum(ms.values())}

    def megabytes(self) -> dict[str, float]:
        return {n: sum(p.memory_info().rss for p in its) / 1e6 for n, its in self.parts.items()}


@contextlib.contextmanager
def trivial_system(servers: str) -> Iterator[System]:
    with contextlib.ExitStack() as stack:
        deployment = stack.enter_context(deployed()) if servers == DEPLOYED else None
        group = stack.enter_context(ProcessGroup())
        if deployment:
            settings = deployment.settings("pages")
            broker, store = deployment.running["mosquitto"], deployment.running["redis"]
        else:
            settings = Settings(mqtt_url=start_broker(group).url, redis_url=start_store(group).url)
            broker, store = group.children

        def start(account: str, module: str, *arguments: str) -> Child:
            variables = deployment.environment(account) if deployment else settings.to_environment()
            return group.start(account, python_module(module, *arguments), environment=variables)

        children = {
            "Coordinator": [start("coordinator", "whiteboard.coordinator")],
            "Workers": [start(it, "benchmarks.echo_worker", code) for code, it in ACCOUNTS.items()],
            "Broker": [broker],
            "Redis": [store],
        }
        parts = {n: [psutil.Process(it.process.pid) for it in its] for n, its in children.items()}
        yield System(settings, parts | {"Client": [psutil.Process()]})


async def load(client: Client, turns: int, *, in_conversations: bool) -> float:
    """Run the turns, check each menu, and give their median time in ms.

    A turn of a conversation is stored before its menu is asked for, as the pages and replays do.
    """
    numbers, times = iter(range(turns)), array("f")

    async def caller() -> None:
        conversation = ""
        for count, number in enumerate(numbers):
            text, started = (
                f"Je voudrais la chambre {number}, s'il vous plaît.",
                time.perf_counter(),
            )
            if in_conversations:
                conversation = conversation if count % TURNS_A_CONVERSATION else uuid.uuid4().hex
                menu = await client.menu(await client.submit(text, conversation=conversation))
            else:
                menu = await client.translate(text)
            times.append(1000 * (time.perf_counter() - started))
            if (
                menu.status != "ok"
                or menu.readings[0].translations != {"de": text, "en": text}
                or not menu.readings[0].interchange
            ):
                raise RuntimeError(f"turn {number} went wrong: {menu}")

    await client.wait_until_ready(SERVICES)
    await asyncio.gather(*(caller() for _ in range(CALLERS)))
    return statistics.median(times)


async def throughput(system: System, turns: int, *, in_conversations: bool) -> dict[str, float]:
    async with Client(system.settings) as client:
        await load(client, WARM_UP_TURNS, in_conversations=in_conversations)
        before, started = system.cpu_seconds(), time.perf_counter()
        median_ms = await load(client, turns, in_conversations=in_conversations)
        seconds, costs = time.perf_counter() - started, system.costs(before, turns)
    return {"Turns a second": round(turns / seconds), "Median, ms": round(median_ms)} | costs


async def speaking(system: System, seconds: int) -> dict[str, float]:
    """CPU ms for each second of live audio. A hum that swells four times a second is the speech."""
    clock = np.arange(seconds * limits.LIVE_RATE) / limits.LIVE_RATE
    pcm = (3000 * np.sin(1600 * clock) * np.sin(12 * clock) ** 2).astype("<i2").tobytes()
    step = round(FEED_SECONDS * limits.LIVE_BYTES_PER_SECOND)
    times: list[float] = []

    async def speaker(number: int) -> None:
        turn = await client.listen(conversation=uuid.uuid4().hex)
        opened = time.perf_counter() + FEED_SECONDS * number / SPEAKERS
        for count, at in enumerate(range(0, len(pcm), step)):
            await asyncio.sleep(opened + count * FEED_SECONDS - time.perf_counter())
            started = time.perf_counter()
            await turn.send(pcm[at : at + step])
            times.append(1000 * (time.perf_counter() - started))
        await turn.finish()
        if (menu := await client.menu(turn.id)).status != "ok":
            raise RuntimeError(f"a live turn went wrong: {menu}")

    async with Client(system.settings) as client:
        await client.wait_until_ready(SERVICES)
        before = system.cpu_seconds()
        await asyncio.gather(*map(speaker, range(SPEAKERS)))
        costs = system.costs(before, seconds * SPEAKERS)
    return {"A chunk's answer, median ms": statistics.median(times)} | costs


async def memory(system: System, turns: int) -> Table:
    rows = {}
    async with Client(system.settings) as client:
        for quarter in range(1, 5):
            await load(client, turns // 4, in_conversations=True)
            rows[f"{quarter * turns // 4:,} turns"] = system.megabytes()
    return rows


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parts = ("overhead", "throughput", "live", "memory")
    parser.add_argument("part", nargs="?", choices=parts, help="by default, all of them")
    parser.add_argument("--short", action="store_true", help="a fifth of the turns")
    parser.add_argument("--servers", choices=("deployed", "embedded"), help="by default, both")
    options = parser.parse_args()
    scale = 5 if options.short else 1
    kinds = {"deployed": [DEPLOYED], "embedded": [EMBEDDED], None: [DEPLOYED, EMBEDDED]}
    servers = kinds[options.servers]
    if DEPLOYED in servers and (program := missing_program()):
        sys.exit(f"{program} is not installed; try --servers embedded")
    for variable in [name for name in os.environ if name.startswith("CSTAR_")]:
        del os.environ[variable]
    if hasattr(os, "sched_setaffinity"):
        os.sched_setaffinity(0, sorted(os.sched_getaffinity(0))[:2])

    if options.part in ("throughput", None):
        rows: Table = {}
        for kind in servers:
            with trivial_system(kind) as system:
                for suffix, stored in (("", False), (", in conversations", True)):
                    measuring = throughput(system, 4_000 // scale, in_conversations=stored)
                    rows[kind + suffix] = asyncio.run(measuring)
        print_table("Throughput, and CPU ms a turn", rows)
    if options.part in ("live", None):
        rows = {}
        for kind in servers:
            with trivial_system(kind) as system:
                rows[kind] = asyncio.run(speaking(system, 15 // scale))
        print_table(f"{SPEAKERS} speakers, and CPU ms a second of speech", rows)
    if options.part in ("memory", None):
        for kind in servers:
            with trivial_system(kind) as system:
                print_table(f"{kind}: resident MB", asyncio.run(memory(system, 20_000 // scale)))
    if options.part in ("overhead", None):
        # Last, and imported only now: the engines would swell the client's memory.
        from benchmarks.whiteboard_overhead import overhead

        rows = {kind: overhead(200 // scale, is_deployed=kind == DEPLOYED) for kind in servers}
        print_table("A typed turn, median ms", rows)


if __name__ == "__main__":
    main()
