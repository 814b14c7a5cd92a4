"""Beside the web tests, to share their running system."""

import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path

import pytest

import cstar
from cstar import InputError, ProcessError, Translator
from lattices import Lattice

DOCS = Path(__file__).parents[2] / "docs"
EXAMPLES = re.findall(r"```python\n(.*?)```", (DOCS / "python.md").read_text("utf-8"), re.DOTALL)


@pytest.fixture
def joined(server, monkeypatch, tmp_path):
    for name, value in server.environment.items():
        monkeypatch.setenv(name, value)
    monkeypatch.chdir(tmp_path)
    return partial(Translator, join=True)


@pytest.mark.parametrize("number", range(len(EXAMPLES)))
def test_the_documented_examples_run(joined, monkeypatch, number):
    monkeypatch.setattr(cstar, "Translator", joined, raising=False)
    assert "assert " in EXAMPLES[number]
    exec(EXAMPLES[number], {})


def test_refusals_name_their_cause(joined):
    with joined() as translator:
        turn = translator.translate_bytes(Lattice.from_phonetic("mɛʁsi").to_json().encode())
        for code, call in {
            "empty_input": lambda: translator.translate_text(""),
            "bad_audio": lambda: translator.translate_bytes(b"not audio at all"),
            "bad_lattice": lambda: translator.translate_phonetic("[a-"),
            "no_reading": lambda: translator.choose(turn, 7),
            "no_translation": lambda: translator.speech(turn, "it"),
        }.items():
            with pytest.raises(InputError) as raised:
                call()
            assert raised.value.code == code
    with pytest.raises(ProcessError, match="closed"):
        translator.translate_text("Merci.")


def test_a_kept_replay_runs_only_what_is_new(joined):
    corpus = Path("corpus.tsv")
    with joined() as translator:
        corpus.write_text("fr\tpath\nMerci.\t\n")
        first = translator.replay(corpus, out="run")
        corpus.write_text("fr\tpath\nMerci.\t\n\tlost.wav\n")
        second = translator.replay(corpus, out="run")
    assert second.turns[0].id == first.turns[0].id
    assert [turn.status for turn in second.turns] == ["ok", "error"]
    assert b"Danke." in second.export("csv")


def test_threads_share_a_translator_with_its_own_processes_and_glossary(tmp_path):
    glossary = tmp_path / "terms.csv"
    glossary.write_text("French,German,English\nchambre,die Kammer,chamber\n")
    with (
        Translator(recognise=False, speak=False, glossary=glossary) as translator,
        ThreadPoolExecutor() as pool,
    ):
        turns = pool.map(translator.translate_text, [f"{n} chambres" for n in (2, 3, 4)])
        english = [turn.readings[0].translations["en"].lower().rstrip(".") for turn in turns]
        assert english == ["2 chambers", "3 chambers", "4 chambers"]
        with pytest.raises(InputError, match="recognise=False"):
            translator.translate_bytes(b"RIFF")


def test_the_command_line_does_not_import_the_pipeline():
    code = "import sys, cstar.cli; sys.exit(any(m in sys.modules for m in ('pydantic', 'numpy')))"
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0
