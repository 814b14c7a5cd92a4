import os
import sys

import numpy as np
import pytest
import soundfile

from components.tts import synthesise
from lattices import Arc, Lattice
from whiteboard.limits import AUDIO_BYTES

PHONETIC = "ʒ [e-ɛ]məʁ[e-ɛ] yn ʃɑ̃bʁ av[e-ɛ]k duʃ puʁ tʁwa ʒuʁ"
FRENCH = "J'aimerais une chambre avec douche pour trois jours."
GERMAN = "Ich hätte gern ein Zimmer mit Dusche für drei Tage."
ENGLISH = "I would like a room with a shower for three days."


def best(turn):
    return tuple(turn["readings"][0][language] for language in ("fr", "de", "en"))


def test_phonetic_words_are_spelt_and_translated(joined):
    other = "ʒ [e-ɛ]məʁ[e-ɛ] dø ʃɑ̃bʁ puʁ yn nɥi"
    run = joined("translate", "--phonetic", PHONETIC, "--phonetic", other, "--json").finish()
    first, second = run.turns
    assert (run.status, run.errors, first["status"]) == (0, "", "ok")
    assert best(first) == (FRENCH, GERMAN, ENGLISH)
    assert first["readings"][0].keys() >= {"phonetic", "confidence", "unknown"}
    assert first["ms"]["total"] > 0
    assert best(second) == (
        "J'aimerais deux chambres pour une nuit.",
        "Ich hätte gern zwei Zimmer für eine Nacht.",
        "I would like two rooms for one night.",
    )


def test_unknown_words_are_listed_and_text_is_never_markup(joined):
    texts = ["J'aimerais un ornithorynque.", "[bold]merci[/oops] \x1b]0;title\x07"]
    run = joined("translate", "--text", texts[0], "--text", texts[1]).finish()
    assert run.status == 0
    assert "partial" in run.output
    assert "unknown words: ornithorynque" in run.output
    assert "⟨ornithorynque⟩" in run.output
    assert "[bold]merci[/oops]" in run.output
    assert "\x1b" not in run.output


def test_english_given_as_french_is_told_of_from(joined):
    texts = ["We have a double room for you", "J'aimerais un ornithorynque."]
    run = joined("translate", "--text", texts[0], "--text", texts[1]).finish()
    english, french, _ = run.output.split("\n\n")
    assert "--from en" in english
    assert "--from en" not in french


def test_a_fault_in_typed_if_is_pointed_at(joined):
    long = "a:greeting\na:give-information+price+room(price=(euro, quantity=95), =night)"
    run = joined("translate", "--from", "if", "--text", "hello", "--text", long).finish()
    short, second, _ = (turn.splitlines()[1:] for turn in run.output.split("\n\n"))
    assert short == ["  hello", "       ^"]
    excerpt, mark = second
    assert excerpt.startswith("  …")
    assert excerpt[mark.index("^") :] == "=night)"


def test_bad_files_are_named_and_the_good_ones_still_run(joined, tmp_path):
    # The extensions mislead on purpose.
    (tmp_path / "speech.slf").write_bytes(synthesise(FRENCH, "fr"))
    (tmp_path / "lattice.wav").write_text(Lattice.from_phonetic(PHONETIC).to_json(), "utf-8")
    soundfile.write(tmp_path / "silence.wav", np.zeros(32_000), 16_000)
    (tmp_path / "empty.wav").touch()
    (tmp_path / "notes.wav").write_text("Ceci n'est pas du son.\n" * 20)
    (tmp_path / "broken.json").write_text('{"cstar_lattice": 1, "arcs": [')
    (tmp_path / "folder").mkdir()
    with (tmp_path / "huge.wav").open("wb") as huge:
        huge.truncate(AUDIO_BYTES + 1)
    causes = {
        "empty.wav": "empty",
        "missing.wav": "no such file",
        "notes.wav": "audio",
        "broken.json": "not a JSON lattice",
        "folder": "folder",
        "huge.wav": "limit",
    }
    run = joined(
        "translate", "speech.slf", *causes, "lattice.wav", "silence.wav", "--json"
    ).finish()
    speech, *bad, lattice, silence = run.turns
    assert run.status == 1
    assert best(speech) == best(lattice) == (FRENCH, GERMAN, ENGLISH)
    assert silence["status"] == "no_speech"
    for turn, (name, cause) in zip(bad, causes.items(), strict=True):
        assert (turn["status"], turn["readings"]) == ("error", [])
        assert turn["error"].startswith(f"{name}: ")
        assert cause in turn["error"].removeprefix(name)


def test_speech_is_written_beside_earlier_turns(joined, tmp_path):
    earlier = tmp_path / "out" / "001-de.wav"
    earlier.parent.mkdir()
    earlier.write_bytes(b"earlier")
    (turn,) = joined("translate", "--text", FRENCH, "--speak", "out", "--json").finish().turns
    assert earlier.read_bytes() == b"earlier"
    assert turn["speech"] == {code: f"out/002-{code}.wav" for code in ("fr", "de", "en")}
    spoken = soundfile.info(tmp_path / turn["speech"]["de"])
    assert spoken.frames == (len(synthesise(GERMAN, "de")) - 44) // 2


def test_a_person_chooses_among_readings(joined, tmp_path):
    words = "J=0 S=0 E=1 W=deux a=-1.0\nJ=1 S=0 E=1 W=douze a=-1.5\nJ=2 S=1 E=2 W=chambres a=0\n"
    (tmp_path / "doubt.slf").write_text(f"VERSION=1.0\nN=3 L=3\nI=0\nI=1\nI=2\n{words}")
    keyboard, terminal = os.openpty()
    run = joined("translate", "doubt.slf", "--speak", "out", stdin=terminal, stdout=terminal)
    os.write(keyboard, b"9\n2\n")
    run.finish()
    os.close(terminal)
    screen = os.read(keyboard, 65_536).decode()
    os.close(keyboard)
    assert run.status == 0
    assert (screen + run.errors).count("Which did you mean?") == 2
    assert "Douze chambres" in screen.partition("→")[2]
    spoken = (tmp_path / "out" / "001-fr.wav").stat().st_size
    assert spoken == len(synthesise("Douze chambres.", "fr"))

    unasked = joined("translate", "doubt.slf").finish()
    assert "2. fr  Douze chambres" in unasked.output
    assert "Which" not in unasked.output + unasked.errors


def test_folders_named_like_ours_are_not_imported(cstar, tmp_path):
    for name in ("components", "whiteboard", "lattices"):
        (tmp_path / name).mkdir()
        (tmp_path / name / "__init__.py").write_text("raise SystemExit('the wrong package')")
    program = (sys.executable, "-m", "cstar")
    run = cstar("translate", "--text", FRENCH, "--json", program=program).finish()
    assert [turn["status"] for turn in run.turns] == ["ok"]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["translate"], "give one of"),
        (["translate", "a.wav", "--text", "oui"], "cannot be mixed"),
        (["translate", "--text", "oui", "--speak", "file"], "not a folder"),
        (["replay", "missing.tsv", "--json"], "missing.tsv: there is no such file"),
    ],
)
def test_a_command_that_cannot_run_says_why(cstar, tmp_path, arguments, cause):
    (tmp_path / "file").touch()
    run = cstar(*arguments).finish()
    assert (run.status, run.output) == (2, "")
    assert cause in run.errors


def test_json_is_utf8_in_any_locale_and_for_any_file_name(cstar):
    names = ["été\n.wav", os.fsdecode(b"caf\xe9.wav")]
    ascii_only = {"PYTHONIOENCODING": "ascii"}
    run = cstar("translate", names[0], "--json", names[1], environment=ascii_only).finish()
    assert [turn["input"] for turn in run.turns] == ["été\\u000a.wav", "caf\\udce9.wav"]


def test_a_lattice_past_the_engines_word_limits_is_translated_whole(joined, tmp_path):
    words = Lattice.from_phonetic(PHONETIC).arcs
    arcs = []
    for start in range(0, 2100, 10):
        arcs += [Arc(start + word.start, start + word.end, word.phonetic) for word in words]
        arcs += [
            Arc(start + 7, start + 8, "dø", acoustic=-2),
            Arc(start + 9, start + 10, "", (".",)),
        ]
    (tmp_path / "long.json").write_text(Lattice((None,) * 2101, tuple(arcs)).to_json())
    (turn,) = joined("translate", "long.json", "--json").finish().turns
    assert best(turn) == tuple(" ".join([text] * 210) for text in (FRENCH, GERMAN, ENGLISH))
    assert (turn["status"], len(turn["readings"])) == ("ok", 5)
