"""Hosts, origins, the token, TLS and limits."""

import asyncio
import contextlib
import json
import shutil
import signal
import socket
import ssl
import subprocess
import time
from concurrent.futures import ThreadPoolExecutor
from functools import partial

import httpx
import pytest
import websockets
from playwright.sync_api import expect
from websockets.exceptions import InvalidStatus
from websockets.sync.client import connect

from cstar.cli import main
from cstar.web.access import Access

TOKEN = "correct-horse+battery/staple="
BEARER = {"authorization": f"Bearer {TOKEN}"}
SESSION = "/api/v1/session"


def openssl(*arguments):
    if shutil.which("openssl") is None:
        pytest.skip("openssl is not installed")
    subprocess.run(["openssl", *map(str, arguments)], check=True, capture_output=True)


@pytest.fixture(scope="module")
def keys(tmp_path_factory):
    folder = tmp_path_factory.mktemp("keys")
    for name in ("own", "other"):
        openssl(
            *("req", "-x509", "-newkey", "ec", "-pkeyopt", "ec_paramgen_curve:P-256", "-nodes"),
            *("-subj", "/CN=cstar", "-addext", "subjectAltName=IP:127.0.0.1"),
            *("-keyout", folder / f"{name}.key", "-out", folder / f"{name}.crt"),
        )
    openssl(
        "pkey",
        "-in",
        folder / "own.key",
        "-aes128",
        "-passout",
        "pass:word",
        "-out",
        folder / "locked.key",
    )
    (folder / "short").write_text("hunter2\n")
    return folder


@pytest.fixture(scope="module")
def shared_server(serving, server, keys, tmp_path_factory):
    """On every address, with TLS and a token, in front of the workers of `server`."""
    folder = tmp_path_factory.mktemp("shared")
    (folder / "token").write_text(f"{TOKEN}\r\n", encoding="utf-8-sig")
    with serving(
        folder,
        *("--join", "--host", "0.0.0.0", "--allow-host", "Desk.example"),
        *("--token-file", folder / "token"),
        *("--tls-cert", keys / "own.crt", "--tls-key", keys / "own.key"),
        environment=server.environment,
    ) as shared:
        shared.trust = ssl.create_default_context(cafile=keys / "own.crt")
        yield shared
    assert shared.errors == ""


@pytest.fixture
def https(shared_server):
    options = {"verify": shared_server.trust, "trust_env": False, "timeout": 60}
    with httpx.Client(base_url=shared_server.url, **options) as client:
        yield client


@contextlib.contextmanager
def raw(server, request=b""):
    with socket.create_connection(("127.0.0.1", httpx.URL(server.url).port), 60) as connection:
        connection.sendall(request)
        yield connection


@pytest.mark.parametrize(
    "host", ["evil.example", "localhost.evil.example", "127.0.0.1@evil.example", "192.0.2.1", ""]
)
def test_a_foreign_host_is_refused(server, host):
    for path in ("/", "/healthz", "/static/common/base.css", SESSION):
        answer = server.http.get(path, headers={"host": host})
        assert (answer.status_code, answer.json()["code"]) == (403, "foreign_host")


@pytest.mark.parametrize(
    "origin", ["null", "http://evil.example", "http://127.0.0.1:1", "{url}.evil", "https{rest}", ""]
)
def test_a_foreign_origin_is_refused_on_forms_and_sockets(server, origin):
    origin = origin.format(url=server.url, rest=server.url[4:]) or "file://"
    answer = server.http.post("/api/v1/turns", data={"text": "Oui"}, headers={"origin": origin})
    assert (answer.status_code, answer.json()["code"]) == (403, "foreign_origin")
    with pytest.raises(InvalidStatus, match="403"):
        connect(f"ws{server.url[4:]}/api/v1/live", origin=origin, proxy=None)


def test_our_own_pages_and_links_to_them_are_let_in(server):
    for host in ("localhost:8080", "[::1]:1997", "LOCALHOST"):
        answer = server.http.post(SESSION, headers={"host": host, "origin": f"http://{host}"})
        assert answer.status_code == 200
    elsewhere = {"sec-fetch-site": "cross-site"}
    assert server.http.get(SESSION, headers=elsewhere).status_code == 403
    page = server.http.get("/login", headers=elsewhere)
    assert page.status_code == 200
    assert page.headers["content-security-policy"].startswith("default-src 'self';")


@pytest.mark.parametrize("path", ["%2e%2e/app.py", "%00", "a" * 5000, "common"], ids=len)
def test_only_static_files_are_served(server, path):
    assert server.http.get(f"/static/{path}").json()["code"] == "not_found"


def test_a_body_is_bounded_whether_or_not_it_states_its_length(server):
    head = b"POST /api/v1/turns HTTP/1.1\r\nHost: localhost\r\nContent-Length: 200000000\r\n\r\n"
    with raw(server, head) as connection:
        assert connection.recv(12) == b"HTTP/1.1 413"
    endless = (
        b"PUT /api/v1/turns/a/choice HTTP/1.1\r\nHost: localhost\r\n"
        b"Transfer-Encoding: chunked\r\n\r\nffffffff\r\n" + bytes(2**20 + 1)
    )
    with raw(server, endless) as connection:
        assert connection.recv(12) == b"HTTP/1.1 413"


def test_sockets_need_the_token_and_are_bounded(shared_server):
    # Not the threaded client, which sometimes hangs in a handshake over TLS.
    url = f"ws{shared_server.url[4:]}/api/v1/live"
    live = partial(websockets.connect, url, ssl=shared_server.trust, proxy=None, open_timeout=60)

    async def answers(count):
        async with contextlib.AsyncExitStack() as stack:
            for _ in range(count):
                opened = await stack.enter_async_context(live(additional_headers=BEARER))
                with contextlib.suppress(websockets.ConnectionClosed):
                    await opened.send("?")
                yield json.loads(await opened.recv())["code"]

    async def check():
        with pytest.raises(InvalidStatus, match="401"):
            await live()
        assert [code async for code in answers(33)] == ["bad_request"] * 32 + ["busy"]
        assert [code async for code in answers(1)] == ["bad_request"]

    # Playwright may have a loop running in this thread.
    with ThreadPoolExecutor() as pool:
        pool.submit(asyncio.run, check()).result()


def test_broken_clients_leave_no_traceback(server):
    host = b" HTTP/1.1\r\nHost: localhost\r\n"
    upgrade = b"Connection: Upgrade\r\nUpgrade: websocket\r\nSec-WebSocket-Version: 13\r\n"
    upgrade += b"Sec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==\r\n"
    for request in (
        b"\x16\x03\x01\x00\xff",
        b"GET / HTTP/1.0\r\n\r\n",
        b"GET /\xff" + host + b"\r\n",
        b"GET /%ff%ed%a0%80?%ff" + host + b"Cookie: \xff=\xfe;;\r\nOrigin: \xff\r\n\r\n",
        b"POST /api/v1/turns" + host + b"Content-Length: 99\r\n\r\n{",
        b"PUT /api/v1/turns/a/choice" + host + b"Content-Length: 99\r\n\r\n{",
        b"POST /api/v1/turns" + host + b"Transfer-Encoding: chunked\r\n\r\nzz\r\n",
        b"GET /api/v1/live" + host + upgrade + b"\r\n" + b"\xff" * 64,
        b"GET /api/v1/live?rate=x" + host + upgrade + b"\r\n",
        b"GET /api/v1/conversations/a/events" + host + upgrade + b"\r\n",
        b"GET /static/common/base.css" + host + upgrade + b"\r\n",
        b"GET /nothing" + host + upgrade + b"\r\n",
        b"GET /static/common/base.css" + host + b"Range: bytes=9-1,x\r\n\r\n",
    ):
        with raw(server, request):
            pass
    # Masked text frames that arrive together: one to be answered, then two that are not UTF-8.
    with raw(server, b"GET /api/v1/live" + host + upgrade + b"\r\n") as connection:
        assert connection.recv(4096).startswith(b"HTTP/1.1 101")
        connection.sendall(b"".join(b"\x81\x81\0\0\0\0%c" % byte for byte in b"?\xff\xff"))
        assert connection.recv(4096).startswith(b"\x88")
    assert server.http.post("/api/v1/turns", json={"text": "Oui"}).status_code == 200
    assert "Traceback" not in server.errors, server.errors


def test_the_token_is_demanded_everywhere(https):
    for path in ("/", "/dashboard", "/openapi.json", "/metrics", "/api/v1/status", "/nothing"):
        for headers in ({}, {"authorization": b"Bearer \xe9"}, {"authorization": TOKEN}):
            assert https.get(path, headers=headers).status_code == 401
    assert https.get(SESSION, params={"token": TOKEN}).status_code == 401
    assert https.get(SESSION, headers=BEARER | {"host": "desk.example"}).status_code == 200
    assert https.get(SESSION, headers=BEARER | {"host": "evil.example"}).status_code == 403

    cookie = https.post(SESSION, headers=BEARER).headers["set-cookie"]
    assert {"HttpOnly", "Secure", "SameSite=lax"} <= set(cookie.split("; "))
    assert TOKEN not in cookie
    assert https.get("/openapi.json").status_code == 200
    https.delete(SESSION)
    assert https.get("/openapi.json").status_code == 401


def test_a_guest_is_held_to_one_conversation(https):
    def say(conversation, **options):
        request = {"text": "Oui", "conversation": conversation}
        return https.post("/api/v1/turns", json=request, **options)

    private = say("private", headers=BEARER).json()["id"]
    invitation = https.get("/api/v1/conversations/ours/invitation", headers=BEARER).json()
    assert invitation["url"].startswith(f"https://desk.example:{https.base_url.port}/login#c=ours")
    assert not invitation["this_machine_only"]
    guest = {"authorization": f"Bearer {invitation['url'].partition('token=')[2]}"}
    assert https.post(SESSION, headers=guest).json() == {"conversation": "ours"}

    assert https.get(f"/api/v1/turns/{say('ours').json()['id']}/speech/de").status_code == 200
    assert https.get("/api/v1/conversations/ours").json()["turns"]
    refused = [say("private"), say(None), https.delete("/api/v1/conversations/private")]
    for path in (f"turns/{private}", f"turns/{private}/inspection", "replays"):
        refused.append(https.get(f"/api/v1/{path}"))
    assert {answer.json()["code"] for answer in refused} == {"not_invited"}


def test_a_pass_cannot_be_altered_prolonged_or_used_elsewhere():
    access = Access(TOKEN)
    valid = access.sign("ours", time.time() + 3600)
    assert access.grant(valid).conversation == "ours"
    assert access.grant(valid.replace("ours", "")) is None
    assert access.grant(valid.replace("1.", "1.9", 1)) is None
    assert access.grant(access.sign("ours", time.time() - 1)) is None
    assert Access(TOKEN + "2").grant(valid) is None


def test_a_browser_signs_in_by_hand_or_by_invitation(shared_server, https, open_page):
    options = {"ignore_https_errors": True, "allow": ["status of 401"]}
    page = open_page(f"{shared_server.url}/#c=kept", locale="fr", **options)
    field = page.get_by_label("Jeton d’accès")
    field.fill("wrong")
    field.press("Enter")
    expect(page.get_by_role("alert")).to_have_text("Ce jeton n’est pas le bon.")
    field.fill(TOKEN)
    with page.expect_response(lambda answer: answer.request.is_navigation_request()) as loaded:
        field.press("Enter")
    assert (loaded.value.status, "c=kept" in page.url) == (200, True)

    link = https.get("/api/v1/conversations/ours/invitation?language=de", headers=BEARER).json()
    page = open_page(f"{shared_server.url}/login#{link['url'].partition('#')[2]}", **options)
    page.wait_for_url(f"{shared_server.url}/#c=ours&follow=de")
    assert page.evaluate(f"fetch('{SESSION}').then((it) => it.json())") == {"conversation": "ours"}
    assert page.evaluate("document.cookie") == ""


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("--host 0.0.0.0", "needs a token"),
        ("--allow-host desk.example", "needs a token"),
        ("--allow-host http://desk.example/", "expected a name"),
        ("--port {taken}", "the port is taken"),
        ("--port 70000", "0 to 65535"),
        ("--token-file short", "16 to 512"),
        ("--token-file missing", "no such file"),
        ("--tls-key own.key", "needs --tls-cert"),
        ("--tls-cert own.crt", "no private key"),
        ("--tls-cert own.key --tls-key own.crt", "no certificate"),
        ("--tls-cert own.crt --tls-key other.key", "not the key of own.crt"),
        ("--tls-cert own.crt --tls-key locked.key", "passphrase"),
        ("--state short", "not a folder"),
        ("--corpora missing", "no such folder"),
        ("--keep-recordings nan", "more than 0 hours"),
        ("--join", "CSTAR_MQTT_URL"),
    ],
)
def test_what_cannot_work_is_refused_at_once(keys, monkeypatch, capsys, arguments, cause):
    monkeypatch.chdir(keys)
    monkeypatch.setattr(signal, "signal", lambda *_: None)
    for variable in ("CSTAR_TOKEN", "CSTAR_MQTT_URL"):
        monkeypatch.delenv(variable, raising=False)
    with socket.create_server(("127.0.0.1", 0)) as taken:
        arguments = arguments.format(taken=taken.getsockname()[1]).split()
        assert main(["serve", "--port", "0", "--state", "state", *arguments]) == 2
    assert cause in capsys.readouterr().err
