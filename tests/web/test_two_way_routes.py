"""Two-way dialogues through the real system: over HTTP, a socket, and the command line."""

import io
import json
import os
import subprocess
import sys
import uuid

import soundfile
from websockets.sync.client import connect

from components.tts import synthesise
from cstar import api


def post(server, **body):
    return server.http.post("/api/v1/turns", json=body)


def command(server, *words, **streams):
    arguments = [sys.executable, "-m", "cstar", *map(str, words), "--join"]
    return subprocess.run(arguments, env=os.environ | server.environment, timeout=120, **streams)


def test_two_people_remember_each_other_and_no_one_else(server):
    name = uuid.uuid4().hex
    offer = post(
        server, text="Wir haben eine Suite.", language="de", role="agent", conversation=name
    ).json()
    assert (offer["status"], offer["language"], offer["role"]) == ("ok", "de", "agent")
    assert offer["readings"][0]["fr"] == "Nous avons une suite."
    assert offer["readings"][0]["if"][0].startswith("a:")
    post(server, text="Voici la chambre.", conversation=uuid.uuid4().hex)
    taken = post(server, text="Je la prends.", conversation=name).json()["readings"][0]
    assert taken["de"] == "Ich nehme sie."
    assert taken["if"][0].startswith("c:")


def test_a_partner_posts_if_and_is_told_where_it_is_wrong(server):
    turn = post(server, **{"if": ["a:greeting", "a:apologize"]}).json()
    assert (turn["status"], turn["role"]) == ("ok", "agent")
    assert turn["readings"][0]["fr"].startswith("Bonjour")
    assert server.http.get(f"/api/v1/turns/{turn['id']}/speech/fr").content.startswith(b"RIFF")
    refusal = post(server, **{"if": "a:greeting\n  a:greting"})
    found = refusal.json()
    assert (refusal.status_code, found["code"], found["line"], found["column"]) == (
        422,
        "bad_if",
        2,
        5,
    )
    assert found["message"].startswith("line 2, column 5")


def test_a_spoken_reply_ends_by_itself(server):
    samples, rate = soundfile.read(
        io.BytesIO(synthesise("We have two rooms.", "en")), dtype="int16"
    )
    address = f"ws{server.url[4:]}/api/v1/live?language=en&role=agent&hands_free=1&rate={rate}"
    with connect(address, proxy=None) as socket:
        socket.send(samples.tobytes() + bytes(6 * rate))
        while (message := json.loads(socket.recv(60)))["kind"] not in ("turn", "problem"):
            pass
    assert message["turn"]["readings"][0]["fr"] == "Nous avons deux chambres."


def test_at_a_terminal_only_a_confirmed_reply_is_spoken_or_remembered(server, tmp_path):
    keyboard, terminal = os.openpty()
    os.write(keyboard, b"n\nj\n")
    texts = ["--text", "Wie viele Nächte?", "--text", "Drei."]
    command(
        server,
        "translate",
        "--from",
        "de",
        "--conversation",
        *texts,
        "--speak",
        tmp_path,
        stdin=terminal,
        stdout=terminal,
        check=True,
    )
    os.close(terminal)
    screen = os.read(keyboard, 65_536).decode()
    os.close(keyboard)
    assert "verstanden" in screen and "nichts weitergegeben" in screen
    assert (tmp_path / "001-fr.wav").read_bytes() == synthesise("Trois.", "fr")
    assert not (tmp_path / "002-fr.wav").exists()


def test_a_replay_remembers_and_scores_replies_on_their_french(server, tmp_path):
    corpus = tmp_path / "two-way.csv"
    corpus.write_text(
        "turn,language,text,fr\n1,fr,Combien de nuits ?,\n2,en,Three.,Trois nuits.\n3,en,Blorf.,\n"
    )
    ended = command(
        server,
        "replay",
        corpus,
        "--json",
        "--out",
        tmp_path / "run",
        capture_output=True,
        check=True,
    )
    _, answer, nonsense = map(json.loads, ended.stdout.splitlines())
    assert answer["readings"][0]["fr"] == "Trois nuits."
    assert (nonsense["status"], nonsense["readings"]) == ("not_understood", [])
    assert b"chrF fr            100" in ended.stderr


def test_the_python_api_gives_its_workers_the_configured_glossary(tmp_path, monkeypatch):
    (tmp_path / "hotel.csv").write_text("French,German,English\nyourte,Jurte,yurt\n")
    (tmp_path / "cstar.toml").write_text('glossary = "hotel.csv"')
    given = []
    monkeypatch.setattr(api, "Pipeline", lambda **options: given.append(options["environment"]))
    api.Translator(glossary=tmp_path / "hotel.csv")
    monkeypatch.setenv("CSTAR_CONFIG", str(tmp_path / "cstar.toml"))
    api.Translator()
    assert given[1][api.TERMS_VARIABLE] == given[0][api.TERMS_VARIABLE]
