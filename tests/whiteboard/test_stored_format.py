"""What Redis holds: as format 1 was first written, and when it is damaged.

`format-1.tsv` has the key, field and value of all that the real engines left of one conversation.
Never edit it: users have such data, so every release must read it.
"""

from pathlib import Path

import pytest
import redis

from lexicon import load_configured
from lexicon.memory import recall
from whiteboard.messages import Recognition
from whiteboard.worker import recogniser

from .rig import ENGINES, LATTICE, asynchronous, code_of, engine, stored_keys, system

SAMPLE = Path(__file__).with_name("format-1.tsv")
_CENTURY_SECONDS = 100 * 365 * 24 * 3600


@pytest.fixture
def settings(settings):
    return settings.model_copy(update={"conversation_seconds": _CENTURY_SECONDS})


@pytest.fixture
def store(settings):
    with redis.Redis.from_url(settings.redis_url) as store:
        for row in SAMPLE.read_text(encoding="utf-8").splitlines():
            key, field, value = row.split("\t")
            if field:
                store.hset(f"{settings.namespace}:{key}", field, value)
            else:
                store.sadd(f"{settings.namespace}:{key}", value)
        yield store


@asynchronous
async def test_a_conversation_in_format_1_is_read_and_goes_on(settings, store):
    jobs = []
    asr = recogniser("asr", lambda _: Recognition(lattice=LATTICE))
    async with system(settings, asr, engine("de", before=jobs.append), ENGINES[1]) as client:
        assert (await client.menu("open")).readings[0].french == "deux"
        entries = (await client.conversation("desk")).turns
        assert [(e.turn, e.source, e.language, e.role, e.choice, e.dismissed) for e in entries] == [
            ("french", "text", "fr", "client", None, False),
            ("lattice", "lattice", "fr", "client", None, True),
            ("reply", "text", "en", "agent", 0, False),
            ("open", "audio", "fr", "client", None, False),
        ]
        assert [await client.turn(entry.turn) for entry in entries] == list(entries)
        french, reply = entries[0].menu.readings[0], entries[2].menu.readings[0]
        assert french.text("de") == "Ich möchte eine Suite."
        assert (reply.original, reply.french) == ("For how many nights?", "Pour combien de nuits ?")
        assert reply.interchange[0].startswith("a:request-information")
        assert [path.text for path in (await client.inspect("lattice")).paths] == ["oui"]

        await client.submit("Je voudrais une suite.", conversation="desk", turn="french")
        assert await code_of(client.submit("Non.", turn="erased")) == "erased"
        live = await client.listen(conversation="desk", turn="live")
        await live.send(b"pcm!pcm!")
        await live.finish()
        assert (await client.menu("live")).status == "ok"

    assert [record["speaker"] for record in jobs[-1].memory] == ["same", "other", "same"]
    assert jobs[-1].memory[1:] == jobs[0].memory
    remembered = recall(jobs[0].memory, load_configured())
    assert (remembered.question.kind, remembered.question.entry.key) == ("count", "nuit.noun.f")
    assert "suite.noun.f" in [candidate.entry.key for candidate in remembered.candidates]


@asynchronous
async def test_a_damaged_line_stops_nothing_and_its_turn_is_still_erased(settings, store):
    key = f"{settings.namespace}:v1:conversation:desk"
    store.hset(key, "reply", store.hget(key, "reply").replace(b'"choice":0', b'"choice":7'))
    async with system(settings) as client:
        turns = (await client.conversation("desk")).turns
        assert [entry.turn for entry in turns] == ["french", "lattice", "open"]
        await client.erase("desk")
    assert {field for key in stored_keys(store, settings) for field in store.hkeys(key)} == {
        b"erased"
    }


@asynchronous
async def test_a_damaged_turn_can_be_submitted_again_and_is_not_logged(settings, store, caplog):
    store.hset(f"{settings.namespace}:v1:turn:french", "outcome/old", '{"result": "Dupont"}')
    async with system(settings, *ENGINES) as client:
        assert await code_of(client.turn("french")) == "unknown_turn"
        await client.translate("Je voudrais une suite.", conversation="desk", turn="french")
        assert (await client.menu("french")).status == "ok"
    assert "damaged" in caplog.text
    assert "Dupont" not in caplog.text
