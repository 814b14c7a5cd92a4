"""The rule languages, on a toy lingware that shares nothing with the French-German one."""

import codecs
import textwrap

import pytest

from components.mt_ariane.shell.atef import Occurrence
from components.mt_ariane.shell.line import Lingware
from components.mt_ariane.shell.runtime import RuleError, Run
from components.mt_ariane.shell.source import LingwareError
from components.mt_ariane.shell.tree import listing

VARIABLES = """
exclusive cat = noun verb det
non-exclusive number = sg pl
exclusive wanted like cat
flags seen done
arithmetic value
text note
group features = cat number
condition nominal = [noun|det]
format thing = [noun sg]
"""
WORDS = """
sentence-end ["."]
dictionary words
  "the" => [det sg|pl]
  "a" => [det sg]
  "dog" => [thing]
  "dogs" => ["dog" noun pl]
  "hot dog" => ["sausage" thing]
  "fish" => [thing]
  "fish" => [noun pl]
  "fish" => [verb pl]
  "bark" => [thing]
  "bark" => [verb pl]
rule figures
  shape "(?P<value>[0-9]+)"
  gives [noun]
"""
LINE = 'line 1\nDV variables "v"\nAM atef "v"\nAS robra "v"\nTL expans "v"\nGM sygmor "v"'
CONTROL = "state start\n  apply main\n  go exit\n"


def build(folder, rules="grammar main unitary top", control=CONTROL, transfer="", output=""):
    files = {
        "line.txt": LINE,
        "v/a.variables": "variables 1" + VARIABLES,
        "v/a.atef": "atef 1" + WORDS,
        "v/a.robra": f"robra 1\n{rules}\n{control}",
        "v/a.expans": "expans 1\n" + textwrap.dedent(transfer),
        "v/a.sygmor": "sygmor 1\n" + textwrap.dedent(output),
    }
    (folder / "v").mkdir(exist_ok=True)
    for name, text in files.items():
        (folder / name).write_text(text, encoding="utf-8")
    return Lingware(folder)


def words(lingware, text):
    return lingware.atef([Occurrence((word,)) for word in text.split()], Run())[0]


def transformed(lingware, text, run=None):
    sentence = words(lingware, text).daughters[0].copy()
    return lingware.transform(sentence, list(lingware.phases), run or Run())


def shape(node):
    return " ".join(d.ul + (f"({shape(d)})" if d.daughters else "") for d in node.daughters)


def rule(*lines, name="one"):
    return f"rule {name}\n" + "".join(f"  {line}\n" for line in lines)


def test_atef_lists_sentences_ambiguities_and_idioms(tmp_path):
    lingware = build(tmp_path)
    assert listing(words(lingware, "hot dog . bark 12"), lingware.declarations).splitlines() == [
        "  1: 'ULTXT'",
        "  2:   'ULFRA'",
        "  3:     'sausage' form(hot dog) position(1) cat(noun) number(sg)",
        "  4:     '.' form(.) position(3)",
        "  5:   'ULFRA'",
        "  6:     'ULOCC' bark",
        "  7:       'bark' form(bark) cat(noun) number(sg)",
        "  8:       'bark' form(bark) cat(verb) number(pl)",
        "  9:     '12' form(12) position(5) cat(noun) value(12)",
    ]


@pytest.mark.parametrize(
    ("schema", "action", "text", "result"),
    [
        ("d:[det] h:[noun]", "put d first in h", "a dog the dogs", "dog(a) dog(the)"),
        ("d:[det] h:[noun d.number]", "put d last in h", "a dogs a dog", "a dog dog(a)"),
        ('d:["a"]? h:["x"]', 'put d last in h  h["y"]', "x a x", "y y(a)"),
        ('h:["x"] d:[det]+ ["y"]', "put d last in h", "x a the y x y", "x(a the) y x y"),
        ('h:["x"] d:[det]* e:[det]', "put d last in h", "x a a the", "x(a a) the"),
        ('h:["x"] ... d:["y"]', "put d before h", "x a a y", "y x a a"),
        ('![det] h:["x"]', 'h["y"]', "x a x x", "y a x y"),
        ('h:["x"] ![det]', 'h["y"]', "x a x", "x a y"),
        ('^ h:["x"]', 'h["y"]', "x x", "y x"),
        ('h:["x"] $', 'h["y"]', "x x", "x y"),
        ('h:[!"x"|"y"]', "delete h", "x z y", "x y"),
        ("h:[only noun]", "delete h", "dog bark", "bark"),
        ("h:[value>9]", "h[value=value % 10 * 2 ul=value]", "7 14", "7 8"),
        ('h:["x"]', 'put [ul=h.ul + "!"] after h', "x y", "x x! y"),
        ("h:[nominal]", 'if h[sg !pl]: h["one"]', "a dogs", "one dog"),
    ],
)
def test_ordered_schemas(tmp_path, schema, action, text, result):
    lingware = build(tmp_path, "grammar main unitary across\n" + rule(f"match {schema}", action))
    assert shape(transformed(lingware, text)) == result


@pytest.mark.parametrize(
    ("schema", "result"),
    [
        ('s:[]{ h:["y"] ["x"] }', "x dog(a) found"),
        ('s:[]{ h:["y"] !["x"] }', "x dog(a) y"),
        ("s:[]{ h:[det] }", "x dog(a) y"),
        ("s:[]{ //h:[det] }", "x dog(found) y"),
        ("s:[]{ [noun]( h:[det] ) }", "x dog(found) y"),
        ("s:[]{ h:[has[det] prev[!cat]] }", "x found(a) y"),
    ],
)
def test_unordered_and_any_depth_schemas(tmp_path, schema, result):
    rules = "grammar main unitary top\n" + rule("match d:[det] h:[noun]", "put d first in h")
    rules += rule(f"match {schema}", 'h["found"]', name="two")
    assert shape(transformed(build(tmp_path, rules), "x a dog y")) == result


@pytest.mark.parametrize(
    ("mode", "result"), [("unitary", "a dog(the)"), ("exhaustive", "dog(a the)")]
)
def test_only_an_exhaustive_grammar_repeats(tmp_path, mode, result):
    rules = f"grammar main {mode} across\n" + rule("match d:[det] h:[noun]", "put d first in h")
    assert shape(transformed(build(tmp_path, rules), "a the dog")) == result


def test_agreement_narrows_both_words(tmp_path):
    rules = "grammar main unitary across\n"
    rules += rule("match d:[det] h:[noun]", "keep h[noun]  agree d h (number)")
    lingware = build(tmp_path, rules)
    text = listing(transformed(lingware, "a fish the dogs"), lingware.declarations)
    assert [line.split()[-1] for line in text.splitlines()[1:]] == [
        *["number(sg)"] * 2,
        *["number(pl)"] * 2,
    ]


def test_a_grammar_can_call_itself(tmp_path):
    rules = "grammar main unitary top\n"
    rules += rule("match s:[]( h:[] r:[]+ )", "put r last in h  call main on h")
    assert shape(transformed(build(tmp_path, rules), "x y z")) == "x(y(z))"


def test_the_control_graph_backtracks_over_choices_then_falls_back(tmp_path):
    rules = "grammar main unitary across\n" + rule("match s:[noun] v:[verb]", "put s first in v")
    rules += "grammar give-up unitary across\n" + rule("match w:[]", 'w["?"]', name="two")
    control = (
        "state start\n  go search\n  go failure\n"
        "state search\n  choose 8 by cat\n  apply main\n  go exit if [!has[noun]]\n"
        "state failure\n  apply give-up\n  go exit\n"
    )
    lingware = build(tmp_path, rules, control)
    assert shape(transformed(lingware, "fish bark")) == "bark(fish)"
    assert shape(transformed(lingware, "bark dog")) == "? ?"


def test_a_loop_meets_the_step_limit_and_is_named(tmp_path):
    rules = "grammar main exhaustive across\n" + rule("match w:[]", "w[value=value + 1]")
    with pytest.raises(RuleError, match=r"a\.robra:3: the step limit .* 'one'"):
        transformed(build(tmp_path, rules), "dog")


def test_a_node_cannot_be_put_under_itself(tmp_path):
    rules = "grammar main unitary top\n" + rule("match s:[]( w:[] )", "put s last in w")
    with pytest.raises(RuleError, match="the tree would break"):
        transformed(build(tmp_path, rules), "dog")


def test_the_trace_says_which_rule_did_what(tmp_path):
    steps = []
    rules = "grammar main unitary across\n" + rule("match d:[det] h:[noun]", "put d first in h")
    transformed(build(tmp_path, rules), "a dog", Run(steps.append))
    step = steps[-1]
    assert (step.phase, step.rule, step.place[-9:]) == ("AS", "one", "a.robra:3")
    assert {name: node.ul for name, node in step.nodes.items()} == {"d": "a", "h": "dog"}


def test_expans_uses_the_first_dictionary_that_succeeds_and_reads_the_input_tree(tmp_path):
    transfer = """
    dictionary special
      "dog" [prev["a"]] => ["Köter"] ( ["alt"] )
    dictionary general
      "dog" => ["Hund"]
      "a" => ["ein"]
    """
    lingware = build(tmp_path, transfer=transfer)
    assert shape(transformed(lingware, "a dog dog x")) == "ein Köter(alt) Hund x"


def test_sygmor_writes_with_tables_and_subsequent_rules(tmp_path):
    output = """
    table ending
      [pl] => "s"
    subsequent plural
      write table ending
    rule noun
      when [noun]
      write ul  then plural  rewrite "^d" "f"  capitalise
    rule stop
      when ["!"]
      write ul  glue
    """
    lingware = build(tmp_path, output=output)
    assert lingware.sygmor(transformed(lingware, "a dog dogs !"), Run()) == "a Fog Fogs!"


@pytest.mark.parametrize(
    ("lines", "message"),
    [
        (["match w:[nuon]", "delete w"], "4: 'nuon' is not a declared value"),
        (["match w:[noun", "delete w"], "4: a bracket is never closed"),
        (["match w:[]", "delete x"], "5: no single node is named 'x'"),
        (["match w:[]", "w[noun|verb]"], "5: 'cat' is exclusive"),
        (["match w:[]", "w[wanted=number]"], "5: 'wanted' and 'number' have different values"),
        (["match w:[]", "call nothing on w"], "5: no grammar is named 'nothing'"),
        (['match w:[ul~"("]', "delete w"], "4: bad regular expression"),
        (["match noun:[]", "delete noun"], "4: the name 'noun' is already in use"),
        (["match w:[]", "remove w"], "5: expected 'put' or"),
        (["match w:[]"], "3: a rule needs a 'match' line and at least one action"),
    ],
)
def test_errors_give_file_line_and_cause(tmp_path, lines, message):
    with pytest.raises(LingwareError, match=r"a\.robra:" + message):
        build(tmp_path, "grammar main unitary across\n" + rule(*lines))


def test_another_version_or_a_missing_folder_is_refused(tmp_path):
    build(tmp_path)
    (tmp_path / "v/a.atef").write_text("atef 2\n")
    with pytest.raises(LingwareError, match=r"a\.atef:1: the file must begin with 'atef 1'"):
        Lingware(tmp_path)
    with pytest.raises(LingwareError, match=r"line\.txt: cannot be read"):
        Lingware(tmp_path / "absent")


@pytest.mark.parametrize(
    "save",
    [
        lambda text: codecs.BOM_UTF8 + text.replace("\n", "\r\n").encode(),
        lambda text: text.encode("utf-16"),
        lambda text: text.replace("\n  ", "\n\t").replace("\n", "  \n").encode(),
    ],
)
def test_files_are_read_as_editors_save_them(tmp_path, save):
    build(tmp_path, transfer='dictionary d\n  "dog" => ["Köter"]')
    for path in [tmp_path / "line.txt", *(tmp_path / "v").iterdir()]:
        path.write_bytes(save(path.read_text(encoding="utf-8")))
    assert shape(transformed(Lingware(tmp_path), "dogs")) == "Köter"
