import json

import soundfile

from components.tts import synthesise

SPOKEN = "J'aimerais une chambre pour deux personnes."


def test_rows_come_out_in_order_with_bad_ones_in_their_place(cstar, tmp_path):
    clips = tmp_path / "corpus" / "clips"
    clips.mkdir(parents=True)
    (clips / "un.wav").write_bytes(synthesise(SPOKEN, "fr"))
    rows = [
        "Réservations",
        "Path;Speaker;Text",
        "clips\\un.wav;A;Une référence trompeuse.",
        ";;",
        "clips\\deux.wav;B;",
        ";B;",
        ";A;Merci beaucoup.",
    ]
    (clips.parent / "mai.csv").write_bytes("\r\n".join(rows).encode("cp1252"))
    run = cstar("replay", "corpus/mai.csv", "--json", "--out", "kept").finish()
    heard, missing, blank, typed = run.turns
    assert run.status == 1
    assert "cp1252" in run.errors
    assert (heard["readings"][0]["fr"], heard["reference"]) == (SPOKEN, "Une référence trompeuse.")
    assert missing["error"] == "corpus/clips/deux.wav: there is no such file"
    assert blank["error"] == "line 6: the row has no path, fr or text"
    assert (typed["status"], typed["readings"][0]["fr"]) == ("ok", "Merci beaucoup.")
    assert (tmp_path / "kept" / "turns.jsonl").read_text() == run.output
    report = json.loads((tmp_path / "kept" / "report.json").read_text())
    assert report["overall"]["word_errors"]["words"] == 3


def test_the_demo_translates_and_speaks_every_turn(cstar, tmp_path):
    run = cstar("demo").finish()
    speech = tmp_path / "cstar-demo" / "run-1" / "speech"
    assert run.status == 0
    assert "synthetic" in run.output
    assert "Ich hätte gern ein Zimmer mit Dusche für drei Tage." in run.output
    assert "17 turns: 17 ok" in run.output
    assert "Drei Nächte." in run.output
    assert run.output.endswith(" serve\n")
    assert str(speech) in run.output
    for language in ("de", "en"):
        durations = [soundfile.info(path).duration for path in speech.glob(f"*-{language}.wav")]
        assert len(durations) == 17
        assert min(durations) > 0.5
