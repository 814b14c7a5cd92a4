import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from lexicon import load
from lexicon.memory import MOST_CANDIDATES, MOST_RECORDS, Candidate, Memory, Question, Turn, recall

LEXICON = load()
ROOM = {"key": "chambre.noun.f", "sense": "Zimmer", "gender": "f", "number": "sg", "salience": 7}
SUITE = ROOM | {"key": "suite.noun.f"}
NIGHTS = {"version": 1, "asked": {"kind": "count", "key": "nuit.noun.f"}}
IDLE, PLAIN = {"version": 1, "idle": True}, {"version": 1}


def naming(*candidates):
    return {"version": 1, "candidates": list(candidates)}


def other(record):
    return record | {"speaker": "other"}


def lemmas(records):
    return [each.entry.lemma for each in recall(records, LEXICON).candidates]


def test_a_later_noun_comes_first_unless_it_is_much_less_salient():
    assert lemmas([naming(SUITE), naming(ROOM)]) == ["suite", "chambre"]
    assert lemmas([naming(SUITE | {"salience": 3}), naming(ROOM)]) == ["chambre", "suite"]
    assert lemmas([*[IDLE] * MOST_RECORDS, naming(ROOM)]) == []


@pytest.mark.parametrize(
    ("records", "is_open"),
    [
        ([NIGHTS], True),
        ([other(NIGHTS)], True),
        ([IDLE, other(IDLE), other(NIGHTS)], True),
        ([other(PLAIN), other(NIGHTS)], True),
        ([PLAIN, other(NIGHTS)], False),
        ([other(PLAIN), NIGHTS], False),
        ([PLAIN, NIGHTS], False),
        ([{"speaker": "other"}, other(NIGHTS)], False),
        ([other({"version": 1, "asked": {"kind": "other"}}), other(NIGHTS)], False),
    ],
)
def test_a_question_is_answered_once(records, is_open):
    nights = Question("count", LEXICON.entry("nuit.noun.f"))
    assert (recall(records, LEXICON).question == nights) == is_open


@pytest.mark.parametrize(
    "record",
    [
        naming(ROOM) | {"version": 2},
        naming(*[ROOM] * (MOST_CANDIDATES + 1)),
        naming(ROOM, ROOM | {"salience": 10**9}),
        naming(ROOM | {"gender": ["f"]}),
        naming(ROOM | {"key": "zorglube.noun.f"}),
        naming(ROOM | {"key": "prendre.verb"}),
        naming(ROOM) | {"asked": "nuit"},
        "la chambre",
    ],
)
def test_a_bad_record_is_ignored_and_the_others_are_kept(record):
    assert lemmas([record, naming(SUITE)]) == ["suite"]


NAMES = st.sampled_from(["version", "candidates", "asked", "kind", "idle", "count", *ROOM])
JSON = st.recursive(
    st.none() | st.integers(0, 2) | NAMES | st.just(ROOM),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(NAMES, inner, max_size=4),
    max_leaves=8,
)


@settings(max_examples=60, deadline=None, database=None)
@given(JSON, JSON)
def test_any_json_may_be_given(candidates, asked):
    records = [{"version": 1, "candidates": candidates, "asked": asked}, asked]
    assert set(lemmas(records)) | set(lemmas(candidates)) <= {"chambre"}


def test_a_record_stays_small_and_reads_back():
    nouns = [
        LEXICON.find(word, "noun")[0]
        for word in ["clé", "lit", "gare", "bus", "taxi", "rue", "pain", "vin", "eau", "thé"]
    ]
    turn = Turn(Memory())
    turn.add([Candidate(e, e.senses[-1], e.gender, "sg", 7) for e in nouns], None, idle=False)
    written = json.dumps(turn.record())
    assert len(written) < 1500
    assert recall([json.loads(written)], LEXICON).candidates == turn.memory.candidates[:8]
