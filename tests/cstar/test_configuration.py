import os
import re
import signal
import subprocess
from urllib.parse import unquote, urlsplit

import pytest

from cstar.cli import main
from whiteboard.security import mqtt_tls, redis_options
from whiteboard.settings import Settings, SettingsError
from whiteboard.settings_file import configured
from whiteboard.settings_keys import BY_VARIABLE, KEYS

PASSWORD = "s3cret@:/#?é %"
SAMPLE = f"""\
version = 1 # Hôtel du Port
lexicon = ["mots d'été", '/usr/share/words']
languages = ["de"]
lease_seconds = 4
[mqtt]
url = "mqtt://desk.example:1884"
user = "desk"
password = "{PASSWORD}"
"""


@pytest.fixture
def write(tmp_path):
    def saved(text, encoding="utf-8"):
        (tmp_path / "cstar.toml").write_bytes(text.encode(encoding))
        return {"CSTAR_CONFIG": str(tmp_path / "cstar.toml")}

    return saved


def password(settings):
    return unquote(urlsplit(settings.mqtt_url).password)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_a_file_gives_the_same_however_it_was_saved(write, tmp_path, encoding):
    environment = write(SAMPLE.replace("\n", "\r\n"), encoding)
    assert configured(environment)["CSTAR_LEXICON"] == f"{tmp_path}/mots d'été:/usr/share/words"
    settings = Settings.from_environment(environment)
    assert (settings.languages, settings.lease_seconds, password(settings)) == ("de", 4, PASSWORD)
    assert Settings.from_environment(settings.to_environment()) == settings
    assert "s3cret" not in repr(settings)


@pytest.mark.parametrize(
    ("variables", "expected"),
    [
        ({"CSTAR_MQTT_PASSWORD": "p%40"}, "p%40"),
        ({"CSTAR_MQTT_PASSWORD": ""}, PASSWORD),
        ({"CSTAR_MQTT_PASSWORD_FILE": "secret"}, " from a file"),
        ({"CSTAR_MQTT_URL": "mqtt://other.example"}, PASSWORD),
        ({"CSTAR_MQTT_URL": "mqtt://me:a@b:c/d#e?@other.example:1"}, "a@b:c/d#e?"),
        ({"CSTAR_MQTT_URL": "mqtt://me:a%40b@other.example"}, "a@b"),
    ],
)
def test_the_environment_wins(write, tmp_path, monkeypatch, variables, expected):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "secret").write_text(" from a file\r\n", "utf-16")
    assert password(Settings.from_environment(write(SAMPLE) | variables)) == expected


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (
            "[mqtt]\npasword = 's3cret'",
            "mqtt.pasword: there is no such key; did you mean mqtt.pass",
        ),
        ("[mqqt]\nurl = 'mqtt://a'", "did you mean mqtt.url?"),
        ("CSTAR_REDIS_URL = 'redis://a'", "did you mean redis.url?"),
        ("[node]\nnamespace = 'a'", "did you mean namespace, above the first [table]?"),
        ("mqtt = 'mqtt://a'", "mqtt: expected a table"),
        ("version = 2", "reads only version 1"),
        ("tries = 1.5", "tries: expected a whole number from 1"),
        ("tries = true", "tries: expected a number"),
        ("lease_seconds = nan", "lease_seconds: expected a number from"),
        ("[mqtt]\nurl = 'mqtt://me:s3cret'", "mqtt.url: expected mqtt://HOST:PORT"),
        ("[redis]\npassword = 1234", "redis.password: expected text in quotes"),
        ("[redis]\npassword = s3cret", "line 2, column 12); put text in quotes"),
        ("[redis]\npassword = “s3cret”", "use straight quotes"),
        ('glossary = "lists\\hotel.csv"', "single quotes"),
        ('glossary = "lists\\new.csv"', "single quotes"),
    ],
)
def test_a_fault_names_the_file_and_the_cause_and_no_secret(write, text, cause):
    with pytest.raises(SettingsError, match=rf"cstar\.toml: .*{re.escape(cause)}") as raised:
        configured(write(text))
    assert "s3cret" not in str(raised.value)


def test_files_for_redis_are_opened_only_by_those_who_use_it(write, tmp_path):
    settings = Settings.from_environment(write("[redis]\npassword_file = 'secret'"))
    assert mqtt_tls(settings) is None
    with pytest.raises(SettingsError, match="no such file"):
        redis_options(settings)
    (tmp_path / "secret").write_text(f"{PASSWORD}\n")
    assert redis_options(settings) == {"password": PASSWORD}


def test_a_private_authority_is_the_only_one_trusted_and_a_wrong_key_is_named(write, tmp_path):
    for name in ("a", "b"):
        command = "openssl req -x509 -newkey ed25519 -nodes -subj /CN=test"
        files = ["-keyout", f"{name}.key", "-out", f"{name}.pem"]
        subprocess.run([*command.split(), *files], cwd=tmp_path, check=True, capture_output=True)
    text = "[mqtt]\nurl = 'mqtts://a'\nca_file = 'a.pem'\ncert_file = 'a.pem'\nkey_file = 'a.key'"
    assert len(mqtt_tls(Settings.from_environment(write(text))).get_ca_certs()) == 1
    with pytest.raises(SettingsError, match=r"CSTAR_MQTT_KEY_FILE: .*not the key of"):
        mqtt_tls(Settings.from_environment(write(text.replace("a.key", "b.key"))))


@pytest.mark.parametrize(
    ("command", "text", "cause"),
    [
        ("coordinator", "[mqtt]\nca_file = 'a'", "mqtt.ca_file in cstar.toml is for TLS"),
        ("coordinator", "heartbeat_seconds = 9", "heartbeat_seconds in cstar.toml must be less"),
        ("worker its2", "lexicon = 'gone'", "lexicon in cstar.toml: "),
        ("worker mt_ariane", "[node]\ntoken_file = 'gone'", "node.token_file in cstar.toml: "),
        ("node", "", "must give the node and its workers the same token"),
        ("serve", "[serve]\ncert_file = 'gone'", "serve.cert_file in cstar.toml: "),
        ("translate --text oui", "glossary = 'gone'", "glossary in cstar.toml: "),
        ("ariane check", "lingwear = 'a'", "did you mean lingware?"),
    ],
)
def test_commands_name_a_setting_as_it_was_written(cstar, write, command, text, cause):
    write(text)
    run = cstar(*command.split(), "--config", "cstar.toml").finish()
    assert (run.status, run.output) == (2, "")
    assert cause in run.errors


def test_a_misspelt_variable_is_pointed_out(monkeypatch, capsys):
    monkeypatch.setattr(signal, "signal", lambda *_: None)
    monkeypatch.setitem(os.environ, "CSTAR_MQTT_ULR", "mqtt://me:s3cret@a")
    main(["translate"])
    assert "CSTAR_MQTT_ULR is no setting; did you mean CSTAR_MQTT_URL?" in capsys.readouterr().err


def test_every_setting_has_a_key_and_is_documented(pytestconfig):
    assert Settings().to_environment().keys() <= BY_VARIABLE.keys()
    page = (pytestconfig.rootpath / "docs" / "configuration.md").read_text()
    assert [key.name for key in KEYS if f"`{key.name}`" not in page] == []
