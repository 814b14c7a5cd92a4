"""The French-German lingware: its own examples, the whole lexicon, and what must never be lost."""

import json
import random
import re

import pytest
from num2words import num2words

from components.mt_ariane.engine import Engine
from lexicon import load

STEPS = []
TRACED = Engine(trace=STEPS.append)
EXAMPLES = TRACED.lingware.examples
GERMAN_NEGATION = re.compile(r"\b(nicht|kein|nie|nirgend|weder|kaum)", re.IGNORECASE)
FRENCH_NEGATION = re.compile(r"\bn(e |['’]).*\b(pas|jamais|rien|aucune?|personne)\b", re.IGNORECASE)


def german(engine, text):
    return engine.translate_text(text)[0].translation


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda example: example.rule)
def test_example(example):
    STEPS.clear()
    if example.source.startswith("/"):
        [rendering] = TRACED.translate_phonetic(example.source.strip("/"))
        result = f"{rendering.french} | {rendering.translation}"
    else:
        [rendering] = TRACED.translate_text(example.source)
        result = rendering.translation
    assert result + ("" if rendering.complete else " (partial)") == example.target
    assert example.rule in {step.rule for step in STEPS}, "the example does not use its rule"


def test_numbers_in_words_keep_their_value(engine):
    generator = random.Random(1)
    values = [*range(2, 201), *(generator.randrange(2, 10**size) for size in [3, 4, 6] * 80)]
    for value in values:
        said = german(engine, f"C'est le numéro {num2words(value, lang='fr')}.").split()[-1]
        # Both hundert and einhundert are right.
        short = re.sub("ein(?=hundert)|^ein(?=tausend)", "", num2words(value, lang="de"))
        assert said == short + ".", value


def test_every_time_of_day_keeps_its_value(engine):
    for hour in range(2, 12):
        french, this, following = (
            num2words(h, lang=lang) for h, lang in ((hour, "fr"), (hour, "de"), (hour + 1, "de"))
        )
        assert german(engine, f"À {french} heures.") == f"Um {this} Uhr."
        assert german(engine, f"À {french} heures et demie.") == f"Um halb {following}."
        assert german(engine, f"À {french} heures moins cinq.") == f"Um fünf vor {this}."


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
    for _ in range(400):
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


def test_every_lemma_passes_through_transfer_and_generation(engine, caplog):
    entries = [e for e in load().entries if e.category in ("noun", "verb", "adj", "adv", "name")]
    renderings = {entry.lemma: engine.translate_text(entry.lemma)[0] for entry in entries}
    assert [lemma for lemma, r in renderings.items() if r.unknown or not r.translation] == []
    assert not caplog.records
