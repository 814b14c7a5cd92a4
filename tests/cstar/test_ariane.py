"""`cstar ariane`, and its tutorial."""

import os
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from components.mt_ariane.engine import LINGWARE

TUTORIAL = Path(__file__).parents[2] / "docs/ariane-tutorial.md"
PROGRAM = Path(sys.executable).with_name("cstar")
LOOP = "robra 1\ncontinue numbers\nrule loop\n  match w:[num]\n  w[value=value + 1]\n"


def command(*arguments, folder=None, environment=()):
    done = subprocess.run(
        [PROGRAM, *map(str, arguments)],
        cwd=folder,
        env=os.environ | dict(environment),
        stdin=subprocess.DEVNULL,
        capture_output=True,
        encoding="utf-8",
        timeout=180,
    )
    assert "Traceback" not in done.stderr
    return done


@pytest.fixture
def mine(tmp_path):
    return shutil.copytree(LINGWARE, tmp_path / "mine")


def test_the_tutorial_does_what_it_says(tmp_path):
    environment, commands = {}, 0
    blocks = re.findall(r"(.*?)```(\w+)\n(.*?)```", TUTORIAL.read_text("utf-8"), re.DOTALL)
    for prose, kind, block in blocks:
        if kind == "text":
            path = tmp_path / re.search("Save this as `(.*?)`", prose)[1]
            path.parent.mkdir(exist_ok=True)
            path.write_text(block, "utf-8")
        for typed, shown in re.findall(r"^\$ (.*)\n((?:[^$].*\n)*)", block, re.MULTILINE):
            program, *arguments = shlex.split(typed)
            if program == "export":
                environment |= dict(each.split("=") for each in arguments)
                continue
            done = command(*arguments, folder=tmp_path, environment=environment)
            expected = ".*".join(map(re.escape, shown.strip().split("…")))
            assert done.returncode == 0, done.stderr
            assert re.fullmatch(expected, done.stdout.strip(), re.DOTALL), done.stdout
            commands += 1
    assert commands == 7


def test_the_shipped_lingware_compiles_with_no_warning():
    done = command("ariane", "check", "--strict", "--no-examples")
    assert done.returncode == 0 and "Warnings: 0." in done.stdout, done.stdout


def test_check_gives_the_place_of_a_fault(mine):
    (mine / "as/99.robra").write_text(LOOP.replace("[num]", "[numm]"))
    done = command("ariane", "check", "--lingware", mine)
    assert done.returncode == 2
    assert done.stderr.startswith(f"{mine}/as/99.robra:4: 'numm' is not a declared value")


def test_check_fails_on_an_example_that_is_wrong_or_does_not_use_its_rule(mine):
    path = mine / "tx/a.expans"
    path.parent.mkdir()
    examples = "  example Oui. => Nein.\n  example Oui. => Ja.\n"
    path.write_text(f'expans 1\ndictionary mine\n{examples}  "x" => ["y"]\n')
    done = command("ariane", "check", "--lingware", mine, path)
    assert done.returncode == 1
    assert f'{path}:3: the example gives "Ja.", not "Nein."' in done.stdout
    assert f"{path}:4: the example does not use 'mine'" in done.stdout


def test_a_loop_is_warned_of_and_then_stopped(mine):
    (mine / "as/99.robra").write_text(LOOP)
    done = command("ariane", "check", "--lingware", mine, "--no-examples", "--strict")
    assert done.returncode == 1 and "99.robra:3: warning: rule 'loop' may never end" in done.stdout
    done = command("ariane", "run", "--lingware", mine, "3 nuits")
    assert done.returncode == 1 and "99.robra:3: the step limit" in done.stderr


def test_an_optional_phase_runs_unless_the_execution_line_skips_it(mine):
    (mine / "tx").mkdir()
    (mine / "tx/a.expans").write_text('expans 1\ndictionary d\n  "Januar" => ["Jänner"]', "utf-8")
    arguments = ("ariane", "run", "--lingware", mine, "En janvier.")
    assert command(*arguments).stdout == "Im Jänner.\n"
    assert command(*arguments, "--line", "core").stdout == "Im Januar.\n"


def test_a_span_of_phases_is_listed_for_phonetic_input():
    output = command("ariane", "run", "--phonetic", "yn ʃɑ̃bʁ", "--from", "am", "--to", "tl").stdout
    assert re.findall("^--- (.*)", output, re.MULTILINE) == ["AM", "AS", "MR", "ASTL", "TL"]
    assert "'ULOCC'" in output.split("--- AS")[0] and "UL('Zimmer')" in output.split("--- TL")[1]


def test_an_unknown_prefixed_verb_is_segmented_but_not_translated():
    output = command("ariane", "trace", "Nous redormirons.").stdout
    assert "morph: 'dormirons'" in output and "+tense(fut)" in output
    assert "⟨redormirons⟩" in output.splitlines()[-1]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["run", "oui", "--to", "XX"], "no phase named 'XX'"),
        (["run", "oui", "--from", "TS", "--to", "AS"], "TS comes after AS"),
        (["run", " "], "the text is empty"),
        (["run", "--phonetic", "θɪŋk"], "not a French phone"),
        (["run", "oui", "--line", "fast"], "no execution line is named 'fast'"),
        (["check", "--lingware", "absent"], "line.txt: cannot be read"),
        (["check", "--lexicon", "absent"], "absent: not a folder"),
        (["check", "absent.robra"], "not one of the files"),
        (["copy", "."], "not an empty folder"),
    ],
)
def test_bad_arguments_are_refused_with_their_cause(tmp_path, arguments, cause):
    (tmp_path / "notes.txt").write_text("mine")
    done = command("ariane", *arguments, folder=tmp_path)
    assert done.returncode == 2 and cause in done.stderr
    assert [path.name for path in tmp_path.iterdir()] == ["notes.txt"]
