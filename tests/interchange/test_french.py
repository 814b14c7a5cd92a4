import json
import random
import shutil

import pytest

from components.interchange import Interchange, InterchangeError, parse
from components.interchange.examples import examples
from components.interchange.french import French
from components.interchange.french.grammar import RULES
from components.mt_ariane.engine import Engine
from lexicon.source import read_lines

PART = " (in part)"


@pytest.fixture(scope="module")
def interchange():
    return Interchange()


@pytest.fixture(scope="module")
def engine():
    return Engine()


def analysis(engine, text, memory=()):
    return json.loads(json.dumps(engine.translate_text(text, memory=memory)[0].analysis))


def shown(units, complete):
    return (" ".join(map(str, units)) or "-") + ("" if complete or not units else PART)


def test_examples_give_their_units_and_use_every_rule(interchange, engine):
    used, wrong = set(), {}
    french = French(interchange, trace=used.add)
    own = [line.columns for line in read_lines(RULES / "examples.txt")]
    for speaker, turns, wanted in own:
        *earlier, text = turns.split(" / ")
        memory = [{**engine.translate_text(each)[0].record, "speaker": "other"} for each in earlier]
        found = french.understand(analysis(engine, text, memory), speaker, memory)
        if shown(found.units, found.complete) != wanted:
            wrong[turns] = shown(found.units, found.complete), found.withheld
    restated = {turns for _, turns, _ in own}
    for example in (example for example in examples() if example.fr not in restated):
        found = french.understand(analysis(engine, example.fr), example.general[0])
        if shown(found.general, found.complete) != example.general:
            wrong[example.fr] = shown(found.general, found.complete), found.withheld
    assert not wrong
    tables = (*french.grammar.passes.values(), *french.grammar.tables.values(), french.phrasings)
    assert {rule.where for table in tables for rule in table.rules} - used == set()


def test_speech_gives_the_units_of_typed_text(interchange, engine):
    (rendering,) = engine.translate_phonetic("bɔ̃ʒuʁ ʒə vudʁɛ yn ʃɑ̃bʁ puʁ tʁwa nɥi")
    assert shown(French(interchange).understand(rendering.analysis).units, True) == (
        "c:greeting c:request-action+reservation+temporal+room(duration=(night, quantity=3))"
    )


def test_numbers_times_and_negation_reach_the_units(interchange, engine):
    french, chance = French(interchange), random.Random(1)
    for _ in range(4):
        nights, day, cents = chance.randint(2, 40), chance.randint(1, 28), chance.randint(10, 99)
        clock, denied = f"{chance.randint(1, 23)}:{chance.randint(10, 59)}", chance.random() < 0.5
        text = (
            f"Je {'ne reste pas' if denied else 'reste'} {nights} nuits. "
            f"Je pars le {day} mai à {clock.replace(':', 'h')}. Ça coûte {day},{cents} euros."
        )
        stay, departure, price = map(str, french.understand(analysis(engine, text)).units)
        assert f"(night, quantity={nights})" in stay
        assert ("polarity=negative" in stay) == denied
        assert f"time=(md{day}, may, {clock})" in departure
        assert f"(euro, quantity={day}.{cents})" in price


@pytest.mark.parametrize(
    ("rule", "text"),
    [
        ("=> polarity=negative", "Je ne prends pas la chambre."),
        ("=> focus=only", "Nous avons seulement une suite."),
        ("NUM => quantity", "Je reste trois nuits."),
        ("subordinate via =>", "Je viens si la chambre est calme."),
    ],
)
def test_a_unit_is_withheld_when_no_rule_says_a_part(interchange, engine, tmp_path, rule, text):
    tree = analysis(engine, text)
    shutil.copytree(RULES, tmp_path, dirs_exist_ok=True)
    assert French(interchange, tmp_path).understand(tree).complete
    for path in tmp_path.glob("*.rules"):
        kept = (line for line in path.read_text("utf-8").splitlines() if rule not in line)
        path.write_text("\n".join(kept), "utf-8")
    found = French(interchange, tmp_path).understand(tree)
    assert (found.units, found.complete) == ((), False)


def test_what_is_not_an_analysis_is_refused(interchange):
    french, deep = French(interchange), ["", "", {}]
    for _ in range(200):
        deep = ["", "", {}, deep]
    for sentences in ([["word"]], [deep], 3):
        with pytest.raises(InterchangeError, match="analysis"):
            french.understand({"format": 1, "sentences": sentences})
    with pytest.raises(InterchangeError, match="format 1"):
        french.understand({"format": 2, "sentences": []})
    assert not french.understand({"format": 1, "sentences": [None]}).complete


@pytest.mark.parametrize(
    ("lines", "cause"),
    [
        ("[heads]\nnoun has[DET => $word", "expected a test"),
        ("[heads]\nnoun => $group", "cannot hold itself"),
        ("[reshape]\nnoun => jump", "unknown move 'jump'"),
        ("[hands]\nnoun => $word", "unknown heading"),
    ],
)
def test_a_faulty_rule_is_named_with_its_line(interchange, tmp_path, lines, cause):
    (tmp_path / "mine.rules").write_text(f"format 1\n{lines}")
    with pytest.raises(InterchangeError, match=f"mine.rules:3: .*{cause}"):
        French(interchange, tmp_path)


@pytest.mark.parametrize(
    ("subject", "adjective", "wanted"),
    [
        ("(room, det=the)", "big", "be, subject=(size, det=the, of=(room, det=the))"),
        ("(it, referent=bag)", "heavy", "be, subject=(poids.noun.m/weight, owner=it)"),
        ("you", "old", "have, subject=you, object=(age, det=which)"),
    ],
)
def test_how_before_an_adjective_asks_for_a_measure(interchange, subject, adjective, wanted):
    (unit,) = parse(f"c:ask(be, subject={subject}, attribute=({adjective}, degree=how))")
    assert str(interchange.unfold(unit)).startswith(f"c:ask({wanted}")
