import io
import json
import uuid
import wave

import pytest
from websockets.sync.client import connect

from components.tts import synthesise
from lattices import Lattice

TURNS = "/api/v1/turns"
JSON = {"content-type": "application/json"}
PHONETIC = "ave vu yn ʃɑ̃bʁ"
# A path that enters /openapi.json must keep working for ever.
PROMISED = {
    *("/turns", "/turns/{id}", "/turns/{id}/choice", "/turns/{id}/speech/{language}"),
    *("/conversations/{id}", "/status", "/healthz", "/metrics", "/replays", "/replays/corpora"),
    *(f"/replays/{{replay}}{end}" for end in ("", "/recordings", "/report", "/export/{form}")),
}


def new_id():
    return uuid.uuid4().hex


def seconds(wav):
    with wave.open(io.BytesIO(wav)) as sound:
        return sound.getnframes() / sound.getframerate()


def test_a_typed_turn_is_translated_chosen_and_spoken_sentence_by_sentence(server):
    turn = server.http.post(TURNS, json={"text": "Bonjour. Avez-vous une chambre ?"}).json()
    assert (turn["status"], turn["choice"], turn["dismissed"]) == ("ok", None, False)
    assert "error" not in turn
    assert "ʃɑ̃bʁ" in turn["readings"][0]["phonetic"]
    assert "Zimmer" in turn["readings"][0]["sentences"]["de"][1]

    path = f"{TURNS}/{turn['id']}"
    assert server.http.put(f"{path}/choice", json={"reading": None}).json()["dismissed"]
    assert server.http.get(f"{path}/speech/de").status_code == 409
    chosen = server.http.put(f"{path}/choice", json={"reading": 0}).json()
    assert chosen == turn | {"choice": 0} == server.http.get(path).json()

    whole = server.http.get(f"{path}/speech/de")
    first = server.http.get(f"{path}/speech/de", params={"sentence": 0})
    assert whole.headers["content-type"] == "audio/wav"
    assert 0.3 < seconds(first.content) < seconds(whole.content)
    assert server.http.get(f"{path}/speech/de", params={"sentence": 2}).status_code == 404
    assert server.http.put(f"{path}/choice", json={"reading": 9}).json()["code"] == "no_reading"


@pytest.mark.parametrize(
    ("body", "media_type"),
    [
        (lambda: synthesise("Avez-vous une chambre ?", "fr"), "audio/wav"),
        (lambda: Lattice.from_phonetic(PHONETIC).to_json(), "application/json"),
        (lambda: json.dumps({"phonetic": PHONETIC}), "application/json; charset=utf-8"),
        (lambda: '\ufeff{"text": "Avez-vous\\u0000une chambre ?"}', "application/json"),
        (lambda: '{"text": "Avez-vous une chambre ?"}', "application/x-www-form-urlencoded"),
    ],
)
def test_every_kind_of_body_is_read(server, body, media_type):
    answer = server.http.post(TURNS, content=body(), headers={"content-type": media_type})
    assert "room" in answer.json()["readings"][0]["en"]


def test_a_file_that_is_not_audio_is_a_failed_turn(server):
    turn = server.http.post(TURNS, content=b"%PDF-1.7 and so on").json()
    assert (turn["status"], turn["code"]) == ("error", "bad_audio")


@pytest.mark.parametrize(
    ("method", "path", "body", "status", "code"),
    [
        ("POST", "", "", 422, "bad_request"),
        ("POST", "", "{", 422, "bad_request"),
        ("POST", "", "[" * 100_000, 422, "bad_request"),
        ("POST", "", "{}", 422, "bad_request"),
        ("POST", "", '{"text": "a", "phonetic": "a"}', 422, "bad_request"),
        ("POST", "", '{"text": 3}', 422, "bad_request"),
        ("POST", "", '{"text": "\\ud800"}', 422, "bad_request"),
        ("POST", "", b'{"text": "\xe9"}', 422, "bad_request"),
        ("POST", "", '{"text": "a", "conversation": "a/#"}', 422, "bad_request"),
        ("POST", "", '{"text": " "}', 422, "empty_input"),
        ("POST", "", '{"phonetic": "[a-"}', 422, "bad_lattice"),
        ("POST", "", '{"cstar_lattice": 99}', 422, "bad_lattice"),
        ("POST", "", json.dumps({"text": "a" * 2001}), 413, "too_large"),
        ("PUT", "/a/choice", '{"reading": ' + "9" * 5000 + "}", 400, "bad_request"),
        ("PUT", "/a/choice", '{"reading": NaN}', 422, "bad_request"),
        ("PUT", "/a/choice", '{"reading": true}', 422, "bad_request"),
        ("PUT", "/a/choice", '{"reading": 0, "\\ud800": 1}', 422, "bad_request"),
        ("PUT", "/a/choice", "{]", 422, "bad_request"),
        ("PUT", "/a/choice", '{"reading": 0}', 404, "unknown_turn"),
        ("GET", "/a%00", "", 422, "bad_request"),
        ("GET", "/a/speech/de?sentence=1e999", "", 422, "bad_request"),
        ("GET", "/a/nothing", "", 404, "not_found"),
        ("DELETE", "/a", "", 405, "method_not_allowed"),
    ],
    ids=lambda value: str(value)[:24],
)
def test_bad_requests_get_the_one_error_shape(server, method, path, body, status, code):
    answer = server.http.request(method, TURNS + path, content=body, headers=JSON)
    assert (answer.status_code, answer.json()["code"]) == (status, code)
    assert answer.json().keys() == {"code", "message"}


def test_a_form_upload_is_told_what_to_send(server):
    answer = server.http.post(TURNS, files={"file": b"RIFF"})
    assert answer.status_code == 415
    assert "--data-binary" in answer.json()["message"]


def test_a_conversation_is_followed_and_erased(server):
    name, turn = new_id(), new_id()
    path = f"/api/v1/conversations/{name}"
    with connect(f"ws{server.url[4:]}{path}/events", proxy=None) as events:

        def wait_for(condition):
            while not condition((state := json.loads(events.recv(60)))["turns"]):
                pass
            return state

        assert json.loads(events.recv(60))["turns"] == []
        request = {"text": "Merci.", "conversation": name, "id": turn}
        answers = [server.http.post(TURNS, json=request).json() for _ in range(2)]
        assert answers[0] == answers[1]
        assert server.http.post(TURNS, json=request | {"text": "Non."}).status_code == 409
        server.http.put(f"{TURNS}/{turn}/choice", json={"reading": 0})
        state = wait_for(lambda turns: turns and turns[0]["choice"] == 0)
        assert state == server.http.get(path).json()
        assert state["turns"] == [answers[0] | {"choice": 0}]

        assert server.http.delete(path).status_code == 204
        wait_for(lambda turns: not turns)
    assert server.http.get(f"{TURNS}/{turn}").status_code in (404, 410)


def test_an_invitation_on_loopback_says_that_it_goes_no_further(server):
    invitation = server.http.get("/api/v1/conversations/abc/invitation?language=de").json()
    assert invitation["url"] == f"{server.url}/#c=abc&follow=de"
    assert invitation["this_machine_only"]
    assert invitation["qr"][0][:8] == [1, 1, 1, 1, 1, 1, 1, 0]


def test_the_openapi_document_is_whole_and_its_examples_work(server):
    document = server.http.get("/openapi.json").json()
    schemas = document["components"]["schemas"]
    references = json.dumps(document).split('"#/components/schemas/')[1:]
    assert {reference.partition('"')[0] for reference in references} <= schemas.keys()
    assert {path.removeprefix("/api/v1") for path in document["paths"]} == PROMISED
    operations = [it for path in document["paths"].values() for it in path.values()]
    assert len({operation["operationId"] for operation in operations}) == len(operations)
    for operation in operations:
        for status, response in operation["responses"].items():
            content = response.get("content", {})
            assert content.get("application/json") != {"schema": {}}, operation["operationId"]
            if status.startswith("4"):
                assert content["application/json"]["schema"]["$ref"].endswith("/Error")
    body = document["paths"][TURNS]["post"]["requestBody"]["content"]["application/json"]
    for example in body["examples"].values():
        turn = server.http.post(TURNS, json=example["value"]).json()
        assert turn.keys() - {"original"} == schemas["Turn"]["examples"][0].keys()
        fields = turn["readings"][0].keys() - {"original"}
        assert fields == schemas["Reading"]["examples"][0].keys()
    assert [server.http.get(path).status_code for path in ("/docs", "/redoc")] == [404, 404]
