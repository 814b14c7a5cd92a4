"""docs/protocol.md against the models."""

import dataclasses
import json
import re
import typing

from pydantic import BaseModel

from benchmarks.servers import DEPLOY
from lattices import Lattice
from whiteboard import limits, messages
from whiteboard.wire import Envelope

PAGE = (DEPLOY.parent / "docs" / "protocol.md").read_text(encoding="utf-8")
INTERNAL = ("Inspect", "Inspection", "GetOverview", "Overview", "Presence")


def examples():
    for block in re.findall(r"```json\n(.*?)```", PAGE, re.DOTALL):
        yield from re.split(r"\n(?=\{)", block)


def assert_within(written, read):
    """A model drops a field that it does not know, so a misspelt one would pass unseen."""
    if isinstance(written, dict):
        for name, value in written.items():
            assert_within(value, read[name])
    elif isinstance(written, list):
        for pair in zip(written, read, strict=True):
            assert_within(*pair)
    elif isinstance(written, str) and written.startswith("{"):
        assert json.loads(written) == json.loads(read)
    else:
        assert written == read


def names(annotation, seen):
    """Every field and every fixed word that a type can hold."""
    if typing.get_origin(annotation) is typing.Literal:
        yield from (word for word in typing.get_args(annotation) if isinstance(word, str))
    elif not isinstance(annotation, type):
        for part in typing.get_args(annotation):
            yield from names(part, seen)
    elif annotation not in seen:
        seen.add(annotation)
        fields = {}
        if issubclass(annotation, BaseModel):
            fields = {name: field.annotation for name, field in annotation.model_fields.items()}
        elif dataclasses.is_dataclass(annotation):
            fields = typing.get_type_hints(annotation)
        for name, field in fields.items():
            yield name
            yield from names(field, seen)


def test_every_example_is_read_as_it_is_written():
    kinds = set()
    for example in examples():
        envelope = Envelope.model_validate_json(example)
        assert_within(json.loads(example), envelope.model_dump(mode="json"))
        kinds.add(envelope.message.kind)
    assert kinds == {"heartbeat", "task", "done", "roll_call", "request", "reply", "chunk"}


def test_every_public_field_and_kind_is_described():
    elsewhere = {Lattice, *(getattr(messages, name) for name in INTERNAL)}
    public = set(names(Envelope, elsewhere))
    assert {"renderings", "spellings", "hands_free", "leaving"} <= public
    assert public - set(re.findall(r"`(\w+)`", PAGE)) == set()


def test_the_stated_sizes_are_the_limits():
    assert f"at most {limits.MESSAGE_BYTES:,} bytes" in PAGE
    assert f"up to {limits.CHUNK_BYTES:,} bytes and {limits.AUDIO_BYTES >> 20} MiB" in PAGE
