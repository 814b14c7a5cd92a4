import csv
import gzip
import io
import json
import tempfile
import wave
from pathlib import Path

import numpy as np
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from components.asr.model_file import read_model, write_model
from components.mt_ariane.node import transcription
from cstar.corpus import read_corpus
from cstar.corpus.rows import plain
from cstar.microphone import Microphone
from cstar.replay.storage import Journal
from lattices import (
    Arc,
    Lattice,
    LatticeError,
    ariane_text,
    best_paths,
    load_lattice,
    parse_occurrence,
    read_slf,
    write_slf,
)
from lattices.phones import PHONEMES, format_phones, parse_phones
from whiteboard import messages, wire

seeded = settings(
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=25,
    suppress_health_check=[HealthCheck.too_slow],
)

phone = st.lists(st.sampled_from(sorted(PHONEMES)), min_size=1, max_size=2, unique=True).map(tuple)
phones = st.lists(phone, max_size=3).map(tuple)
text = st.text(
    st.sampled_from("aé '\"\\|%{}#=,;\t\n\x85") | st.characters(codec="utf-8"), max_size=6
)
spellings = st.lists(text.filter(str.strip), max_size=2).map(tuple)
score = st.floats(-1e6, 1e6)


@st.composite
def lattices(draw):
    """A chain, so that every node is on a path, with more arcs beside it."""
    final = draw(st.integers(1, 3))
    span = st.sets(st.integers(0, final), min_size=2, max_size=2).map(sorted)
    spans = [[node, node + 1] for node in range(final)] + draw(st.lists(span, max_size=3))
    rest = st.tuples(phones.map(format_phones), spellings, score, score)
    times = [draw(st.none() | st.floats(0, 1e4)) for _ in range(final + 1)]
    return Lattice(tuple(times), tuple(Arc(*span, *draw(rest)) for span in sorted(spans)))


def scores(lattice, node=0):
    if node == lattice.final:
        return [0.0]
    return [arc.score + rest for arc in lattice.outgoing[node] for rest in scores(lattice, arc.end)]


@seeded
@given(lattices())
def test_a_lattice_comes_back_from_json_slf_and_the_wire(lattice):
    assert Lattice.from_json(lattice.to_json()) == lattice
    assert read_slf(write_slf(lattice)) == lattice
    task = messages.Task(id="1", job=messages.Translate(lattice=lattice))
    assert wire.Decoder().feed("topic", *wire.encode(task)) == (task, b"")


@seeded
@given(lattices())
def test_the_best_path_is_the_best_of_all_and_comes_back_from_ariane_text(lattice):
    [best] = best_paths(lattice, 1)
    assert best.score == pytest.approx(max(scores(lattice)), abs=1e-6)
    read = [parse_occurrence(word) for word in ariane_text([best]).split()]
    assert read == [(word.phonetic, word.spellings) for word in best.words]


@seeded
@given(lattices(), st.floats(0, 1, exclude_max=True))
def test_a_gzipped_lattice_that_is_cut_anywhere_is_refused(lattice, share):
    packed = gzip.compress(write_slf(lattice).encode())
    assert load_lattice(packed).times == lattice.times
    with pytest.raises(LatticeError):
        load_lattice(packed[: int(share * len(packed))])


@seeded
@given(phones)
def test_phones_come_back_from_their_notation(word):
    assert parse_phones(format_phones(word)) == word


@seeded
@given(st.text())
def test_any_text_comes_back_from_ebcdic(original):
    assert transcription.decode(transcription.encode(original)) == original


@seeded
@given(st.lists(st.text("aé ,;'\"", max_size=8), min_size=1, max_size=4), st.sampled_from("\t,;"))
def test_a_table_and_its_json_lines_give_the_same_turns(endings, separator):
    turns = [f"oui{ending}" for ending in endings]
    table = io.StringIO()
    csv.writer(table, delimiter=separator).writerows([("fr", "turn"), *((t, 1) for t in turns)])
    with tempfile.TemporaryDirectory() as folder:
        for content in (table.getvalue(), "\n".join(json.dumps({"fr": turn}) for turn in turns)):
            (path := Path(folder, "manifest")).write_bytes(content.encode())
            assert [row.text for row in read_corpus(path).rows] == list(map(plain, turns))


@seeded
@given(st.lists(text, min_size=1, max_size=3), st.integers(1, 20))
def test_a_torn_journal_loses_only_its_last_entry(values, torn):
    with tempfile.TemporaryDirectory() as folder:
        journal = Journal(path := Path(folder, "journal"))
        for value in values:
            journal.append({"value": value})
        path.write_bytes(path.read_bytes()[: -1 - torn])
        journal.append({"value": "later"})
        assert [entry["value"] for entry in journal.read_new()] == [*values[:-1], "later"]


@seeded
@given(st.lists(st.integers(-32768, 32767), min_size=1, max_size=20), st.integers(1, 2))
def test_a_wav_stream_gives_its_samples(samples, channels):
    pcm = np.array(samples, "<i2")
    with tempfile.TemporaryFile() as file:
        with wave.open(file, "wb") as writer:
            writer.setparams((channels, 2, 16_000, 0, "NONE", ""))
            writer.writeframes(pcm.repeat(channels).tobytes())
        file.seek(0)
        microphone, heard = Microphone(file.fileno(), 8_000), b""
        while not microphone.ended:
            heard += microphone.read(1 << 16)
    assert heard == pcm.tobytes()


@seeded
@given(st.lists(st.floats(), max_size=5))
def test_a_model_comes_back_from_its_file(weights):
    with tempfile.TemporaryDirectory() as folder:
        write_model(path := Path(folder, "model"), "head", {"weights": np.array(weights)})
        np.testing.assert_array_equal(read_model(path, "head")["weights"], weights)
