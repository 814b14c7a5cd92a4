"""The node with Ariane in it: a user's folders, and the emulated processor."""

import shutil
import subprocess
import sys

import pytest

from components.mt_ariane.engine import LINGWARE
from components.mt_ariane.node import emulation
from components.mt_ariane.node.protocol import NodeError, write_turn

INPUTS = [
    ("text", "Je voudrais une chambre avec douche pour trois nuits."),
    ("text", "Le train ne part pas à huit heures et demie."),
    ("text", "ca coute soixante-quinze euros ? 🙂"),
    ("text", "Monsieur Œuvray cherche l’hôtel zorglubien."),
    ("phonetic", "ʒ ɛməʁɛ yn ʃɑ̃bʁ avɛk duʃ puʁ tʁwa ʒuʁ"),
    ("phonetic", "dø{deux} nɥi\n\nduz nɥi"),
    ("explain", write_turn("L'hôtel est près de la gare.", {})),
]


def cstar(*arguments):
    command = [sys.executable, "-m", "cstar", "translate", "--text", "oui", *arguments]
    return subprocess.run(command, capture_output=True, text=True, timeout=120)


def test_s390x_answers_exactly_as_the_native_processor_does(start_node):
    try:
        emulation.python_command()
    except NodeError as error:
        pytest.skip(str(error))
    native, emulated = start_node(real=True), start_node("--cpu", "s390x", real=True)
    usual, status = native.until(), emulated.until()
    assert (status["cpu"], status["byte_order"]) == ("s390x", "big")
    assert status["job_seconds"] == usual["job_seconds"] * emulation.SLOWDOWN
    expected = [native.client.translate(*job) for job in INPUTS]
    assert "Zimmer" in expected[0][0].translation
    assert "Zimmer" in expected[4][0].translation
    assert [tree["language"] for tree in expected[6][0].explanation["trees"]] == ["fr", "de"]
    assert [emulated.client.translate(*job) for job in INPUTS] == expected


def test_without_the_s390x_system_the_flag_says_what_to_run(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    ended = cstar("--ariane-cpu", "s390x")
    assert ended.returncode == 2
    assert "deploy/prepare-s390x" in ended.stderr


def test_a_users_lexicon_reaches_the_machines(start_node, tmp_path):
    (tmp_path / "mine.lex").write_text(
        "format 1\n[noun]\nzorglube | f | der Schnurpel, - | widget\n"
    )
    node = start_node(real=True, environment={"CSTAR_LEXICON": str(tmp_path)})
    node.until()
    assert "Schnurpel" in node.client.translate("text", "une zorglube")[0].translation


def test_a_fault_in_a_users_lexicon_has_its_file_and_line(start_node, tmp_path):
    (tmp_path / "mine.lex").write_text("format 1\n[noun]\nzorglube\nzorglubette\n")
    node = start_node(real=True, environment={"CSTAR_LEXICON": str(tmp_path)})
    assert f"{tmp_path}/mine.lex:3: " in node.last_words()


def test_a_fault_in_a_users_lingware_reaches_the_command_line(tmp_path, monkeypatch):
    folder = shutil.copytree(LINGWARE, tmp_path / "mine")
    (folder / "as" / "99-mine.robra").write_text("nonsense\n")
    monkeypatch.setenv("CSTAR_LINGWARE", str(folder))
    ended = cstar()
    assert ended.returncode == 3
    assert f"{folder}/as/99-mine.robra:1: " in ended.stderr
    assert "Traceback" not in ended.stderr
