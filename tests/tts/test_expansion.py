import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from components.tts import LANGUAGES, spoken_form
from components.tts.expansion import load_language

EXAMPLES = [
    (language, written, spoken)
    for language in LANGUAGES
    for rule in load_language(language).rules
    for written, spoken in rule.examples.items()
]
PIECES = [*"0123456789 .,:/-+h€$£%°<⟨²٣\0", "00", "er", "km", " Uhr", " May", "pm", "am ", " EUR"]


@pytest.mark.parametrize(("language", "written", "spoken"), EXAMPLES)
def test_rule_example(language, written, spoken):
    assert spoken_form(written, language) == spoken


@pytest.mark.parametrize(
    ("language", "written", "spoken"),
    [
        ("fr", "1\u202f234,56\u00a0€", "mille deux cent trente-quatre euros cinquante-six"),
        ("fr", "2 hôtels", "deux hôtels"),
        ("fr", "le 32/13/2027", "le trente-deux / treize / deux mille vingt-sept"),
        ("de", "21 Nächte", "einundzwanzig Nächte"),
        ("de", "2027-05-03", "dritter Mai zweitausendsiebenundzwanzig"),
        ("de", "Ich möchte ein ⟨hamac⟩.", "Ich möchte ein hamac."),
        ("en", "2 amazing rooms", "two amazing rooms"),
    ],
)
def test_rules_together(language, written, spoken):
    assert spoken_form(written, language) == spoken


@settings(derandomize=True, deadline=None, max_examples=500)
@given(st.sampled_from(LANGUAGES), st.lists(st.sampled_from(PIECES), max_size=25).map("".join))
def test_no_digit_or_mark_reaches_the_voice(language, text):
    assert not set(spoken_form(text, language)) & set("0123456789٣<⟨\0")
