"""Rows in several languages: reading them, their memory, their scores and their exports."""

import csv
import io
from xml.etree import ElementTree

import pytest

from cstar.corpus import dialogues, read_corpus
from cstar.errors import InputError
from cstar.replay import Result, Run, export, report
from cstar.samples import DIALOGUES
from whiteboard.messages import Menu, Reading

MIXED = """dialogue,turn,Speaker,Language,text,fr
d,2,Réception,en-GB,How many nights?,Combien de nuits ?
d,1,Guest,,Une chambre.,
e,1,A,Deutsch,Danke.,Merci.
d,3,Guest,fr,Trois.,
e,2,B,it,Grazie.,
"""


def rows(files, name, content, **options):
    return read_corpus(files({name: content}) / name, **options).rows


def test_a_row_has_a_language_and_a_role(files):
    *good, bad = rows(files, "a.csv", MIXED)
    assert [(row.language, row.role, row.text, row.references) for row in good] == [
        ("en", "agent", "How many nights?", {"fr": ("Combien de nuits ?",)}),
        ("fr", "client", "Une chambre.", {}),
        ("de", None, "Danke.", {"fr": ("Merci.",)}),
        ("fr", "client", "Trois.", {}),
    ]
    assert "its language is it" in bad.fault


def test_a_corpus_is_translated_from_the_column_that_is_asked_for(files):
    lines = '{"text": "Oui.", "en": ["Yes.", "Yeah."]}\n{"text": "Non.", "en": []}\n'
    yes, no = rows(files, "a.jsonl", lines, language="en")
    assert (yes.text, yes.references) == ("Yes.", {"fr": ("Oui.",)})
    assert no.fault and not no.text
    assert rows(files, "b.tsv", "German\nJa.\n", language="de")[0].text == "Ja."
    with pytest.raises(InputError, match="no de column"):
        rows(files, "c.csv", "fr,en\nOui.,Yes.\n", language="de")


@pytest.fixture
def run(files, tmp_path):
    """Opened again once its first two turns are done."""
    run = Run.create(tmp_path / "run", read_corpus(files({"a.csv": MIXED}) / "a.csv"))
    for index, french in ((1, "Une chambre."), (0, "Combien de nuits ?")):
        row = run.rows[index]
        reading = Reading(
            french=french,
            phonetic="",
            translations={"en": "back"},
            confidence=1,
            unknown=(),
            complete=True,
            record={"said": french},
            original=row.text * (row.language != "fr"),
        )
        run.record(
            index, Result(menu=Menu(status="ok", readings=(reading,), language=row.language))
        )
    return Run.open(run.folder)


def test_a_resumed_run_remembers_each_dialogue_in_turn_order(run):
    assert run.memory(3) == (
        {"said": "Combien de nuits ?", "speaker": "other"},
        {"said": "Une chambre.", "speaker": "same"},
    )
    assert run.memory(1) == run.memory(2) == ()


def test_a_reply_is_scored_on_its_french_and_exported_with_its_own_words(run):
    assert {code: chrf.score for code, chrf in report(run).overall.chrf.items()} == {"fr": 100}
    unit = ElementTree.fromstring(export(run, "tmx")).find("body/tu")
    assert unit.get("srclang") == "en"
    assert [seg.text for seg in unit.iter("seg")] == ["How many nights?", "Combien de nuits ?"]
    first = next(csv.DictReader(io.StringIO(export(run, "csv").decode("utf-8-sig"))))
    assert (first["language"], first["role"], first["original"]) == (
        "en",
        "agent",
        "How many nights?",
    )


def test_the_shipped_dialogues_are_ten_two_way_ones_with_references():
    shipped = read_corpus(DIALOGUES).rows
    assert "model-written" in DIALOGUES.read_text("utf-8").splitlines()[0]
    assert all(row.references and row.role and not row.fault for row in shipped)
    assert [len({shipped[i].language for i in own}) for own in dialogues(shipped).values()] == [
        2
    ] * 10
