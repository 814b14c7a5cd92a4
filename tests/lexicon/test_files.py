import unicodedata

import pytest

from lexicon import LexiconError, Realisation, load
from lexicon.check import check, main
from lexicon.count_words import table_lines
from lexicon.loading import read_entries

SAMPLE = """format 1
[noun room]
salle d'étuve | f "à vapeur" | das warme Dampfbad, Dampfbäder; to=zu | steam room; at=at
[verb]
se prélasser | | sich aus/strecken | stretch out | sur!:auf+dat:on de-inf  # on a deckchair
"""


def folder(tmp_path, content):
    data = content if isinstance(content, bytes) else f"format 1\n{content}\n".encode()
    (tmp_path / "own.lex").write_bytes(data)
    return tmp_path


def read(tmp_path, content):
    faults = []
    return read_entries([folder(tmp_path, content)], faults), faults


def test_the_built_in_lexicon_has_no_fault():
    assert check()[1] == []


def test_a_line_becomes_an_entry(tmp_path):
    (noun, verb), faults = read(tmp_path, SAMPLE.encode())
    assert faults == []
    assert (noun.words, noun.classes) == (("salle", "d'", "étuve"), {"room", "place"})
    german, english = noun.senses[0].german, noun.senses[0].english
    assert (german.before, german.gender, german.plural) == (("warm",), "n", "Dampfbäder")
    assert (german.at, german.to, english.at, english.plural) == ("in", "zu", "at", "rooms")
    assert (verb.clitics, verb.words, verb.auxiliary) == (("se",), ("prélasser",), "être")
    sense = verb.senses[0]
    assert (sense.german.prefix, sense.german.reflexive) == ("aus", "acc")
    assert sense.english.particle == "out"
    assert sense.argument("sur").required
    assert sense.argument("sur").german == Realisation("pp", "auf", "dat")
    assert sense.argument("de-inf").english == Realisation("to-inf")


@pytest.mark.parametrize(
    "saved",
    [
        SAMPLE.encode("utf-8-sig"),
        SAMPLE.encode("utf-16"),
        SAMPLE.encode("utf-16-be"),
        SAMPLE.replace("\n", "\r\n").encode(),
        SAMPLE.replace("\n", "\r").encode(),
        unicodedata.normalize("NFD", SAMPLE).encode(),
        SAMPLE.replace("'", "’").replace('"à vapeur"', "« à vapeur »").encode(),
        SAMPLE.replace(" | ", "\u00a0|\t").encode(),
    ],
    ids=["bom", "utf16", "utf16be", "crlf", "cr", "nfd", "typographic", "spaces"],
)
def test_a_file_as_people_save_it_reads_the_same(tmp_path, saved):
    clean = [(e.key, e.words, e.senses, e.source) for e in read(tmp_path, SAMPLE.encode())[0]]
    entries, faults = read(tmp_path, saved)
    assert ([(e.key, e.words, e.senses, e.source) for e in entries], faults) == (clean, [])


@pytest.mark.parametrize(
    ("content", "line", "cause"),
    [
        (b"[noun]\n", 1, "expected 'format 1'"),
        (b"format 2\n", 1, "expected 'format 1'"),
        (SAMPLE.encode("cp1252"), 3, "save it as UTF-8"),
        ("[noun]\nyourte | f | die Jurte, -n | yurt\0", 3, "control character"),
        ("yourte | f | die Jurte, -n | yurt", 2, "heading"),
        ("[noun]\nyourte | f | die Jurte, -n", 3, "found 3 columns"),
        ("[noun]\nyourte | | die Jurte, -n | yurt", 3, "needs its gender"),
        ("[noun]\nyourte | m f | die Jurte, -n | yurt", 3, "exclude each other"),
        ("[noun]\nyourte | f bilding | die Jurte, -n | yurt", 3, "did you mean 'building'"),
        ("[noun]\nyourte | f | Jurte | yurt", 3, "like 'die Dusche, -n'"),
        ("[noun]\nyourte | f | die Jurte, n | yurt", 3, "the plural 'n'"),
        ("[noun]\nyourte | f | die Jurte, -n | yurt; weak", 3, "unknown English option"),
        ("[noun]\nyourte | f | die Jurte, -n |", 3, "English is missing"),
        ("[noun]\n| | die Jurte, -n | yurt", 3, "no entry above"),
        ("[noun]\n+ yourte | f | die Jurte, -n | yurt", 3, "no entry yourte.noun.f"),
        ("[adj]\nx | | x | x\nx | | y | y", 4, "already at"),
        ("[adj]\nx | | x | x\n| pre | y | y", 4, "first line"),
        ("[adj]\nx | | x | x\n= x plural", 4, "unknown feature 'plural'"),
        ("[adj]\nrâ*pé | | gerieben | grated", 3, "just before a word"),
        ("[verb]\nfrire | | braten | fry", 3, "no paradigm"),
        ("[verb]\nskier | like=finir | laufen | ski", 3, "cannot inflect like finir"),
        ("[verb]\nskier | mood=past | laufen | ski", 3, "not a value of mood="),
        ("[verb]\nskier | | laufen | ski | sur", 3, "FRENCH:GERMAN:ENGLISH"),
        ("[verb]\nskier | | laufen | ski | sur:mit+acc:on", 3, "governs dat"),
        ("[verb]\nskier | | laufen | ski | objet", 3, "unknown slot"),
    ],
)
def test_a_fault_gives_file_line_and_cause(tmp_path, content, line, cause):
    (fault,) = read(tmp_path, content)[1]
    assert fault.startswith(f"{tmp_path / 'own.lex'}:{line}: ")
    assert cause in fault


def test_a_users_words_go_on_top_and_keep_their_grammar(tmp_path):
    lexicon = load([folder(tmp_path, "[verb]\nréserver | | buchen | reserve")])
    sense = lexicon.lookup("réservons")[0].entry.select(["obj"])[0]
    assert (sense.german.lemma, sense.argument("obj").german.case) == ("buchen", "acc")
    assert load().entry("réserver.verb").senses[0].german.lemma == "reservieren"


def test_a_plus_adds_a_last_sense(tmp_path):
    lexicon = load([folder(tmp_path, '[noun]\n+ note | f "à l\'école" | die Note, -n | grade')])
    senses = lexicon.entry("note.noun.f").senses
    assert (senses[0].english.text, senses[-1].english.text) == ("bill", "grade")


def test_a_wrong_folder_is_refused(tmp_path):
    with pytest.raises(LexiconError, match="not a folder"):
        load([tmp_path / "absent"])
    with pytest.raises(LexiconError, match=r"no \.lex file"):
        load([tmp_path])


def test_the_checker_reports_likely_slips(tmp_path, capsys):
    content = """[noun]
zig | m | der Zeitung, -en | x
zag | m | die Jurte, Zelte | x
zog | m | die Jurte, -en | x
[verb]
zigzaguer de | | laufen | x
zoner | obj=@zorglub | laufen | x | obj:nom:obj dat:nom:to"""
    assert main([str(folder(tmp_path, content))]) == 1
    report = capsys.readouterr().out
    causes = ["gender f", "plural of Jurte", "not -en", "in the frame", "@zorglub", "both the"]
    assert [cause for cause in causes if cause not in report] == []
    assert "6 faults" in report


def test_the_frequency_table_counts_words_seen_twice():
    assert list(table_lines(["Oui, oui.", "oui non non si"]))[3:] == ["8.7: oui", "8.5: non"]
