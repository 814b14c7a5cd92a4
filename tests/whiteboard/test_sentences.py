"""Where speech may be cut. A bar marks each cut."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from whiteboard.sentences import split


@pytest.mark.parametrize(
    ("language", "text"),
    [
        ("de", "Guten Tag.|Ich komme am 4. Juli um 9.30 Uhr.|Geht das?"),
        ("de", "Vom 3. bis zum 12. Mai, im 2. Stock.|Am 4.7. Anreise."),
        ("de", "Ich habe Zimmer 12.|Wir bleiben bis 2027.|Frühstück inkl. MwSt. für Dr. Roth."),
        ("de", "Zimmer Nr. 5, z. B. Montag, d.h. Dienstag."),
        ("de", "Ja.|⟨Je voudrais un truc.⟩|Danke!"),
        ("en", "Hello, Mr. Smith.|It is room 12.|Mrs. J. Brown comes at 9 p.m. Monday."),
        ("en", "No.|Room No. 12 costs $9.30.|3 nights, please."),
        ("en", 'He said "Stop!"|Really?!|Well... yes.'),
        ("fr", "Bonjour, M. Dupont !|« Ça va ? »|À demain…|Mme. Roy attend."),
        ("it", "Buongiorno.|Grazie."),
        ("en", "... Yes. !"),
    ],
)
def test_cuts(language, text):
    assert split(text.replace("|", " "), language) == tuple(text.split("|"))


@given(st.text('aB4 .?»"\n'), st.sampled_from(["de", "en", "fr"]))
def test_nothing_but_spaces_is_lost(text, language):
    sentences = split(text, language)
    assert all(sentences)
    assert "".join("".join(sentences).split()) == "".join(text.split())
