"""The replay routes of a real server. The recordings are synthetic."""

import io
import json
import time
import wave

import pytest

from components.tts import synthesise

ROOT = "/api/v1/replays"
MANIFEST = """dialogue;turn;fr;de
b;2;Je voudrais la note.;Ich möchte die Rechnung.
a;1;Où est la gare ?;Wo ist der Flughafen?
b;1;Bonjour.;
;;Le zorglub est cassé.;
b;3;;Danke.
"""


def until(fetch, condition):
    deadline = time.monotonic() + 120
    while not condition(found := fetch()):
        assert time.monotonic() < deadline, found
        time.sleep(0.05)
    return found


class Replay:
    def __init__(self, server, answer):
        assert answer.status_code == 201, answer.text
        self.http, self.id = server.http, answer.json()["id"]
        self.path = f"{ROOT}/{self.id}"

    def ask(self, method, path="", status=200, **options):
        answer = self.http.request(method, self.path + path, **options)
        assert answer.status_code == status, answer.text
        return answer.json() if answer.headers.get("content-type") == "application/json" else answer

    def wait(self, condition=lambda replay: replay["state"] == "done"):
        return until(lambda: self.ask("GET"), condition)

    def rows(self, **query):
        return self.ask("GET", "/rows", params=query)["rows"]


def upload(server, files):
    parts = [("files", (name, data)) for name, data in files.items()]
    return Replay(server, server.http.post(ROOT, files=parts))


def seconds(answer):
    with wave.open(io.BytesIO(answer.content)) as wav:
        return wav.getnframes() / wav.getframerate()


def long_manifest():
    return {"long.csv": "fr\n" + "".join(f"Chambre {n}.\n" for n in range(2, 3000))}


@pytest.fixture(scope="module")
def written(server):
    replay = upload(server, {"liste é.csv": MANIFEST.encode("cp1252")})
    replay.wait()
    return replay


def test_rows_come_by_dialogue_and_are_filtered_searched_and_paged(written):
    def indices(**query):
        return [row["index"] for row in written.rows(**query)]

    assert indices() == [2, 0, 4, 1, 3]
    assert indices(offset=1, limit=2) == [0, 4]
    assert (indices(show="bad"), indices(show="partial")) == ([4], [3])
    assert indices(show="differs") == indices(search="FLUGHAFEN") == [1]
    report = written.ask("GET", "/report")
    assert report["overall"]["chrf"]["de"]["turns"] == 3
    assert 0 < report["dialogues"]["a"]["chrf"]["de"]["score"] < 100
    assert written.ask("GET")["recordings_until"] is None


def test_corrections_are_spoken_and_exported_but_not_scored(written):
    def put(index, status=200, **change):
        return written.ask("PUT", f"/rows/{index}/correction", status, json=change)

    before = written.ask("GET", "/report")["overall"]["chrf"]
    short = seconds(written.ask("GET", "/rows/2/speech/de"))
    assert put(0, reading=1)["texts"]["de"]["text"] != "Ich möchte die Rechnung."
    assert put(1, french="Où est l'aéroport ?")["texts"]["de"]["text"] == "Wo ist der Flughafen?"
    put(2, texts={"de": "Guten Tag, meine Damen und Herren. Willkommen!"})
    assert put(0, 409, reading=9)["code"] == "no_reading"
    assert put(0, 422, french="zzkw qqpf")["code"] == "not_understood"
    assert put(9, 404)["code"] == "unknown_row"

    assert seconds(written.ask("GET", "/rows/2/speech/de")) > 2 * short
    overall = written.ask("GET", "/report")["overall"]
    assert (overall["chrf"], overall["corrected"]) == (before, 3)
    for form in ("csv", "jsonl", "tmx"):
        answer = written.ask("GET", f"/export/{form}")
        assert "Willkommen!" in answer.text
        assert answer.headers["content-disposition"].endswith(f"liste%20%C3%A9-replay.{form}")
    inspected = written.ask("POST", "/rows/1/inspection")
    inspection = written.http.get(f"/api/v1/turns/{inspected['turn']}/inspection").json()
    assert "aéroport" in inspection["french"]

    for index in range(3):
        assert written.ask("DELETE", f"/rows/{index}/correction")["correction"] is None
    assert written.rows(show="corrected") == []


def test_a_kaldi_segment_is_heard_alone_until_the_recordings_go(server, tmp_path):
    beside = tmp_path / "beside.wav"
    beside.write_bytes(synthesise("Bonjour.", "fr"))
    files = {
        "k/talk.wav": synthesise("Merci beaucoup.", "fr"),
        "k/wav.scp": f"talk talk.wav\nother {beside}\n",
        "k/segments": "a talk 0 0.75\nb other 0 0.5\n",
    }
    replay = upload(server, files)
    replay.wait()
    assert seconds(replay.ask("GET", "/rows/0/recording")) == pytest.approx(0.75, abs=0.01)
    assert "outside" in replay.rows()[1]["error"]["message"]
    replay.ask("GET", "/rows/1/recording", 404)

    assert replay.ask("DELETE", "/recordings")["recordings_deleted"]
    replay.ask("GET", "/rows/0/recording", 410)
    assert list((server.state / "replays" / replay.id).rglob("*.wav")) == []
    replay.ask("DELETE", status=204)
    replay.ask("GET", status=404)
    assert not (server.state / "replays" / replay.id).exists()


def test_a_corpus_of_the_server_is_read_in_place_and_nothing_beside_it(server):
    corpus = server.folder / "corpora" / "greeting.csv"
    corpus.write_text("fr\nBonjour.\n")
    (server.folder / "private.csv").write_text("fr\nMerci.\n")
    (server.folder / "corpora" / "link.csv").symlink_to(server.folder / "private.csv")

    def start(path):
        return server.http.post(f"{ROOT}/corpora", json={"path": path})

    kept = set((server.state / "replays").glob("*"))
    for path in ("../private.csv", str(server.folder / "private.csv"), "link.csv"):
        assert "outside" in start(path).json()["message"]
    assert set((server.state / "replays").glob("*")) == kept
    replay = Replay(server, start("greeting.csv"))
    assert replay.wait()["statuses"] == {"ok": 1}
    replay.ask("DELETE", status=204)
    assert corpus.exists()


def test_replays_queue_pause_and_resume_after_a_kill(server, serving, tmp_path):
    def joined(*arguments):
        return serving(tmp_path, "--join", *arguments, environment=server.environment)

    def results():
        lines = long.ask("GET", "/export/jsonl").text.splitlines()
        return [record for record in map(json.loads, lines) if record["status"] != "pending"]

    with joined() as first:
        long = upload(first, long_manifest())
        spoken = upload(first, {"a.wav": synthesise("Merci beaucoup.", "fr")})
        long.wait(lambda replay: replay["done"] > 0)
        assert spoken.ask("GET")["state"] == "queued"
        paused = long.ask("PATCH", json={"paused": True})
        spoken.wait()
        assert long.ask("GET") == paused
        long.ask("PATCH", json={"paused": False})
        long.wait(lambda replay: replay["done"] > paused["done"])
        before = results()
        first.process.kill()

    with joined("--keep-recordings", "0.000001") as second:
        long.http = spoken.http = second.http
        long.wait(lambda replay: replay["done"] > len(before) + 3)
        assert results()[: len(before)] == before
        long.ask("DELETE", status=204)
        until(lambda: list(tmp_path.rglob("a.wav")), lambda found: not found)
        assert spoken.ask("GET")["recordings_deleted"]
        assert seconds(spoken.ask("GET", "/rows/0/speech/en")) > 0.3
