"""One real `cstar serve` and one real Chromium for all the tests of a process."""

import contextlib
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import httpx
import psutil
import pytest

PROGRAM = Path(sys.executable).with_name("cstar")
PATIENCE_SECONDS = 60
DESKTOP = {"viewport": {"width": 1280, "height": 800}}
PHONE = {
    "viewport": {"width": 390, "height": 844},
    "device_scale_factor": 2,
    "is_mobile": True,
    "has_touch": True,
}
# Each window's address bar is a web page of its own, which costs more to start than ours.
UNWANTED = (
    "WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,PreloadTopChromeWebUI,"
    "InitialWebUI,WebUIReloadButton,SpareRendererForSitePerProcess,"
    # These replace Playwright's own list, of which we need the following.
    "HttpsUpgrades,MediaRouter,PaintHolding,Translate"
)
FLAGS = ("--no-proxy-server", "--disable-gpu", f"--disable-features={UNWANTED}")


class Server:
    """`url` has no final slash. `http` is a client whose paths are relative to it."""

    def __init__(self, url, process=None, folder=None):
        self.url = url.rstrip("/")
        self.process = process
        self.folder = folder
        self.state = folder / "state" if folder else None
        self.pid = process.pid if process else None
        self.http = httpx.Client(base_url=self.url, timeout=PATIENCE_SECONDS, trust_env=False)

    def child(self, module):
        """The server's process that runs `module`, if it is alive."""
        for child in psutil.Process(self.pid).children():
            with contextlib.suppress(psutil.Error):
                if any(module in word for word in child.cmdline()):
                    return child
        return None

    @contextlib.contextmanager
    def frozen(self, module):
        """Stops the worker that runs `module`. If that lasts 10 s, the server replaces it."""
        if self.pid is None:
            pytest.skip("the workers of CSTAR_TEST_URL are not ours to stop")
        worker = self.child(module)
        worker.suspend()
        try:
            yield
        finally:
            with contextlib.suppress(psutil.NoSuchProcess):
                worker.resume()

    @property
    def environment(self):
        """The variables with which a worker or a `--join` command reaches this system."""
        variables = self.child("whiteboard.coordinator").environ()
        return {name: value for name, value in variables.items() if name.startswith("CSTAR_")}

    @property
    def errors(self):
        return (self.folder / "stderr").read_text() if self.folder else ""


@contextlib.contextmanager
def _serving(folder, *arguments, environment=None):
    inherited = {k: v for k, v in os.environ.items() if not k.endswith(("_URL", "_TOKEN"))}
    with (
        (folder / "stderr").open("w") as errors,
        subprocess.Popen(
            [PROGRAM, "serve", "--port", "0", "--state", folder / "state", *arguments],
            env=inherited | (environment or {}),
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=errors,
            text=True,
        ) as process,
    ):
        children = []
        try:
            address = re.search(r"https?://\S+", process.stdout.readline())
            assert address, (folder / "stderr").read_text()
            server = Server(address[0], process, folder)
            with server.http:
                yield server
            if process.poll() is None:
                children = psutil.Process(process.pid).children()
        finally:
            process.terminate()
            try:
                process.wait(PATIENCE_SECONDS)
            finally:
                process.kill()
    assert psutil.wait_procs(children, PATIENCE_SECONDS)[1] == []
    assert "Traceback" not in server.errors, server.errors


@pytest.fixture(scope="session")
def serving():
    """`with serving(folder, *arguments, environment=…) as server`, for a server of one's own."""
    return _serving


@pytest.fixture(scope="session")
def server(tmp_path_factory):
    """Its `--corpora` is `server.folder / "corpora"`. CSTAR_TEST_URL names one to use instead."""
    if url := os.getenv("CSTAR_TEST_URL"):
        yield Server(url)
        return
    folder = tmp_path_factory.mktemp("server")
    (folder / "corpora").mkdir()
    with _serving(folder, "--corpora", folder / "corpora") as running:
        yield running


# Playwright keeps an event loop running in this thread, which would break `asyncio.run` in the
# modules that follow, so it lasts for one module.
@pytest.fixture(scope="module")
def launch():
    """`launch(*flags)` gives a Chromium, the same one for the same flags."""
    program = shutil.which("chromium")
    if program is None:
        pytest.skip("chromium is not installed")
    from playwright.sync_api import expect, sync_playwright

    expect.set_options(timeout=PATIENCE_SECONDS * 1000)
    browsers = {}
    with sync_playwright() as playwright:

        def browser(*flags):
            if flags not in browsers:
                browsers[flags] = playwright.chromium.launch(
                    executable_path=program, args=[*FLAGS, *flags]
                )
            return browsers[flags]

        yield browser
        for opened in browsers.values():
            opened.close()


@pytest.fixture
def open_page(request, launch):
    """Opens a path of `server`, or a whole address, in a browser profile of its own.

    `microphone` is a WAV file, played once, or with `loop` for ever. `before(page)` runs before
    the page loads, and other options go to `new_context`. The test fails on a request to another
    origin, an uncaught exception, or a console error that matches nothing in `allow`. These
    gather in `page.errors`, which a test may clear.
    """
    contexts, faults = [], []

    def opened(
        path="/",
        *,
        phone=False,
        locale="en",
        microphone=None,
        loop=False,
        allow=(),
        before=None,
        flags=(),
        **options,
    ):
        url = path if "://" in path else request.getfixturevalue("server").url + path
        origin = "/".join(url.split("/")[:3])
        if microphone:
            capture = f"--use-file-for-fake-audio-capture={microphone}{'' if loop else '%noloop'}"
            flags = (*flags, "--use-fake-device-for-media-stream", capture)
            options.setdefault("permissions", ["microphone"])
        context = launch(*flags).new_context(
            locale=locale, **(PHONE if phone else DESKTOP) | options
        )
        contexts.append(context)
        context.set_default_timeout(PATIENCE_SECONDS * 1000)

        def on_console(message):
            if message.type == "error" and not any(re.search(p, message.text) for p in allow):
                faults.append(f"console: {message.text} ({message.location['url']})")

        def on_request(sent):
            if not sent.url.startswith((f"{origin}/", "blob:", "data:")):
                faults.append(f"request to {sent.url}")

        context.on("console", on_console)
        context.on("request", on_request)
        context.on("weberror", lambda failure: faults.append(f"exception: {failure.error}"))
        page = context.new_page()
        page.errors = faults
        if before:
            before(page)
        page.goto(url)
        return page

    yield opened
    found = list(faults)
    for context in contexts:
        context.close()
    assert found == []
