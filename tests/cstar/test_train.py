"""`cstar train`, on synthetic speech."""

import os
import re
import signal
import sys
from pathlib import Path

import numpy as np
import pytest
import soundfile
from py_nanotts import NanoTTS
from threadpoolctl import threadpool_limits

from components.asr.model_file import SHIPPED, model_kind, read_model
from components.asr.training.corpus import expand, travel_patterns
from cstar.cli import main

GMM = ("--backend", "gmm", "--out", "mine.npz")


@pytest.fixture(scope="module")
def rows(tmp_path_factory):
    folder, rng = tmp_path_factory.mktemp("speech"), np.random.default_rng(1)
    found = []
    for number, pattern in enumerate(rng.choice(travel_patterns(), 70)):
        text, path = expand(str(pattern), rng), folder / f"{number}.wav"
        pcm = NanoTTS().speak(text, "fr-FR", 1.0, 1.0, 0.5)
        soundfile.write(path, np.frombuffer(pcm, np.int16), 16_000)
        found.append((path, text))
    return found


@pytest.fixture
def manifest(tmp_path, monkeypatch):
    """Writes the rows as a French spreadsheet would."""
    monkeypatch.chdir(tmp_path)
    # In this process, `main` would leave its handlers behind.
    monkeypatch.setattr(signal, "signal", lambda *_: None)

    def write(rows):
        lines = ["path;text", *(f'{path};"{text}"' for path, text in rows)]
        (tmp_path / "list.csv").write_text("\r\n".join(lines), "utf-8-sig")
        return "list.csv"

    # Beside other tests, NumPy's threads would wait for each other.
    with threadpool_limits(1):
        yield write


def test_gmm_skips_bad_rows_and_makes_a_model_that_translates(manifest, rows, cstar, capsys):
    speech, rate = soundfile.read(rows[0][0])
    soundfile.write("long.wav", np.resize(speech, 20 * rate), rate)
    soundfile.write("silent.wav", np.zeros(rate), rate)
    bad = {
        "no such file": ("[red]absent.wav", "bonjour"),
        "not audio": ("list.csv", "bonjour"),
        "limit of 17 s": ("long.wav", "bonjour"),
        "only silence": ("silent.wav", "bonjour"),
        "no transcript": (rows[0][0], ""),
        "no words": (rows[0][0], "?!"),
        "cannot be read as French": (rows[0][0], "une chambre 你好"),
        "too long to be said": (rows[0][0], "bonjour " * 100),
        "no path": ("", "bonjour"),
    }
    assert main(["train", manifest([*bad.values(), *rows]), *GMM]) == 0
    output, errors = capsys.readouterr()
    for line, cause in enumerate(bad, 2):
        assert re.search(f"line {line} skipped: .*{cause}", errors)
    assert "[red]absent.wav" in errors
    assert "Training: 100%" in errors
    assert "9 skipped" in output
    assert float(re.search(r"aside: ([\d.]+)%", output)[1]) < 50
    model = Path.cwd() / "mine.npz"
    assert model_kind(model) == "gmm"
    assert f"CSTAR_ASR_MODEL={model}" in output

    pcm = NanoTTS().speak("Je voudrais une chambre.", "fr-FR", 1.0, 1.0, 0.5)
    soundfile.write("new.wav", np.frombuffer(pcm, np.int16), 16_000)
    run = cstar("translate", "new.wav", "--json", environment={"CSTAR_ASR_MODEL": str(model)})
    assert "Zimmer" in run.finish().turns[0]["readings"][0]["de"]


def test_hybrid_adapts_the_shipped_head(manifest, rows, capsys, tmp_path, monkeypatch):
    pytest.importorskip("torch").set_num_threads(1)
    monkeypatch.setattr("components.asr.training.user_training._MOST_PASSES", 1)
    shipped, out = SHIPPED / "head.npz", tmp_path / "mine.npz"
    out.write_bytes(shipped.read_bytes())
    options = ["--backend", "hybrid", "--out", "mine.npz", "--force"]
    assert main(["train", manifest(rows[:20]), *options]) == 0
    assert float(re.search(r"% before, ([\d.]+)% after", capsys.readouterr().out)[1]) < 40
    old, new = (read_model(path, "head")["exit.weight"] for path in (shipped, out))
    assert 0 < np.abs(new - old).max() < 0.05
    assert sorted(os.listdir()) == ["list.csv", "mine.npz"]


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (GMM, "too little speech"),
        ((*GMM, "--out", "absent/mine.npz"), "cannot write"),
        ((*GMM, "--out", "."), "is a folder"),
        ((*GMM, "--out", "list.csv", "--force"), "not an acoustic model"),
        ((*GMM, "--out", "old.npz"), "--force"),
        ((*GMM, "--backend", "hybrid"), "train extra"),
    ],
)
def test_refusals_change_nothing(manifest, rows, capsys, tmp_path, monkeypatch, options, cause):
    monkeypatch.setitem(sys.modules, "torch", None)
    (tmp_path / "old.npz").write_bytes((SHIPPED / "head.npz").read_bytes())
    name = manifest(rows[:3])
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}
    assert main(["train", name, *options]) == 2
    assert cause in capsys.readouterr().err
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == before


def test_ctrl_c_leaves_no_model(manifest, rows, cstar):
    run = cstar("train", manifest(rows), *GMM)
    assert any(line.startswith("Training") for line in run.process.stderr)
    run.process.send_signal(signal.SIGINT)
    assert run.finish().status == 130
    assert sorted(os.listdir()) == ["list.csv", "scratch"]
