import wave

import pytest
from py_nanotts import NanoTTS

from cstar.errors import InputError
from cstar.explanation import explain
from lattices import Arc, Lattice


def test_a_recording_is_explained_from_lattice_to_rules(cstar, tmp_path):
    """The audio is synthetic."""
    (tmp_path / "hotel.tsv").write_text("zorglube\tder Schnurpel\twidget\n")
    with wave.open(str(tmp_path / "turn.wav"), "wb") as file:
        file.setparams((1, 2, 16000, 0, "NONE", ""))
        file.writeframes(NanoTTS().speak("je voudrais une zorglube", "fr-FR", 1.0, 1.0, 0.5))
    run = cstar("explain", "turn.wav", "--glossary", "hotel.tsv").finish()
    assert run.status == 0
    for part in ("== Lattice", "== Best paths", "[NP zorglube]", "[NP widget]", "UL('Schnurpel')"):
        assert part in run.output
    assert "de  Ich möchte einen Schnurpel." in run.output
    assert "\nAS: " in run.output


def test_a_wide_lattice_is_shown_in_part():
    arcs = [Arc(0, 1, "wi", ("oui" + "e" * rank,), -float(rank)) for rank in range(100)]
    shown = "\n".join(explain(Lattice((None, None), tuple(arcs)))).partition("== Best")[0]
    assert "100 arcs; 40 shown" in shown
    assert shown.count("/wi/") == 40


@pytest.mark.parametrize(
    ("source", "cause"), [("", "0 characters"), ("a" * 2001, "2,001 characters"), (b"abc", "audio")]
)
def test_bad_input_is_refused(source, cause):
    with pytest.raises(InputError, match=cause):
        list(explain(source))


def test_a_missing_file_is_named(cstar):
    run = cstar("explain", "absent.wav").finish()
    assert (run.status, run.errors) == (2, "cstar: absent.wav: there is no such file\n")
