"""The French generator: its examples, its account of what it left out, and its command."""

import copy
import json
import re
import shutil
from pathlib import Path

import pytest

from components.interchange.examples import examples
from components.its2.engine import Translator
from components.mt_ariane.engine import Engine
from components.mt_ariane.generator import LINGWARE, Generator, UnitError
from components.mt_ariane.inspection import unit_example_fault
from cstar.cli import main
from lexicon import load

REFUSAL = "a:negate a:state(have, subject=we, polarity=no-longer, object=(room, det=a), for=you)"


def edited(tmp_path, name, old, new):
    folder = shutil.copytree(LINGWARE, tmp_path / "mine")
    text = (folder / name).read_text("utf-8")
    assert old in text
    (folder / name).write_text(text.replace(old, new), "utf-8")
    return folder


def test_the_rules_keep_their_examples_and_draw_no_warning(generator, plain):
    lingware = generator.lingware
    faults = [unit_example_fault(generator, example, plain) for example in lingware.examples]
    assert len(faults) > 100
    assert not [*filter(None, faults), *lingware.warnings]


def test_the_inventorys_examples_have_their_french(generator, plain):
    def words(text):  # units may be joined by a comma
        return re.sub(r"[.,]", "", text).lower()

    said = {each.fr: generator.generate(plain(each.general)).french for each in examples()}
    others = {fr: french for fr, french in said.items() if words(fr) != words(french)}
    assert len(others) < 0.05 * len(said), others  # an example is one of several wordings


def test_both_engines_analyse_the_french_in_full(generator, plain):
    ariane, its2 = Engine(), Translator()
    sentences = [generator.generate(plain(each.general)).french for each in examples()[::12]]
    partial = [
        french
        for french in sentences
        if not (ariane.translate_text(french)[0].complete and its2.translate_text(french).complete)
    ]
    assert len(partial) < 0.08 * len(sentences), partial


def test_every_kind_of_word_has_its_forms(generator, interchange, plain):
    frames = {
        "noun": "c:fragment(object=({}, det=this, number=plural))",
        "adj": "c:state(be, subject=(they, sex=female), attribute={})",
        "verb": "c:state({}, subject=we, tense=past)",
    }
    for entry in load().entries[::101]:
        if (
            entry.category in frames
            and not {"impersonal", "ordinal"} & entry.tags
            and not entry.value
        ):
            text = frames[entry.category].format(interchange.concepts.of(entry).value)
            assert generator.generate(plain(text)).complete, text


@pytest.mark.parametrize(
    ("name", "old", "new", "french", "unsaid"),
    [
        (
            "ty/3-roles.expans",
            "[FOR] =>",
            "[FOR vehicle] =>",
            "Non, nous n'avons plus de chambre.",
            "unit 2: for=you",
        ),
        (
            "ty/1-grammar-words.expans",
            '"no-longer" [',
            '"nevermore" [',
            "Non.",
            "unit 2, withheld: polarity=no-longer",
        ),
        (
            "gs/30-verbs.robra",
            '  put [particle "ne" at-ne] first in c\n',
            "  c[negated]\nrule slip\n  match x:[POLARITY]\n  delete x\n",
            "Non.",
            "unit 2, withheld: polarity=no-longer",
        ),
    ],
)
def test_what_faulty_rules_lose_is_reported(tmp_path, plain, name, old, new, french, unsaid):
    result = Generator(edited(tmp_path, name, old, new)).generate(plain(REFUSAL))
    assert result == (french, False, (unsaid,))


def test_a_rule_that_loops_leaves_everything_unsaid(tmp_path, plain):
    loop = "grammar flatten exhaustive up\nrule loop\n  match x:[mark]\n  x[rank=rank + 1]\n"
    folder = edited(tmp_path, "gs/50-surface.robra", "grammar flatten unitary up\n", loop)
    assert Generator(folder).generate(plain("c:thank")) == (
        "",
        False,
        ("unit 1, withheld: thank-you",),
    )


def test_arguments_and_words_of_a_later_inventory_are_not_passed_over(generator, plain):
    (unit,) = plain("c:state(pay, subject=i, object=(room, det=the, modifier=quiet))")
    assert generator.generate([unit | {"hearsay": "yes"}]).unsaid == (
        "unit 1, withheld: hearsay=yes",
    )
    unit["parts"][1]["parts"][0]["word"]["key"] = "zorglub.adj"
    assert generator.generate([unit]) == ("Je paie la chambre.", False, ("unit 1: modifier=quiet",))


def test_damaged_json_is_refused_or_said_but_never_crashes(generator, plain):
    (unit,) = plain("c:ask(pay, subject=i, object=(euro, quantity=5, per=night), time=(may, 7:30))")
    for index in range(4):
        for key in [unit, *unit["parts"]][index]:
            for junk in (None, 1.5, -1, [], [1], {}, "", "x\n", "x" * 300):
                damaged = json.loads(json.dumps(unit))
                [damaged, *damaged["parts"]][index][key] = junk
                try:
                    result = generator.generate([damaged])
                except UnitError as fault:
                    assert str(fault).startswith("unit 1: ")
                else:
                    assert result.complete == (not result.unsaid)


def test_limits(generator, plain):
    (unit,) = plain("c:thank")
    assert generator.generate([]) == ("", True, ())
    assert generator.generate([unit] * 50).french == " ".join(["Merci."] * 50)
    deep = copy.deepcopy(unit)
    deep["parts"].append(deep | {"role": "for"})
    wide = unit | {"parts": [{"role": "for", "kind": "one"}] * 5_000}
    for units, cause in [
        ([unit] * 51, "limit is 50"),
        ([deep], "deeper than 20"),
        ([wide], "over 5,000"),
        ([unit | {"format": 2}], "format 1"),
        ("c:thank", "not a list"),
    ]:
        with pytest.raises(UnitError, match=cause):
            generator.generate(units)


def test_a_linguist_copies_edits_checks_and_traces_it(tmp_path, capsys, monkeypatch):
    def command(action, *arguments):
        status = main(["ariane", action, "--generator", *map(str, arguments)])
        return status, "".join(capsys.readouterr())

    assert command("copy", tmp_path / "mine")[0] == 0
    path = Path(tmp_path / "mine/gs/40-questions.robra")
    path.write_text(
        path.read_text("utf-8").replace('"est-ce que" at', '"est-ce bien que" at'), "utf-8"
    )
    monkeypatch.setenv("CSTAR_GENERATOR", str(tmp_path / "mine"))
    status, text = command("check", path)
    assert status == 1
    assert 'the example gives "Est-ce bien que ça fonctionne ?"' in text
    assert "Unsaid in unit 2, withheld: rain" in command("run", "c:thank c:command(rain)")[1]
    assert "GS ne  gs/30-verbs.robra:" in command("trace", REFUSAL, "--rule", "ne")[1]
    status, text = command("run", "c:greting")
    assert status == 2
    assert "column 3" in text
