"""The French-German lingware: its own examples, the whole lexicon, and what must never be lost."""

import json
import random
import re

import pytest

from components.mt_ariane.engine import Engine
from components.mt_ariane.inspection import example_fault
from components.mt_ariane.shell.expressions import Decoration
from components.mt_ariane.shell.runtime import Run
from components.mt_ariane.shell.tree import Node
from lexicon import load

ENGINE = Engine()
EXAMPLES = ENGINE.lingware.examples
INFLECTION = {"verb": ("ind", "pres", "perfect", "p3", "sg"), "noun": ("pl", "DEFINITE")}
GERMAN_NEGATION = re.compile(r"\b(nicht|kein|nie|nirgend|weder|kaum)", re.IGNORECASE)
# The tag "n'est-ce pas ?" negates nothing.
FRENCH_NEGATION = re.compile(
    r"\bn(e |['’])(?!est-ce pas\s*\?).*\b(pas|jamais|rien|aucune?|personne)\b", re.IGNORECASE
)


def german(engine, text):
    return engine.translate_text(text)[0].translation


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda example: example.rule)
def test_example(example):
    assert example_fault(ENGINE, example) == ""


def test_training_sentences_lose_no_figure_or_negation(engine, shared, caplog):
    lines = (shared / "data/text/tourism-train.jsonl").read_text(encoding="utf-8").splitlines()
    sentences = [json.loads(line)["fr"] for line in lines]
    negated = [sentence for sentence in sentences if FRENCH_NEGATION.search(sentence)]
    counted = [sentence for sentence in sentences if re.search(r"\d", sentence)]
    assert len(negated) > 100 and len(counted) > 50
    assert [s for s in negated if not GERMAN_NEGATION.search(german(engine, s))] == []
    assert [s for s in counted if not figures(s) <= figures(german(engine, s))] == []
    assert not caplog.records


def figures(text):
    joined = re.sub(r"(?<=\d)[\s.](?=\d{3}\b)", "", text)
    return {int(digits) for digits in re.findall(r"\d+", joined)} - {0}


def test_shuffled_words_lose_no_figure_negation_or_unknown_word(engine, caplog):
    generator = random.Random(2)
    pool = [word for each in EXAMPLES if each.source[0] != "/" for word in each.source.split()]
    for _ in range(200):
        words = generator.choices(pool, k=generator.randrange(1, 12))
        for extra in ("4711", "pas", "zorglub"):
            words.insert(generator.randrange(len(words) + 1), extra)
        text = " ".join(words)
        [rendering] = engine.translate_text(text)
        assert "4711" in rendering.translation, text
        assert "⟨zorglub⟩" in rendering.translation, text
        assert re.search("nicht|kein|schritt", rendering.translation, re.IGNORECASE), text
        assert "zorglub" in rendering.unknown and not rendering.complete
    assert not caplog.records


def test_every_entry_passes_through_transfer_and_generation(engine, caplog):
    """Analysis is skipped, so that an entry cannot hide behind a likelier homograph."""
    lingware, failed = engine.lingware, []
    synthesis = list(lingware.phases)[len(lingware.analysis) :]
    for entry in load().entries:
        if entry.category not in ("noun", "verb", "adj", "adv", "name"):
            continue
        sentence, word = Node("ULFRA"), Node()
        names = (entry.category, "UTTERANCE", *INFLECTION.get(entry.category, ()))
        values = {"entry": entry.key, "source": entry.lemma, "form": entry.lemma}
        lingware.expressions.decorate(word, Decoration("", entry.lemma, names, values))
        sentence.adopt(word)
        text = lingware.sygmor(lingware.transform(sentence, synthesis, Run()), Run())
        if not text or "⟨" in text:
            failed.append(entry.key)
    assert failed == []
    assert not caplog.records
