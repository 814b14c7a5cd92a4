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


@contextlib.asynccontextmanager
async def relay(url):
    """Gives an address that leads to the same server, and a function that cuts its connections."""
    parts, writers = urlsplit(url), []

    async def copy(reader, writer):
        with contextlib.suppress(OSError), contextlib.closing(writer):
            while data := await reader.read(65536):
                writer.write(data)

    async def connect(reader, writer):
        far_reader, far_writer = await asyncio.open_connection(parts.hostname, parts.port)
        writers.append(writer)
        await asyncio.gather(copy(reader, far_writer), copy(far_reader, writer))

    def cut():
        while writers:
            writers.pop().transport.abort()

    async with await asyncio.start_server(connect, "127.0.0.1", 0) as server:
        port = server.sockets[0].getsockname()[1]
        yield url.replace(f"127.0.0.1:{parts.port}", f"127.0.0.1:{port}"), cut
        cut()


def stored_keys(store, settings):
    return [key for key in store.keys(f"{settings.namespace}:*") if not key.endswith(b":lease")]


def raw_client(settings):
    url = urlsplit(settings.mqtt_url)
    return aiomqtt.Client(url.hostname, url.port, username=url.username, password=url.password)


async def code_of(call):
    with pytest.raises(WhiteboardError) as raised:
        await call
    return raised.value.problem.code
