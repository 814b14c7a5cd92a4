import shutil
import unicodedata

import pytest

from components.its2 import RuleError, Translator
from components.its2.lingware import RULES

EXAMPLE = "\n  example oui => Yes."


@pytest.fixture
def rules(tmp_path):
    return shutil.copytree(RULES, tmp_path / "rules")


@pytest.mark.parametrize(
    ("file", "text", "offset", "cause"),
    [
        ("analysis/nouns", "rule x: NP -> Noun" + EXAMPLE, 0, "unknown category 'Noun'"),
        ("analysis/nouns", "rule x: NP -> N[dual]" + EXAMPLE, 0, "unknown feature value 'dual'"),
        ("analysis/nouns", "rule x: NP -> N N" + EXAMPLE, 0, "exactly one head"),
        ("analysis/nouns", "rule x: NP -> N", 0, "has no example"),
        ("analysis/nouns", "rule noun: NP -> N" + EXAMPLE, 0, "already a rule named 'noun'"),
        ("analysis/nouns", "rule x: NP -> N\n  cost -1" + EXAMPLE, 1, "a cost is a number"),
        ("transfer/nouns", "rule x: N det(\n  do drop det" + EXAMPLE, 0, "never closed"),
        ("transfer/nouns", "rule x: N\n  do drop det" + EXAMPLE, 1, "'det' is not named"),
        ("transfer/nouns", "rule x: N\n  do erase self" + EXAMPLE, 1, "cannot read the action"),
        ("generation/spelling", "spelling x\n  /(/ -> //", 1, "bad regular expression"),
        ("generation/shapes", "shape: N\n  [NP det]", 0, "a head, written"),
    ],
)
def test_a_fault_is_reported_with_file_line_and_cause(rules, file, text, offset, cause):
    path = rules / f"{file}.its"
    before = path.read_text(encoding="utf-8")
    path.write_text(before + text, encoding="utf-8")
    line = before.count("\n") + 1 + offset
    with pytest.raises(RuleError, match=f"^{file}.its:{line}: .*{cause}"):
        Translator(rules=rules)


def test_another_version_and_a_missing_file_are_refused(rules):
    (rules / "transfer" / "nouns.its").unlink()
    with pytest.raises(RuleError, match=r"transfer/nouns\.its: cannot be read"):
        Translator(rules=rules)
    (rules / "features.its").write_text("version 2\n")
    with pytest.raises(RuleError, match=r"features\.its:1: .*'version 1'"):
        Translator(rules=rules)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_new_rule_applies_however_its_file_is_saved(rules, encoding):
    path = rules / "transfer" / "nouns.its"
    rule = 'rule inn: "hôtel"\n  do set self "inn"\n  example un hôtel => An inn.\n'
    text = (path.read_text(encoding="utf-8") + rule).replace("\n", "\r\n")
    form = "NFC" if encoding == "cp1252" else "NFD"
    path.write_bytes(unicodedata.normalize(form, text).encode(encoding))
    reading = Translator(rules=rules).translate_text("un hôtel")
    assert (reading.translation, "inn" in reading.rules) == ("An inn.", True)


def test_a_stray_byte_is_not_taken_for_another_encoding(rules):
    (rules / "transfer" / "nouns.its").write_bytes("version 1\n# hôtel\n# ".encode() + b"\xff")
    with pytest.raises(RuleError, match=r"nouns\.its:3: a stray byte"):
        Translator(rules=rules)
