import pytest

from components.its2.lingware import Lingware
from lexicon import load

EXAMPLES = Lingware().examples


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda example: example.rule)
def test_a_rule_fires_on_its_example_and_gives_its_english(its2, example):
    reading = its2.translate_text(example.french)
    assert reading.translation == example.english
    assert example.rule in reading.rules


def test_every_content_word_of_the_lexicon_is_translated(its2):
    lexicon = load()
    failures = []
    for entry in lexicon.entries:
        if entry.category in ("noun", "verb", "adj", "adv", "formula") and not entry.clitics:
            reading = its2.translate_text(lexicon.forms(entry)[0].spelling)
            if reading.unknown or not any(map(str.isalpha, reading.translation)):
                failures.append((entry.key, reading.translation))
    assert failures == []
