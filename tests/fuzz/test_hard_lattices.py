"""Trying 2^60 paths would never end, so any answer shows that they were not tried."""

import json
import os
import subprocess
import sys

import pytest

from benchmarks.fuzz import bounded
from components import its2
from components.mt_ariane.engine import Engine
from cstar.explanation import explain
from cstar.web.lattice_sketch import sketch
from lattices import Arc, Lattice, LatticeError, ariane_text, best_paths, load_lattice, write_slf
from lattices.paths import critical_paths
from whiteboard.messages import Reading


def chain(*rivals):
    arcs = tuple(Arc(node, node + 1, *rival) for node in range(60) for rival in rivals)
    return Lattice((None,) * 61, arcs)


OUI, NON = ("wi", ("oui",)), ("nɔ̃", ("non",))
HARD = {
    "ranked": chain((*OUI, -1.0), (*NON, -1.1)),
    "tied": chain(OUI, NON),
    "identical": chain(OUI, OUI),
    "half-empty": chain((), OUI),
    "empty": chain((), ()),
    "archiphonemes": Lattice.from_phonetic("[e-ɛ]" * 30 + " " + "[o-ɔ]" * 30),
    "open-words": Lattice.from_phonetic("l[e-ɛ] " * 60),
}
LOOP = "J=0 S=0 E=1 W=oui\nJ=1 S=1 E=2 W=non\nJ=2 S=2 E=1 W=si\nJ=3 S=2 E=3 W=merci\n"
CYCLES = {
    "loop": LOOP,
    "ring": "J=0 S=0 E=1 W=oui\nJ=1 S=1 E=0 W=non\n",
    "self-loop": "start=0 end=1\nJ=0 S=0 E=0 W=!NULL\nJ=1 S=0 E=1 W=oui\n",
    "json": '{"cstar_lattice":1,"times":[0,1],"arcs":[[0,1,"wi",[],0,0],[1,0,"wi",[],0,0]]}',
}


@pytest.fixture(scope="module")
def engines():
    return its2.Translator(), Engine()


def cstar(folder, *arguments):
    """With no server address from outside, the command starts servers of its own."""
    environment = {name: v for name, v in os.environ.items() if not name.startswith("CSTAR_")}
    return subprocess.run(
        [sys.executable, "-m", "cstar", *arguments],
        cwd=folder,
        env=environment | {"XDG_STATE_HOME": str(folder)},
        stdin=subprocess.DEVNULL,
        capture_output=True,
        encoding="utf-8",
        timeout=300,
    )


@pytest.mark.parametrize("name", CYCLES)
def test_a_cycle_is_refused(name):
    with pytest.raises(LatticeError, match=r"cycle|does not run forwards"):
        load_lattice(CYCLES[name].encode())


@pytest.mark.parametrize("name", HARD)
def test_the_library_and_the_sketch_answer(name):
    with bounded(10):
        lattice = load_lattice(write_slf(HARD[name]).encode()).pruned(5)
        paths = best_paths(lattice)
        assert len(paths) == (5 if name in ("ranked", "tied", "half-empty") else 1)
        assert critical_paths(lattice, ["non"])[0].score == paths[0].score
        reading = Reading.model_construct(french=paths[0].text, phonetic=paths[0].phonetic)
        assert sketch(lattice, paths, reading).arcs == len(lattice.arcs)


@pytest.mark.parametrize("name", ["tied", "archiphonemes", "open-words"])
def test_both_engines_answer(engines, name):
    with bounded(20):
        assert engines[0].translate_lattice(HARD[name])[0].translation
        assert engines[1].translate_phonetic(ariane_text(best_paths(HARD[name], 1)))[0].translation


def test_explain_answers(tmp_path):
    with bounded(20):
        assert "\nde  Ja" in "\n".join(explain(HARD["identical"]))
    (tmp_path / "loop").write_text(LOOP)
    run = cstar(tmp_path, "explain", "loop")
    assert (run.returncode, run.stderr) == (2, "cstar: loop: the lattice has a cycle\n")


def test_translate_answers(tmp_path):
    files = {name: write_slf(HARD[name]) for name in ("tied", "empty")} | {"loop": LOOP}
    for name, text in files.items():
        (tmp_path / name).write_text(text, "utf-8")
    run = cstar(tmp_path, "translate", "--json", *files)
    tied, empty, loop = map(json.loads, run.stdout.splitlines())
    assert tied["status"] in ("ok", "partial")
    assert empty["status"] == "no_speech"
    assert "the lattice has a cycle" in json.dumps(loop)
