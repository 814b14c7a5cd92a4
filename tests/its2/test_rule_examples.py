import pytest

from components.its2.lingware import Lingware
from components.its2.rewriting import rewrite
from components.its2.senses import Choices
from components.its2.tree import Node
from components.its2.words import facts_of_form
from components.its2.writing import words_of
from lexicon import load

EXAMPLES = Lingware().examples


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda example: example.rule)
def test_a_rule_fires_on_its_example_and_gives_its_english(its2, example):
    memory, fired = [], set()
    for turn in example.french.split(" // "):
        reading = its2.translate_text(turn, memory=memory)
        memory.insert(0, reading.record)
        fired.update(reading.rules)
    assert reading.translation == example.english
    assert example.rule in fired


def english_of(lingware, form):
    """Transfer and generate one word with no parse, so that no homograph can stand in for it."""
    analysis, *_ = lingware.words.analyses(facts_of_form(form))
    tags = lingware.features.tags_of(analysis.features) | analysis.marks
    entry = form.entry
    node = Node(analysis.category, entry.lemma, "⟨French⟩", tags, entry, entry.value)
    lingware.senses.choose(node, Choices())
    for phase in ("transfer", "generation"):
        rewrite(lingware.rewrites[phase], node, [])
    lingware.shapes["generation"].order(node)
    lingware.writer.inflect(node)
    return words_of(node, asides=False)


def test_every_entry_of_the_lexicon_is_translated(its2):
    lexicon = load()
    failures, unread = [], []
    for entry in lexicon.entries:
        form = lexicon.forms(entry)[-1]
        if not its2.lingware.words.analyses(facts_of_form(form)):
            unread.append(entry.lemma)
            continue
        english = english_of(its2.lingware, form)
        may_be_silent = entry.category in ("particle", "filler", "det", "pron")
        if "⟨" in english or not (may_be_silent or any(map(str.isalpha, english))):
            failures.append((entry.key, english))
    assert failures == []
    assert unread == ["de"]  # the grammar reads this article as the preposition
