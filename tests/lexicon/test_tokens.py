import itertools
import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from lexicon import fold, tokenise


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("J’aimerais l'hôtel", "J' aimerais l' hôtel"),
        ("Y a-t-il un rendez-vous aujourd'hui ?", "Y a -t-il un rendez-vous aujourd'hui ?"),
        ("Qu'est-ce qu'il y a", "Qu' est -ce qu' il y a"),
        ("donnez-le-moi, va-t'en", "donnez -le -moi , va -t' en"),
        ("donnez-m'en", "donnez -m' en"),
        ("quatre-vingt-dix-sept vingt-et-unième", "quatre vingt dix sept vingt et unième"),
        ("jusqu'à cet après-midi-là", "jusqu' à cet après-midi -là"),
        ("celui-là là-bas c'est-à-dire", "celui-là là-bas c'est-à-dire"),
        ("quelqu'un d'autre l'aura-t-elle", "quelqu'un d' autre l' aura -t-elle"),
        ("M. Petit est là.", "M. Petit est là ."),
        ("il dit 'oui'", "il dit ' oui '"),
        ("avez\u2011vous ré\u00adservé", "avez -vous réservé"),
    ],
)
def test_words_split_like_the_recognisers(text, words):
    assert [token.word for token in tokenise(text)] == words.split()


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("14h30", "time 14:30"),
        ("14\u00a0h\u00a030", "time 14:30"),
        ("08h", "time 8:00"),
        ("9:05", "time 9:05"),
        ("2 heures", "number 2|word heures"),
        ("2 hôtels", "number 2|word hôtels"),
        ("12,50\u202f€", "number 12,50|symbol €"),
        ("12.50€", "number 12,50|symbol €"),
        ("1 200,5", "number 1200,5"),
        ("1.200", "number 1200"),
        ("0.500", "number 0,500"),
        ("12 2025", "number 12|number 2025"),
        ("1er 2ème 3e", "ordinal 1|ordinal 2|ordinal 3"),
        ("50euros", "number 50|word euros"),
        ("B12 12/05/2025", "code B12|code 12/05/2025"),
        ("06 12 34 56 78", "code 06 12 34 56 78"),
        ("anne@example.org.", "code anne@example.org|punctuation ."),
        ("10%...", "number 10|symbol %|punctuation …"),
        ("oui👍🏽👨‍👩‍👧", "word oui|symbol 👍🏽|symbol 👨‍👩‍👧"),
    ],
)
def test_figures_keep_their_value(text, expected):
    for typed in (text, unicodedata.normalize("NFD", text)):
        assert "|".join(f"{token.kind} {token.word}" for token in tokenise(typed)) == expected


def test_folding_drops_case_accents_and_ligatures():
    assert fold("ŒUF Hôtel ça") == "oeuf hotel ca"


PIECES = st.sampled_from([*"-'’ .,h1é\u0301\u02bc", "l", "t", "il", "vingt", "en", "qu", "M", "14"])


@given(st.one_of(st.text(), st.lists(PIECES).map("".join)))
def test_tokens_are_in_order_and_lose_no_letter_or_digit(text):
    tokens = tokenise(text)
    assert all(t.word and t.text == text[t.start : t.end] for t in tokens)
    assert all(a.end <= b.start for a, b in itertools.pairwise(tokens))
    kept = "".join(token.text for token in tokens)
    assert list(filter(str.isalnum, kept)) == list(filter(str.isalnum, text))
