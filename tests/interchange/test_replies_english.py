import re
import shutil

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from components.interchange import Interchange
from components.interchange.examples import examples
from components.interchange.replies import Replies, ReplyError, RuleError
from components.interchange.replies.source import RULES
from lexicon import English, German, load
from lexicon.glossary import Term, entries_of


@pytest.fixture(scope="module")
def read(replies, unfolded):
    return lambda text, memory=(): unfolded(replies.understand(text, "en", "c", memory).units)


def edited_rules(folder, section, line):
    """The shipped rules, with one line that goes before all others."""
    for name in ("en", "common"):
        shutil.copytree(RULES / name, folder / name)
    (folder / "en" / "a.rules").write_text(f"format 1\n[{section}]\n{line}\n")
    return folder


def test_the_examples_of_the_rules(check_rule_examples):
    assert check_rule_examples("en") > 40


def test_the_examples_of_the_inventory(interchange, replies, unfolded):
    """Each is one way to say its IF, so a few are read as a paraphrase."""

    def loosely(units):
        text = re.sub(r", (referent|sex|address)=[\w-]+", "", unfolded(units))
        return re.sub(r"\((\w+)\)", r"\1", text).replace("subject=that", "subject=it")

    same = 0
    for example in examples():
        understood = replies.understand(example.en, "en", "c")
        assert understood.complete, example.en
        same += loosely(understood.units) == loosely(interchange.read(example.general))
    assert same > 0.9 * len(examples())


def test_units_are_folded_and_carry_the_speaker(replies):
    (unit,) = replies.understand("The room costs €95 a night.", "en", "a").units
    assert (unit.speaker, unit.action) == ("a", "give-information+price+room")


@pytest.mark.parametrize(
    "variant",
    [
        "we dont have a room for two nights",
        "WE DON'T HAVE A ROOM FOR TWO NIGHTS!",
        "\ufeff We don’t have a room  for 2\u00a0nights.\r\n",
        "“Um, we do not have a room for two nights…”",
    ],
)
def test_spelling_and_typography_do_not_matter(read, variant):
    assert read(variant) == read("We don't have a room for two nights.") != ""


@pytest.mark.parametrize(
    ("text", "marks"),
    [
        ("We arrive on 03/04.", {"md3, april", "md4, march"}),
        ("it costs two fifty", {"quantity=250", "quantity=2.5"}),
        ("no rooms are available", {"det=no", "say(no)"}),
    ],
)
def test_an_ambiguous_value_has_rivals(replies, unfolded, text, marks):
    understood = replies.understand(text, "en")
    readings = [unfolded(each.units) for each in (understood, *understood.rivals)]
    assert not understood.complete
    assert len(readings) == 2
    assert all(sum(mark in reading for reading in readings) == 1 for mark in marks)


@pytest.mark.parametrize(
    "text",
    [
        "Breakfast is free unless blorg.",
        "Blorg not, the pool is open.",
        "The pool is open, blorg only.",
        "i doubt blorg the pool is open",
        "The room costs 80 blorgs.",
        "We have a room blorg Tuesday.",
        "We arrive on the 31st of June.",
        "no blorg",
    ],
)
def test_a_unit_in_the_scope_of_a_leftover_is_withheld(replies, text):
    understood = replies.understand(text, "en")
    assert (understood.units, understood.leftovers) == ((), (text.rstrip("."),))


def test_a_leftover_spares_other_sentences(read, replies):
    text = "We have a room. Blorg is not zorg! It costs 80 euros."
    assert read(text) == read("We have a room. It costs 80 euros.")
    assert replies.understand(text, "en").leftovers == ("Blorg is not zorg",)


@pytest.mark.parametrize(
    ("rule", "text"),
    [
        ('Neg -> "not" | - | -1', "We do not have a room."),
        ("Int -> Whole | 18 | -1", "It costs 80 euros."),
        ("Day -> Weekday | friday | -1", "We arrive on Monday."),
        ('Dependent -> "if" S | - | -1', "We stay if it rains."),
        ("VP -> Verb | $1, polarity=negative | -1", "We have a room."),
    ],
)
def test_the_guard_overrules_a_faulty_rule(interchange, read, unfolded, tmp_path, rule, text):
    faulty = Replies(interchange, edited_rules(tmp_path, "phrases", rule))
    assert unfolded(faulty.understand(text, "en", "c").units) == read(text) != ""


def record(*keys, asked=None):
    noun = {"sense": "", "gender": "f", "number": "sg", "salience": 8}
    found = {"version": 1, "speaker": "other", "candidates": [noun | {"key": k} for k in keys]}
    return [found | ({"asked": asked} if asked else {})]


def test_memory_gives_referents(read):
    memory = record("nuit.noun.f", "suite.noun.f")
    assert "object=(it, referent=suite)" in read("I'll take it.", memory)
    assert "referent" not in read("I'll take it.")
    assert "referent" not in read("I'll take them.", memory)
    assert "(it, referent=table)" in read("We have a table. It is small.", memory)


@pytest.mark.parametrize(
    ("asked", "text", "wanted"),
    [
        ({"kind": "count", "key": "nuit.noun.f"}, "Three.", "(one, quantity=3, referent=night)"),
        ({"kind": "count", "key": "nuit.noun.f"}, "For three.", "duration=(night, quantity=3)"),
        ({"kind": "hour"}, "Yes, about eight.", "time=(8:00, relation=around)"),
        ({"kind": "date"}, "12", "time=md12"),
        ({"kind": "other"}, "Weberling.", 'object="Weberling"'),
        ({"kind": "other"}, "Three.", "object=(one, quantity=3))"),
    ],
)
def test_a_bare_number_or_name_answers_the_open_question(read, asked, text, wanted):
    assert wanted in read(text, record("chambre.noun.f", asked=asked))


def test_a_users_words_are_understood(replies, tmp_path):
    (tmp_path / "own.lex").write_text("format 1\n[noun]\nyourte | f room | die Jurte, -n | yurt\n")
    lexicon = load([tmp_path])
    renamed = Term("parking", "noun", German("Parkhaus"), English("motor court", plural="x"))
    own = Replies(Interchange(lexicon.extended(entries_of(renamed, lexicon))))
    assert not replies.understand("We have two yurts.", "en").complete
    assert "yourte" in str(own.understand("We have two yurts.", "en").units)
    for name in ("motor court", "parking lot"):
        assert "parking" in str(own.understand(f"We have a {name}.", "en").units)


@pytest.mark.parametrize(
    ("section", "line", "cause"),
    [
        ("phrases", "NP -> Dett N | $2", "no word or rule gives 'Dett'; did you mean"),
        ("phrases", "NP -> Det[num=dual] N | $2", "num has no value 'dual'"),
        ("phrases", "NP -> Det N | $3", r"nothing binds \$3"),
        ("constructions", "be, adj=$a | verb(be)", r"the template loses \$a"),
        ("synonyms noun", "lift | elevatr", "unknown noun 'elevatr'"),
        ("spelling", "a( | b", "missing"),
        ("slots", "obj", "a line of slots has 2 columns, not 1"),
    ],
)
def test_a_faulty_rule_is_named_by_its_line(interchange, tmp_path, section, line, cause):
    with pytest.raises(RuleError, match=rf"a\.rules:3: {cause}"):
        Replies(interchange, edited_rules(tmp_path, section, line)).prepare("en")


def test_what_is_refused(replies):
    for arguments, cause in [
        (("yes", "it"), "language 'it'"),
        (("yes", "en", "x"), "speaker 'x'"),
        (("a " * 1001, "en"), "2,000 characters"),
    ]:
        with pytest.raises(ReplyError, match=cause):
            replies.understand(*arguments)
    assert not replies.understand(" ... ", "en").complete


def test_the_work_of_a_turn_is_bounded(replies):
    understood = replies.understand("one two " * 250, "en")
    assert understood.leftovers
    assert not understood.complete


_WORDS = (
    "we have a room not no if only for two 15 nights at 7.30 pm on may 3rd , . ? ² ٣ \ud800 's -"
)


@settings(max_examples=60, deadline=None, derandomize=True)
@given(st.lists(st.sampled_from(_WORDS.split()) | st.text(max_size=4), max_size=12))
def test_any_text_gives_valid_units(interchange, replies, words):
    understood = replies.understand(" ".join(words), "en")
    assert all(interchange.read(str(unit)) == (unit,) for unit in understood.units)
    assert all(understood.leftovers)
