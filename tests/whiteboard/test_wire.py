import json
import logging

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from lattices import Lattice, best_paths
from whiteboard import limits
from whiteboard import messages as m
from whiteboard.settings import Settings, SettingsError
from whiteboard.throttle import throttled_log
from whiteboard.wire import Decoder, Envelope, WireError, encode

LATTICE = Lattice.from_phonetic("yn ʃɑ̃bʁ")
MESSAGES = [
    m.RollCall(),
    m.Heartbeat(name="w", capability=m.Capability(job="speak", languages=("fr",))),
    m.Task(id="1", job=m.Translate(paths=tuple(best_paths(LATTICE)), lattice=LATTICE)),
    m.Done(id="1", result=m.Recognition(lattice=LATTICE, confidence=0.5)),
    m.Request(id="1", question=m.Submit(turn="t", source=m.TextSource(text="a\0\n#/+ 🙂"))),
    m.Reply(id="1", answer=m.Menu(status="error", error=m.Problem(code="c", message="m"))),
]
AUDIO = bytes(range(256)) * 2500


def decode(payloads):
    decoder = Decoder()
    return [decoder.feed("topic", payload) for payload in payloads][-1]


@pytest.mark.parametrize("message", MESSAGES, ids=lambda message: message.kind)
def test_a_message_comes_back_the_same(message):
    assert decode(encode(message)) == (message, b"")


def test_audio_travels_in_bounded_chunks_and_a_repeated_one_is_harmless():
    payloads = list(encode(MESSAGES[0], AUDIO))
    assert max(map(len, payloads)) < limits.CHUNK_BYTES + 200 < len(AUDIO)
    assert decode([*payloads[:2], payloads[0], *payloads[2:]]) == (MESSAGES[0], AUDIO)


@pytest.mark.parametrize("lost", range(3))
def test_audio_with_a_chunk_missing_is_never_delivered(lost):
    payloads = list(encode(MESSAGES[0], AUDIO))
    with pytest.raises(WireError, match="audio"):
        decode(payloads[:lost] + payloads[lost + 1 :])


def test_an_added_field_is_ignored_and_another_version_is_refused():
    assert decode([b'{"version":1,"message":{"kind":"roll_call","new":1}}'])[0] == m.RollCall()
    with pytest.raises(WireError, match="version"):
        decode([b'{"version":2,"message":{"kind":"roll_call"}}'])


def test_a_worker_that_also_takes_an_unknown_input_is_heard():
    capability = {"job": "translate", "languages": ["it"], "inputs": ["text", "audio", "paths"]}
    message = {"kind": "heartbeat", "name": "w", "capability": capability}
    heartbeat, _ = decode([json.dumps({"version": 1, "message": message}).encode()])
    assert heartbeat.capability.inputs == ("text", "paths")


def test_a_turn_of_a_new_language_or_source_can_be_read():
    entry = {"kind": "entry", "turn": "t", "at": 0, "source": "picture", "language": "it"}
    entry["menu"] = {"status": "ok", "language": "it"}
    message = {"kind": "reply", "id": "1", "answer": entry}
    reply, _ = decode([json.dumps({"version": 1, "message": message}).encode()])
    assert (reply.answer.source, reply.answer.menu.language) == ("picture", "it")


def test_a_message_too_large_for_the_broker_is_refused_before_it_is_sent():
    with pytest.raises(WireError, match="limit"):
        encode(m.Task(id="1", job=m.Translate(text="a" * limits.MESSAGE_BYTES)))


@settings(derandomize=True, deadline=None, database=None, max_examples=300)
@given(st.sampled_from(MESSAGES), st.integers(0, 400), st.integers(0, 8), st.binary(max_size=4))
def test_a_damaged_payload_is_a_clean_error_or_a_whole_message(message, place, cut, noise):
    (payload,) = encode(message)
    place %= len(payload)
    try:
        decoded, _ = decode([payload[:place] + noise + payload[place + cut :]])
    except WireError:
        return
    assert decode(encode(decoded))[0] == decoded


def test_a_score_must_be_finite():
    rendering = {"french": "a", "translation": "b", "score": float("nan")}
    done = {"kind": "done", "id": "1", "result": {"kind": "translation", "renderings": [rendering]}}
    with pytest.raises(WireError, match="score"):
        decode([json.dumps({"version": 1, "message": done}).encode()])


@pytest.mark.parametrize(
    ("detail", "cause"),
    [
        ({"a": "x" * limits.HEARTBEAT_BYTES}, "limit"),
        ({"a": json.loads("[" * 9 + "]" * 9)}, "deep"),
    ],
)
def test_a_heartbeat_that_would_spoil_the_overview_is_refused(detail, cause):
    message = MESSAGES[1].model_dump() | {"detail": detail}
    with pytest.raises(WireError, match=cause):
        decode([json.dumps({"version": 1, "message": message}).encode()])


def test_a_wary_decoder_counts_values_but_not_what_strings_hold():
    crowded = {"kind": "reply", "id": "1", "answer": {"kind": "overview", "workers": [{}] * 30_000}}
    with pytest.raises(WireError, match="values"):
        Decoder(wary=True).feed("t", json.dumps({"version": 1, "message": crowded}).encode())
    wordy = m.Task(id="1", job=m.Translate(text='\\",{' * 200_000 + "\\"))
    assert Decoder(wary=True).feed("t", *encode(wordy)) == (wordy, b"")


def test_an_account_that_floods_with_chunks_loses_only_its_own():
    decoder = Decoder()
    first, *rest = encode(MESSAGES[0], AUDIO)
    decoder.feed("from/honest/1", first)
    floods = [list(encode(MESSAGES[0], b"x")) for _ in range(1000)]
    for number, (chunk, _) in enumerate(floods):
        decoder.feed(f"from/greedy/{number}", chunk)
    assert [decoder.feed("from/honest/1", payload) for payload in rest][-1] == (MESSAGES[0], AUDIO)
    with pytest.raises(WireError, match="did not arrive"):
        decoder.feed("from/greedy/0", floods[0][1])


def test_a_flood_writes_few_lines(caplog):
    log = throttled_log("flooded")
    for _ in range(1000):
        log.log(logging.WARNING, "again")
    assert len(caplog.records) == 10


def test_settings_pass_through_the_environment_and_hide_their_passwords():
    chosen = Settings(mqtt_url="mqtt://u:secret@127.0.0.1:1", lease_seconds=1.5, languages="")
    assert Settings.from_environment(chosen.to_environment()) == chosen
    assert "secret" not in repr(chosen)


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("CSTAR_MQTT_URL", "mqtt://u:secret@127.0.0.1:port"),
        ("CSTAR_REDIS_URL", "127.0.0.1"),
        ("CSTAR_NAMESPACE", "a/#"),
        ("CSTAR_TRIES", "0"),
    ],
)
def test_a_bad_setting_is_named(name, value):
    with pytest.raises(SettingsError, match=name) as raised:
        Settings.from_environment({name: value})
    assert "secret" not in str(raised.value)


@pytest.mark.parametrize("message", MESSAGES)
def test_a_payload_is_exactly_its_envelope(message):
    for payload in (*encode(message), *encode(message, b"audio")):
        header = payload.partition(b"\0")[0].decode()
        assert Envelope.model_validate_json(header).model_dump_json(exclude_none=True) == header
