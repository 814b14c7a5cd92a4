"""The dashboard, its routes and `cstar status`, on a system of their own that they may break."""

import contextlib
import json
import os
import signal
import subprocess
import sys
import time
from types import SimpleNamespace

import pytest
from playwright.sync_api import expect

from cstar.processes import ProcessGroup, python_module
from cstar.servers import start_broker, start_store

HOST = "<img src=x onerror=alert(1)>"
# Workers with no engine, which start at once: a translator into each language given, or the rest.
WORKERS = f"""
import asyncio, socket, sys
from whiteboard import worker
from whiteboard.messages import Rendering, Translation
from whiteboard.settings import Settings

socket.gethostname = lambda: {HOST!r}

def copy(job):
    return Translation(renderings=[Rendering(french=job.text, translation="-", complete=True)])

async def main():
    workers = [worker.translator(f"into-{{code}}", code, ["text"], copy) for code in sys.argv[1:]]
    workers = workers or [
        worker.recogniser("asr", None),
        worker.translator("into-de", "de", ["text"], copy),
        worker.synthesiser("tts", ["fr", "de", "en"], None),
    ]
    await asyncio.gather(*(worker.serve(it, Settings.from_environment()) for it in workers))

asyncio.run(main())
"""


def until(condition):
    deadline = time.monotonic() + 60
    while not (result := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.05)
    return result


@contextlib.contextmanager
def frozen(process):
    process.send_signal(signal.SIGSTOP)
    try:
        yield
    finally:
        process.send_signal(signal.SIGCONT)


def status_command(*arguments, **variables):
    inherited = {k: v for k, v in os.environ.items() if not k.startswith("CSTAR_")}
    command = python_module("cstar", "status", *arguments)
    return subprocess.Popen(command, env=inherited | variables, stdout=subprocess.PIPE, text=True)


@pytest.fixture(scope="module")
def own(serving, tmp_path_factory):
    with ProcessGroup() as group:
        settings = {
            "CSTAR_MQTT_URL": start_broker(group).url,
            "CSTAR_REDIS_URL": start_store(group).url,
        }
        broker, store = (child.process for child in group.children)

        def start(*command):
            return group.start("a process", command, environment=settings).process

        def workers(*languages):
            return start(sys.executable, "-c", WORKERS, *languages)

        coordinator = start(*python_module("whiteboard.coordinator"))
        workers()
        english = workers("en")
        with serving(tmp_path_factory.mktemp("own"), "--join", environment=settings) as server:
            yield SimpleNamespace(
                start=start,
                server=server,
                settings=settings,
                workers=workers,
                english=english,
                servers={"broker": broker, "store": store, "coordinator": coordinator},
            )


@pytest.fixture
def system(own):
    until(lambda: own.server.http.get("/healthz").json()["summary"] == "All is well")
    return own


def test_the_real_pipeline_is_drawn_and_measured(server, open_page):
    server.http.post("/api/v1/turns", json={"text": "Bonjour"}).raise_for_status()
    page = open_page("/dashboard")
    for name in ("Recogniser", "Coordinator", "Redis", "Ariane-G5", "9221 node", "Synthesiser"):
        expect(page.get_by_role("heading", name=name).first).to_be_visible()
    expect(page.locator(".station", has_text="From IF into French")).to_contain_text("Ariane-G5")
    expect(page.get_by_role("list", name="Virtual machines").first).to_contain_text("ARIANE1")
    expect(page.locator("#translate .latency rect").first).to_be_visible()
    expect(page.locator("#wires .line").nth(4)).to_be_attached()
    metrics = server.http.get("/metrics").text
    assert 'cstar_task_duration_seconds_count{service="translate:de"}' in metrics


def test_a_death_shows_and_stays_visible_once_mended(system, open_page):
    system.server.http.post("/api/v1/turns", json={"text": "Bonjour"}).raise_for_status()
    page = open_page(f"{system.server.url}/dashboard")
    headline = page.get_by_role("status")
    expect(headline).to_contain_text("All is well")
    expect(page.locator(".where").first).to_contain_text(HOST)
    turn = page.locator("summary").first
    turn.press("Enter")

    system.english.kill()
    expect(headline).to_contain_text("No translation into English")
    expect(page.locator(".box", has_text="into-en")).to_contain_text("Dead or frozen")
    answer = system.server.http.get("/healthz")
    assert (answer.status_code, answer.json()["faults"]) == (503, ["no_worker"])
    assert HOST not in answer.text
    with status_command("--state", str(system.server.state)) as command:
        assert "no translation into English" in command.communicate()[0]
    assert command.returncode == 1

    system.workers("en", "it")
    expect(headline).to_contain_text("translated into German, English, and Italian")
    expect(page.locator(".departed")).to_contain_text("Replaced")
    expect(page.locator(".station", has_text="Into Italian")).to_contain_text("Ready")
    expect(turn).to_be_focused()
    expect(page.locator("details[open]")).to_contain_text("Into German")


def test_a_standby_shows_until_it_stops(system, open_page):
    standby = system.start(*python_module("whiteboard.coordinator"))
    page = open_page(f"{system.server.url}/dashboard")
    card = page.locator(".box", has_text="Standby coordinator")
    expect(card).to_contain_text(f"pid {standby.pid}")
    standby.terminate()
    expect(card).to_have_count(0)


@pytest.mark.parametrize("name", ["coordinator", "broker", "store"])
def test_a_frozen_server_is_named(system, name):
    http = system.server.http
    with frozen(system.servers[name]):
        until(lambda: http.get("/healthz").json()["faults"] == [f"{name}_down"])


def test_a_lost_web_server_is_never_stale_green_on_a_french_phone(system, open_page):
    page = open_page(f"{system.server.url}/dashboard", phone=True, locale="fr")
    headline = page.get_by_role("status")
    expect(headline).to_contain_text("Tout fonctionne")
    assert page.evaluate("document.documentElement.scrollWidth") == page.viewport_size["width"]
    assert "health." not in page.locator("main").inner_text()
    with frozen(system.server.process):
        expect(headline).to_contain_text("Le serveur ne répond pas")
        expect(page.locator("#picture .ok")).to_have_count(0)
    expect(headline).to_contain_text("Tout fonctionne")


def test_the_command_asks_through_the_broker_and_watches_a_server(system):
    with (
        status_command("--json", **system.settings) as once,
        status_command("--watch", "--url", f"{system.server.url}/dashboard") as watching,
    ):
        try:
            report = json.loads(once.communicate()[0])
            assert once.returncode == (0 if report["healthy"] else 1)
            assert "into-de" in [worker["name"] for worker in report["workers"]]
            assert any("All is well" in line for line in watching.stdout)
        finally:
            watching.terminate()
