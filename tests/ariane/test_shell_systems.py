"""Segmentation, parallel rewriting, warnings, articulations and execution lines, on toys."""

import textwrap

import pytest

from components.mt_ariane.shell.atef import Occurrence
from components.mt_ariane.shell.line import Lingware
from components.mt_ariane.shell.listing import step_listing, two_part_listing
from components.mt_ariane.shell.runtime import RuleError, Run
from components.mt_ariane.shell.source import LingwareError
from components.mt_ariane.shell.tree import decoration

FILES = {
    "v/a.variables": "exclusive cat = noun verb det\nnon-exclusive number = sg pl\n"
    "flags done guess\narithmetic value\ntext note\ncondition thing = [noun]\ncondition one = [sg]",
    "v/a.atef": """
        dictionary words
          "the" => [det]
          "dog" => [noun sg]
          "bark" => [noun sg]
          "bark" => [verb pl]
        bases stems
          "sea" "seas" => [noun sg] end then endings
          "ide" "side" => [noun sg] end then endings
          "bake" => [verb] end then endings
          "si" => [noun sg] end then endings
        bases heads
          "sea" => [noun] part then heads stems
          "seas" => [noun] part then heads stems
        affixes endings
          "s" [noun] => [pl] end
          "d" [verb] => [done] end
        affixes suffixes
          "ies" => [pl] rewrite "$" "y" final then guesses
          "s" rest "[^s]$" => [pl] then guesses
        bases guesses
          word [noun] => end final
          any ".{3,}" => [noun guess] end
        rule cut
          kind word sound
          otherwise
          segment from heads stems
          gives [last.cat last.number]
        rule plural
          otherwise
          segment backwards from suffixes
        rule after-article
          otherwise
          when [prev[det]]
          gives [noun guess]
        rule figures
          shape "(?P<value>[0-9]+)"
          gives [noun]
        """,
    "v/a.robra": "state start\n  go exit",
    "v/a.sygmor": "",
}
PHASES = 'AS robra "v"\nASTL tracompl "t"\nTL expans "t" optional'


@pytest.fixture
def build(tmp_path):
    def build(files=(), phases='AS robra "v"', executions="", execution=None):
        line = f'DV variables "v"\nAM atef "v"\n{phases}\nGM sygmor "v"\n{executions}'
        for name, text in {**FILES, "line.txt": line, **dict(files)}.items():
            language = name.split(".")[1].replace("txt", "line")
            (tmp_path / name).parent.mkdir(exist_ok=True)
            (tmp_path / name).write_text(f"{language} 1\n{textwrap.dedent(text)}", "utf-8")
        return Lingware(tmp_path, execution=execution)

    return build


def system(mode, *rules):
    """A ROBRA file with one grammar. A rule's lines are parted by semicolons."""
    text = f"state start\n  apply main\n  go exit\ngrammar main {mode}\n"
    for index, rule in enumerate(rules):
        text += f"rule r{index}\n  match " + rule.replace("; ", "\n  ") + "\n"
    return {"v/a.robra": text}


def run(lingware, text, kind="word", trace=None):
    tree = lingware.atef([Occurrence((word,), kind) for word in text.split()], Run())[0]
    return lingware.transform(tree.daughters[0].copy(), list(lingware.phases), Run(trace))


def shape(node):
    return " ".join(d.ul + (f"({shape(d)})" if d.daughters else "") for d in node.daughters)


def decorations(lingware, nodes, phase="AM"):
    declarations = lingware.sets[phase].declarations
    return [f"{node.ul} {decoration(node, declarations)}" for node in nodes]


@pytest.mark.parametrize(
    ("text", "solutions"),
    [
        ("baked", ["bake form(baked) cat(verb) done"]),
        ("sides", ["ide form(sides) cat(noun) number(pl)"]),
        ("sid", []),  # the ending asks for a verb
        ("dogs", ["dog form(dogs) cat(noun) number(pl)"]),
        ("ponies", ["pony form(ponies) cat(noun) number(pl) guess"]),
        ("grass", []),
        ("the grass", ["grass form(grass) cat(noun) guess"]),
    ],
)
def test_morphs_are_found_under_conditions(build, text, solutions):
    lingware = build()
    assert decorations(lingware, run(lingware, text).daughters[-1].solutions) == solutions


def test_every_segmentation_of_a_compound_is_listed(build):
    lingware = build()
    lines = two_part_listing(run(lingware, "seasides"), lingware.declarations).splitlines()
    assert lines[0] == (
        "1: 'ULFRA' (2: 'ULOCC' (3: 'ULMCP' (4: 'sea', 5: 'ide'), "
        "6: 'ULMCP' (7: 'seas', 8: 'ide')))"
    )
    assert lines[4:7] == [
        "3 'seasides': UL('ULMCP'), cat(noun), number(pl).",
        "4 'sea': UL('sea'), cat(noun).",
        "5 'sides': UL('ide'), cat(noun), number(pl).",
    ]


def test_settling_a_compound_gives_rules_its_parts(build):
    lingware = build({"v/a.robra": "state start\n  apply settle\n  go exit"})
    assert shape(run(lingware, "seaside")) == "ULMCP(sea ide)"


def test_a_morph_matches_a_choice_of_phones(build):
    [word] = run(build(), "[s-z]i[s-z]", kind="sound").daughters
    assert word.ul == "si"


def test_segmentation_ends_even_if_a_morph_consumes_nothing(build):
    words = 'bases b\n  "" "" "" "" => then b\nrule r\n  segment from b'
    assert not run(build({"v/a.atef": words}), "x").daughters[0].solutions


@pytest.mark.parametrize(
    ("mode", "rules", "text", "result"),
    [
        # In turn, a change feeds the next match; in parallel, all read the same tree.
        ("unitary across", ['["x"] b:["y"]; b["x"]'], "x y y", "x x x"),
        ("unitary parallel across", ['["x"] b:["y"]; b["x"]'], "x y y", "x x y"),
        ("exhaustive parallel across", ['["x"] b:["y"]; b["x"]'], "x y y", "x x x"),
        ("unitary parallel across", ["a:[] b:[]; a[b.ul] b[a.ul]"], "x y z", "y x z"),
        # The earlier rule wins a node, even against a match further left.
        (
            "unitary parallel across",
            ['a:["y"] b:["z"]; put a first in b', 'a:["x"] b:["y"]; put a first in b'],
            "x y z x y",
            "x z(y) y(x)",
        ),
        # Context is shared, and may itself be changed.
        (
            "unitary parallel across",
            ['a:[] ["y"]; a["l"]', '["y"] a:[]; a["r"]', 'a:["y"]; delete a'],
            "x y z",
            "l r",
        ),
        # A match that changes nothing claims nothing.
        ("unitary parallel across", ['a:["x"]; a["x"]', 'a:["x"]; a["y"]'], "x", "y"),
        ("unitary parallel down", ['a:[!"ULFRA"]; put n:["n"] first in a  n[a.ul]'], "x", "x(x)"),
        ("unitary parallel top", ["s:[]( ^ h:[] r:[]+ ); put r last in h  call main on h"],
         "x y z", "x(y(z))"),
    ],
)  # fmt: skip
def test_parallel_application(build, mode, rules, text, result):
    assert shape(run(build(system(mode, *rules)), text)) == result


def test_a_called_subsystem_backtracks_and_leaves_a_failed_subtree_alone(build):
    files = system("unitary across", "w:[]; call try on w")
    files["v/b.robra"] = """
        state try
          choose 2 by cat
          apply mark
          go exit if [verb]
        grammar mark unitary top
        rule mark
          match w:[]
          put ["seen"] last in w
        """
    assert shape(run(build(files), "dog bark")) == "dog bark(seen)"


@pytest.mark.parametrize(
    ("mode", "rules", "warning"),
    [
        ("exhaustive across", ["w:[]; w[value=value + 1]"], "computes a value"),
        ("exhaustive parallel across", ["w:[]; w[value=value + 1]"], "computes a value"),
        ("exhaustive across", ['w:["dog"]; put ["x"] last in w'], "adds nodes"),
        ("exhaustive across", ["a:[] b:[]; put a after b"], "moves nodes"),
        ("exhaustive across", ["w:[noun]; w[verb]", "w:[verb]; w[noun]"], "undo each other"),
        ("exhaustive across", ['w:["dog"]; w["x"]', 'w:["x"]; w["dog"]'], "undo each other"),
        ("exhaustive across", ["w:[!done]; w[done]", "w:[done]; w[!done]"], "undo each other"),
        ("unitary top", ["s:[]; call main on s"], "main > main need not go down"),
    ],
)
def test_a_real_loop_is_warned_of_and_stopped(build, mode, rules, warning):
    lingware = build(system(mode, *rules))
    assert "a.robra:6: rule 'r0' may never end" in lingware.warnings[0]
    assert warning in lingware.warnings[0]
    with pytest.raises(RuleError, match=r"a\.robra:\d+: the (step limit|calls)"):
        run(lingware, "dog the")


@pytest.mark.parametrize(
    ("mode", "rule"),
    [
        ("exhaustive across", "a:[] b:[]; b[value=value + 1]  put a first in b"),
        ("exhaustive across", 'w:[!done noun]; w[done]  put ["x"] last in w'),
        ("exhaustive across", "w:[]; keep w[noun]"),
        ("exhaustive across", 'w:[value<9]; ends "it counts to nine"; w[value=value + 1]'),
        ("unitary top", "s:[]( w:[] ); call main on w"),
    ],
)
def test_rules_that_end_are_not_warned_of(build, mode, rule):
    lingware = build(system(mode, rule))
    assert lingware.warnings == [] and run(lingware, "dog bark").daughters


def test_a_loop_of_states_is_warned_of_once_and_stopped(build):
    lingware = build({"v/a.robra": "state a\n  go b\nstate b\n  go a"})
    [warning] = lingware.warnings
    assert "a > b > a is a loop" in warning
    with pytest.raises(RuleError, match="too long"):
        run(lingware, "dog")


TRANSFER = {
    "v/a.robra": "state start\n  apply settle\n  go exit\nstate lazy\n  go exit",
    "t/a.expans": """
        dictionary sailing
          "bark" => ["Barke"]
        dictionary general
          "bark" => ["Rinde"] ( ["braun"] )
          "dog" => ["Hund"]
        """,
}
EXECUTIONS = """
execution botany
  in TL consult general sailing
execution both
  in TL mode non-deterministic
execution french
  skip TL
execution unsettled
  in AS start lazy
  skip TL
"""


@pytest.mark.parametrize(
    ("execution", "result", "solutions"),
    [
        (None, "Hund Barke", []),
        ("botany", "Hund Rinde(braun)", []),
        ("both", "Hund Barke", ["Barke", "Rinde"]),
        ("french", "dog bark", []),
        ("unsettled", "dog bark", ["bark", "bark"]),
    ],
)
def test_execution_lines_choose_phases_dictionaries_and_modes(build, execution, result, solutions):
    phases = 'AX expans "absent" optional\nAS robra "v"\nTL expans "t" optional'
    tree = run(build(TRANSFER, phases, EXECUTIONS, execution), "dog bark")
    assert (shape(tree), [each.ul for each in tree.daughters[1].solutions]) == (result, solutions)


def test_a_rule_chooses_among_the_results_of_non_deterministic_transfer(build):
    chooser = system("unitary across", '["Hund"] w:[]; keep w["Rinde"]  call settle on w')
    files = TRANSFER | {"t/0.expans": "mode non-deterministic", "t/a.robra": chooser["v/a.robra"]}
    lingware = build(files, 'AS robra "v"\nTL expans "t"\nTS robra "t"')
    assert shape(run(lingware, "dog bark")) == "Hund Rinde(braun)"


def test_an_expansive_phase_before_analysis_treats_each_solution_apart(build):
    files = {"x/a.expans": 'dictionary d\n  "bark" [verb prev[noun]] => ["barking"]'}
    word = run(build(files, 'AX expans "x" optional'), "dog bark").daughters[1]
    assert [each.ul for each in word.solutions] == list(word.units) == ["bark", "barking"]


ARTICULATION = {
    "t/a.tracompl": """
        keep cat
        non-exclusive number = pl dual sg
        arithmetic count
        carry number to number
        carry value to count
        convert pairs
          [value=2] [thing] => [dual]
        """
}


def test_an_articulation_changes_the_set_of_variables(build):
    files = ARTICULATION | {"t/a.expans": 'dictionary d\n  [dual] => ["pair"]'}
    lingware = build(files, PHASES)
    tree = run(lingware, "dog 2 baked bark")
    assert decorations(lingware, tree.daughters, "TL") == [
        "dog form(dog) position(1) cat(noun) number(sg)",
        "pair form(2) position(2) cat(noun) number(dual) count(2)",
        "bake form(baked) position(3) cat(verb)",
        "bark form(bark) position(4) cat(noun,verb) number(pl,sg)",
    ]


@pytest.mark.parametrize(
    ("files", "phases", "executions", "message"),
    [
        (ARTICULATION | {"t/a.expans": "dictionary d [done]"}, PHASES, "", "ASTL does not keep"),
        (ARTICULATION | {"t/a.expans": "dictionary d [one]"}, PHASES, "", "ASTL does not keep"),
        ({"t/a.tracompl": "carry value to note"}, PHASES, "", "'value' is arithmetic"),
        ({}, 'TS robra "v"\nAS robra "v"', "", "line.txt:5: phase AS comes before TS"),
        ({}, 'AS robra "v"', "execution x\n  skip AS", "'AS' is not an optional phase"),
        (TRANSFER, 'TL expans "t"', "execution x\n  in TL consult law", "no dictionary named"),
        ({"v/b.atef": 'affixes a\n  "s" => then b'}, "", "", "b.atef:3: no dictionary of bases"),
        ({"v/b.atef": 'affixes a\n  "s" => [pl]'}, "", "", "a morph needs 'end'"),
        ({"v/b.atef": "gap [nuon]"}, "", "", "did you mean 'noun'"),
        ({"v/b.atef": "gap [“a”]"}, "", "", "straight quotes"),
        ({"v/b.atef": "gap [" + "!" * 5000 + "noun]"}, "", "", "nest too deeply"),
    ],
)
def test_faults_are_named(build, files, phases, executions, message):
    with pytest.raises(LingwareError, match=message):
        build(files, phases, executions)


@pytest.mark.parametrize(
    ("actions", "result"),
    [
        ('write ul  write "s"  insert "gy"  prepend "hot"', "the hotdoggys"),
        ("write ul\n  if previous [det] recall", "thedog"),
        ("write ul\n  if previous [verb] recall", "the dog"),
        ("write ul  set [pl]  require plural", "the dogs"),
        ("write ul  glue  require plural", "the dog?"),
        ("write ul  then plural", "the dog"),
    ],
)
def test_sygmor_edits_its_working_string_or_falls_back(build, actions, result):
    rules = 'subsequent plural\n  when [pl]\n  write "s"\n'
    rules += 'fallback odd\n  when [noun]\n  write ul + "?"\n'
    lingware = build({"v/a.sygmor": f"{rules}rule noun\n  when [noun]\n  {actions}"})
    assert lingware.sygmor(run(lingware, "the dog"), Run()) == result


def test_the_trace_lists_what_changed(build):
    steps = []
    lingware = build(system("unitary across", "d:[det] h:[]; h[pl]  put d first in h"))
    run(lingware, "the dog", trace=steps.append)
    assert list(step_listing(steps[-1], lingware.declarations))[1:] == [
        "    d: 'the'",
        "    h: 'dog' => 'dog' ('the')  -number(sg) +number(pl)",
    ]
