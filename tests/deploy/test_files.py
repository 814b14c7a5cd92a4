"""The two scripts, and the systemd units that they install."""

import io
import shutil
import ssl
import subprocess
import sys
import tarfile

import pytest

from benchmarks.servers import DEPLOY

PARTS = [
    "mosquitto",
    "redis",
    "coordinator",
    "pages",
    "node",
    "asr",
    "its2",
    "ariane",
    "interchange",
    "tts",
]


def script(name, *arguments):
    return subprocess.run([sys.executable, DEPLOY / name, *arguments], capture_output=True)


@pytest.fixture
def folder(tmp_path):
    if not shutil.which("openssl"):
        pytest.skip("openssl is not installed")
    made = tmp_path / "our secrets"
    assert script("make_secrets.py", made, "desk.example", "--node", "::1").returncode == 0
    return made


def handshake(folder, server, name):
    """In memory, and as strict as Python 3.13 is by default."""
    serving = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    serving.load_cert_chain(folder / server / "cert.pem", folder / server / "key.pem")
    calling = ssl.create_default_context(cafile=folder / "ca.pem")
    calling.verify_flags |= ssl.VERIFY_X509_STRICT
    there, back = ssl.MemoryBIO(), ssl.MemoryBIO()
    caller = calling.wrap_bio(back, there, server_hostname=name)
    for side in (caller, serving.wrap_bio(there, back, server_side=True)):
        with pytest.raises(ssl.SSLWantReadError):
            side.do_handshake()
    caller.do_handshake()


def test_a_certificate_holds_only_its_own_machine(folder):
    handshake(folder, "mosquitto", "desk.example")
    handshake(folder, "node", "::1")
    with pytest.raises(ssl.SSLCertVerificationError, match="mismatch"):
        handshake(folder, "node", "desk.example")
    assert "CSTAR_NODE_URL=https://[::1]:9221\n" in (folder / "ariane.env").read_text()


def test_secrets_are_private(folder):
    files = (path for path in folder.rglob("*") if path.is_file())
    shared = {path.name for path in files if path.stat().st_mode & 0o077}
    assert shared == {"ca.pem", "cert.pem", "cstar.toml", "acl", "mosquitto.conf", "redis.conf"}
    assert folder.stat().st_mode & 0o077 == 0


def test_a_second_run_adds_accounts_and_renews_and_keeps_the_rest(folder):
    def read():
        return [(folder / name).read_text() for name in ("ca.pem", "asr.env", "node/cert.pem")]

    authority, account, certificate = read()
    with (folder / "mosquitto/acl").open("ab") as rules:
        rules.write(b"\r\nuser spanish \r\ntopic read cstar/to/all\r\n")
    assert script("make_secrets.py", folder, "desk.example").returncode == 0
    assert read()[:2] == [authority, account]
    assert read()[2] != certificate
    assert (folder / "spanish.env").read_text().startswith("CSTAR_MQTT_URL=mqtts://spanish:")
    assert "\nspanish:$7$" in (folder / "mosquitto/passwords").read_text()


def test_bad_input_is_named(folder):
    def refusal(*arguments):
        ended = script(*arguments)
        assert ended.returncode and not ended.stdout and b"Traceback" not in ended.stderr
        return ended.stderr.decode()

    assert "not a host name" in refusal("make_secrets.py", folder, "desk:8883")
    assert "holds other files" in refusal("make_secrets.py", folder.parent, "desk")
    assert "cstar.toml" in refusal("bundle.py", folder.parent, "asr")
    (folder / "mosquitto/acl").write_text("user ../up\n")
    assert "'../up'" in refusal("make_secrets.py", folder, "desk")


def test_a_bundle_holds_only_the_secrets_of_its_parts(folder):
    packed = script("bundle.py", folder, "asr", "its2", "redis").stdout
    with tarfile.open(fileobj=io.BytesIO(packed)) as archive:
        owners = {entry.name: entry.uname for entry in archive if entry.mode == 0o600}
    assert owners.pop("etc/cstar/asr.env") == owners.pop("etc/cstar/its2.env") == "root"
    assert {(name.rpartition("/")[0], owner) for name, owner in owners.items()} == {
        ("etc/cstar/redis", "redis")
    }
    secrets = [
        path.name for path in folder.glob("private/*") if path.read_bytes().strip() in packed
    ]
    assert sorted(secrets) == ["mqtt-asr.password", "mqtt-its2.password", "redis-janitor.password"]


def test_systemd_accepts_the_installed_units(folder, tmp_path):
    if not shutil.which("systemd-analyze"):
        pytest.skip("systemd-analyze is not installed")
    root = tmp_path / "root"
    units = root / "etc/systemd/system"
    root.mkdir()
    packed = script("bundle.py", folder, *PARTS).stdout
    subprocess.run(["tar", "-x", "--no-same-owner", "-C", root], input=packed, check=True)
    # It looks for the programs, and for the targets that every unit needs.
    for program in (
        "opt/cstar/bin/cstar",
        "usr/sbin/mosquitto",
        "usr/bin/redis-server",
        "bin/kill",
    ):
        (root / program).parent.mkdir(parents=True, exist_ok=True)
        (root / program).touch(0o755)
    (units / "sysinit.target").write_text("[Unit]\nDefaultDependencies=no\n")
    enabled = [path.name for path in (units / "cstar.target.wants").iterdir()]
    assert len(enabled) == len(PARTS) + 1
    command = ["systemd-analyze", "verify", f"--root={root}", "cstar-compact.service", *enabled]
    ended = subprocess.run(command, capture_output=True, text=True)
    assert (ended.returncode, ended.stdout + ended.stderr) == (0, "")
