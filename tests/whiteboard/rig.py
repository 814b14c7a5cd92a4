"""Trivial engines, and a whole system of them on real servers."""

import asyncio
import contextlib
import functools
from urllib.parse import urlsplit

import aiomqtt
import pytest

from lattices import Arc, Lattice, best_paths
from whiteboard import coordinator, worker
from whiteboard.client import Client, WhiteboardError
from whiteboard.link import background
from whiteboard.messages import Recognition, Rendering, Translation

LATTICE = Lattice((0.0, 1.0), (Arc(0, 1, "dø", ("deux",)), Arc(0, 1, "duz", ("douze",), -1.0)))
AUDIO = bytes(range(256)) * 4000


def asynchronous(test):
    @functools.wraps(test)
    def run(*args, **kwargs):
        asyncio.run(asyncio.wait_for(test(*args, **kwargs), 60))

    return run


def engine(target, inputs=("text", "paths"), before=lambda job: None):
    def translate(job):
        before(job)
        paths = best_paths(job.lattice) if job.lattice else job.paths or ()
        sources = [(p.text, p.phonetic, p.score) for p in paths] or [(job.text, "", 0.0)]
        renderings = (
            Rendering(french=t, translation=f"{target}:{t}", phonetic=p, score=s, complete=True)
            for t, p, s in sources
        )
        return Translation(renderings=tuple(renderings))

    return worker.translator(target, target, inputs, translate)


def recognise(audio):
    if audio != AUDIO:
        raise worker.RefusalError("bad_audio", "this is not audio")
    return Recognition(lattice=LATTICE)


ENGINES = (engine("de"), engine("en", ("text", "lattice")))
ASR = worker.recogniser("asr", recognise)
TTS = worker.synthesiser("tts", ("fr", "de"), lambda job: job.text.encode() * 50_000)


@contextlib.asynccontextmanager
async def system(settings, *workers, coordinated=True):
    jobs = [worker.serve(each, settings) for each in workers]
    jobs += [coordinator.serve(settings)] if coordinated else []
    async with background(*jobs), Client(settings) as client:
        await client.wait_until_ready(s for each in workers for s in each.capability.services)
        yield client


class Cable:
    """The connections through a relay at `url`."""

    def __init__(self):
        self.url, self.writers, self.dead, self.is_plugged = "", [], set(), True

    def cut(self):
        """End them, in a way that both sides see."""
        while self.writers:
            self.writers.pop().transport.abort()

    def unplug(self):
        """Leave them half open for good, and likewise any that is made until `is_plugged`."""
        self.is_plugged = False
        self.dead |= set(self.writers)


@contextlib.asynccontextmanager
async def relay(url):
    """Gives a `Cable` that leads to the same server."""
    parts, cable = urlsplit(url), Cable()

    async def connect(reader, writer):
        async def copy(source, sink):
            with contextlib.suppress(OSError), contextlib.closing(sink):
                while data := await source.read(65536):
                    if writer not in cable.dead:
                        sink.write(data)

        far_reader, far_writer = await asyncio.open_connection(parts.hostname, parts.port)
        cable.writers.append(writer)
        if not cable.is_plugged:
            cable.dead.add(writer)
        await asyncio.gather(copy(reader, far_writer), copy(far_reader, writer))

    async with await asyncio.start_server(connect, "127.0.0.1", 0) as server:
        port = server.sockets[0].getsockname()[1]
        cable.url = url.replace(f"127.0.0.1:{parts.port}", f"127.0.0.1:{port}")
        yield cable
        cable.cut()


async def overview_when(client, condition):
    while not condition(overview := await client.overview()):
        await asyncio.sleep(0.02)
    return overview


def stored_keys(store, settings):
    return [key for key in store.keys(f"{settings.namespace}:*") if not key.endswith(b":lease")]


def raw_client(settings):
    url = urlsplit(settings.mqtt_url)
    return aiomqtt.Client(url.hostname, url.port, username=url.username, password=url.password)


async def code_of(call):
    with pytest.raises(WhiteboardError) as raised:
        await call
    return raised.value.problem.code
