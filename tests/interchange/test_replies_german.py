import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from components.interchange.examples import examples
from components.interchange.replies.german import German

WORDS = """null ein zwei drei vier fünf sechs sieben acht neun
zehn elf zwölf dreizehn vierzehn fünfzehn sechzehn siebzehn achtzehn neunzehn
zwanzig dreißig vierzig fünfzig sechzig siebzig achtzig neunzig"""
UNITS, TEENS, TENS = (line.split() for line in WORDS.splitlines())


def spelled(number):
    for size, name in ((1000, "tausend"), (100, "hundert")):
        if number >= size:
            return (
                spelled(number // size) + name + (spelled(number % size) if number % size else "")
            )
    if number < 20:
        return (UNITS + TEENS)[number]
    return (UNITS[number % 10] + "und" if number % 10 else "") + TENS[number // 10 - 2]


def test_the_examples_of_the_rules(check_rule_examples):
    assert check_rule_examples("de") > 80


def test_the_examples_of_the_inventory(interchange, replies, unfolded):
    """Each is one way to say its IF, so some are read as a paraphrase."""
    same, complete, sample = 0, 0, examples()[::4]
    for example in sample:
        understood = replies.understand(example.de, "de", "c")
        wanted = unfolded(interchange.read(example.general))
        complete += understood.complete
        same += unfolded(understood.units) == wanted
    assert complete > 0.95 * len(sample)
    assert same > 0.8 * len(sample)


@settings(max_examples=100, deadline=None)
@given(st.integers(2, 999_999))
def test_a_number_word_becomes_its_digits(number):
    assert German().normal(spelled(number)) == str(number)


@pytest.mark.parametrize("word", ["ein", "eine", "einmal", "erst", "jahrhundert", "tausende"])
def test_a_word_that_only_looks_like_a_number_stays(word):
    assert German().normal(word) == word


def test_half_past_is_counted_to_the_next_hour(replies, unfolded):
    for hour in range(2, 13):
        understood = replies.understand(f"Um halb {spelled(hour)}.", "de")
        assert unfolded(understood.units) == f"fragment(time={hour - 1}:30)"


def test_plain_typing_reads_like_careful_typing(replies):
    careful = replies.understand("Könnten Sie mich um fünf Uhr dreißig wecken?", "de")
    assert careful.complete
    for text in (
        "koennten sie mich um fuenf uhr dreissig wecken",
        "KÖNNTEN SIE MICH UM 5.30 UHR WECKEN?",
        "Ko\u0308nnten Sie mich um 5:30 Uhr wecken ?",
    ):
        assert replies.understand(text, "de") == careful, text


@pytest.mark.parametrize(
    ("text", "referent"),
    [("Ich nehme es.", "room"), ("Ich nehme sie.", "suite"), ("Ich nehme ihn.", "key")],
)
def test_a_pronoun_finds_the_noun_of_its_german_gender(replies, unfolded, text, referent):
    nouns = {"chambre.noun.f": "Zimmer", "suite.noun.f": "Suite", "clé.noun.f": "Schlüssel"}
    candidates = [
        {"key": key, "sense": sense, "gender": "f", "number": "sg", "salience": 5}
        for key, sense in nouns.items()
    ]
    understood = replies.understand(text, "de", memory=[{"version": 1, "candidates": candidates}])
    assert f"object=(it, referent={referent})" in unfolded(understood.units)


@pytest.mark.parametrize(
    ("asked", "text", "wanted"),
    [
        ({"kind": "count", "key": "nuit.noun.f"}, "Drei.", "quantity=3, referent=night"),
        ({"kind": "count", "key": "nuit.noun.f"}, "Eine.", "quantity=1, referent=night"),
        ({"kind": "hour"}, "Acht.", "time=8:00"),
        ({"kind": "hour"}, "Acht dreißig.", "time=8:30"),
    ],
)
def test_a_bare_number_answers_the_open_question(replies, unfolded, asked, text, wanted):
    memory = [{"version": 1, "speaker": "other", "asked": asked}]
    assert wanted in unfolded(replies.understand(text, "de", memory=memory).units)


@pytest.mark.parametrize(
    "text",
    [
        "Das kostet 100 20 Euro.",
        "Wir essen um zwei Stunden.",
        "Wir kommen am 30. Februar.",
        "Der Zug fährt um 25 Uhr.",
        "Sie dürfen keine Hunde mitbringen oder rauchen.",
        "Wenn es blorgt, nehme ich das Zimmer.",
        "Das Zimmer ist 20 Euro billiger als blorg.",
    ],
)
def test_a_doubtful_number_negation_or_condition_is_not_complete(replies, text):
    understood = replies.understand(text, "de")
    assert understood.leftovers
    assert not understood.complete
