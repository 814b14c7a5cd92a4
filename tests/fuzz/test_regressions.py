"""Inputs that once crashed a parser, stalled it, or were read into something unusable."""

import gzip
import json
import zipfile

import pytest

from benchmarks.fuzz import bounded
from components.asr.errors import ModelError
from components.asr.model_file import read_model
from components.its2 import RuleError
from components.its2.lingware import Lingware as Its2Lingware
from components.mt_ariane.shell.line import Lingware
from components.mt_ariane.shell.source import LingwareError
from cstar.corpus import read_corpus
from cstar.errors import InputError
from lattices import (
    Lattice,
    LatticeError,
    best_paths,
    load_lattice,
    looks_like_lattice,
    read_slf,
    write_slf,
)
from lexicon import LexiconError, load

MARKS = "\u0301\u0323" * 100_000
LINK = "J=0 S=0 E=1 W=oui\n"


def numbered(pattern, count):
    return "".join(pattern.format(n, n + 1) for n in range(count))


def document(times="[0,1]", arc='0,1,"wi",[],0,0'):
    return f'{{"cstar_lattice":1,"times":{times},"arcs":[[{arc}]]}}'


def cases(table):
    return pytest.mark.parametrize("case", table.values(), ids=table)


@cases(
    {
        "nan-time": (document("[0,NaN]"), "not finite"),
        "endless-time": (document("[0,1e999]"), "not finite"),
        "times-in-a-string": (document('"01"'), "must be lists"),
        "quoted-version": ('{"cstar_lattice": "1"}', "with no quotes"),
        "many-nodes": (document(json.dumps([0] * 100_002)), "100,000 nodes"),
        "surrogate": (document(arc='0,1,"",["\\ud800"],0,0'), "not valid Unicode"),
        "marks": (f"J=0 S=0 E=1 W=e{MARKS}", "characters long"),
        "many-lines": ("\n" * 1_000_001, "1,000,000 lines"),
        "long-node-word": (f"I=0\nI=1 W={'ʃ' * 9_000}\n" + "J=0 S=0 E=1\n" * 9_000, "a word is"),
    }
)
def test_a_lattice_is_refused(case):
    with bounded(), pytest.raises(LatticeError, match=case[1]):
        load_lattice(case[0].encode())


@cases({"hashes": "#" * 200_000 + "\n", "long-header": numbered("f{}=1\n", 40_000)})
def test_an_odd_header_is_read(case):
    with bounded():
        assert best_paths(load_lattice((case + LINK).encode()))[0].text == "oui"


@cases(
    {
        "fenced-json": f"```json\r\n{document()}\r\n```\r\n",
        "commented-json": f"// a turn\n{document()}",
        "fenced-slf": "```\nJ=0 S=0 E=1 phonetic=wi\n```",
    }
)
def test_a_pasted_lattice_is_known_and_read(case):
    assert looks_like_lattice(case.encode())
    assert load_lattice(case.encode()).arcs[0].phonetic == "wi"


def test_a_cut_gzip_file_does_not_become_another_word():
    packed = gzip.compress(b"N=2 L=1\nJ=0 S=0 E=1 W=dix-huit\n", compresslevel=0)
    with pytest.raises(LatticeError, match="cut short"):
        load_lattice(packed[: packed.index(b"-huit")])


def test_nodes_written_as_booleans_can_be_written_again():
    lattice = Lattice.from_json(document(arc='false,true,"wi",[],0,0'))
    assert read_slf(write_slf(lattice)) == lattice


def test_a_long_phonetic_word_is_refused_before_it_is_read():
    with bounded(), pytest.raises(LatticeError, match="a word is over"):
        Lattice.from_phonetic(MARKS)


@cases(
    {
        "negations": (f"condition c = [{'!' * 250}f]", "nests too deeply"),
        "chain": ("condition c0 = [f]\n" + numbered("condition c{1} = [!c{0}]\n", 250), "deeply"),
        "long-sum": (f"format s = [cost = 1{'+1' * 20_000}]", "nests too deeply"),
        "conditions": (
            "condition c0 = [f]\n" + numbered("condition c{1} = [c{0} c{0}]\n", 60),
            "too large",
        ),
        "formats": ("format c0 = [f]\n" + numbered("format c{1} = [c{0} c{0}]\n", 60), "1,000"),
        "groups": ("group c0 = f\n" + numbered("group c{1} = c{0} c{0}\n", 60), "cannot be read"),
        "flags": ("flags " + numbered("f{} ", 10_000), "10,000 values"),
        "open-bracket": ("condition c = [\n" + "f\n" * 30_000, "never closed"),
        "regex-flags": ('condition c = [form ~ "(?a)(?u)x"]', "bad regular expression"),
    }
)
def test_ariane_lingware_is_refused(tmp_path, case):
    """Sound variables lead on to the next phase, whose folder has too long a name."""
    (tmp_path / "line.txt").write_text(
        f'line 1\nDV variables "."\nAM atef "{"a" * 300}"\nGM sygmor "."\n'
    )
    (tmp_path / "a.variables").write_text(f"variables 1\nflags f\n{case[0]}\n")
    with bounded(), pytest.raises(LingwareError, match=case[1]):
        Lingware(tmp_path)


@cases(
    {
        "options": ("analysis", "rule r: N -> N" + " x:N?" * 30, "4,096 ways"),
        "brackets": ("analysis", "rule r: N -> N" + f"\n {'[' * 1_900}" * 100, "cannot read"),
        "endless-cost": ("analysis", f"fragment N: {'9' * 400}", "a cost is a number"),
        "long-number": ("transfer", f"rule r: value.1-{'9' * 5_000}", "2,000 characters"),
        "nesting": ("transfer", f"rule r: {'x(' * 500}{')' * 500}", "32 deep"),
        "closed-first": ("transfer", "shape: N\n ] * [NP", "balanced brackets"),
        "repeats": ("transfer", f"spelling s\n /a{{{2**63}}}/ -> //", "bad regular"),
        "regex-flags": ("transfer", "spelling s\n /(?a)(?u)x/ -> //", "bad regular"),
        "regex-depth": ("transfer", f"spelling s\n /{'(' * 900}{')' * 900}/ -> //", "bad regular"),
        "marks": ("transfer", MARKS, "2,000 characters"),
        "file-name": ("transfer", "", "not a valid file name"),
    }
)
def test_its2_rules_are_refused(tmp_path, case):
    """Sound rules lead on to the next file, whose name holds a NUL."""
    phase, rules, cause = case
    (tmp_path / "features.its").write_text("version 1\nroles: x\ncategory N:\n")
    (tmp_path / "phases.its").write_text(f"version 1\nphase {phase}: a, \0\n")
    (tmp_path / phase).mkdir()
    (tmp_path / phase / "a.its").write_text(f"version 1\n{rules}\n", "utf-8")
    with bounded(), pytest.raises(RuleError, match=cause):
        Its2Lingware(tmp_path)


@pytest.mark.parametrize("method", [0, 99], ids=["not-arrays", "unknown-compression"])
def test_a_foreign_archive_is_not_a_model(tmp_path, method):
    with zipfile.ZipFile(tmp_path / "model", "w") as archive:
        for name in ("kind", "format"):
            archive.writestr(name, "1")
            archive.getinfo(name).compress_type = method
    with pytest.raises(ModelError):
        read_model(tmp_path / "model", "head")


def test_a_run_of_marks_does_not_stall_the_lexicon(tmp_path):
    load()
    (tmp_path / "a.lex").write_text(MARKS, "utf-8")
    with bounded(), pytest.raises(LexiconError, match="expected 'format 1'"):
        load([tmp_path])


@cases(
    {
        "returns": ("m.tsv", "fr" + "\r" * 150_000 + "oui", ""),
        "marks": ("m.tsv", f"fr\ne{MARKS}", ""),
        "escaped-marks": ("m.jsonl", json.dumps({"fr": MARKS}), ""),
        "deep-path": ("m.jsonl", json.dumps({"path": "a/" * 200_000}), "outside"),
        "long-command": ("wav.scp", f"a cat {'a' * 1_000_000} |", "4,096 characters"),
    }
)
def test_an_odd_row_does_not_stall_a_corpus(tmp_path, case):
    name, text, fault = case
    (tmp_path / name).write_bytes(text.encode())
    with bounded():
        [row] = read_corpus(tmp_path / name, within=tmp_path).rows
    assert fault in row.fault if fault else not row.fault


def test_a_manifest_of_blank_lines_is_refused_before_it_is_split(tmp_path):
    (tmp_path / "m.tsv").write_text("fr" + "\n" * 5_000_001)
    with pytest.raises(InputError, match="5,000,000 lines"):
        read_corpus(tmp_path / "m.tsv")
