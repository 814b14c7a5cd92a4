import io
import json
import time
import uuid

import numpy as np
import pytest
import soundfile
import soxr
from websockets.exceptions import ConnectionClosed
from websockets.sync.client import connect

from components.tts import synthesise
from cstar.web.backlog import Backlog
from cstar.web.errors import ApiError

FINISH, CANCEL = '{"kind": "finish"}', '{"kind": "cancel"}'


def spoken(text, rate=16_000):
    samples, own_rate = soundfile.read(io.BytesIO(synthesise(text, "fr")), dtype="int16")
    return soxr.resample(samples, own_rate, rate).astype("<i2").tobytes()


def silence(seconds):
    return bytes(32_000 * seconds)


def live(server, query=""):
    return connect(f"ws{server.url[4:]}/api/v1/live?{query}", proxy=None)


def until(socket, kind):
    messages = [json.loads(socket.recv(60))]
    while messages[-1]["kind"] != kind:
        assert messages[-1]["kind"] != "problem", messages
        messages.append(json.loads(socket.recv(60)))
    return messages


def english(socket):
    *_, ended, turn = until(socket, "turn")
    assert ended == {"kind": "ended"}
    return turn["turn"]["readings"][0]["en"]


def test_push_to_talk_serves_turn_after_turn_at_the_stated_rate(server):
    name = uuid.uuid4().hex
    room = spoken("Avez-vous une chambre ?", 44_100)
    with live(server, f"rate=44100&conversation={name}") as socket:
        for start in range(0, len(room), 4_411):
            socket.send(room[start : start + 4_411])
        assert until(socket, "hearing")[-1]["text"]
        socket.send(FINISH)
        assert "room" in english(socket)

        socket.send(room)
        socket.send(CANCEL)
        socket.send(spoken("Merci beaucoup.", 44_100))
        socket.send(FINISH)
        socket.send(FINISH)
        assert english(socket).startswith("Thank")
        assert until(socket, "turn")[-1]["turn"]["status"] == "no_speech"
    assert len(server.http.get(f"/api/v1/conversations/{name}").json()["turns"]) == 2


def test_hands_free_cuts_a_stream_at_its_pauses_and_passes_over_silence(server):
    name = uuid.uuid4().hex
    stream = [silence(9), spoken("Avez-vous une chambre ?"), silence(2), spoken("Merci beaucoup.")]
    with live(server, f"hands_free=1&conversation={name}") as socket:
        socket.send(b"".join([*stream, silence(2)]))
        assert "room" in english(socket)
        assert english(socket).startswith("Thank")
    assert len(server.http.get(f"/api/v1/conversations/{name}").json()["turns"]) == 2


def test_leaving_cancels_the_open_turn_and_keeps_the_finished_one(server):
    name = uuid.uuid4().hex
    with live(server, f"conversation={name}") as socket:
        socket.send(spoken("Avez-vous une chambre ?"))
        until(socket, "hearing")
    with live(server, f"conversation={name}") as socket:
        socket.send(spoken("Merci beaucoup."))
        socket.send(FINISH)
    deadline = time.monotonic() + 60
    turns = []
    while not turns:
        assert time.monotonic() < deadline
        time.sleep(0.05)
        if server.http.get("/api/v1/status").json()["coordinator"]["open_turns"] == 0:
            turns = server.http.get(f"/api/v1/conversations/{name}").json()["turns"]
    assert [turn["readings"][0]["en"][:5] for turn in turns] == ["Thank"]


@pytest.mark.parametrize("query", ["rate=0", "rate=nan", "rate=1e99", "conversation=a%00"])
def test_bad_parameters_are_explained_before_the_socket_closes(server, query):
    with live(server, query) as socket:
        assert query.partition("=")[0] in until(socket, "problem")[-1]["message"]
        with pytest.raises(ConnectionClosed, match="1008"):
            socket.recv(60)


def test_bad_messages_are_explained_and_bad_frames_close_the_socket(server):
    with live(server) as socket:
        for text in ("", "[" * 50_000, '{"kind": "\\ud800"}', '{"kind": 1e999}', "\0"):
            socket.send(text)
            assert json.loads(socket.recv(60))["code"] == "bad_request"
        socket.send(b"\xff", text=True)
        with pytest.raises(ConnectionClosed, match="1007"):
            socket.recv(60)
    with live(server) as socket, pytest.raises(ConnectionClosed):
        socket.send(bytes(2**20 + 2))
        socket.recv(60)
    assert "Traceback" not in server.errors


@pytest.mark.parametrize("rate", [8_000, 16_000, 44_100, 96_000])
def test_frames_of_any_size_resample_as_the_whole_would(rate):
    tone = 20_000 * np.sin(2 * np.pi * 440 * np.arange(rate) / rate)
    pcm, backlog = tone.astype("<i2").tobytes(), Backlog(rate)
    for _ in range(2):
        for start in range(0, len(pcm), 333):
            backlog.add_audio(pcm[start : start + 333])
        backlog.add_command("finish")
        samples = np.frombuffer(backlog.take_audio(10**6), "<i2")
        assert np.abs(samples - soxr.resample(tone, rate, 16_000)).max() < 4
        assert backlog.take_command() == "finish"


def test_the_backlog_is_bounded():
    backlog = Backlog(16_000)
    backlog.add_audio(silence(299))
    with pytest.raises(ApiError, match="300 s"):
        backlog.add_audio(silence(2))
