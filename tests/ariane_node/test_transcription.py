import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from components.mt_ariane.node.transcription import TranscriptionError, decode, encode


@pytest.mark.parametrize(
    ("text", "transcribed"),
    [
        ("Le vétérinaire", "*LE VE!1TE!1RINAIRE"),
        ("À côté, ça coûte 5 € !", "*A!2 CO!3TE!1, C!5A COU!3TE 5 !U20AC; !!"),
        ("Noël*", "*NOE!4L!*"),
        ("e\u0301 e!1", "E!U301; E!!1"),
    ],
)
def test_the_transcription_is_readable(text, transcribed):
    assert encode(text) == transcribed.encode("cp500")


@settings(deadline=None, derandomize=True, max_examples=300)
@given(st.text() | st.text("!*;uUeEéÉ\u030112aF \n"))
def test_any_text_comes_back_unchanged(text):
    assert decode(encode(text)) == text


def test_every_character_of_the_first_planes_and_the_last_comes_back():
    text = "".join(map(chr, [*range(0xD800), *range(0xE000, 0x20000), 0x10FFFF]))
    assert decode(encode(text)) == text


@pytest.mark.parametrize(
    "tail", ["!", "*", "*1", "Q!1", "E!9", "!U110000;", "!UD800;", "!U41", "e"]
)
def test_a_fault_is_refused_with_its_place(tail):
    with pytest.raises(TranscriptionError, match="at byte 5 "):
        decode(f"OUI {tail}".encode("cp500"))
